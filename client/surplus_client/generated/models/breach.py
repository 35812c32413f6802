from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="Breach")


@_attrs_define
class Breach:
    """The chance that the solvency ratio is under a level, today or at a month's end.

    Attributes:
        ratio (float): The level, as a decimal.
        within_a_year (Estimate): A simulated number and its sampling error.
        before_horizon (Estimate): A simulated number and its sampling error.
    """

    ratio: float
    within_a_year: Estimate
    before_horizon: Estimate
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        ratio = self.ratio

        within_a_year = self.within_a_year.to_dict()

        before_horizon = self.before_horizon.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "ratio": ratio,
                "within_a_year": within_a_year,
                "before_horizon": before_horizon,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        ratio = d.pop("ratio")

        within_a_year = Estimate.from_dict(d.pop("within_a_year"))

        before_horizon = Estimate.from_dict(d.pop("before_horizon"))

        breach = cls(
            ratio=ratio,
            within_a_year=within_a_year,
            before_horizon=before_horizon,
        )

        breach.additional_properties = d
        return breach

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
