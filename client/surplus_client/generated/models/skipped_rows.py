from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="SkippedRows")


@_attrs_define
class SkippedRows:
    """Rows left out for one reason.

    Attributes:
        reason (str): Stable name of the reason.
        count (int): How many rows.
        rows (list[int]): The first few, numbered as in a spreadsheet.
        example (str): What the first of them holds.
    """

    reason: str
    count: int
    rows: list[int]
    example: str
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        reason = self.reason

        count = self.count

        rows = self.rows

        example = self.example

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "reason": reason,
                "count": count,
                "rows": rows,
                "example": example,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        reason = d.pop("reason")

        count = d.pop("count")

        rows = cast(list[int], d.pop("rows"))

        example = d.pop("example")

        skipped_rows = cls(
            reason=reason,
            count=count,
            rows=rows,
            example=example,
        )

        skipped_rows.additional_properties = d
        return skipped_rows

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
