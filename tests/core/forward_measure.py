"""F for the method `exact` with no grid, as a check that shares no code with the solver.

F(t, y) is the time integral of the equation's source, averaged under the horizon's forward
measure, where y is a scaled non-central chi-square (Brigo and Mercurio, Interest Rate Models,
section 3.2.3). The source is a sum of terms y^p exp(n b y), whose means follow from the moment
generating function. J is expanded in powers of A, so claims must be small against 1/A.
"""

import math

import numpy as np

NODES, WEIGHTS = np.polynomial.legendre.leggauss(8)
POWERS_OF_A = 4


def gauss(edges):
    half = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + half * (1 + NODES)).ravel(), (half * WEIGHTS).ravel()


def exact_F(model, t, y):
    """For a plain CIR rate and exponential claims, with `model` as a dict."""
    rate, liabilities, rho = model["short_rate"], model["liabilities"], model["correlations"]
    sigma, phi = rate["volatility"], rate["market_price_of_risk"]
    k, pull = rate["mean_reversion"] + phi, rate["mean_reversion"] * rate["long_run_mean"]
    h, life = math.sqrt(k * k + 2 * sigma**2), model["horizon"] - t

    ends = life / 2 * np.concatenate([[0], np.geomspace(1e-9, 1, 40)])
    elapsed, weights = gauss(np.concatenate([ends, life - ends[-2::-1]]))
    e = -np.expm1(-h * (life - elapsed))
    b = 2 * e / (2 * h + (k - h) * e)
    log_a = -np.log1p((k - h) * e / (2 * h)) + (k - h) * (life - elapsed) / 2
    A0 = model["risk_aversion"] * np.exp(-2 * pull / sigma**2 * log_a)

    grown = -np.expm1(-h * elapsed)
    pace = 2 * h * np.exp(-h * elapsed) / (sigma**2 * grown)
    scale = 1 / (2 * (pace + (k + h) / sigma**2 + b))
    memory = 4 * pace * 2 * h / (sigma**2 * grown) * y * scale**2
    freedom = 4 * pull / sigma**2

    def moments(tilt):
        """E[y^p exp(tilt y)] for p = 0, 1/2, 1, 3/2 and 2."""
        damping = 1 - 2 * scale * tilt
        size = np.exp(-freedom / 2 * np.log1p(-2 * scale * tilt) + memory * tilt / damping)
        c, m = scale / damping, memory / damping**2
        mean = c * freedom + m
        # √y is the integral of (1 − exp(−uy)) u^(−3/2) / (2√π); the rule is a trapezoid in log u.
        u = np.exp(np.arange(-48, 48, 0.6))[:, None] / mean
        log_laplace = -freedom / 2 * np.log1p(2 * c * u) - m * u / (1 + 2 * c * u)
        factor = 0.6 / (2 * math.sqrt(math.pi) * np.sqrt(u))
        root = (-np.expm1(log_laplace) * factor).sum(0)
        tilted_mean = c * freedom / (1 + 2 * c * u) + m / (1 + 2 * c * u) ** 2
        cubed_root = ((mean - np.exp(log_laplace) * tilted_mean) * factor).sum(0)
        return size * np.array([mean**0, root, mean, cubed_root, mean**2 + 2 * c * (mean + m)])

    # Polynomials in √y, lowest power first.
    omega, stock = math.sqrt(1 - rho["stock_rate"] ** 2), model["stock"]
    s_P = np.array([0, phi / sigma, 0])
    s_S = np.array([stock["expected_return"], 0, -1]) / stock["volatility"]
    sharpe = (s_S - rho["stock_rate"] * s_P) / omega
    hedged = (rho["stock_liability"] - rho["stock_rate"] * rho["liability_rate"]) / omega
    beta = liabilities["volatility"]

    by_power = [moments(n * b) * A0**n for n in range(POWERS_OF_A + 1)]
    source = 0.5 * np.convolve(sharpe, sharpe) @ by_power[0]
    source += 0.5 * (phi / sigma + sigma * b) ** 2 * by_power[0][2]
    source += beta * (hedged * sharpe + rho["liability_rate"] * s_P) @ by_power[1][:3]
    source -= (liabilities["outflow_rate"] - liabilities["premium_rate"]) * by_power[1][0]
    source -= 0.5 * beta**2 * (1 - hedged**2 - rho["liability_rate"] ** 2) * by_power[2][0]
    for n in range(1, POWERS_OF_A + 1):
        mean_claim = 1 / liabilities["claim_size"]["rate"]
        source -= liabilities["claim_intensity"] * mean_claim**n * by_power[n][0]
    return float(weights @ source)
