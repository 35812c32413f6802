from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.sensitivity_scheme import SensitivityScheme, check_sensitivity_scheme

if TYPE_CHECKING:
    from ..models.point_slopes import PointSlopes


T = TypeVar("T", bound="Sensitivity")


@_attrs_define
class Sensitivity:
    """The answer's sensitivity to one parameter.

    Attributes:
        parameter (str): Its dotted path in `model`.
        value (float): Its value.
        step (float): The bump.
        scheme (SensitivityScheme): `none` when neither direction has an answer.
        note (None | str): Why the step or the scheme is not the usual one.
        points (list[PointSlopes]): One for each of `base`; empty under `none`.
    """

    parameter: str
    value: float
    step: float
    scheme: SensitivityScheme
    note: str | None
    points: list[PointSlopes]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        parameter = self.parameter

        value = self.value

        step = self.step

        scheme: str = self.scheme

        note: str | None
        note = self.note

        points = []
        for points_item_data in self.points:
            points_item = points_item_data.to_dict()
            points.append(points_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "parameter": parameter,
                "value": value,
                "step": step,
                "scheme": scheme,
                "note": note,
                "points": points,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.point_slopes import PointSlopes

        d = dict(src_dict)
        parameter = d.pop("parameter")

        value = d.pop("value")

        step = d.pop("step")

        scheme = check_sensitivity_scheme(d.pop("scheme"))

        def _parse_note(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        note = _parse_note(d.pop("note"))

        points = []
        _points = d.pop("points")
        for points_item_data in _points:
            points_item = PointSlopes.from_dict(points_item_data)

            points.append(points_item)

        sensitivity = cls(
            parameter=parameter,
            value=value,
            step=step,
            scheme=scheme,
            note=note,
            points=points,
        )

        sensitivity.additional_properties = d
        return sensitivity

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
