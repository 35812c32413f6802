from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="EmpiricalClaims")


@_attrs_define
class EmpiricalClaims:
    """Each of the listed amounts is equally likely.

    Attributes:
        amounts (list[float]): Observed claims.
        kind (Literal['empirical'] | Unset): Names the law. Default: 'empirical'.
    """

    amounts: list[float]
    kind: Literal["empirical"] | Unset = "empirical"

    def to_dict(self) -> dict[str, Any]:
        amounts = self.amounts

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "amounts": amounts,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        amounts = cast(list[float], d.pop("amounts"))

        kind = cast(Literal["empirical"] | Unset, d.pop("kind", UNSET))
        if kind != "empirical" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'empirical', got '{kind}'")

        empirical_claims = cls(
            amounts=amounts,
            kind=kind,
        )

        return empirical_claims
