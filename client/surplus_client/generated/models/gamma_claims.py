from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="GammaClaims")


@_attrs_define
class GammaClaims:
    """Gamma claim sizes, with mean shape / rate.

    Attributes:
        shape (float): Shape; 1 is the exponential law.
        rate (float): One over the scale.
        kind (Literal['gamma'] | Unset): Names the law. Default: 'gamma'.
    """

    shape: float
    rate: float
    kind: Literal["gamma"] | Unset = "gamma"

    def to_dict(self) -> dict[str, Any]:
        shape = self.shape

        rate = self.rate

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "shape": shape,
                "rate": rate,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        shape = d.pop("shape")

        rate = d.pop("rate")

        kind = cast(Literal["gamma"] | Unset, d.pop("kind", UNSET))
        if kind != "gamma" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'gamma', got '{kind}'")

        gamma_claims = cls(
            shape=shape,
            rate=rate,
            kind=kind,
        )

        return gamma_claims
