from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.curve_fit_compounding import CurveFitCompounding, check_curve_fit_compounding
from ..models.curve_fit_curve_type import CurveFitCurveType, check_curve_fit_curve_type
from ..types import UNSET, Unset

T = TypeVar("T", bound="CurveFit")


@_attrs_define
class CurveFit:
    """The quotes, and how near the CIR process comes to them before ψ(t) closes the gap.

    Attributes:
        curve_type (CurveFitCurveType): What the quotes were taken to be.
        compounding (CurveFitCompounding): How they were taken to be compounded.
        quotes (list[float]): The file's yields as decimals, by rising maturity.
        cir_zero_rates (list[float] | None): At the fitted φ and a constant shift.
        rmse (float | None): Root mean square gap of the fitted zero rates.
        max_error (float | None): The widest such gap.
        maturity_labels (list[str] | Unset): How the file writes each maturity.
    """

    curve_type: CurveFitCurveType
    compounding: CurveFitCompounding
    quotes: list[float]
    cir_zero_rates: list[float] | None
    rmse: float | None
    max_error: float | None
    maturity_labels: list[str] | Unset = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        curve_type: str = self.curve_type

        compounding: str = self.compounding

        quotes = self.quotes

        cir_zero_rates: list[float] | None
        if isinstance(self.cir_zero_rates, list):
            cir_zero_rates = self.cir_zero_rates

        else:
            cir_zero_rates = self.cir_zero_rates

        rmse: float | None
        rmse = self.rmse

        max_error: float | None
        max_error = self.max_error

        maturity_labels: list[str] | Unset = UNSET
        if not isinstance(self.maturity_labels, Unset):
            maturity_labels = self.maturity_labels

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "curve_type": curve_type,
                "compounding": compounding,
                "quotes": quotes,
                "cir_zero_rates": cir_zero_rates,
                "rmse": rmse,
                "max_error": max_error,
            }
        )
        if maturity_labels is not UNSET:
            field_dict["maturity_labels"] = maturity_labels

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        curve_type = check_curve_fit_curve_type(d.pop("curve_type"))

        compounding = check_curve_fit_compounding(d.pop("compounding"))

        quotes = cast(list[float], d.pop("quotes"))

        def _parse_cir_zero_rates(data: object) -> list[float] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                cir_zero_rates_type_0 = cast(list[float], data)

                return cir_zero_rates_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None, data)

        cir_zero_rates = _parse_cir_zero_rates(d.pop("cir_zero_rates"))

        def _parse_rmse(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        rmse = _parse_rmse(d.pop("rmse"))

        def _parse_max_error(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        max_error = _parse_max_error(d.pop("max_error"))

        maturity_labels = cast(list[str], d.pop("maturity_labels", UNSET))

        curve_fit = cls(
            curve_type=curve_type,
            compounding=compounding,
            quotes=quotes,
            cir_zero_rates=cir_zero_rates,
            rmse=rmse,
            max_error=max_error,
            maturity_labels=maturity_labels,
        )

        curve_fit.additional_properties = d
        return curve_fit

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
