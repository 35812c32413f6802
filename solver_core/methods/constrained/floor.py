"""A floor under the solvency ratio, at one node.

The floor is a budget for the market charge. Its up and its down aggregate are each convex in the
holdings, and both must stay within the budget. A tangent plane to either is a linear rule that no
allowed portfolio breaks, so the programme is solved again with such cuts until the budget holds.
The aggregates' curvature, times the cuts' multipliers, is added to Σ about the last answer, which
makes the rounds Newton's steps.

Only long holdings are charged, so there is a kink where each passes zero. After the first round a
holding keeps its sign, and changes it only from zero, when its multiplier says that this pays.

The programme has three more variables. Two are the interest charges, each at least its loss and
zero. The last is the overdraft on the budget, at a prohibitive price. Where no portfolio meets the
budget, the answer is thus the best of those with the least market charge.
"""

import math
from typing import Any

import numpy as np

from solver_core.capital.charges import (
    equity_charge,
    fill_loss_slopes,
    fill_losses,
    market_charge,
)
from solver_core.capital.formula import (
    CURRENCY,
    DOWN,
    EQUITY_1,
    EQUITY_2,
    LOSSES,
    PROPERTY,
    SPREAD,
    UP,
    Formula,
)
from solver_core.compiled import Array, inner_kernel
from solver_core.methods.constrained.programme import FLOOR_VARIABLES, MAX_CUTS, Programme, maximise
from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.model.polytope import Polytope

_SMOOTH = MAX_ASSETS + 2

Cuts = Any
"""One element of a structured array of `CUTS`."""
CUTS = np.dtype(
    [
        ("count", np.int64),  # of the assets
        ("first", np.int64),  # the programme's rule that is the first cut
        ("oldest", np.int64),
        ("curved", np.int64),  # whether `curvature` is in the programme's covariance
        ("covariance", np.float64, (_SMOOTH, _SMOOTH)),  # Σ and g without it
        ("gain", np.float64, _SMOOTH),
        ("curvature", np.float64, (_SMOOTH, _SMOOTH)),
        ("centre", np.float64, _SMOOTH),
        ("direction", np.int64, MAX_CUTS),
        ("constant", np.float64, MAX_CUTS),  # a cut's value at no holdings
        ("on_long", np.float64, (MAX_CUTS, MAX_ASSETS)),  # its slope in a long holding
        ("is_short", np.int64, MAX_ASSETS),
        ("lower", np.float64, MAX_ASSETS),  # the bounds of the mandate
        ("upper", np.float64, MAX_ASSETS),
        ("losses", np.float64, LOSSES),
        ("slopes", np.float64, (2, 6)),
        ("loss_slopes", np.float64, LOSSES),
        ("effects", np.float64, (_SMOOTH, 5)),  # each variable's slope in each charge
    ]
)

# Per unit of overdraft and of the balance sheet's size. Only the last billionth or so of the least
# market charge would be worth more.
_OVERDRAFT_PRICE = 1000.0
# After the first rounds cuts pile up and are not replaced, which ends any cycle.
_NEWTON_ROUNDS, _MAX_ROUNDS = 6, 100
_LEAST_CHARGE, _LEAST_VARIANCE = 1e-6, 1e-12
# Keeps an interest charge that no cut prices down at its loss.
_CHARGE_VARIANCE = 1e-7


def with_floor_variables(polytope: Polytope) -> Polytope:
    """Their rules, that each is at least zero, come after the assets'."""
    count, more = polytope.members.shape[1], FLOOR_VARIABLES
    members = np.pad(polytope.members, ((0, 0), (0, more)))
    places = [count] * more
    return polytope._replace(
        members=np.insert(members, places, np.eye(count + more)[count:], axis=0),
        cash=np.insert(polytope.cash, places, 0),
        bounds=np.insert(polytope.bounds, places, [0, math.inf, -math.inf, math.inf], axis=0),
    )


