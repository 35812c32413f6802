"""The options that say how a file was saved. Each is detected when it is left out."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, model_validator

from solver_core.schema import Parameters, is_none, refuse
from solver_core.tables.limits import MAX_ROWS

Delimiter = Literal["comma", "semicolon", "tab", "pipe", "space", "none"]
DecimalMark = Literal["point", "comma"]
DateOrder = Literal["day_first", "month_first", "year_first"]


def _known_encoding(name: str) -> str:
    try:
        b"1234".decode(name, "replace")
    except (LookupError, ValueError):
        refuse((), "This is not a text encoding. Give one such as utf-8, utf-16 or cp1252.", name)
    return name


Name = Annotated[str, Field(max_length=1000)]
Encoding = Annotated[str, Field(max_length=40), AfterValidator(_known_encoding)]
RowNumber = Annotated[int, Field(ge=0, le=MAX_ROWS)]


def option(description: str, example: object, **settings: Any) -> Any:
    """A field that may be left out."""
    return Field(None, exclude_if=is_none, description=description, examples=[example], **settings)


class FileFormat(Parameters):
    """How a file was saved. Values may arrive as the text of a form."""

    sheet: Name | None = option("The workbook's sheet, by name.", "Rates")
    header_row: RowNumber | None = option("The row of column names, from 1; 0 for none.", 3)
    last_row: RowNumber | None = option("The table's last row, where more rows follow.", 120)
    encoding: Encoding | None = option("The encoding of a text file.", "cp1252")
    delimiter: Delimiter | None = option("What separates a text file's columns.", "semicolon")
    decimal_mark: DecimalMark | None = option("The mark before a number's decimals.", "comma")
    date_order: DateOrder | None = option("What comes first in 01/02/03.", "day_first")

    @model_validator(mode="before")
    @classmethod
    def _drop_blank_fields(cls, given: Any) -> Any:
        """A form sends an empty text for a field that was left alone."""
        if not isinstance(given, dict):
            return given
        return {name: value for name, value in given.items() if value != ""}
