from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="Gain")


@_attrs_define
class Gain:
    """What a strategy gains over a benchmark. The errors are those of paired paths.

    Attributes:
        certainty_equivalent (Estimate): A simulated number and its sampling error.
        relative_utility (Estimate): A simulated number and its sampling error.
        unbounded (bool): True when only the benchmark's utility is minus infinity. Values are null.
    """

    certainty_equivalent: Estimate
    relative_utility: Estimate
    unbounded: bool
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        certainty_equivalent = self.certainty_equivalent.to_dict()

        relative_utility = self.relative_utility.to_dict()

        unbounded = self.unbounded

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "certainty_equivalent": certainty_equivalent,
                "relative_utility": relative_utility,
                "unbounded": unbounded,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        certainty_equivalent = Estimate.from_dict(d.pop("certainty_equivalent"))

        relative_utility = Estimate.from_dict(d.pop("relative_utility"))

        unbounded = d.pop("unbounded")

        gain = cls(
            certainty_equivalent=certainty_equivalent,
            relative_utility=relative_utility,
            unbounded=unbounded,
        )

        gain.additional_properties = d
        return gain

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
