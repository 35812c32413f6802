from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.breach import Breach
    from ..models.fan import Fan


T = TypeVar("T", bound="SolvencyResult")


@_attrs_define
class SolvencyResult:
    """The solvency ratio along the paths.

    Attributes:
        fan (Fan): Quantiles over time.
        under_floor (Breach | None): Null without limits.solvency_ratio.
        under_100_percent (Breach): The chance that the solvency ratio is under a level, today or at a month's end.
        under_levels (list[Breach]): For each of simulation.solvency_levels.
    """

    fan: Fan
    under_floor: Breach | None
    under_100_percent: Breach
    under_levels: list[Breach]
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.breach import Breach

        fan = self.fan.to_dict()

        under_floor: dict[str, Any] | None
        if isinstance(self.under_floor, Breach):
            under_floor = self.under_floor.to_dict()
        else:
            under_floor = self.under_floor

        under_100_percent = self.under_100_percent.to_dict()

        under_levels = []
        for under_levels_item_data in self.under_levels:
            under_levels_item = under_levels_item_data.to_dict()
            under_levels.append(under_levels_item)

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "fan": fan,
                "under_floor": under_floor,
                "under_100_percent": under_100_percent,
                "under_levels": under_levels,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.breach import Breach
        from ..models.fan import Fan

        d = dict(src_dict)
        fan = Fan.from_dict(d.pop("fan"))

        def _parse_under_floor(data: object) -> Breach | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                under_floor_type_0 = Breach.from_dict(data)

                return under_floor_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Breach | None, data)

        under_floor = _parse_under_floor(d.pop("under_floor"))

        under_100_percent = Breach.from_dict(d.pop("under_100_percent"))

        under_levels = []
        _under_levels = d.pop("under_levels")
        for under_levels_item_data in _under_levels:
            under_levels_item = Breach.from_dict(under_levels_item_data)

            under_levels.append(under_levels_item)

        solvency_result = cls(
            fan=fan,
            under_floor=under_floor,
            under_100_percent=under_100_percent,
            under_levels=under_levels,
        )

        solvency_result.additional_properties = d
        return solvency_result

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
