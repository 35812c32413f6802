from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.portfolio_series_holdings import PortfolioSeriesHoldings
    from ..models.portfolio_series_shares import PortfolioSeriesShares


T = TypeVar("T", bound="PortfolioSeries")


@_attrs_define
class PortfolioSeries:
    """
    Attributes:
        holdings (PortfolioSeriesHoldings): By the asset's name.
        cash (list[float | None]): Earning the short rate.
        shares (PortfolioSeriesShares): Of total assets, cash included; null unless those are positive.
    """

    holdings: PortfolioSeriesHoldings
    cash: list[float | None]
    shares: PortfolioSeriesShares
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holdings = self.holdings.to_dict()

        cash = []
        for cash_item_data in self.cash:
            cash_item: float | None
            cash_item = cash_item_data
            cash.append(cash_item)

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
        from ..models.portfolio_series_holdings import PortfolioSeriesHoldings
        from ..models.portfolio_series_shares import PortfolioSeriesShares

        d = dict(src_dict)
        holdings = PortfolioSeriesHoldings.from_dict(d.pop("holdings"))

        cash = []
        _cash = d.pop("cash")
        for cash_item_data in _cash:

            def _parse_cash_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            cash_item = _parse_cash_item(cash_item_data)

            cash.append(cash_item)

        shares = PortfolioSeriesShares.from_dict(d.pop("shares"))

        portfolio_series = cls(
            holdings=holdings,
            cash=cash,
            shares=shares,
        )

        portfolio_series.additional_properties = d
        return portfolio_series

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
