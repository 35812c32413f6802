from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.triangle_fit_amounts import TriangleFitAmounts, check_triangle_fit_amounts
from ..models.triangle_fit_basis import TriangleFitBasis, check_triangle_fit_basis

if TYPE_CHECKING:
    from ..models.origin import Origin


T = TypeVar("T", bound="TriangleFit")


@_attrs_define
class TriangleFit:
    """The chain ladder.

    Attributes:
        basis (TriangleFitBasis): What the amounts were taken to be.
        amounts (TriangleFitAmounts): How the file was taken to write them.
        development (str): How its development was read.
        periods_per_year (int): Origins a year.
        valuation_date (datetime.date | None): Null where origins are counted.
        ages (list[int]): Of the columns, in months from the origin's start.
        origins (list[Origin]): The triangle, oldest origin first.
        factors (list[float]): From each age to the next, as used.
        estimated_factors (list[float | None]): The triangle's own, by volume.
        tail (float): The factor from the last age to the ultimate.
        reserve (float): Undiscounted. If incurred, it leaves out case reserves.
        mack_standard_error (float | None): Of the reserve, over the whole run-off.
        one_year_standard_error (float | None): Of its revision within a year.
        payments (list[float] | None): Forecast by future year; null if incurred.
        forecast_so_far (list[float]): The forecast without its tail, for the years that the file holds after
            `valuation_date`.
        actual_so_far (list[float]): What the file shows for those years.
    """

    basis: TriangleFitBasis
    amounts: TriangleFitAmounts
    development: str
    periods_per_year: int
    valuation_date: datetime.date | None
    ages: list[int]
    origins: list[Origin]
    factors: list[float]
    estimated_factors: list[float | None]
    tail: float
    reserve: float
    mack_standard_error: float | None
    one_year_standard_error: float | None
    payments: list[float] | None
    forecast_so_far: list[float]
    actual_so_far: list[float]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        basis: str = self.basis

        amounts: str = self.amounts

        development = self.development

        periods_per_year = self.periods_per_year

        valuation_date: str | None
        if isinstance(self.valuation_date, datetime.date):
            valuation_date = self.valuation_date.isoformat()
        else:
            valuation_date = self.valuation_date

        ages = self.ages

        origins = []
        for origins_item_data in self.origins:
            origins_item = origins_item_data.to_dict()
            origins.append(origins_item)

        factors = self.factors

        estimated_factors = []
        for estimated_factors_item_data in self.estimated_factors:
            estimated_factors_item: float | None
            estimated_factors_item = estimated_factors_item_data
            estimated_factors.append(estimated_factors_item)

        tail = self.tail

        reserve = self.reserve

        mack_standard_error: float | None
        mack_standard_error = self.mack_standard_error

        one_year_standard_error: float | None
        one_year_standard_error = self.one_year_standard_error

        payments: list[float] | None
        if isinstance(self.payments, list):
            payments = self.payments

        else:
            payments = self.payments

        forecast_so_far = self.forecast_so_far

        actual_so_far = self.actual_so_far

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "basis": basis,
                "amounts": amounts,
                "development": development,
                "periods_per_year": periods_per_year,
                "valuation_date": valuation_date,
                "ages": ages,
                "origins": origins,
                "factors": factors,
                "estimated_factors": estimated_factors,
                "tail": tail,
                "reserve": reserve,
                "mack_standard_error": mack_standard_error,
                "one_year_standard_error": one_year_standard_error,
                "payments": payments,
                "forecast_so_far": forecast_so_far,
                "actual_so_far": actual_so_far,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.origin import Origin

        d = dict(src_dict)
        basis = check_triangle_fit_basis(d.pop("basis"))

        amounts = check_triangle_fit_amounts(d.pop("amounts"))

        development = d.pop("development")

        periods_per_year = d.pop("periods_per_year")

        def _parse_valuation_date(data: object) -> datetime.date | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                valuation_date_type_0 = datetime.date.fromisoformat(data)

                return valuation_date_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None, data)

        valuation_date = _parse_valuation_date(d.pop("valuation_date"))

        ages = cast(list[int], d.pop("ages"))

        origins = []
        _origins = d.pop("origins")
        for origins_item_data in _origins:
            origins_item = Origin.from_dict(origins_item_data)

            origins.append(origins_item)

        factors = cast(list[float], d.pop("factors"))

        estimated_factors = []
        _estimated_factors = d.pop("estimated_factors")
        for estimated_factors_item_data in _estimated_factors:

            def _parse_estimated_factors_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            estimated_factors_item = _parse_estimated_factors_item(estimated_factors_item_data)

            estimated_factors.append(estimated_factors_item)

        tail = d.pop("tail")

        reserve = d.pop("reserve")

        def _parse_mack_standard_error(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        mack_standard_error = _parse_mack_standard_error(d.pop("mack_standard_error"))

        def _parse_one_year_standard_error(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        one_year_standard_error = _parse_one_year_standard_error(d.pop("one_year_standard_error"))

        def _parse_payments(data: object) -> list[float] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                payments_type_0 = cast(list[float], data)

                return payments_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None, data)

        payments = _parse_payments(d.pop("payments"))

        forecast_so_far = cast(list[float], d.pop("forecast_so_far"))

        actual_so_far = cast(list[float], d.pop("actual_so_far"))

        triangle_fit = cls(
            basis=basis,
            amounts=amounts,
            development=development,
            periods_per_year=periods_per_year,
            valuation_date=valuation_date,
            ages=ages,
            origins=origins,
            factors=factors,
            estimated_factors=estimated_factors,
            tail=tail,
            reserve=reserve,
            mack_standard_error=mack_standard_error,
            one_year_standard_error=one_year_standard_error,
            payments=payments,
            forecast_so_far=forecast_so_far,
            actual_so_far=actual_so_far,
        )

        triangle_fit.additional_properties = d
        return triangle_fit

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
