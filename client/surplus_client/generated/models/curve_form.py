from __future__ import annotations

import datetime
from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from .. import types
from ..models.curve_form_compounding_type_0 import (
    CurveFormCompoundingType0,
    check_curve_form_compounding_type_0,
)
from ..models.curve_form_curve_type_type_0 import (
    CurveFormCurveTypeType0,
    check_curve_form_curve_type_type_0,
)
from ..models.curve_form_date_order_type_0 import (
    CurveFormDateOrderType0,
    check_curve_form_date_order_type_0,
)
from ..models.curve_form_date_part_type_0 import (
    CurveFormDatePartType0,
    check_curve_form_date_part_type_0,
)
from ..models.curve_form_decimal_mark_type_0 import (
    CurveFormDecimalMarkType0,
    check_curve_form_decimal_mark_type_0,
)
from ..models.curve_form_delimiter_type_0 import (
    CurveFormDelimiterType0,
    check_curve_form_delimiter_type_0,
)
from ..models.curve_form_maturity_unit_type_0 import (
    CurveFormMaturityUnitType0,
    check_curve_form_maturity_unit_type_0,
)
from ..models.curve_form_unit_type_0 import CurveFormUnitType0, check_curve_form_unit_type_0
from ..types import UNSET, File, Unset

T = TypeVar("T", bound="CurveForm")


