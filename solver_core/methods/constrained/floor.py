"""A floor under the solvency ratio, at one node.

The floor is a budget for the market charge. Its up and its down aggregate are each convex in the
holdings, and both must stay within the budget. A tangent plane to either is a linear rule that no
allowed portfolio breaks, so the programme is solved again with such cuts until the budget holds.
Cuts alone find the aggregates' kinks. Their curvature, times the cuts' multipliers, is added to Σ
about the last answer, which makes the rounds Newton's steps.

The programme has one more variable, the overdraft on the budget, at a prohibitive price. Where no
portfolio meets the budget, the answer is thus the best of those with the least market charge.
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
from solver_core.methods.constrained.programme import MAX_CUTS, Programme, maximise
from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.model.polytope import Polytope

Cuts = Any
"""One element of a structured array of `CUTS`."""
CUTS = np.dtype(
    [
        ("first", np.int64),  # the programme's rule that is the first cut
        ("oldest", np.int64),
        ("curved", np.int64),  # whether `curvature` is in the programme's covariance
        ("covariance", np.float64, (MAX_ASSETS, MAX_ASSETS)),  # Σ and g without it
        ("gain", np.float64, MAX_ASSETS),
        ("curvature", np.float64, (MAX_ASSETS, MAX_ASSETS)),
        ("centre", np.float64, MAX_ASSETS),
        ("constant", np.float64, MAX_CUTS),  # a cut's value at no holdings
        ("piece", np.int64, MAX_CUTS),  # the smooth piece that it touches; odd for DOWN
        ("losses", np.float64, LOSSES),
        ("slopes", np.float64, (2, 6)),
        ("loss_slopes", np.float64, LOSSES),
        ("effects", np.float64, (MAX_ASSETS, 5)),  # each asset's slope in each charge
    ]
)

# Per unit of overdraft and of the balance sheet's size. Only the last billionth or so of the least
# market charge would be worth more.
_OVERDRAFT_PRICE = 1000.0
_NEWTON_ROUNDS, _MAX_ROUNDS = 6, 200
_LEAST_CHARGE = 1e-6


def with_overdraft(polytope: Polytope) -> Polytope:
    """The polytope with the overdraft as a last variable, and its rule after the assets'."""
    count = polytope.members.shape[1]
    members = np.insert(np.pad(polytope.members, ((0, 0), (0, 1))), count, 0.0, axis=0)
    members[count, count] = 1.0
    bounds = np.insert(polytope.bounds, count, [0, math.inf, -math.inf, math.inf], axis=0)
    return polytope._replace(
        members=members, cash=np.insert(polytope.cash, count, 0), bounds=bounds
    )


@inner_kernel
def drop_cuts(cuts: Cuts, p: Programme) -> None:
    """Start afresh, after the programme has been given another state's Σ."""
    count = p.size - 1
    for rule in range(cuts.first, p.rules):
        p.side[rule] = 0
    p.rules, p.factored, cuts.curved, cuts.oldest = cuts.first, 0, 0, 0
    p.covariance[count, count] = 1e-3
    for i in range(count):
        for j in range(count):
            cuts.covariance[i, j] = p.covariance[i, j]


@inner_kernel
def _place_for(cuts: Cuts, p: Programme, piece: int, replace: bool) -> int:
    """The rule for a new cut: the same piece's if it may be replaced, or else an idle one."""
    used = p.rules - cuts.first
    for cut in range(used if replace else 0):
        if cuts.piece[cut] == piece:
            return int(cuts.first + cut)
    for cut in range(used if replace else 0):
        if not p.side[cuts.first + cut] and cuts.piece[cut] % 2 == piece % 2:
            return int(cuts.first + cut)
    if used < MAX_CUTS:
        p.rules += 1
        return int(p.rules - 1)
    while p.side[cuts.first + cuts.oldest % used]:
        cuts.oldest += 1
    cuts.oldest += 1
    return int(cuts.first + (cuts.oldest - 1) % used)


@inner_kernel
def _cut(
    formula: Formula, charges: Array, direction: int, replace: bool, cuts: Cuts, p: Programme
) -> None:
    """Add the tangent plane at the programme's answer."""
    count, weights = p.size - 1, cuts.loss_slopes
    fill_loss_slopes(formula, cuts.losses, direction, cuts.slopes[direction], weights)
    piece = int(cuts.losses[direction] > 0)
    for i in range(count):
        piece = 2 * piece + (p.value[i] > 0)
    piece = 2 * piece + direction
    rule = _place_for(cuts, p, piece, replace)
    for i in range(count):
        slope = weights[direction] * charges[direction, i]
        for row in range(EQUITY_1, LOSSES if p.value[i] >= -p.slack else 0):
            slope += weights[row] * charges[row, i]
        p.members[rule, i] = slope
    p.members[rule, count] = -1.0
    constant = weights[direction] * charges[direction, count]
    cuts.constant[rule - cuts.first] = constant + cuts.slopes[direction, 5] * formula.concentration
    cuts.piece[rule - cuts.first] = piece


