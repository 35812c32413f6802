"""How far an answer can be trusted: warnings, admissibility, grid error and checks."""

from collections.abc import Iterable, Iterator

from solver_core import Solution
from solver_core.reports.comparison import amount, ratio
from solver_core.reports.document import Block, Caution, Cell, Facts, Heading, Paragraph, Table
from solver_core.reports.holdings import held_today
from solver_core.reports.numbers import (
    Money,
    chance,
    listed,
    percent,
    significant,
    to_margin,
    years,
)
from solver_core.results import Admissibility
from solver_core.schema import Notice
from solver_core.simulation import SimulationResult
from solver_core.simulation.results import Check

# The rate is unbounded, so a computed chance of zero only means a very small one.
_TINY_CHANCE = 1e-12
_GRAVE = {
    "value_check_failed": "the simulation disagrees with the solver",
    "discount_check_failed": "the simulated rates fail their check",
    "large_discretisation_error": "the grid is too coarse",
    "truncation_matters": "the answer depends on where the grid of rates ends",
    "remote_paths_matter": "the answer depends on rare paths of very high rates",
    "unusual_rate": "a rate looks like a percentage given for a decimal",
}


def merged(*lists: Iterable[Notice]) -> list[Notice]:
    """Each warning once, the grave ones first."""
    notices = dict.fromkeys(notice for each in lists for notice in each)
    return sorted(notices, key=lambda notice: notice.code not in _GRAVE)


def grave_doubts(notices: Iterable[Notice]) -> Iterator[Block]:
    """What a reader must know before the recommendation, and not only after it."""
    if causes := list(dict.fromkeys(_GRAVE[n.code] for n in notices if n.code in _GRAVE)):
        reasons = listed(causes).capitalize()
        yield Caution("Do not rely on these figures yet.", f"{reasons}. See the warnings below.")


def admissibility(finding: Admissibility) -> Iterator[Block]:
    yield Heading("Admissibility")
    top = percent(finding.r_max)
    if not finding.admissible:
        yield Caution("The model is inadmissible.", finding.message)
    elif finding.bound is None or finding.margin is None:
        yield Paragraph(
            "The model is admissible. The claims that the insurer keeps have no tail heavy enough "
            "to make expected utility minus infinity, whatever its risk aversion."
        )
    else:
        yield Paragraph(
            f"The model is admissible, with a margin of {percent(finding.margin / finding.bound)}. "
            "Interest magnifies every claim until the horizon, which acts as a higher risk "
            "aversion, A. Past a bound set by the claims' tail, expected utility is minus infinity "
            f"and no strategy is best. A stays under that bound at all rates up to {top}."
        )
    gamma, horizon, rate = finding.max_risk_aversion, finding.max_horizon, finding.critical_rate
    room = {
        "Largest A": finding.max_A and significant(finding.max_A, 4),
        "Bound on A": finding.bound and significant(finding.bound, 4),
        "Risk aversion that reaches it": gamma and significant(gamma, 4),
        "Horizon that reaches it": horizon and years(horizon),
        "Rate that reaches it": rate and percent(rate),
    }
    rates = {
        "Highest rate solved for": top,
        "Chance of passing it": chance(finding.r_max_exceedance_probability or _TINY_CHANCE),
        "Stays off its floor (Feller)": "yes" if finding.feller_satisfied else "no",
    }
    known = {name: text for name, text in room.items() if text} if finding.bound else {}
    yield Facts({"Room left": known, "The short rate": rates})


def _error(size: float, money: Money) -> str:
    if size < money.resolution:
        return f"under {money.small(money.resolution)}"
    return f"about {money.small(size)}"


def accuracy(solution: Solution, money: Money) -> Iterator[Block]:
    error = solution.error_estimate.initial
    sizes = [f"{_error(error.stock, money)} in the stock"]
    if solution.request.model.bond and held_today(solution).bond is not None:
        sizes.append(f"{_error(error.bond, money)} in the bond")
    sizes.append(f"{_error(error.certainty_equivalent, money)} in the certainty equivalent")
    yield Heading("Accuracy")
    yield Paragraph(
        f"Solving again on other grids puts today's numerical error at {listed(sizes)}. That says "
        "nothing of error in the inputs, which is usually far larger."
    )


def _outcome(check: Check) -> str:
    return {True: "Agrees", False: "Disagrees", None: "Cannot be judged"}[check.passed]


def checks(result: SimulationResult, money: Money) -> Table:
    value, discount = result.checks.value_function, result.checks.discount_factor
    rows: list[list[Cell | str]] = []
    if value:
        name = Cell("Optimal certainty equivalent", "against the solver's")
        rows.append([name, amount(value.simulated, money), money(value.expected), _outcome(value)])
    name = Cell("Mean discount factor", "against its closed form")
    expected = to_margin(discount.expected, discount.simulated.standard_error)
    rows.append([name, ratio(discount.simulated), expected, _outcome(discount)])
    headers = ["The simulation's check", "Simulated", "Expected", "Finding"]
    return Table(headers, rows, "Agreement allows four standard errors.", word_columns=1)
