from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.initial_error import InitialError
    from ..models.sheet_initial_error import SheetInitialError


T = TypeVar("T", bound="ErrorEstimate")


@_attrs_define
class ErrorEstimate:
    """How far the numbers may be from the method's own converged answer.

    Attributes:
        a (float): Grid error in A over likely rates, relative to A.
        f (float): Grid error in F over likely rates: |error| / (1 + |F|).
        amounts (float): Grid error in the amounts over likely rates: |error| / (1/γ + |amount|).
        truncation (float): How much today's F or amounts move, on those scales, when the grid is cut.
        initial (InitialError | SheetInitialError): Grid error and truncation together, today.
        order (int): The method's order of convergence.
        trusted_rate_max (float): Lookups above this rate (as of time 0) feel the grid's edge, and say so.
        trusted_surplus_min (float | None | Unset): `constrained`: lookups below this surplus are less accurate, and say
            so.
        trusted_surplus_max (float | None | Unset): `constrained`: lookups above this surplus are less accurate, and say
            so.
    """

    a: float
    f: float
    amounts: float
    truncation: float
    initial: InitialError | SheetInitialError
    order: int
    trusted_rate_max: float
    trusted_surplus_min: float | Unset | None = UNSET
    trusted_surplus_max: float | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.initial_error import InitialError

        a = self.a

        f = self.f

        amounts = self.amounts

        truncation = self.truncation

        initial: dict[str, Any]
        if isinstance(self.initial, InitialError):
            initial = self.initial.to_dict()
        else:
            initial = self.initial.to_dict()

        order = self.order

        trusted_rate_max = self.trusted_rate_max

        trusted_surplus_min: float | Unset | None
        if isinstance(self.trusted_surplus_min, Unset):
            trusted_surplus_min = UNSET
        else:
            trusted_surplus_min = self.trusted_surplus_min

        trusted_surplus_max: float | Unset | None
        if isinstance(self.trusted_surplus_max, Unset):
            trusted_surplus_max = UNSET
        else:
            trusted_surplus_max = self.trusted_surplus_max

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "A": a,
                "F": f,
                "amounts": amounts,
                "truncation": truncation,
                "initial": initial,
                "order": order,
                "trusted_rate_max": trusted_rate_max,
            }
        )
        if trusted_surplus_min is not UNSET:
            field_dict["trusted_surplus_min"] = trusted_surplus_min
        if trusted_surplus_max is not UNSET:
            field_dict["trusted_surplus_max"] = trusted_surplus_max

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.initial_error import InitialError
        from ..models.sheet_initial_error import SheetInitialError

        d = dict(src_dict)
        a = d.pop("A")

        f = d.pop("F")

        amounts = d.pop("amounts")

        truncation = d.pop("truncation")

        def _parse_initial(data: object) -> InitialError | SheetInitialError:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                initial_type_0 = InitialError.from_dict(data)

                return initial_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            initial_type_1 = SheetInitialError.from_dict(data)

            return initial_type_1

        initial = _parse_initial(d.pop("initial"))

        order = d.pop("order")

        trusted_rate_max = d.pop("trusted_rate_max")

        def _parse_trusted_surplus_min(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        trusted_surplus_min = _parse_trusted_surplus_min(d.pop("trusted_surplus_min", UNSET))

        def _parse_trusted_surplus_max(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        trusted_surplus_max = _parse_trusted_surplus_max(d.pop("trusted_surplus_max", UNSET))

        error_estimate = cls(
            a=a,
            f=f,
            amounts=amounts,
            truncation=truncation,
            initial=initial,
            order=order,
            trusted_rate_max=trusted_rate_max,
            trusted_surplus_min=trusted_surplus_min,
            trusted_surplus_max=trusted_surplus_max,
        )

        error_estimate.additional_properties = d
        return error_estimate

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
