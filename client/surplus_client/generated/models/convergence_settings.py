from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.grid_size import GridSize


T = TypeVar("T", bound="ConvergenceSettings")


@_attrs_define
class ConvergenceSettings:
    """The grids to compare.

    Attributes:
        grids (list[GridSize] | None | Unset): From coarse to fine. By default half, once and twice the request's steps.
        other_r_max (float | None | Unset): By default a quarter wider, or less if that has no answer.
    """

    grids: list[GridSize] | Unset | None = UNSET
    other_r_max: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        grids: list[dict[str, Any]] | Unset | None
        if isinstance(self.grids, Unset):
            grids = UNSET
        elif isinstance(self.grids, list):
            grids = []
            for grids_type_0_item_data in self.grids:
                grids_type_0_item = grids_type_0_item_data.to_dict()
                grids.append(grids_type_0_item)

        else:
            grids = self.grids

        other_r_max: float | Unset | None
        if isinstance(self.other_r_max, Unset):
            other_r_max = UNSET
        else:
            other_r_max = self.other_r_max

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if grids is not UNSET:
            field_dict["grids"] = grids
        if other_r_max is not UNSET:
            field_dict["other_r_max"] = other_r_max

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.grid_size import GridSize

        d = dict(src_dict)

        def _parse_grids(data: object) -> list[GridSize] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                grids_type_0 = []
                _grids_type_0 = data
                for grids_type_0_item_data in _grids_type_0:
                    grids_type_0_item = GridSize.from_dict(grids_type_0_item_data)

                    grids_type_0.append(grids_type_0_item)

                return grids_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[GridSize] | None | Unset, data)

        grids = _parse_grids(d.pop("grids", UNSET))

        def _parse_other_r_max(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        other_r_max = _parse_other_r_max(d.pop("other_r_max", UNSET))

        convergence_settings = cls(
            grids=grids,
            other_r_max=other_r_max,
        )

        return convergence_settings
