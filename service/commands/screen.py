"""Draws a result's blocks on the terminal. Figures are left to the report."""

import sys
from collections.abc import Iterable, Iterator

from rich import box
from rich.console import RenderableType
from rich.table import Column
from rich.table import Table as RichTable
from rich.text import Text

from service.commands.terminal import console, printable
from solver_core.reports.document import (
    Block,
    Caution,
    Cell,
    Facts,
    Heading,
    Lead,
    Paragraph,
    Table,
)


def show(blocks: Iterable[Block]) -> None:
    """Warnings are left out too, as they go to standard error."""
    screen = console(sys.stdout)
    for block in blocks:
        for part in _drawn(block):
            screen.print(part)
            screen.print()


def _text(text: str, style: str = "") -> Text:
    # A console that lacks the true minus sign must not lose it.
    return Text(printable(text).replace("−", "-").replace("∞", "infinity"), style)


def _drawn(block: Block) -> Iterator[RenderableType]:
    match block:
        case Paragraph(text):
            yield _text(text)
        case Lead(text) | Heading(text):
            yield _text(text, "bold")
        case Caution(title, text):
            yield _text(f"{title} {text}", "bold yellow")
        case Facts(groups):
            for title, facts in groups.items():
                yield from _drawn(Table([title, ""], list(facts.items()))) if facts else ()
        case Table():
            yield _table(block)
            if block.note:
                yield _text(block.note, "dim")


def _cell(cell: Cell | str) -> Text:
    if isinstance(cell, str):
        return _text(cell)
    remark = f"({cell.note})" if cell.note and cell.format is None else cell.remark
    return _text(f"{cell.text} {remark}" if remark else cell.text)


def _table(table: Table) -> RichTable:
    figures = range(1, len(table.headers) - table.word_columns)
    # On a narrow screen a number is folded, because one that is cut short would be wrong.
    columns = [
        Column(_text(name), justify="right" if place in figures else "left", overflow="fold")
        for place, name in enumerate(table.headers)
    ]
    drawn = RichTable(*columns, box=box.SIMPLE_HEAD, show_edge=False, padding=(0, 1, 0, 0))
    for place, row in enumerate(table.rows):
        drawn.add_row(*map(_cell, row), style="bold" if place == table.stressed_row else None)
    return drawn
