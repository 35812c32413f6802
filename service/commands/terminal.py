"""Tables, warnings and progress on the screen. No text is taken for markup or a control code."""

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import NamedTuple, TextIO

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


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def _console(stream: TextIO) -> Console:
    if isinstance(stream, io.TextIOWrapper):
        # A legacy code page lacks some signs.
        stream.reconfigure(errors="backslashreplace")
    return Console(file=stream, width=None if stream.isatty() else _PIPE_WIDTH)


def show(blocks: Iterable[Block]) -> None:
    console = _console(sys.stdout)
    for block in blocks:
        console.print(_drawn(block) if isinstance(block, Table) else Text(_printable(block)))


def _drawn(table: Table) -> RichTable:
    # On a narrow screen a number is folded, because one that is cut short would be wrong.
    columns = [
        Column(Text(name), justify="right" if place else "left", overflow="fold")
        for place, name in enumerate(table.header)
    ]
    drawn = RichTable(*columns, box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for row in table.rows:
        drawn.add_row(*(Text(_printable(cell)) for cell in row))
    return drawn


def tell(label: str, message: str, style: str = "") -> None:
    """On standard error, so that it is seen when the answer is piped."""
    _console(sys.stderr).print(Text.assemble((_printable(label), style), " ", _printable(message)))


def warn(warnings: Iterable[Mapping[str, str]]) -> None:
    for warning in warnings:
        tell(f"Warning ({warning['code']}):", warning["message"], "bold yellow")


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
