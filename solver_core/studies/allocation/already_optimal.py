"""Under `same_risk`, finds whether today's holdings are the optimum at some risk aversion.

The rule's risk differs from that of its own first shares held constant: it is usually less, and
more under a floor. A company that took the proposal and asked again would therefore be told to
trade, and again each time after that. Instead its holdings are kept, and the rule's risk is told.
"""

from collections.abc import Mapping

import numpy as np

from solver_core.compiled import Array
from solver_core.studies.allocation.search import Choice, Outcome, rounded

LEAST_TRADE = 5e-4
"""Of total assets: a smaller trade does not show in a share."""


def _size(trades: Array | list[float]) -> float:
    return float(np.abs(trades).max())


def kept(outcomes: Mapping[float, Outcome], choice: Choice) -> Choice:
    """The search's choice, unless that needs a trade and some other trial does not."""
    idle = [gamma for gamma, each in outcomes.items() if _size(each.trades) < LEAST_TRADE]
    if not idle:
        return choice
    nearest = min(idle, key=lambda gamma: abs(outcomes[gamma].excess))
    chosen = choice.risk_aversion if choice.risk_aversion in idle else nearest
    return Choice(chosen, "already_optimal")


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
