"""How a command fails: with a line for each error, and no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager

import typer

from service.commands.terminal import tell


class CommandError(Exception):
    """The message names the cause and the remedy."""


@contextmanager
def one_message() -> Iterator[None]:
    """Exit with status 1 on any error that is the user's to mend."""
    from solver_core import SurplusError

    try:
        yield
    except (CommandError, SurplusError) as error:
        for line in str(error).split("\n"):
            tell("surplus:", line, "bold red")
        raise typer.Exit(1) from None
