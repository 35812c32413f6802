from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.fitted_liabilities import FittedLiabilities


T = TypeVar("T", bound="ClaimsFragment")


@_attrs_define
class ClaimsFragment:
    """What a claim listing says of the model.

    Attributes:
        liabilities (FittedLiabilities): A size law with the frequency that belongs to it.
    """

    liabilities: FittedLiabilities
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        liabilities = self.liabilities.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "liabilities": liabilities,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fitted_liabilities import FittedLiabilities

        d = dict(src_dict)
        liabilities = FittedLiabilities.from_dict(d.pop("liabilities"))

        claims_fragment = cls(
            liabilities=liabilities,
        )

        claims_fragment.additional_properties = d
        return claims_fragment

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
