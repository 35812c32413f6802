from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="ResidualCheck")


@_attrs_define
class ResidualCheck:
    """Whether the solution satisfies the equation that its method stands for.

    Attributes:
        relative_residual (float | None): The residual's RMS over that of the sum of its terms' sizes, at the worst
            surplus level. For the projected amounts the known term in x² is taken out first.
        tolerance (float): What the method reaches on a sound grid, with room.
        passed (bool): Whether the residual is within it.
    """

    relative_residual: float | None
    tolerance: float
    passed: bool
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        relative_residual: float | None
        relative_residual = self.relative_residual

        tolerance = self.tolerance

        passed = self.passed

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "relative_residual": relative_residual,
                "tolerance": tolerance,
                "passed": passed,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_relative_residual(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        relative_residual = _parse_relative_residual(d.pop("relative_residual"))

        tolerance = d.pop("tolerance")

        passed = d.pop("passed")

        residual_check = cls(
            relative_residual=relative_residual,
            tolerance=tolerance,
            passed=passed,
        )

        residual_check.additional_properties = d
        return residual_check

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
