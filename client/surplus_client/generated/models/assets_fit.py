from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.assets_fit_values import AssetsFitValues, check_assets_fit_values

if TYPE_CHECKING:
    from ..models.asset_history import AssetHistory


T = TypeVar("T", bound="AssetsFit")


@_attrs_define
class AssetsFit:
    """How the table was read, and how far its correlations were trusted.

    Attributes:
        values (AssetsFitValues): What the columns were taken to hold.
        cash (None | str): The column that was taken as cash.
        periods_per_year (float): Steps a year, on average.
        assets (list[AssetHistory]): In the order of `model.assets`.
        shrinkage (float): The average share taken off the correlations.
    """

    values: AssetsFitValues
    cash: str | None
    periods_per_year: float
    assets: list[AssetHistory]
    shrinkage: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        values: str = self.values

        cash: str | None
        cash = self.cash

        periods_per_year = self.periods_per_year

        assets = []
        for assets_item_data in self.assets:
            assets_item = assets_item_data.to_dict()
            assets.append(assets_item)

        shrinkage = self.shrinkage

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "values": values,
                "cash": cash,
                "periods_per_year": periods_per_year,
                "assets": assets,
                "shrinkage": shrinkage,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.asset_history import AssetHistory

        d = dict(src_dict)
        values = check_assets_fit_values(d.pop("values"))

        def _parse_cash(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        cash = _parse_cash(d.pop("cash"))

        periods_per_year = d.pop("periods_per_year")

        assets = []
        _assets = d.pop("assets")
        for assets_item_data in _assets:
            assets_item = AssetHistory.from_dict(assets_item_data)

            assets.append(assets_item)

        shrinkage = d.pop("shrinkage")

        assets_fit = cls(
            values=values,
            cash=cash,
            periods_per_year=periods_per_year,
            assets=assets,
            shrinkage=shrinkage,
        )

        assets_fit.additional_properties = d
        return assets_fit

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
