from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.estimate import Estimate
    from ..models.level_estimate import LevelEstimate
    from ..models.point import Point
    from ..models.sheet_point import SheetPoint


T = TypeVar("T", bound="FrontierOutcome")


@_attrs_define
class FrontierOutcome:
    """What one risk aversion holds and earns.

    Attributes:
        initial (Point | SheetPoint): Today's amounts and value.
        mean (Estimate): A simulated number and its sampling error.
        std (Estimate): A simulated number and its sampling error.
        value_at_risk (LevelEstimate): An estimate at one probability level.
        tail_value_at_risk (LevelEstimate): An estimate at one probability level.
        ruin_probability (Estimate): A simulated number and its sampling error.
        values (list[float | None]): Today's value at each of `surplus_levels`; null off the grid.
        certainty_equivalents (list[float | None]): The same slice, in money.
    """

    initial: Point | SheetPoint
    mean: Estimate
    std: Estimate
    value_at_risk: LevelEstimate
    tail_value_at_risk: LevelEstimate
    ruin_probability: Estimate
    values: list[float | None]
    certainty_equivalents: list[float | None]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.sheet_point import SheetPoint

        initial: dict[str, Any]
        if isinstance(self.initial, SheetPoint):
            initial = self.initial.to_dict()
        else:
            initial = self.initial.to_dict()

        mean = self.mean.to_dict()

        std = self.std.to_dict()

        value_at_risk = self.value_at_risk.to_dict()

        tail_value_at_risk = self.tail_value_at_risk.to_dict()

        ruin_probability = self.ruin_probability.to_dict()

        values = []
        for values_item_data in self.values:
            values_item: float | None
            values_item = values_item_data
            values.append(values_item)

        certainty_equivalents = []
        for certainty_equivalents_item_data in self.certainty_equivalents:
            certainty_equivalents_item: float | None
            certainty_equivalents_item = certainty_equivalents_item_data
            certainty_equivalents.append(certainty_equivalents_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "initial": initial,
                "mean": mean,
                "std": std,
                "value_at_risk": value_at_risk,
                "tail_value_at_risk": tail_value_at_risk,
                "ruin_probability": ruin_probability,
                "values": values,
                "certainty_equivalents": certainty_equivalents,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.estimate import Estimate
        from ..models.level_estimate import LevelEstimate
        from ..models.point import Point
        from ..models.sheet_point import SheetPoint

        d = dict(src_dict)

        def _parse_initial(data: object) -> Point | SheetPoint:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                initial_type_0 = SheetPoint.from_dict(data)

                return initial_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            if not isinstance(data, dict):
                raise TypeError()
            initial_type_1 = Point.from_dict(data)

            return initial_type_1

        initial = _parse_initial(d.pop("initial"))

        mean = Estimate.from_dict(d.pop("mean"))

        std = Estimate.from_dict(d.pop("std"))

        value_at_risk = LevelEstimate.from_dict(d.pop("value_at_risk"))

        tail_value_at_risk = LevelEstimate.from_dict(d.pop("tail_value_at_risk"))

        ruin_probability = Estimate.from_dict(d.pop("ruin_probability"))

        values = []
        _values = d.pop("values")
        for values_item_data in _values:

            def _parse_values_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            values_item = _parse_values_item(values_item_data)

            values.append(values_item)

        certainty_equivalents = []
        _certainty_equivalents = d.pop("certainty_equivalents")
        for certainty_equivalents_item_data in _certainty_equivalents:

            def _parse_certainty_equivalents_item(data: object) -> float | None:
                if data is None:
                    return data
                return cast(float | None, data)

            certainty_equivalents_item = _parse_certainty_equivalents_item(
                certainty_equivalents_item_data
            )

            certainty_equivalents.append(certainty_equivalents_item)

        frontier_outcome = cls(
            initial=initial,
            mean=mean,
            std=std,
            value_at_risk=value_at_risk,
            tail_value_at_risk=tail_value_at_risk,
            ruin_probability=ruin_probability,
            values=values,
            certainty_equivalents=certainty_equivalents,
        )

        frontier_outcome.additional_properties = d
        return frontier_outcome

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
