from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.by_quantity import ByQuantity
    from ..models.grid_size import GridSize


T = TypeVar("T", bound="GridComparison")


@_attrs_define
class GridComparison:
    """One grid, against the one before it.

    Attributes:
        grid (GridSize): The steps of one grid.
        certainty_equivalent (float | None): Today's, on this grid.
        whole_grid (ByQuantity | None): The change over all nodes, edges included.
        likely_rates (ByQuantity | None): The change over the likely rates.
        observed_order (ByQuantity | None): From the last two changes over likely rates; null where nothing changes.
    """

    grid: GridSize
    certainty_equivalent: float | None
    whole_grid: ByQuantity | None
    likely_rates: ByQuantity | None
    observed_order: ByQuantity | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.by_quantity import ByQuantity

        grid = self.grid.to_dict()

        certainty_equivalent: float | None
        certainty_equivalent = self.certainty_equivalent

        whole_grid: dict[str, Any] | None
        if isinstance(self.whole_grid, ByQuantity):
            whole_grid = self.whole_grid.to_dict()
        else:
            whole_grid = self.whole_grid

        likely_rates: dict[str, Any] | None
        if isinstance(self.likely_rates, ByQuantity):
            likely_rates = self.likely_rates.to_dict()
        else:
            likely_rates = self.likely_rates

        observed_order: dict[str, Any] | None
        if isinstance(self.observed_order, ByQuantity):
            observed_order = self.observed_order.to_dict()
        else:
            observed_order = self.observed_order

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "grid": grid,
                "certainty_equivalent": certainty_equivalent,
                "whole_grid": whole_grid,
                "likely_rates": likely_rates,
                "observed_order": observed_order,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.by_quantity import ByQuantity
        from ..models.grid_size import GridSize

        d = dict(src_dict)
        grid = GridSize.from_dict(d.pop("grid"))

        def _parse_certainty_equivalent(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        certainty_equivalent = _parse_certainty_equivalent(d.pop("certainty_equivalent"))

        def _parse_whole_grid(data: object) -> ByQuantity | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                whole_grid_type_0 = ByQuantity.from_dict(data)

                return whole_grid_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ByQuantity | None, data)

        whole_grid = _parse_whole_grid(d.pop("whole_grid"))

        def _parse_likely_rates(data: object) -> ByQuantity | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                likely_rates_type_0 = ByQuantity.from_dict(data)

                return likely_rates_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ByQuantity | None, data)

        likely_rates = _parse_likely_rates(d.pop("likely_rates"))

        def _parse_observed_order(data: object) -> ByQuantity | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                observed_order_type_0 = ByQuantity.from_dict(data)

                return observed_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ByQuantity | None, data)

        observed_order = _parse_observed_order(d.pop("observed_order"))

        grid_comparison = cls(
            grid=grid,
            certainty_equivalent=certainty_equivalent,
            whole_grid=whole_grid,
            likely_rates=likely_rates,
            observed_order=observed_order,
        )

        grid_comparison.additional_properties = d
        return grid_comparison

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
