from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.group import Group
    from ..models.mandate_assets import MandateAssets
    from ..models.rule import Rule
    from ..models.solvency_floor import SolvencyFloor


T = TypeVar("T", bound="Mandate")


@_attrs_define
class Mandate:
    """What may be held. Shares are of total assets, or of zero when those are negative.

    Attributes:
        each (Rule | Unset): Bounds on a holding. All that are given apply.
        assets (MandateAssets | Unset): By name, "cash" included. A bound given here replaces the same one of `each`.
        groups (list[Group] | Unset): Limits on sums.
        solvency_ratio (None | SolvencyFloor | Unset): Kept wherever any allowed portfolio can keep it.
    """

    each: Rule | Unset = UNSET
    assets: MandateAssets | Unset = UNSET
    groups: list[Group] | Unset = UNSET
    solvency_ratio: SolvencyFloor | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.solvency_floor import SolvencyFloor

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

        solvency_ratio: dict[str, Any] | Unset | None
        if isinstance(self.solvency_ratio, Unset):
            solvency_ratio = UNSET
        elif isinstance(self.solvency_ratio, SolvencyFloor):
            solvency_ratio = self.solvency_ratio.to_dict()
        else:
            solvency_ratio = self.solvency_ratio

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if each is not UNSET:
            field_dict["each"] = each
        if assets is not UNSET:
            field_dict["assets"] = assets
        if groups is not UNSET:
            field_dict["groups"] = groups
        if solvency_ratio is not UNSET:
            field_dict["solvency_ratio"] = solvency_ratio

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.group import Group
        from ..models.mandate_assets import MandateAssets
        from ..models.rule import Rule
        from ..models.solvency_floor import SolvencyFloor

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

        def _parse_solvency_ratio(data: object) -> SolvencyFloor | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                solvency_ratio_type_0 = SolvencyFloor.from_dict(data)

                return solvency_ratio_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SolvencyFloor | Unset, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio", UNSET))

        mandate = cls(
            each=each,
            assets=assets,
            groups=groups,
            solvency_ratio=solvency_ratio,
        )

        return mandate
