from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.allocation_request import AllocationRequest
    from ..models.allocation_result_links import AllocationResultLinks
    from ..models.allocation_result_mandate_breaches import AllocationResultMandateBreaches
    from ..models.allocation_result_trades import AllocationResultTrades
    from ..models.appetite_finding import AppetiteFinding
    from ..models.decision_gain import DecisionGain
    from ..models.frontier_point import FrontierPoint
    from ..models.notice import Notice
    from ..models.position import Position
    from ..models.proposed_solution import ProposedSolution
    from ..models.robustness import Robustness
    from ..models.rung import Rung


T = TypeVar("T", bound="AllocationResult")


@_attrs_define
class AllocationResult:
    """How to change today's allocation, and what that gains.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (AllocationResultLinks): Paths of this result and of what can be made from it.
        request (AllocationRequest): A model with today's holdings, and the board's appetite for risk.
        risk_aversion (float): γ: found from the appetite, or the model's own.
        appetite (AppetiteFinding | None): Null where the model's γ was used.
        total_assets (float): Today: own funds and the reserves' value.
        current (Position): A portfolio today, and how own funds fare with it. A loss is from today's own funds.
        proposed (Position): A portfolio today, and how own funds fare with it. A loss is from today's own funds.
        proposed_held_constant (Position): A portfolio today, and how own funds fare with it. A loss is from today's own
            funds.
        trades (AllocationResultTrades): Money to buy, by asset. Cash is the remainder.
        mandate_breaches (AllocationResultMandateBreaches): Each asset, cash or group that breaks a limit today: the
            money above its maximum or, if negative, below its minimum.
        gain (DecisionGain): The proposal's certainty equivalent less the current one's, in money at the horizon.
        ladder (list[Rung]): The rule, by short rate and then by own funds.
        frontier (list[FrontierPoint]): By falling risk aversion, then `current`.
        robustness (Robustness): What is left of the proposal if the risk premiums are wrong.
        solution (ProposedSolution): The optimum that is proposed. Posting its `request` as a solution gives the same.
        warnings (list[Notice]): Read these before acting on the answer.
        solution_id (None | str | Unset): Of `solution`, for lookups. Only the library leaves it null.
    """

    id: str
    engine_version: str
    links: AllocationResultLinks
    request: AllocationRequest
    risk_aversion: float
    appetite: AppetiteFinding | None
    total_assets: float
    current: Position
    proposed: Position
    proposed_held_constant: Position
    trades: AllocationResultTrades
    mandate_breaches: AllocationResultMandateBreaches
    gain: DecisionGain
    ladder: list[Rung]
    frontier: list[FrontierPoint]
    robustness: Robustness
    solution: ProposedSolution
    warnings: list[Notice]
    solution_id: str | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.appetite_finding import AppetiteFinding

        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        risk_aversion = self.risk_aversion

        appetite: dict[str, Any] | None
        if isinstance(self.appetite, AppetiteFinding):
            appetite = self.appetite.to_dict()
        else:
            appetite = self.appetite

        total_assets = self.total_assets

        current = self.current.to_dict()

        proposed = self.proposed.to_dict()

        proposed_held_constant = self.proposed_held_constant.to_dict()

        trades = self.trades.to_dict()

        mandate_breaches = self.mandate_breaches.to_dict()

        gain = self.gain.to_dict()

        ladder = []
        for ladder_item_data in self.ladder:
            ladder_item = ladder_item_data.to_dict()
            ladder.append(ladder_item)

        frontier = []
        for frontier_item_data in self.frontier:
            frontier_item = frontier_item_data.to_dict()
            frontier.append(frontier_item)

        robustness = self.robustness.to_dict()

        solution = self.solution.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        solution_id: str | Unset | None
        if isinstance(self.solution_id, Unset):
            solution_id = UNSET
        else:
            solution_id = self.solution_id

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
                "request": request,
                "risk_aversion": risk_aversion,
                "appetite": appetite,
                "total_assets": total_assets,
                "current": current,
                "proposed": proposed,
                "proposed_held_constant": proposed_held_constant,
                "trades": trades,
                "mandate_breaches": mandate_breaches,
                "gain": gain,
                "ladder": ladder,
                "frontier": frontier,
                "robustness": robustness,
                "solution": solution,
                "warnings": warnings,
            }
        )
        if solution_id is not UNSET:
            field_dict["solution_id"] = solution_id

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.allocation_request import AllocationRequest
        from ..models.allocation_result_links import AllocationResultLinks
        from ..models.allocation_result_mandate_breaches import AllocationResultMandateBreaches
        from ..models.allocation_result_trades import AllocationResultTrades
        from ..models.appetite_finding import AppetiteFinding
        from ..models.decision_gain import DecisionGain
        from ..models.frontier_point import FrontierPoint
        from ..models.notice import Notice
        from ..models.position import Position
        from ..models.proposed_solution import ProposedSolution
        from ..models.robustness import Robustness
        from ..models.rung import Rung

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = AllocationResultLinks.from_dict(d.pop("links"))

        request = AllocationRequest.from_dict(d.pop("request"))

        risk_aversion = d.pop("risk_aversion")

        def _parse_appetite(data: object) -> AppetiteFinding | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                appetite_type_0 = AppetiteFinding.from_dict(data)

                return appetite_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AppetiteFinding | None, data)

        appetite = _parse_appetite(d.pop("appetite"))

        total_assets = d.pop("total_assets")

        current = Position.from_dict(d.pop("current"))

        proposed = Position.from_dict(d.pop("proposed"))

        proposed_held_constant = Position.from_dict(d.pop("proposed_held_constant"))

        trades = AllocationResultTrades.from_dict(d.pop("trades"))

        mandate_breaches = AllocationResultMandateBreaches.from_dict(d.pop("mandate_breaches"))

        gain = DecisionGain.from_dict(d.pop("gain"))

        ladder = []
        _ladder = d.pop("ladder")
        for ladder_item_data in _ladder:
            ladder_item = Rung.from_dict(ladder_item_data)

            ladder.append(ladder_item)

        frontier = []
        _frontier = d.pop("frontier")
        for frontier_item_data in _frontier:
            frontier_item = FrontierPoint.from_dict(frontier_item_data)

            frontier.append(frontier_item)

        robustness = Robustness.from_dict(d.pop("robustness"))

        solution = ProposedSolution.from_dict(d.pop("solution"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        def _parse_solution_id(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        solution_id = _parse_solution_id(d.pop("solution_id", UNSET))

        allocation_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            risk_aversion=risk_aversion,
            appetite=appetite,
            total_assets=total_assets,
            current=current,
            proposed=proposed,
            proposed_held_constant=proposed_held_constant,
            trades=trades,
            mandate_breaches=mandate_breaches,
            gain=gain,
            ladder=ladder,
            frontier=frontier,
            robustness=robustness,
            solution=solution,
            warnings=warnings,
            solution_id=solution_id,
        )

        allocation_result.additional_properties = d
        return allocation_result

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
