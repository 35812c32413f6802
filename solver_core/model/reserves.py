"""Claim reserves: the value of each line's, and the duration of all of them in money.

    L_k = ∫ c_k(s) P(t, s) ds        D = Σ_k ∫ c_k(s) b(s − t) P(t, s) ds

A year's payment is spread evenly through it, and each year is integrated by Gauss's rule. In
run-off the years stay where they are; renewed, they move on with t.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver_core.compiled import Array, kernel, kernel_with
from solver_core.model.balance_sheet import Line
from solver_core.model.cir import bond_coefficients, duration, duration_integral
from solver_core.model.rates import RateModel, shift_at

NODES_A_YEAR = 4
_NODES, _WEIGHTS = np.array(np.polynomial.legendre.leggauss(NODES_A_YEAR)) / 2 + [[0.5], [0.0]]
_NO_YEARS = np.empty((2, 0, NODES_A_YEAR))


class Payments(NamedTuple):
    """Every line's payments. The renewed years come first, then those in run-off."""

    amounts: Array
    """[year, line]"""
    renewed: Array
    """[b or its integral, renewed year, node], which do not change with t."""


def payments_of(lines: Sequence[Line], rates: RateModel) -> Payments:
    patterns = [(k, line.reserves) for k, line in enumerate(lines) if line.reserves]
    if not patterns:
        return Payments(np.empty((0, len(lines))), _NO_YEARS)
    renewed, run_off = (
        max((len(each.payments) for _, each in patterns if each.renewed == kind), default=0)
        for kind in (True, False)
    )
    amounts = np.zeros((renewed + run_off, len(lines)))
    for k, each in patterns:
        amounts[0 if each.renewed else renewed :, k][: len(each.payments)] = each.payments
    terms = (np.arange(renewed)[:, None] + _NODES).ravel()
    coefficients = bond_coefficients(terms, rates.kappa + rates.phi, rates.sigma)
    return Payments(amounts, np.array(coefficients).reshape(2, renewed, NODES_A_YEAR))


@kernel_with(_nrt=False)
def payment_node(
    payments: Payments, rates: RateModel, t: float, year: int, node: int
) -> tuple[float, float, float, float]:
    """(weight, term, c, b): that share of the year's payment is worth exp(−c − b y − ∫ψ) a unit."""
    renewed, share = payments.renewed.shape[1], 1.0
    if year < renewed:
        term = year + _NODES[node]
        b, integral = payments.renewed[0, year, node], payments.renewed[1, year, node]
    else:
        end = year - renewed + 1 - t
        if end <= 0:
            return 0.0, 0.0, 0.0, 0.0
        share = min(end, 1.0)
        term, k = end - share * _NODES[node], rates.kappa + rates.phi
        b, integral = duration(term, k, rates.sigma), duration_integral(term, k, rates.sigma)
    return share * _WEIGHTS[node], term, rates.kappa * rates.theta * integral, b


@kernel_with(fastmath={"contract"})
def value_reserves(
    payments: Payments, rates: RateModel, t: float, y: Array, on_grid: bool
) -> tuple[Array, Array, Array]:
    """At time t and each level y: L as [line, level], D, and ∫ (s − t) c P as [line, level].

    `on_grid` says that y[j] is j² y[1]. The last array is then left empty.
    """
    years, lines = payments.amounts.shape
    values, money_duration = np.zeros((lines, y.size)), np.zeros(y.size)
    weighted_terms = np.zeros((0 if on_grid else lines, y.size))
    price, by_b, by_term = np.empty(y.size), np.empty(y.size), np.empty(y.size)
    renewed, accrued = payments.renewed.shape[1], shift_at(rates, t)[1]
    for year in range(years):
        if renewed <= year <= renewed - 1 + t:
            continue
        for j in range(y.size):
            price[j] = by_b[j] = by_term[j] = 0.0
        for node in range(NODES_A_YEAR):
            weight, term, exponent, b = payment_node(payments, rates, t, year, node)
            weight *= math.exp(accrued - shift_at(rates, t + term)[1] - exponent)
            if on_grid:
                # Neighbours differ by the factor exp(−b y[1] (2j + 1)): no exponential a level.
                factor = math.exp(-b * y[1])
                squared = factor * factor
                for j in range(y.size):
                    price[j] += weight
                    by_b[j] += b * weight
                    weight *= factor
                    factor *= squared
            else:
                for j in range(y.size):
                    worth = weight * math.exp(-b * y[j])
                    price[j] += worth
                    by_b[j] += b * worth
                    by_term[j] += term * worth
        for line in range(lines):
            amount = payments.amounts[year, line]
            if amount != 0:
                for j in range(y.size):
                    values[line, j] += amount * price[j]
                    money_duration[j] += amount * by_b[j]
                if not on_grid:
                    for j in range(y.size):
                        weighted_terms[line, j] += amount * by_term[j]
    return values, money_duration, weighted_terms


@kernel
def reserves_at(payments: Payments, rates: RateModel, t: Array, y: Array) -> tuple[Array, Array]:
    """L as [line, state], and D, in any states. Neighbours that share a time share its work."""
    values, money_duration = np.zeros((payments.amounts.shape[1], t.size)), np.zeros(t.size)
    first = 0
    for end in range(1, t.size + 1 if payments.amounts.size else 0):
        if end == t.size or t[end] != t[first]:
            found, durations, _ = value_reserves(payments, rates, t[first], y[first:end], False)
            for n in range(first, end):
                money_duration[n] = durations[n - first]
                for line in range(len(values)):
                    values[line, n] = found[line, n - first]
            first = end
    return values, money_duration
