from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Rule")


@_attrs_define
class Rule:
    """Bounds on a holding. All that are given apply.

    Attributes:
        min_ (float | None | Unset): Least held, in money.
        max_ (float | None | Unset): Most held, in money.
        min_share (float | None | Unset): Least share of total assets.
        max_share (float | None | Unset): Largest share of total assets.
    """

    min_: float | Unset | None = UNSET
    max_: float | Unset | None = UNSET
    min_share: float | Unset | None = UNSET
    max_share: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        min_: float | Unset | None
        if isinstance(self.min_, Unset):
            min_ = UNSET
        else:
            min_ = self.min_

        max_: float | Unset | None
        if isinstance(self.max_, Unset):
            max_ = UNSET
        else:
            max_ = self.max_

        min_share: float | Unset | None
        if isinstance(self.min_share, Unset):
            min_share = UNSET
        else:
            min_share = self.min_share

        max_share: float | Unset | None
        if isinstance(self.max_share, Unset):
            max_share = UNSET
        else:
            max_share = self.max_share

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if min_ is not UNSET:
            field_dict["min"] = min_
        if max_ is not UNSET:
            field_dict["max"] = max_
        if min_share is not UNSET:
            field_dict["min_share"] = min_share
        if max_share is not UNSET:
            field_dict["max_share"] = max_share

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_min_(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        min_ = _parse_min_(d.pop("min", UNSET))

        def _parse_max_(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_ = _parse_max_(d.pop("max", UNSET))

        def _parse_min_share(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        min_share = _parse_min_share(d.pop("min_share", UNSET))

        def _parse_max_share(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_share = _parse_max_share(d.pop("max_share", UNSET))

        rule = cls(
            min_=min_,
            max_=max_,
            min_share=min_share,
            max_share=max_share,
        )

        return rule
