"""Write this folder's sample files from known parameters. Run it with no arguments.

The data are simulated. Each file is saved in a different style, as files from several sources are.
"""

import math
from datetime import date, timedelta
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from solver_core.model.cir import duration
from solver_core.model.parameters import ShortRate
from solver_core.model.rates import zero_bond_prices

SEED = 1
KAPPA, THETA, SIGMA, PHI = 0.5, 0.035, 0.06, -0.08
PRICE_RETURN, STOCK_VOLATILITY, STOCK_RATE_CORRELATION = 0.055, 0.16, -0.2
CLAIMS_A_YEAR, LOG_MEAN, LOG_SD = 40, math.log(50_000), 1.1
FIRST_YEAR, FIRST_CLAIM_YEAR, LAST_YEAR = 1995, 2015, 2024
DAYS_A_MONTH = 30
TERMS = {"3M": 0.25, "6M": 0.5, **{f"{years}Y": years for years in (1, 2, 3, 5, 7, 10, 20, 30)}}
PAID_BY_YEAR = (0.3, 0.28, 0.17, 0.11, 0.07, 0.04, 0.02, 0.008, 0.002)
BOND_TENOR = 3.0
# Each fund's premium over cash and its own volatility.
FUNDS = {"Equities": (0.045, 0.16), "Corporate bonds": (0.008, 0.02), "Property": (0.025, 0.1)}

Array = NDArray[np.float64]


def month_ends() -> list[date]:
    months = range(12 * FIRST_YEAR + 1, 12 * LAST_YEAR + 13)
    return [date(month // 12, month % 12 + 1, 1) - timedelta(days=1) for month in months]


def simulate_market(random: np.random.Generator, months: int) -> tuple[Array, Array]:
    """Month-end rates and index levels, by small Euler steps on correlated shocks."""
    step = 1 / (12 * DAYS_A_MONTH)
    rate_shocks, own_shocks = random.normal(0, math.sqrt(step), (2, months * DAYS_A_MONTH))
    rho = STOCK_RATE_CORRELATION
    stock_shocks = rho * rate_shocks + math.sqrt(1 - rho**2) * own_shocks
    growth = (PRICE_RETURN - STOCK_VOLATILITY**2 / 2) * step + STOCK_VOLATILITY * stock_shocks
    rates = [THETA]
    for shock in rate_shocks:
        rate = rates[-1]
        rates.append(rate + KAPPA * (THETA - rate) * step + SIGMA * math.sqrt(rate) * shock)
    levels = 1000 * np.exp(np.cumsum(growth))
    return np.array(rates[DAYS_A_MONTH::DAYS_A_MONTH]), levels[DAYS_A_MONTH - 1 :: DAYS_A_MONTH]


def rates_file(dates: list[date], rates: Array) -> str:
    rows = [f"{day},{100 * rate:.3f}" for day, rate in zip(dates, rates, strict=True)]
    rows[100] = f"{dates[100]},."
    return "\n".join(["Date,Three-month rate (%)", *rows, ""])


def index_file(dates: list[date], levels: Array) -> str:
    rows = [f'{day:%m/%d/%Y},"{level:,.2f}"' for day, level in zip(dates, levels, strict=True)]
    return "\n".join(["Date,Close", *reversed(rows), ""])


def curve_file(random: np.random.Generator, rate_today: float) -> str:
    process = ShortRate(
        initial=rate_today,
        mean_reversion=KAPPA,
        long_run_mean=THETA,
        volatility=SIGMA,
        market_price_of_risk=PHI,
    )
    years = np.array(list(TERMS.values()))
    spots = zero_bond_prices(process, years) ** (-1 / years) - 1
    spots += random.normal(0, 0.0003, years.size)
    rows = [f"{term},{spot:.2%}" for term, spot in zip(TERMS, spots, strict=True)]
    title = f'"Spot rates at the end of {LAST_YEAR}, annually compounded"'
    return "\n".join([title, "", "Term,Yield", *rows, ""])


def claims_file(random: np.random.Generator) -> str:
    def euros(amount: float) -> str:
        return f"{amount:,.2f} €".translate(str.maketrans(",.", ".,"))

    start = date(FIRST_CLAIM_YEAR, 1, 1)
    count = random.poisson(CLAIMS_A_YEAR * (LAST_YEAR + 1 - FIRST_CLAIM_YEAR))
    days = np.sort(random.integers((date(LAST_YEAR + 1, 1, 1) - start).days, size=count))
    amounts = random.lognormal(LOG_MEAN, LOG_SD, count).round(2)
    rows = [
        f"C-{number:04};{start + timedelta(days=int(day)):%d.%m.%Y};{euros(amount)}"
        for number, (day, amount) in enumerate(zip(days, amounts, strict=True), start=1)
    ]
    total = f"Total;;{euros(amounts.sum())}"
    return "\n".join(["Property claims;;", ";;", "Claim;Date of loss;Amount", *rows, total, ""])


def triangle_file(random: np.random.Generator) -> str:
    ages = len(PAID_BY_YEAR)
    rows = []
    for known, year in enumerate(range(LAST_YEAR, LAST_YEAR - ages, -1), start=1):
        paid = random.gamma(400 * np.array(PAID_BY_YEAR), 9000).cumsum()[:known]
        rows.append(",".join([str(year), *(f"{amount:.0f}" for amount in paid)]))
    header = ",".join(["Accident year", *(str(12 * age) for age in range(1, ages + 1))])
    return "\n".join(["Cumulative paid claims in euros", header, *reversed(rows), ""])


def funds_file(random: np.random.Generator, dates: list[date], rates: Array) -> str:
    """Monthly returns in percent. The property fund starts ten years after the others."""
    month, rate = 1 / 12, (rates[1:] + rates[:-1]) / 2
    premiums, volatilities = np.array(list(FUNDS.values())).T
    common, *own = random.normal(0, math.sqrt(month / 2), (len(FUNDS) + 1, rate.size))
    logs = (rate + (premiums - volatilities**2 / 2)[:, None]) * month
    logs += volatilities[:, None] * (common + own)
    b = duration(BOND_TENOR, KAPPA + PHI, SIGMA)
    logs[1] -= b * (np.diff(rates) - KAPPA * (THETA - rate) * month)
    logs[1] -= (PHI * b + (b * SIGMA) ** 2 / 2) * rate * month
    logs[2, :120] = math.nan
    rows = [
        ",".join([f"{day:%Y%m}", *(f"{100 * r:.2f}".replace("nan", "") for r in returns)])
        for day, returns in zip(dates[1:], np.expm1(logs).T, strict=True)
    ]
    return "\n".join([",".join(["Month", *FUNDS]), *rows, ""])


def samples() -> dict[str, bytes]:
    random, dates = np.random.default_rng(SEED), month_ends()
    rates, levels = simulate_market(random, len(dates))
    return {
        "rates.csv": rates_file(dates, rates).encode(),
        "index.csv": index_file(dates, levels).encode(),
        "curve.csv": curve_file(random, float(rates[-1])).encode(),
        "claims.csv": claims_file(random).encode(),
        "triangle.csv": triangle_file(random).encode(),
        "funds.csv": funds_file(random, dates, rates).encode(),
    }


if __name__ == "__main__":
    for name, content in samples().items():
        (Path(__file__).parent / name).write_bytes(content)
