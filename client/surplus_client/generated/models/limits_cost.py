from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="LimitsCost")


@_attrs_define
class LimitsCost:
    """What the position limits cost.

    Attributes:
        unconstrained_certainty_equivalent (float): Today, without the limits.
        certainty_equivalent (float): The certainty equivalent given up.
    """

    unconstrained_certainty_equivalent: float
    certainty_equivalent: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        unconstrained_certainty_equivalent = self.unconstrained_certainty_equivalent

        certainty_equivalent = self.certainty_equivalent

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "unconstrained_certainty_equivalent": unconstrained_certainty_equivalent,
                "certainty_equivalent": certainty_equivalent,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        unconstrained_certainty_equivalent = d.pop("unconstrained_certainty_equivalent")

        certainty_equivalent = d.pop("certainty_equivalent")

        limits_cost = cls(
            unconstrained_certainty_equivalent=unconstrained_certainty_equivalent,
            certainty_equivalent=certainty_equivalent,
        )

        limits_cost.additional_properties = d
        return limits_cost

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
