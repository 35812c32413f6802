"""How a command fails: with a line for each error, and no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import typer

from service.commands.terminal import tell

if TYPE_CHECKING:
    from solver_core.workbook import Reading


class CommandError(Exception):
    """The message names the cause and the remedy."""


@dataclass
class Sources:
    """The workbooks that a command has read, and the request that it made of all its layers."""

    workbooks: "list[Reading]" = field(default_factory=list)
    request: dict[str, Any] | None = None

    def explain(self, error: Exception) -> str:
        if isinstance(error, CommandError) or not self.workbooks:
            return str(error)
        from service.workbooks import located
        from worker.failures import explain

        return str(located(explain(error), self.workbooks, self.request)["detail"])


_SOURCES: ContextVar[Sources] = ContextVar("sources")


def sources() -> Sources:
    """Those of the running command, whose errors then name their cells."""
    return _SOURCES.get(Sources())


@contextmanager
def one_message() -> Iterator[None]:
    """Exit with status 1 on any error that is the user's to mend."""
    from solver_core import SurplusError

    token = _SOURCES.set(Sources())
    try:
        yield
    except (CommandError, SurplusError) as error:
        for line in sources().explain(error).split("\n"):
            tell("surplus:", line, "bold red")
        raise typer.Exit(1) from None
    finally:
        _SOURCES.reset(token)
