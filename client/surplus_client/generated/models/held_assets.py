from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.held_assets_holdings import HeldAssetsHoldings


T = TypeVar("T", bound="HeldAssets")


@_attrs_define
class HeldAssets:
    """Money in each asset of a balance sheet. The hedging bond's is null at the lowest rate.

    Attributes:
        holdings (HeldAssetsHoldings): By the asset's name.
    """

    holdings: HeldAssetsHoldings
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
        from ..models.held_assets_holdings import HeldAssetsHoldings

        d = dict(src_dict)
        holdings = HeldAssetsHoldings.from_dict(d.pop("holdings"))

        held_assets = cls(
            holdings=holdings,
        )

        held_assets.additional_properties = d
        return held_assets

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