@inner_kernel
def enter_state(charges: Array, fixed_rules: int, cuts: Cuts, p: Programme) -> None:
    """Start afresh, after the programme has been given the Σ of a state with those charges."""
    count = cuts.count = p.variables - FLOOR_VARIABLES
    for rule in range(fixed_rules + 2, p.rules):
        p.side[rule] = 0
    p.rules = cuts.first = fixed_rules + 2
    p.factored = cuts.curved = cuts.oldest = 0
    for direction in (UP, DOWN):
        rule = fixed_rules + direction
        for i in range(count):
            p.members[rule, i] = charges[direction, i]
        p.members[rule, count + direction], p.side[rule], p.side[count + direction] = -1.0, 0, 0
        p.lower[rule], p.upper[rule] = -math.inf, -charges[direction, count]
    for i in range(count + 2):
        for j in range(count + 2):
            risk = p.covariance[i, j] if max(i, j) < count else _CHARGE_VARIANCE * (i == j)
            risk = max(risk, _LEAST_VARIANCE) if i == j else risk
            cuts.covariance[i, j] = p.covariance[i, j] = risk
    p.covariance[count + 2, count + 2] = 1e-3


@inner_kernel
def _place_for(cuts: Cuts, p: Programme, direction: int, replace: bool) -> int:
    """Which cut a new one is: that direction's first if it may be replaced, or else an idle one."""
    used = p.rules - cuts.first
    for cut in range(used if replace else 0):
        if cuts.direction[cut] == direction:
            return cut
    if used < MAX_CUTS:
        p.rules += 1
        return int(used)
    # No more rules are active than there are variables, so some cut is idle.
    cuts.oldest = (cuts.oldest + 1) % used
    while p.side[cuts.first + cuts.oldest]:
        cuts.oldest = (cuts.oldest + 1) % used
    return int(cuts.oldest)


@inner_kernel
def _cut(
    formula: Formula, charges: Array, direction: int, replace: bool, cuts: Cuts, p: Programme
) -> None:
    """Add the tangent plane at the programme's answer. `_hold_signs` completes its rule."""
    count, slopes, weights = cuts.count, cuts.slopes[direction], cuts.loss_slopes
    fill_loss_slopes(formula, cuts.losses, direction, slopes, weights)
    cut = _place_for(cuts, p, direction, replace)
    for i in range(count):
        cuts.on_long[cut, i] = 0.0
        for row in range(EQUITY_1, LOSSES):
            cuts.on_long[cut, i] += weights[row] * charges[row, i]
    members = p.members[cuts.first + cut]
    members[count + direction], members[count + 1 - direction] = slopes[0], 0.0
    members[count + 2] = -1.0
    cuts.constant[cut], cuts.direction[cut] = slopes[5] * formula.concentration, direction


@inner_kernel
def _add_curvature(
    formula: Formula,
    charges: Array,
    direction: int,
    charge: float,
    least: float,
    price: float,
    cuts: Cuts,
) -> None:
    """Add `price` times the aggregate's second derivatives. No charge counts as under `least`."""
    count, losses, effects, slopes = cuts.count, cuts.losses, cuts.effects, cuts.slopes[direction]
    equity, shared = equity_charge(formula, losses), formula.equity_correlation
    first, second = losses[EQUITY_1], losses[EQUITY_2]
    by_first = (first + shared * second) / equity if equity > 0 else 1.0
    by_second = (second + shared * first) / equity if equity > 0 else 1.0
    for i in range(count):
        is_long = 1 - cuts.is_short[i]
        effects[i, 1] = is_long * (
            by_first * charges[EQUITY_1, i] + by_second * charges[EQUITY_2, i]
        )
        effects[i, 2], effects[i, 3] = is_long * charges[PROPERTY, i], is_long * charges[SPREAD, i]
        effects[i, 4] = is_long * charges[CURRENCY, i]
    effects[count + direction, 0], effects[count + 1 - direction, 0] = 1.0, 0.0

    scale = price / max(charge, least)
    # The equity charge bends only along a swap of one type for the other.
    swap = price * slopes[1] * (1 - shared * shared) / max(equity, least) ** 3
    for i in range(count + 2):
        along = 0.0
        for a in range(5):
            along += slopes[a] * effects[i, a]
        for a in range(5):
            total = -along * slopes[a]
            for b in range(5):
                total += formula.market_correlation[direction, a, b] * effects[i, b]
            # This term keeps rounding from making the matrix indefinite.
            cuts.curvature[i, i] += 1e-12 * scale * effects[i, a] ** 2
            for j in range(count + 2):
                cuts.curvature[i, j] += scale * total * effects[j, a]
        if effects[i, 1] and first and second:
            own = swap * (second * charges[EQUITY_1, i] - first * charges[EQUITY_2, i])
            for j in range(count):
                other = second * charges[EQUITY_1, j] - first * charges[EQUITY_2, j]
                cuts.curvature[i, j] += own * other if effects[j, 1] else 0.0


