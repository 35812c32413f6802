from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.fitted_correlations import FittedCorrelations
    from ..models.stock import Stock
    from ..models.stock_volatility import StockVolatility


T = TypeVar("T", bound="StockFragment")


@_attrs_define
class StockFragment:
    """What an index's history says of the model.

    Attributes:
        stock (Stock | StockVolatility): The stock.
        correlations (FittedCorrelations | None | Unset): Only with a rate file.
    """

    stock: Stock | StockVolatility
    correlations: FittedCorrelations | Unset | None = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.fitted_correlations import FittedCorrelations
        from ..models.stock import Stock

        stock: dict[str, Any]
        if isinstance(self.stock, Stock):
            stock = self.stock.to_dict()
        else:
            stock = self.stock.to_dict()

        correlations: dict[str, Any] | Unset | None
        if isinstance(self.correlations, Unset):
            correlations = UNSET
        elif isinstance(self.correlations, FittedCorrelations):
            correlations = self.correlations.to_dict()
        else:
            correlations = self.correlations

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "stock": stock,
            }
        )
        if correlations is not UNSET:
            field_dict["correlations"] = correlations

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fitted_correlations import FittedCorrelations
        from ..models.stock import Stock
        from ..models.stock_volatility import StockVolatility

        d = dict(src_dict)

        def _parse_stock(data: object) -> Stock | StockVolatility:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                stock_type_0 = Stock.from_dict(data)

                return stock_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            stock_type_1 = StockVolatility.from_dict(data)

            return stock_type_1

        stock = _parse_stock(d.pop("stock"))

        def _parse_correlations(data: object) -> FittedCorrelations | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                correlations_type_0 = FittedCorrelations.from_dict(data)

                return correlations_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FittedCorrelations | None | Unset, data)

        correlations = _parse_correlations(d.pop("correlations", UNSET))

        stock_fragment = cls(
            stock=stock,
            correlations=correlations,
        )

        stock_fragment.additional_properties = d
        return stock_fragment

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
