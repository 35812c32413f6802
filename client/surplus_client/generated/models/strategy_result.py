from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.strategy_result_method_type_0 import (
    StrategyResultMethodType0,
    check_strategy_result_method_type_0,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.estimate import Estimate
    from ..models.fan import Fan
    from ..models.histogram import Histogram
    from ..models.level_estimate import LevelEstimate
    from ..models.sample_mean import SampleMean
    from ..models.solvency_result import SolvencyResult
    from ..models.strategy_result_gains import StrategyResultGains
    from ..models.trading_result import TradingResult
    from ..models.utility_diagnosis import UtilityDiagnosis


T = TypeVar("T", bound="StrategyResult")


@_attrs_define
class StrategyResult:
    """How one strategy fared. A loss is the initial surplus less the later one.

    Attributes:
        method (None | StrategyResultMethodType0): The method it comes from; null if it needs none.
        respects_limits (bool | None): Whether it is held within model.limits; null without limits.
        mean (Estimate): A simulated number and its sampling error.
        std (Estimate): A simulated number and its sampling error.
        probability_negative (Estimate): A simulated number and its sampling error.
        ruin_probability (Estimate): A simulated number and its sampling error.
        expected_utility (Estimate): A simulated number and its sampling error.
        certainty_equivalent (Estimate): A simulated number and its sampling error.
        utility (UtilityDiagnosis): How expected utility was estimated, and whether to believe it.
        sample_mean (SampleMean): The plain average of −exp(−γ X_T), for comparison.
        gains (StrategyResultGains): Over each other strategy.
        quantiles (list[LevelEstimate]): Of the terminal surplus.
        value_at_risk (list[LevelEstimate]): Quantiles of the loss at the horizon.
        tail_value_at_risk (list[LevelEstimate]): The mean loss beyond each VaR.
        one_year_value_at_risk (LevelEstimate | None): The 99.5% quantile of the first year's loss; null for a shorter
            horizon.
        off_grid_share (float): The share of path-steps outside the solved grid, where its edge is used.
        fan (Fan): Quantiles over time.
        histogram (Histogram): The terminal surplus in equal bins, which are the same for every strategy.
        one_year_tail_value_at_risk (LevelEstimate | None | Unset): The mean loss beyond that.
        left_grid_share (float | None | Unset): The share of paths that ever leave it.
        trading (None | TradingResult | Unset): Null without `rebalancing`.
        solvency (None | SolvencyResult | Unset): Null without model.capital or a floor.
    """

    method: StrategyResultMethodType0 | None
    respects_limits: bool | None
    mean: Estimate
    std: Estimate
    probability_negative: Estimate
    ruin_probability: Estimate
    expected_utility: Estimate
    certainty_equivalent: Estimate
    utility: UtilityDiagnosis
    sample_mean: SampleMean
    gains: StrategyResultGains
    quantiles: list[LevelEstimate]
    value_at_risk: list[LevelEstimate]
    tail_value_at_risk: list[LevelEstimate]
    one_year_value_at_risk: LevelEstimate | None
    off_grid_share: float
    fan: Fan
    histogram: Histogram
    one_year_tail_value_at_risk: LevelEstimate | Unset | None = UNSET
    left_grid_share: float | Unset | None = UNSET
    trading: TradingResult | Unset | None = UNSET
    solvency: SolvencyResult | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.level_estimate import LevelEstimate
        from ..models.solvency_result import SolvencyResult
        from ..models.trading_result import TradingResult

        method: str | None
        if isinstance(self.method, str):
            method = self.method
        else:
            method = self.method

        respects_limits: bool | None
        respects_limits = self.respects_limits

        mean = self.mean.to_dict()

        std = self.std.to_dict()

        probability_negative = self.probability_negative.to_dict()

        ruin_probability = self.ruin_probability.to_dict()

        expected_utility = self.expected_utility.to_dict()

        certainty_equivalent = self.certainty_equivalent.to_dict()

        utility = self.utility.to_dict()

        sample_mean = self.sample_mean.to_dict()

        gains = self.gains.to_dict()

        quantiles = []
        for quantiles_item_data in self.quantiles:
            quantiles_item = quantiles_item_data.to_dict()
            quantiles.append(quantiles_item)

        value_at_risk = []
        for value_at_risk_item_data in self.value_at_risk:
            value_at_risk_item = value_at_risk_item_data.to_dict()
            value_at_risk.append(value_at_risk_item)

        tail_value_at_risk = []
        for tail_value_at_risk_item_data in self.tail_value_at_risk:
            tail_value_at_risk_item = tail_value_at_risk_item_data.to_dict()
            tail_value_at_risk.append(tail_value_at_risk_item)

        one_year_value_at_risk: dict[str, Any] | None
        if isinstance(self.one_year_value_at_risk, LevelEstimate):
            one_year_value_at_risk = self.one_year_value_at_risk.to_dict()
        else:
            one_year_value_at_risk = self.one_year_value_at_risk

        off_grid_share = self.off_grid_share

        fan = self.fan.to_dict()

        histogram = self.histogram.to_dict()

        one_year_tail_value_at_risk: dict[str, Any] | Unset | None
        if isinstance(self.one_year_tail_value_at_risk, Unset):
            one_year_tail_value_at_risk = UNSET
        elif isinstance(self.one_year_tail_value_at_risk, LevelEstimate):
            one_year_tail_value_at_risk = self.one_year_tail_value_at_risk.to_dict()
        else:
            one_year_tail_value_at_risk = self.one_year_tail_value_at_risk

        left_grid_share: float | Unset | None
        if isinstance(self.left_grid_share, Unset):
            left_grid_share = UNSET
        else:
            left_grid_share = self.left_grid_share

        trading: dict[str, Any] | Unset | None
        if isinstance(self.trading, Unset):
            trading = UNSET
        elif isinstance(self.trading, TradingResult):
            trading = self.trading.to_dict()
        else:
            trading = self.trading

        solvency: dict[str, Any] | Unset | None
        if isinstance(self.solvency, Unset):
            solvency = UNSET
        elif isinstance(self.solvency, SolvencyResult):
            solvency = self.solvency.to_dict()
        else:
            solvency = self.solvency

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "method": method,
                "respects_limits": respects_limits,
                "mean": mean,
                "std": std,
                "probability_negative": probability_negative,
                "ruin_probability": ruin_probability,
                "expected_utility": expected_utility,
                "certainty_equivalent": certainty_equivalent,
                "utility": utility,
                "sample_mean": sample_mean,
                "gains": gains,
                "quantiles": quantiles,
                "value_at_risk": value_at_risk,
                "tail_value_at_risk": tail_value_at_risk,
                "one_year_value_at_risk": one_year_value_at_risk,
                "off_grid_share": off_grid_share,
                "fan": fan,
                "histogram": histogram,
            }
        )
        if one_year_tail_value_at_risk is not UNSET:
            field_dict["one_year_tail_value_at_risk"] = one_year_tail_value_at_risk
        if left_grid_share is not UNSET:
            field_dict["left_grid_share"] = left_grid_share
        if trading is not UNSET:
            field_dict["trading"] = trading
        if solvency is not UNSET:
            field_dict["solvency"] = solvency

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate
        from ..models.fan import Fan
        from ..models.histogram import Histogram
        from ..models.level_estimate import LevelEstimate
        from ..models.sample_mean import SampleMean
        from ..models.solvency_result import SolvencyResult
        from ..models.strategy_result_gains import StrategyResultGains
        from ..models.trading_result import TradingResult
        from ..models.utility_diagnosis import UtilityDiagnosis

        d = dict(src_dict)

        def _parse_method(data: object) -> StrategyResultMethodType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                method_type_0 = check_strategy_result_method_type_0(data)

                return method_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StrategyResultMethodType0, data)

        method = _parse_method(d.pop("method"))

        def _parse_respects_limits(data: object) -> bool | None:
            if data is None:
                return data
            return cast(bool | None, data)

        respects_limits = _parse_respects_limits(d.pop("respects_limits"))

        mean = Estimate.from_dict(d.pop("mean"))

        std = Estimate.from_dict(d.pop("std"))

        probability_negative = Estimate.from_dict(d.pop("probability_negative"))

        ruin_probability = Estimate.from_dict(d.pop("ruin_probability"))

        expected_utility = Estimate.from_dict(d.pop("expected_utility"))

        certainty_equivalent = Estimate.from_dict(d.pop("certainty_equivalent"))

        utility = UtilityDiagnosis.from_dict(d.pop("utility"))

        sample_mean = SampleMean.from_dict(d.pop("sample_mean"))

        gains = StrategyResultGains.from_dict(d.pop("gains"))

        quantiles = []
        _quantiles = d.pop("quantiles")
        for quantiles_item_data in _quantiles:
            quantiles_item = LevelEstimate.from_dict(quantiles_item_data)

            quantiles.append(quantiles_item)

        value_at_risk = []
        _value_at_risk = d.pop("value_at_risk")
        for value_at_risk_item_data in _value_at_risk:
            value_at_risk_item = LevelEstimate.from_dict(value_at_risk_item_data)

            value_at_risk.append(value_at_risk_item)

        tail_value_at_risk = []
        _tail_value_at_risk = d.pop("tail_value_at_risk")
        for tail_value_at_risk_item_data in _tail_value_at_risk:
            tail_value_at_risk_item = LevelEstimate.from_dict(tail_value_at_risk_item_data)

            tail_value_at_risk.append(tail_value_at_risk_item)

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

        off_grid_share = d.pop("off_grid_share")

        fan = Fan.from_dict(d.pop("fan"))

        histogram = Histogram.from_dict(d.pop("histogram"))

        def _parse_one_year_tail_value_at_risk(data: object) -> LevelEstimate | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                one_year_tail_value_at_risk_type_0 = LevelEstimate.from_dict(data)

                return one_year_tail_value_at_risk_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LevelEstimate | None | Unset, data)

        one_year_tail_value_at_risk = _parse_one_year_tail_value_at_risk(
            d.pop("one_year_tail_value_at_risk", UNSET)
        )

        def _parse_left_grid_share(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        left_grid_share = _parse_left_grid_share(d.pop("left_grid_share", UNSET))

        def _parse_trading(data: object) -> TradingResult | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                trading_type_0 = TradingResult.from_dict(data)

                return trading_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TradingResult | Unset, data)

        trading = _parse_trading(d.pop("trading", UNSET))

        def _parse_solvency(data: object) -> SolvencyResult | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                solvency_type_0 = SolvencyResult.from_dict(data)

                return solvency_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SolvencyResult | Unset, data)

        solvency = _parse_solvency(d.pop("solvency", UNSET))

        strategy_result = cls(
            method=method,
            respects_limits=respects_limits,
            mean=mean,
            std=std,
            probability_negative=probability_negative,
            ruin_probability=ruin_probability,
            expected_utility=expected_utility,
            certainty_equivalent=certainty_equivalent,
            utility=utility,
            sample_mean=sample_mean,
            gains=gains,
            quantiles=quantiles,
            value_at_risk=value_at_risk,
            tail_value_at_risk=tail_value_at_risk,
            one_year_value_at_risk=one_year_value_at_risk,
            off_grid_share=off_grid_share,
            fan=fan,
            histogram=histogram,
            one_year_tail_value_at_risk=one_year_tail_value_at_risk,
            left_grid_share=left_grid_share,
            trading=trading,
            solvency=solvency,
        )

        strategy_result.additional_properties = d
        return strategy_result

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
