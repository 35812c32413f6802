from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.rebalancing_frequency import RebalancingFrequency, check_rebalancing_frequency
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.rebalancing_costs import RebalancingCosts


T = TypeVar("T", bound="Rebalancing")


@_attrs_define
class Rebalancing:
    """Trading as it would really be done. It starts from `model.current`, or else from cash.

    Attributes:
        frequency (RebalancingFrequency | Unset): How often the holdings are looked at, from today on.
        band (float | Unset): Nothing is traded until a holding, or cash, is further from its target than this share of
            total assets. Then all go back to their targets.
        costs (RebalancingCosts | Unset): The share of each purchase and sale that is lost, by the asset's name.
    """

    frequency: RebalancingFrequency | Unset = UNSET
    band: float | Unset = UNSET
    costs: RebalancingCosts | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        frequency: str | Unset = UNSET
        if not isinstance(self.frequency, Unset):
            frequency = self.frequency

        band = self.band

        costs: dict[str, Any] | Unset = UNSET
        if not isinstance(self.costs, Unset):
            costs = self.costs.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if frequency is not UNSET:
            field_dict["frequency"] = frequency
        if band is not UNSET:
            field_dict["band"] = band
        if costs is not UNSET:
            field_dict["costs"] = costs

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.rebalancing_costs import RebalancingCosts

        d = dict(src_dict)
        _frequency = d.pop("frequency", UNSET)
        frequency: RebalancingFrequency | Unset
        if isinstance(_frequency, Unset):
            frequency = UNSET
        else:
            frequency = check_rebalancing_frequency(_frequency)

        band = d.pop("band", UNSET)

        _costs = d.pop("costs", UNSET)
        costs: RebalancingCosts | Unset
        if isinstance(_costs, Unset):
            costs = UNSET
        else:
            costs = RebalancingCosts.from_dict(_costs)

        rebalancing = cls(
            frequency=frequency,
            band=band,
            costs=costs,
        )

        return rebalancing
