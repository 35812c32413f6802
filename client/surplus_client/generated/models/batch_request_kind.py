from typing import Literal

BatchRequestKind = Literal[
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

BATCH_REQUEST_KIND_VALUES: set[BatchRequestKind] = {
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


def check_batch_request_kind(value: str) -> BatchRequestKind:
    if value in BATCH_REQUEST_KIND_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {BATCH_REQUEST_KIND_VALUES!r}")
