from typing import Literal

BatchItemKindType0 = Literal[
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

BATCH_ITEM_KIND_TYPE_0_VALUES: set[BatchItemKindType0] = {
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


def check_batch_item_kind_type_0(value: str) -> BatchItemKindType0:
    if value in BATCH_ITEM_KIND_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BATCH_ITEM_KIND_TYPE_0_VALUES!r}"
    )
