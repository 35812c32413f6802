from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

T = TypeVar("T", bound="FittedAsset")


@_attrs_define
class FittedAsset:
    """One asset of a balance sheet.

    Attributes:
        name (str): Its header, or the name that `columns` gives it.
        volatility (float): Of its own noise: for a bond, without the rate's part.
        premium_standard_error (float): Of either.
        risk_premium (float | None | Unset): Over cash, a year.
        expected_return (float | None | Unset): In place of the premium, where cash is not known.
        tenor (float | None | Unset): For a bond fund.
    """

    name: str
    volatility: float
    premium_standard_error: float
    risk_premium: float | Unset | None = UNSET
    expected_return: float | Unset | None = UNSET
    tenor: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        volatility = self.volatility

        premium_standard_error = self.premium_standard_error

        risk_premium: float | Unset | None
        if isinstance(self.risk_premium, Unset):
            risk_premium = UNSET
        else:
            risk_premium = self.risk_premium

        expected_return: float | Unset | None
        if isinstance(self.expected_return, Unset):
            expected_return = UNSET
        else:
            expected_return = self.expected_return

        tenor: float | Unset | None
        if isinstance(self.tenor, Unset):
            tenor = UNSET
        else:
            tenor = self.tenor

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
                "volatility": volatility,
                "premium_standard_error": premium_standard_error,
            }
        )
        if risk_premium is not UNSET:
            field_dict["risk_premium"] = risk_premium
        if expected_return is not UNSET:
            field_dict["expected_return"] = expected_return
        if tenor is not UNSET:
            field_dict["tenor"] = tenor

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        volatility = d.pop("volatility")

        premium_standard_error = d.pop("premium_standard_error")

        def _parse_risk_premium(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        risk_premium = _parse_risk_premium(d.pop("risk_premium", UNSET))

        def _parse_expected_return(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        expected_return = _parse_expected_return(d.pop("expected_return", UNSET))

        def _parse_tenor(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        tenor = _parse_tenor(d.pop("tenor", UNSET))

        fitted_asset = cls(
            name=name,
            volatility=volatility,
            premium_standard_error=premium_standard_error,
            risk_premium=risk_premium,
            expected_return=expected_return,
            tenor=tenor,
        )

        fitted_asset.additional_properties = d
        return fitted_asset

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
