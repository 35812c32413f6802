from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.claims_options_date_order_type_0 import (
    ClaimsOptionsDateOrderType0,
    check_claims_options_date_order_type_0,
)
from ..models.claims_options_date_part_type_0 import (
    ClaimsOptionsDatePartType0,
    check_claims_options_date_part_type_0,
)
from ..models.claims_options_decimal_mark_type_0 import (
    ClaimsOptionsDecimalMarkType0,
    check_claims_options_decimal_mark_type_0,
)
from ..models.claims_options_delimiter_type_0 import (
    ClaimsOptionsDelimiterType0,
    check_claims_options_delimiter_type_0,
)
from ..models.claims_options_law_type_0 import (
    ClaimsOptionsLawType0,
    check_claims_options_law_type_0,
)
from ..models.claims_options_unit_type_0 import (
    ClaimsOptionsUnitType0,
    check_claims_options_unit_type_0,
)
from ..types import UNSET, Unset

T = TypeVar("T", bound="ClaimsOptions")


@_attrs_define
class ClaimsOptions:
    """For a listing with a row for each claim.

    Attributes:
        sheet (None | str | Unset): The workbook's sheet, by name.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none.
        last_row (int | None | Unset): The table's last row, where more rows follow.
        encoding (None | str | Unset): The encoding of a text file.
        delimiter (ClaimsOptionsDelimiterType0 | None | Unset): What separates a text file's columns.
        decimal_mark (ClaimsOptionsDecimalMarkType0 | None | Unset): The mark before a number's decimals.
        date_order (ClaimsOptionsDateOrderType0 | None | Unset): What comes first in 01/02/03.
        column (None | str | Unset): The column to fit, by its header.
        date_column (None | str | Unset): The column of dates, by its header.
        date_part (ClaimsOptionsDatePartType0 | None | Unset): What the 3 of a date such as 1990-3 counts.
        unit (ClaimsOptionsUnitType0 | None | Unset): How rates are written: 4 or 0.04.
        periods_per_year (float | None | Unset): Rows a year, evenly spaced. Without dates, the oldest row comes first.
        from_ (datetime.date | None | Unset): The first date to use.
        to (datetime.date | None | Unset): The last date to use.
        line (None | str | Unset): The line of the balance sheet that the answer is for. Where a column holds that name
            among others, it picks the rows too.
        select (None | str | Unset): The rows to use, by a cell's value.
        threshold (float | None | Unset): Claims under this amount are not reported, or are to be left out.
        exposure_years (float | None | Unset): The years that the listing covers. By default taken from its dates.
        law (ClaimsOptionsLawType0 | None | Unset): The size law to use. By default the best by AIC; of laws that fit
            equally well, the one that assumes fewest unseen claims. The generalised Pareto law's shape is 1/α, for a Pareto
            index α.
    """

    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: ClaimsOptionsDelimiterType0 | Unset | None = UNSET
    decimal_mark: ClaimsOptionsDecimalMarkType0 | Unset | None = UNSET
    date_order: ClaimsOptionsDateOrderType0 | Unset | None = UNSET
    column: str | Unset | None = UNSET
    date_column: str | Unset | None = UNSET
    date_part: ClaimsOptionsDatePartType0 | Unset | None = UNSET
    unit: ClaimsOptionsUnitType0 | Unset | None = UNSET
    periods_per_year: float | Unset | None = UNSET
    from_: datetime.date | Unset | None = UNSET
    to: datetime.date | Unset | None = UNSET
    line: str | Unset | None = UNSET
    select: str | Unset | None = UNSET
    threshold: float | Unset | None = UNSET
    exposure_years: float | Unset | None = UNSET
    law: ClaimsOptionsLawType0 | Unset | None = UNSET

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

        threshold: float | Unset | None
        if isinstance(self.threshold, Unset):
            threshold = UNSET
        else:
            threshold = self.threshold

        exposure_years: float | Unset | None
        if isinstance(self.exposure_years, Unset):
            exposure_years = UNSET
        else:
            exposure_years = self.exposure_years

        law: str | Unset | None
        if isinstance(self.law, Unset):
            law = UNSET
        elif isinstance(self.law, str):
            law = self.law
        else:
            law = self.law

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
        if threshold is not UNSET:
            field_dict["threshold"] = threshold
        if exposure_years is not UNSET:
            field_dict["exposure_years"] = exposure_years
        if law is not UNSET:
            field_dict["law"] = law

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

        def _parse_delimiter(data: object) -> ClaimsOptionsDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_claims_options_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsDelimiterType0 | None | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> ClaimsOptionsDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_claims_options_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsDecimalMarkType0 | None | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> ClaimsOptionsDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_claims_options_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsDateOrderType0 | None | Unset, data)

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

        def _parse_date_part(data: object) -> ClaimsOptionsDatePartType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_part_type_0 = check_claims_options_date_part_type_0(data)

                return date_part_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsDatePartType0 | None | Unset, data)

        date_part = _parse_date_part(d.pop("date_part", UNSET))

        def _parse_unit(data: object) -> ClaimsOptionsUnitType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                unit_type_0 = check_claims_options_unit_type_0(data)

                return unit_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsUnitType0 | None | Unset, data)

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

        def _parse_threshold(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        threshold = _parse_threshold(d.pop("threshold", UNSET))

        def _parse_exposure_years(data: object) -> float | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        exposure_years = _parse_exposure_years(d.pop("exposure_years", UNSET))

        def _parse_law(data: object) -> ClaimsOptionsLawType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                law_type_0 = check_claims_options_law_type_0(data)

                return law_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ClaimsOptionsLawType0 | None | Unset, data)

        law = _parse_law(d.pop("law", UNSET))

        claims_options = cls(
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
            threshold=threshold,
            exposure_years=exposure_years,
            law=law,
        )

        return claims_options
