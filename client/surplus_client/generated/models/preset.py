from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.solve_request import SolveRequest


T = TypeVar("T", bound="Preset")


@_attrs_define
class Preset:
    """A named example.

    Attributes:
        name (str): Names it in /v1/presets/{name}.
        description (str): The insurer that it describes.
        request (SolveRequest): What to solve, and how.
    """

    name: str
    description: str
    request: SolveRequest
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        description = self.description

        request = self.request.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
                "description": description,
                "request": request,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.solve_request import SolveRequest

        d = dict(src_dict)
        name = d.pop("name")

        description = d.pop("description")

        request = SolveRequest.from_dict(d.pop("request"))

        preset = cls(
            name=name,
            description=description,
            request=request,
        )

        preset.additional_properties = d
        return preset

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
