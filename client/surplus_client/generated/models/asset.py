from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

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
    """

    name: str
    volatility: float
    risk_premium: float | Unset = UNSET
    expected_return: float | Unset | None = UNSET
    premium_standard_error: float | Unset | None = UNSET
    tenor: float | Unset | None = UNSET
    maturity: float | Unset | None = UNSET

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

        asset = cls(
            name=name,
            volatility=volatility,
            risk_premium=risk_premium,
            expected_return=expected_return,
            premium_standard_error=premium_standard_error,
            tenor=tenor,
            maturity=maturity,
        )

        return asset
