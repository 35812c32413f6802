from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.quota_share_retained_share_type_1 import (
    QuotaShareRetainedShareType1,
    check_quota_share_retained_share_type_1,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="QuotaShare")


@_attrs_define
class QuotaShare:
    """The reinsurer pays a fixed share of each claim.

    Attributes:
        retained_share (float | QuotaShareRetainedShareType1): The share kept of each claim, or "optimal".
        loading (float): η: the loading on the ceded mean.
        kind (Literal['quota_share'] | Unset): Names the treaty. Default: 'quota_share'.
    """

    retained_share: float | QuotaShareRetainedShareType1
    loading: float
    kind: Literal["quota_share"] | Unset = "quota_share"

    def to_dict(self) -> dict[str, Any]:
        retained_share: float | str
        if isinstance(self.retained_share, str):
            retained_share = self.retained_share
        else:
            retained_share = self.retained_share

        loading = self.loading

        kind = self.kind

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "retained_share": retained_share,
                "loading": loading,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_retained_share(data: object) -> float | QuotaShareRetainedShareType1:
            try:
                if not isinstance(data, str):
                    raise TypeError()
                retained_share_type_1 = check_quota_share_retained_share_type_1(data)

                return retained_share_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | QuotaShareRetainedShareType1, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        loading = d.pop("loading")

        kind = cast(Literal["quota_share"] | Unset, d.pop("kind", UNSET))
        if kind != "quota_share" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'quota_share', got '{kind}'")

        quota_share = cls(
            retained_share=retained_share,
            loading=loading,
            kind=kind,
        )

        return quota_share
