from typing import Literal

ScenarioTableKind = Literal[
    "admissibility",
    "allocation",
    "assets_calibration",
    "backtest",
    "capital",
    "claims_calibration",
    "convergence",
    "curve_calibration",
    "frontier",
    "residuals",
    "sensitivities",
    "short_rate_calibration",
    "simulation",
    "solution",
    "stock_calibration",
    "triangle_calibration",
]

SCENARIO_TABLE_KIND_VALUES: set[ScenarioTableKind] = {
    "admissibility",
    "allocation",
    "assets_calibration",
    "backtest",
    "capital",
    "claims_calibration",
    "convergence",
    "curve_calibration",
    "frontier",
    "residuals",
    "sensitivities",
    "short_rate_calibration",
    "simulation",
    "solution",
    "stock_calibration",
    "triangle_calibration",
}


def check_scenario_table_kind(value: str) -> ScenarioTableKind:
    if value in SCENARIO_TABLE_KIND_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SCENARIO_TABLE_KIND_VALUES!r}")
