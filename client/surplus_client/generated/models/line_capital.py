from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="LineCapital")


@_attrs_define
class LineCapital:
    """What a line costs in capital.

    Attributes:
        premium_volume (float): A year's premium less the price of its reinsurance.
        reserve_volume (float): Its reserves' value.
        contribution (float): Its part of the SCR, its reserves' rate risk included.
    """

    premium_volume: float
    reserve_volume: float
    contribution: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        premium_volume = self.premium_volume

        reserve_volume = self.reserve_volume

        contribution = self.contribution

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "premium_volume": premium_volume,
                "reserve_volume": reserve_volume,
                "contribution": contribution,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        premium_volume = d.pop("premium_volume")

        reserve_volume = d.pop("reserve_volume")

        contribution = d.pop("contribution")

        line_capital = cls(
            premium_volume=premium_volume,
            reserve_volume=reserve_volume,
            contribution=contribution,
        )

        line_capital.additional_properties = d
        return line_capital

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
