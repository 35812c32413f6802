"""The standard formula's charges in any state (t, y), for any holdings u.

The two interest losses are linear in u, and the other market losses in its long part. With M the
market charge that they aggregate to,

    SCR = √(M² + 2 M cross + rest) + add_on

where `cross` and `rest` come from the other modules, and do not depend on u.
"""

import math

import numpy as np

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
from solver_core.compiled import Array, kernel, kernel_with
from solver_core.model.cir import duration, duration_integral
from solver_core.model.market import Market
from solver_core.model.rates import RateModel, shift_at
from solver_core.model.reserves import NODES_A_YEAR, payment_node

_no_allocation = kernel_with(_nrt=False)


@_no_allocation
def shocked_rates(formula: Formula, term: float, spot: float) -> tuple[float, float]:
    """An annually compounded spot rate after the up shock, and after the down shock."""
    table, last = formula.interest, formula.interest.shape[1] - 1
    i = min(int(term), last)
    while i > 0 and table[0, i] > term:
        i -= 1
    while i < last and table[0, i + 1] <= term:
        i += 1
    j = min(i + 1, last)
    share = max(term - table[0, i], 0.0) / (table[0, j] - table[0, i]) if j > i else 0.0

    def at(row: int) -> float:
        return float(table[row, i] + share * (table[row, j] - table[row, i]))

    rising, falling = (spot, spot) if formula.scales_negative_rates else (abs(spot), max(spot, 0.0))
    up = spot + max(at(1) * rising + at(2), formula.minimum_increase)
    return up, max(spot - at(3) * falling - at(4), at(5))


@_no_allocation
def _shocked_prices(formula: Formula, term: float, exponent: float) -> tuple[float, float]:
    """After each shock, the price of a zero bond that costs exp(−exponent)."""
    up, down = shocked_rates(formula, term, math.expm1(exponent / term))
    return math.exp(-term * math.log1p(up)), math.exp(-term * math.log1p(down))


@kernel
def unit_charges(
    formula: Formula, market: Market, rates: RateModel, t: float, y: float
) -> tuple[Array, Array]:
    """The losses on a unit of each asset, and on the reserves, as [row, asset then reserves].

    The second array is [UP or DOWN loss, then value; line], for each line's reserves.
    """
    count, payments, accrued = market.volatility.size, market.payments, shift_at(rates, t)[1]
    charges, by_line = np.zeros((LOSSES, count + 1)), np.zeros((3, payments.amounts.shape[1]))
    k, pull = rates.kappa + rates.phi, rates.kappa * rates.theta
    for i in range(count):
        for row in range(EQUITY_1, LOSSES):
            charges[row, i] = formula.shocks[row, i]
        life = market.life[0, i] - market.life[1, i] * t
        if life > 0:
            exponent = pull * duration_integral(life, k, rates.sigma) - accrued
            exponent += y * duration(life, k, rates.sigma) + shift_at(rates, t + life)[1]
            up, down = _shocked_prices(formula, life, exponent)
            charges[UP, i] = 1 - up * math.exp(exponent)
            charges[DOWN, i] = 1 - down * math.exp(exponent)
            for band in formula.spread_bands[i]:
                if band[0] < max(life, 1.0):
                    charges[SPREAD, i] = min(band[1] + band[2] * (max(life, 1.0) - band[0]), 1.0)

    for year in range(len(payments.amounts)):
        value = after_up = after_down = 0.0
        for node in range(NODES_A_YEAR):
            weight, term, exponent, b = payment_node(payments, rates, t, year, node)
            if weight > 0:
                exponent += b * y + shift_at(rates, t + term)[1] - accrued
                up, down = _shocked_prices(formula, term, exponent)
                value += weight * math.exp(-exponent)
                after_up, after_down = after_up + weight * up, after_down + weight * down
        for line in range(by_line.shape[1]):
            amount = payments.amounts[year, line]
            by_line[2, line] += amount * value
            for row, shocked in ((UP, after_up), (DOWN, after_down)):
                by_line[row, line] += amount * (shocked - value)
                charges[row, count] += amount * (shocked - value)
    return charges, by_line


@kernel
def premium_reserve(formula: Formula, premiums: Array, reserves: Array) -> float:
    """Premium and reserve risk, from each line's two volumes."""
    segments = len(formula.segment_correlation)
    sums, regions = np.zeros((4, segments)), np.zeros(premiums.size)
    for line in range(premiums.size):
        segment, volume = formula.pools[0, line], premiums[line] + reserves[line]
        sums[0, segment] += formula.lines[1, line] * premiums[line]
        sums[1, segment] += formula.lines[2, line] * reserves[line]
        sums[2, segment] += volume
        regions[formula.pools[1, line]] += volume
    for line in range(premiums.size):
        sums[3, formula.pools[0, line]] += regions[line] ** 2
    risks, variance = np.zeros(segments), 0.0
    for s in range(segments):
        if sums[2, s] > 0:
            deviation = math.sqrt(sums[0, s] ** 2 + sums[0, s] * sums[1, s] + sums[1, s] ** 2)
            risks[s] = deviation * (0.75 + 0.25 * sums[3, s] / sums[2, s] ** 2)
            for other in range(s + 1):
                twice = 1 if other == s else 2
                variance += twice * formula.segment_correlation[s, other] * risks[s] * risks[other]
    return 3 * math.sqrt(variance)


