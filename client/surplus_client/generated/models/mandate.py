from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.group import Group
    from ..models.mandate_assets import MandateAssets
    from ..models.rule import Rule


T = TypeVar("T", bound="Mandate")


@_attrs_define
class Mandate:
    """What may be held. Shares are of total assets, or of zero when those are negative.

    Attributes:
        each (Rule | Unset): Bounds on a holding. All that are given apply.
        assets (MandateAssets | Unset): By name, "cash" included. A bound given here replaces the same one of `each`.
        groups (list[Group] | Unset): Limits on sums.
    """

    each: Rule | Unset = UNSET
    assets: MandateAssets | Unset = UNSET
    groups: list[Group] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        each: dict[str, Any] | Unset = UNSET
        if not isinstance(self.each, Unset):
            each = self.each.to_dict()

        assets: dict[str, Any] | Unset = UNSET
        if not isinstance(self.assets, Unset):
            assets = self.assets.to_dict()

        groups: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.groups, Unset):
            groups = []
            for groups_item_data in self.groups:
                groups_item = groups_item_data.to_dict()
                groups.append(groups_item)

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if each is not UNSET:
            field_dict["each"] = each
        if assets is not UNSET:
            field_dict["assets"] = assets
        if groups is not UNSET:
            field_dict["groups"] = groups

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.group import Group
        from ..models.mandate_assets import MandateAssets
        from ..models.rule import Rule

        d = dict(src_dict)
        _each = d.pop("each", UNSET)
        each: Rule | Unset
        if isinstance(_each, Unset):
            each = UNSET
        else:
            each = Rule.from_dict(_each)

        _assets = d.pop("assets", UNSET)
        assets: MandateAssets | Unset
        if isinstance(_assets, Unset):
            assets = UNSET
        else:
            assets = MandateAssets.from_dict(_assets)

        _groups = d.pop("groups", UNSET)
        groups: list[Group] | Unset = UNSET
        if _groups is not UNSET:
            groups = []
            for groups_item_data in _groups:
                groups_item = Group.from_dict(groups_item_data)

                groups.append(groups_item)

        mandate = cls(
            each=each,
            assets=assets,
            groups=groups,
        )

        return mandate
