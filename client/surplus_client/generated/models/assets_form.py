from __future__ import annotations

import datetime
from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from .. import types
from ..models.assets_form_date_order_type_0 import (
    AssetsFormDateOrderType0,
    check_assets_form_date_order_type_0,
)
from ..models.assets_form_date_part_type_0 import (
    AssetsFormDatePartType0,
    check_assets_form_date_part_type_0,
)
from ..models.assets_form_decimal_mark_type_0 import (
    AssetsFormDecimalMarkType0,
    check_assets_form_decimal_mark_type_0,
)
from ..models.assets_form_delimiter_type_0 import (
    AssetsFormDelimiterType0,
    check_assets_form_delimiter_type_0,
)
from ..models.assets_form_rate_date_order_type_0 import (
    AssetsFormRateDateOrderType0,
    check_assets_form_rate_date_order_type_0,
)
from ..models.assets_form_rate_date_part_type_0 import (
    AssetsFormRateDatePartType0,
    check_assets_form_rate_date_part_type_0,
)
from ..models.assets_form_rate_decimal_mark_type_0 import (
    AssetsFormRateDecimalMarkType0,
    check_assets_form_rate_decimal_mark_type_0,
)
from ..models.assets_form_rate_delimiter_type_0 import (
    AssetsFormRateDelimiterType0,
    check_assets_form_rate_delimiter_type_0,
)
from ..models.assets_form_rate_per_type_0 import (
    AssetsFormRatePerType0,
    check_assets_form_rate_per_type_0,
)
from ..models.assets_form_rate_rows_type_0 import (
    AssetsFormRateRowsType0,
    check_assets_form_rate_rows_type_0,
)
from ..models.assets_form_rate_unit_type_0 import (
    AssetsFormRateUnitType0,
    check_assets_form_rate_unit_type_0,
)
from ..models.assets_form_unit_type_0 import AssetsFormUnitType0, check_assets_form_unit_type_0
from ..models.assets_form_values_type_0 import (
    AssetsFormValuesType0,
    check_assets_form_values_type_0,
)
from ..types import UNSET, File, FileTypes, Unset

T = TypeVar("T", bound="AssetsForm")


