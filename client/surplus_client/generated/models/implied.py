from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.implied_assets import ImpliedAssets
    from ..models.implied_lines import ImpliedLines
    from ..models.portfolio import Portfolio


T = TypeVar("T", bound="Implied")


@_attrs_define
class Implied:
    """What a balance sheet's inputs imply. A slip of a unit or a digit shows here.

    Attributes:
        reserves (float): Their payments, discounted on today's zero curve.
        reserves_duration (float | None): The payments' mean term in years, weighted by present value.
        total_assets (float): Own funds and the reserves' value.
        combined_ratio (float | None): Of all lines together.
        assets (ImpliedAssets): By name.
        lines (ImpliedLines): By name.
        current (None | Portfolio): model.current, with cash as the remainder.
    """

    reserves: float
    reserves_duration: float | None
    total_assets: float
    combined_ratio: float | None
    assets: ImpliedAssets
    lines: ImpliedLines
    current: Portfolio | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        from ..models.portfolio import Portfolio

        reserves = self.reserves

        reserves_duration: float | None
        reserves_duration = self.reserves_duration

        total_assets = self.total_assets

        combined_ratio: float | None
        combined_ratio = self.combined_ratio

        assets = self.assets.to_dict()

        lines = self.lines.to_dict()

        current: dict[str, Any] | None
        if isinstance(self.current, Portfolio):
            current = self.current.to_dict()
        else:
            current = self.current

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "reserves": reserves,
                "reserves_duration": reserves_duration,
                "total_assets": total_assets,
                "combined_ratio": combined_ratio,
                "assets": assets,
                "lines": lines,
                "current": current,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.implied_assets import ImpliedAssets
        from ..models.implied_lines import ImpliedLines
        from ..models.portfolio import Portfolio

        d = dict(src_dict)
        reserves = d.pop("reserves")

        def _parse_reserves_duration(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        reserves_duration = _parse_reserves_duration(d.pop("reserves_duration"))

        total_assets = d.pop("total_assets")

        def _parse_combined_ratio(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        combined_ratio = _parse_combined_ratio(d.pop("combined_ratio"))

        assets = ImpliedAssets.from_dict(d.pop("assets"))

        lines = ImpliedLines.from_dict(d.pop("lines"))

        def _parse_current(data: object) -> Portfolio | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                current_type_0 = Portfolio.from_dict(data)

                return current_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Portfolio, data)

        current = _parse_current(d.pop("current"))

        implied = cls(
            reserves=reserves,
            reserves_duration=reserves_duration,
            total_assets=total_assets,
            combined_ratio=combined_ratio,
            assets=assets,
            lines=lines,
            current=current,
        )

        implied.additional_properties = d
        return implied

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
