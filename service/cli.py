"""The `surplus` command."""

from collections.abc import Callable
from importlib.metadata import version
from typing import Annotated, Any

import typer

from service.commands import compute, init, server
from service.commands.errors import one_message

app = typer.Typer(
    help="Optimal investment of an insurer's surplus.",
    no_args_is_help=True,
    add_completion=False,
    # Rich tracebacks can print local variables, which may hold keys.
    pretty_exceptions_enable=False,
)


def _add(panel: str, guard: Callable[[], Any], *commands: Callable[..., None]) -> None:
    for command in commands:
        app.command(rich_help_panel=panel)(guard()(command))


_add("Start", one_message, init.init)
_add("Compute", one_message, compute.allocate, compute.solve, compute.capital, compute.simulate)
_add("Compute", one_message, compute.backtest, compute.scenarios, compute.calibrate)
_add("Compute", one_message, compute.batch, compute.reproduce)
_add("Run the service", server.launching, server.serve, server.api, server.worker)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"surplus {version('surplus')}")
        raise typer.Exit


_VERSION = typer.Option(
    "--version", callback=_print_version, is_eager=True, help="Show it and exit."
)


@app.callback()
def _options(_: Annotated[bool, _VERSION] = False) -> None:
    pass


def main() -> None:
    app(prog_name="surplus")
