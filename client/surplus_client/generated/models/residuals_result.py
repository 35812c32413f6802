from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.notice import Notice
    from ..models.projection_bound import ProjectionBound
    from ..models.residual_check import ResidualCheck
    from ..models.residual_norms import ResidualNorms
    from ..models.residuals_request import ResidualsRequest
    from ..models.residuals_result_links import ResidualsResultLinks


T = TypeVar("T", bound="ResidualsResult")


@_attrs_define
class ResidualsResult:
    """How well the solution satisfies the HJB equation.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (ResidualsResultLinks): Paths of this result and of what can be made from it.
        request (ResidualsRequest): A model, and where to measure its solution's residual.
        residuals (list[ResidualNorms]): By strategy, generator and surplus.
        check (ResidualCheck): Whether the solution satisfies the equation that its method stands for.
        bound (None | ProjectionBound): Null under `constrained`.
        likely_rate_min (float): Where the likely rates start, as of time 0.
        likely_rate_max (float): Where they end.
        warnings (list[Notice]): Read these before acting on the answer.
    """

    id: str
    engine_version: str
    links: ResidualsResultLinks
    request: ResidualsRequest
    residuals: list[ResidualNorms]
    check: ResidualCheck
    bound: ProjectionBound | None
    likely_rate_min: float
    likely_rate_max: float
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.projection_bound import ProjectionBound

        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        residuals = []
        for residuals_item_data in self.residuals:
            residuals_item = residuals_item_data.to_dict()
            residuals.append(residuals_item)

        check = self.check.to_dict()

        bound: dict[str, Any] | None
        if isinstance(self.bound, ProjectionBound):
            bound = self.bound.to_dict()
        else:
            bound = self.bound

        likely_rate_min = self.likely_rate_min

        likely_rate_max = self.likely_rate_max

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
                "residuals": residuals,
                "check": check,
                "bound": bound,
                "likely_rate_min": likely_rate_min,
                "likely_rate_max": likely_rate_max,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.notice import Notice
        from ..models.projection_bound import ProjectionBound
        from ..models.residual_check import ResidualCheck
        from ..models.residual_norms import ResidualNorms
        from ..models.residuals_request import ResidualsRequest
        from ..models.residuals_result_links import ResidualsResultLinks

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = ResidualsResultLinks.from_dict(d.pop("links"))

        request = ResidualsRequest.from_dict(d.pop("request"))

        residuals = []
        _residuals = d.pop("residuals")
        for residuals_item_data in _residuals:
            residuals_item = ResidualNorms.from_dict(residuals_item_data)

            residuals.append(residuals_item)

        check = ResidualCheck.from_dict(d.pop("check"))

        def _parse_bound(data: object) -> ProjectionBound | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                bound_type_0 = ProjectionBound.from_dict(data)

                return bound_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ProjectionBound, data)

        bound = _parse_bound(d.pop("bound"))

        likely_rate_min = d.pop("likely_rate_min")

        likely_rate_max = d.pop("likely_rate_max")

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        residuals_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            residuals=residuals,
            check=check,
            bound=bound,
            likely_rate_min=likely_rate_min,
            likely_rate_max=likely_rate_max,
            warnings=warnings,
        )

        residuals_result.additional_properties = d
        return residuals_result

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
