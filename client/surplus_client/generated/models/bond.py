from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Bond")


@_attrs_define
class Bond:
    """The zero bond that is traded. Give one of the two fields.

    Attributes:
        maturity (float | None | Unset): A fixed date beyond the horizon.
        tenor (float | None | Unset): The constant remaining life of a rolled bond.
    """

    maturity: float | Unset | None = UNSET
    tenor: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        maturity: float | Unset | None
        if isinstance(self.maturity, Unset):
            maturity = UNSET
        else:
            maturity = self.maturity

        tenor: float | Unset | None
        if isinstance(self.tenor, Unset):
            tenor = UNSET
        else:
            tenor = self.tenor

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if maturity is not UNSET:
            field_dict["maturity"] = maturity
        if tenor is not UNSET:
            field_dict["tenor"] = tenor

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_maturity(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        maturity = _parse_maturity(d.pop("maturity", UNSET))

        def _parse_tenor(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        tenor = _parse_tenor(d.pop("tenor", UNSET))

        bond = cls(
            maturity=maturity,
            tenor=tenor,
        )

        return bond