@inner_kernel
def _kink(cuts: Cuts, p: Programme, asset: int) -> float:
    """The price of the capital that a long unit takes, and that a short one does not give back."""
    kink = 0.0
    for rule in range(cuts.first, p.rules):
        kink += p.price[rule] * cuts.on_long[rule - cuts.first, asset] if p.side[rule] else 0.0
    return kink


@inner_kernel
def price_of_room(cuts: Cuts, p: Programme, rule: int) -> float:
    """What loosening an active rule earns. At a bound of zero that means passing the kink."""
    passes_zero = rule < cuts.count and p.value[rule] == 0
    if passes_zero and (p.side[rule] > 0) == cuts.is_short[rule]:
        return max(float(abs(p.price[rule])) - _kink(cuts, p, rule), 0.0)
    return float(abs(p.price[rule]))


@inner_kernel
def _change_signs(cuts: Cuts, p: Programme, were_free: bool) -> bool:
    """Give each holding its sign for the next round, and say whether any at zero changes it."""
    changed = False
    for i in range(cuts.count):
        if were_free or not cuts.lower[i] < 0 < cuts.upper[i]:
            cuts.is_short[i] = cuts.lower[i] < 0 and (p.value[i] < 0 or cuts.upper[i] <= 0)
        elif p.side[i] and p.value[i] == 0 and abs(p.price[i]) > _kink(cuts, p, i) * (1 + 1e-9):
            cuts.is_short[i], p.side[i], changed = 1 - cuts.is_short[i], 0, True
    return changed


@inner_kernel
def _hold_signs(cuts: Cuts, p: Programme) -> None:
    for i in range(cuts.count):
        is_short = cuts.is_short[i]
        if cuts.lower[i] < 0 < cuts.upper[i]:
            p.lower[i], p.upper[i] = (cuts.lower[i], 0.0) if is_short else (0.0, cuts.upper[i])
        for cut in range(p.rules - cuts.first):
            p.members[cuts.first + cut, i] = 0.0 if is_short else cuts.on_long[cut, i]


@inner_kernel
def _free_signs(cuts: Cuts, p: Programme) -> None:
    for i in range(cuts.count):
        p.lower[i], p.upper[i] = cuts.lower[i], cuts.upper[i]
        if p.side[i] and p.value[i] == 0 and cuts.lower[i] < 0 < cuts.upper[i]:
            p.side[i] = p.factored = 0


@inner_kernel
def _resume_signs(cuts: Cuts, p: Programme) -> bool:
    """Hold the last answer's signs from the start, if that answer shows them to be feasible."""
    if p.rules == cuts.first:
        return False
    for rule in range(cuts.first - 2):
        if not p.lower[rule] - p.slack <= p.value[rule] <= p.upper[rule] + p.slack:
            return False
    for i in range(cuts.count):
        if p.value[i] and cuts.is_short[i] != (p.value[i] < 0):
            return False
    for i in range(cuts.count):
        if cuts.lower[i] < 0 < cuts.upper[i] and p.value[i] == 0:
            p.side[i], p.factored = 2 * cuts.is_short[i] - 1, 0
    _hold_signs(cuts, p)
    return True


@inner_kernel
def _solve_round(budget: float, cuts: Cuts, p: Programme) -> float:
    """Solve with the cuts and curvature as they are. Gives the most that the curvature pulled."""
    smooth = cuts.count + 2
    for i in range(smooth):
        p.gain[i] = cuts.gain[i]
        for j in range(smooth if cuts.curved else 0):
            p.gain[i] += cuts.curvature[i, j] * cuts.centre[j]
    for rule in range(cuts.first, p.rules):
        p.lower[rule], p.upper[rule] = -math.inf, budget - cuts.constant[rule - cuts.first]
    maximise(p)
    most = 0.0
    for i in range(smooth if cuts.curved else 0):
        pull = 0.0
        for j in range(smooth):
            pull += cuts.curvature[i, j] * (p.value[j] - cuts.centre[j])
        most = max(most, abs(pull))
    return most


