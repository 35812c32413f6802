from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.sample_paths_surplus import SamplePathsSurplus


T = TypeVar("T", bound="SamplePaths")


@_attrs_define
class SamplePaths:
    """The first few paths. `[i][j]` is path i at `times[j]`.

    Attributes:
        times (list[float]): In years: at most 501 of the simulated times.
        rate (list[list[float]]): The observed short rate.
        surplus (SamplePathsSurplus): Under each strategy.
    """

    times: list[float]
    rate: list[list[float]]
    surplus: SamplePathsSurplus
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        times = self.times

        rate = []
        for rate_item_data in self.rate:
            rate_item = rate_item_data

            rate.append(rate_item)

        surplus = self.surplus.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "times": times,
                "rate": rate,
                "surplus": surplus,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.sample_paths_surplus import SamplePathsSurplus

        d = dict(src_dict)
        times = cast(list[float], d.pop("times"))

        rate = []
        _rate = d.pop("rate")
        for rate_item_data in _rate:
            rate_item = cast(list[float], rate_item_data)

            rate.append(rate_item)

        surplus = SamplePathsSurplus.from_dict(d.pop("surplus"))

        sample_paths = cls(
            times=times,
            rate=rate,
            surplus=surplus,
        )

        sample_paths.additional_properties = d
        return sample_paths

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