@inner_kernel
def _add_curvature(
    formula: Formula,
    charges: Array,
    direction: int,
    charge: float,
    least: float,
    price: float,
    cuts: Cuts,
    p: Programme,
) -> None:
    """Add `price` times the aggregate's second derivatives. No charge counts as under `least`."""
    count, losses, effects, slopes = p.size - 1, cuts.losses, cuts.effects, cuts.slopes[direction]
    equity, shared = equity_charge(formula, losses), formula.equity_correlation
    first, second = losses[EQUITY_1], losses[EQUITY_2]
    by_first = (first + shared * second) / equity if equity > 0 else 1.0
    by_second = (second + shared * first) / equity if equity > 0 else 1.0
    for i in range(count):
        is_long = p.value[i] >= -p.slack
        effects[i, 0] = charges[direction, i] * (losses[direction] > 0)
        effects[i, 1] = is_long * (
            by_first * charges[EQUITY_1, i] + by_second * charges[EQUITY_2, i]
        )
        effects[i, 2], effects[i, 3] = is_long * charges[PROPERTY, i], is_long * charges[SPREAD, i]
        effects[i, 4] = is_long * charges[CURRENCY, i]

    scale = price / max(charge, least)
    # The equity charge bends only along a swap of one type for the other.
    swap = price * slopes[1] * (1 - shared * shared) / max(equity, least) ** 3
    for i in range(count):
        along = 0.0
        for a in range(5):
            along += slopes[a] * effects[i, a]
        for a in range(5):
            total = -along * slopes[a]
            for b in range(5):
                total += formula.market_correlation[direction, a, b] * effects[i, b]
            # The last term keeps rounding from making the matrix indefinite.
            cuts.curvature[i, i] += 1e-9 * scale * effects[i, a] ** 2
            for j in range(count):
                cuts.curvature[i, j] += scale * total * effects[j, a]
        if effects[i, 1] and first and second:
            own = swap * (second * charges[EQUITY_1, i] - first * charges[EQUITY_2, i])
            for j in range(count):
                other = second * charges[EQUITY_1, j] - first * charges[EQUITY_2, j]
                cuts.curvature[i, j] += own * other if effects[j, 1] else 0.0


@inner_kernel
def _solve_round(budget: float, cuts: Cuts, p: Programme) -> float:
    """Solve with the cuts and curvature as they are. Gives the step's size under that curvature."""
    count = p.size - 1
    for i in range(count):
        p.gain[i] = cuts.gain[i]
        for j in range(count if cuts.curved else 0):
            p.gain[i] += cuts.curvature[i, j] * cuts.centre[j]
    for rule in range(cuts.first, p.rules):
        p.lower[rule], p.upper[rule] = -math.inf, budget - cuts.constant[rule - cuts.first]
    maximise(p)
    if not math.isfinite(p.value[count] + p.value[0]):
        # A replaced cut can leave the active rules dependent.
        for rule in range(p.rules):
            p.side[rule] = 0
        p.factored = 0
        maximise(p)
    step = 0.0
    for i in range(count if cuts.curved else 0):
        for j in range(count):
            moved = (p.value[i] - cuts.centre[i]) * (p.value[j] - cuts.centre[j])
            step += cuts.curvature[i, j] * moved
    return step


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
    count, allowed, losses = p.size - 1, precision * size, cuts.losses
    budget = max(budget - 2 * allowed, 0.0)
    for i in range(count):
        cuts.gain[i] = p.gain[i]
    p.gain[count] = -_OVERDRAFT_PRICE * size
    for round_ in range(_MAX_ROUNDS):
        step = _solve_round(budget, cuts, p)
        price = down_price = 0.0
        for rule in range(cuts.first, p.rules):
            if p.side[rule]:
                price += p.price[rule]
                down_price += p.price[rule] * (cuts.piece[rule - cuts.first] % 2)
        fill_losses(charges, p.value, losses)
        # With no loss on interest an aggregate is no larger than the other.
        up = down = -math.inf
        if losses[DOWN] > 0:
            down = market_charge(formula, losses, DOWN, cuts.slopes[DOWN])
        if losses[UP] > 0 or losses[DOWN] <= 0:
            up = market_charge(formula, losses, UP, cuts.slopes[UP])
        most = budget + p.value[count] + allowed
        if max(up, down) <= most and step <= allowed * price:
            return price

        for i in range(count):
            cuts.centre[i] = p.value[i]
            for j in range(count):
                cuts.curvature[i, j] = 0.0
        cuts.curved, p.factored = 0, 0
        for direction, charge, own in ((UP, up, price - down_price), (DOWN, down, down_price)):
            if charge > most or (own > 0 and charge > 0):
                _cut(formula, charges, direction, round_ < _NEWTON_ROUNDS, cuts, p)
                if own > 0:
                    least, cuts.curved = _LEAST_CHARGE * size, 1
                    _add_curvature(formula, charges, direction, charge, least, own, cuts, p)
        for i in range(count):
            for j in range(count):
                p.covariance[i, j] = cuts.covariance[i, j] + cuts.curvature[i, j]
    for i in range(count):
        p.value[i] = math.nan
    return math.nan
