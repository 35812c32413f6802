from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="LognormalClaims")


@_attrs_define
class LognormalClaims:
    """Lognormal claim sizes. They need a claim limit or excess-of-loss cover.

    Attributes:
        log_mean (float): Mean of the claim's natural logarithm.
        log_sd (float): Standard deviation of the claim's natural logarithm.
        kind (Literal['lognormal'] | Unset): Names the law. Default: 'lognormal'.
    """

    log_mean: float
    log_sd: float
    kind: Literal["lognormal"] | Unset = "lognormal"

    def to_dict(self) -> dict[str, Any]:
        log_mean = self.log_mean

        log_sd = self.log_sd

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "log_mean": log_mean,
                "log_sd": log_sd,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        log_mean = d.pop("log_mean")

        log_sd = d.pop("log_sd")

        kind = cast(Literal["lognormal"] | Unset, d.pop("kind", UNSET))
        if kind != "lognormal" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'lognormal', got '{kind}'")

        lognormal_claims = cls(
            log_mean=log_mean,
            log_sd=log_sd,
            kind=kind,
        )

        return lognormal_claims