@inner_kernel
def _settle(
    formula: Formula,
    charges: Array,
    budget: float,
    size: float,
    precision: float,
    newton_rounds: int,
    cuts: Cuts,
    p: Programme,
) -> float:
    """Go round until the budget holds, and give its multiplier; NaN if that does not happen."""
    count, allowed, losses = cuts.count, precision * size, cuts.losses
    is_free = not _resume_signs(cuts, p)
    least_pull = 0.01 * math.sqrt(precision) * size
    for round_ in range(_MAX_ROUNDS):
        # Piled cuts that differ by less than the programme's slack leave the pull a floor.
        least_pull *= 1.3 if round_ > 2 * _NEWTON_ROUNDS else 1.0
        allowed *= 1.15 if round_ > _MAX_ROUNDS // 2 else 1.0
        pull = _solve_round(budget, cuts, p)
        if not math.isfinite(pull + p.value[0] + p.value[count + 2]):
            break
        up_price = down_price = 0.0
        for rule in range(cuts.first, p.rules):
            if p.side[rule]:
                is_down = cuts.direction[rule - cuts.first] == DOWN
                up_price += p.price[rule] * (not is_down)
                down_price += p.price[rule] * is_down
        fill_losses(charges, p.value, losses)
        up = market_charge(formula, losses, UP, cuts.slopes[UP])
        down = market_charge(formula, losses, DOWN, cuts.slopes[DOWN])
        most = budget + p.value[count + 2] + allowed
        is_settled = max(up, down) <= most and pull <= least_pull
        if (is_settled and is_free) or (not _change_signs(cuts, p, is_free) and is_settled):
            _free_signs(cuts, p)
            return up_price + down_price

        # With a gain on interest an aggregate is no larger than the other, which stands for both.
        if losses[DOWN] < -allowed:
            down, up_price, down_price = 0.0, up_price + down_price, 0.0
        elif losses[UP] < -allowed:
            up, up_price, down_price = 0.0, 0.0, up_price + down_price
        for i in range(count + 2):
            cuts.centre[i] = p.value[i] if i < count else max(losses[i - count], 0.0)
            for j in range(count + 2):
                cuts.curvature[i, j] = 0.0
        cuts.curved, p.factored, is_free = 0, 0, False
        for direction, charge, price in ((UP, up, up_price), (DOWN, down, down_price)):
            if charge > 0 and (charge > most or price > 0):
                _cut(formula, charges, direction, round_ < newton_rounds, cuts, p)
                if price > 0:
                    least, cuts.curved = _LEAST_CHARGE * size, 1
                    _add_curvature(formula, charges, direction, charge, least, price, cuts)
        _hold_signs(cuts, p)
        for i in range(count + 2):
            for j in range(count + 2):
                p.covariance[i, j] = cuts.covariance[i, j] + cuts.curvature[i, j]
    return math.nan


@inner_kernel
def maximise_within(
    formula: Formula,
    charges: Array,
    budget: float,
    size: float,
    precision: float,
    cuts: Cuts,
    p: Programme,
) -> float:
    """Solve the programme within the budget, and give the budget's multiplier.

    `size` is the balance sheet's, and the charge is settled to `precision` times that.
    """
    count, budget = cuts.count, max(budget - 2 * precision * size, 0.0)
    for i in range(count):
        cuts.gain[i], cuts.lower[i], cuts.upper[i] = p.gain[i], p.lower[i], p.upper[i]
    p.gain[count + 2] = -_OVERDRAFT_PRICE * size
    for rule in range(cuts.first + 2, p.rules):
        p.side[rule], p.rules, p.factored = 0, cuts.first + 2, 0
    for newton_rounds in (_NEWTON_ROUNDS, 0):
        price = _settle(formula, charges, budget, size, precision, newton_rounds, cuts, p)
        if not math.isnan(price):
            return price
        # A replaced cut can leave the active rules dependent. Start cold, and replace none.
        _free_signs(cuts, p)
        for rule in range(p.rules):
            p.side[rule], p.value[rule] = 0, math.nan
        p.rules, p.factored, cuts.curved = cuts.first, 0, 0
        for i in range(count + 2):
            for j in range(count + 2):
                p.covariance[i, j] = cuts.covariance[i, j]
    return math.nan
