from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.holdings_series_holdings import HoldingsSeriesHoldings


T = TypeVar("T", bound="HoldingsSeries")


@_attrs_define
class HoldingsSeries:
    """
    Attributes:
        holdings (HoldingsSeriesHoldings): By the asset's name.
    """

    holdings: HoldingsSeriesHoldings
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        holdings = self.holdings.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "holdings": holdings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.holdings_series_holdings import HoldingsSeriesHoldings

        d = dict(src_dict)
        holdings = HoldingsSeriesHoldings.from_dict(d.pop("holdings"))

        holdings_series = cls(
            holdings=holdings,
        )

        holdings_series.additional_properties = d
        return holdings_series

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
