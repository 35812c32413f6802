"""The arguments that several commands share."""

from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

_SERVICE = "Using a service"


def _out(formats: str) -> Any:
    return typer.Option("--out", metavar="FILE", help=f"Also write {formats}. May be repeated.")


RequestFiles = Annotated[
    list[Path] | None,
    typer.Argument(
        help="Workbooks, or requests or saved answers in JSON, YAML or TOML, merged in order. "
        "- reads standard input.",
        show_default=False,
    ),
]
Preset = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help="Start from paper-baseline, profitable, fire-insurer, reinsured or general-insurer.",
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="PATH=VALUE",
        help="Change a field, as in model.horizon=5 or just horizon=5. May be repeated.",
    ),
]
FileOptions = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="NAME=VALUE", help="Give an option. May be repeated."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print the whole answer as JSON.")]
Out = Annotated[
    list[Path] | None, _out(".json, .csv and, where there is a report, .html or a decision's .xlsx")
]
BatchOut = Annotated[list[Path] | None, _out(".json or .csv")]
Url = Annotated[
    str | None,
    typer.Option(
        "--url",
        metavar="URL",
        envvar="SURPLUS_URL",
        help="The service to use. Without it, the work is done here.",
        rich_help_panel=_SERVICE,
    ),
]
Key = Annotated[
    str | None,
    typer.Option(
        "--key",
        metavar="KEY",
        envvar="SURPLUS_API_KEY",
        help="Its API key, if it has keys.",
        rich_help_panel=_SERVICE,
    ),
]


class Delivery(NamedTuple):
    """Who does the work, and where the answer goes."""

    url: str | None
    key: str | None
    as_json: bool
    out: list[Path]
