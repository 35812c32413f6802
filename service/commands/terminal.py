"""Tables, warnings and progress on the screen. No text is taken for markup or a control code."""

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import typer
from rich import box, progress
from rich.console import Console
from rich.table import Column
from rich.table import Table as RichTable
from rich.text import Text

# Control codes, marks that reorder text, and the lone surrogates of an undecodable file name.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_PIPE_WIDTH = 10_000


class Table(NamedTuple):
    """The first column holds labels, and the others numbers."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]


Block = Table | str


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def show(blocks: Iterable[Block]) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A legacy code page lacks some signs.
        sys.stdout.reconfigure(errors="backslashreplace")
    console = Console(width=None if sys.stdout.isatty() else _PIPE_WIDTH)
    for block in blocks:
        if isinstance(block, Table):
            console.print(_drawn(block))
        else:
            console.print(Text(printable(block)))


def _drawn(table: Table) -> RichTable:
    # On a narrow screen a number is folded, because one that is cut short would be wrong.
    columns = [
        Column(Text(name), justify="right" if place else "left", overflow="fold")
        for place, name in enumerate(table.header)
    ]
    drawn = RichTable(*columns, box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for row in table.rows:
        drawn.add_row(*(Text(printable(cell)) for cell in row))
    return drawn


def warn(warnings: Iterable[Mapping[str, str]]) -> None:
    """On standard error, so that they are seen when the answer is piped."""
    for warning in warnings:
        label = typer.style(f"Warning ({printable(warning['code'])}):", fg="yellow", bold=True)
        typer.echo(f"{label} {printable(warning['message'])}", err=True)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    """Shown only on a terminal, and erased at the end."""
    with progress.Progress(
        progress.TextColumn(title),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        disable=not sys.stderr.isatty(),
    ) as bar:
        task = bar.add_task(title, total=None)
        yield lambda share_done: bar.update(task, total=1, completed=share_done)
