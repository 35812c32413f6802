from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

T = TypeVar("T", bound="AssetHistory")


@_attrs_define
class AssetHistory:
    """What one asset was fitted to.

    Attributes:
        name (str): The asset's name.
        column (str): Its header in the file.
        first_date (datetime.date | None): The start of its first return.
        last_date (datetime.date | None): The end of its last.
        years (float): The length of its history.
        total_volatility (float): With the rate's part.
        autocorrelation (float): From step to step; near 0 is good.
        unsmoothed_volatility (float | None): Only where returns look smoothed.
        duration (float | None): B: a bond's loss for a rise in the short rate.
        rate_share (float | None): The share of a bond's variance that is the rate's.
    """

    name: str
    column: str
    first_date: datetime.date | None
    last_date: datetime.date | None
    years: float
    total_volatility: float
    autocorrelation: float
    unsmoothed_volatility: float | None
    duration: float | None
    rate_share: float | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        column = self.column

        first_date: str | None
        if isinstance(self.first_date, datetime.date):
            first_date = self.first_date.isoformat()
        else:
            first_date = self.first_date

        last_date: str | None
        if isinstance(self.last_date, datetime.date):
            last_date = self.last_date.isoformat()
        else:
            last_date = self.last_date

        years = self.years

        total_volatility = self.total_volatility

        autocorrelation = self.autocorrelation

        unsmoothed_volatility: float | None
        unsmoothed_volatility = self.unsmoothed_volatility

        duration: float | None
        duration = self.duration

        rate_share: float | None
        rate_share = self.rate_share

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "name": name,
                "column": column,
                "first_date": first_date,
                "last_date": last_date,
                "years": years,
                "total_volatility": total_volatility,
                "autocorrelation": autocorrelation,
                "unsmoothed_volatility": unsmoothed_volatility,
                "duration": duration,
                "rate_share": rate_share,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        column = d.pop("column")

        def _parse_first_date(data: object) -> datetime.date | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                first_date_type_0 = datetime.date.fromisoformat(data)

                return first_date_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None, data)

        first_date = _parse_first_date(d.pop("first_date"))

        def _parse_last_date(data: object) -> datetime.date | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                last_date_type_0 = datetime.date.fromisoformat(data)

                return last_date_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None, data)

        last_date = _parse_last_date(d.pop("last_date"))

        years = d.pop("years")

        total_volatility = d.pop("total_volatility")

        autocorrelation = d.pop("autocorrelation")

        def _parse_unsmoothed_volatility(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        unsmoothed_volatility = _parse_unsmoothed_volatility(d.pop("unsmoothed_volatility"))

        def _parse_duration(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        duration = _parse_duration(d.pop("duration"))

        def _parse_rate_share(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        rate_share = _parse_rate_share(d.pop("rate_share"))

        asset_history = cls(
            name=name,
            column=column,
            first_date=first_date,
            last_date=last_date,
            years=years,
            total_volatility=total_volatility,
            autocorrelation=autocorrelation,
            unsmoothed_volatility=unsmoothed_volatility,
            duration=duration,
            rate_share=rate_share,
        )

        asset_history.additional_properties = d
        return asset_history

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
