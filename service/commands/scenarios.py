"""The commands that read and write economic scenarios: their arguments and help."""

from pathlib import Path
from typing import Annotated

import typer

from service.commands.errors import one_message
from service.commands.options import AsJson, Delivery, Key, Out, Preset, RequestFiles, Settings, Url


def backtest(
    scenarios: Annotated[
        Path, typer.Argument(help="A long table, or a workbook with a matrix for each variable.")
    ],
    files: RequestFiles = None,
    preset: Preset = None,
    settings: Settings = None,
    as_json: AsJson = False,
    out: Out = None,
    url: Url = None,
    key: Key = None,
) -> None:
    """Run the strategies on your own economic scenarios, or on history.

    Try: surplus backtest scenarios.csv --preset general-insurer

    Where a file is ambiguous, the message names the option that settles it, as in
    --set time_unit=months.
    """
    from service.commands import runs

    with one_message():
        delivery = Delivery(url, key, as_json, out or [])
        runs.backtest(scenarios, files or [], preset, settings or [], delivery)


def scenarios(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The CSV file to write.")],
    files: RequestFiles = None,
    preset: Preset = None,
    settings: Settings = None,
    count: Annotated[int, typer.Option(help="The first paths, at most so many.")] = 1000,
    frequency: Annotated[str, typer.Option(help="monthly, quarterly or yearly.")] = "monthly",
) -> None:
    """Write the market paths of a simulation, in the layout that backtest reads.

    Try: surplus scenarios --preset general-insurer --out scenarios.csv
    """
    from service.commands import runs

    with one_message():
        options = {"count": count, "frequency": frequency}
        runs.scenarios(files or [], preset, settings or [], options, out)
