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

# In millions.
_GENERAL_INSURER = {
    "horizon": 5,
    "risk_aversion": 0.004,
    "initial_surplus": 600,
    "short_rate": {
        "initial": 0.025,
        "mean_reversion": 0.15,
        "long_run_mean": 0.03,
        "volatility": 0.05,
        "market_price_of_risk": -0.04,
    },
    "assets": [
        {"name": "government bonds", "tenor": 8, "volatility": 0, "capital_class": "government"},
        {
            "name": "corporate bonds",
            "tenor": 5,
            "risk_premium": 0.008,
            "volatility": 0.035,
            "capital_class": "corporate",
            "credit_quality_step": 2,
        },
        {
            "name": "equity",
            "risk_premium": 0.045,
            "volatility": 0.17,
            "capital_class": "equity_type_1",
            "foreign_share": 0.3,
        },
        {
            "name": "property",
            "risk_premium": 0.025,
            "volatility": 0.12,
            "capital_class": "property",
        },
    ],
    "lines": [
        {
            "name": "motor",
            "segment": 1,
            "premium_rate": 380,
            "outflow_rate": 103,
            "volatility": 25,
            "claim_intensity": 88_000,
            "claim_size": {"kind": "exponential", "rate": 333},
            "reserves": {
                "payments": [190, 135, 100, 78, 60, 45, 32, 22, 15, 11, 7, 5],
                "volatility": 0.05,
                "renewed": True,
            },
        },
        {
            "name": "fire",
            "segment": 4,
            "premium_rate": 220,
            "outflow_rate": 180,
            "volatility": 14,
            "claim_intensity": 10,
            "claim_size": {"kind": "generalized_pareto", "shape": 0.4, "scale": 1, "location": 1},
            "reinsurance": {"kind": "excess_of_loss", "retention": 5, "loading": 0.3},
            "reserves": {"payments": [130, 48, 16, 6], "volatility": 0.08, "renewed": True},
        },
    ],
    "correlations": {
        "names": ["rate", "corporate bonds", "equity", "property", "motor", "fire"],
        "matrix": [
            [1, 0.2, 0.1, 0, 0.1, 0],
            [0.2, 1, 0.5, 0.3, -0.1, 0],
            [0.1, 0.5, 1, 0.5, -0.1, 0],
            [0, 0.3, 0.5, 1, 0, 0],
            [0.1, -0.1, -0.1, 0, 1, 0.25],
            [0, 0, 0, 0, 0.25, 1],
        ],
    },
    "limits": {
        "each": {"min_share": 0},
        "assets": {"equity": {"max_share": 0.15}, "cash": {"min_share": 0.03}},
        "groups": [{"name": "growth", "of": ["equity", "property"], "max_share": 0.25}],
    },
    "current": {"government bonds": 650, "corporate bonds": 430, "equity": 145, "property": 115},
    "capital": {
        "rules": "solvency2-2016",
        "given": {"catastrophe": 30, "counterparty_default": 12, "operational": 25},
    },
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
    "general-insurer": _preset(
        "A mid-size non-life insurer, in millions: four assets, two lines with their reserves, "
        "and a mandate.",
        _GENERAL_INSURER,
    ),
}


def preset(name: str) -> SolveRequest:
    """The request of that name."""
    if name not in PRESETS:
        raise InputError(f"There is no preset of that name. Choose from: {', '.join(PRESETS)}.")
    return PRESETS[name].request


def preset_body(name: str, **additions: Any) -> dict[str, Any]:
    """As JSON. Defaults are left unset, so that added limits still choose their own method."""
    return preset(name).model_dump(mode="json", exclude_unset=True) | additions
