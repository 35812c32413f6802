from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.allocation_request_method import (
    AllocationRequestMethod,
    check_allocation_request_method,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.breach_probability import BreachProbability
    from ..models.company import Company
    from ..models.decision_simulation import DecisionSimulation
    from ..models.numerics import Numerics
    from ..models.one_year_loss import OneYearLoss
    from ..models.open_model import OpenModel
    from ..models.open_sheet import OpenSheet
    from ..models.same_risk import SameRisk


T = TypeVar("T", bound="AllocationRequest")


@_attrs_define
class AllocationRequest:
    """A model with today's holdings, and the board's appetite for risk.

    Attributes:
        model (OpenModel | OpenSheet): Either form, with `current`. Without that, the article's form is all in cash.
        method (AllocationRequestMethod | Unset): `exact` by default; `constrained` when the model has limits, or is a
            balance sheet with no hedging bond.
        numerics (Numerics | Unset): The grid. The solver chooses whatever is left out, and its answer says what it
            chose.
        appetite (BreachProbability | None | OneYearLoss | SameRisk | Unset): The risk aversion is found to meet it. By
            default the model's risk_aversion is used, and without one `same_risk`.
        company (Company | Unset): For the head of the board paper. It changes no number.
        simulation (DecisionSimulation | Unset): The paths on which every portfolio is compared.
    """

    model: OpenModel | OpenSheet
    method: AllocationRequestMethod | Unset = UNSET
    numerics: Numerics | Unset = UNSET
    appetite: BreachProbability | OneYearLoss | SameRisk | Unset | None = UNSET
    company: Company | Unset = UNSET
    simulation: DecisionSimulation | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.breach_probability import BreachProbability
        from ..models.one_year_loss import OneYearLoss
        from ..models.open_model import OpenModel
        from ..models.same_risk import SameRisk

        model: dict[str, Any]
        if isinstance(self.model, OpenModel):
            model = self.model.to_dict()
        else:
            model = self.model.to_dict()

        method: str | Unset = UNSET
        if not isinstance(self.method, Unset):
            method = self.method

        numerics: dict[str, Any] | Unset = UNSET
        if not isinstance(self.numerics, Unset):
            numerics = self.numerics.to_dict()

        appetite: dict[str, Any] | Unset | None
        if isinstance(self.appetite, Unset):
            appetite = UNSET
        elif (
            isinstance(self.appetite, SameRisk)
            or isinstance(self.appetite, OneYearLoss)
            or isinstance(self.appetite, BreachProbability)
        ):
            appetite = self.appetite.to_dict()
        else:
            appetite = self.appetite

        company: dict[str, Any] | Unset = UNSET
        if not isinstance(self.company, Unset):
            company = self.company.to_dict()

        simulation: dict[str, Any] | Unset = UNSET
        if not isinstance(self.simulation, Unset):
            simulation = self.simulation.to_dict()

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
        if appetite is not UNSET:
            field_dict["appetite"] = appetite
        if company is not UNSET:
            field_dict["company"] = company
        if simulation is not UNSET:
            field_dict["simulation"] = simulation

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.breach_probability import BreachProbability
        from ..models.company import Company
        from ..models.decision_simulation import DecisionSimulation
        from ..models.numerics import Numerics
        from ..models.one_year_loss import OneYearLoss
        from ..models.open_model import OpenModel
        from ..models.open_sheet import OpenSheet
        from ..models.same_risk import SameRisk

        d = dict(src_dict)

        def _parse_model(data: object) -> OpenModel | OpenSheet:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                model_type_0 = OpenModel.from_dict(data)

                return model_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            model_type_1 = OpenSheet.from_dict(data)

            return model_type_1

        model = _parse_model(d.pop("model"))

        _method = d.pop("method", UNSET)
        method: AllocationRequestMethod | Unset
        if isinstance(_method, Unset):
            method = UNSET
        else:
            method = check_allocation_request_method(_method)

        _numerics = d.pop("numerics", UNSET)
        numerics: Numerics | Unset
        if isinstance(_numerics, Unset):
            numerics = UNSET
        else:
            numerics = Numerics.from_dict(_numerics)

        def _parse_appetite(
            data: object,
        ) -> BreachProbability | OneYearLoss | SameRisk | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                appetite_type_0_type_0 = SameRisk.from_dict(data)

                return appetite_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                appetite_type_0_type_1 = OneYearLoss.from_dict(data)

                return appetite_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                appetite_type_0_type_2 = BreachProbability.from_dict(data)

                return appetite_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BreachProbability | None | OneYearLoss | SameRisk | Unset, data)

        appetite = _parse_appetite(d.pop("appetite", UNSET))

        _company = d.pop("company", UNSET)
        company: Company | Unset
        if isinstance(_company, Unset):
            company = UNSET
        else:
            company = Company.from_dict(_company)

        _simulation = d.pop("simulation", UNSET)
        simulation: DecisionSimulation | Unset
        if isinstance(_simulation, Unset):
            simulation = UNSET
        else:
            simulation = DecisionSimulation.from_dict(_simulation)

        allocation_request = cls(
            model=model,
            method=method,
            numerics=numerics,
            appetite=appetite,
            company=company,
            simulation=simulation,
        )

        return allocation_request
