from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.sheet_point_floor_type_0 import SheetPointFloorType0, check_sheet_point_floor_type_0

if TYPE_CHECKING:
    from ..models.held_assets import HeldAssets
    from ..models.notice import Notice
    from ..models.portfolio import Portfolio
    from ..models.sheet_point_binding_type_0 import SheetPointBindingType0
    from ..models.sheet_point_retained_share_type_0 import SheetPointRetainedShareType0
    from ..models.sheet_point_retention_type_0 import SheetPointRetentionType0
    from ..models.sheet_point_shadow_prices_type_0 import SheetPointShadowPricesType0


T = TypeVar("T", bound="SheetPoint")


@_attrs_define
class SheetPoint:
    """A balance sheet's value and strategy in one state. A part that the method lacks is null.

    Attributes:
        t (float): Time, in years.
        r (float): Observed short rate.
        x (float): Surplus.
        a (float | None): Slope in x of −log(−value).
        f (float | None): Intercept of −log(−value).
        value (float | None): Expected utility; null past floating point's range.
        certainty_equivalent (float | None): The sure surplus at the horizon that is worth as much: (A x + F) / γ.
        reserves (float | None): The claim reserves' value.
        total_assets (float | None): x and the reserves.
        myopic (HeldAssets | None): The mean-variance demand.
        rate_hedge (HeldAssets | None): Hedges the future business against the rate.
        liability_hedge (HeldAssets | None): Hedges the lines' noise.
        reserve_hedge (HeldAssets | None): Matches the reserves' duration.
        projected (None | Portfolio): The sum of the four parts above.
        surplus_hedge (HeldAssets | None): Hedges own funds against the rate.
        optimal (None | Portfolio): What to hold: projected plus surplus_hedge.
        retention (None | SheetPointRetentionType0): For each line with excess-of-loss cover: the most kept of one
            claim.
        retained_share (None | SheetPointRetainedShareType0): For each line with a quota share: the share kept of each
            claim.
        binding (None | SheetPointBindingType0): `constrained`: the limit that each asset, cash and each group sits on.
        shadow_prices (None | SheetPointShadowPricesType0): `constrained`: what each of those limits costs at the
            margin. It is the risk-adjusted return, a year, that one more unit of money of room would earn in this state;
            zero for a limit that does not bind. Null where the floor is out of reach.
        scr (float | None): With `capital`: that of the optimal holdings.
        solvency_ratio (float | None): With `capital`: x over it.
        floor (None | SheetPointFloorType0): With a floor under that ratio. Where it is `out_of_reach`, the holdings are
            those that need least capital.
        floor_shadow_price (float | None): Likewise for the floor: what room for one more unit of SCR would earn.
        warnings (list[Notice]): About this point.
    """

    t: float
    r: float
    x: float
    a: float | None
    f: float | None
    value: float | None
    certainty_equivalent: float | None
    reserves: float | None
    total_assets: float | None
    myopic: HeldAssets | None
    rate_hedge: HeldAssets | None
    liability_hedge: HeldAssets | None
    reserve_hedge: HeldAssets | None
    projected: Portfolio | None
    surplus_hedge: HeldAssets | None
    optimal: Portfolio | None
    retention: SheetPointRetentionType0 | None
    retained_share: SheetPointRetainedShareType0 | None
    binding: SheetPointBindingType0 | None
    shadow_prices: SheetPointShadowPricesType0 | None
    scr: float | None
    solvency_ratio: float | None
    floor: SheetPointFloorType0 | None
    floor_shadow_price: float | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.held_assets import HeldAssets
        from ..models.portfolio import Portfolio
        from ..models.sheet_point_binding_type_0 import SheetPointBindingType0
        from ..models.sheet_point_retained_share_type_0 import SheetPointRetainedShareType0
        from ..models.sheet_point_retention_type_0 import SheetPointRetentionType0
        from ..models.sheet_point_shadow_prices_type_0 import SheetPointShadowPricesType0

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

        reserves: float | None
        reserves = self.reserves

        total_assets: float | None
        total_assets = self.total_assets

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, HeldAssets):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, HeldAssets):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, HeldAssets):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        reserve_hedge: dict[str, Any] | None
        if isinstance(self.reserve_hedge, HeldAssets):
            reserve_hedge = self.reserve_hedge.to_dict()
        else:
            reserve_hedge = self.reserve_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, Portfolio):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, HeldAssets):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, Portfolio):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: dict[str, Any] | None
        if isinstance(self.retention, SheetPointRetentionType0):
            retention = self.retention.to_dict()
        else:
            retention = self.retention

        retained_share: dict[str, Any] | None
        if isinstance(self.retained_share, SheetPointRetainedShareType0):
            retained_share = self.retained_share.to_dict()
        else:
            retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, SheetPointBindingType0):
            binding = self.binding.to_dict()
        else:
            binding = self.binding

        shadow_prices: dict[str, Any] | None
        if isinstance(self.shadow_prices, SheetPointShadowPricesType0):
            shadow_prices = self.shadow_prices.to_dict()
        else:
            shadow_prices = self.shadow_prices

        scr: float | None
        scr = self.scr

        solvency_ratio: float | None
        solvency_ratio = self.solvency_ratio

        floor: str | None
        if isinstance(self.floor, str):
            floor = self.floor
        else:
            floor = self.floor

        floor_shadow_price: float | None
        floor_shadow_price = self.floor_shadow_price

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
                "reserves": reserves,
                "total_assets": total_assets,
                "myopic": myopic,
                "rate_hedge": rate_hedge,
                "liability_hedge": liability_hedge,
                "reserve_hedge": reserve_hedge,
                "projected": projected,
                "surplus_hedge": surplus_hedge,
                "optimal": optimal,
                "retention": retention,
                "retained_share": retained_share,
                "binding": binding,
                "shadow_prices": shadow_prices,
                "scr": scr,
                "solvency_ratio": solvency_ratio,
                "floor": floor,
                "floor_shadow_price": floor_shadow_price,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.held_assets import HeldAssets
        from ..models.notice import Notice
        from ..models.portfolio import Portfolio
        from ..models.sheet_point_binding_type_0 import SheetPointBindingType0
        from ..models.sheet_point_retained_share_type_0 import SheetPointRetainedShareType0
        from ..models.sheet_point_retention_type_0 import SheetPointRetentionType0
        from ..models.sheet_point_shadow_prices_type_0 import SheetPointShadowPricesType0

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

        def _parse_reserves(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        reserves = _parse_reserves(d.pop("reserves"))

        def _parse_total_assets(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        total_assets = _parse_total_assets(d.pop("total_assets"))

        def _parse_myopic(data: object) -> HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = HeldAssets.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = HeldAssets.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = HeldAssets.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_reserve_hedge(data: object) -> HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserve_hedge_type_0 = HeldAssets.from_dict(data)

                return reserve_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None, data)

        reserve_hedge = _parse_reserve_hedge(d.pop("reserve_hedge"))

        def _parse_projected(data: object) -> Portfolio | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = Portfolio.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Portfolio, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> HeldAssets | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = HeldAssets.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HeldAssets | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> Portfolio | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = Portfolio.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Portfolio, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> SheetPointRetentionType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retention_type_0 = SheetPointRetentionType0.from_dict(data)

                return retention_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointRetentionType0, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> SheetPointRetainedShareType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retained_share_type_0 = SheetPointRetainedShareType0.from_dict(data)

                return retained_share_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointRetainedShareType0, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> SheetPointBindingType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = SheetPointBindingType0.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointBindingType0, data)

        binding = _parse_binding(d.pop("binding"))

        def _parse_shadow_prices(data: object) -> SheetPointShadowPricesType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                shadow_prices_type_0 = SheetPointShadowPricesType0.from_dict(data)

                return shadow_prices_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointShadowPricesType0, data)

        shadow_prices = _parse_shadow_prices(d.pop("shadow_prices"))

        def _parse_scr(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        scr = _parse_scr(d.pop("scr"))

        def _parse_solvency_ratio(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio"))

        def _parse_floor(data: object) -> SheetPointFloorType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                floor_type_0 = check_sheet_point_floor_type_0(data)

                return floor_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointFloorType0, data)

        floor = _parse_floor(d.pop("floor"))

        def _parse_floor_shadow_price(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        floor_shadow_price = _parse_floor_shadow_price(d.pop("floor_shadow_price"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        sheet_point = cls(
            t=t,
            r=r,
            x=x,
            a=a,
            f=f,
            value=value,
            certainty_equivalent=certainty_equivalent,
            reserves=reserves,
            total_assets=total_assets,
            myopic=myopic,
            rate_hedge=rate_hedge,
            liability_hedge=liability_hedge,
            reserve_hedge=reserve_hedge,
            projected=projected,
            surplus_hedge=surplus_hedge,
            optimal=optimal,
            retention=retention,
            retained_share=retained_share,
            binding=binding,
            shadow_prices=shadow_prices,
            scr=scr,
            solvency_ratio=solvency_ratio,
            floor=floor,
            floor_shadow_price=floor_shadow_price,
            warnings=warnings,
        )

        sheet_point.additional_properties = d
        return sheet_point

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
