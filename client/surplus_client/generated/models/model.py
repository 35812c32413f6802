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
    from ..models.model_calibration_warnings_type_0 import ModelCalibrationWarningsType0
    from ..models.model_current_type_0 import ModelCurrentType0
    from ..models.quota_share import QuotaShare
    from ..models.short_rate import ShortRate
    from ..models.stock import Stock


T = TypeVar("T", bound="Model")


@_attrs_define
class Model:
    """An insurer and its market, in the article's form: a stock, a bond and one line.

    Attributes:
        horizon (float): T, in years.
        risk_aversion (float): γ, per unit of money.
        initial_surplus (float): X₀.
        short_rate (ShortRate): The short rate r = y + ψ(t), where y is a CIR process.
        stock (Stock): A stock index that follows a geometric Brownian motion.
        bond (Bond | None): The traded zero bond, or null for none.
        liabilities (Liabilities): What the insurance business pays and receives.
        correlations (Correlations | Unset): Correlations of the three Brownian motions.
        reinsurance (ExcessOfLoss | None | QuotaShare | Unset): A treaty.
        limits (Limits | None | Unset): Position limits, for the method `constrained`.
        current (ModelCurrentType0 | None | Unset): Today's holdings in money, by name. Cash is the remainder.
        calibration_warnings (ModelCalibrationWarningsType0 | None | Unset): The warnings of the calibrations that gave
            this model's numbers, by what was fitted. They change no number, and every answer and report repeats them.
    """

    horizon: float
    risk_aversion: float
    initial_surplus: float
    short_rate: ShortRate
    stock: Stock
    bond: Bond | None
    liabilities: Liabilities
    correlations: Correlations | Unset = UNSET
    reinsurance: ExcessOfLoss | QuotaShare | Unset | None = UNSET
    limits: Limits | Unset | None = UNSET
    current: ModelCurrentType0 | Unset | None = UNSET
    calibration_warnings: ModelCalibrationWarningsType0 | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.bond import Bond
        from ..models.excess_of_loss import ExcessOfLoss
        from ..models.limits import Limits
        from ..models.model_calibration_warnings_type_0 import ModelCalibrationWarningsType0
        from ..models.model_current_type_0 import ModelCurrentType0
        from ..models.quota_share import QuotaShare

        horizon = self.horizon

        risk_aversion = self.risk_aversion

        initial_surplus = self.initial_surplus

        short_rate = self.short_rate.to_dict()

        stock = self.stock.to_dict()

        bond: dict[str, Any] | None
        if isinstance(self.bond, Bond):
            bond = self.bond.to_dict()
        else:
            bond = self.bond

        liabilities = self.liabilities.to_dict()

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
        elif isinstance(self.current, ModelCurrentType0):
            current = self.current.to_dict()
        else:
            current = self.current

        calibration_warnings: dict[str, Any] | Unset | None
        if isinstance(self.calibration_warnings, Unset):
            calibration_warnings = UNSET
        elif isinstance(self.calibration_warnings, ModelCalibrationWarningsType0):
            calibration_warnings = self.calibration_warnings.to_dict()
        else:
            calibration_warnings = self.calibration_warnings

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "risk_aversion": risk_aversion,
                "initial_surplus": initial_surplus,
                "short_rate": short_rate,
                "stock": stock,
                "bond": bond,
                "liabilities": liabilities,
            }
        )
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
        from ..models.model_calibration_warnings_type_0 import ModelCalibrationWarningsType0
        from ..models.model_current_type_0 import ModelCurrentType0
        from ..models.quota_share import QuotaShare
        from ..models.short_rate import ShortRate
        from ..models.stock import Stock

        d = dict(src_dict)
        horizon = d.pop("horizon")

        risk_aversion = d.pop("risk_aversion")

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

        def _parse_current(data: object) -> ModelCurrentType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                current_type_0 = ModelCurrentType0.from_dict(data)

                return current_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ModelCurrentType0 | None | Unset, data)

        current = _parse_current(d.pop("current", UNSET))

        def _parse_calibration_warnings(
            data: object,
        ) -> ModelCalibrationWarningsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                calibration_warnings_type_0 = ModelCalibrationWarningsType0.from_dict(data)

                return calibration_warnings_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ModelCalibrationWarningsType0 | None | Unset, data)

        calibration_warnings = _parse_calibration_warnings(d.pop("calibration_warnings", UNSET))

        model = cls(
            horizon=horizon,
            risk_aversion=risk_aversion,
            initial_surplus=initial_surplus,
            short_rate=short_rate,
            stock=stock,
            bond=bond,
            liabilities=liabilities,
            correlations=correlations,
            reinsurance=reinsurance,
            limits=limits,
            current=current,
            calibration_warnings=calibration_warnings,
        )

        return model
