from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.triangle_options_amounts_type_0 import (
    TriangleOptionsAmountsType0,
    check_triangle_options_amounts_type_0,
)
from ..models.triangle_options_basis_type_0 import (
    TriangleOptionsBasisType0,
    check_triangle_options_basis_type_0,
)
from ..models.triangle_options_date_order_type_0 import (
    TriangleOptionsDateOrderType0,
    check_triangle_options_date_order_type_0,
)
from ..models.triangle_options_date_part_type_0 import (
    TriangleOptionsDatePartType0,
    check_triangle_options_date_part_type_0,
)
from ..models.triangle_options_decimal_mark_type_0 import (
    TriangleOptionsDecimalMarkType0,
    check_triangle_options_decimal_mark_type_0,
)
from ..models.triangle_options_delimiter_type_0 import (
    TriangleOptionsDelimiterType0,
    check_triangle_options_delimiter_type_0,
)
from ..models.triangle_options_development_unit_type_0 import (
    TriangleOptionsDevelopmentUnitType0,
    check_triangle_options_development_unit_type_0,
)
from ..models.triangle_options_unit_type_0 import (
    TriangleOptionsUnitType0,
    check_triangle_options_unit_type_0,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="TriangleOptions")


@_attrs_define
class TriangleOptions:
    """For a loss triangle. `from` and `to` bound its origins, and `column` holds its amounts.

    Attributes:
        sheet (None | str | Unset): The workbook's sheet, by name.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none.
        last_row (int | None | Unset): The table's last row, where more rows follow.
        encoding (None | str | Unset): The encoding of a text file.
        delimiter (None | TriangleOptionsDelimiterType0 | Unset): What separates a text file's columns.
        decimal_mark (None | TriangleOptionsDecimalMarkType0 | Unset): The mark before a number's decimals.
        date_order (None | TriangleOptionsDateOrderType0 | Unset): What comes first in 01/02/03.
        column (None | str | Unset): The column to fit, by its header.
        date_column (None | str | Unset): The column of dates, by its header.
        date_part (None | TriangleOptionsDatePartType0 | Unset): What the 3 of a date such as 1990-3 counts.
        unit (None | TriangleOptionsUnitType0 | Unset): How rates are written: 4 or 0.04.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
        from_ (datetime.date | None | Unset): The first date to use.
        to (datetime.date | None | Unset): The last date to use.
        line (None | str | Unset): The line of the balance sheet that the answer is for. Where a column holds that name
            among others, it picks the rows too.
        select (None | str | Unset): The rows to use, by a cell's value.
        origin_column (None | str | Unset): The column of origin periods.
        development_column (None | str | Unset): The column of lags, ages or dates.
        development_unit (None | TriangleOptionsDevelopmentUnitType0 | Unset): What the development counts.
        first_origin (datetime.date | None | Unset): The start of the first, if origins are counted.
        valuation_date (datetime.date | None | Unset): Later amounts are set aside.
        amounts (None | TriangleOptionsAmountsType0 | Unset): How the amounts are written.
        basis (None | TriangleOptionsBasisType0 | Unset): Only paid claims give payments by year.
        factors (None | str | Unset): Your own, from the first age on. A blank keeps the estimate.
        tail (float | None | Unset): The factor from the last age to the ultimate. By default 1.
        tail_years (int | None | Unset): The years over which the tail is paid. By default at the pace of the last year.
    """

    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: TriangleOptionsDelimiterType0 | Unset | None = UNSET
    decimal_mark: TriangleOptionsDecimalMarkType0 | Unset | None = UNSET
    date_order: TriangleOptionsDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: TriangleOptionsDatePartType0 | Unset | None = UNSET
    unit: TriangleOptionsUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    line: str | Unset | None = UNSET
    select: str | Unset | None = UNSET
    origin_column: str | Unset | None = UNSET
    development_column: str | Unset | None = UNSET
    development_unit: TriangleOptionsDevelopmentUnitType0 | Unset | None = UNSET
    first_origin: datetime.date | Unset | None = UNSET
    valuation_date: datetime.date | Unset | None = UNSET
    amounts: TriangleOptionsAmountsType0 | Unset | None = UNSET
    basis: TriangleOptionsBasisType0 | Unset | None = UNSET
    factors: str | Unset | None = UNSET
    tail: float | Unset | None = UNSET
    tail_years: int | Unset | None = UNSET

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

        line: str | Unset | None
        if isinstance(self.line, Unset):
            line = UNSET
        else:
            line = self.line

        select: str | Unset | None
        if isinstance(self.select, Unset):
            select = UNSET
        else:
            select = self.select

        origin_column: str | Unset | None
        if isinstance(self.origin_column, Unset):
            origin_column = UNSET
        else:
            origin_column = self.origin_column

        development_column: str | Unset | None
        if isinstance(self.development_column, Unset):
            development_column = UNSET
        else:
            development_column = self.development_column

        development_unit: str | Unset | None
        if isinstance(self.development_unit, Unset):
            development_unit = UNSET
        elif isinstance(self.development_unit, str):
            development_unit = self.development_unit
        else:
            development_unit = self.development_unit

        first_origin: str | Unset | None
        if isinstance(self.first_origin, Unset):
            first_origin = UNSET
        elif isinstance(self.first_origin, datetime.date):
            first_origin = self.first_origin.isoformat()
        else:
            first_origin = self.first_origin

        valuation_date: str | Unset | None
        if isinstance(self.valuation_date, Unset):
            valuation_date = UNSET
        elif isinstance(self.valuation_date, datetime.date):
            valuation_date = self.valuation_date.isoformat()
        else:
            valuation_date = self.valuation_date

        amounts: str | Unset | None
        if isinstance(self.amounts, Unset):
            amounts = UNSET
        elif isinstance(self.amounts, str):
            amounts = self.amounts
        else:
            amounts = self.amounts

        basis: str | Unset | None
        if isinstance(self.basis, Unset):
            basis = UNSET
        elif isinstance(self.basis, str):
            basis = self.basis
        else:
            basis = self.basis

        factors: str | Unset | None
        if isinstance(self.factors, Unset):
            factors = UNSET
        else:
            factors = self.factors

        tail: float | Unset | None
        if isinstance(self.tail, Unset):
            tail = UNSET
        else:
            tail = self.tail

        tail_years: int | Unset | None
        if isinstance(self.tail_years, Unset):
            tail_years = UNSET
        else:
            tail_years = self.tail_years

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
        if line is not UNSET:
            field_dict["line"] = line
        if select is not UNSET:
            field_dict["select"] = select
        if origin_column is not UNSET:
            field_dict["origin_column"] = origin_column
        if development_column is not UNSET:
            field_dict["development_column"] = development_column
        if development_unit is not UNSET:
            field_dict["development_unit"] = development_unit
        if first_origin is not UNSET:
            field_dict["first_origin"] = first_origin
        if valuation_date is not UNSET:
            field_dict["valuation_date"] = valuation_date
        if amounts is not UNSET:
            field_dict["amounts"] = amounts
        if basis is not UNSET:
            field_dict["basis"] = basis
        if factors is not UNSET:
            field_dict["factors"] = factors
        if tail is not UNSET:
            field_dict["tail"] = tail
        if tail_years is not UNSET:
            field_dict["tail_years"] = tail_years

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

        def _parse_delimiter(data: object) -> TriangleOptionsDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_triangle_options_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsDelimiterType0 | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> TriangleOptionsDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_triangle_options_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsDecimalMarkType0 | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> TriangleOptionsDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_triangle_options_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsDateOrderType0 | Unset, data)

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

        def _parse_date_part(data: object) -> TriangleOptionsDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_triangle_options_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsDatePartType0 | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> TriangleOptionsUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_triangle_options_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsUnitType0 | Unset, data)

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

        def _parse_line(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        line = _parse_line(d.pop("line", UNSET))

        def _parse_select(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        select = _parse_select(d.pop("select", UNSET))

        def _parse_origin_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        origin_column = _parse_origin_column(d.pop("origin_column", UNSET))

        def _parse_development_column(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        development_column = _parse_development_column(d.pop("development_column", UNSET))

        def _parse_development_unit(
            data: object,
        ) -> TriangleOptionsDevelopmentUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                development_unit_type_0 = check_triangle_options_development_unit_type_0(data)

                return development_unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsDevelopmentUnitType0 | Unset, data)

        development_unit = _parse_development_unit(d.pop("development_unit", UNSET))

        def _parse_first_origin(data: object) -> datetime.date | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                first_origin_type_0 = datetime.date.fromisoformat(data)

                return first_origin_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None | Unset, data)

        first_origin = _parse_first_origin(d.pop("first_origin", UNSET))

        def _parse_valuation_date(data: object) -> datetime.date | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                valuation_date_type_0 = datetime.date.fromisoformat(data)

                return valuation_date_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(datetime.date | None | Unset, data)

        valuation_date = _parse_valuation_date(d.pop("valuation_date", UNSET))

        def _parse_amounts(data: object) -> TriangleOptionsAmountsType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                amounts_type_0 = check_triangle_options_amounts_type_0(data)

                return amounts_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsAmountsType0 | Unset, data)

        amounts = _parse_amounts(d.pop("amounts", UNSET))

        def _parse_basis(data: object) -> TriangleOptionsBasisType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                basis_type_0 = check_triangle_options_basis_type_0(data)

                return basis_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TriangleOptionsBasisType0 | Unset, data)

        basis = _parse_basis(d.pop("basis", UNSET))

        def _parse_factors(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        factors = _parse_factors(d.pop("factors", UNSET))

        def _parse_tail(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        tail = _parse_tail(d.pop("tail", UNSET))

        def _parse_tail_years(data: object) -> int | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        tail_years = _parse_tail_years(d.pop("tail_years", UNSET))

        triangle_options = cls(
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
            line=line,
            select=select,
            origin_column=origin_column,
            development_column=development_column,
            development_unit=development_unit,
            first_origin=first_origin,
            valuation_date=valuation_date,
            amounts=amounts,
            basis=basis,
            factors=factors,
            tail=tail,
            tail_years=tail_years,
        )

        return triangle_options
