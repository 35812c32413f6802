"""The best holdings within the limits, given the derivatives of W.

Divided by W_x² − W_xx, the HJB equation's maximum is that of g·u − ½ uᵀΣu, where

    g = tolerance · m + (hedge · σ_r √y − d) c + (the assets' covariance with the lines' noise)
    tolerance = W_x / (W_x² − W_xx),   hedge = (W_xy − W_x W_y) / (W_x² − W_xx)

m holds the assets' excess returns, c their covariances with W^r, and d = σ_r √y D is the
reserves' exposure to W^r. Only tolerance, hedge and the bounds change along x.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from solver_core.capital.charges import market_budget, outer_terms, unit_charges
from solver_core.capital.formula import Formula, formula_of
from solver_core.compiled import Array, inner_kernel, kernel, kernel_with
from solver_core.methods.constrained.floor import (
    CUTS,
    enter_state,
    maximise_within,
    price_of_room,
    with_floor_variables,
)
from solver_core.methods.constrained.programme import (
    FLOOR_VARIABLES,
    PROGRAMME,
    Programme,
    maximise,
    set_rules,
)
from solver_core.model.balance_sheet import MAX_ASSETS
from solver_core.model.market import Market, fill_durations, line_noise, noise_moments
from solver_core.model.polytope import Polytope, fill_bounds
from solver_core.model.problem import Problem
from solver_core.model.rates import RateModel
from solver_core.model.reserves import reserves_at, value_reserves

Node = Any
"""One element of a structured array of `_NODE`."""
_NODE = np.dtype(
    [
        ("programme", PROGRAMME),
        ("cuts", CUTS),
        ("excess", np.float64, MAX_ASSETS),  # m
        ("with_rate", np.float64, MAX_ASSETS),  # c
        ("with_lines", np.float64, MAX_ASSETS),
        ("rate_exposure", np.float64, MAX_ASSETS),  # of a unit of each asset
        ("count", np.int64),  # of the assets
        ("rules", np.int64),  # of the polytope
        ("reserves", np.float64),
        ("cross", np.float64),  # as in `capital.charges`
        ("rest", np.float64),
        ("least_scale", np.float64),
        ("scale", np.float64),  # the size of the balance sheet
        ("budget", np.float64),
        ("budget_price", np.float64),
    ]
)
# At y = 0 every amount of the hedging bond is equally good, so look just above it. Any closer, and
# the bond's multiplier, which falls with √y, is lost in rounding. Cuts are rougher still.
_LEAST_ROOT, _LEAST_ROOT_WITH_FLOOR = 1e-6, 1e-4
_LEAST_VARIANCE = 1e-250
# Of the market charge, relative to the balance sheet.
_MARCH_PRECISION, _LOOKUP_PRECISION = 1e-7, 1e-10
NO_MOMENTS = np.empty((0, 0))


class Curvature(NamedTuple):
    """What is known of W's bend in x.

    Where the limits do not move with x, W is concave, and only a grid's error can bring
    W_x² − W_xx near zero. Where more own funds loosen them, that weight on risk can really turn
    negative, and the optimum is then to gamble for them, without bound if the limits set none.
    The holdings are always chosen with at least `least_aversion` times W_x².
    """

    is_concave: bool
    least_aversion: float


class Limits(NamedTuple):
    """All that may be held, in the form that kernels take."""

    polytope: Polytope
    formula: Formula | None
    """None without a floor, and the code for one is then not compiled."""
    curvature: Curvature

    @property
    def answer_rows(self) -> int:
        """How many rows `best_in_states` fills."""
        rules, count = self.polytope.members.shape
        if self.formula:
            rules, count = rules - FLOOR_VARIABLES + 1, count - FLOOR_VARIABLES
        return int(1 + count + 2 * rules)


def limits_of(problem: Problem) -> Limits:
    polytope, has_floor = problem.polytope, bool(problem.sheet.solvency_floor)
    given = np.isfinite(polytope.bounds)
    is_concave = not (has_floor or given[:, 2:].any() or given[polytope.cash > 0].any())
    curvature = Curvature(is_concave, 0.05 if polytope.is_bounded and not is_concave else 0.5)
    if has_floor:
        return Limits(with_floor_variables(polytope), formula_of(problem), curvature)
    return Limits(polytope, None, curvature)


@kernel_with(inline="always")
def risk_weight(curvature: Curvature, W_x: float, W_xx: float) -> float:
    return max(W_x * W_x - W_xx, curvature.least_aversion * W_x * W_x)


@kernel
def _new_node(members: Array, count: int, gamma: float) -> Node:
    """An array of one node. Pass it to `_release` after the node's last use."""
    holder = np.zeros(1, _NODE)
    node = holder[0]
    set_rules(node.programme, members)
    node.count, node.rules = count, len(members)
    node.least_scale = 0.01 / gamma
    return holder


