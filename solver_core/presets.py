"""Requests that are ready to solve."""

from typing import Any, NamedTuple

from solver_core.errors import InputError
from solver_core.request import SolveRequest


class Preset(NamedTuple):
    description: str
    request: SolveRequest


def _insurer(liabilities: dict[str, Any], **changes: Any) -> dict[str, Any]:
    """The article's market, with its gaps filled."""
    return {
        "horizon": 10,
        "risk_aversion": 0.5,
        "initial_surplus": 1,
        "short_rate": {
            "initial": 0.04,
            "mean_reversion": 0.6,
            "long_run_mean": 0.05,
            "volatility": 0.1,
            "market_price_of_risk": -0.05,
        },
        "stock": {"expected_return": 0.08, "volatility": 0.2},
        "bond": {"maturity": 15},
        "liabilities": {"outflow_rate": 0.05, "volatility": 0.1, **liabilities},
        "correlations": {"stock_rate": -0.3},
        **changes,
    }


def _preset(description: str, model: dict[str, Any], **numerics: float) -> Preset:
    return Preset(description, SolveRequest.model_validate({"model": model, "numerics": numerics}))


_RUN_OFF = {"claim_intensity": 0.5, "claim_size": {"kind": "exponential", "rate": 1.2}}
_PROFITABLE = {
    "premium_rate": 0.65,
    "claim_intensity": 2,
    "claim_size": {"kind": "exponential", "rate": 4},
}

PRESETS = {
    "paper-baseline": _preset(
        "The article's baseline on its own grid: claims and no premium.",
        _insurer(_RUN_OFF),
        time_steps=500,
        rate_steps=100,
        r_max=0.2,
    ),
    "profitable": _preset(
        "The article's market, for an insurer whose premium covers its claims.",
        _insurer(_PROFITABLE),
        r_max=0.2,
    ),
    "fire-insurer": _preset(
        "A five-year plan with 197 claims a year and a rolled ten-year bond.",
        _insurer(
            {
                "outflow_rate": 40,
                "premium_rate": 767,
                "volatility": 30,
                "claim_intensity": 197,
                "claim_size": {"kind": "exponential", "rate": 0.2954},
            },
            horizon=5,
            risk_aversion=0.002,
            initial_surplus=1000,
            short_rate={
                "initial": 0.04,
                "mean_reversion": 0.1655,
                "long_run_mean": 0.0556,
                "volatility": 0.0826,
                "market_price_of_risk": -0.03,
            },
            bond={"tenor": 10},
        ),
        r_max=0.45,
    ),
    "reinsured": _preset(
        "Lognormal claims under excess-of-loss cover, with the best retention.",
        _insurer(
            {**_PROFITABLE, "claim_size": {"kind": "lognormal", "log_mean": -1.8, "log_sd": 0.9}},
            reinsurance={"kind": "excess_of_loss", "retention": "optimal", "loading": 0.4},
        ),
    ),
}


def preset(name: str) -> SolveRequest:
    """The request of that name."""
    if name not in PRESETS:
        raise InputError(f"There is no preset of that name. Choose from: {', '.join(PRESETS)}.")
    return PRESETS[name].request
