from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.scenario_options_date_order_type_0 import (
    ScenarioOptionsDateOrderType0,
    check_scenario_options_date_order_type_0,
)
from ..models.scenario_options_decimal_mark_type_0 import (
    ScenarioOptionsDecimalMarkType0,
    check_scenario_options_decimal_mark_type_0,
)
from ..models.scenario_options_delimiter_type_0 import (
    ScenarioOptionsDelimiterType0,
    check_scenario_options_delimiter_type_0,
)
from ..models.scenario_options_rate_unit_type_0 import (
    ScenarioOptionsRateUnitType0,
    check_scenario_options_rate_unit_type_0,
)
from ..models.scenario_options_return_unit_type_0 import (
    ScenarioOptionsReturnUnitType0,
    check_scenario_options_return_unit_type_0,
)
from ..models.scenario_options_time_unit_type_0 import (
    ScenarioOptionsTimeUnitType0,
    check_scenario_options_time_unit_type_0,
)
from ..models.scenario_options_values_type_0 import (
    ScenarioOptionsValuesType0,
    check_scenario_options_values_type_0,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="ScenarioOptions")


@_attrs_define
class ScenarioOptions:
    """How to read a scenario file, and how often to run it. Most files need none of this.

    Attributes:
        sheet (None | str | Unset): The workbook's sheet, by name.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none.
        last_row (int | None | Unset): The table's last row, where more rows follow.
        encoding (None | str | Unset): The encoding of a text file.
        delimiter (None | ScenarioOptionsDelimiterType0 | Unset): What separates a text file's columns.
        decimal_mark (None | ScenarioOptionsDecimalMarkType0 | Unset): The mark before a number's decimals.
        date_order (None | ScenarioOptionsDateOrderType0 | Unset): What comes first in 01/02/03.
        values (None | ScenarioOptionsValuesType0 | Unset): What the assets' numbers are: a total-return index, or the
            return of the period that ends there, as 0.02 or as 1.02.
        time_unit (None | ScenarioOptionsTimeUnitType0 | Unset): Of times that are numbers. By default what their
            heading says, or years.
        rate_unit (None | ScenarioOptionsRateUnitType0 | Unset): Of short rates with no % sign.
        return_unit (None | ScenarioOptionsReturnUnitType0 | Unset): Of returns with no % sign.
        repeats (int | None | Unset): Draws of the insurance side on each scenario. By default, enough for 1,000 paths.
    """

    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: ScenarioOptionsDelimiterType0 | Unset | None = UNSET
    decimal_mark: ScenarioOptionsDecimalMarkType0 | Unset | None = UNSET
    date_order: ScenarioOptionsDateOrderType0 | Unset | None = UNSET
    values: ScenarioOptionsValuesType0 | Unset | None = UNSET
    time_unit: ScenarioOptionsTimeUnitType0 | Unset | None = UNSET
    rate_unit: ScenarioOptionsRateUnitType0 | Unset | None = UNSET
    return_unit: ScenarioOptionsReturnUnitType0 | Unset | None = UNSET
    repeats: int | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        sheet: str | Unset | None
        if isinstance(self.sheet, Unset):
            sheet = UNSET
        else:
            sheet = self.sheet

        header_row: int | Unset | None
        if isinstance(self.header_row, Unset):
            header_row = UNSET
        else:
            header_row = self.header_row

        last_row: int | Unset | None
        if isinstance(self.last_row, Unset):
            last_row = UNSET
        else:
            last_row = self.last_row

        encoding: str | Unset | None
        if isinstance(self.encoding, Unset):
            encoding = UNSET
        else:
            encoding = self.encoding

        delimiter: str | Unset | None
        if isinstance(self.delimiter, Unset):
            delimiter = UNSET
        elif isinstance(self.delimiter, str):
            delimiter = self.delimiter
        else:
            delimiter = self.delimiter

        decimal_mark: str | Unset | None
        if isinstance(self.decimal_mark, Unset):
            decimal_mark = UNSET
        elif isinstance(self.decimal_mark, str):
            decimal_mark = self.decimal_mark
        else:
            decimal_mark = self.decimal_mark

        date_order: str | Unset | None
        if isinstance(self.date_order, Unset):
            date_order = UNSET
        elif isinstance(self.date_order, str):
            date_order = self.date_order
        else:
            date_order = self.date_order

        values: str | Unset | None
        if isinstance(self.values, Unset):
            values = UNSET
        elif isinstance(self.values, str):
            values = self.values
        else:
            values = self.values

        time_unit: str | Unset | None
        if isinstance(self.time_unit, Unset):
            time_unit = UNSET
        elif isinstance(self.time_unit, str):
            time_unit = self.time_unit
        else:
            time_unit = self.time_unit

        rate_unit: str | Unset | None
        if isinstance(self.rate_unit, Unset):
            rate_unit = UNSET
        elif isinstance(self.rate_unit, str):
            rate_unit = self.rate_unit
        else:
            rate_unit = self.rate_unit

        return_unit: str | Unset | None
        if isinstance(self.return_unit, Unset):
            return_unit = UNSET
        elif isinstance(self.return_unit, str):
            return_unit = self.return_unit
        else:
            return_unit = self.return_unit

        repeats: int | Unset | None
        if isinstance(self.repeats, Unset):
            repeats = UNSET
        else:
            repeats = self.repeats

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if sheet is not UNSET:
            field_dict["sheet"] = sheet
        if header_row is not UNSET:
            field_dict["header_row"] = header_row
        if last_row is not UNSET:
            field_dict["last_row"] = last_row
        if encoding is not UNSET:
            field_dict["encoding"] = encoding
        if delimiter is not UNSET:
            field_dict["delimiter"] = delimiter
        if decimal_mark is not UNSET:
            field_dict["decimal_mark"] = decimal_mark
        if date_order is not UNSET:
            field_dict["date_order"] = date_order
        if values is not UNSET:
            field_dict["values"] = values
        if time_unit is not UNSET:
            field_dict["time_unit"] = time_unit
        if rate_unit is not UNSET:
            field_dict["rate_unit"] = rate_unit
        if return_unit is not UNSET:
            field_dict["return_unit"] = return_unit
        if repeats is not UNSET:
            field_dict["repeats"] = repeats

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_sheet(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        sheet = _parse_sheet(d.pop("sheet", UNSET))

        def _parse_header_row(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        header_row = _parse_header_row(d.pop("header_row", UNSET))

        def _parse_last_row(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        last_row = _parse_last_row(d.pop("last_row", UNSET))

        def _parse_encoding(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        encoding = _parse_encoding(d.pop("encoding", UNSET))

        def _parse_delimiter(data: object) -> ScenarioOptionsDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_scenario_options_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsDelimiterType0 | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> ScenarioOptionsDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_scenario_options_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsDecimalMarkType0 | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> ScenarioOptionsDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_scenario_options_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsDateOrderType0 | Unset, data)

        date_order = _parse_date_order(d.pop("date_order", UNSET))

        def _parse_values(data: object) -> ScenarioOptionsValuesType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                values_type_0 = check_scenario_options_values_type_0(data)

                return values_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsValuesType0 | Unset, data)

        values = _parse_values(d.pop("values", UNSET))

        def _parse_time_unit(data: object) -> ScenarioOptionsTimeUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                time_unit_type_0 = check_scenario_options_time_unit_type_0(data)

                return time_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsTimeUnitType0 | Unset, data)

        time_unit = _parse_time_unit(d.pop("time_unit", UNSET))

        def _parse_rate_unit(data: object) -> ScenarioOptionsRateUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_unit_type_0 = check_scenario_options_rate_unit_type_0(data)

                return rate_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsRateUnitType0 | Unset, data)

        rate_unit = _parse_rate_unit(d.pop("rate_unit", UNSET))

        def _parse_return_unit(data: object) -> ScenarioOptionsReturnUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                return_unit_type_0 = check_scenario_options_return_unit_type_0(data)

                return return_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioOptionsReturnUnitType0 | Unset, data)

        return_unit = _parse_return_unit(d.pop("return_unit", UNSET))

        def _parse_repeats(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        repeats = _parse_repeats(d.pop("repeats", UNSET))

        scenario_options = cls(
            sheet=sheet,
            header_row=header_row,
            last_row=last_row,
            encoding=encoding,
            delimiter=delimiter,
            decimal_mark=decimal_mark,
            date_order=date_order,
            values=values,
            time_unit=time_unit,
            rate_unit=rate_unit,
            return_unit=return_unit,
            repeats=repeats,
        )

        return scenario_options
