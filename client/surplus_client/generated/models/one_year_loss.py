from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="OneYearLoss")


@_attrs_define
class OneYearLoss:
    """A largest loss of own funds over the first year, at 99.5%.

    Attributes:
        kind (Literal['one_year_loss']): Names the appetite.
        at_most (float): In money.
    """

    kind: Literal["one_year_loss"]
    at_most: float

    def to_dict(self) -> dict[str, Any]:
        kind = self.kind

        at_most = self.at_most

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "kind": kind,
                "at_most": at_most,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        kind = cast(Literal["one_year_loss"], d.pop("kind"))
        if kind != "one_year_loss":
            raise ValueError(f"kind must match const 'one_year_loss', got '{kind}'")

        at_most = d.pop("at_most")

        one_year_loss = cls(
            kind=kind,
            at_most=at_most,
        )

        return one_year_loss
