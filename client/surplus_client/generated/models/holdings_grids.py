from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.holdings_grids_holdings import HoldingsGridsHoldings


T = TypeVar("T", bound="HoldingsGrids")


@_attrs_define
class HoldingsGrids:
    """
    Attributes:
        holdings (HoldingsGridsHoldings): By the asset's name.
    """

    holdings: HoldingsGridsHoldings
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
        from ..models.holdings_grids_holdings import HoldingsGridsHoldings

        d = dict(src_dict)
        holdings = HoldingsGridsHoldings.from_dict(d.pop("holdings"))

        holdings_grids = cls(
            holdings=holdings,
        )

        holdings_grids.additional_properties = d
        return holdings_grids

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
