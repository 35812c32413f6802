from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.scenario_summary_values import ScenarioSummaryValues, check_scenario_summary_values

if TYPE_CHECKING:
    from ..models.moments import Moments
    from ..models.scenario_summary_assets import ScenarioSummaryAssets


T = TypeVar("T", bound="ScenarioSummary")


@_attrs_define
class ScenarioSummary:
    """What was read from the file.

    Attributes:
        count (int): Scenarios. One makes a historical backtest.
        repeats (int): Draws of the insurance side on each.
        steps (int): Up to the horizon.
        values (ScenarioSummaryValues): How it was read.
        left_rate_range (float): The share of scenarios whose rate leaves the solved range. Each strategy's
            `left_grid_share` counts the surplus's range too.
        short_rate (Moments): One variable in the file and in the model, a year and averaged up to the horizon.
        assets (ScenarioSummaryAssets): Beside the model's, by name.
    """

    count: int
    repeats: int
    steps: int
    values: ScenarioSummaryValues
    left_rate_range: float
    short_rate: Moments
    assets: ScenarioSummaryAssets
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        count = self.count

        repeats = self.repeats

        steps = self.steps

        values: str = self.values

        left_rate_range = self.left_rate_range

        short_rate = self.short_rate.to_dict()

        assets = self.assets.to_dict()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "count": count,
                "repeats": repeats,
                "steps": steps,
                "values": values,
                "left_rate_range": left_rate_range,
                "short_rate": short_rate,
                "assets": assets,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.moments import Moments
        from ..models.scenario_summary_assets import ScenarioSummaryAssets

        d = dict(src_dict)
        count = d.pop("count")

        repeats = d.pop("repeats")

        steps = d.pop("steps")

        values = check_scenario_summary_values(d.pop("values"))

        left_rate_range = d.pop("left_rate_range")

        short_rate = Moments.from_dict(d.pop("short_rate"))

        assets = ScenarioSummaryAssets.from_dict(d.pop("assets"))

        scenario_summary = cls(
            count=count,
            repeats=repeats,
            steps=steps,
            values=values,
            left_rate_range=left_rate_range,
            short_rate=short_rate,
            assets=assets,
        )

        scenario_summary.additional_properties = d
        return scenario_summary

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
