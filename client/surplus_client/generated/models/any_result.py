from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.any_result_links import AnyResultLinks


T = TypeVar("T", bound="AnyResult")


@_attrs_define
class AnyResult:
    """A result of the job's or item's kind, as the route of that kind gives it.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (AnyResultLinks): Paths of this result and of what can be made from it.
    """

    id: str
    engine_version: str
    links: AnyResultLinks
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.any_result_links import AnyResultLinks

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = AnyResultLinks.from_dict(d.pop("links"))

        any_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
        )

        any_result.additional_properties = d
        return any_result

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
