from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.sheet_point_grids_floor_type_0_item_item import (
    SheetPointGridsFloorType0ItemItem,
    check_sheet_point_grids_floor_type_0_item_item,
)

if TYPE_CHECKING:
    from ..models.holdings_grids import HoldingsGrids
    from ..models.notice import Notice
    from ..models.portfolio_grids import PortfolioGrids
    from ..models.sheet_point_grids_binding_type_0 import SheetPointGridsBindingType0
    from ..models.sheet_point_grids_retained_share_type_0 import SheetPointGridsRetainedShareType0
    from ..models.sheet_point_grids_retention_type_0 import SheetPointGridsRetentionType0
    from ..models.sheet_point_grids_shadow_prices_type_0 import SheetPointGridsShadowPricesType0


T = TypeVar("T", bound="SheetPointGrids")


@_attrs_define
class SheetPointGrids:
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
        reserves (list[list[float | None]]): The claim reserves' value.
        total_assets (list[list[float | None]]): x and the reserves.
        myopic (HoldingsGrids | None): The mean-variance demand.
        rate_hedge (HoldingsGrids | None): Hedges the future business against the rate.
        liability_hedge (HoldingsGrids | None): Hedges the lines' noise.
        reserve_hedge (HoldingsGrids | None): Matches the reserves' duration.
        projected (None | PortfolioGrids): The sum of the four parts above.
        surplus_hedge (HoldingsGrids | None): Hedges own funds against the rate.
        optimal (None | PortfolioGrids): What to hold: projected plus surplus_hedge.
        retention (None | SheetPointGridsRetentionType0): For each line with excess-of-loss cover: the most kept of one
            claim.
        retained_share (None | SheetPointGridsRetainedShareType0): For each line with a quota share: the share kept of
            each claim.
        binding (None | SheetPointGridsBindingType0): `constrained`: the limit that each asset, cash and each group sits
            on.
        shadow_prices (None | SheetPointGridsShadowPricesType0): `constrained`: what each of those limits costs at the
            margin. It is the risk-adjusted return, a year, that one more unit of money of room would earn in this state;
            zero for a limit that does not bind. Null where the floor is out of reach.
        scr (list[list[float | None]] | None): With `capital`: that of the optimal holdings.
        solvency_ratio (list[list[float | None]] | None): With `capital`: x over it.
        floor (list[list[SheetPointGridsFloorType0ItemItem]] | None): With a floor under that ratio. Where it is
            `out_of_reach`, the holdings are those that need least capital.
        floor_shadow_price (list[list[float | None]] | None): Likewise for the floor: what room for one more unit of SCR
            would earn.
        warnings (list[Notice]): About this point.
    """

    t: list[float]
    r: list[float]
    x: float
    a: list[list[float | None]]
    f: list[list[float | None]]
    value: list[list[float | None]]
    certainty_equivalent: list[list[float | None]]
    reserves: list[list[float | None]]
    total_assets: list[list[float | None]]
    myopic: HoldingsGrids | None
    rate_hedge: HoldingsGrids | None
    liability_hedge: HoldingsGrids | None
    reserve_hedge: HoldingsGrids | None
    projected: PortfolioGrids | None
    surplus_hedge: HoldingsGrids | None
    optimal: PortfolioGrids | None
    retention: SheetPointGridsRetentionType0 | None
    retained_share: SheetPointGridsRetainedShareType0 | None
    binding: SheetPointGridsBindingType0 | None
    shadow_prices: SheetPointGridsShadowPricesType0 | None
    scr: list[list[float | None]] | None
    solvency_ratio: list[list[float | None]] | None
    floor: list[list[SheetPointGridsFloorType0ItemItem]] | None
    floor_shadow_price: list[list[float | None]] | None
    warnings: list[Notice]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.holdings_grids import HoldingsGrids
        from ..models.portfolio_grids import PortfolioGrids
        from ..models.sheet_point_grids_binding_type_0 import SheetPointGridsBindingType0
        from ..models.sheet_point_grids_retained_share_type_0 import (
            SheetPointGridsRetainedShareType0,
        )
        from ..models.sheet_point_grids_retention_type_0 import SheetPointGridsRetentionType0
        from ..models.sheet_point_grids_shadow_prices_type_0 import SheetPointGridsShadowPricesType0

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

        reserves = []
        for reserves_item_data in self.reserves:
            reserves_item = []
            for reserves_item_item_data in reserves_item_data:
                reserves_item_item: float | None
                reserves_item_item = reserves_item_item_data
                reserves_item.append(reserves_item_item)

            reserves.append(reserves_item)

        total_assets = []
        for total_assets_item_data in self.total_assets:
            total_assets_item = []
            for total_assets_item_item_data in total_assets_item_data:
                total_assets_item_item: float | None
                total_assets_item_item = total_assets_item_item_data
                total_assets_item.append(total_assets_item_item)

            total_assets.append(total_assets_item)

        myopic: dict[str, Any] | None
        if isinstance(self.myopic, HoldingsGrids):
            myopic = self.myopic.to_dict()
        else:
            myopic = self.myopic

        rate_hedge: dict[str, Any] | None
        if isinstance(self.rate_hedge, HoldingsGrids):
            rate_hedge = self.rate_hedge.to_dict()
        else:
            rate_hedge = self.rate_hedge

        liability_hedge: dict[str, Any] | None
        if isinstance(self.liability_hedge, HoldingsGrids):
            liability_hedge = self.liability_hedge.to_dict()
        else:
            liability_hedge = self.liability_hedge

        reserve_hedge: dict[str, Any] | None
        if isinstance(self.reserve_hedge, HoldingsGrids):
            reserve_hedge = self.reserve_hedge.to_dict()
        else:
            reserve_hedge = self.reserve_hedge

        projected: dict[str, Any] | None
        if isinstance(self.projected, PortfolioGrids):
            projected = self.projected.to_dict()
        else:
            projected = self.projected

        surplus_hedge: dict[str, Any] | None
        if isinstance(self.surplus_hedge, HoldingsGrids):
            surplus_hedge = self.surplus_hedge.to_dict()
        else:
            surplus_hedge = self.surplus_hedge

        optimal: dict[str, Any] | None
        if isinstance(self.optimal, PortfolioGrids):
            optimal = self.optimal.to_dict()
        else:
            optimal = self.optimal

        retention: dict[str, Any] | None
        if isinstance(self.retention, SheetPointGridsRetentionType0):
            retention = self.retention.to_dict()
        else:
            retention = self.retention

        retained_share: dict[str, Any] | None
        if isinstance(self.retained_share, SheetPointGridsRetainedShareType0):
            retained_share = self.retained_share.to_dict()
        else:
            retained_share = self.retained_share

        binding: dict[str, Any] | None
        if isinstance(self.binding, SheetPointGridsBindingType0):
            binding = self.binding.to_dict()
        else:
            binding = self.binding

        shadow_prices: dict[str, Any] | None
        if isinstance(self.shadow_prices, SheetPointGridsShadowPricesType0):
            shadow_prices = self.shadow_prices.to_dict()
        else:
            shadow_prices = self.shadow_prices

        scr: list[list[float | None]] | None
        if isinstance(self.scr, list):
            scr = []
            for scr_type_0_item_data in self.scr:
                scr_type_0_item = []
                for scr_type_0_item_item_data in scr_type_0_item_data:
                    scr_type_0_item_item: float | None
                    scr_type_0_item_item = scr_type_0_item_item_data
                    scr_type_0_item.append(scr_type_0_item_item)

                scr.append(scr_type_0_item)

        else:
            scr = self.scr

        solvency_ratio: list[list[float | None]] | None
        if isinstance(self.solvency_ratio, list):
            solvency_ratio = []
            for solvency_ratio_type_0_item_data in self.solvency_ratio:
                solvency_ratio_type_0_item = []
                for solvency_ratio_type_0_item_item_data in solvency_ratio_type_0_item_data:
                    solvency_ratio_type_0_item_item: float | None
                    solvency_ratio_type_0_item_item = solvency_ratio_type_0_item_item_data
                    solvency_ratio_type_0_item.append(solvency_ratio_type_0_item_item)

                solvency_ratio.append(solvency_ratio_type_0_item)

        else:
            solvency_ratio = self.solvency_ratio

        floor: list[list[str]] | None
        if isinstance(self.floor, list):
            floor = []
            for floor_type_0_item_data in self.floor:
                floor_type_0_item = []
                for floor_type_0_item_item_data in floor_type_0_item_data:
                    floor_type_0_item_item: str = floor_type_0_item_item_data
                    floor_type_0_item.append(floor_type_0_item_item)

                floor.append(floor_type_0_item)

        else:
            floor = self.floor

        floor_shadow_price: list[list[float | None]] | None
        if isinstance(self.floor_shadow_price, list):
            floor_shadow_price = []
            for floor_shadow_price_type_0_item_data in self.floor_shadow_price:
                floor_shadow_price_type_0_item = []
                for floor_shadow_price_type_0_item_item_data in floor_shadow_price_type_0_item_data:
                    floor_shadow_price_type_0_item_item: float | None
                    floor_shadow_price_type_0_item_item = floor_shadow_price_type_0_item_item_data
                    floor_shadow_price_type_0_item.append(floor_shadow_price_type_0_item_item)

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
        from ..models.holdings_grids import HoldingsGrids
        from ..models.notice import Notice
        from ..models.portfolio_grids import PortfolioGrids
        from ..models.sheet_point_grids_binding_type_0 import SheetPointGridsBindingType0
        from ..models.sheet_point_grids_retained_share_type_0 import (
            SheetPointGridsRetainedShareType0,
        )
        from ..models.sheet_point_grids_retention_type_0 import SheetPointGridsRetentionType0
        from ..models.sheet_point_grids_shadow_prices_type_0 import SheetPointGridsShadowPricesType0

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

        reserves = []
        _reserves = d.pop("reserves")
        for reserves_item_data in _reserves:
            reserves_item = []
            _reserves_item = reserves_item_data
            for reserves_item_item_data in _reserves_item:

                def _parse_reserves_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                reserves_item_item = _parse_reserves_item_item(reserves_item_item_data)

                reserves_item.append(reserves_item_item)

            reserves.append(reserves_item)

        total_assets = []
        _total_assets = d.pop("total_assets")
        for total_assets_item_data in _total_assets:
            total_assets_item = []
            _total_assets_item = total_assets_item_data
            for total_assets_item_item_data in _total_assets_item:

                def _parse_total_assets_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                total_assets_item_item = _parse_total_assets_item_item(total_assets_item_item_data)

                total_assets_item.append(total_assets_item_item)

            total_assets.append(total_assets_item)

        def _parse_myopic(data: object) -> HoldingsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                myopic_type_0 = HoldingsGrids.from_dict(data)

                return myopic_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsGrids | None, data)

        myopic = _parse_myopic(d.pop("myopic"))

        def _parse_rate_hedge(data: object) -> HoldingsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                rate_hedge_type_0 = HoldingsGrids.from_dict(data)

                return rate_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsGrids | None, data)

        rate_hedge = _parse_rate_hedge(d.pop("rate_hedge"))

        def _parse_liability_hedge(data: object) -> HoldingsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                liability_hedge_type_0 = HoldingsGrids.from_dict(data)

                return liability_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsGrids | None, data)

        liability_hedge = _parse_liability_hedge(d.pop("liability_hedge"))

        def _parse_reserve_hedge(data: object) -> HoldingsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                reserve_hedge_type_0 = HoldingsGrids.from_dict(data)

                return reserve_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsGrids | None, data)

        reserve_hedge = _parse_reserve_hedge(d.pop("reserve_hedge"))

        def _parse_projected(data: object) -> PortfolioGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                projected_type_0 = PortfolioGrids.from_dict(data)

                return projected_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PortfolioGrids, data)

        projected = _parse_projected(d.pop("projected"))

        def _parse_surplus_hedge(data: object) -> HoldingsGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                surplus_hedge_type_0 = HoldingsGrids.from_dict(data)

                return surplus_hedge_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(HoldingsGrids | None, data)

        surplus_hedge = _parse_surplus_hedge(d.pop("surplus_hedge"))

        def _parse_optimal(data: object) -> PortfolioGrids | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                optimal_type_0 = PortfolioGrids.from_dict(data)

                return optimal_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PortfolioGrids, data)

        optimal = _parse_optimal(d.pop("optimal"))

        def _parse_retention(data: object) -> SheetPointGridsRetentionType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retention_type_0 = SheetPointGridsRetentionType0.from_dict(data)

                return retention_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointGridsRetentionType0, data)

        retention = _parse_retention(d.pop("retention"))

        def _parse_retained_share(data: object) -> SheetPointGridsRetainedShareType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                retained_share_type_0 = SheetPointGridsRetainedShareType0.from_dict(data)

                return retained_share_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointGridsRetainedShareType0, data)

        retained_share = _parse_retained_share(d.pop("retained_share"))

        def _parse_binding(data: object) -> SheetPointGridsBindingType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                binding_type_0 = SheetPointGridsBindingType0.from_dict(data)

                return binding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointGridsBindingType0, data)

        binding = _parse_binding(d.pop("binding"))

        def _parse_shadow_prices(data: object) -> SheetPointGridsShadowPricesType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                shadow_prices_type_0 = SheetPointGridsShadowPricesType0.from_dict(data)

                return shadow_prices_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SheetPointGridsShadowPricesType0, data)

        shadow_prices = _parse_shadow_prices(d.pop("shadow_prices"))

        def _parse_scr(data: object) -> list[list[float | None]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                scr_type_0 = []
                _scr_type_0 = data
                for scr_type_0_item_data in _scr_type_0:
                    scr_type_0_item = []
                    _scr_type_0_item = scr_type_0_item_data
                    for scr_type_0_item_item_data in _scr_type_0_item:

                        def _parse_scr_type_0_item_item(data: object) -> float | None:
                            if data is None:
                                return data
                            return cast(float | None, data)

                        scr_type_0_item_item = _parse_scr_type_0_item_item(
                            scr_type_0_item_item_data
                        )

                        scr_type_0_item.append(scr_type_0_item_item)

                    scr_type_0.append(scr_type_0_item)

                return scr_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[float | None]] | None, data)

        scr = _parse_scr(d.pop("scr"))

        def _parse_solvency_ratio(data: object) -> list[list[float | None]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                solvency_ratio_type_0 = []
                _solvency_ratio_type_0 = data
                for solvency_ratio_type_0_item_data in _solvency_ratio_type_0:
                    solvency_ratio_type_0_item = []
                    _solvency_ratio_type_0_item = solvency_ratio_type_0_item_data
                    for solvency_ratio_type_0_item_item_data in _solvency_ratio_type_0_item:

                        def _parse_solvency_ratio_type_0_item_item(data: object) -> float | None:
                            if data is None:
                                return data
                            return cast(float | None, data)

                        solvency_ratio_type_0_item_item = _parse_solvency_ratio_type_0_item_item(
                            solvency_ratio_type_0_item_item_data
                        )

                        solvency_ratio_type_0_item.append(solvency_ratio_type_0_item_item)

                    solvency_ratio_type_0.append(solvency_ratio_type_0_item)

                return solvency_ratio_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[float | None]] | None, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio"))

        def _parse_floor(data: object) -> list[list[SheetPointGridsFloorType0ItemItem]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                floor_type_0 = []
                _floor_type_0 = data
                for floor_type_0_item_data in _floor_type_0:
                    floor_type_0_item = []
                    _floor_type_0_item = floor_type_0_item_data
                    for floor_type_0_item_item_data in _floor_type_0_item:
                        floor_type_0_item_item = check_sheet_point_grids_floor_type_0_item_item(
                            floor_type_0_item_item_data
                        )

                        floor_type_0_item.append(floor_type_0_item_item)

                    floor_type_0.append(floor_type_0_item)

                return floor_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[SheetPointGridsFloorType0ItemItem]] | None, data)

        floor = _parse_floor(d.pop("floor"))

        def _parse_floor_shadow_price(data: object) -> list[list[float | None]] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                floor_shadow_price_type_0 = []
                _floor_shadow_price_type_0 = data
                for floor_shadow_price_type_0_item_data in _floor_shadow_price_type_0:
                    floor_shadow_price_type_0_item = []
                    _floor_shadow_price_type_0_item = floor_shadow_price_type_0_item_data
                    for floor_shadow_price_type_0_item_item_data in _floor_shadow_price_type_0_item:

                        def _parse_floor_shadow_price_type_0_item_item(
                            data: object,
                        ) -> float | None:
                            if data is None:
                                return data
                            return cast(float | None, data)

                        floor_shadow_price_type_0_item_item = (
                            _parse_floor_shadow_price_type_0_item_item(
                                floor_shadow_price_type_0_item_item_data
                            )
                        )

                        floor_shadow_price_type_0_item.append(floor_shadow_price_type_0_item_item)

                    floor_shadow_price_type_0.append(floor_shadow_price_type_0_item)

                return floor_shadow_price_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[list[float | None]] | None, data)

        floor_shadow_price = _parse_floor_shadow_price(d.pop("floor_shadow_price"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Notice.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        sheet_point_grids = cls(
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

        sheet_point_grids.additional_properties = d
        return sheet_point_grids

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
