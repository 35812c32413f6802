from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.allocation_grids import AllocationGrids
    from ..models.amounts_grids import AmountsGrids
    from ..models.binding_limits_grids import BindingLimitsGrids
    from ..models.notice import Notice


T = TypeVar("T", bound="PointGrids")


@_attrs_define
class PointGrids:
    """
    Attributes:
        t (list[float]): Time, in years.
        r (list[float]): Observed short rate.
        x (float): Surplus.
        a (list[list[float | None]]): Slope in x of −log(−value).
        f (list[list[float | None]]): Intercept of −log(−value).
        value (list[list[float | None]]): Expected utility; null past floating point's range.
        certainty_equivalent (list[list[float | None]]): The sure surplus at the horizon that is worth as much: (A x +
            F) / γ.
        myopic (AmountsGrids | None): The mean-variance demand.
        rate_hedge (AmountsGrids | None): Hedges the future business against the rate.
        liability_hedge (AmountsGrids | None): Hedges the outflow's noise.
        projected (AllocationGrids | None): The sum of the three parts above.
        surplus_hedge (AmountsGrids | None): Hedges the surplus itself against the rate.
        optimal (AllocationGrids | None): What to hold: projected plus surplus_hedge.
        retention (list[list[float | None]] | None): Excess of loss: the most kept of one claim.
        retained_share (list[list[float | None]] | None): Quota share: the share kept of each claim.
        binding (BindingLimitsGrids | None): `constrained`: which limits bind.
        warnings (list[Notice]): About this point.
    """

    t: list[float]
    r: list[float]
    x: float
    a: list[list[float | None]]
    f: list[list[float | None]]
    value: list[list[float | None]]
    certainty_equivalent: list[list[float | None]]
    myopic: AmountsGrids | None
    rate_hedge: AmountsGrids | None
    liability_hedge: AmountsGrids | None
    projected: AllocationGrids | None
    surplus_hedge: AmountsGrids | None
    optimal: AllocationGrids | None
    retention: list[list[float | None]] | None
    retained_share: list[list[float | None]] | None
    binding: BindingLimitsGrids | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.allocation_grids import AllocationGrids
        from ..models.amounts_grids import AmountsGrids
        from ..models.binding_limits_grids import BindingLimitsGrids

        t = self.t

        r = self.r

        x = self.x

        a = []
        for a_item_data in self.a:
            a_item = []
            for a_item_item_data in a_item_data:
                a_item_item: float | None
                a_item_item = a_item_item_data
                a_item.append(a_item_item)

            a.append(a_item)

        f = []
        for f_item_data in self.f:
            f_item = []
            for f_item_item_data in f_item_data:
                f_item_item: float | None
                f_item_item = f_item_item_data
                f_item.append(f_item_item)

            f.append(f_item)

        value = []
        for value_item_data in self.value:
            value_item = []
            for value_item_item_data in value_item_data:
                value_item_item: float | None
                value_item_item = value_item_item_data
                value_item.append(value_item_item)

            value.append(value_item)

        certainty_equivalent = []
        for certainty_equivalent_item_data in self.certainty_equivalent:
            certainty_equivalent_item = []
            for certainty_equivalent_item_item_data in certainty_equivalent_item_data:
                certainty_equivalent_item_item: float | None
                certainty_equivalent_item_item = certainty_equivalent_item_item_data
                certainty_equivalent_item.append(certainty_equivalent_item_item)

            certainty_equivalent.append(certainty_equivalent_item)

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, AmountsGrids):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, AmountsGrids):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, AmountsGrids):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, AllocationGrids):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, AmountsGrids):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, AllocationGrids):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: list[list[float | None]] | None
        if isinstance(self.retention, list):
            retention = []
            for retention_type_0_item_data in self.retention:
                retention_type_0_item = []
                for retention_type_0_item_item_data in retention_type_0_item_data:
                    retention_type_0_item_item: float | None
                    retention_type_0_item_item = retention_type_0_item_item_data
                    retention_type_0_item.append(retention_type_0_item_item)

                retention.append(retention_type_0_item)

        else:
            retention = self.retention

        retained_share: list[list[float | None]] | None
        if isinstance(self.retained_share, list):
            retained_share = []
            for retained_share_type_0_item_data in self.retained_share:
                retained_share_type_0_item = []
                for retained_share_type_0_item_item_data in retained_share_type_0_item_data:
                    retained_share_type_0_item_item: float | None
                    retained_share_type_0_item_item = retained_share_type_0_item_item_data
                    retained_share_type_0_item.append(retained_share_type_0_item_item)

                retained_share.append(retained_share_type_0_item)

        else:
            retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, BindingLimitsGrids):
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
        from ..models.allocation_grids import AllocationGrids
        from ..models.amounts_grids import AmountsGrids
        from ..models.binding_limits_grids import BindingLimitsGrids
        from ..models.notice import Notice

        d = dict(src_dict)
        t = cast(list[float], d.pop("t"))

        r = cast(list[float], d.pop("r"))

        x = d.pop("x")

        a = []
        _a = d.pop("A")
        for a_item_data in _a:
            a_item = []
            _a_item = a_item_data
            for a_item_item_data in _a_item:

                def _parse_a_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                a_item_item = _parse_a_item_item(a_item_item_data)

                a_item.append(a_item_item)

            a.append(a_item)

        f = []
        _f = d.pop("F")
        for f_item_data in _f:
            f_item = []
            _f_item = f_item_data
            for f_item_item_data in _f_item:

                def _parse_f_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                f_item_item = _parse_f_item_item(f_item_item_data)

                f_item.append(f_item_item)

            f.append(f_item)

        value = []
        _value = d.pop("value")
        for value_item_data in _value:
            value_item = []
            _value_item = value_item_data
            for value_item_item_data in _value_item:

                def _parse_value_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                value_item_item = _parse_value_item_item(value_item_item_data)

                value_item.append(value_item_item)

            value.append(value_item)

        certainty_equivalent = []
        _certainty_equivalent = d.pop("certainty_equivalent")
        for certainty_equivalent_item_data in _certainty_equivalent:
            certainty_equivalent_item = []
            _certainty_equivalent_item = certainty_equivalent_item_data
            for certainty_equivalent_item_item_data in _certainty_equivalent_item:

                def _parse_certainty_equivalent_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                certainty_equivalent_item_item = _parse_certainty_equivalent_item_item(
                    certainty_equivalent_item_item_data
                )

                certainty_equivalent_item.append(certainty_equivalent_item_item)

            certainty_equivalent.append(certainty_equivalent_item)

        def _parse_myopic(data: object) -> AmountsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = AmountsGrids.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsGrids | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> AmountsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = AmountsGrids.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsGrids | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> AmountsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = AmountsGrids.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsGrids | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_projected(data: object) -> AllocationGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = AllocationGrids.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AllocationGrids | None, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> AmountsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = AmountsGrids.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AmountsGrids | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> AllocationGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = AllocationGrids.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AllocationGrids | None, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> list[list[float | None]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                retention_type_0 = []
                _retention_type_0 = data
                for retention_type_0_item_data in _retention_type_0:
                    retention_type_0_item = []
                    _retention_type_0_item = retention_type_0_item_data
                    for retention_type_0_item_item_data in _retention_type_0_item:

                        def _parse_retention_type_0_item_item(data: object) -> float | None:
                            if data is None:
                                return data
                            return cast(float | None, data)

                        retention_type_0_item_item = _parse_retention_type_0_item_item(
                            retention_type_0_item_item_data
                        )

                        retention_type_0_item.append(retention_type_0_item_item)

                    retention_type_0.append(retention_type_0_item)

                return retention_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[float | None]] | None, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> list[list[float | None]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                retained_share_type_0 = []
                _retained_share_type_0 = data
                for retained_share_type_0_item_data in _retained_share_type_0:
                    retained_share_type_0_item = []
                    _retained_share_type_0_item = retained_share_type_0_item_data
                    for retained_share_type_0_item_item_data in _retained_share_type_0_item:

                        def _parse_retained_share_type_0_item_item(data: object) -> float | None:
                            if data is None:
                                return data
                            return cast(float | None, data)

                        retained_share_type_0_item_item = _parse_retained_share_type_0_item_item(
                            retained_share_type_0_item_item_data
                        )

                        retained_share_type_0_item.append(retained_share_type_0_item_item)

                    retained_share_type_0.append(retained_share_type_0_item)

                return retained_share_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[float | None]] | None, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> BindingLimitsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = BindingLimitsGrids.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BindingLimitsGrids | None, data)

        binding = _parse_binding(d.pop("binding"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        point_grids = cls(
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

        point_grids.additional_properties = d
        return point_grids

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
