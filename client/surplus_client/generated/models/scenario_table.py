from __future__ import annotations

from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from .. import types
from ..models.scenario_table_date_order_type_0 import (
    ScenarioTableDateOrderType0,
    check_scenario_table_date_order_type_0,
)
from ..models.scenario_table_decimal_mark_type_0 import (
    ScenarioTableDecimalMarkType0,
    check_scenario_table_decimal_mark_type_0,
)
from ..models.scenario_table_delimiter_type_0 import (
    ScenarioTableDelimiterType0,
    check_scenario_table_delimiter_type_0,
)
from ..models.scenario_table_kind import ScenarioTableKind, check_scenario_table_kind
from ..types import UNSET, File, Unset

T = TypeVar("T", bound="ScenarioTable")


@_attrs_define
class ScenarioTable:
    """A table with a row for each scenario and a column for each field that varies.

    Attributes:
        file (File): CSV or xlsx. A column `name` labels the rows.
        sheet (None | str | Unset): The workbook's sheet, by name. Example: `Rates`.
        header_row (int | None | Unset): The row of column names, from 1; 0 for none. Example: `3`.
        last_row (int | None | Unset): The table's last row, where more rows follow. Example: `120`.
        encoding (None | str | Unset): The encoding of a text file. Example: `cp1252`.
        delimiter (None | ScenarioTableDelimiterType0 | Unset): What separates a text file's columns. Example:
            `semicolon`.
        decimal_mark (None | ScenarioTableDecimalMarkType0 | Unset): The mark before a number's decimals. Example:
            `comma`.
        date_order (None | ScenarioTableDateOrderType0 | Unset): What comes first in 01/02/03. Example: `day_first`.
        base (None | str | Unset): The request that the rows change: JSON, or a preset's name. Example: `paper-
            baseline`.
        kind (ScenarioTableKind | Unset): What to compute.
    """

    file: File
    sheet: str | Unset | None = UNSET
    header_row: int | Unset | None = UNSET
    last_row: int | Unset | None = UNSET
    encoding: str | Unset | None = UNSET
    delimiter: ScenarioTableDelimiterType0 | Unset | None = UNSET
    decimal_mark: ScenarioTableDecimalMarkType0 | Unset | None = UNSET
    date_order: ScenarioTableDateOrderType0 | Unset | None = UNSET
    base: str | Unset | None = UNSET
    kind: ScenarioTableKind | Unset = UNSET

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

        base: str | Unset | None
        if isinstance(self.base, Unset):
            base = UNSET
        else:
            base = self.base

        kind: str | Unset = UNSET
        if not isinstance(self.kind, Unset):
            kind = self.kind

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
        if base is not UNSET:
            field_dict["base"] = base
        if kind is not UNSET:
            field_dict["kind"] = kind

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

        if not isinstance(self.base, Unset):
            if isinstance(self.base, str):
                files.append(("base", (None, str(self.base).encode(), "text/plain")))
            else:
                files.append(("base", (None, str(self.base).encode(), "text/plain")))

        if not isinstance(self.kind, Unset):
            files.append(("kind", (None, str(self.kind).encode(), "text/plain")))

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

        def _parse_delimiter(data: object) -> ScenarioTableDelimiterType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                delimiter_type_0 = check_scenario_table_delimiter_type_0(data)

                return delimiter_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioTableDelimiterType0 | Unset, data)

        delimiter = _parse_delimiter(d.pop("delimiter", UNSET))

        def _parse_decimal_mark(data: object) -> ScenarioTableDecimalMarkType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                decimal_mark_type_0 = check_scenario_table_decimal_mark_type_0(data)

                return decimal_mark_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioTableDecimalMarkType0 | Unset, data)

        decimal_mark = _parse_decimal_mark(d.pop("decimal_mark", UNSET))

        def _parse_date_order(data: object) -> ScenarioTableDateOrderType0 | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                date_order_type_0 = check_scenario_table_date_order_type_0(data)

                return date_order_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ScenarioTableDateOrderType0 | Unset, data)

        date_order = _parse_date_order(d.pop("date_order", UNSET))

        def _parse_base(data: object) -> str | Unset | None:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        base = _parse_base(d.pop("base", UNSET))

        _kind = d.pop("kind", UNSET)
        kind: ScenarioTableKind | Unset
        if isinstance(_kind, Unset):
            kind = UNSET
        else:
            kind = check_scenario_table_kind(_kind)

        scenario_table = cls(
            file=file,
            sheet=sheet,
            header_row=header_row,
            last_row=last_row,
            encoding=encoding,
            delimiter=delimiter,
            decimal_mark=decimal_mark,
            date_order=date_order,
            base=base,
            kind=kind,
        )

        return scenario_table
