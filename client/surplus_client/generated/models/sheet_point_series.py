from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.sheet_point_series_floor_type_0_item import (
    SheetPointSeriesFloorType0Item,
    check_sheet_point_series_floor_type_0_item,
)

if TYPE_CHECKING:
    from ..models.holdings_series import HoldingsSeries
    from ..models.notice import Notice
    from ..models.portfolio_series import PortfolioSeries
    from ..models.sheet_point_series_binding_type_0 import SheetPointSeriesBindingType0
    from ..models.sheet_point_series_retained_share_type_0 import SheetPointSeriesRetainedShareType0
    from ..models.sheet_point_series_retention_type_0 import SheetPointSeriesRetentionType0
    from ..models.sheet_point_series_shadow_prices_type_0 import SheetPointSeriesShadowPricesType0


T = TypeVar("T", bound="SheetPointSeries")


@_attrs_define
class SheetPointSeries:
    """
    Attributes:
        t (list[float]): Time, in years.
        r (list[float]): Observed short rate.
        x (list[float]): Surplus.
        a (list[float | None]): Slope in x of −log(−value).
        f (list[float | None]): Intercept of −log(−value).
        value (list[float | None]): Expected utility; null past floating point's range.
        certainty_equivalent (list[float | None]): The sure surplus at the horizon that is worth as much: (A x + F) / γ.
        reserves (list[float | None]): The claim reserves' value.
        total_assets (list[float | None]): x and the reserves.
        myopic (HoldingsSeries | None): The mean-variance demand.
        rate_hedge (HoldingsSeries | None): Hedges the future business against the rate.
        liability_hedge (HoldingsSeries | None): Hedges the lines' noise.
        reserve_hedge (HoldingsSeries | None): Matches the reserves' duration.
        projected (None | PortfolioSeries): The sum of the four parts above.
        surplus_hedge (HoldingsSeries | None): Hedges own funds against the rate.
        optimal (None | PortfolioSeries): What to hold: projected plus surplus_hedge.
        retention (None | SheetPointSeriesRetentionType0): For each line with excess-of-loss cover: the most kept of one
            claim.
        retained_share (None | SheetPointSeriesRetainedShareType0): For each line with a quota share: the share kept of
            each claim.
        binding (None | SheetPointSeriesBindingType0): `constrained`: the limit that each asset, cash and each group
            sits on.
        shadow_prices (None | SheetPointSeriesShadowPricesType0): `constrained`: what each of those limits costs at the
            margin. It is the risk-adjusted return, a year, that one more unit of money of room would earn in this state;
            zero for a limit that does not bind. Null where the floor is out of reach.
        scr (list[float | None] | None): With `capital`: that of the optimal holdings.
        solvency_ratio (list[float | None] | None): With `capital`: x over it.
        floor (list[SheetPointSeriesFloorType0Item] | None): With a floor under that ratio. Where it is `out_of_reach`,
            the holdings are those that need least capital.
        floor_shadow_price (list[float | None] | None): Likewise for the floor: what room for one more unit of SCR would
            earn.
        warnings (list[Notice]): About this point.
    """

    t: list[float]
    r: list[float]
    x: list[float]
    a: list[float | None]
    f: list[float | None]
    value: list[float | None]
    certainty_equivalent: list[float | None]
    reserves: list[float | None]
    total_assets: list[float | None]
    myopic: HoldingsSeries | None
    rate_hedge: HoldingsSeries | None
    liability_hedge: HoldingsSeries | None
    reserve_hedge: HoldingsSeries | None
    projected: PortfolioSeries | None
    surplus_hedge: HoldingsSeries | None
    optimal: PortfolioSeries | None
    retention: SheetPointSeriesRetentionType0 | None
    retained_share: SheetPointSeriesRetainedShareType0 | None
    binding: SheetPointSeriesBindingType0 | None
    shadow_prices: SheetPointSeriesShadowPricesType0 | None
    scr: list[float | None] | None
    solvency_ratio: list[float | None] | None
    floor: list[SheetPointSeriesFloorType0Item] | None
    floor_shadow_price: list[float | None] | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.holdings_series import HoldingsSeries
        from ..models.portfolio_series import PortfolioSeries
        from ..models.sheet_point_series_binding_type_0 import SheetPointSeriesBindingType0
        from ..models.sheet_point_series_retained_share_type_0 import (
            SheetPointSeriesRetainedShareType0,
        )
        from ..models.sheet_point_series_retention_type_0 import SheetPointSeriesRetentionType0
        from ..models.sheet_point_series_shadow_prices_type_0 import (
            SheetPointSeriesShadowPricesType0,
        )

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

        reserves = []
        for reserves_item_data in self.reserves:
            reserves_item: float | None
            reserves_item = reserves_item_data
            reserves.append(reserves_item)

        total_assets = []
        for total_assets_item_data in self.total_assets:
            total_assets_item: float | None
            total_assets_item = total_assets_item_data
            total_assets.append(total_assets_item)

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, HoldingsSeries):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, HoldingsSeries):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, HoldingsSeries):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        reserve_hedge: dict[str, Any] | None
        if isinstance(self.reserve_hedge, HoldingsSeries):
            reserve_hedge = self.reserve_hedge.to_dict()
        else:
            reserve_hedge = self.reserve_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, PortfolioSeries):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, HoldingsSeries):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, PortfolioSeries):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: dict[str, Any] | None
        if isinstance(self.retention, SheetPointSeriesRetentionType0):
            retention = self.retention.to_dict()
        else:
            retention = self.retention

        retained_share: dict[str, Any] | None
        if isinstance(self.retained_share, SheetPointSeriesRetainedShareType0):
            retained_share = self.retained_share.to_dict()
        else:
            retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, SheetPointSeriesBindingType0):
            binding = self.binding.to_dict()
        else:
            binding = self.binding

        shadow_prices: dict[str, Any] | None
        if isinstance(self.shadow_prices, SheetPointSeriesShadowPricesType0):
            shadow_prices = self.shadow_prices.to_dict()
        else:
            shadow_prices = self.shadow_prices

        scr: list[float | None] | None
        if isinstance(self.scr, list):
            scr = []
            for scr_type_0_item_data in self.scr:
                scr_type_0_item: float | None
                scr_type_0_item = scr_type_0_item_data
                scr.append(scr_type_0_item)

        else:
            scr = self.scr

        solvency_ratio: list[float | None] | None
        if isinstance(self.solvency_ratio, list):
            solvency_ratio = []
            for solvency_ratio_type_0_item_data in self.solvency_ratio:
                solvency_ratio_type_0_item: float | None
                solvency_ratio_type_0_item = solvency_ratio_type_0_item_data
                solvency_ratio.append(solvency_ratio_type_0_item)

        else:
            solvency_ratio = self.solvency_ratio

        floor: list[str] | None
        if isinstance(self.floor, list):
            floor = []
            for floor_type_0_item_data in self.floor:
                floor_type_0_item: str = floor_type_0_item_data
                floor.append(floor_type_0_item)

        else:
            floor = self.floor

        floor_shadow_price: list[float | None] | None
        if isinstance(self.floor_shadow_price, list):
            floor_shadow_price = []
            for floor_shadow_price_type_0_item_data in self.floor_shadow_price:
                floor_shadow_price_type_0_item: float | None
                floor_shadow_price_type_0_item = floor_shadow_price_type_0_item_data
                floor_shadow_price.append(floor_shadow_price_type_0_item)

        else:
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
        from ..models.holdings_series import HoldingsSeries
        from ..models.notice import Notice
        from ..models.portfolio_series import PortfolioSeries
        from ..models.sheet_point_series_binding_type_0 import SheetPointSeriesBindingType0
        from ..models.sheet_point_series_retained_share_type_0 import (
            SheetPointSeriesRetainedShareType0,
        )
        from ..models.sheet_point_series_retention_type_0 import SheetPointSeriesRetentionType0
        from ..models.sheet_point_series_shadow_prices_type_0 import (
            SheetPointSeriesShadowPricesType0,
        )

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

        reserves = []
        _reserves = d.pop("reserves")
        for reserves_item_data in _reserves:

            def _parse_reserves_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            reserves_item = _parse_reserves_item(reserves_item_data)

            reserves.append(reserves_item)

        total_assets = []
        _total_assets = d.pop("total_assets")
        for total_assets_item_data in _total_assets:

            def _parse_total_assets_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            total_assets_item = _parse_total_assets_item(total_assets_item_data)

            total_assets.append(total_assets_item)

        def _parse_myopic(data: object) -> HoldingsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = HoldingsSeries.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsSeries | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> HoldingsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = HoldingsSeries.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsSeries | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> HoldingsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = HoldingsSeries.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsSeries | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_reserve_hedge(data: object) -> HoldingsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserve_hedge_type_0 = HoldingsSeries.from_dict(data)

                return reserve_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsSeries | None, data)

        reserve_hedge = _parse_reserve_hedge(d.pop("reserve_hedge"))

        def _parse_projected(data: object) -> PortfolioSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = PortfolioSeries.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PortfolioSeries, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> HoldingsSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = HoldingsSeries.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsSeries | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> PortfolioSeries | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = PortfolioSeries.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PortfolioSeries, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> SheetPointSeriesRetentionType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retention_type_0 = SheetPointSeriesRetentionType0.from_dict(data)

                return retention_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointSeriesRetentionType0, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> SheetPointSeriesRetainedShareType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retained_share_type_0 = SheetPointSeriesRetainedShareType0.from_dict(data)

                return retained_share_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointSeriesRetainedShareType0, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> SheetPointSeriesBindingType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = SheetPointSeriesBindingType0.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointSeriesBindingType0, data)

        binding = _parse_binding(d.pop("binding"))

        def _parse_shadow_prices(data: object) -> SheetPointSeriesShadowPricesType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                shadow_prices_type_0 = SheetPointSeriesShadowPricesType0.from_dict(data)

                return shadow_prices_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointSeriesShadowPricesType0, data)

        shadow_prices = _parse_shadow_prices(d.pop("shadow_prices"))

        def _parse_scr(data: object) -> list[float | None] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                scr_type_0 = []
                _scr_type_0 = data
                for scr_type_0_item_data in _scr_type_0:

                    def _parse_scr_type_0_item(data: object) -> float | None:
                        if data is None:
                            return data
                        return cast(float | None, data)

                    scr_type_0_item = _parse_scr_type_0_item(scr_type_0_item_data)

                    scr_type_0.append(scr_type_0_item)

                return scr_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float | None] | None, data)

        scr = _parse_scr(d.pop("scr"))

        def _parse_solvency_ratio(data: object) -> list[float | None] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                solvency_ratio_type_0 = []
                _solvency_ratio_type_0 = data
                for solvency_ratio_type_0_item_data in _solvency_ratio_type_0:

                    def _parse_solvency_ratio_type_0_item(data: object) -> float | None:
                        if data is None:
                            return data
                        return cast(float | None, data)

                    solvency_ratio_type_0_item = _parse_solvency_ratio_type_0_item(
                        solvency_ratio_type_0_item_data
                    )

                    solvency_ratio_type_0.append(solvency_ratio_type_0_item)

                return solvency_ratio_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float | None] | None, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio"))

        def _parse_floor(data: object) -> list[SheetPointSeriesFloorType0Item] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                floor_type_0 = []
                _floor_type_0 = data
                for floor_type_0_item_data in _floor_type_0:
                    floor_type_0_item = check_sheet_point_series_floor_type_0_item(
                        floor_type_0_item_data
                    )

                    floor_type_0.append(floor_type_0_item)

                return floor_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[SheetPointSeriesFloorType0Item] | None, data)

        floor = _parse_floor(d.pop("floor"))

        def _parse_floor_shadow_price(data: object) -> list[float | None] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                floor_shadow_price_type_0 = []
                _floor_shadow_price_type_0 = data
                for floor_shadow_price_type_0_item_data in _floor_shadow_price_type_0:

                    def _parse_floor_shadow_price_type_0_item(data: object) -> float | None:
                        if data is None:
                            return data
                        return cast(float | None, data)

                    floor_shadow_price_type_0_item = _parse_floor_shadow_price_type_0_item(
                        floor_shadow_price_type_0_item_data
                    )

                    floor_shadow_price_type_0.append(floor_shadow_price_type_0_item)

                return floor_shadow_price_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float | None] | None, data)

        floor_shadow_price = _parse_floor_shadow_price(d.pop("floor_shadow_price"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        sheet_point_series = cls(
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

        sheet_point_series.additional_properties = d
        return sheet_point_series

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
