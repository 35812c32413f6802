from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.allocation import Allocation
    from ..models.amounts import Amounts
    from ..models.binding_limits import BindingLimits
    from ..models.notice import Notice


T = TypeVar("T", bound="Point")


@_attrs_define
class Point:
    """The value and the strategy in one state. A part that the method lacks is null.

    Attributes:
        t (float): Time, in years.
        r (float): Observed short rate.
        x (float): Surplus.
        a (float | None): Slope in x of −log(−value).
        f (float | None): Intercept of −log(−value).
        value (float | None): Expected utility; null past floating point's range.
        certainty_equivalent (float | None): The sure surplus at the horizon that is worth as much: (A x + F) / γ.
        myopic (Amounts | None): The mean-variance demand.
        rate_hedge (Amounts | None): Hedges the future business against the rate.
        liability_hedge (Amounts | None): Hedges the outflow's noise.
        projected (Allocation | None): The sum of the three parts above.
        surplus_hedge (Amounts | None): Hedges the surplus itself against the rate.
        optimal (Allocation | None): What to hold: projected plus surplus_hedge.
        retention (float | None): Excess of loss: the most kept of one claim.
        retained_share (float | None): Quota share: the share kept of each claim.
        binding (BindingLimits | None): `constrained`: which limits bind.
        warnings (list[Notice]): About this point.
    """

    t: float
    r: float
    x: float
    a: float | None
    f: float | None
    value: float | None
    certainty_equivalent: float | None
    myopic: Amounts | None
    rate_hedge: Amounts | None
    liability_hedge: Amounts | None
    projected: Allocation | None
    surplus_hedge: Amounts | None
    optimal: Allocation | None
    retention: float | None
    retained_share: float | None
    binding: BindingLimits | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.allocation import Allocation
        from ..models.amounts import Amounts
        from ..models.binding_limits import BindingLimits

        t = self.t

        r = self.r

        x = self.x

        a: float | None
        a = self.a

        f: float | None
        f = self.f

        value: float | None
        value = self.value

        certainty_equivalent: float | None
        certainty_equivalent = self.certainty_equivalent

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, Amounts):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, Amounts):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, Amounts):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, Allocation):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, Amounts):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, Allocation):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: float | None
        retention = self.retention

        retained_share: float | None
        retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, BindingLimits):
            binding = self.binding.to_dict()
        else:
            binding = self.binding

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "t": t,
                "r": r,
                "x": x,
                "A": a,
                "F": f,
                "value": value,
                "certainty_equivalent": certainty_equivalent,
                "myopic": myopic,
                "rate_hedge": rate_hedge,
                "liability_hedge": liability_hedge,
                "projected": projected,
                "surplus_hedge": surplus_hedge,
                "optimal": optimal,
                "retention": retention,
                "retained_share": retained_share,
                "binding": binding,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.allocation import Allocation
        from ..models.amounts import Amounts
        from ..models.binding_limits import BindingLimits
        from ..models.notice import Notice

        d = dict(src_dict)
        t = d.pop("t")

        r = d.pop("r")

        x = d.pop("x")

        def _parse_a(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        a = _parse_a(d.pop("A"))

        def _parse_f(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        f = _parse_f(d.pop("F"))

        def _parse_value(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        value = _parse_value(d.pop("value"))

        def _parse_certainty_equivalent(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        certainty_equivalent = _parse_certainty_equivalent(d.pop("certainty_equivalent"))

        def _parse_myopic(data: object) -> Amounts | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = Amounts.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> Amounts | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = Amounts.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> Amounts | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = Amounts.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_projected(data: object) -> Allocation | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = Allocation.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Allocation | None, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> Amounts | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = Amounts.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Amounts | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> Allocation | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = Allocation.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Allocation | None, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> BindingLimits | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = BindingLimits.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BindingLimits | None, data)

        binding = _parse_binding(d.pop("binding"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        point = cls(
            t=t,
            r=r,
            x=x,
            a=a,
            f=f,
            value=value,
            certainty_equivalent=certainty_equivalent,
            myopic=myopic,
            rate_hedge=rate_hedge,
            liability_hedge=liability_hedge,
            projected=projected,
            surplus_hedge=surplus_hedge,
            optimal=optimal,
            retention=retention,
            retained_share=retained_share,
            binding=binding,
            warnings=warnings,
        )

        point.additional_properties = d
        return point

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
