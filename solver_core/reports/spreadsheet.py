"""Draws blocks in an xlsx workbook, a sheet for each section. Numbers keep every digit."""

import io
from collections.abc import Iterator, Mapping, Sequence

from openpyxl import Workbook
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from solver_core.reports.document import (
    Block,
    Caution,
    Cell,
    Facts,
    Figure,
    Heading,
    Lead,
    LineChart,
    Paragraph,
    Row,
    Table,
    Warnings,
)
from solver_core.reports.numbers import Format
from solver_core.tables.cells import put_text

_Line = tuple[Row, bool]
"""A row of cells, and whether it is bold."""
_WIDTHS = 48, *[17] * 9


def _table(table: Table) -> Iterator[_Line]:
    """Margins get columns of their own, so that they are numbers too."""
    rows = [[c if isinstance(c, Cell) else Cell(c) for c in row] for row in table.rows]
    has_margin = [any(c.margin is not None for c in column) for column in zip(*rows, strict=True)]

    def widened(cells: Row, margins: Row) -> Row:
        pairs = zip(cells, margins, has_margin, strict=False)
        return [each for cell, margin, has in pairs for each in (cell, margin)[: 1 + has]]

    yield widened(table.headers, ["±"] * len(table.headers)), True
    for place, row in enumerate(rows):
        margins = [Cell("" if c.margin is None else c.margin, format=c.format) for c in row]
        notes = [cell.note for cell in row if cell.note]
        yield [*widened(row, margins), "; ".join(dict.fromkeys(notes))], place == table.stressed_row
    if table.note:
        yield [table.note], False


def _points(chart: LineChart) -> Table:
    """A chart's data, to draw again."""
    places = [(name, *at) for name, y in chart.lines.items() for at in zip(chart.x, y, strict=True)]
    places += [(name, *at) for name, at in chart.marks.items()]
    rows: list[Row] = [[name, Cell(float(x)), Cell(float(y))] for name, x, y in places]
    return Table([chart.title, chart.x_label, chart.y_label], rows)


def _lines(block: Block) -> Iterator[_Line]:
    match block:
        case Lead(text) | Heading(text) | Paragraph(text):
            yield [text], not isinstance(block, Paragraph)
        case Caution(title, text):
            yield [f"{title} {text}"], True
        case Warnings(notices):
            yield from (([notice.code, notice.message], False) for notice in notices)
        case Facts(groups):
            for title, facts in groups.items():
                yield from _table(Table([title], list(facts.items()))) if facts else ()
        case Table():
            yield from _table(block)
        case Figure(charts=charts):
            for chart in charts:
                yield from _table(_points(chart)) if isinstance(chart, LineChart) else ()


def _number_format(format: Format) -> str:
    if format.power == -2:
        return f"{0:.{format.decimals}f}%"
    return f"#,##{0:.{max(format.decimals - format.power, 0)}f}"


def _append(sheet: Worksheet, number: int, row: Row, is_bold: bool) -> None:
    for column, content in enumerate(row, start=1):
        cell = content if isinstance(content, Cell) else Cell(content)
        place = sheet.cell(number, column)
        place.font = Font(name="Calibri", size=11, bold=is_bold)
        if not (isinstance(cell.value, str) or cell.value is None):
            place.value, place.number_format = cell.value, _number_format(cell.number_format)
        elif cell.text:
            put_text(place, cell.text)


def as_xlsx(opening: Sequence[str], sections: Mapping[str, Sequence[Block]]) -> bytes:
    """`opening` heads every sheet."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for heading, blocks in sections.items():
        sheet = book.create_sheet(heading)
        lines: list[_Line] = [([text], place == 0) for place, text in enumerate(opening)]
        for block in blocks:
            lines += [([], False), *_lines(block)]
        for number, line in enumerate(lines, start=1):
            _append(sheet, number, *line)
        for column, width in enumerate(_WIDTHS, start=1):
            sheet.column_dimensions[get_column_letter(column)].width = width
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
