from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="InitialError")


@_attrs_define
class InitialError:
    """Estimated error in today's answer, in money.

    Attributes:
        certainty_equivalent (float): In the certainty equivalent.
        stock (float): In the stock amount.
        bond (float): In the bond amount.
    """

    certainty_equivalent: float
    stock: float
    bond: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        certainty_equivalent = self.certainty_equivalent

        stock = self.stock

        bond = self.bond

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "certainty_equivalent": certainty_equivalent,
                "stock": stock,
                "bond": bond,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        certainty_equivalent = d.pop("certainty_equivalent")

        stock = d.pop("stock")

        bond = d.pop("bond")

        initial_error = cls(
            certainty_equivalent=certainty_equivalent,
            stock=stock,
            bond=bond,
        )

        initial_error.additional_properties = d
        return initial_error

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
