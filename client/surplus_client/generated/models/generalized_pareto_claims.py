from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="GeneralizedParetoClaims")


@_attrs_define
class GeneralizedParetoClaims:
    """Generalised Pareto claim sizes. A positive shape needs a limit or excess-of-loss cover.

    Attributes:
        shape (float): Tail index: heavy above 0, exponential at 0, bounded below 0.
        scale (float): Scale, in money.
        kind (Literal['generalized_pareto'] | Unset): Names the law. Default: 'generalized_pareto'.
        location (float | Unset): The smallest claim.
    """

    shape: float
    scale: float
    kind: Literal["generalized_pareto"] | Unset = "generalized_pareto"
    location: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        shape = self.shape

        scale = self.scale

        kind = self.kind

        location = self.location

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "shape": shape,
                "scale": scale,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind
        if location is not UNSET:
            field_dict["location"] = location

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        shape = d.pop("shape")

        scale = d.pop("scale")

        kind = cast(Literal["generalized_pareto"] | Unset, d.pop("kind", UNSET))
        if kind != "generalized_pareto" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'generalized_pareto', got '{kind}'")

        location = d.pop("location", UNSET)

        generalized_pareto_claims = cls(
            shape=shape,
            scale=scale,
            kind=kind,
            location=location,
        )

        return generalized_pareto_claims
