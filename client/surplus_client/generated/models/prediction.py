from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="Prediction")


@_attrs_define
class Prediction:
    """One of the article's predictions, tried on this model.

    Attributes:
        parameter (str): Its dotted path in `model`.
        statement (str): The prediction. The hedge's size is |rate_hedge|.
        slope (float | None): Of the quantity named, in the parameter's size.
        holds (bool | None): False also for a slope of zero. Null when the method has no such part, or when the slope's
            error leaves its sign open.
    """

    parameter: str
    statement: str
    slope: float | None
    holds: bool | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        parameter = self.parameter

        statement = self.statement

        slope: float | None
        slope = self.slope

        holds: bool | None
        holds = self.holds

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "parameter": parameter,
                "statement": statement,
                "slope": slope,
                "holds": holds,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        parameter = d.pop("parameter")

        statement = d.pop("statement")

        def _parse_slope(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        slope = _parse_slope(d.pop("slope"))

        def _parse_holds(data: object) -> bool | None:
            if data is None:
                return data
            return cast(bool | None, data)

        holds = _parse_holds(d.pop("holds"))

        prediction = cls(
            parameter=parameter,
            statement=statement,
            slope=slope,
            holds=holds,
        )

        prediction.additional_properties = d
        return prediction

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
