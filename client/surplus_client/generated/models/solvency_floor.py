from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="SolvencyFloor")


@_attrs_define
class SolvencyFloor:
    """A floor under own funds over the solvency capital requirement.

    Attributes:
        min_ (float): As a decimal: 1.6 for 160%.
    """

    min_: float

    def to_dict(self) -> dict[str, Any]:
        min_ = self.min_

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "min": min_,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        min_ = d.pop("min")

        solvency_floor = cls(
            min_=min_,
        )

        return solvency_floor