@_attrs_define
class CurveForm:
    """Yields by maturity.

    Attributes:
        file (File): CSV, TSV, xlsx, xls, xlsb or ods.
        sheet (None | str | Unset): The workbook's sheet, by name. Example: `Rates`.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none. Example: `3`.
        last_row (int | None | Unset): The table's last row, where more rows follow. Example: `120`.
        encoding (None | str | Unset): The encoding of a text file. Example: `cp1252`.
        delimiter (CurveFormDelimiterType0 | None | Unset): What separates a text file's columns. Example: `semicolon`.
        decimal_mark (CurveFormDecimalMarkType0 | None | Unset): The mark before a number's decimals. Example: `comma`.
        date_order (CurveFormDateOrderType0 | None | Unset): What comes first in 01/02/03. Example: `day_first`.
        column (None | str | Unset): The column to fit, by its header. Example: `r1`.
        date_column (None | str | Unset): The column of dates, by its header. Example: `Date`.
        date_part (CurveFormDatePartType0 | None | Unset): What the 3 of a date such as 1990-3 counts. Example:
            `quarter`.
        unit (CurveFormUnitType0 | None | Unset): How rates are written: 4 or 0.04. Example: `percent`.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
            Example: `12`.
        from_ (datetime.date | None | Unset): The first date to use. Example: `2000-01-01`.
        to (datetime.date | None | Unset): The last date to use. Example: `2024-12-31`.
        date (datetime.date | None | Unset): The curve's date, where the file has several. By default the latest.
            Example: `2023-10-10`.
        maturity_column (None | str | Unset): The column of maturities, by its header. Example: `Term`.
        maturity_unit (CurveFormMaturityUnitType0 | None | Unset): The unit of bare maturities. Example: `years`.
        maturities (None | str | Unset): In years and in the file's order, in place of what the file says. Example:
            `0.25, 1, 5, 10`.
        curve_type (CurveFormCurveTypeType0 | None | Unset): Zero-coupon yields, par coupons, instantaneous forward
            rates, or forward rates from each maturity to the next. Example: `par`.
        compounding (CurveFormCompoundingType0 | None | Unset): Of the yields. For par yields, also how often coupons
            are paid. Example: `semiannual`.
        mean_reversion (float | None | Unset): κ. Example: `0.6`.
        long_run_mean (float | None | Unset): θ, as an observed rate. Example: `0.05`.
        volatility (float | None | Unset): σ_r. Example: `0.1`.
        initial (float | None | Unset): r₀. By default the curve's shortest zero rate. Example: `0.04`.
        shift (float | None | Unset): The lowest possible rate. By default 0. Example: `-0.01`.
        fit_up_to (float | Unset): The longest maturity, in years, that the price of rate risk is fitted to.
    """

    file: File
    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: CurveFormDelimiterType0 | Unset | None = UNSET
    decimal_mark: CurveFormDecimalMarkType0 | Unset | None = UNSET
    date_order: CurveFormDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: CurveFormDatePartType0 | Unset | None = UNSET
    unit: CurveFormUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    date: datetime.date | Unset | None = UNSET
    maturity_column: str | Unset | None = UNSET
    maturity_unit: CurveFormMaturityUnitType0 | Unset | None = UNSET
    maturities: str | Unset | None = UNSET
    curve_type: CurveFormCurveTypeType0 | Unset | None = UNSET
    compounding: CurveFormCompoundingType0 | Unset | None = UNSET
    mean_reversion: float | Unset | None = UNSET
    long_run_mean: float | Unset | None = UNSET
    volatility: float | Unset | None = UNSET
    initial: float | Unset | None = UNSET
    shift: float | Unset | None = UNSET
    fit_up_to: float | Unset = UNSET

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

        date: str | Unset | None
        if isinstance(self.date, Unset):
            date = UNSET
        elif isinstance(self.date, datetime.date):
            date = self.date.isoformat()
        else:
            date = self.date

        maturity_column: str | Unset | None
        if isinstance(self.maturity_column, Unset):
            maturity_column = UNSET
        else:
            maturity_column = self.maturity_column

        maturity_unit: str | Unset | None
        if isinstance(self.maturity_unit, Unset):
            maturity_unit = UNSET
        elif isinstance(self.maturity_unit, str):
            maturity_unit = self.maturity_unit
        else:
            maturity_unit = self.maturity_unit

        maturities: str | Unset | None
        if isinstance(self.maturities, Unset):
            maturities = UNSET
        else:
            maturities = self.maturities

        curve_type: str | Unset | None
        if isinstance(self.curve_type, Unset):
            curve_type = UNSET
        elif isinstance(self.curve_type, str):
            curve_type = self.curve_type
        else:
            curve_type = self.curve_type

        compounding: str | Unset | None
        if isinstance(self.compounding, Unset):
            compounding = UNSET
        elif isinstance(self.compounding, str):
            compounding = self.compounding
        else:
            compounding = self.compounding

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

        volatility: float | Unset | None
        if isinstance(self.volatility, Unset):
            volatility = UNSET
        else:
            volatility = self.volatility

        initial: float | Unset | None
        if isinstance(self.initial, Unset):
            initial = UNSET
        else:
            initial = self.initial

        shift: float | Unset | None
        if isinstance(self.shift, Unset):
            shift = UNSET
        else:
            shift = self.shift

        fit_up_to = self.fit_up_to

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
        if date is not UNSET:
            field_dict["date"] = date
        if maturity_column is not UNSET:
            field_dict["maturity_column"] = maturity_column
        if maturity_unit is not UNSET:
            field_dict["maturity_unit"] = maturity_unit
        if maturities is not UNSET:
            field_dict["maturities"] = maturities
        if curve_type is not UNSET:
            field_dict["curve_type"] = curve_type
        if compounding is not UNSET:
            field_dict["compounding"] = compounding
        if mean_reversion is not UNSET:
            field_dict["mean_reversion"] = mean_reversion
        if long_run_mean is not UNSET:
            field_dict["long_run_mean"] = long_run_mean
        if volatility is not UNSET:
            field_dict["volatility"] = volatility
        if initial is not UNSET:
            field_dict["initial"] = initial
        if shift is not UNSET:
            field_dict["shift"] = shift
        if fit_up_to is not UNSET:
            field_dict["fit_up_to"] = fit_up_to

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

        if not isinstance(self.date, Unset):
            if isinstance(self.date, datetime.date):
                files.append(("date", (None, self.date.isoformat().encode(), "text/plain")))
            else:
                files.append(("date", (None, str(self.date).encode(), "text/plain")))

        if not isinstance(self.maturity_column, Unset):
            if isinstance(self.maturity_column, str):
                files.append(
                    ("maturity_column", (None, str(self.maturity_column).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("maturity_column", (None, str(self.maturity_column).encode(), "text/plain"))
                )

        if not isinstance(self.maturity_unit, Unset):
            if isinstance(self.maturity_unit, str):
                files.append(
                    ("maturity_unit", (None, str(self.maturity_unit).encode(), "text/plain"))
                )
            else:
                files.append(
                    ("maturity_unit", (None, str(self.maturity_unit).encode(), "text/plain"))
                )

        if not isinstance(self.maturities, Unset):
            if isinstance(self.maturities, str):
                files.append(("maturities", (None, str(self.maturities).encode(), "text/plain")))
            else:
                files.append(("maturities", (None, str(self.maturities).encode(), "text/plain")))

        if not isinstance(self.curve_type, Unset):
            if isinstance(self.curve_type, str):
                files.append(("curve_type", (None, str(self.curve_type).encode(), "text/plain")))
            else:
                files.append(("curve_type", (None, str(self.curve_type).encode(), "text/plain")))

        if not isinstance(self.compounding, Unset):
            if isinstance(self.compounding, str):
                files.append(("compounding", (None, str(self.compounding).encode(), "text/plain")))
            else:
                files.append(("compounding", (None, str(self.compounding).encode(), "text/plain")))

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

        if not isinstance(self.volatility, Unset):
            if isinstance(self.volatility, float):
                files.append(("volatility", (None, str(self.volatility).encode(), "text/plain")))
            else:
                files.append(("volatility", (None, str(self.volatility).encode(), "text/plain")))

        if not isinstance(self.initial, Unset):
            if isinstance(self.initial, float):
                files.append(("initial", (None, str(self.initial).encode(), "text/plain")))
            else:
                files.append(("initial", (None, str(self.initial).encode(), "text/plain")))

        if not isinstance(self.shift, Unset):
            if isinstance(self.shift, float):
                files.append(("shift", (None, str(self.shift).encode(), "text/plain")))
            else:
                files.append(("shift", (None, str(self.shift).encode(), "text/plain")))

        if not isinstance(self.fit_up_to, Unset):
            files.append(("fit_up_to", (None, str(self.fit_up_to).encode(), "text/plain")))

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

        def _parse_delimiter(data: object) -> CurveFormDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_curve_form_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormDelimiterType0 | None | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> CurveFormDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_curve_form_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormDecimalMarkType0 | None | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> CurveFormDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_curve_form_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormDateOrderType0 | None | Unset, data)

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

        def _parse_date_part(data: object) -> CurveFormDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_curve_form_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormDatePartType0 | None | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> CurveFormUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_curve_form_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormUnitType0 | None | Unset, data)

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

        def _parse_date(data: object) -> datetime.date | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_type_0 = datetime.date.fromisoformat(data)

                return date_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None | Unset, data)

        date = _parse_date(d.pop("date", UNSET))

        def _parse_maturity_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        maturity_column = _parse_maturity_column(d.pop("maturity_column", UNSET))

        def _parse_maturity_unit(data: object) -> CurveFormMaturityUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                maturity_unit_type_0 = check_curve_form_maturity_unit_type_0(data)

                return maturity_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormMaturityUnitType0 | None | Unset, data)

        maturity_unit = _parse_maturity_unit(d.pop("maturity_unit", UNSET))

        def _parse_maturities(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        maturities = _parse_maturities(d.pop("maturities", UNSET))

        def _parse_curve_type(data: object) -> CurveFormCurveTypeType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                curve_type_type_0 = check_curve_form_curve_type_type_0(data)

                return curve_type_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormCurveTypeType0 | None | Unset, data)

        curve_type = _parse_curve_type(d.pop("curve_type", UNSET))

        def _parse_compounding(data: object) -> CurveFormCompoundingType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                compounding_type_0 = check_curve_form_compounding_type_0(data)

                return compounding_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CurveFormCompoundingType0 | None | Unset, data)

        compounding = _parse_compounding(d.pop("compounding", UNSET))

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

        def _parse_volatility(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        volatility = _parse_volatility(d.pop("volatility", UNSET))

        def _parse_initial(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        initial = _parse_initial(d.pop("initial", UNSET))

        def _parse_shift(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        shift = _parse_shift(d.pop("shift", UNSET))

        fit_up_to = d.pop("fit_up_to", UNSET)

        curve_form = cls(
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
            date=date,
            maturity_column=maturity_column,
            maturity_unit=maturity_unit,
            maturities=maturities,
            curve_type=curve_type,
            compounding=compounding,
            mean_reversion=mean_reversion,
            long_run_mean=long_run_mean,
            volatility=volatility,
            initial=initial,
            shift=shift,
            fit_up_to=fit_up_to,
        )

        return curve_form
