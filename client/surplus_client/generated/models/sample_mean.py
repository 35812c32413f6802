from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="SampleMean")


@_attrs_define
class SampleMean:
    """The plain average of −exp(−γ X_T), for comparison.

    Attributes:
        expected_utility (Estimate): A simulated number and its sampling error.
        certainty_equivalent (Estimate): A simulated number and its sampling error.
        infinite_variance (bool): If true the average is usually far too favourable, and has no standard error.
    """

    expected_utility: Estimate
    certainty_equivalent: Estimate
    infinite_variance: bool
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        expected_utility = self.expected_utility.to_dict()

        certainty_equivalent = self.certainty_equivalent.to_dict()

        infinite_variance = self.infinite_variance

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "expected_utility": expected_utility,
                "certainty_equivalent": certainty_equivalent,
                "infinite_variance": infinite_variance,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        expected_utility = Estimate.from_dict(d.pop("expected_utility"))

        certainty_equivalent = Estimate.from_dict(d.pop("certainty_equivalent"))

        infinite_variance = d.pop("infinite_variance")

        sample_mean = cls(
            expected_utility=expected_utility,
            certainty_equivalent=certainty_equivalent,
            infinite_variance=infinite_variance,
        )

        sample_mean.additional_properties = d
        return sample_mean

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