@kernel
def _release(holder: Node) -> int:
    """numba frees an array after its last use, though a record in it may still be in use."""
    return int(holder.size)


@kernel_with(no_cpython_wrapper=True)
def _set_floor(
    market: Market, rates: RateModel, formula: Formula | None, t: float, y: float, node: Node
) -> Array:
    """Take the node to a state whose Σ it already has, and give that state's unit charges."""
    if formula is None:
        return np.empty((0, 0))
    charges, by_line = unit_charges(formula, market, rates, t, y)
    enter_state(charges, node.rules, node.cuts, node.programme)
    node.cross, node.rest, _ = outer_terms(formula, by_line[2])
    return charges


@inner_kernel
def _set_market(
    market: Market, B: Array, k: Array, r: float, root: float, rate_volatility: float, node: Node
) -> None:
    """Fill Σ and the terms of g. Premiums are those at √y = `root`, whatever the volatility."""
    rate, sigma, R, prices = B.size, market.volatility, market.correlation, market.prices
    p = node.programme
    for i in range(rate):
        exposure = node.rate_exposure[i] = -rate_volatility * B[i]
        own_price, rate_price = prices[0, i] + prices[1, i] * r, prices[2, rate] * root
        node.excess[i] = sigma[i] * own_price + exposure * rate_price
        node.with_rate[i] = sigma[i] * R[i, rate] + exposure
        node.with_lines[i] = sigma[i] * k[i] + exposure * k[rate]
    for i in range(rate):
        exposure, own = node.rate_exposure[i], sigma[i] * R[i, rate]
        for j in range(rate):
            shared = exposure * node.with_rate[j] + own * node.rate_exposure[j]
            p.covariance[i, j] = sigma[i] * sigma[j] * R[i, j] + shared
        p.covariance[i, i] = max(p.covariance[i, i], _LEAST_VARIANCE)
    p.factored = 0


# Passing it so many arrays would take a fifth as long as its work.
@kernel_with(fastmath={"contract"}, _nrt=False, no_cpython_wrapper=True, forceinline=True)
def _choose(
    polytope: Polytope,
    formula: Formula | None,
    charges: Array,
    tolerance: float,
    rate_hedge: float,
    x: float,
    precision: float,
    node: Node,
) -> None:
    """Solve at own funds x. `rate_hedge` is the factor of c in g."""
    p, total = node.programme, x + node.reserves
    for i in range(node.count):
        p.gain[i] = tolerance * node.excess[i] + rate_hedge * node.with_rate[i] + node.with_lines[i]
    fill_bounds(polytope, total, p.lower, p.upper)
    p.slack = 1e-11 * abs(total) + 1e-14 * abs(tolerance)
    if formula is None:
        maximise(p)
    else:
        size = node.scale = abs(x) + node.reserves + node.least_scale
        budget = node.budget = market_budget(formula, x, node.cross, node.rest)
        node.budget_price = maximise_within(formula, charges, budget, size, precision, node.cuts, p)


