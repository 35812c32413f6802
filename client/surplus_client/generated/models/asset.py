from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.asset_capital_class_type_0 import (
    AssetCapitalClassType0,
    check_asset_capital_class_type_0,
)
from ..models.asset_credit_quality_step_type_1 import (
    AssetCreditQualityStepType1,
    check_asset_credit_quality_step_type_1,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="Asset")


@_attrs_define
class Asset:
    """A class of investments. With `tenor` or `maturity` it is a bond, and moves with the rate.

    Attributes:
        name (str): Names the asset in limits and answers.
        volatility (float): σᵢ of its own noise, a year. A bond's risk from the rate comes on top. Zero for one
            government bond, the hedging bond.
        risk_premium (float | Unset): πᵢ: its expected return over the short rate. A bond earns the term premium on top.
        expected_return (float | None | Unset): A constant r + πᵢ, in place of `risk_premium`.
        premium_standard_error (float | None | Unset): How well the premium is known. It does not change the optimum.
        tenor (float | None | Unset): The constant remaining life of a rolled bond.
        maturity (float | None | Unset): A bond's fixed date, beyond the horizon.
        capital_class (AssetCapitalClassType0 | None | Unset): For `capital`. `government` is a member state's, in its
            own currency. `strategic` and `long_term` are of type 1.
        credit_quality_step (AssetCreditQualityStepType1 | int | None | Unset): Of a bond that is not `government`: 0
            (AAA), 1 (AA), 2 (A), 3 (BBB), 4 (BB), 5 (B), 6 (CCC or lower), or "unrated".
        foreign_share (float | None | Unset): For `capital`: the share in unhedged currency.
    """

    name: str
    volatility: float
    risk_premium: float | Unset = UNSET
    expected_return: float | Unset | None = UNSET
    premium_standard_error: float | Unset | None = UNSET
    tenor: float | Unset | None = UNSET
    maturity: float | Unset | None = UNSET
    capital_class: AssetCapitalClassType0 | Unset | None = UNSET
    credit_quality_step: AssetCreditQualityStepType1 | int | Unset | None = UNSET
    foreign_share: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        volatility = self.volatility

        risk_premium = self.risk_premium

        expected_return: float | Unset | None
        if isinstance(self.expected_return, Unset):
            expected_return = UNSET
        else:
            expected_return = self.expected_return

        premium_standard_error: float | Unset | None
        if isinstance(self.premium_standard_error, Unset):
            premium_standard_error = UNSET
        else:
            premium_standard_error = self.premium_standard_error

        tenor: float | Unset | None
        if isinstance(self.tenor, Unset):
            tenor = UNSET
        else:
            tenor = self.tenor

        maturity: float | Unset | None
        if isinstance(self.maturity, Unset):
            maturity = UNSET
        else:
            maturity = self.maturity

        capital_class: str | Unset | None
        if isinstance(self.capital_class, Unset):
            capital_class = UNSET
        elif isinstance(self.capital_class, str):
            capital_class = self.capital_class
        else:
            capital_class = self.capital_class

        credit_quality_step: int | str | Unset | None
        if isinstance(self.credit_quality_step, Unset):
            credit_quality_step = UNSET
        elif isinstance(self.credit_quality_step, str):
            credit_quality_step = self.credit_quality_step
        else:
            credit_quality_step = self.credit_quality_step

        foreign_share: float | Unset | None
        if isinstance(self.foreign_share, Unset):
            foreign_share = UNSET
        else:
            foreign_share = self.foreign_share

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
                "volatility": volatility,
            }
        )
        if risk_premium is not UNSET:
            field_dict["risk_premium"] = risk_premium
        if expected_return is not UNSET:
            field_dict["expected_return"] = expected_return
        if premium_standard_error is not UNSET:
            field_dict["premium_standard_error"] = premium_standard_error
        if tenor is not UNSET:
            field_dict["tenor"] = tenor
        if maturity is not UNSET:
            field_dict["maturity"] = maturity
        if capital_class is not UNSET:
            field_dict["capital_class"] = capital_class
        if credit_quality_step is not UNSET:
            field_dict["credit_quality_step"] = credit_quality_step
        if foreign_share is not UNSET:
            field_dict["foreign_share"] = foreign_share

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        volatility = d.pop("volatility")

        risk_premium = d.pop("risk_premium", UNSET)

        def _parse_expected_return(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        expected_return = _parse_expected_return(d.pop("expected_return", UNSET))

        def _parse_premium_standard_error(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        premium_standard_error = _parse_premium_standard_error(
            d.pop("premium_standard_error", UNSET)
        )

        def _parse_tenor(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        tenor = _parse_tenor(d.pop("tenor", UNSET))

        def _parse_maturity(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        maturity = _parse_maturity(d.pop("maturity", UNSET))

        def _parse_capital_class(data: object) -> AssetCapitalClassType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                capital_class_type_0 = check_asset_capital_class_type_0(data)

                return capital_class_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetCapitalClassType0 | None | Unset, data)

        capital_class = _parse_capital_class(d.pop("capital_class", UNSET))

        def _parse_credit_quality_step(
            data: object,
        ) -> AssetCreditQualityStepType1 | int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                credit_quality_step_type_1 = check_asset_credit_quality_step_type_1(data)

                return credit_quality_step_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetCreditQualityStepType1 | int | None | Unset, data)

        credit_quality_step = _parse_credit_quality_step(d.pop("credit_quality_step", UNSET))

        def _parse_foreign_share(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        foreign_share = _parse_foreign_share(d.pop("foreign_share", UNSET))

        asset = cls(
            name=name,
            volatility=volatility,
            risk_premium=risk_premium,
            expected_return=expected_return,
            premium_standard_error=premium_standard_error,
            tenor=tenor,
            maturity=maturity,
            capital_class=capital_class,
            credit_quality_step=credit_quality_step,
            foreign_share=foreign_share,
        )

        return asset