@_attrs_define
class AssetsForm:
    """Prices or returns, with a column for each asset.

    Attributes:
        file (File): CSV, TSV, xlsx, xls, xlsb or ods.
        rate_file (File | None | Unset): The short rate's history, to fit correlations with it.
        sheet (None | str | Unset): The workbook's sheet, by name. Example: `Rates`.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none. Example: `3`.
        last_row (int | None | Unset): The table's last row, where more rows follow. Example: `120`.
        encoding (None | str | Unset): The encoding of a text file. Example: `cp1252`.
        delimiter (AssetsFormDelimiterType0 | None | Unset): What separates a text file's columns. Example: `semicolon`.
        decimal_mark (AssetsFormDecimalMarkType0 | None | Unset): The mark before a number's decimals. Example: `comma`.
        date_order (AssetsFormDateOrderType0 | None | Unset): What comes first in 01/02/03. Example: `day_first`.
        column (None | str | Unset): The column to fit, by its header. Example: `r1`.
        date_column (None | str | Unset): The column of dates, by its header. Example: `Date`.
        date_part (AssetsFormDatePartType0 | None | Unset): What the 3 of a date such as 1990-3 counts. Example:
            `quarter`.
        unit (AssetsFormUnitType0 | None | Unset): How rates are written: 4 or 0.04. Example: `percent`.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
            Example: `12`.
        from_ (datetime.date | None | Unset): The first date to use. Example: `2000-01-01`.
        to (datetime.date | None | Unset): The last date to use. Example: `2024-12-31`.
        rate_column (None | str | Unset): `column` for the rate file. Example: `DTB3`.
        rate_date_column (None | str | Unset): `date_column` for the rate file. Example: `Date`.
        rate_sheet (None | str | Unset): `sheet` for the rate file. Example: `Rates`.
        rate_header_row (int | None | Unset): `header_row` for the rate file. Example: `3`.
        rate_encoding (None | str | Unset): `encoding` for the rate file. Example: `cp1252`.
        rate_delimiter (AssetsFormRateDelimiterType0 | None | Unset): `delimiter` for the rate file. Example:
            `semicolon`.
        rate_decimal_mark (AssetsFormRateDecimalMarkType0 | None | Unset): `decimal_mark` for the rate file. Example:
            `comma`.
        rate_date_order (AssetsFormRateDateOrderType0 | None | Unset): `date_order` for the rate file. Example:
            `day_first`.
        rate_date_part (AssetsFormRateDatePartType0 | None | Unset): `date_part` for the rate file. Example: `quarter`.
        rate_last_row (int | None | Unset): `last_row` for the rate file. Example: `120`.
        rate_unit (AssetsFormRateUnitType0 | None | Unset): `unit` for the rate file. Example: `percent`.
        rate_per (AssetsFormRatePerType0 | None | Unset): `per` for the rate file. Example: `period`.
        rate_rows (AssetsFormRateRowsType0 | None | Unset): `rows` for the rate file. Example: `changes`.
        columns (None | str | Unset): The assets' columns, each with a new name if wanted. By default all. Example:
            `SPY=equity, IEF`.
        values (AssetsFormValuesType0 | None | Unset): What the columns hold. Example: `returns`.
        cash (None | str | Unset): The column of cash, which premiums are over; or "none". Example: `RF`.
        bonds (None | str | Unset): The assets that are bond funds, or "none". By default those that move as bonds do.
            Example: `IEF`.
        mean_reversion (float | None | Unset): κ. By default fitted to `rate_file`. Example: `0.15`.
        long_run_mean (float | None | Unset): θ. By default fitted to `rate_file`. Example: `0.03`.
        market_price_of_risk (float | None | Unset): φ, which sets the term premium that a bond's premium leaves out. By
            default 0. Example: `-0.04`.
        shift (float | None | Unset): The lowest possible rate. By default as for a short rate. Example: `-0.01`.
    """

    file: File
    rate_file: File | Unset | None = UNSET
    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: AssetsFormDelimiterType0 | Unset | None = UNSET
    decimal_mark: AssetsFormDecimalMarkType0 | Unset | None = UNSET
    date_order: AssetsFormDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: AssetsFormDatePartType0 | Unset | None = UNSET
    unit: AssetsFormUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    rate_column: str | Unset | None = UNSET
    rate_date_column: str | Unset | None = UNSET
    rate_sheet: str | Unset | None = UNSET
    rate_header_row: int | Unset | None = UNSET
    rate_encoding: str | Unset | None = UNSET
    rate_delimiter: AssetsFormRateDelimiterType0 | Unset | None = UNSET
    rate_decimal_mark: AssetsFormRateDecimalMarkType0 | Unset | None = UNSET
    rate_date_order: AssetsFormRateDateOrderType0 | Unset | None = UNSET
    rate_date_part: AssetsFormRateDatePartType0 | Unset | None = UNSET
    rate_last_row: int | Unset | None = UNSET
    rate_unit: AssetsFormRateUnitType0 | Unset | None = UNSET
    rate_per: AssetsFormRatePerType0 | Unset | None = UNSET
    rate_rows: AssetsFormRateRowsType0 | Unset | None = UNSET
    columns: str | Unset | None = UNSET
    values: AssetsFormValuesType0 | Unset | None = UNSET
    cash: str | Unset | None = UNSET
    bonds: str | Unset | None = UNSET
    mean_reversion: float | Unset | None = UNSET
    long_run_mean: float | Unset | None = UNSET
    market_price_of_risk: float | Unset | None = UNSET
    shift: float | Unset | None = UNSET

    def to_dict(self) -> dict[str, Any]:
        file = self.file.to_tuple()

        rate_file: FileTypes | Unset | None
        if isinstance(self.rate_file, Unset):
            rate_file = UNSET
        elif isinstance(self.rate_file, File):
            rate_file = self.rate_file.to_tuple()

        else:
            rate_file = self.rate_file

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

        rate_column: str | Unset | None
        if isinstance(self.rate_column, Unset):
            rate_column = UNSET
        else:
            rate_column = self.rate_column

        rate_date_column: str | Unset | None
        if isinstance(self.rate_date_column, Unset):
            rate_date_column = UNSET
        else:
            rate_date_column = self.rate_date_column

        rate_sheet: str | Unset | None
        if isinstance(self.rate_sheet, Unset):
            rate_sheet = UNSET
        else:
            rate_sheet = self.rate_sheet

        rate_header_row: int | Unset | None
        if isinstance(self.rate_header_row, Unset):
            rate_header_row = UNSET
        else:
            rate_header_row = self.rate_header_row

        rate_encoding: str | Unset | None
        if isinstance(self.rate_encoding, Unset):
            rate_encoding = UNSET
        else:
            rate_encoding = self.rate_encoding

        rate_delimiter: str | Unset | None
        if isinstance(self.rate_delimiter, Unset):
            rate_delimiter = UNSET
        elif isinstance(self.rate_delimiter, str):
            rate_delimiter = self.rate_delimiter
        else:
            rate_delimiter = self.rate_delimiter

        rate_decimal_mark: str | Unset | None
        if isinstance(self.rate_decimal_mark, Unset):
            rate_decimal_mark = UNSET
        elif isinstance(self.rate_decimal_mark, str):
            rate_decimal_mark = self.rate_decimal_mark
        else:
            rate_decimal_mark = self.rate_decimal_mark

        rate_date_order: str | Unset | None
        if isinstance(self.rate_date_order, Unset):
            rate_date_order = UNSET
        elif isinstance(self.rate_date_order, str):
            rate_date_order = self.rate_date_order
        else:
            rate_date_order = self.rate_date_order

        rate_date_part: str | Unset | None
        if isinstance(self.rate_date_part, Unset):
            rate_date_part = UNSET
        elif isinstance(self.rate_date_part, str):
            rate_date_part = self.rate_date_part
        else:
            rate_date_part = self.rate_date_part

        rate_last_row: int | Unset | None
        if isinstance(self.rate_last_row, Unset):
            rate_last_row = UNSET
        else:
            rate_last_row = self.rate_last_row

        rate_unit: str | Unset | None
        if isinstance(self.rate_unit, Unset):
            rate_unit = UNSET
        elif isinstance(self.rate_unit, str):
            rate_unit = self.rate_unit
        else:
            rate_unit = self.rate_unit

        rate_per: str | Unset | None
        if isinstance(self.rate_per, Unset):
            rate_per = UNSET
        elif isinstance(self.rate_per, str):
            rate_per = self.rate_per
        else:
            rate_per = self.rate_per

        rate_rows: str | Unset | None
        if isinstance(self.rate_rows, Unset):
            rate_rows = UNSET
        elif isinstance(self.rate_rows, str):
            rate_rows = self.rate_rows
        else:
            rate_rows = self.rate_rows

        columns: str | Unset | None
        if isinstance(self.columns, Unset):
            columns = UNSET
        else:
            columns = self.columns

        values: str | Unset | None
        if isinstance(self.values, Unset):
            values = UNSET
        elif isinstance(self.values, str):
            values = self.values
        else:
            values = self.values

        cash: str | Unset | None
        if isinstance(self.cash, Unset):
            cash = UNSET
        else:
            cash = self.cash

        bonds: str | Unset | None
        if isinstance(self.bonds, Unset):
            bonds = UNSET
        else:
            bonds = self.bonds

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

        market_price_of_risk: float | Unset | None
        if isinstance(self.market_price_of_risk, Unset):
            market_price_of_risk = UNSET
        else:
            market_price_of_risk = self.market_price_of_risk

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
        if rate_file is not UNSET:
            field_dict["rate_file"] = rate_file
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
        if rate_column is not UNSET:
            field_dict["rate_column"] = rate_column
        if rate_date_column is not UNSET:
            field_dict["rate_date_column"] = rate_date_column
        if rate_sheet is not UNSET:
            field_dict["rate_sheet"] = rate_sheet
        if rate_header_row is not UNSET:
            field_dict["rate_header_row"] = rate_header_row
        if rate_encoding is not UNSET:
            field_dict["rate_encoding"] = rate_encoding
        if rate_delimiter is not UNSET:
            field_dict["rate_delimiter"] = rate_delimiter
        if rate_decimal_mark is not UNSET:
            field_dict["rate_decimal_mark"] = rate_decimal_mark
        if rate_date_order is not UNSET:
            field_dict["rate_date_order"] = rate_date_order
        if rate_date_part is not UNSET:
            field_dict["rate_date_part"] = rate_date_part
        if rate_last_row is not UNSET:
            field_dict["rate_last_row"] = rate_last_row
        if rate_unit is not UNSET:
            field_dict["rate_unit"] = rate_unit
        if rate_per is not UNSET:
            field_dict["rate_per"] = rate_per
        if rate_rows is not UNSET:
            field_dict["rate_rows"] = rate_rows
        if columns is not UNSET:
            field_dict["columns"] = columns
        if values is not UNSET:
            field_dict["values"] = values
        if cash is not UNSET:
            field_dict["cash"] = cash
        if bonds is not UNSET:
            field_dict["bonds"] = bonds
        if mean_reversion is not UNSET:
            field_dict["mean_reversion"] = mean_reversion
        if long_run_mean is not UNSET:
            field_dict["long_run_mean"] = long_run_mean
        if market_price_of_risk is not UNSET:
            field_dict["market_price_of_risk"] = market_price_of_risk
        if shift is not UNSET:
            field_dict["shift"] = shift

        return field_dict

    def to_multipart(self) -> types.RequestFiles:
        files: types.RequestFiles = []

        files.append(("file", self.file.to_tuple()))

        if not isinstance(self.rate_file, Unset):
            if isinstance(self.rate_file, File):
                files.append(("rate_file", self.rate_file.to_tuple()))
            else:
                files.append(("rate_file", (None, str(self.rate_file).encode(), "text/plain")))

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

        if not isinstance(self.rate_column, Unset):
            if isinstance(self.rate_column, str):
                files.append(("rate_column", (None, str(self.rate_column).encode(), "text/plain")))
            else:
                files.append(("rate_column", (None, str(self.rate_column).encode(), "text/plain")))

        if not isinstance(self.rate_date_column, Unset):
            if isinstance(self.rate_date_column, str):
                files.append(
                    ("rate_date_column", (None, str(self.rate_date_column).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_date_column", (None, str(self.rate_date_column).encode(), "text/plain"))
                )

        if not isinstance(self.rate_sheet, Unset):
            if isinstance(self.rate_sheet, str):
                files.append(("rate_sheet", (None, str(self.rate_sheet).encode(), "text/plain")))
            else:
                files.append(("rate_sheet", (None, str(self.rate_sheet).encode(), "text/plain")))

        if not isinstance(self.rate_header_row, Unset):
            if isinstance(self.rate_header_row, int):
                files.append(
                    ("rate_header_row", (None, str(self.rate_header_row).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_header_row", (None, str(self.rate_header_row).encode(), "text/plain"))
                )

        if not isinstance(self.rate_encoding, Unset):
            if isinstance(self.rate_encoding, str):
                files.append(
                    ("rate_encoding", (None, str(self.rate_encoding).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_encoding", (None, str(self.rate_encoding).encode(), "text/plain"))
                )

        if not isinstance(self.rate_delimiter, Unset):
            if isinstance(self.rate_delimiter, str):
                files.append(
                    ("rate_delimiter", (None, str(self.rate_delimiter).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_delimiter", (None, str(self.rate_delimiter).encode(), "text/plain"))
                )

        if not isinstance(self.rate_decimal_mark, Unset):
            if isinstance(self.rate_decimal_mark, str):
                files.append(
                    (
                        "rate_decimal_mark",
                        (None, str(self.rate_decimal_mark).encode(), "text/plain"),
                    )
                )
            else:
                files.append(
                    (
                        "rate_decimal_mark",
                        (None, str(self.rate_decimal_mark).encode(), "text/plain"),
                    )
                )

        if not isinstance(self.rate_date_order, Unset):
            if isinstance(self.rate_date_order, str):
                files.append(
                    ("rate_date_order", (None, str(self.rate_date_order).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_date_order", (None, str(self.rate_date_order).encode(), "text/plain"))
                )

        if not isinstance(self.rate_date_part, Unset):
            if isinstance(self.rate_date_part, str):
                files.append(
                    ("rate_date_part", (None, str(self.rate_date_part).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_date_part", (None, str(self.rate_date_part).encode(), "text/plain"))
                )

        if not isinstance(self.rate_last_row, Unset):
            if isinstance(self.rate_last_row, int):
                files.append(
                    ("rate_last_row", (None, str(self.rate_last_row).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("rate_last_row", (None, str(self.rate_last_row).encode(), "text/plain"))
                )

        if not isinstance(self.rate_unit, Unset):
            if isinstance(self.rate_unit, str):
                files.append(("rate_unit", (None, str(self.rate_unit).encode(), "text/plain")))
            else:
                files.append(("rate_unit", (None, str(self.rate_unit).encode(), "text/plain")))

        if not isinstance(self.rate_per, Unset):
            if isinstance(self.rate_per, str):
                files.append(("rate_per", (None, str(self.rate_per).encode(), "text/plain")))
            else:
                files.append(("rate_per", (None, str(self.rate_per).encode(), "text/plain")))

        if not isinstance(self.rate_rows, Unset):
            if isinstance(self.rate_rows, str):
                files.append(("rate_rows", (None, str(self.rate_rows).encode(), "text/plain")))
            else:
                files.append(("rate_rows", (None, str(self.rate_rows).encode(), "text/plain")))

        if not isinstance(self.columns, Unset):
            if isinstance(self.columns, str):
                files.append(("columns", (None, str(self.columns).encode(), "text/plain")))
            else:
                files.append(("columns", (None, str(self.columns).encode(), "text/plain")))

        if not isinstance(self.values, Unset):
            if isinstance(self.values, str):
                files.append(("values", (None, str(self.values).encode(), "text/plain")))
            else:
                files.append(("values", (None, str(self.values).encode(), "text/plain")))

        if not isinstance(self.cash, Unset):
            if isinstance(self.cash, str):
                files.append(("cash", (None, str(self.cash).encode(), "text/plain")))
            else:
                files.append(("cash", (None, str(self.cash).encode(), "text/plain")))

        if not isinstance(self.bonds, Unset):
            if isinstance(self.bonds, str):
                files.append(("bonds", (None, str(self.bonds).encode(), "text/plain")))
            else:
                files.append(("bonds", (None, str(self.bonds).encode(), "text/plain")))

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

        if not isinstance(self.market_price_of_risk, Unset):
            if isinstance(self.market_price_of_risk, float):
                files.append(
                    (
                        "market_price_of_risk",
                        (None, str(self.market_price_of_risk).encode(), "text/plain"),
                    )
                )
            else:
                files.append(
                    (
                        "market_price_of_risk",
                        (None, str(self.market_price_of_risk).encode(), "text/plain"),
                    )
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

        def _parse_rate_file(data: object) -> File | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, bytes):
                    raise TypeError()
                rate_file_type_0 = File(payload=BytesIO(data))

                return rate_file_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(File | None | Unset, data)

        rate_file = _parse_rate_file(d.pop("rate_file", UNSET))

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

        def _parse_delimiter(data: object) -> AssetsFormDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_assets_form_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormDelimiterType0 | None | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> AssetsFormDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_assets_form_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormDecimalMarkType0 | None | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> AssetsFormDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_assets_form_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormDateOrderType0 | None | Unset, data)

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

        def _parse_date_part(data: object) -> AssetsFormDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_assets_form_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormDatePartType0 | None | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> AssetsFormUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_assets_form_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormUnitType0 | None | Unset, data)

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

        def _parse_rate_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        rate_column = _parse_rate_column(d.pop("rate_column", UNSET))

        def _parse_rate_date_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        rate_date_column = _parse_rate_date_column(d.pop("rate_date_column", UNSET))

        def _parse_rate_sheet(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        rate_sheet = _parse_rate_sheet(d.pop("rate_sheet", UNSET))

        def _parse_rate_header_row(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        rate_header_row = _parse_rate_header_row(d.pop("rate_header_row", UNSET))

        def _parse_rate_encoding(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        rate_encoding = _parse_rate_encoding(d.pop("rate_encoding", UNSET))

        def _parse_rate_delimiter(data: object) -> AssetsFormRateDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_delimiter_type_0 = check_assets_form_rate_delimiter_type_0(data)

                return rate_delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateDelimiterType0 | None | Unset, data)

        rate_delimiter = _parse_rate_delimiter(d.pop("rate_delimiter", UNSET))

        def _parse_rate_decimal_mark(data: object) -> AssetsFormRateDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_decimal_mark_type_0 = check_assets_form_rate_decimal_mark_type_0(data)

                return rate_decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateDecimalMarkType0 | None | Unset, data)

        rate_decimal_mark = _parse_rate_decimal_mark(d.pop("rate_decimal_mark", UNSET))

        def _parse_rate_date_order(data: object) -> AssetsFormRateDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_date_order_type_0 = check_assets_form_rate_date_order_type_0(data)

                return rate_date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateDateOrderType0 | None | Unset, data)

        rate_date_order = _parse_rate_date_order(d.pop("rate_date_order", UNSET))

        def _parse_rate_date_part(data: object) -> AssetsFormRateDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_date_part_type_0 = check_assets_form_rate_date_part_type_0(data)

                return rate_date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateDatePartType0 | None | Unset, data)

        rate_date_part = _parse_rate_date_part(d.pop("rate_date_part", UNSET))

        def _parse_rate_last_row(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        rate_last_row = _parse_rate_last_row(d.pop("rate_last_row", UNSET))

        def _parse_rate_unit(data: object) -> AssetsFormRateUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_unit_type_0 = check_assets_form_rate_unit_type_0(data)

                return rate_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateUnitType0 | None | Unset, data)

        rate_unit = _parse_rate_unit(d.pop("rate_unit", UNSET))

        def _parse_rate_per(data: object) -> AssetsFormRatePerType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_per_type_0 = check_assets_form_rate_per_type_0(data)

                return rate_per_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRatePerType0 | None | Unset, data)

        rate_per = _parse_rate_per(d.pop("rate_per", UNSET))

        def _parse_rate_rows(data: object) -> AssetsFormRateRowsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                rate_rows_type_0 = check_assets_form_rate_rows_type_0(data)

                return rate_rows_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormRateRowsType0 | None | Unset, data)

        rate_rows = _parse_rate_rows(d.pop("rate_rows", UNSET))

        def _parse_columns(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        columns = _parse_columns(d.pop("columns", UNSET))

        def _parse_values(data: object) -> AssetsFormValuesType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                values_type_0 = check_assets_form_values_type_0(data)

                return values_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssetsFormValuesType0 | None | Unset, data)

        values = _parse_values(d.pop("values", UNSET))

        def _parse_cash(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        cash = _parse_cash(d.pop("cash", UNSET))

        def _parse_bonds(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        bonds = _parse_bonds(d.pop("bonds", UNSET))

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

        def _parse_market_price_of_risk(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        market_price_of_risk = _parse_market_price_of_risk(d.pop("market_price_of_risk", UNSET))

        def _parse_shift(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        shift = _parse_shift(d.pop("shift", UNSET))

        assets_form = cls(
            file=file,
            rate_file=rate_file,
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
            rate_column=rate_column,
            rate_date_column=rate_date_column,
            rate_sheet=rate_sheet,
            rate_header_row=rate_header_row,
            rate_encoding=rate_encoding,
            rate_delimiter=rate_delimiter,
            rate_decimal_mark=rate_decimal_mark,
            rate_date_order=rate_date_order,
            rate_date_part=rate_date_part,
            rate_last_row=rate_last_row,
            rate_unit=rate_unit,
            rate_per=rate_per,
            rate_rows=rate_rows,
            columns=columns,
            values=values,
            cash=cash,
            bonds=bonds,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            market_price_of_risk=market_price_of_risk,
            shift=shift,
        )

        return assets_form
