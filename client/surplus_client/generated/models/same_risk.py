from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="SameRisk")


@_attrs_define
class SameRisk:
    """The standard deviation of own funds at the horizon that today's shares have.

    Attributes:
        kind (Literal['same_risk']): Names the appetite.
    """

    kind: Literal["same_risk"]

    def to_dict(self) -> dict[str, Any]:
        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "kind": kind,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        kind = cast(Literal["same_risk"], d.pop("kind"))
        if kind != "same_risk":
            raise ValueError(f"kind must match const 'same_risk', got '{kind}'")

        same_risk = cls(
            kind=kind,
        )

        return same_risk
