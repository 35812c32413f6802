from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.fitted_reserves import FittedReserves


T = TypeVar("T", bound="FittedReservesLine")


@_attrs_define
class FittedReservesLine:
    """The reserves of one line of a balance sheet.

    Attributes:
        name (str): The line's name.
        reserves (FittedReserves | None | Unset): Absent where the triangle gives no payments.
    """

    name: str
    reserves: FittedReserves | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.fitted_reserves import FittedReserves

        name = self.name

        reserves: dict[str, Any] | Unset | None
        if isinstance(self.reserves, Unset):
            reserves = UNSET
        elif isinstance(self.reserves, FittedReserves):
            reserves = self.reserves.to_dict()
        else:
            reserves = self.reserves

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
            }
        )
        if reserves is not UNSET:
            field_dict["reserves"] = reserves

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fitted_reserves import FittedReserves

        d = dict(src_dict)
        name = d.pop("name")

        def _parse_reserves(data: object) -> FittedReserves | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserves_type_0 = FittedReserves.from_dict(data)

                return reserves_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FittedReserves | None | Unset, data)

        reserves = _parse_reserves(d.pop("reserves", UNSET))

        fitted_reserves_line = cls(
            name=name,
            reserves=reserves,
        )

        fitted_reserves_line.additional_properties = d
        return fitted_reserves_line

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
