from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.simulation_settings_scheme import (
    SimulationSettingsScheme,
    check_simulation_settings_scheme,
)
from ..models.simulation_settings_strategies_type_0_item import (
    SimulationSettingsStrategiesType0Item,
    check_simulation_settings_strategies_type_0_item,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.constant_amounts import ConstantAmounts
    from ..models.rebalancing import Rebalancing
    from ..models.simulation_settings_constant_shares_type_0 import (
        SimulationSettingsConstantSharesType0,
    )


T = TypeVar("T", bound="SimulationSettings")


@_attrs_define
class SimulationSettings:
    """How to simulate, and what to report.

    Attributes:
        paths (int | Unset): Paths, shared by every strategy.
        time_steps (int | None | Unset): Steps from 0 to the horizon. By default 100 a year, and at least 250.
        seed (int | Unset): The same seed gives the same answer.
        scheme (SimulationSettingsScheme | Unset): `euler` is the article's. The default stays sound at monthly steps
            and when the Feller condition fails.
        strategies (list[SimulationSettingsStrategiesType0Item] | None | Unset): By default, every strategy that the
            model has.
        constant_amounts (ConstantAmounts | None | Unset): What `constant` holds. By default, the myopic amounts at the
            start.
        constant_shares (None | SimulationSettingsConstantSharesType0 | Unset): What `constant_shares` holds: shares of
            total assets, by name. Cash is the remainder.
        rebalancing (None | Rebalancing | Unset): By default trading is continuous and free.
        risk_levels (list[float] | Unset): Confidence levels of VaR and TVaR.
        quantile_levels (list[float] | Unset): Levels of the terminal surplus's quantiles.
        solvency_levels (list[float] | None | Unset): Solvency ratios, as decimals, whose chance of a breach is wanted
            besides that of the floor and of 100%.
        sample_paths (int | Unset): How many paths of the rate and the surplus to return.
        histogram_bins (int | Unset): Bins of the terminal surplus's histogram.
    """

    paths: int | Unset = UNSET
    time_steps: int | Unset | None = UNSET
    seed: int | Unset = UNSET
    scheme: SimulationSettingsScheme | Unset = UNSET
    strategies: list[SimulationSettingsStrategiesType0Item] | Unset | None = UNSET
    constant_amounts: ConstantAmounts | Unset | None = UNSET
    constant_shares: SimulationSettingsConstantSharesType0 | Unset | None = UNSET
    rebalancing: Rebalancing | Unset | None = UNSET
    risk_levels: list[float] | Unset = UNSET
    quantile_levels: list[float] | Unset = UNSET
    solvency_levels: list[float] | Unset | None = UNSET
    sample_paths: int | Unset = UNSET
    histogram_bins: int | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.constant_amounts import ConstantAmounts
        from ..models.rebalancing import Rebalancing
        from ..models.simulation_settings_constant_shares_type_0 import (
            SimulationSettingsConstantSharesType0,
        )

        paths = self.paths

        time_steps: int | Unset | None
        if isinstance(self.time_steps, Unset):
            time_steps = UNSET
        else:
            time_steps = self.time_steps

        seed = self.seed

        scheme: str | Unset = UNSET
        if not isinstance(self.scheme, Unset):
            scheme = self.scheme

        strategies: list[str] | Unset | None
        if isinstance(self.strategies, Unset):
            strategies = UNSET
        elif isinstance(self.strategies, list):
            strategies = []
            for strategies_type_0_item_data in self.strategies:
                strategies_type_0_item: str = strategies_type_0_item_data
                strategies.append(strategies_type_0_item)

        else:
            strategies = self.strategies

        constant_amounts: dict[str, Any] | Unset | None
        if isinstance(self.constant_amounts, Unset):
            constant_amounts = UNSET
        elif isinstance(self.constant_amounts, ConstantAmounts):
            constant_amounts = self.constant_amounts.to_dict()
        else:
            constant_amounts = self.constant_amounts

        constant_shares: dict[str, Any] | Unset | None
        if isinstance(self.constant_shares, Unset):
            constant_shares = UNSET
        elif isinstance(self.constant_shares, SimulationSettingsConstantSharesType0):
            constant_shares = self.constant_shares.to_dict()
        else:
            constant_shares = self.constant_shares

        rebalancing: dict[str, Any] | Unset | None
        if isinstance(self.rebalancing, Unset):
            rebalancing = UNSET
        elif isinstance(self.rebalancing, Rebalancing):
            rebalancing = self.rebalancing.to_dict()
        else:
            rebalancing = self.rebalancing

        risk_levels: list[float] | Unset = UNSET
        if not isinstance(self.risk_levels, Unset):
            risk_levels = self.risk_levels

        quantile_levels: list[float] | Unset = UNSET
        if not isinstance(self.quantile_levels, Unset):
            quantile_levels = self.quantile_levels

        solvency_levels: list[float] | Unset | None
        if isinstance(self.solvency_levels, Unset):
            solvency_levels = UNSET
        elif isinstance(self.solvency_levels, list):
            solvency_levels = self.solvency_levels

        else:
            solvency_levels = self.solvency_levels

        sample_paths = self.sample_paths

        histogram_bins = self.histogram_bins

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if paths is not UNSET:
            field_dict["paths"] = paths
        if time_steps is not UNSET:
            field_dict["time_steps"] = time_steps
        if seed is not UNSET:
            field_dict["seed"] = seed
        if scheme is not UNSET:
            field_dict["scheme"] = scheme
        if strategies is not UNSET:
            field_dict["strategies"] = strategies
        if constant_amounts is not UNSET:
            field_dict["constant_amounts"] = constant_amounts
        if constant_shares is not UNSET:
            field_dict["constant_shares"] = constant_shares
        if rebalancing is not UNSET:
            field_dict["rebalancing"] = rebalancing
        if risk_levels is not UNSET:
            field_dict["risk_levels"] = risk_levels
        if quantile_levels is not UNSET:
            field_dict["quantile_levels"] = quantile_levels
        if solvency_levels is not UNSET:
            field_dict["solvency_levels"] = solvency_levels
        if sample_paths is not UNSET:
            field_dict["sample_paths"] = sample_paths
        if histogram_bins is not UNSET:
            field_dict["histogram_bins"] = histogram_bins

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.constant_amounts import ConstantAmounts
        from ..models.rebalancing import Rebalancing
        from ..models.simulation_settings_constant_shares_type_0 import (
            SimulationSettingsConstantSharesType0,
        )

        d = dict(src_dict)
        paths = d.pop("paths", UNSET)

        def _parse_time_steps(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        time_steps = _parse_time_steps(d.pop("time_steps", UNSET))

        seed = d.pop("seed", UNSET)

        _scheme = d.pop("scheme", UNSET)
        scheme: SimulationSettingsScheme | Unset
        if isinstance(_scheme, Unset):
            scheme = UNSET
        else:
            scheme = check_simulation_settings_scheme(_scheme)

        def _parse_strategies(
            data: object,
        ) -> list[SimulationSettingsStrategiesType0Item] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                strategies_type_0 = []
                _strategies_type_0 = data
                for strategies_type_0_item_data in _strategies_type_0:
                    strategies_type_0_item = check_simulation_settings_strategies_type_0_item(
                        strategies_type_0_item_data
                    )

                    strategies_type_0.append(strategies_type_0_item)

                return strategies_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[SimulationSettingsStrategiesType0Item] | None | Unset, data)

        strategies = _parse_strategies(d.pop("strategies", UNSET))

        def _parse_constant_amounts(data: object) -> ConstantAmounts | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                constant_amounts_type_0 = ConstantAmounts.from_dict(data)

                return constant_amounts_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ConstantAmounts | None | Unset, data)

        constant_amounts = _parse_constant_amounts(d.pop("constant_amounts", UNSET))

        def _parse_constant_shares(
            data: object,
        ) -> SimulationSettingsConstantSharesType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                constant_shares_type_0 = SimulationSettingsConstantSharesType0.from_dict(data)

                return constant_shares_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SimulationSettingsConstantSharesType0 | Unset, data)

        constant_shares = _parse_constant_shares(d.pop("constant_shares", UNSET))

        def _parse_rebalancing(data: object) -> Rebalancing | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rebalancing_type_0 = Rebalancing.from_dict(data)

                return rebalancing_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Rebalancing | Unset, data)

        rebalancing = _parse_rebalancing(d.pop("rebalancing", UNSET))

        risk_levels = cast(list[float], d.pop("risk_levels", UNSET))

        quantile_levels = cast(list[float], d.pop("quantile_levels", UNSET))

        def _parse_solvency_levels(data: object) -> list[float] | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                solvency_levels_type_0 = cast(list[float], data)

                return solvency_levels_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None | Unset, data)

        solvency_levels = _parse_solvency_levels(d.pop("solvency_levels", UNSET))

        sample_paths = d.pop("sample_paths", UNSET)

        histogram_bins = d.pop("histogram_bins", UNSET)

        simulation_settings = cls(
            paths=paths,
            time_steps=time_steps,
            seed=seed,
            scheme=scheme,
            strategies=strategies,
            constant_amounts=constant_amounts,
            constant_shares=constant_shares,
            rebalancing=rebalancing,
            risk_levels=risk_levels,
            quantile_levels=quantile_levels,
            solvency_levels=solvency_levels,
            sample_paths=sample_paths,
            histogram_bins=histogram_bins,
        )

        return simulation_settings
