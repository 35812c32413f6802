"""The command that writes a starter."""

import os
import shlex
from pathlib import Path
from typing import Annotated

import typer

from service.commands import outputs, terminal
from service.commands.errors import CommandError

_DEFAULT = Path("company.xlsx")


def init(
    file: Annotated[
        Path | None, typer.Argument(help="Ends in .xlsx or .yaml.", show_default=str(_DEFAULT))
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="The same as FILE.")] = None,
) -> None:
    """Write a filled-in insurer, as a workbook or in YAML, to replace with your own figures.

    Try: surplus init company.xlsx
    """
    from solver_core import workbook
    from solver_core.workbook.writer import write_request

    if file and out and file != out:
        raise CommandError(f"Both {file} and --out {out} are given. Give one.")
    target = file or out or _DEFAULT
    suffix = target.suffix.lower()
    if suffix not in (".xlsx", ".yaml", ".yml"):
        raise CommandError(f"{target} has no known format. End it in .xlsx or .yaml.")
    if os.path.lexists(target):
        raise CommandError(f"{target} exists, and is left as it is. Give another name.")
    outputs.check_targets([target], [])
    if suffix == ".xlsx":
        outputs.write_whole(target, write_request(workbook.starter()))
    else:
        outputs.write_whole(target, workbook.starter_yaml().encode())
    terminal.tell("Wrote", str(target))
    command = f"surplus allocate {shlex.quote(str(target))} --out paper.html"
    terminal.tell("Next:", f"put in your own figures, and run {command}")
