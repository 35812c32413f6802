from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.state import State


T = TypeVar("T", bound="SensitivitySettings")


@_attrs_define
class SensitivitySettings:
    """What to differentiate by, and where.

    Attributes:
        parameters (list[str] | Unset): Dotted paths of numbers in `model`, such as `assets.equity.volatility`. By
            default the article's five; for a balance sheet, the risk aversion, the rate's volatility and speed, and each
            asset's premium.
        points (list[State] | Unset): By default, today's state.
        relative_step (float | Unset): The bump, as a share of the parameter.
    """

    parameters: list[str] | Unset = UNSET
    points: list[State] | Unset = UNSET
    relative_step: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        parameters: list[str] | Unset = UNSET
        if not isinstance(self.parameters, Unset):
            parameters = self.parameters

        points: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.points, Unset):
            points = []
            for points_item_data in self.points:
                points_item = points_item_data.to_dict()
                points.append(points_item)

        relative_step = self.relative_step

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if parameters is not UNSET:
            field_dict["parameters"] = parameters
        if points is not UNSET:
            field_dict["points"] = points
        if relative_step is not UNSET:
            field_dict["relative_step"] = relative_step

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.state import State

        d = dict(src_dict)
        parameters = cast(list[str], d.pop("parameters", UNSET))

        _points = d.pop("points", UNSET)
        points: list[State] | Unset = UNSET
        if _points is not UNSET:
            points = []
            for points_item_data in _points:
                points_item = State.from_dict(points_item_data)

                points.append(points_item)

        relative_step = d.pop("relative_step", UNSET)

        sensitivity_settings = cls(
            parameters=parameters,
            points=points,
            relative_step=relative_step,
        )

        return sensitivity_settings
