from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.allocation_series import AllocationSeries
    from ..models.amounts_series import AmountsSeries
    from ..models.binding_limits_series import BindingLimitsSeries
    from ..models.notice import Notice


T = TypeVar("T", bound="PointSeries")


@_attrs_define
class PointSeries:
    """
    Attributes:
        t (list[float]): Time, in years.
        r (list[float]): Observed short rate.
        x (list[float]): Surplus.
        a (list[float | None]): Slope in x of −log(−value).
        f (list[float | None]): Intercept of −log(−value).
        value (list[float | None]): Expected utility; null past floating point's range.
        certainty_equivalent (list[float | None]): The sure surplus at the horizon that is worth as much: (A x + F) / γ.
        myopic (AmountsSeries | None): The mean-variance demand.
        rate_hedge (AmountsSeries | None): Hedges the future business against the rate.
        liability_hedge (AmountsSeries | None): Hedges the outflow's noise.
        projected (AllocationSeries | None): The sum of the three parts above.
        surplus_hedge (AmountsSeries | None): Hedges the surplus itself against the rate.
        optimal (AllocationSeries | None): What to hold: projected plus surplus_hedge.
        retention (list[float | None] | None): Excess of loss: the most kept of one claim.
        retained_share (list[float | None] | None): Quota share: the share kept of each claim.
        binding (BindingLimitsSeries | None): `constrained`: which limits bind.
        warnings (list[Notice]): About this point.
    """

    t: list[float]
    r: list[float]
    x: list[float]
    a: list[float | None]
    f: list[float | None]
    value: list[float | None]
    certainty_equivalent: list[float | None]
    myopic: AmountsSeries | None
    rate_hedge: AmountsSeries | None
    liability_hedge: AmountsSeries | None
    projected: AllocationSeries | None
    surplus_hedge: AmountsSeries | None
    optimal: AllocationSeries | None
    retention: list[float | None] | None
    retained_share: list[float | None] | None
    binding: BindingLimitsSeries | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.allocation_series import AllocationSeries
        from ..models.amounts_series import AmountsSeries
        from ..models.binding_limits_series import BindingLimitsSeries

        t = self.t

        r = self.r

        x = self.x

        a = []
        for a_item_data in self.a:
            a_item: float | None
            a_item = a_item_data
            a.append(a_item)

        f = []
        for f_item_data in self.f:
            f_item: float | None
            f_item = f_item_data
            f.append(f_item)

        value = []
        for value_item_data in self.value:
            value_item: float | None
            value_item = value_item_data
            value.append(value_item)

        certainty_equivalent = []
        for certainty_equivalent_item_data in self.certainty_equivalent:
            certainty_equivalent_item: float | None
            certainty_equivalent_item = certainty_equivalent_item_data
            certainty_equivalent.append(certainty_equivalent_item)

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, AmountsSeries):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, AmountsSeries):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, AmountsSeries):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, AllocationSeries):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, AmountsSeries):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, AllocationSeries):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: list[float | None] | None
        if isinstance(self.retention, list):
            retention = []
            for retention_type_0_item_data in self.retention:
                retention_type_0_item: float | None
                retention_type_0_item = retention_type_0_item_data
                retention.append(retention_type_0_item)

        else:
            retention = self.retention

        retained_share: list[float | None] | None
        if isinstance(self.retained_share, list):
            retained_share = []
            for retained_share_type_0_item_data in self.retained_share:
                retained_share_type_0_item: float | None
                retained_share_type_0_item = retained_share_type_0_item_data
                retained_share.append(retained_share_type_0_item)

        else:
            retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, BindingLimitsSeries):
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
        from ..models.allocation_series import AllocationSeries
        from ..models.amounts_series import AmountsSeries
        from ..models.binding_limits_series import BindingLimitsSeries
        from ..models.notice import Notice

        d = dict(src_dict)
        t = cast(list[float], d.pop("t"))

        r = cast(list[float], d.pop("r"))

        x = cast(list[float], d.pop("x"))

        a = []
        _a = d.pop("A")
        for a_item_data in _a:

            def _parse_a_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            a_item = _parse_a_item(a_item_data)

            a.append(a_item)

        f = []
        _f = d.pop("F")
        for f_item_data in _f:

            def _parse_f_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            f_item = _parse_f_item(f_item_data)

            f.append(f_item)

        value = []
        _value = d.pop("value")
        for value_item_data in _value:

            def _parse_value_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            value_item = _parse_value_item(value_item_data)

            value.append(value_item)

        certainty_equivalent = []
        _certainty_equivalent = d.pop("certainty_equivalent")
        for certainty_equivalent_item_data in _certainty_equivalent:

            def _parse_certainty_equivalent_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            certainty_equivalent_item = _parse_certainty_equivalent_item(
                certainty_equivalent_item_data
            )

            certainty_equivalent.append(certainty_equivalent_item)

        def _parse_myopic(data: object) -> AmountsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = AmountsSeries.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsSeries | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> AmountsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = AmountsSeries.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsSeries | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> AmountsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = AmountsSeries.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsSeries | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_projected(data: object) -> AllocationSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = AllocationSeries.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AllocationSeries | None, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> AmountsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = AmountsSeries.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsSeries | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> AllocationSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = AllocationSeries.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AllocationSeries | None, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> list[float | None] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                retention_type_0 = []
                _retention_type_0 = data
                for retention_type_0_item_data in _retention_type_0:

                    def _parse_retention_type_0_item(data: object) -> float | None:
                        if data is None:
                            return data
                        return cast(float | None, data)

                    retention_type_0_item = _parse_retention_type_0_item(retention_type_0_item_data)

                    retention_type_0.append(retention_type_0_item)

                return retention_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float | None] | None, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> list[float | None] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                retained_share_type_0 = []
                _retained_share_type_0 = data
                for retained_share_type_0_item_data in _retained_share_type_0:

                    def _parse_retained_share_type_0_item(data: object) -> float | None:
                        if data is None:
                            return data
                        return cast(float | None, data)

                    retained_share_type_0_item = _parse_retained_share_type_0_item(
                        retained_share_type_0_item_data
                    )

                    retained_share_type_0.append(retained_share_type_0_item)

                return retained_share_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float | None] | None, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> BindingLimitsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = BindingLimitsSeries.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BindingLimitsSeries | None, data)

        binding = _parse_binding(d.pop("binding"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        point_series = cls(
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

        point_series.additional_properties = d
        return point_series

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
