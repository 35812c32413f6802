from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.frontier_result_strategy import FrontierResultStrategy, check_frontier_result_strategy

if TYPE_CHECKING:
    from ..models.frontier_request import FrontierRequest
    from ..models.frontier_result_links import FrontierResultLinks
    from ..models.frontier_row import FrontierRow
    from ..models.notice import Notice


T = TypeVar("T", bound="FrontierResult")


@_attrs_define
class FrontierResult:
    """Mean against risk over a range of risk aversions.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (FrontierResultLinks): Paths of this result and of what can be made from it.
        request (FrontierRequest): A model, and the risk aversions to try in place of its own.
        strategy (FrontierResultStrategy): The strategy that was simulated.
        surplus_levels (list[float]): Where the value is sliced.
        rows (list[FrontierRow]): In the order of `risk_aversions`.
        warnings (list[Notice]): Each kind of warning in the rows, once.
    """

    id: str
    engine_version: str
    links: FrontierResultLinks
    request: FrontierRequest
    strategy: FrontierResultStrategy
    surplus_levels: list[float]
    rows: list[FrontierRow]
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        strategy: str = self.strategy

        surplus_levels = self.surplus_levels

        rows = []
        for rows_item_data in self.rows:
            rows_item = rows_item_data.to_dict()
            rows.append(rows_item)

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
                "strategy": strategy,
                "surplus_levels": surplus_levels,
                "rows": rows,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.frontier_request import FrontierRequest
        from ..models.frontier_result_links import FrontierResultLinks
        from ..models.frontier_row import FrontierRow
        from ..models.notice import Notice

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = FrontierResultLinks.from_dict(d.pop("links"))

        request = FrontierRequest.from_dict(d.pop("request"))

        strategy = check_frontier_result_strategy(d.pop("strategy"))

        surplus_levels = cast(list[float], d.pop("surplus_levels"))

        rows = []
        _rows = d.pop("rows")
        for rows_item_data in _rows:
            rows_item = FrontierRow.from_dict(rows_item_data)

            rows.append(rows_item)

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        frontier_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            strategy=strategy,
            surplus_levels=surplus_levels,
            rows=rows,
            warnings=warnings,
        )

        frontier_result.additional_properties = d
        return frontier_result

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
