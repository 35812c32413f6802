from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.asset import Asset
    from ..models.capital_settings import CapitalSettings
    from ..models.correlation_matrix import CorrelationMatrix
    from ..models.line import Line
    from ..models.mandate import Mandate
    from ..models.open_sheet_calibration_warnings_type_0 import OpenSheetCalibrationWarningsType0
    from ..models.open_sheet_current_type_0 import OpenSheetCurrentType0
    from ..models.short_rate import ShortRate


T = TypeVar("T", bound="OpenSheet")


@_attrs_define
class OpenSheet:
    """A whole balance sheet, where the risk aversion may be left open.

    Attributes:
        horizon (float): T, in years.
        initial_surplus (float): X₀.
        short_rate (ShortRate): The short rate r = y + ψ(t), where y is a CIR process.
        assets (list[Asset]): Cash is the remainder, and is not listed.
        risk_aversion (float | None | Unset): γ, per unit of money. It may be left out here.
        lines (list[Line] | Unset): The insurance business.
        correlations (CorrelationMatrix | None | Unset): Zero by default.
        limits (Mandate | None | Unset): The mandate, for the method `constrained`.
        current (None | OpenSheetCurrentType0 | Unset): Today's holdings in money, by name. Cash is the remainder.
        capital (CapitalSettings | None | Unset): With this, answers give the solvency ratio.
        calibration_warnings (None | OpenSheetCalibrationWarningsType0 | Unset): The warnings of the calibrations that
            gave this model's numbers, by what was fitted. They change no number, and every answer and report repeats them.
    """

    horizon: float
    initial_surplus: float
    short_rate: ShortRate
    assets: list[Asset]
    risk_aversion: float | Unset | None = UNSET
    lines: list[Line] | Unset = UNSET
    correlations: CorrelationMatrix | Unset | None = UNSET
    limits: Mandate | Unset | None = UNSET
    current: OpenSheetCurrentType0 | Unset | None = UNSET
    capital: CapitalSettings | Unset | None = UNSET
    calibration_warnings: OpenSheetCalibrationWarningsType0 | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.capital_settings import CapitalSettings
        from ..models.correlation_matrix import CorrelationMatrix
        from ..models.mandate import Mandate
        from ..models.open_sheet_calibration_warnings_type_0 import (
            OpenSheetCalibrationWarningsType0,
        )
        from ..models.open_sheet_current_type_0 import OpenSheetCurrentType0

        horizon = self.horizon

        initial_surplus = self.initial_surplus

        short_rate = self.short_rate.to_dict()

        assets = []
        for assets_item_data in self.assets:
            assets_item = assets_item_data.to_dict()
            assets.append(assets_item)

        risk_aversion: float | Unset | None
        if isinstance(self.risk_aversion, Unset):
            risk_aversion = UNSET
        else:
            risk_aversion = self.risk_aversion

        lines: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.lines, Unset):
            lines = []
            for lines_item_data in self.lines:
                lines_item = lines_item_data.to_dict()
                lines.append(lines_item)

        correlations: dict[str, Any] | Unset | None
        if isinstance(self.correlations, Unset):
            correlations = UNSET
        elif isinstance(self.correlations, CorrelationMatrix):
            correlations = self.correlations.to_dict()
        else:
            correlations = self.correlations

        limits: dict[str, Any] | Unset | None
        if isinstance(self.limits, Unset):
            limits = UNSET
        elif isinstance(self.limits, Mandate):
            limits = self.limits.to_dict()
        else:
            limits = self.limits

        current: dict[str, Any] | Unset | None
        if isinstance(self.current, Unset):
            current = UNSET
        elif isinstance(self.current, OpenSheetCurrentType0):
            current = self.current.to_dict()
        else:
            current = self.current

        capital: dict[str, Any] | Unset | None
        if isinstance(self.capital, Unset):
            capital = UNSET
        elif isinstance(self.capital, CapitalSettings):
            capital = self.capital.to_dict()
        else:
            capital = self.capital

        calibration_warnings: dict[str, Any] | Unset | None
        if isinstance(self.calibration_warnings, Unset):
            calibration_warnings = UNSET
        elif isinstance(self.calibration_warnings, OpenSheetCalibrationWarningsType0):
            calibration_warnings = self.calibration_warnings.to_dict()
        else:
            calibration_warnings = self.calibration_warnings

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "initial_surplus": initial_surplus,
                "short_rate": short_rate,
                "assets": assets,
            }
        )
        if risk_aversion is not UNSET:
            field_dict["risk_aversion"] = risk_aversion
        if lines is not UNSET:
            field_dict["lines"] = lines
        if correlations is not UNSET:
            field_dict["correlations"] = correlations
        if limits is not UNSET:
            field_dict["limits"] = limits
        if current is not UNSET:
            field_dict["current"] = current
        if capital is not UNSET:
            field_dict["capital"] = capital
        if calibration_warnings is not UNSET:
            field_dict["calibration_warnings"] = calibration_warnings

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.asset import Asset
        from ..models.capital_settings import CapitalSettings
        from ..models.correlation_matrix import CorrelationMatrix
        from ..models.line import Line
        from ..models.mandate import Mandate
        from ..models.open_sheet_calibration_warnings_type_0 import (
            OpenSheetCalibrationWarningsType0,
        )
        from ..models.open_sheet_current_type_0 import OpenSheetCurrentType0
        from ..models.short_rate import ShortRate

        d = dict(src_dict)
        horizon = d.pop("horizon")

        initial_surplus = d.pop("initial_surplus")

        short_rate = ShortRate.from_dict(d.pop("short_rate"))

        assets = []
        _assets = d.pop("assets")
        for assets_item_data in _assets:
            assets_item = Asset.from_dict(assets_item_data)

            assets.append(assets_item)

        def _parse_risk_aversion(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        risk_aversion = _parse_risk_aversion(d.pop("risk_aversion", UNSET))

        _lines = d.pop("lines", UNSET)
        lines: list[Line] | Unset = UNSET
        if _lines is not UNSET:
            lines = []
            for lines_item_data in _lines:
                lines_item = Line.from_dict(lines_item_data)

                lines.append(lines_item)

        def _parse_correlations(data: object) -> CorrelationMatrix | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                correlations_type_0 = CorrelationMatrix.from_dict(data)

                return correlations_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CorrelationMatrix | None | Unset, data)

        correlations = _parse_correlations(d.pop("correlations", UNSET))

        def _parse_limits(data: object) -> Mandate | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                limits_type_0 = Mandate.from_dict(data)

                return limits_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Mandate | None | Unset, data)

        limits = _parse_limits(d.pop("limits", UNSET))

        def _parse_current(data: object) -> OpenSheetCurrentType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                current_type_0 = OpenSheetCurrentType0.from_dict(data)

                return current_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OpenSheetCurrentType0 | Unset, data)

        current = _parse_current(d.pop("current", UNSET))

        def _parse_capital(data: object) -> CapitalSettings | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                capital_type_0 = CapitalSettings.from_dict(data)

                return capital_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CapitalSettings | None | Unset, data)

        capital = _parse_capital(d.pop("capital", UNSET))

        def _parse_calibration_warnings(
            data: object,
        ) -> OpenSheetCalibrationWarningsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                calibration_warnings_type_0 = OpenSheetCalibrationWarningsType0.from_dict(data)

                return calibration_warnings_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OpenSheetCalibrationWarningsType0 | Unset, data)

        calibration_warnings = _parse_calibration_warnings(d.pop("calibration_warnings", UNSET))

        open_sheet = cls(
            horizon=horizon,
            initial_surplus=initial_surplus,
            short_rate=short_rate,
            assets=assets,
            risk_aversion=risk_aversion,
            lines=lines,
            correlations=correlations,
            limits=limits,
            current=current,
            capital=capital,
            calibration_warnings=calibration_warnings,
        )

        return open_sheet
