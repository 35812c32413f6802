from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.admissibility import Admissibility
    from ..models.error_estimate import ErrorEstimate
    from ..models.floor_finding import FloorFinding
    from ..models.implied import Implied
    from ..models.limits_cost import LimitsCost
    from ..models.notice import Notice
    from ..models.point import Point
    from ..models.sheet_point import SheetPoint
    from ..models.solve_request import SolveRequest


T = TypeVar("T", bound="ProposedSolution")


@_attrs_define
class ProposedSolution:
    """The optimum that is proposed. Posting its `request` as a solution gives the same.

    Attributes:
        request (SolveRequest): What to solve, and how.
        initial (Point | SheetPoint): Today: time 0, the initial rate and the initial surplus.
        admissibility (Admissibility): Whether expected utility is finite on the grid, and how much room there is.
        error_estimate (ErrorEstimate): How far the numbers may be from the method's own converged answer.
        warnings (list[Notice]): Read these before acting on the answer.
        cost_of_limits (LimitsCost | None | Unset): `constrained` only.
        solvency_floor (FloorFinding | None | Unset): With limits.solvency_ratio only.
        implied (Implied | None | Unset): A balance sheet only.
    """

    request: SolveRequest
    initial: Point | SheetPoint
    admissibility: Admissibility
    error_estimate: ErrorEstimate
    warnings: list[Notice]
    cost_of_limits: LimitsCost | Unset | None = UNSET
    solvency_floor: FloorFinding | Unset | None = UNSET
    implied: Implied | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.floor_finding import FloorFinding
        from ..models.implied import Implied
        from ..models.limits_cost import LimitsCost
        from ..models.sheet_point import SheetPoint

        request = self.request.to_dict()

        initial: dict[str, Any]
        if isinstance(self.initial, SheetPoint):
            initial = self.initial.to_dict()
        else:
            initial = self.initial.to_dict()

        admissibility = self.admissibility.to_dict()

        error_estimate = self.error_estimate.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        cost_of_limits: dict[str, Any] | Unset | None
        if isinstance(self.cost_of_limits, Unset):
            cost_of_limits = UNSET
        elif isinstance(self.cost_of_limits, LimitsCost):
            cost_of_limits = self.cost_of_limits.to_dict()
        else:
            cost_of_limits = self.cost_of_limits

        solvency_floor: dict[str, Any] | Unset | None
        if isinstance(self.solvency_floor, Unset):
            solvency_floor = UNSET
        elif isinstance(self.solvency_floor, FloorFinding):
            solvency_floor = self.solvency_floor.to_dict()
        else:
            solvency_floor = self.solvency_floor

        implied: dict[str, Any] | Unset | None
        if isinstance(self.implied, Unset):
            implied = UNSET
        elif isinstance(self.implied, Implied):
            implied = self.implied.to_dict()
        else:
            implied = self.implied

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "request": request,
                "initial": initial,
                "admissibility": admissibility,
                "error_estimate": error_estimate,
                "warnings": warnings,
            }
        )
        if cost_of_limits is not UNSET:
            field_dict["cost_of_limits"] = cost_of_limits
        if solvency_floor is not UNSET:
            field_dict["solvency_floor"] = solvency_floor
        if implied is not UNSET:
            field_dict["implied"] = implied

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.admissibility import Admissibility
        from ..models.error_estimate import ErrorEstimate
        from ..models.floor_finding import FloorFinding
        from ..models.implied import Implied
        from ..models.limits_cost import LimitsCost
        from ..models.notice import Notice
        from ..models.point import Point
        from ..models.sheet_point import SheetPoint
        from ..models.solve_request import SolveRequest

        d = dict(src_dict)
        request = SolveRequest.from_dict(d.pop("request"))

        def _parse_initial(data: object) -> Point | SheetPoint:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                initial_type_0 = SheetPoint.from_dict(data)

                return initial_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            initial_type_1 = Point.from_dict(data)

            return initial_type_1

        initial = _parse_initial(d.pop("initial"))

        admissibility = Admissibility.from_dict(d.pop("admissibility"))

        error_estimate = ErrorEstimate.from_dict(d.pop("error_estimate"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        def _parse_cost_of_limits(data: object) -> LimitsCost | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                cost_of_limits_type_0 = LimitsCost.from_dict(data)

                return cost_of_limits_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LimitsCost | None | Unset, data)

        cost_of_limits = _parse_cost_of_limits(d.pop("cost_of_limits", UNSET))

        def _parse_solvency_floor(data: object) -> FloorFinding | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                solvency_floor_type_0 = FloorFinding.from_dict(data)

                return solvency_floor_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FloorFinding | None | Unset, data)

        solvency_floor = _parse_solvency_floor(d.pop("solvency_floor", UNSET))

        def _parse_implied(data: object) -> Implied | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                implied_type_0 = Implied.from_dict(data)

                return implied_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Implied | None | Unset, data)

        implied = _parse_implied(d.pop("implied", UNSET))

        proposed_solution = cls(
            request=request,
            initial=initial,
            admissibility=admissibility,
            error_estimate=error_estimate,
            warnings=warnings,
            cost_of_limits=cost_of_limits,
            solvency_floor=solvency_floor,
            implied=implied,
        )

        proposed_solution.additional_properties = d
        return proposed_solution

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