@inner_kernel
def _held(node: Node, per_unit: Array) -> float:
    total = 0.0
    for i in range(node.count):
        total += node.programme.value[i] * per_unit[i]
    return total


@inner_kernel
def _total(reserves: Array, state: int) -> float:
    total = 0.0
    for line in range(len(reserves)):
        total += reserves[line, state]
    return total


@inner_kernel
def _moments(
    node: Node, d: float, rate_price: float, k_rate: float, beta_squared: float
) -> tuple[float, float, float]:
    """Own funds' income from risk, their variance, and their covariance with W^r."""
    p, with_rate = node.programme, _held(node, node.with_rate)
    variance = beta_squared + d * (d + 2 * with_rate - 2 * k_rate)
    for i in range(node.count):
        risk = (
            _held(node, node.cuts.covariance[i]) if node.cuts.curved else p.gain[i] - p.residual[i]
        )
        variance += p.value[i] * (risk - 2 * node.with_lines[i])
    return _held(node, node.excess) + d * rate_price, variance, with_rate + d - k_rate


@kernel_with(fastmath={"contract"})
def best_on_level(
    market: Market,
    rates: RateModel,
    limits: Limits,
    t: float,
    shift: float,
    x: Array,
    z: Array,
    tolerance: Array,
    hedge: Array,
) -> Array:
    """`_moments` of the best holdings, as [moment, surplus node, rate node].

    No amount of the hedging bond carries risk at y = 0, but just above it a large one does. The
    exposure to the rate is therefore extrapolated to that node, from two trials with the next
    node's volatility and half of it. It is zero under limits that bind on the way down, and the
    free exposure under wide ones, which would otherwise put a jump in the equation.
    """
    (polytope, formula, _), count = limits, market.volatility.size
    holder = _new_node(polytope.members, count, market.gamma)
    node, B = holder[0], np.empty(count)
    fill_durations(market, rates, t, B)
    reserves, money_duration, _ = value_reserves(market.payments, rates, t, z * z, True)
    k, beta_squared = noise_moments(market, line_noise(market, reserves))
    moments, at_zero = np.empty((3, x.size, z.size)), np.zeros(x.size)
    for column in range(-2 if market.hedging >= 0 else 0, z.size):
        j, is_trial = max(column, 0), column < 0
        volatility = rates.sigma * (-0.5 * column * z[1] if is_trial else z[j])
        _set_market(market, B, k[j], z[j] * z[j] + shift, z[j], volatility, node)
        charges = _set_floor(market, rates, formula, t, z[j] * z[j], node)
        node.reserves = _total(reserves, j)
        for step in range(x.size):
            # Up and down by turns, so that each node starts from a neighbour's active set.
            i = step if column % 2 else x.size - 1 - step
            d = volatility * money_duration[j] if column else at_zero[i]
            rate_hedge = hedge[i, j] * rates.sigma * z[j] - d
            _choose(
                polytope,
                formula,
                charges,
                tolerance[i, j],
                rate_hedge,
                x[i],
                _MARCH_PRECISION,
                node,
            )
            if is_trial:
                exposure = _held(node, node.rate_exposure) + d
                at_zero[i] += -exposure if column == -2 else 2 * exposure
            else:
                rate_price = market.prices[2, count] * z[j]
                found = _moments(node, d, rate_price, k[j, count], beta_squared[j])
                moments[0, i, j], moments[1, i, j], moments[2, i, j] = found
    _release(holder)
    return moments


@inner_kernel
def _has_bound(p: Programme, asset: int) -> bool:
    """Whether any rule stops more of the position that is held in that asset."""
    for rule in range(p.rules):
        way = p.members[rule, asset] * (1 if p.value[asset] > 0 else -1)
        if way and (p.side[rule] or math.isfinite(p.upper[rule] if way > 0 else p.lower[rule])):
            return True
    return False


