from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate


T = TypeVar("T", bound="TradingResult")


@_attrs_define
class TradingResult:
    """What rebalancing took. Every other figure is net of its cost.

    Attributes:
        traded (Estimate): A simulated number and its sampling error.
        turnover (Estimate): A simulated number and its sampling error.
        cost (Estimate): A simulated number and its sampling error.
        first_trade_cost (float): The part of that which is paid today.
    """

    traded: Estimate
    turnover: Estimate
    cost: Estimate
    first_trade_cost: float
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        traded = self.traded.to_dict()

        turnover = self.turnover.to_dict()

        cost = self.cost.to_dict()

        first_trade_cost = self.first_trade_cost

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "traded": traded,
                "turnover": turnover,
                "cost": cost,
                "first_trade_cost": first_trade_cost,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate

        d = dict(src_dict)
        traded = Estimate.from_dict(d.pop("traded"))

        turnover = Estimate.from_dict(d.pop("turnover"))

        cost = Estimate.from_dict(d.pop("cost"))

        first_trade_cost = d.pop("first_trade_cost")

        trading_result = cls(
            traded=traded,
            turnover=turnover,
            cost=cost,
            first_trade_cost=first_trade_cost,
        )

        trading_result.additional_properties = d
        return trading_result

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
