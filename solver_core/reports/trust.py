"""How far an answer can be trusted: warnings, admissibility, grid error and checks."""

from collections.abc import Iterable, Iterator

from solver_core.reports.assets import by_asset, held_today, in_sentence, largest
from solver_core.reports.comparison import estimated
from solver_core.reports.document import Block, Caution, Cell, Facts, Heading, Paragraph, Row, Table
from solver_core.reports.numbers import Money, chance, listed, percent, significant, years
from solver_core.results import Admissibility, SolutionSummary
from solver_core.schema import Notice
from solver_core.simulation import SimulationResult
from solver_core.simulation.results import Check

# The rate is unbounded, so a computed chance of zero only means a very small one.
_TINY_CHANCE = 1e-12
_ERRORS_NAMED = 4
_GRAVE = {
    "value_check_failed": "the simulation disagrees with the solver",
    "discount_check_failed": "the simulated rates fail their check",
    "large_discretisation_error": "the grid is too coarse",
    "truncation_matters": "the answer depends on where the grid of rates ends",
    "remote_paths_matter": "the answer depends on rare paths of very high rates",
    "unusual_rate": "a rate looks like a percentage given for a decimal",
    "calibration_poor_fit": "an input comes from a fit that was poor",
    "calibration_unidentified": "an input comes from data that leave it open",
    "pareto_shape_above_one": "a Pareto shape looks like the index α",
    "implausible_combined_ratio": "a combined ratio is implausible",
    "implausible_risk_aversion": "the risk aversion is implausible",
}


def merged(*lists: Iterable[Notice]) -> list[Notice]:
    """Each warning once, the grave ones first."""
    notices = dict.fromkeys(notice for each in lists for notice in each)
    return sorted(notices, key=lambda notice: notice.code not in _GRAVE)


def doubts(title: str, causes: Iterable[str]) -> Iterator[Block]:
    if reasons := listed(list(dict.fromkeys(causes))):
        yield Caution(title, f"{reasons[0].upper()}{reasons[1:]}. See the warnings.")


def grave_doubts(notices: Iterable[Notice]) -> Iterator[Block]:
    """What a reader must know before the recommendation, and not only after it."""
    causes = (_GRAVE[notice.code] for notice in notices if notice.code in _GRAVE)
    return doubts("Do not rely on these figures yet.", causes)


def margin(finding: Admissibility) -> Block:
    if not finding.admissible:
        return Caution("The model is inadmissible.", finding.message)
    if finding.bound is None or finding.margin is None:
        return Paragraph(
            "The model is admissible: the claims that the insurer keeps have no tail heavy enough "
            "to make expected utility minus infinity."
        )
    share = finding.margin / finding.bound
    room, top = percent(share) if share < 0.999 else "over 99.9%", percent(finding.r_max)
    return Paragraph(f"The model is admissible, with a margin of {room}, at rates up to {top}.")


def admissibility(finding: Admissibility) -> Iterator[Block]:
    yield Heading("Admissibility")
    yield margin(finding)
    if finding.bound:
        yield Paragraph(
            "Interest magnifies every claim until the horizon, which acts as a higher risk "
            "aversion, A. Past a bound set by the claims' tail, expected utility is minus infinity "
            "and no strategy is best."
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
        "Highest rate solved for": percent(finding.r_max),
        "Chance of passing it": chance(finding.r_max_exceedance_probability or _TINY_CHANCE),
        "Stays off its floor (Feller)": "yes" if finding.feller_satisfied else "no",
    }
    known = {name: text for name, text in room.items() if text} if finding.bound else {}
    yield Facts({"Room left": known, "The short rate": rates})


def _error(size: float, money: Money) -> str:
    if size < money.resolution:
        return f"under {money.small(money.resolution)}"
    return f"about {money.small(size)}"


def accuracy(answer: SolutionSummary, money: Money) -> Paragraph:
    request, error, held = answer.request, answer.error_estimate.initial, held_today(answer)
    errors = by_asset(request.model, error)
    errors = {name: size for name, size in errors.items() if held[name] is not None}
    sizes = [
        f"{_error(errors[name], money)} in {in_sentence(request.model, name)}"
        for name in largest(errors, _ERRORS_NAMED)
    ]
    if len(errors) > _ERRORS_NAMED:
        sizes.append("no more than those in any other holding")
    if request.traits.is_optimal:
        sizes.append(f"{_error(error.certainty_equivalent, money)} in the certainty equivalent")
    return Paragraph(
        f"The method {request.method}, solved again on other grids, puts today's numerical error "
        f"at {listed(sizes)}. That says nothing of error in the inputs, which is usually far "
        "larger."
    )


def _check(name: str, against: str, check: Check, money: Money | None = None) -> Row:
    simulated = estimated(check.simulated, money)
    outcome = {True: "Agrees", False: "Disagrees", None: "Cannot be judged"}[check.passed]
    return [Cell(name, against), simulated, Cell(check.expected, format=simulated.format), outcome]


def checks(result: SimulationResult, money: Money) -> Table:
    rows = [
        _check("Mean discount factor", "against its closed form", result.checks.discount_factor)
    ]
    if value := result.checks.value_function:
        rows.insert(0, _check("Optimal certainty equivalent", "against the solver's", value, money))
    headers = ["The simulation's check", "Simulated", "Expected", "Finding"]
    return Table(headers, rows, "Agreement allows four standard errors.", word_columns=1)
