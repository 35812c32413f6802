from __future__ import annotations

import datetime
from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from .. import types
from ..models.short_rate_form_date_order_type_0 import (
    ShortRateFormDateOrderType0,
    check_short_rate_form_date_order_type_0,
)
from ..models.short_rate_form_date_part_type_0 import (
    ShortRateFormDatePartType0,
    check_short_rate_form_date_part_type_0,
)
from ..models.short_rate_form_decimal_mark_type_0 import (
    ShortRateFormDecimalMarkType0,
    check_short_rate_form_decimal_mark_type_0,
)
from ..models.short_rate_form_delimiter_type_0 import (
    ShortRateFormDelimiterType0,
    check_short_rate_form_delimiter_type_0,
)
from ..models.short_rate_form_per_type_0 import (
    ShortRateFormPerType0,
    check_short_rate_form_per_type_0,
)
from ..models.short_rate_form_rows_type_0 import (
    ShortRateFormRowsType0,
    check_short_rate_form_rows_type_0,
)
from ..models.short_rate_form_unit_type_0 import (
    ShortRateFormUnitType0,
    check_short_rate_form_unit_type_0,
)
from ..types import UNSET, File, Unset

T = TypeVar("T", bound="ShortRateForm")


@_attrs_define
class ShortRateForm:
    """A history of a short rate.

    Attributes:
        file (File): CSV, TSV, xlsx, xls, xlsb or ods.
        sheet (None | str | Unset): The workbook's sheet, by name. Example: `Rates`.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none. Example: `3`.
        last_row (int | None | Unset): The table's last row, where more rows follow. Example: `120`.
        encoding (None | str | Unset): The encoding of a text file. Example: `cp1252`.
        delimiter (None | ShortRateFormDelimiterType0 | Unset): What separates a text file's columns. Example:
            `semicolon`.
        decimal_mark (None | ShortRateFormDecimalMarkType0 | Unset): The mark before a number's decimals. Example:
            `comma`.
        date_order (None | ShortRateFormDateOrderType0 | Unset): What comes first in 01/02/03. Example: `day_first`.
        column (None | str | Unset): The column to fit, by its header. Example: `r1`.
        date_column (None | str | Unset): The column of dates, by its header. Example: `Date`.
        date_part (None | ShortRateFormDatePartType0 | Unset): What the 3 of a date such as 1990-3 counts. Example:
            `quarter`.
        unit (None | ShortRateFormUnitType0 | Unset): How rates are written: 4 or 0.04. Example: `percent`.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
            Example: `12`.
        from_ (datetime.date | None | Unset): The first date to use. Example: `2000-01-01`.
        to (datetime.date | None | Unset): The last date to use. Example: `2024-12-31`.
        per (None | ShortRateFormPerType0 | Unset): Whether a rate is for a year, or for its row's period. Example:
            `period`.
        rows (None | ShortRateFormRowsType0 | Unset): Observations, or changes between which it holds. Example:
            `changes`.
        mean_reversion (float | None | Unset): κ, to be held and not estimated. Example: `0.2`.
        long_run_mean (float | None | Unset): θ, to be held and not estimated. Example: `0.03`.
        shift (float | None | Unset): The lowest possible rate, as a decimal. By default 0, or one percentage point
            under the lowest rate where that is zero or negative. Example: `-0.01`.
    """

    file: File
    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: ShortRateFormDelimiterType0 | Unset | None = UNSET
    decimal_mark: ShortRateFormDecimalMarkType0 | Unset | None = UNSET
    date_order: ShortRateFormDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: ShortRateFormDatePartType0 | Unset | None = UNSET
    unit: ShortRateFormUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    per: ShortRateFormPerType0 | Unset | None = UNSET
    rows: ShortRateFormRowsType0 | Unset | None = UNSET
    mean_reversion: float | Unset | None = UNSET
    long_run_mean: float | Unset | None = UNSET
    shift: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        file = self.file.to_tuple()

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

        field_dict.update(
            {
                "file": file,
            }
        )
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

    def to_multipart(self) -> types.RequestFiles:
        files: types.RequestFiles = []

        files.append(("file", self.file.to_tuple()))

        if not isinstance(self.sheet, Unset):
            if isinstance(self.sheet, str):
                files.append(("sheet", (None, str(self.sheet).encode(), "text/plain")))
            else:
                files.append(("sheet", (None, str(self.sheet).encode(), "text/plain")))

        if not isinstance(self.header_row, Unset):
            if isinstance(self.header_row, int):
                files.append(("header_row", (None, str(self.header_row).encode(), "text/plain")))
            else:
                files.append(("header_row", (None, str(self.header_row).encode(), "text/plain")))

        if not isinstance(self.last_row, Unset):
            if isinstance(self.last_row, int):
                files.append(("last_row", (None, str(self.last_row).encode(), "text/plain")))
            else:
                files.append(("last_row", (None, str(self.last_row).encode(), "text/plain")))

        if not isinstance(self.encoding, Unset):
            if isinstance(self.encoding, str):
                files.append(("encoding", (None, str(self.encoding).encode(), "text/plain")))
            else:
                files.append(("encoding", (None, str(self.encoding).encode(), "text/plain")))

        if not isinstance(self.delimiter, Unset):
            if isinstance(self.delimiter, str):
                files.append(("delimiter", (None, str(self.delimiter).encode(), "text/plain")))
            else:
                files.append(("delimiter", (None, str(self.delimiter).encode(), "text/plain")))

        if not isinstance(self.decimal_mark, Unset):
            if isinstance(self.decimal_mark, str):
                files.append(
                    ("decimal_mark", (None, str(self.decimal_mark).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("decimal_mark", (None, str(self.decimal_mark).encode(), "text/plain"))
                )

        if not isinstance(self.date_order, Unset):
            if isinstance(self.date_order, str):
                files.append(("date_order", (None, str(self.date_order).encode(), "text/plain")))
            else:
                files.append(("date_order", (None, str(self.date_order).encode(), "text/plain")))

        if not isinstance(self.column, Unset):
            if isinstance(self.column, str):
                files.append(("column", (None, str(self.column).encode(), "text/plain")))
            else:
                files.append(("column", (None, str(self.column).encode(), "text/plain")))

        if not isinstance(self.date_column, Unset):
            if isinstance(self.date_column, str):
                files.append(("date_column", (None, str(self.date_column).encode(), "text/plain")))
            else:
                files.append(("date_column", (None, str(self.date_column).encode(), "text/plain")))

        if not isinstance(self.date_part, Unset):
            if isinstance(self.date_part, str):
                files.append(("date_part", (None, str(self.date_part).encode(), "text/plain")))
            else:
                files.append(("date_part", (None, str(self.date_part).encode(), "text/plain")))

        if not isinstance(self.unit, Unset):
            if isinstance(self.unit, str):
                files.append(("unit", (None, str(self.unit).encode(), "text/plain")))
            else:
                files.append(("unit", (None, str(self.unit).encode(), "text/plain")))

        if not isinstance(self.periods_per_year, Unset):
            if isinstance(self.periods_per_year, float):
                files.append(
                    ("periods_per_year", (None, str(self.periods_per_year).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("periods_per_year", (None, str(self.periods_per_year).encode(), "text/plain"))
                )

        if not isinstance(self.from_, Unset):
            if isinstance(self.from_, datetime.date):
                files.append(("from", (None, self.from_.isoformat().encode(), "text/plain")))
            else:
                files.append(("from", (None, str(self.from_).encode(), "text/plain")))

        if not isinstance(self.to, Unset):
            if isinstance(self.to, datetime.date):
                files.append(("to", (None, self.to.isoformat().encode(), "text/plain")))
            else:
                files.append(("to", (None, str(self.to).encode(), "text/plain")))

        if not isinstance(self.per, Unset):
            if isinstance(self.per, str):
                files.append(("per", (None, str(self.per).encode(), "text/plain")))
            else:
                files.append(("per", (None, str(self.per).encode(), "text/plain")))

        if not isinstance(self.rows, Unset):
            if isinstance(self.rows, str):
                files.append(("rows", (None, str(self.rows).encode(), "text/plain")))
            else:
                files.append(("rows", (None, str(self.rows).encode(), "text/plain")))

        if not isinstance(self.mean_reversion, Unset):
            if isinstance(self.mean_reversion, float):
                files.append(
                    ("mean_reversion", (None, str(self.mean_reversion).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("mean_reversion", (None, str(self.mean_reversion).encode(), "text/plain"))
                )

        if not isinstance(self.long_run_mean, Unset):
            if isinstance(self.long_run_mean, float):
                files.append(
                    ("long_run_mean", (None, str(self.long_run_mean).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("long_run_mean", (None, str(self.long_run_mean).encode(), "text/plain"))
                )

        if not isinstance(self.shift, Unset):
            if isinstance(self.shift, float):
                files.append(("shift", (None, str(self.shift).encode(), "text/plain")))
            else:
                files.append(("shift", (None, str(self.shift).encode(), "text/plain")))

        return files

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        file = File(payload=BytesIO(d.pop("file")))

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

        def _parse_delimiter(data: object) -> ShortRateFormDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_short_rate_form_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormDelimiterType0 | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> ShortRateFormDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_short_rate_form_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormDecimalMarkType0 | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> ShortRateFormDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_short_rate_form_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormDateOrderType0 | Unset, data)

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

        def _parse_date_part(data: object) -> ShortRateFormDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_short_rate_form_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormDatePartType0 | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> ShortRateFormUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_short_rate_form_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormUnitType0 | Unset, data)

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

        def _parse_per(data: object) -> ShortRateFormPerType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                per_type_0 = check_short_rate_form_per_type_0(data)

                return per_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormPerType0 | Unset, data)

        per = _parse_per(d.pop("per", UNSET))

        def _parse_rows(data: object) -> ShortRateFormRowsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rows_type_0 = check_short_rate_form_rows_type_0(data)

                return rows_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShortRateFormRowsType0 | Unset, data)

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

        short_rate_form = cls(
            file=file,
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

        return short_rate_form
