from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.frontier_point_portfolio import FrontierPointPortfolio, check_frontier_point_portfolio

if TYPE_CHECKING:
    from ..models.estimate import Estimate
    from ..models.frontier_point_shares import FrontierPointShares
    from ..models.level_estimate import LevelEstimate


T = TypeVar("T", bound="FrontierPoint")


@_attrs_define
class FrontierPoint:
    """One portfolio on the decision's paths.

    Attributes:
        portfolio (FrontierPointPortfolio): `optimal` is the best at another risk aversion.
        risk_aversion (float | None): Null for the current one.
        shares (FrontierPointShares): Today, with cash.
        mean (Estimate): A simulated number and its sampling error.
        std (Estimate): A simulated number and its sampling error.
        one_year_value_at_risk (LevelEstimate | None): At 99.5%.
    """

    portfolio: FrontierPointPortfolio
    risk_aversion: float | None
    shares: FrontierPointShares
    mean: Estimate
    std: Estimate
    one_year_value_at_risk: LevelEstimate | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.level_estimate import LevelEstimate

        portfolio: str = self.portfolio

        risk_aversion: float | None
        risk_aversion = self.risk_aversion

        shares = self.shares.to_dict()

        mean = self.mean.to_dict()

        std = self.std.to_dict()

        one_year_value_at_risk: dict[str, Any] | None
        if isinstance(self.one_year_value_at_risk, LevelEstimate):
            one_year_value_at_risk = self.one_year_value_at_risk.to_dict()
        else:
            one_year_value_at_risk = self.one_year_value_at_risk

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "portfolio": portfolio,
                "risk_aversion": risk_aversion,
                "shares": shares,
                "mean": mean,
                "std": std,
                "one_year_value_at_risk": one_year_value_at_risk,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate
        from ..models.frontier_point_shares import FrontierPointShares
        from ..models.level_estimate import LevelEstimate

        d = dict(src_dict)
        portfolio = check_frontier_point_portfolio(d.pop("portfolio"))

        def _parse_risk_aversion(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        risk_aversion = _parse_risk_aversion(d.pop("risk_aversion"))

        shares = FrontierPointShares.from_dict(d.pop("shares"))

        mean = Estimate.from_dict(d.pop("mean"))

        std = Estimate.from_dict(d.pop("std"))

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

        frontier_point = cls(
            portfolio=portfolio,
            risk_aversion=risk_aversion,
            shares=shares,
            mean=mean,
            std=std,
            one_year_value_at_risk=one_year_value_at_risk,
        )

        frontier_point.additional_properties = d
        return frontier_point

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
