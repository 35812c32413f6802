"""The commands that compute: their arguments and help."""

from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from service.commands.options import (
    AsJson,
    BatchOut,
    Delivery,
    FileOptions,
    Key,
    Out,
    Preset,
    RequestFiles,
    Settings,
    Url,
)

SOME_ITEMS_FAILED = 3


class Calibration(StrEnum):
    SHORT_RATE = "short-rate"
    STOCK = "stock"
    CURVE = "curve"
    CLAIMS = "claims"
    TRIANGLE = "triangle"
    ASSETS = "assets"


def _on_a_model(name: str, kind: str, summary: str, example: str) -> Callable[..., None]:
    """The command for an operation whose request is a model."""

    def command(
        files: RequestFiles = None,
        preset: Preset = None,
        settings: Settings = None,
        as_json: AsJson = False,
        out: Out = None,
        url: Url = None,
        key: Key = None,
    ) -> None:
        from service.commands import runs

        delivery = Delivery(url, key, as_json, out or [])
        runs.compute(kind, files or [], preset, settings or [], delivery)

    command.__name__ = name
    command.__doc__ = f"{summary}\n\nTry: surplus {name} --preset general-insurer {example}"
    return command


allocate = _on_a_model(
    "allocate",
    "allocation",
    "Find how to change today's allocation within the board's appetite, and what that gains.",
    "--set appetite.kind=same_risk --out board.html",
)
solve = _on_a_model("solve", "solution", "Find what to hold today.", "--set equity.max_share=10%")
capital = _on_a_model(
    "capital",
    "capital",
    "Compute the solvency capital requirement and the solvency ratio of today's holdings.",
    "--set current.equity=200",
)
simulate = _on_a_model(
    "simulate",
    "simulation",
    "Compare the optimal strategy with its benchmarks on simulated paths.",
    "--set paths=20000 --out report.html",
)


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

    options = {"count": count, "frequency": frequency}
    runs.scenarios(files or [], preset, settings or [], options, out)


def calibrate(
    kind: Annotated[Calibration, typer.Argument(metavar="KIND", help="What to fit.")],
    file: Annotated[Path, typer.Argument(help="The data: CSV, TSV, xlsx, xls, xlsb or ods.")],
    rate_file: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="For stock and assets: the short rate's history."),
    ] = None,
    short_rate: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="FILE",
            help="For curve and assets: a saved answer or a request with the short rate's "
            "parameters. Repeat it to merge several.",
        ),
    ] = None,
    options: FileOptions = None,
    as_json: AsJson = False,
    out: Out = None,
    url: Url = None,
    key: Key = None,
) -> None:
    """Fit part of the model to a data file.

    Try: surplus calibrate short-rate rates.csv --out rates.json, then give rates.json to solve.

    Where a file is ambiguous, the message names the option that settles it, as in
    --set unit=percent. Others are column, date_column, periods_per_year, from, to and sheet.
    """
    from service.commands import runs

    delivery = Delivery(url, key, as_json, out or [])
    runs.calibrate(kind.value, file, rate_file, short_rate or [], options or [], delivery)


def batch(
    scenarios: Annotated[
        Path,
        typer.Argument(
            help="A CSV or xlsx table with a row for each scenario, or JSON, YAML or TOML with "
            "items or a sweep."
        ),
    ],
    files: RequestFiles = None,
    preset: Preset = None,
    settings: Settings = None,
    kind: Annotated[
        str | None,
        typer.Option(
            "--kind",
            metavar="KIND",
            help="solution (the default), allocation, capital, simulation, or another kind.",
        ),
    ] = None,
    as_json: AsJson = False,
    out: BatchOut = None,
    url: Url = None,
    key: Key = None,
) -> None:
    """Compute many scenarios. Exits with status 3 if any of them fails.

    Try: surplus batch scenarios.csv --preset profitable --out results.csv

    The preset, the files and --set make the base request, which each scenario changes.
    """
    from service.commands import runs

    delivery = Delivery(url, key, as_json, out or [])
    if not runs.batch(scenarios, files or [], preset, settings or [], kind, delivery):
        raise typer.Exit(SOME_ITEMS_FAILED)


def reproduce(
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write it there instead of printing it.")
    ] = None,
) -> None:
    """Compute the source article's tables again, as Markdown."""
    from service.commands import runs

    runs.reproduce(out)
