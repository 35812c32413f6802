from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.bond import Bond
    from ..models.correlations import Correlations
    from ..models.excess_of_loss import ExcessOfLoss
    from ..models.liabilities import Liabilities
    from ..models.limits import Limits
    from ..models.open_model_calibration_warnings_type_0 import OpenModelCalibrationWarningsType0
    from ..models.open_model_current_type_0 import OpenModelCurrentType0
    from ..models.quota_share import QuotaShare
    from ..models.short_rate import ShortRate
    from ..models.stock import Stock


T = TypeVar("T", bound="OpenModel")


@_attrs_define
class OpenModel:
    """The article's form, where the risk aversion may be left open.

    Attributes:
        horizon (float): T, in years.
        initial_surplus (float): X₀.
        short_rate (ShortRate): The short rate r = y + ψ(t), where y is a CIR process.
        stock (Stock): A stock index that follows a geometric Brownian motion.
        bond (Bond | None): The traded zero bond, or null for none.
        liabilities (Liabilities): What the insurance business pays and receives.
        risk_aversion (float | None | Unset): γ, per unit of money. It may be left out here.
        correlations (Correlations | Unset): Correlations of the three Brownian motions.
        reinsurance (ExcessOfLoss | None | QuotaShare | Unset): A treaty.
        limits (Limits | None | Unset): Position limits, for the method `constrained`.
        current (None | OpenModelCurrentType0 | Unset): Today's holdings in money, by name. Cash is the remainder.
        calibration_warnings (None | OpenModelCalibrationWarningsType0 | Unset): The warnings of the calibrations that
            gave this model's numbers, by what was fitted. They change no number, and every answer and report repeats them.
    """

    horizon: float
    initial_surplus: float
    short_rate: ShortRate
    stock: Stock
    bond: Bond | None
    liabilities: Liabilities
    risk_aversion: float | Unset | None = UNSET
    correlations: Correlations | Unset = UNSET
    reinsurance: ExcessOfLoss | QuotaShare | Unset | None = UNSET
    limits: Limits | Unset | None = UNSET
    current: OpenModelCurrentType0 | Unset | None = UNSET
    calibration_warnings: OpenModelCalibrationWarningsType0 | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.bond import Bond
        from ..models.excess_of_loss import ExcessOfLoss
        from ..models.limits import Limits
        from ..models.open_model_calibration_warnings_type_0 import (
            OpenModelCalibrationWarningsType0,
        )
        from ..models.open_model_current_type_0 import OpenModelCurrentType0
        from ..models.quota_share import QuotaShare

        horizon = self.horizon

        initial_surplus = self.initial_surplus

        short_rate = self.short_rate.to_dict()

        stock = self.stock.to_dict()

        bond: dict[str, Any] | None
        if isinstance(self.bond, Bond):
            bond = self.bond.to_dict()
        else:
            bond = self.bond

        liabilities = self.liabilities.to_dict()

        risk_aversion: float | Unset | None
        if isinstance(self.risk_aversion, Unset):
            risk_aversion = UNSET
        else:
            risk_aversion = self.risk_aversion

        correlations: dict[str, Any] | Unset = UNSET
        if not isinstance(self.correlations, Unset):
            correlations = self.correlations.to_dict()

        reinsurance: dict[str, Any] | Unset | None
        if isinstance(self.reinsurance, Unset):
            reinsurance = UNSET
        elif isinstance(self.reinsurance, ExcessOfLoss) or isinstance(self.reinsurance, QuotaShare):
            reinsurance = self.reinsurance.to_dict()
        else:
            reinsurance = self.reinsurance

        limits: dict[str, Any] | Unset | None
        if isinstance(self.limits, Unset):
            limits = UNSET
        elif isinstance(self.limits, Limits):
            limits = self.limits.to_dict()
        else:
            limits = self.limits

        current: dict[str, Any] | Unset | None
        if isinstance(self.current, Unset):
            current = UNSET
        elif isinstance(self.current, OpenModelCurrentType0):
            current = self.current.to_dict()
        else:
            current = self.current

        calibration_warnings: dict[str, Any] | Unset | None
        if isinstance(self.calibration_warnings, Unset):
            calibration_warnings = UNSET
        elif isinstance(self.calibration_warnings, OpenModelCalibrationWarningsType0):
            calibration_warnings = self.calibration_warnings.to_dict()
        else:
            calibration_warnings = self.calibration_warnings

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "initial_surplus": initial_surplus,
                "short_rate": short_rate,
                "stock": stock,
                "bond": bond,
                "liabilities": liabilities,
            }
        )
        if risk_aversion is not UNSET:
            field_dict["risk_aversion"] = risk_aversion
        if correlations is not UNSET:
            field_dict["correlations"] = correlations
        if reinsurance is not UNSET:
            field_dict["reinsurance"] = reinsurance
        if limits is not UNSET:
            field_dict["limits"] = limits
        if current is not UNSET:
            field_dict["current"] = current
        if calibration_warnings is not UNSET:
            field_dict["calibration_warnings"] = calibration_warnings

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.bond import Bond
        from ..models.correlations import Correlations
        from ..models.excess_of_loss import ExcessOfLoss
        from ..models.liabilities import Liabilities
        from ..models.limits import Limits
        from ..models.open_model_calibration_warnings_type_0 import (
            OpenModelCalibrationWarningsType0,
        )
        from ..models.open_model_current_type_0 import OpenModelCurrentType0
        from ..models.quota_share import QuotaShare
        from ..models.short_rate import ShortRate
        from ..models.stock import Stock

        d = dict(src_dict)
        horizon = d.pop("horizon")

        initial_surplus = d.pop("initial_surplus")

        short_rate = ShortRate.from_dict(d.pop("short_rate"))

        stock = Stock.from_dict(d.pop("stock"))

        def _parse_bond(data: object) -> Bond | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                bond_type_0 = Bond.from_dict(data)

                return bond_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Bond | None, data)

        bond = _parse_bond(d.pop("bond"))

        liabilities = Liabilities.from_dict(d.pop("liabilities"))

        def _parse_risk_aversion(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        risk_aversion = _parse_risk_aversion(d.pop("risk_aversion", UNSET))

        _correlations = d.pop("correlations", UNSET)
        correlations: Correlations | Unset
        if isinstance(_correlations, Unset):
            correlations = UNSET
        else:
            correlations = Correlations.from_dict(_correlations)

        def _parse_reinsurance(data: object) -> ExcessOfLoss | QuotaShare | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reinsurance_type_0_type_0 = ExcessOfLoss.from_dict(data)

                return reinsurance_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reinsurance_type_0_type_1 = QuotaShare.from_dict(data)

                return reinsurance_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ExcessOfLoss | None | QuotaShare | Unset, data)

        reinsurance = _parse_reinsurance(d.pop("reinsurance", UNSET))

        def _parse_limits(data: object) -> Limits | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                limits_type_0 = Limits.from_dict(data)

                return limits_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Limits | None | Unset, data)

        limits = _parse_limits(d.pop("limits", UNSET))

        def _parse_current(data: object) -> OpenModelCurrentType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                current_type_0 = OpenModelCurrentType0.from_dict(data)

                return current_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OpenModelCurrentType0 | Unset, data)

        current = _parse_current(d.pop("current", UNSET))

        def _parse_calibration_warnings(
            data: object,
        ) -> OpenModelCalibrationWarningsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                calibration_warnings_type_0 = OpenModelCalibrationWarningsType0.from_dict(data)

                return calibration_warnings_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OpenModelCalibrationWarningsType0 | Unset, data)

        calibration_warnings = _parse_calibration_warnings(d.pop("calibration_warnings", UNSET))

        open_model = cls(
            horizon=horizon,
            initial_surplus=initial_surplus,
            short_rate=short_rate,
            stock=stock,
            bond=bond,
            liabilities=liabilities,
            risk_aversion=risk_aversion,
            correlations=correlations,
            reinsurance=reinsurance,
            limits=limits,
            current=current,
            calibration_warnings=calibration_warnings,
        )

        return open_model
