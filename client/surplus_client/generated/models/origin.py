from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Origin")


@_attrs_define
class Origin:
    """One row of the triangle.

    Attributes:
        name (str): As the file writes it.
        cumulative (list[float | None]): Up to the valuation date; null in a gap.
        ultimate (float): With the tail.
        reserve (float): The ultimate less the latest amount.
    """

    name: str
    cumulative: list[float | None]
    ultimate: float
    reserve: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        cumulative = []
        for cumulative_item_data in self.cumulative:
            cumulative_item: float | None
            cumulative_item = cumulative_item_data
            cumulative.append(cumulative_item)

        ultimate = self.ultimate

        reserve = self.reserve

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
                "cumulative": cumulative,
                "ultimate": ultimate,
                "reserve": reserve,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        cumulative = []
        _cumulative = d.pop("cumulative")
        for cumulative_item_data in _cumulative:

            def _parse_cumulative_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            cumulative_item = _parse_cumulative_item(cumulative_item_data)

            cumulative.append(cumulative_item)

        ultimate = d.pop("ultimate")

        reserve = d.pop("reserve")

        origin = cls(
            name=name,
            cumulative=cumulative,
            ultimate=ultimate,
            reserve=reserve,
        )

        origin.additional_properties = d
        return origin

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
