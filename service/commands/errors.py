"""How a command fails: with one message, and no traceback."""

from collections.abc import Iterator
from contextlib import contextmanager

import typer

from service.commands.terminal import tell


class CommandError(Exception):
    """The message names the cause and the remedy."""


@contextmanager
def one_message() -> Iterator[None]:
    """Exit with status 1 on any error that is the user's to mend."""

    from service.http.problems import ProblemError
    from solver_core import SurplusError

    try:
        yield
    except (CommandError, SurplusError, ProblemError) as error:
        message = error.detail if isinstance(error, ProblemError) else str(error)
        tell("surplus:", message, "bold red")
        raise typer.Exit(1) from None
