"""Messages and progress on the screen. No text is taken for markup or a control code."""

import io
import re
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import TextIO

from rich import progress
from rich.console import Console
from rich.text import Text

# Control codes, marks that reorder text, and the lone surrogates of an undecodable file name.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_PIPE_WIDTH = 10_000


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def console(stream: TextIO) -> Console:
    if isinstance(stream, io.TextIOWrapper):
        # A legacy code page lacks some signs.
        stream.reconfigure(errors="backslashreplace")
    return Console(file=stream, width=None if stream.isatty() else _PIPE_WIDTH)


def tell(label: str, message: str, style: str = "") -> None:
    """On standard error, so that it is seen when the answer is piped."""
    console(sys.stderr).print(Text.assemble((printable(label), style), " ", printable(message)))


def warn(warnings: Iterable[Mapping[str, str]]) -> None:
    for warning in warnings:
        tell(f"Warning ({warning['code']}):", warning["message"], "bold yellow")


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[float], None]]:
    """Shown only on a terminal, and erased at the end."""
    if not sys.stderr.isatty():
        # Older versions of rich print an empty line even for a disabled bar.
        yield lambda share_done: None
        return
    with progress.Progress(
        progress.TextColumn(title),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
    ) as bar:
        task = bar.add_task(title, total=None)
        yield lambda share_done: bar.update(task, total=1, completed=share_done)
