from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.portfolio_holdings import PortfolioHoldings
    from ..models.portfolio_shares import PortfolioShares


T = TypeVar("T", bound="Portfolio")


@_attrs_define
class Portfolio:
    """A whole portfolio: the holdings and cash add up to total assets.

    Attributes:
        holdings (PortfolioHoldings): By the asset's name.
        cash (float | None): Earning the short rate.
        shares (PortfolioShares): Of total assets, cash included; null unless those are positive.
    """

    holdings: PortfolioHoldings
    cash: float | None
    shares: PortfolioShares
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holdings = self.holdings.to_dict()

        cash: float | None
        cash = self.cash

        shares = self.shares.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "holdings": holdings,
                "cash": cash,
                "shares": shares,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.portfolio_holdings import PortfolioHoldings
        from ..models.portfolio_shares import PortfolioShares

        d = dict(src_dict)
        holdings = PortfolioHoldings.from_dict(d.pop("holdings"))

        def _parse_cash(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        cash = _parse_cash(d.pop("cash"))

        shares = PortfolioShares.from_dict(d.pop("shares"))

        portfolio = cls(
            holdings=holdings,
            cash=cash,
            shares=shares,
        )

        portfolio.additional_properties = d
        return portfolio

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