@inner_kernel
def _put_answer(node: Node, tolerance: float, answers: Array, n: int) -> None:
    p, count, answers[0, n] = node.programme, node.count, node.reserves
    added = p.variables - count
    has_floor, rules = added > 0, node.rules - added + (added > 0)
    for i in range(count):
        answers[1 + i, n] = min(max(p.value[i], p.lower[i]), p.upper[i]) + 0.0
    is_short = has_floor and (node.budget < 0 or p.value[p.variables - 1] > 1e-8 * node.scale)
    per_price = math.nan if is_short else 1 / tolerance
    for place in range(rules - has_floor):
        rule = place + added * (place >= count)
        value, side = p.value[rule], p.side[rule]
        at_min = side < 0 or value <= p.lower[rule] + p.slack
        at_max = side > 0 or value >= p.upper[rule] - p.slack
        answers[1 + count + place, n] = at_min + 2 * at_max
        price = price_of_room(node.cuts, p, rule) if has_floor and side else abs(p.price[rule])
        answers[1 + count + rules + place, n] = price * per_price if side else 0.0
    if has_floor:
        # The budget's slope in the SCR turns its price into that of capital.
        budget, cross = node.budget, node.cross
        slope = math.sqrt(budget * (budget + 2 * cross) + node.rest) / (budget + cross)
        answers[count + rules, n] = 2 if is_short else node.budget_price > 0
        answers[count + 2 * rules, n] = node.budget_price * per_price * slope


@kernel_with(no_cpython_wrapper=True)
def _distinct(t: Array, y: Array) -> tuple[Array, Array]:
    """The states (t, y) that differ from the one before."""
    times, levels, count = np.empty(t.size), np.empty(t.size), 0
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1] or y[n] != y[n - 1]:
            times[count], levels[count], count = t[n], y[n], count + 1
    return times[:count], levels[:count]


@kernel_with(fastmath={"contract"})
def best_in_states(
    market: Market,
    rates: RateModel,
    limits: Limits,
    states: tuple[Array, Array, Array, Array],
    tolerance: Array,
    hedge: Array,
    answers: Array,
    moments: Array,
) -> None:
    """Solve in any states (t, y, r, x). Unless it is empty, `moments` gets `_moments` by state.

    The rows of `answers` get the reserves' value and the holdings; then for each rule 1 on its
    minimum plus 2 on its maximum; then each rule's shadow price. A floor counts as a last rule,
    with 1 where it binds and 2 where it is out of reach. There the prices are NaN.
    """
    (t, y, r, x), (polytope, formula, _), count = states, limits, market.volatility.size
    holder = _new_node(polytope.members, count, market.gamma)
    node, B, h = holder[0], np.empty(count), market.hedging
    times, levels = _distinct(t, y)
    reserves, money_duration = reserves_at(market.payments, rates, times, levels)
    k, beta_squared = noise_moments(market, line_noise(market, reserves))
    j = -1
    least_root = _LEAST_ROOT_WITH_FLOOR if node.programme.variables > count else _LEAST_ROOT
    for n in range(t.size):
        is_new_time = n == 0 or t[n] != t[n - 1]
        if is_new_time:
            fill_durations(market, rates, t[n], B)
        if is_new_time or y[n] != y[n - 1]:
            j, root = j + 1, max(math.sqrt(y[n]), least_root)
            volatility, rate_price = rates.sigma * root, market.prices[2, count] * root
            _set_market(market, B, k[j], r[n], root, volatility, node)
            charges = _set_floor(market, rates, formula, t[n], y[n], node)
            node.reserves = _total(reserves, j)
        d = volatility * money_duration[j]
        rate_hedge = hedge[n] * volatility - d
        _choose(polytope, formula, charges, tolerance[n], rate_hedge, x[n], _LOOKUP_PRECISION, node)
        if moments.size:
            found = _moments(node, d, rate_price, k[j, count], beta_squared[j])
            moments[0, n], moments[1, n], moments[2, n] = found
        _put_answer(node, tolerance[n], answers, n)
        if y[n] == 0 and h >= 0 and not _has_bound(node.programme, h):
            answers[1 + h, n] = math.nan
    _release(holder)
