"""Zero bonds under the CIR process y: a bond with τ years left costs exp(−κθ I(τ) − b(τ) y).

With k = κ + φ, b solves b' = 1 − k b − ½σ² b², and I is its integral. The forms here neither
overflow for long τ nor cancel as σ or k tends to zero.
"""

import math

import numpy as np

from solver_core.compiled import Array, kernel


@kernel
def duration(tau: float, k: float, sigma: float) -> float:
    """b(τ) = 2e / (2h + (k − h) e), with h = √(k² + 2σ²) and e = 1 − exp(−hτ)."""
    h = math.sqrt(k * k + 2 * sigma * sigma)
    h_plus_k = h + k if k >= 0 else 2 * sigma * sigma / (h - k)
    e = -math.expm1(-h * tau)
    return 2 * e / (h_plus_k * e + 2 * h * math.exp(-h * tau))


@kernel
def duration_integral(tau: float, k: float, sigma: float) -> float:
    """I(τ), the integral of b from 0 to τ."""
    variance = sigma * sigma
    h = math.sqrt(k * k + 2 * variance)
    if h * tau < 1e-3:
        return tau * tau * (0.5 - k * tau / 6 + (k * k - variance) * tau * tau / 24)
    e = -math.expm1(-h * tau)
    if k >= 0:
        small = variance * e / (h * (h + k))
        return 2 * (tau + e / h * math.log1p(-small) / small) / (h + k)
    h_plus_k = 2 * variance / (h - k)
    growth = np.logaddexp(0.0, math.log(h_plus_k * e / (2 * h)) + h * tau)
    return float(2 * growth - h_plus_k * tau) / variance


@kernel
def bond_coefficients(tau: Array, k: float, sigma: float) -> tuple[Array, Array]:
    """b and I at each τ."""
    b, integral = np.empty(tau.size), np.empty(tau.size)
    for i in range(tau.size):
        b[i] = duration(tau[i], k, sigma)
        integral[i] = duration_integral(tau[i], k, sigma)
    return b, integral
