from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.portfolio_grids_holdings import PortfolioGridsHoldings
    from ..models.portfolio_grids_shares import PortfolioGridsShares


T = TypeVar("T", bound="PortfolioGrids")


@_attrs_define
class PortfolioGrids:
    """
    Attributes:
        holdings (PortfolioGridsHoldings): By the asset's name.
        cash (list[list[float | None]]): Earning the short rate.
        shares (PortfolioGridsShares): Of total assets, cash included; null unless those are positive.
    """

    holdings: PortfolioGridsHoldings
    cash: list[list[float | None]]
    shares: PortfolioGridsShares
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holdings = self.holdings.to_dict()

        cash = []
        for cash_item_data in self.cash:
            cash_item = []
            for cash_item_item_data in cash_item_data:
                cash_item_item: float | None
                cash_item_item = cash_item_item_data
                cash_item.append(cash_item_item)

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
        from ..models.portfolio_grids_holdings import PortfolioGridsHoldings
        from ..models.portfolio_grids_shares import PortfolioGridsShares

        d = dict(src_dict)
        holdings = PortfolioGridsHoldings.from_dict(d.pop("holdings"))

        cash = []
        _cash = d.pop("cash")
        for cash_item_data in _cash:
            cash_item = []
            _cash_item = cash_item_data
            for cash_item_item_data in _cash_item:

                def _parse_cash_item_item(data: object) -> float | None:
                    if data is None:
                        return data
                    return cast(float | None, data)

                cash_item_item = _parse_cash_item_item(cash_item_item_data)

                cash_item.append(cash_item_item)

            cash.append(cash_item)

        shares = PortfolioGridsShares.from_dict(d.pop("shares"))

        portfolio_grids = cls(
            holdings=holdings,
            cash=cash,
            shares=shares,
        )

        portfolio_grids.additional_properties = d
        return portfolio_grids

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
