"""The model's parameters, fitted to an insurer's own files."""

from solver_core.calibration.assets.premiums import calibrate_assets
from solver_core.calibration.assets.results import AssetsCalibration
from solver_core.calibration.claims import calibrate_claims
from solver_core.calibration.curve import calibrate_curve
from solver_core.calibration.options import (
    AssetsOptions,
    ClaimsOptions,
    CurveOptions,
    ShortRateOptions,
    StockOptions,
    TriangleOptions,
)
from solver_core.calibration.results import (
    ClaimsCalibration,
    CurveCalibration,
    ShortRateCalibration,
    StockCalibration,
)
from solver_core.calibration.short_rate import calibrate_short_rate
from solver_core.calibration.stock import calibrate_stock
from solver_core.calibration.triangle.reserves import calibrate_triangle
from solver_core.calibration.triangle.results import TriangleCalibration

CALIBRATION_VERSION = "3"
"""Raise it with any change to what a calibration gives."""

AnyCalibration = (
    ShortRateCalibration
    | StockCalibration
    | CurveCalibration
    | ClaimsCalibration
    | TriangleCalibration
    | AssetsCalibration
)

__all__ = [
    "CALIBRATION_VERSION",
    "AnyCalibration",
    "AssetsCalibration",
    "AssetsOptions",
    "ClaimsCalibration",
    "ClaimsOptions",
    "CurveCalibration",
    "CurveOptions",
    "ShortRateCalibration",
    "ShortRateOptions",
    "StockCalibration",
    "StockOptions",
    "TriangleCalibration",
    "TriangleOptions",
    "calibrate_assets",
    "calibrate_claims",
    "calibrate_curve",
    "calibrate_short_rate",
    "calibrate_stock",
    "calibrate_triangle",
]
