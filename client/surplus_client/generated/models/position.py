from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.breach import Breach
    from ..models.estimate import Estimate
    from ..models.level_estimate import LevelEstimate
    from ..models.position_holdings import PositionHoldings
    from ..models.position_shares import PositionShares
    from ..models.trading_result import TradingResult


T = TypeVar("T", bound="Position")


@_attrs_define
class Position:
    """A portfolio today, and how own funds fare with it. A loss is from today's own funds.

    Attributes:
        holdings (PositionHoldings): By the asset's name.
        cash (float | None): Earning the short rate.
        shares (PositionShares): Of total assets, cash included; null unless those are positive.
        expected_return (float): On total assets, a year, at today's rate.
        duration_gap (float): In years: the bonds' duration less the reserves', each weighted by its value over total
            assets. Where it is positive, own funds fall when all rates rise alike.
        scr (float | None): Today; null without model.capital or a floor.
        solvency_ratio (float | None): Own funds over it.
        mean (Estimate): A simulated number and its sampling error.
        std (Estimate): A simulated number and its sampling error.
        certainty_equivalent (Estimate): A simulated number and its sampling error.
        one_year_value_at_risk (LevelEstimate | None): The first year's loss at 99.5%; null for a shorter horizon.
        one_year_tail_value_at_risk (LevelEstimate | None): The mean beyond it.
        value_at_risk (LevelEstimate): An estimate at one probability level.
        tail_value_at_risk (LevelEstimate): An estimate at one probability level.
        ruin_probability (Estimate): A simulated number and its sampling error.
        breaches (list[Breach]): Of 100%, the floor and the appetite's ratio, from the lowest up.
        trading (None | TradingResult): Null without simulation.rebalancing.
    """

    holdings: PositionHoldings
    cash: float | None
    shares: PositionShares
    expected_return: float
    duration_gap: float
    scr: float | None
    solvency_ratio: float | None
    mean: Estimate
    std: Estimate
    certainty_equivalent: Estimate
    one_year_value_at_risk: LevelEstimate | None
    one_year_tail_value_at_risk: LevelEstimate | None
    value_at_risk: LevelEstimate
    tail_value_at_risk: LevelEstimate
    ruin_probability: Estimate
    breaches: list[Breach]
    trading: TradingResult | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.level_estimate import LevelEstimate
        from ..models.trading_result import TradingResult

        holdings = self.holdings.to_dict()

        cash: float | None
        cash = self.cash

        shares = self.shares.to_dict()

        expected_return = self.expected_return

        duration_gap = self.duration_gap

        scr: float | None
        scr = self.scr

        solvency_ratio: float | None
        solvency_ratio = self.solvency_ratio

        mean = self.mean.to_dict()

        std = self.std.to_dict()

        certainty_equivalent = self.certainty_equivalent.to_dict()

        one_year_value_at_risk: dict[str, Any] | None
        if isinstance(self.one_year_value_at_risk, LevelEstimate):
            one_year_value_at_risk = self.one_year_value_at_risk.to_dict()
        else:
            one_year_value_at_risk = self.one_year_value_at_risk

        one_year_tail_value_at_risk: dict[str, Any] | None
        if isinstance(self.one_year_tail_value_at_risk, LevelEstimate):
            one_year_tail_value_at_risk = self.one_year_tail_value_at_risk.to_dict()
        else:
            one_year_tail_value_at_risk = self.one_year_tail_value_at_risk

        value_at_risk = self.value_at_risk.to_dict()

        tail_value_at_risk = self.tail_value_at_risk.to_dict()

        ruin_probability = self.ruin_probability.to_dict()

        breaches = []
        for breaches_item_data in self.breaches:
            breaches_item = breaches_item_data.to_dict()
            breaches.append(breaches_item)

        trading: dict[str, Any] | None
        if isinstance(self.trading, TradingResult):
            trading = self.trading.to_dict()
        else:
            trading = self.trading

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "holdings": holdings,
                "cash": cash,
                "shares": shares,
                "expected_return": expected_return,
                "duration_gap": duration_gap,
                "scr": scr,
                "solvency_ratio": solvency_ratio,
                "mean": mean,
                "std": std,
                "certainty_equivalent": certainty_equivalent,
                "one_year_value_at_risk": one_year_value_at_risk,
                "one_year_tail_value_at_risk": one_year_tail_value_at_risk,
                "value_at_risk": value_at_risk,
                "tail_value_at_risk": tail_value_at_risk,
                "ruin_probability": ruin_probability,
                "breaches": breaches,
                "trading": trading,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.breach import Breach
        from ..models.estimate import Estimate
        from ..models.level_estimate import LevelEstimate
        from ..models.position_holdings import PositionHoldings
        from ..models.position_shares import PositionShares
        from ..models.trading_result import TradingResult

        d = dict(src_dict)
        holdings = PositionHoldings.from_dict(d.pop("holdings"))

        def _parse_cash(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        cash = _parse_cash(d.pop("cash"))

        shares = PositionShares.from_dict(d.pop("shares"))

        expected_return = d.pop("expected_return")

        duration_gap = d.pop("duration_gap")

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

        mean = Estimate.from_dict(d.pop("mean"))

        std = Estimate.from_dict(d.pop("std"))

        certainty_equivalent = Estimate.from_dict(d.pop("certainty_equivalent"))

        def _parse_one_year_value_at_risk(data: object) -> LevelEstimate | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                one_year_value_at_risk_type_0 = LevelEstimate.from_dict(data)

                return one_year_value_at_risk_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LevelEstimate | None, data)

        one_year_value_at_risk = _parse_one_year_value_at_risk(d.pop("one_year_value_at_risk"))

        def _parse_one_year_tail_value_at_risk(data: object) -> LevelEstimate | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                one_year_tail_value_at_risk_type_0 = LevelEstimate.from_dict(data)

                return one_year_tail_value_at_risk_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LevelEstimate | None, data)

        one_year_tail_value_at_risk = _parse_one_year_tail_value_at_risk(
            d.pop("one_year_tail_value_at_risk")
        )

        value_at_risk = LevelEstimate.from_dict(d.pop("value_at_risk"))

        tail_value_at_risk = LevelEstimate.from_dict(d.pop("tail_value_at_risk"))

        ruin_probability = Estimate.from_dict(d.pop("ruin_probability"))

        breaches = []
        _breaches = d.pop("breaches")
        for breaches_item_data in _breaches:
            breaches_item = Breach.from_dict(breaches_item_data)

            breaches.append(breaches_item)

        def _parse_trading(data: object) -> TradingResult | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                trading_type_0 = TradingResult.from_dict(data)

                return trading_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TradingResult, data)

        trading = _parse_trading(d.pop("trading"))

        position = cls(
            holdings=holdings,
            cash=cash,
            shares=shares,
            expected_return=expected_return,
            duration_gap=duration_gap,
            scr=scr,
            solvency_ratio=solvency_ratio,
            mean=mean,
            std=std,
            certainty_equivalent=certainty_equivalent,
            one_year_value_at_risk=one_year_value_at_risk,
            one_year_tail_value_at_risk=one_year_tail_value_at_risk,
            value_at_risk=value_at_risk,
            tail_value_at_risk=tail_value_at_risk,
            ruin_probability=ruin_probability,
            breaches=breaches,
            trading=trading,
        )

        position.additional_properties = d
        return position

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
