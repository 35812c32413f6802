from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Moments")


@_attrs_define
class Moments:
    """One variable in the file and in the model, a year and averaged up to the horizon.

    Attributes:
        mean (float): The rate's level, or an asset's expected return.
        model_mean (float): The same in the model.
        volatility (float): Of the rate's changes, or of log returns over cash.
        model_volatility (float): The same in the model.
    """

    mean: float
    model_mean: float
    volatility: float
    model_volatility: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        mean = self.mean

        model_mean = self.model_mean

        volatility = self.volatility

        model_volatility = self.model_volatility

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "mean": mean,
                "model_mean": model_mean,
                "volatility": volatility,
                "model_volatility": model_volatility,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        mean = d.pop("mean")

        model_mean = d.pop("model_mean")

        volatility = d.pop("volatility")

        model_volatility = d.pop("model_volatility")

        moments = cls(
            mean=mean,
            model_mean=model_mean,
            volatility=volatility,
            model_volatility=model_volatility,
        )

        moments.additional_properties = d
        return moments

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
