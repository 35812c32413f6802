"""Slices of the value function at several risk aversions, each from a solve of its own."""

import numpy as np

from solver_core import InadmissibleError, Numerics, Solution, SurplusError, solve
from solver_core.notices import REPEATED_IN_LOOKUPS
from solver_core.reports.charts import palette
from solver_core.reports.charts.canvas import Charts
from solver_core.reports.charts.lines import surpluses_around
from solver_core.reports.document import Figure
from solver_core.reports.numbers import Money, significant
from solver_core.schema import Progress, portion, stage

_PENS = {0.25: palette.GREEN, 0.5: palette.ORANGE, 1.0: palette.BLUE, 2.0: palette.RED}
"""By the multiple of the model's own risk aversion."""
_DOUBTS = REPEATED_IN_LOOKUPS - {"published_not_optimal"}
_SOLVING = 0.8
_LOWEST_UTILITY = -4.0


def _solve_at(solution: Solution, risk_aversion: float, progress: Progress) -> Solution:
    """On the same ranges, but with steps chosen afresh: a very fine grid is not paid for again."""
    request = solution.request
    ranges = request.numerics.model_dump(include={"r_max", "x_min", "x_max"})
    model = request.model.model_copy(update={"risk_aversion": risk_aversion})
    changes = {"model": model, "numerics": Numerics(**ranges)}
    return solve(request.model_copy(update=changes), progress)


def _solutions(solution: Solution, progress: Progress) -> tuple[dict[float, Solution], list[str]]:
    """The solutions that exist, by multiple, and a remark on each that is absent or doubtful."""
    found, remarks = {}, []
    for done, multiple in enumerate(_PENS):
        gamma = multiple * solution.request.model.risk_aversion
        name = f"γ = {significant(gamma)}"
        step = stage(progress, done, len(_PENS))
        try:
            found[multiple] = solution if multiple == 1 else _solve_at(solution, gamma, step)
        except InadmissibleError:
            remarks.append(
                f"{name} is not drawn because it is inadmissible: expected utility is minus "
                "infinity at some of the rates solved for."
            )
        except SurplusError:
            remarks.append(f"{name} is not drawn because the method could not solve it.")
        else:
            if any(warning.code in _DOUBTS for warning in found[multiple].warnings):
                remarks.append(f"The line for {name} is only rough: its numerical error is large.")
    return found, remarks


def value_slices(solution: Solution, money: Money, progress: Progress) -> Figure:
    today, charts = solution.initial, Charts(portion(progress, _SOLVING, 1))
    solutions, remarks = _solutions(solution, portion(progress, 0, _SOLVING))
    surpluses = surpluses_around(solution)
    x, x_label = surpluses / money.unit, money.axis("Surplus today")

    utilities, equivalents = [], []
    for multiple, each in solutions.items():
        gamma = each.request.model.risk_aversion
        worth = each.points(0.0, today.r, np.append(surpluses, today.x))["certainty_equivalent"]
        name = f"γ = {significant(gamma)}" + (" (as given)" if multiple == 1 else "")
        pen = {"label": name, **_PENS[multiple]}
        utilities.append((-np.exp(np.minimum(gamma * (worth[-1] - worth[:-1]), 50)), pen))
        equivalents.append((worth[:-1] / money.unit, pen))

    with charts.draw("Expected utility", x_label, "Utility (today's = −1)") as axes:
        for values, pen in utilities:
            axes.plot(x, values, **pen)
        axes.set_ylim(max(axes.get_ylim()[0], _LOWEST_UTILITY), 0)
    with charts.draw("Certainty equivalent", x_label, money.axis("At the horizon")) as axes:
        for values, pen in equivalents:
            axes.plot(x, values, **pen)

    caption = (
        "How the outlook depends on today's surplus, for other degrees of risk aversion γ. The "
        "higher γ is, the more a shortfall weighs against a gain. Each utility is divided by its "
        "size at today's surplus, so that the curves can be compared."
    )
    return Figure("Value by risk aversion", " ".join([caption, *remarks]), charts)
