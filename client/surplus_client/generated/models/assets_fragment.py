from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.correlation_matrix import CorrelationMatrix
    from ..models.fitted_asset import FittedAsset


T = TypeVar("T", bound="AssetsFragment")


@_attrs_define
class AssetsFragment:
    """What the assets' histories say of the model.

    Attributes:
        assets (list[FittedAsset]): In the file's order, or that of `columns`.
        correlations (CorrelationMatrix): Correlations of the assets' own noises, the lines' noises and `"rate"`.
    """

    assets: list[FittedAsset]
    correlations: CorrelationMatrix
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        assets = []
        for assets_item_data in self.assets:
            assets_item = assets_item_data.to_dict()
            assets.append(assets_item)

        correlations = self.correlations.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "assets": assets,
                "correlations": correlations,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.correlation_matrix import CorrelationMatrix
        from ..models.fitted_asset import FittedAsset

        d = dict(src_dict)
        assets = []
        _assets = d.pop("assets")
        for assets_item_data in _assets:
            assets_item = FittedAsset.from_dict(assets_item_data)

            assets.append(assets_item)

        correlations = CorrelationMatrix.from_dict(d.pop("correlations"))

        assets_fragment = cls(
            assets=assets,
            correlations=correlations,
        )

        assets_fragment.additional_properties = d
        return assets_fragment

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
