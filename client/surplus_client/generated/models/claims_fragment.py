from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.fitted_claims_line import FittedClaimsLine
    from ..models.fitted_liabilities import FittedLiabilities


T = TypeVar("T", bound="ClaimsFragment")


@_attrs_define
class ClaimsFragment:
    """What a claim listing says of the model.

    Attributes:
        liabilities (FittedLiabilities | None | Unset): The claims, unless `line` is given.
        lines (list[FittedClaimsLine] | None | Unset): The claims of the one line that `line` names.
    """

    liabilities: FittedLiabilities | Unset | None = UNSET
    lines: list[FittedClaimsLine] | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.fitted_liabilities import FittedLiabilities

        liabilities: dict[str, Any] | Unset | None
        if isinstance(self.liabilities, Unset):
            liabilities = UNSET
        elif isinstance(self.liabilities, FittedLiabilities):
            liabilities = self.liabilities.to_dict()
        else:
            liabilities = self.liabilities

        lines: list[dict[str, Any]] | Unset | None
        if isinstance(self.lines, Unset):
            lines = UNSET
        elif isinstance(self.lines, list):
            lines = []
            for lines_type_0_item_data in self.lines:
                lines_type_0_item = lines_type_0_item_data.to_dict()
                lines.append(lines_type_0_item)

        else:
            lines = self.lines

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update({})
        if liabilities is not UNSET:
            field_dict["liabilities"] = liabilities
        if lines is not UNSET:
            field_dict["lines"] = lines

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fitted_claims_line import FittedClaimsLine
        from ..models.fitted_liabilities import FittedLiabilities

        d = dict(src_dict)

        def _parse_liabilities(data: object) -> FittedLiabilities | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liabilities_type_0 = FittedLiabilities.from_dict(data)

                return liabilities_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FittedLiabilities | None | Unset, data)

        liabilities = _parse_liabilities(d.pop("liabilities", UNSET))

        def _parse_lines(data: object) -> list[FittedClaimsLine] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                lines_type_0 = []
                _lines_type_0 = data
                for lines_type_0_item_data in _lines_type_0:
                    lines_type_0_item = FittedClaimsLine.from_dict(lines_type_0_item_data)

                    lines_type_0.append(lines_type_0_item)

                return lines_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[FittedClaimsLine] | None | Unset, data)

        lines = _parse_lines(d.pop("lines", UNSET))

        claims_fragment = cls(
            liabilities=liabilities,
            lines=lines,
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