@kernel
def outer_terms(formula: Formula, reserves: Array) -> tuple[float, float, float]:
    """`cross`, `rest` and the non-life charge, given each line's reserves."""
    risk, catastrophe = premium_reserve(formula, formula.lines[0], reserves), formula.catastrophe
    shared = 2 * formula.catastrophe_correlation * risk * catastrophe
    modules, cross, rest = formula.modules.copy(), 0.0, 0.0
    modules[-1] = math.sqrt(risk**2 + shared + catastrophe**2)
    for a in range(modules.size):
        cross += formula.basic_correlation[0, a] * modules[a]
        for b in range(modules.size):
            rest += formula.basic_correlation[a, b] * modules[a] * modules[b]
    return cross, rest, modules[-1]


@_no_allocation
def fill_losses(charges: Array, holdings: Array, losses: Array) -> None:
    """The loss in each row of `unit_charges`."""
    count = charges.shape[1] - 1
    for row in range(LOSSES):
        total = charges[row, count]
        for i in range(count):
            total += charges[row, i] * (holdings[i] if row <= DOWN else max(holdings[i], 0.0))
        losses[row] = total


@_no_allocation
def equity_charge(formula: Formula, losses: Array) -> float:
    first, second = losses[EQUITY_1], losses[EQUITY_2]
    return math.sqrt(first * (first + 2 * formula.equity_correlation * second) + second * second)


@_no_allocation
def market_charge(formula: Formula, losses: Array, direction: int, slopes: Array) -> float:
    """M when that direction sets the interest charge.

    `slopes` gets its slope in the interest, equity, property, spread, currency and concentration
    charges.
    """
    charges = (
        max(losses[direction], 0.0),
        equity_charge(formula, losses),
        losses[PROPERTY],
        losses[SPREAD],
        losses[CURRENCY],
        formula.concentration,
    )
    variance = 0.0
    for a in range(6):
        total = 0.0
        for b in range(6):
            total += formula.market_correlation[direction, a, b] * charges[b]
        slopes[a] = total
        variance += total * charges[a]
    charge = math.sqrt(variance)
    for a in range(6):
        slopes[a] *= 1 / charge if charge > 0 else 0.0
    return charge


@_no_allocation
def fill_loss_slopes(
    formula: Formula, losses: Array, direction: int, slopes: Array, by_loss: Array
) -> None:
    """M's slope in each loss, from `market_charge`'s slopes. At a kink, that of a plane below M."""
    by_loss[UP] = by_loss[DOWN] = 0.0
    by_loss[direction] = slopes[0] * (losses[direction] > 0)
    first, second, equity = losses[EQUITY_1], losses[EQUITY_2], equity_charge(formula, losses)
    if equity == 0:
        first, second, equity = 1.0, 0.0, 1.0
    by_loss[EQUITY_1] = slopes[1] * (first + formula.equity_correlation * second) / equity
    by_loss[EQUITY_2] = slopes[1] * (second + formula.equity_correlation * first) / equity
    by_loss[PROPERTY], by_loss[SPREAD], by_loss[CURRENCY] = slopes[2], slopes[3], slopes[4]


@_no_allocation
def requirement(formula: Formula, market: float, cross: float, rest: float) -> float:
    """The SCR."""
    return math.sqrt(market * (market + 2 * cross) + rest) + formula.add_on


@_no_allocation
def market_budget(formula: Formula, x: float, cross: float, rest: float) -> float:
    """The largest M that keeps own funds x at the floor or above; negative if none does."""
    basic = x / formula.floor - formula.add_on
    if basic < math.sqrt(rest):
        return basic - math.sqrt(rest)
    return math.sqrt(cross * cross + basic * basic - rest) - cross


@kernel
def solvency_capital(
    formula: Formula, market: Market, rates: RateModel, t: Array, y: Array, holdings: Array
) -> Array:
    """The SCR in each state, for holdings as [asset, state]."""
    capital, losses, slopes = np.empty(t.size), np.empty(LOSSES), np.empty(6)
    for n in range(t.size):
        if n == 0 or t[n] != t[n - 1] or y[n] != y[n - 1]:
            charges, by_line = unit_charges(formula, market, rates, t[n], y[n])
            cross, rest, _ = outer_terms(formula, by_line[2])
        fill_losses(charges, holdings[:, n], losses)
        charge = market_charge(formula, losses, UP if losses[UP] >= losses[DOWN] else DOWN, slopes)
        is_known = not math.isnan(losses[UP])
        capital[n] = requirement(formula, charge, cross, rest) if is_known else math.nan
    return capital
