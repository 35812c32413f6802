from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.convergence_request import ConvergenceRequest
    from ..models.convergence_result_links import ConvergenceResultLinks
    from ..models.edge_check import EdgeCheck
    from ..models.grid_comparison import GridComparison
    from ..models.notice import Notice


T = TypeVar("T", bound="ConvergenceResult")


@_attrs_define
class ConvergenceResult:
    """How the answer settles as the grid is refined.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (ConvergenceResultLinks): Paths of this result and of what can be made from it.
        request (ConvergenceRequest): A model, and the grids to try it on.
        grids (list[GridComparison]): From coarse to fine.
        stated_order (int): The order that the method claims.
        likely_rate_min (float): Where the likely rates start, as of time 0.
        likely_rate_max (float): Where they end.
        r_max_check (EdgeCheck | None): Null when no other r_max has an answer.
        warnings (list[Notice]): Read these before acting on the answer.
    """

    id: str
    engine_version: str
    links: ConvergenceResultLinks
    request: ConvergenceRequest
    grids: list[GridComparison]
    stated_order: int
    likely_rate_min: float
    likely_rate_max: float
    r_max_check: EdgeCheck | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.edge_check import EdgeCheck

        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        grids = []
        for grids_item_data in self.grids:
            grids_item = grids_item_data.to_dict()
            grids.append(grids_item)

        stated_order = self.stated_order

        likely_rate_min = self.likely_rate_min

        likely_rate_max = self.likely_rate_max

        r_max_check: dict[str, Any] | None
        if isinstance(self.r_max_check, EdgeCheck):
            r_max_check = self.r_max_check.to_dict()
        else:
            r_max_check = self.r_max_check

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
                "request": request,
                "grids": grids,
                "stated_order": stated_order,
                "likely_rate_min": likely_rate_min,
                "likely_rate_max": likely_rate_max,
                "r_max_check": r_max_check,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.convergence_request import ConvergenceRequest
        from ..models.convergence_result_links import ConvergenceResultLinks
        from ..models.edge_check import EdgeCheck
        from ..models.grid_comparison import GridComparison
        from ..models.notice import Notice

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = ConvergenceResultLinks.from_dict(d.pop("links"))

        request = ConvergenceRequest.from_dict(d.pop("request"))

        grids = []
        _grids = d.pop("grids")
        for grids_item_data in _grids:
            grids_item = GridComparison.from_dict(grids_item_data)

            grids.append(grids_item)

        stated_order = d.pop("stated_order")

        likely_rate_min = d.pop("likely_rate_min")

        likely_rate_max = d.pop("likely_rate_max")

        def _parse_r_max_check(data: object) -> EdgeCheck | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                r_max_check_type_0 = EdgeCheck.from_dict(data)

                return r_max_check_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(EdgeCheck | None, data)

        r_max_check = _parse_r_max_check(d.pop("r_max_check"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        convergence_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            grids=grids,
            stated_order=stated_order,
            likely_rate_min=likely_rate_min,
            likely_rate_max=likely_rate_max,
            r_max_check=r_max_check,
            warnings=warnings,
        )

        convergence_result.additional_properties = d
        return convergence_result

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
