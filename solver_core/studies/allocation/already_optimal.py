"""Under `same_risk`, finds whether today's holdings are near the optimum at some risk aversion.

The rule's risk differs from that of its own first shares held constant: it is usually less, and
more under a floor. A company that took the proposal and asked again would therefore be told to
trade, and again each time after that. Instead it keeps that optimum, and is told the rule's risk.
"""

from collections.abc import Mapping

import numpy as np

from solver_core.compiled import Array
from solver_core.studies.allocation.search import Choice, Outcome, rounded

LEAST_TRADE = 5e-4
"""Of total assets: a smaller trade does not show in a share."""
# Of total assets: about as far as prices move holdings between two meetings.
_MOST_DRIFT = 0.01


def _size(trades: Array | list[float]) -> float:
    return float(np.abs(trades).max())


def _near_enough(outcomes: Mapping[float, Outcome], choice: Choice) -> float:
    """The largest trade of an optimum that is kept in place of the choice."""
    return max(LEAST_TRADE, min(_MOST_DRIFT, _size(outcomes[choice.risk_aversion].trades) / 2))


def kept(outcomes: Mapping[float, Outcome], choice: Choice) -> Choice:
    """The search's choice, unless most of its trades would only be made for the rule's risk."""
    sizes = {gamma: max(_size(each.trades), LEAST_TRADE) for gamma, each in outcomes.items()}
    nearest = min(outcomes, key=lambda gamma: (sizes[gamma], abs(outcomes[gamma].excess)))
    if sizes[choice.risk_aversion] == LEAST_TRADE:
        return Choice(choice.risk_aversion, "already_optimal")
    if sizes[nearest] <= _near_enough(outcomes, choice):
        return Choice(nearest, "already_optimal")
    return choice


def next_trials(outcomes: Mapping[float, Outcome], choice: Choice) -> list[float]:
    """One, if it promises to halve the smallest trade yet, or to bring it near enough.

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
    is_halved = _size(start) >= max(LEAST_TRADE, 2 * left)
    return [gamma] if is_halved or left <= _near_enough(outcomes, choice) < _size(start) else []
