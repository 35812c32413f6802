"""The model's parameters, fitted to an insurer's own files."""

from solver_core.calibration.claims import calibrate_claims
from solver_core.calibration.curve import calibrate_curve
from solver_core.calibration.options import (
    ClaimsOptions,
    CurveOptions,
    ShortRateOptions,
    StockOptions,
)
from solver_core.calibration.results import (
    ClaimsCalibration,
    CurveCalibration,
    ShortRateCalibration,
    StockCalibration,
)
from solver_core.calibration.short_rate import calibrate_short_rate
from solver_core.calibration.stock import calibrate_stock

__all__ = [
    "ClaimsCalibration",
    "ClaimsOptions",
    "CurveCalibration",
    "CurveOptions",
    "ShortRateCalibration",
    "ShortRateOptions",
    "StockCalibration",
    "StockOptions",
    "calibrate_claims",
    "calibrate_curve",
    "calibrate_short_rate",
    "calibrate_stock",
]
