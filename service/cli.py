"""The `surplus` command."""

from collections.abc import Callable
from importlib.metadata import version
from typing import Annotated

import typer

from service.commands import compute, init, scenarios, server

app = typer.Typer(
    help="Optimal investment of an insurer's surplus.",
    no_args_is_help=True,
    add_completion=False,
    # Rich tracebacks can print local variables, which may hold keys.
    pretty_exceptions_enable=False,
)


def _add(panel: str, *commands: Callable[..., None]) -> None:
    for command in commands:
        app.command(rich_help_panel=panel)(command)


_add("Start", init.init)
_add("Compute", compute.allocate, compute.solve, compute.capital, compute.simulate)
_add("Compute", scenarios.backtest, scenarios.scenarios)
_add("Compute", compute.calibrate, compute.batch, compute.reproduce)
_add("Run the service", server.serve, server.api, server.worker)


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
