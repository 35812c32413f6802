from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.fitted_short_rate import FittedShortRate


T = TypeVar("T", bound="ShortRateFragment")


@_attrs_define
class ShortRateFragment:
    """What a rate history says of the model.

    Attributes:
        short_rate (FittedShortRate): The short rate's process. A parameter that the data leave open is null.
    """

    short_rate: FittedShortRate
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        short_rate = self.short_rate.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "short_rate": short_rate,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fitted_short_rate import FittedShortRate

        d = dict(src_dict)
        short_rate = FittedShortRate.from_dict(d.pop("short_rate"))

        short_rate_fragment = cls(
            short_rate=short_rate,
        )

        short_rate_fragment.additional_properties = d
        return short_rate_fragment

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
