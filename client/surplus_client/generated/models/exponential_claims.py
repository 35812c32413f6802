from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ExponentialClaims")


@_attrs_define
class ExponentialClaims:
    """Exponential claim sizes.

    Attributes:
        rate (float): ξ: one over the mean claim.
        kind (Literal['exponential'] | Unset): Names the law. Default: 'exponential'.
    """

    rate: float
    kind: Literal["exponential"] | Unset = "exponential"

    def to_dict(self) -> dict[str, Any]:
        rate = self.rate

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "rate": rate,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        rate = d.pop("rate")

        kind = cast(Literal["exponential"] | Unset, d.pop("kind", UNSET))
        if kind != "exponential" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'exponential', got '{kind}'")

        exponential_claims = cls(
            rate=rate,
            kind=kind,
        )

        return exponential_claims
