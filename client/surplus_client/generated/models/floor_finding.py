from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="FloorFinding")


@_attrs_define
class FloorFinding:
    """What the floor under the solvency ratio costs, and whether it can be met today.

    Attributes:
        min_ (float): The floor.
        certainty_equivalent_without (float | None): Today, under the other limits alone; null if that could not be
            solved.
        cost (float | None): The certainty equivalent that the floor gives up.
        shortfall (float): How far today's own funds are under the floor, with the holdings that need least capital;
            zero when it can be met.
    """

    min_: float
    certainty_equivalent_without: float | None
    cost: float | None
    shortfall: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        min_ = self.min_

        certainty_equivalent_without: float | None
        certainty_equivalent_without = self.certainty_equivalent_without

        cost: float | None
        cost = self.cost

        shortfall = self.shortfall

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "min": min_,
                "certainty_equivalent_without": certainty_equivalent_without,
                "cost": cost,
                "shortfall": shortfall,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        min_ = d.pop("min")

        def _parse_certainty_equivalent_without(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        certainty_equivalent_without = _parse_certainty_equivalent_without(
            d.pop("certainty_equivalent_without")
        )

        def _parse_cost(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        cost = _parse_cost(d.pop("cost"))

        shortfall = d.pop("shortfall")

        floor_finding = cls(
            min_=min_,
            certainty_equivalent_without=certainty_equivalent_without,
            cost=cost,
            shortfall=shortfall,
        )

        floor_finding.additional_properties = d
        return floor_finding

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
