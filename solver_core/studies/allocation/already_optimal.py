"""Under `same_risk`, finds whether today's holdings are the optimum at some risk aversion.

The rule is a little less risky than its own first shares held constant. A company that took the
proposal and asked again would therefore be told to add risk, and again each time after that.
"""

from collections.abc import Mapping

import numpy as np

from solver_core.compiled import Array
from solver_core.studies.allocation.search import Outcome, rounded

LEAST_TRADE = 5e-4
"""Of total assets: a smaller trade does not show in a share."""
# Of today's risk. A rule that is safer by more than this does not have the same risk.
_MOST_RISK_UNUSED = 0.05


def _size(trades: Array | list[float]) -> float:
    return float(np.abs(trades).max())


def kept(outcomes: Mapping[float, Outcome], usual: float) -> float | None:
    """A trial that needs no trade, if any does. Limits can pin several: the least extreme."""
    fitting = [
        gamma
        for gamma, each in outcomes.items()
        if _size(each.trades) < LEAST_TRADE
        and -_MOST_RISK_UNUSED * each.target <= each.excess <= each.tolerance
    ]
    return min(fitting, key=lambda gamma: abs(np.log(gamma / usual)), default=None)


def next_trials(outcomes: Mapping[float, Outcome]) -> list[float]:
    """One, if it promises to halve the smallest trade yet.

    Holdings are nearly linear in 1/γ until a limit starts to bind, so every trial gives a line.
    """
    nearest = min(outcomes, key=lambda gamma: _size(outcomes[gamma].trades))
    start, promises = np.array(outcomes[nearest].trades), []
    for gamma, other in outcomes.items():
        if (way := other.trades - start).any():
            step = -(start @ way) / (way @ way)
            tolerance = (1 - step) / nearest + step / gamma
            if 0.5 < tolerance * nearest < 2:
                promises.append((_size(start + step * way), rounded(1 / tolerance)))
    left, gamma = min(promises, default=(np.inf, 0.0))
    return [gamma] if _size(start) >= max(LEAST_TRADE, 2 * left) else []
