from typing import Literal

BatchRequestBatchItemKindType0 = Literal[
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

BATCH_REQUEST_BATCH_ITEM_KIND_TYPE_0_VALUES: set[BatchRequestBatchItemKindType0] = {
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


def check_batch_request_batch_item_kind_type_0(value: str) -> BatchRequestBatchItemKindType0:
    if value in BATCH_REQUEST_BATCH_ITEM_KIND_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {BATCH_REQUEST_BATCH_ITEM_KIND_TYPE_0_VALUES!r}"
    )
