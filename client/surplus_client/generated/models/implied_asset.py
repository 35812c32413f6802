from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ImpliedAsset")


@_attrs_define
class ImpliedAsset:
    """An asset today, with its rate risk and term premium included.

    Attributes:
        expected_return (float): A year.
        volatility (float): A year.
        rate_sensitivity (float): B: the share of value lost per unit of short rate.
    """

    expected_return: float
    volatility: float
    rate_sensitivity: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        expected_return = self.expected_return

        volatility = self.volatility

        rate_sensitivity = self.rate_sensitivity

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "expected_return": expected_return,
                "volatility": volatility,
                "rate_sensitivity": rate_sensitivity,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        expected_return = d.pop("expected_return")

        volatility = d.pop("volatility")

        rate_sensitivity = d.pop("rate_sensitivity")

        implied_asset = cls(
            expected_return=expected_return,
            volatility=volatility,
            rate_sensitivity=rate_sensitivity,
        )

        implied_asset.additional_properties = d
        return implied_asset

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
