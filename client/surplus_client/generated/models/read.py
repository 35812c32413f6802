from __future__ import annotations

import datetime
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from ..models.read_date_order_type_0 import ReadDateOrderType0, check_read_date_order_type_0
from ..models.read_decimal_mark import ReadDecimalMark, check_read_decimal_mark
from ..models.read_delimiter_type_0 import ReadDelimiterType0, check_read_delimiter_type_0
from ..models.read_unit import ReadUnit, check_read_unit

if TYPE_CHECKING:
    from ..models.skipped_rows import SkippedRows


T = TypeVar("T", bound="Read")


@_attrs_define
class Read:
    """What was read from a file, and what was not.

    Attributes:
        column (str): The column of values.
        unit (ReadUnit): How it was read.
        rows_used (int): Data rows in the fit.
        rows_skipped (int): Data rows left out; `skipped` says why.
        skipped (list[SkippedRows]): The data rows left out, by reason.
        not_data (list[SkippedRows]): Titles, totals and footers.
        date_column (None | str): The column of dates.
        first_date (datetime.date | None): The earliest date used.
        last_date (datetime.date | None): The latest date used.
        date_order (None | ReadDateOrderType0): Null where the spelling leaves no choice.
        decimal_mark (ReadDecimalMark): The decimal mark.
        currency (None | str): The currency sign in the cells.
        header_row (int | None): The row of column names.
        sheet (None | str): The sheet of a workbook.
        encoding (None | str): The encoding of a text file.
        delimiter (None | ReadDelimiterType0): The delimiter of a text file.
    """

    column: str
    unit: ReadUnit
    rows_used: int
    rows_skipped: int
    skipped: list[SkippedRows]
    not_data: list[SkippedRows]
    date_column: str | None
    first_date: datetime.date | None
    last_date: datetime.date | None
    date_order: ReadDateOrderType0 | None
    decimal_mark: ReadDecimalMark
    currency: str | None
    header_row: int | None
    sheet: str | None
    encoding: str | None
    delimiter: ReadDelimiterType0 | None
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        column = self.column

        unit: str = self.unit

        rows_used = self.rows_used

        rows_skipped = self.rows_skipped

        skipped = []
        for skipped_item_data in self.skipped:
            skipped_item = skipped_item_data.to_dict()
            skipped.append(skipped_item)

        not_data = []
        for not_data_item_data in self.not_data:
            not_data_item = not_data_item_data.to_dict()
            not_data.append(not_data_item)

        date_column: str | None
        date_column = self.date_column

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

        date_order: str | None
        if isinstance(self.date_order, str):
            date_order = self.date_order
        else:
            date_order = self.date_order

        decimal_mark: str = self.decimal_mark

        currency: str | None
        currency = self.currency

        header_row: int | None
        header_row = self.header_row

        sheet: str | None
        sheet = self.sheet

        encoding: str | None
        encoding = self.encoding

        delimiter: str | None
        if isinstance(self.delimiter, str):
            delimiter = self.delimiter
        else:
            delimiter = self.delimiter

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "column": column,
                "unit": unit,
                "rows_used": rows_used,
                "rows_skipped": rows_skipped,
                "skipped": skipped,
                "not_data": not_data,
                "date_column": date_column,
                "first_date": first_date,
                "last_date": last_date,
                "date_order": date_order,
                "decimal_mark": decimal_mark,
                "currency": currency,
                "header_row": header_row,
                "sheet": sheet,
                "encoding": encoding,
                "delimiter": delimiter,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.skipped_rows import SkippedRows

        d = dict(src_dict)
        column = d.pop("column")

        unit = check_read_unit(d.pop("unit"))

        rows_used = d.pop("rows_used")

        rows_skipped = d.pop("rows_skipped")

        skipped = []
        _skipped = d.pop("skipped")
        for skipped_item_data in _skipped:
            skipped_item = SkippedRows.from_dict(skipped_item_data)

            skipped.append(skipped_item)

        not_data = []
        _not_data = d.pop("not_data")
        for not_data_item_data in _not_data:
            not_data_item = SkippedRows.from_dict(not_data_item_data)

            not_data.append(not_data_item)

        def _parse_date_column(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        date_column = _parse_date_column(d.pop("date_column"))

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

        def _parse_date_order(data: object) -> ReadDateOrderType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_read_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ReadDateOrderType0, data)

        date_order = _parse_date_order(d.pop("date_order"))

        decimal_mark = check_read_decimal_mark(d.pop("decimal_mark"))

        def _parse_currency(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        currency = _parse_currency(d.pop("currency"))

        def _parse_header_row(data: object) -> int | None:
            if data is None:
                return data
            return cast(int | None, data)

        header_row = _parse_header_row(d.pop("header_row"))

        def _parse_sheet(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        sheet = _parse_sheet(d.pop("sheet"))

        def _parse_encoding(data: object) -> str | None:
            if data is None:
                return data
            return cast(None | str, data)

        encoding = _parse_encoding(d.pop("encoding"))

        def _parse_delimiter(data: object) -> ReadDelimiterType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_read_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ReadDelimiterType0, data)

        delimiter = _parse_delimiter(d.pop("delimiter"))

        read = cls(
            column=column,
            unit=unit,
            rows_used=rows_used,
            rows_skipped=rows_skipped,
            skipped=skipped,
            not_data=not_data,
            date_column=date_column,
            first_date=first_date,
            last_date=last_date,
            date_order=date_order,
            decimal_mark=decimal_mark,
            currency=currency,
            header_row=header_row,
            sheet=sheet,
            encoding=encoding,
            delimiter=delimiter,
        )

        read.additional_properties = d
        return read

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
