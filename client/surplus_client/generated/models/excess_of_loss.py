from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.excess_of_loss_retention_type_1 import (
    ExcessOfLossRetentionType1,
    check_excess_of_loss_retention_type_1,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="ExcessOfLoss")


@_attrs_define
class ExcessOfLoss:
    """The reinsurer pays the part of each claim above the retention.

    Attributes:
        retention (ExcessOfLossRetentionType1 | float): The most kept of one claim, or "optimal".
        loading (float): η: the loading on the ceded mean.
        kind (Literal['excess_of_loss'] | Unset): Names the treaty. Default: 'excess_of_loss'.
    """

    retention: ExcessOfLossRetentionType1 | float
    loading: float
    kind: Literal["excess_of_loss"] | Unset = "excess_of_loss"

    def to_dict(self) -> dict[str, Any]:
        retention: float | str
        if isinstance(self.retention, str):
            retention = self.retention
        else:
            retention = self.retention

        loading = self.loading

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "retention": retention,
                "loading": loading,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_retention(data: object) -> ExcessOfLossRetentionType1 | float:
            try:
                if not isinstance(data, str):
                    raise TypeError()
                retention_type_1 = check_excess_of_loss_retention_type_1(data)

                return retention_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ExcessOfLossRetentionType1 | float, data)

        retention = _parse_retention(d.pop("retention"))

        loading = d.pop("loading")

        kind = cast(Literal["excess_of_loss"] | Unset, d.pop("kind", UNSET))
        if kind != "excess_of_loss" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'excess_of_loss', got '{kind}'")

        excess_of_loss = cls(
            retention=retention,
            loading=loading,
            kind=kind,
        )

        return excess_of_loss
