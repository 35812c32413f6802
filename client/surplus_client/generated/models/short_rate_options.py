from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.short_rate_options_date_order_type_0 import (
    ShortRateOptionsDateOrderType0,
    check_short_rate_options_date_order_type_0,
)
from ..models.short_rate_options_date_part_type_0 import (
    ShortRateOptionsDatePartType0,
    check_short_rate_options_date_part_type_0,
)
from ..models.short_rate_options_decimal_mark_type_0 import (
    ShortRateOptionsDecimalMarkType0,
    check_short_rate_options_decimal_mark_type_0,
)
from ..models.short_rate_options_delimiter_type_0 import (
    ShortRateOptionsDelimiterType0,
    check_short_rate_options_delimiter_type_0,
)
from ..models.short_rate_options_per_type_0 import (
    ShortRateOptionsPerType0,
    check_short_rate_options_per_type_0,
)
from ..models.short_rate_options_rows_type_0 import (
    ShortRateOptionsRowsType0,
    check_short_rate_options_rows_type_0,
)
from ..models.short_rate_options_unit_type_0 import (
    ShortRateOptionsUnitType0,
    check_short_rate_options_unit_type_0,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="ShortRateOptions")


@_attrs_define
class ShortRateOptions:
    """For a history of a short rate.

    Attributes:
        sheet (None | str | Unset): The workbook's sheet, by name.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none.
        last_row (int | None | Unset): The table's last row, where more rows follow.
        encoding (None | str | Unset): The encoding of a text file.
        delimiter (None | ShortRateOptionsDelimiterType0 | Unset): What separates a text file's columns.
        decimal_mark (None | ShortRateOptionsDecimalMarkType0 | Unset): The mark before a number's decimals.
        date_order (None | ShortRateOptionsDateOrderType0 | Unset): What comes first in 01/02/03.
        column (None | str | Unset): The column to fit, by its header.
        date_column (None | str | Unset): The column of dates, by its header.
        date_part (None | ShortRateOptionsDatePartType0 | Unset): What the 3 of a date such as 1990-3 counts.
        unit (None | ShortRateOptionsUnitType0 | Unset): How rates are written: 4 or 0.04.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
        from_ (datetime.date | None | Unset): The first date to use.
        to (datetime.date | None | Unset): The last date to use.
        per (None | ShortRateOptionsPerType0 | Unset): Whether a rate is for a year, or for its row's period.
        rows (None | ShortRateOptionsRowsType0 | Unset): Observations, or changes between which it holds.
        mean_reversion (float | None | Unset): κ, to be held and not estimated.
        long_run_mean (float | None | Unset): θ, to be held and not estimated.
        shift (float | None | Unset): The lowest possible rate, as a decimal. By default 0, or one percentage point
            under the lowest rate where that is zero or negative.
    """

    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: ShortRateOptionsDelimiterType0 | Unset | None = UNSET
    decimal_mark: ShortRateOptionsDecimalMarkType0 | Unset | None = UNSET
    date_order: ShortRateOptionsDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: ShortRateOptionsDatePartType0 | Unset | None = UNSET
    unit: ShortRateOptionsUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    per: ShortRateOptionsPerType0 | Unset | None = UNSET
    rows: ShortRateOptionsRowsType0 | Unset | None = UNSET
    mean_reversion: float | Unset | None = UNSET
    long_run_mean: float | Unset | None = UNSET
    shift: float | Unset | None = UNSET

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

        column: str | Unset | None
        if isinstance(self.column, Unset):
            column = UNSET
        else:
            column = self.column

        date_column: str | Unset | None
        if isinstance(self.date_column, Unset):
            date_column = UNSET
        else:
            date_column = self.date_column

        date_part: str | Unset | None
        if isinstance(self.date_part, Unset):
            date_part = UNSET
        elif isinstance(self.date_part, str):
            date_part = self.date_part
        else:
            date_part = self.date_part

        unit: str | Unset | None
        if isinstance(self.unit, Unset):
            unit = UNSET
        elif isinstance(self.unit, str):
            unit = self.unit
        else:
            unit = self.unit

        periods_per_year: float | Unset | None
        if isinstance(self.periods_per_year, Unset):
            periods_per_year = UNSET
        else:
            periods_per_year = self.periods_per_year

        from_: str | Unset | None
        if isinstance(self.from_, Unset):
            from_ = UNSET
        elif isinstance(self.from_, datetime.date):
            from_ = self.from_.isoformat()
        else:
            from_ = self.from_

        to: str | Unset | None
        if isinstance(self.to, Unset):
            to = UNSET
        elif isinstance(self.to, datetime.date):
            to = self.to.isoformat()
        else:
            to = self.to

        per: str | Unset | None
        if isinstance(self.per, Unset):
            per = UNSET
        elif isinstance(self.per, str):
            per = self.per
        else:
            per = self.per

        rows: str | Unset | None
        if isinstance(self.rows, Unset):
            rows = UNSET
        elif isinstance(self.rows, str):
            rows = self.rows
        else:
            rows = self.rows

        mean_reversion: float | Unset | None
        if isinstance(self.mean_reversion, Unset):
            mean_reversion = UNSET
        else:
            mean_reversion = self.mean_reversion

        long_run_mean: float | Unset | None
        if isinstance(self.long_run_mean, Unset):
            long_run_mean = UNSET
        else:
            long_run_mean = self.long_run_mean

        shift: float | Unset | None
        if isinstance(self.shift, Unset):
            shift = UNSET
        else:
            shift = self.shift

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
        if column is not UNSET:
            field_dict["column"] = column
        if date_column is not UNSET:
            field_dict["date_column"] = date_column
        if date_part is not UNSET:
            field_dict["date_part"] = date_part
        if unit is not UNSET:
            field_dict["unit"] = unit
        if periods_per_year is not UNSET:
            field_dict["periods_per_year"] = periods_per_year
        if from_ is not UNSET:
            field_dict["from"] = from_
        if to is not UNSET:
            field_dict["to"] = to
        if per is not UNSET:
            field_dict["per"] = per
        if rows is not UNSET:
            field_dict["rows"] = rows
        if mean_reversion is not UNSET:
            field_dict["mean_reversion"] = mean_reversion
        if long_run_mean is not UNSET:
            field_dict["long_run_mean"] = long_run_mean
        if shift is not UNSET:
            field_dict["shift"] = shift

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

        def _parse_delimiter(data: object) -> ShortRateOptionsDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_short_rate_options_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsDelimiterType0 | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> ShortRateOptionsDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_short_rate_options_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsDecimalMarkType0 | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> ShortRateOptionsDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_short_rate_options_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsDateOrderType0 | Unset, data)

        date_order = _parse_date_order(d.pop("date_order", UNSET))

        def _parse_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        column = _parse_column(d.pop("column", UNSET))

        def _parse_date_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        date_column = _parse_date_column(d.pop("date_column", UNSET))

        def _parse_date_part(data: object) -> ShortRateOptionsDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_short_rate_options_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsDatePartType0 | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> ShortRateOptionsUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_short_rate_options_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsUnitType0 | Unset, data)

        unit = _parse_unit(d.pop("unit", UNSET))

        def _parse_periods_per_year(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        periods_per_year = _parse_periods_per_year(d.pop("periods_per_year", UNSET))

        def _parse_from_(data: object) -> datetime.date | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                from_type_0 = datetime.date.fromisoformat(data)

                return from_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None | Unset, data)

        from_ = _parse_from_(d.pop("from", UNSET))

        def _parse_to(data: object) -> datetime.date | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                to_type_0 = datetime.date.fromisoformat(data)

                return to_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None | Unset, data)

        to = _parse_to(d.pop("to", UNSET))

        def _parse_per(data: object) -> ShortRateOptionsPerType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                per_type_0 = check_short_rate_options_per_type_0(data)

                return per_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsPerType0 | Unset, data)

        per = _parse_per(d.pop("per", UNSET))

        def _parse_rows(data: object) -> ShortRateOptionsRowsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rows_type_0 = check_short_rate_options_rows_type_0(data)

                return rows_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateOptionsRowsType0 | Unset, data)

        rows = _parse_rows(d.pop("rows", UNSET))

        def _parse_mean_reversion(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        mean_reversion = _parse_mean_reversion(d.pop("mean_reversion", UNSET))

        def _parse_long_run_mean(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        long_run_mean = _parse_long_run_mean(d.pop("long_run_mean", UNSET))

        def _parse_shift(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        shift = _parse_shift(d.pop("shift", UNSET))

        short_rate_options = cls(
            sheet=sheet,
            header_row=header_row,
            last_row=last_row,
            encoding=encoding,
            delimiter=delimiter,
            decimal_mark=decimal_mark,
            date_order=date_order,
            column=column,
            date_column=date_column,
            date_part=date_part,
            unit=unit,
            periods_per_year=periods_per_year,
            from_=from_,
            to=to,
            per=per,
            rows=rows,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            shift=shift,
        )

        return short_rate_options
