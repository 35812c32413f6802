from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="AssetCapital")


@_attrs_define
class AssetCapital:
    """What an asset costs in capital, and what it earns.

    Attributes:
        holding (float): Today.
        contribution (float): Its part of the SCR, by Euler's allocation.
        marginal_capital (float): The SCR that one more unit, bought with cash, adds.
        expected_return (float): A year, today.
        excess_return (float): Over cash.
    """

    holding: float
    contribution: float
    marginal_capital: float
    expected_return: float
    excess_return: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holding = self.holding

        contribution = self.contribution

        marginal_capital = self.marginal_capital

        expected_return = self.expected_return

        excess_return = self.excess_return

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "holding": holding,
                "contribution": contribution,
                "marginal_capital": marginal_capital,
                "expected_return": expected_return,
                "excess_return": excess_return,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        holding = d.pop("holding")

        contribution = d.pop("contribution")

        marginal_capital = d.pop("marginal_capital")

        expected_return = d.pop("expected_return")

        excess_return = d.pop("excess_return")

        asset_capital = cls(
            holding=holding,
            contribution=contribution,
            marginal_capital=marginal_capital,
            expected_return=expected_return,
            excess_return=excess_return,
        )

        asset_capital.additional_properties = d
        return asset_capital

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
