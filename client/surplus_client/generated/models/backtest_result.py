from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.backtest_request import BacktestRequest
    from ..models.backtest_result_links import BacktestResultLinks
    from ..models.backtest_result_shares import BacktestResultShares
    from ..models.backtest_result_strategies import BacktestResultStrategies
    from ..models.checks import Checks
    from ..models.constant_amounts import ConstantAmounts
    from ..models.notice import Notice
    from ..models.sample_paths import SamplePaths
    from ..models.scenario_summary import ScenarioSummary


T = TypeVar("T", bound="BacktestResult")


@_attrs_define
class BacktestResult:
    """How each strategy fared on the file's scenarios. No check applies to them.

    Attributes:
        id (str): Hash of the resolved request and the engine's version.
        engine_version (str): Changes whenever the numbers may.
        links (BacktestResultLinks): Paths of this result and of what can be made from it.
        request (BacktestRequest): A simulation's request. The file sets its `paths`, `time_steps` and `scheme`.
        strategies (BacktestResultStrategies): By name.
        constant_amounts (ConstantAmounts | None): What `constant` held.
        sample_paths (SamplePaths): The first few paths. `[i][j]` is path i at `times[j]`.
        checks (Checks): The simulation's checks on itself and on the solver. A failure also gives a warning.
        warnings (list[Notice]): Read these before acting on the answer.
        scenarios (ScenarioSummary): What was read from the file.
        shares (BacktestResultShares | Unset): What `current` and `constant_shares` held, with cash.
    """

    id: str
    engine_version: str
    links: BacktestResultLinks
    request: BacktestRequest
    strategies: BacktestResultStrategies
    constant_amounts: ConstantAmounts | None
    sample_paths: SamplePaths
    checks: Checks
    warnings: list[Notice]
    scenarios: ScenarioSummary
    shares: BacktestResultShares | Unset = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.constant_amounts import ConstantAmounts

        id = self.id

        engine_version = self.engine_version

        links = self.links.to_dict()

        request = self.request.to_dict()

        strategies = self.strategies.to_dict()

        constant_amounts: dict[str, Any] | None
        if isinstance(self.constant_amounts, ConstantAmounts):
            constant_amounts = self.constant_amounts.to_dict()
        else:
            constant_amounts = self.constant_amounts

        sample_paths = self.sample_paths.to_dict()

        checks = self.checks.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        scenarios = self.scenarios.to_dict()

        shares: dict[str, Any] | Unset = UNSET
        if not isinstance(self.shares, Unset):
            shares = self.shares.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "id": id,
                "engine_version": engine_version,
                "links": links,
                "request": request,
                "strategies": strategies,
                "constant_amounts": constant_amounts,
                "sample_paths": sample_paths,
                "checks": checks,
                "warnings": warnings,
                "scenarios": scenarios,
            }
        )
        if shares is not UNSET:
            field_dict["shares"] = shares

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.backtest_request import BacktestRequest
        from ..models.backtest_result_links import BacktestResultLinks
        from ..models.backtest_result_shares import BacktestResultShares
        from ..models.backtest_result_strategies import BacktestResultStrategies
        from ..models.checks import Checks
        from ..models.constant_amounts import ConstantAmounts
        from ..models.notice import Notice
        from ..models.sample_paths import SamplePaths
        from ..models.scenario_summary import ScenarioSummary

        d = dict(src_dict)
        id = d.pop("id")

        engine_version = d.pop("engine_version")

        links = BacktestResultLinks.from_dict(d.pop("links"))

        request = BacktestRequest.from_dict(d.pop("request"))

        strategies = BacktestResultStrategies.from_dict(d.pop("strategies"))

        def _parse_constant_amounts(data: object) -> ConstantAmounts | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                constant_amounts_type_0 = ConstantAmounts.from_dict(data)

                return constant_amounts_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ConstantAmounts | None, data)

        constant_amounts = _parse_constant_amounts(d.pop("constant_amounts"))

        sample_paths = SamplePaths.from_dict(d.pop("sample_paths"))

        checks = Checks.from_dict(d.pop("checks"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        scenarios = ScenarioSummary.from_dict(d.pop("scenarios"))

        _shares = d.pop("shares", UNSET)
        shares: BacktestResultShares | Unset
        if isinstance(_shares, Unset):
            shares = UNSET
        else:
            shares = BacktestResultShares.from_dict(_shares)

        backtest_result = cls(
            id=id,
            engine_version=engine_version,
            links=links,
            request=request,
            strategies=strategies,
            constant_amounts=constant_amounts,
            sample_paths=sample_paths,
            checks=checks,
            warnings=warnings,
            scenarios=scenarios,
            shares=shares,
        )

        backtest_result.additional_properties = d
        return backtest_result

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
