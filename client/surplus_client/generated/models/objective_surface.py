from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ObjectiveSurface")


@_attrs_define
class ObjectiveSurface:
    """The negative log-likelihood around the estimate, with θ held at its estimate.

    Attributes:
        mean_reversion (list[float]): The κ axis, evenly spaced in its logarithm.
        volatility (list[float]): The σ_r axis, evenly spaced in its logarithm.
        values (list[list[float]]): values[i][j] is at mean_reversion[i] and volatility[j]. Lower is better.
    """

    mean_reversion: list[float]
    volatility: list[float]
    values: list[list[float]]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        mean_reversion = self.mean_reversion

        volatility = self.volatility

        values = []
        for values_item_data in self.values:
            values_item = values_item_data

            values.append(values_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "mean_reversion": mean_reversion,
                "volatility": volatility,
                "values": values,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        mean_reversion = cast(list[float], d.pop("mean_reversion"))

        volatility = cast(list[float], d.pop("volatility"))

        values = []
        _values = d.pop("values")
        for values_item_data in _values:
            values_item = cast(list[float], values_item_data)

            values.append(values_item)

        objective_surface = cls(
            mean_reversion=mean_reversion,
            volatility=volatility,
            values=values,
        )

        objective_surface.additional_properties = d
        return objective_surface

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
