from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Fan")


@_attrs_define
class Fan:
    """Quantiles over time.

    Attributes:
        times (list[float]): In years, from 0 to the horizon.
        levels (list[float]): Rising probability levels.
        quantiles (list[list[float]]): `[i][j]` is at `levels[i]` and `times[j]`.
    """

    times: list[float]
    levels: list[float]
    quantiles: list[list[float]]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        times = self.times

        levels = self.levels

        quantiles = []
        for quantiles_item_data in self.quantiles:
            quantiles_item = quantiles_item_data

            quantiles.append(quantiles_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "times": times,
                "levels": levels,
                "quantiles": quantiles,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        times = cast(list[float], d.pop("times"))

        levels = cast(list[float], d.pop("levels"))

        quantiles = []
        _quantiles = d.pop("quantiles")
        for quantiles_item_data in _quantiles:
            quantiles_item = cast(list[float], quantiles_item_data)

            quantiles.append(quantiles_item)

        fan = cls(
            times=times,
            levels=levels,
            quantiles=quantiles,
        )

        fan.additional_properties = d
        return fan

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
