from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.by_quantity import ByQuantity


T = TypeVar("T", bound="EdgeCheck")


@_attrs_define
class EdgeCheck:
    """What moving r_max changes, at the same step size.

    Attributes:
        r_max (float): The other r_max.
        likely_rates (ByQuantity): One figure for each compared quantity.
    """

    r_max: float
    likely_rates: ByQuantity
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        r_max = self.r_max

        likely_rates = self.likely_rates.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "r_max": r_max,
                "likely_rates": likely_rates,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.by_quantity import ByQuantity

        d = dict(src_dict)
        r_max = d.pop("r_max")

        likely_rates = ByQuantity.from_dict(d.pop("likely_rates"))

        edge_check = cls(
            r_max=r_max,
            likely_rates=likely_rates,
        )

        edge_check.additional_properties = d
        return edge_check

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
