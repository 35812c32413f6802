from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.backtest_request_method import BacktestRequestMethod, check_backtest_request_method
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.balance_sheet import BalanceSheet
    from ..models.model import Model
    from ..models.numerics import Numerics
    from ..models.scenario_options import ScenarioOptions
    from ..models.simulation_settings import SimulationSettings


T = TypeVar("T", bound="BacktestRequest")


@_attrs_define
class BacktestRequest:
    """A simulation's request. The file sets its `paths`, `time_steps` and `scheme`.

    Attributes:
        model (BalanceSheet | Model): The insurer and its market: a whole balance sheet, with `assets` and `lines`, or
            the article's form, with `stock`, `bond` and `liabilities`.
        method (BacktestRequestMethod | Unset): `exact` by default; `constrained` when the model has limits, or is a
            balance sheet with no hedging bond.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        simulation (SimulationSettings | Unset): How to simulate, and what to report.
        scenarios (ScenarioOptions | Unset): How to read a scenario file, and how often to run it. Most files need none
            of this.
    """

    model: BalanceSheet | Model
    method: BacktestRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    simulation: SimulationSettings | Unset = UNSET
    scenarios: ScenarioOptions | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.model import Model

        model: dict[str, Any]
        if isinstance(self.model, Model):
            model = self.model.to_dict()
        else:
            model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

        simulation: dict[str, Any] | Unset = UNSET
        if not isinstance(self.simulation, Unset):
            simulation = self.simulation.to_dict()

        scenarios: dict[str, Any] | Unset = UNSET
        if not isinstance(self.scenarios, Unset):
            scenarios = self.scenarios.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "model": model,
            }
        )
        if method is not UNSET:
            field_dict["method"] = method
        if numerics is not UNSET:
            field_dict["numerics"] = numerics
        if simulation is not UNSET:
            field_dict["simulation"] = simulation
        if scenarios is not UNSET:
            field_dict["scenarios"] = scenarios

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.balance_sheet import BalanceSheet
        from ..models.model import Model
        from ..models.numerics import Numerics
        from ..models.scenario_options import ScenarioOptions
        from ..models.simulation_settings import SimulationSettings

        d = dict(src_dict)

        def _parse_model(data: object) -> BalanceSheet | Model:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                model_type_0 = Model.from_dict(data)

                return model_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            model_type_1 = BalanceSheet.from_dict(data)

            return model_type_1

        model = _parse_model(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: BacktestRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_backtest_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        _simulation = d.pop("simulation", UNSET)
        simulation: SimulationSettings | Unset
        if isinstance(_simulation, Unset):
            simulation = UNSET
        else:
            simulation = SimulationSettings.from_dict(_simulation)

        _scenarios = d.pop("scenarios", UNSET)
        scenarios: ScenarioOptions | Unset
        if isinstance(_scenarios, Unset):
            scenarios = UNSET
        else:
            scenarios = ScenarioOptions.from_dict(_scenarios)

        backtest_request = cls(
            model=model,
            method=method,
            numerics=numerics,
            simulation=simulation,
            scenarios=scenarios,
        )

        return backtest_request
