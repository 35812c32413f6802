from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.rung_holdings import RungHoldings
    from ..models.rung_shares import RungShares


T = TypeVar("T", bound="Rung")


@_attrs_define
class Rung:
    """What the rule would hold today, at other own funds or another rate.

    Attributes:
        holdings (RungHoldings): By the asset's name.
        cash (float | None): Earning the short rate.
        shares (RungShares): Of total assets, cash included; null unless those are positive.
        own_funds (float): In money.
        short_rate (float): As a decimal.
        solvency_ratio (float | None): With these holdings.
    """

    holdings: RungHoldings
    cash: float | None
    shares: RungShares
    own_funds: float
    short_rate: float
    solvency_ratio: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holdings = self.holdings.to_dict()

        cash: float | None
        cash = self.cash

        shares = self.shares.to_dict()

        own_funds = self.own_funds

        short_rate = self.short_rate

        solvency_ratio: float | None
        solvency_ratio = self.solvency_ratio

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "holdings": holdings,
                "cash": cash,
                "shares": shares,
                "own_funds": own_funds,
                "short_rate": short_rate,
                "solvency_ratio": solvency_ratio,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.rung_holdings import RungHoldings
        from ..models.rung_shares import RungShares

        d = dict(src_dict)
        holdings = RungHoldings.from_dict(d.pop("holdings"))

        def _parse_cash(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        cash = _parse_cash(d.pop("cash"))

        shares = RungShares.from_dict(d.pop("shares"))

        own_funds = d.pop("own_funds")

        short_rate = d.pop("short_rate")

        def _parse_solvency_ratio(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        solvency_ratio = _parse_solvency_ratio(d.pop("solvency_ratio"))

        rung = cls(
            holdings=holdings,
            cash=cash,
            shares=shares,
            own_funds=own_funds,
            short_rate=short_rate,
            solvency_ratio=solvency_ratio,
        )

        rung.additional_properties = d
        return rung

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
