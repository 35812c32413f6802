"""The `surplus` command."""

import typer

from service.commands import server

app = typer.Typer(
    help="Optimal investment of an insurer's surplus.",
    no_args_is_help=True,
    add_completion=False,
    # Rich tracebacks can print local variables, which may hold keys.
    pretty_exceptions_enable=False,
)
for command in (server.serve, server.api, server.worker):
    app.command(rich_help_panel="Run the service")(command)


def main() -> None:
    app(prog_name="surplus")
