from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Histogram")


@_attrs_define
class Histogram:
    """The terminal surplus in equal bins, which are the same for every strategy.

    Attributes:
        edges (list[float]): One more than there are bins.
        counts (list[int]): Paths in each bin.
        below (int): Paths under the first edge.
        above (int): Paths over the last edge.
    """

    edges: list[float]
    counts: list[int]
    below: int
    above: int
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        edges = self.edges

        counts = self.counts

        below = self.below

        above = self.above

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "edges": edges,
                "counts": counts,
                "below": below,
                "above": above,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        edges = cast(list[float], d.pop("edges"))

        counts = cast(list[int], d.pop("counts"))

        below = d.pop("below")

        above = d.pop("above")

        histogram = cls(
            edges=edges,
            counts=counts,
            below=below,
            above=above,
        )

        histogram.additional_properties = d
        return histogram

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
