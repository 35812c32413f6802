"""Seeded, plausible balance sheets of any size, for benchmarks and tests."""

from typing import Any

import numpy as np

Json = dict[str, Any]
_OTHER_CLASSES = ["equity_type_1", "equity_type_2", "property", "infrastructure", "strategic"]


def _asset(rng: np.random.Generator, name: str, horizon: float) -> Json:
    volatility = rng.uniform(0.08, 0.25)
    asset: Json = {"capital_class": str(rng.choice(_OTHER_CLASSES))}
    if rng.random() < 0.45:
        volatility, life = rng.uniform(0.01, 0.06), rng.uniform(2, 12)
        bond: Json = {"tenor": life} if rng.random() < 0.7 else {"maturity": horizon + life}
        asset = {**bond, "capital_class": "corporate", "credit_quality_step": int(rng.integers(5))}
    premium = volatility * rng.uniform(0.1, 0.35)
    earning = (
        {"risk_premium": premium} if rng.random() < 0.8 else {"expected_return": premium + 0.03}
    )
    foreign = rng.uniform(0, 0.6) * (rng.random() < 0.4)
    return {"name": name, "volatility": volatility, "foreign_share": foreign, **earning, **asset}


def _line(rng: np.random.Generator, name: str, premium: float) -> Json:
    mean = premium * 10 ** rng.uniform(-4, -1.7)
    laws: list[Json] = [
        {"claim_size": {"kind": "exponential", "rate": 1 / mean}},
        {"claim_size": {"kind": "gamma", "shape": 2.0, "rate": 2 / mean}},
        {
            "claim_size": {"kind": "lognormal", "log_mean": np.log(mean) - 0.5, "log_sd": 1.0},
            "claim_limit": 8 * mean,
            "reinsurance": {"kind": "quota_share", "retained_share": 0.8, "loading": 0.1},
        },
        {
            "claim_size": {"kind": "generalized_pareto", "shape": 0.4, "scale": 0.6 * mean},
            "reinsurance": {"kind": "excess_of_loss", "retention": 5 * mean, "loading": 0.3},
        },
    ]
    payments = (
        premium * rng.uniform(0.3, 0.6) * rng.uniform(0.4, 0.8) ** np.arange(rng.integers(2, 14))
    )
    return {
        "name": name,
        "segment": int(rng.integers(1, 6)),
        "premium_rate": premium,
        "outflow_rate": premium * rng.uniform(0.4, 0.5),
        "volatility": premium * rng.uniform(0.05, 0.1),
        "claim_intensity": 0.5 * premium / mean,
        **laws[rng.integers(len(laws))],
        "reserves": {
            "payments": payments.tolist(),
            "volatility": rng.uniform(0.03, 0.1),
            "renewed": bool(rng.random() < 0.7),
        },
    }


def random_sheet(seed: int, assets: int, lines: int, groups: int) -> Json:
    """A model with a hedging bond, and a long-only mandate in shares that some portfolio meets."""
    rng = np.random.default_rng(seed)
    horizon, funds = rng.uniform(2, 7), 10 ** rng.uniform(0, 4)
    held = [f"asset {i}" for i in range(1, assets)]
    written = [f"line {k}" for k in range(lines)]
    names = ["rate", *held, *written]
    loadings = rng.normal(0.15, 0.3, (len(names), 3))
    covariance = loadings @ loadings.T + 0.6 * np.eye(len(names))
    deviations = np.sqrt(np.diag(covariance))
    government = {"name": "government", "tenor": rng.uniform(4, 12), "capital_class": "government"}
    members = (rng.choice(held, min(len(held), max(2, assets // 4)), False) for _ in range(groups))
    return {
        "horizon": horizon,
        "risk_aversion": rng.uniform(1.5, 5) / funds,
        "initial_surplus": funds,
        "short_rate": {
            "initial": rng.uniform(0.01, 0.05),
            "mean_reversion": rng.uniform(0.1, 0.5),
            "long_run_mean": rng.uniform(0.02, 0.05),
            "volatility": rng.uniform(0.03, 0.07),
            "market_price_of_risk": rng.uniform(-0.06, 0),
            "shift": float(rng.choice([0, -0.01])),
        },
        "assets": [{**government, "volatility": 0}, *(_asset(rng, name, horizon) for name in held)],
        "lines": [_line(rng, name, funds * rng.uniform(0.6, 1.4) / lines) for name in written],
        "correlations": {
            "names": names,
            "matrix": (covariance / np.outer(deviations, deviations)).tolist(),
        },
        "limits": {
            "each": {"min_share": 0},
            "assets": {
                "cash": {"min_share": rng.uniform(0, 0.05)},
                **{name: {"max_share": rng.uniform(0.05, 0.4)} for name in held[::2]},
            },
            "groups": [
                {"name": f"group {g}", "of": of.tolist(), "max_share": rng.uniform(0.15, 0.5)}
                for g, of in enumerate(members)
            ],
        },
    }
