"""What each computing command does: read, compute, show and write."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

import orjson
import typer
from pydantic import BaseModel

from service import point_arrays
from service.commands import batch_input, batch_view, csv_files, layers, outputs, screen, terminal
from service.commands.errors import CommandError
from service.commands.local import Local
from service.commands.options import Delivery
from service.commands.request_files import Json, read_bytes, read_request
from service.http.validation import validated
from service.results import MADE_FROM
from service.scenario_csv import ExportOptions, scenario_csv
from solver_core import studies
from solver_core.operations.operation import Operation
from solver_core.operations.table import ALLOCATION, BACKTEST, OPERATIONS, SOLUTION
from solver_core.reports.document import Block
from solver_core.reports.overview import overview
from solver_core.schema import Progress
from solver_core.simulation import BacktestRequest, SimulationRequest

if TYPE_CHECKING:
    from service.commands.remote import Remote

Engine: TypeAlias = "Local | Remote"
"""Where the work is done: in this process, or by a service. Both give the API's JSON."""
Writers = Mapping[str, Callable[[Progress], bytes]]
"""By suffix, what makes the content of a file."""

_TABLE_FORMATS = ".json", ".csv"
_FORMATS = *_TABLE_FORMATS, ".html"
_CIR_PARAMETERS = {
    "curve": ("mean_reversion", "long_run_mean", "volatility", "initial", "shift"),
    "assets": ("mean_reversion", "long_run_mean", "market_price_of_risk", "shift"),
}


def compute(
    kind: str, files: list[Path], preset: str | None, texts: list[str], delivery: Delivery
) -> None:
    """For any operation on a model that has an overview."""
    operation = OPERATIONS[kind]
    made = MADE_FROM.get(operation.collection, ())
    formats = [*_TABLE_FORMATS, *[".html"] * ("report" in made), *[".xlsx"] * ("tables" in made)]
    outputs.check_targets(delivery.out, files, formats)
    request = _request(operation.request_type, files, preset, texts)
    with _engine(delivery) as engine:
        with terminal.progress_bar("Computing") as progress:
            answer = engine.compute(operation, request, progress)
        writers: Writers = {
            ".csv": partial(_csv, engine, kind, answer),
            ".html": partial(engine.report, operation.collection, answer),
            ".xlsx": partial(engine.report, operation.collection, answer, format="xlsx"),
        }
        _deliver(answer, _overview(operation, answer), answer["warnings"], writers, delivery)


def backtest(
    file: Path, files: list[Path], preset: str | None, texts: list[str], delivery: Delivery
) -> None:
    outputs.check_targets(delivery.out, [file, *files], _TABLE_FORMATS)
    request, data = _request(BacktestRequest, files, preset, texts), read_bytes(file)
    with _engine(delivery) as engine, terminal.progress_bar("Computing") as progress:
        answer = engine.backtest(request, data, progress)
    writers: Writers = {".csv": lambda _: csv_files.entries_csv(answer)}
    _deliver(answer, _overview(BACKTEST, answer), answer["warnings"], writers, delivery)


def scenarios(
    files: list[Path], preset: str | None, texts: list[str], options: Json, out: Path
) -> None:
    outputs.check_targets([out], files, [".csv"])
    request = validated(SimulationRequest, _request(SimulationRequest, files, preset, texts))
    _write(out, b"".join(scenario_csv(request, validated(ExportOptions, options))))


def calibrate(
    name: str,
    file: Path,
    rate_file: Path | None,
    short_rate: list[Path],
    texts: list[str],
    delivery: Delivery,
) -> None:
    if rate_file and name not in ("stock", "assets"):
        raise CommandError("--rate-file is only for `calibrate stock` and `assets`. Remove it.")
    if short_rate and name not in _CIR_PARAMETERS:
        raise CommandError("--short-rate is only for `calibrate curve` and `assets`. Remove it.")
    outputs.check_targets(delivery.out, [*filter(None, (file, rate_file, *short_rate))], _FORMATS)
    fields: Json = {}
    for path in short_rate:
        fields |= _cir_parameters(path, _CIR_PARAMETERS[name])
    fields |= layers.form_fields(layers.split_settings(texts))
    operation = OPERATIONS[f"{name.replace('-', '_')}_calibration"]
    paths = {"file": file, "rate_file": rate_file}
    files = {field: read_bytes(path) for field, path in paths.items() if path}
    with _engine(delivery) as engine:
        with terminal.progress_bar("Calibrating") as progress:
            answer = engine.calibrate(name, files, fields, progress)
        writers: Writers = {
            ".csv": lambda _: csv_files.calibration_csv(answer),
            ".html": partial(engine.report, "calibrations", answer),
        }
        _deliver(answer, _overview(operation, answer), answer["warnings"], writers, delivery)


def batch(
    scenarios: Path,
    files: list[Path],
    preset: str | None,
    texts: list[str],
    kind: str | None,
    delivery: Delivery,
) -> bool:
    """Whether every item succeeded."""
    outputs.check_targets(delivery.out, [scenarios, *files], _TABLE_FORMATS)
    base, settings = layers.stacked(preset, files), layers.split_settings(texts)
    with _engine(delivery) as engine, terminal.progress_bar("Computing") as progress:
        if batch_input.is_table(scenarios):
            fields = batch_input.table_fields(base, settings, kind)
            answer = engine.run_table(table := read_bytes(scenarios), fields, progress)
            batch_input.name_cells(answer, fields, table)
        else:
            request = batch_input.batch_request(read_request(scenarios), base, settings, kind)
            answer = engine.run_batch(request, progress)
            batch_input.name_cells(answer, request)
    writers: Writers = {".csv": lambda _: csv_files.batch_csv(answer)}
    _deliver(answer, batch_view.blocks(answer), batch_view.warnings(answer), writers, delivery)
    return all(item["status"] == "succeeded" for item in answer["items"])


def reproduce(out: Path | None) -> None:
    outputs.check_targets([out] if out else [], [])
    with terminal.progress_bar("Reproducing") as progress:
        markdown = studies.reproduce(progress).encode()
    if out:
        _write(out, markdown)
    else:
        typer.echo(markdown, nl=False)


def _request(
    request_type: type[BaseModel], files: list[Path], preset: str | None, texts: list[str]
) -> Json:
    if not files and not preset:
        raise CommandError("Give a request file, or start from one with --preset general-insurer.")
    request = layers.sections_for(request_type, layers.stacked(preset, files))
    return layers.with_settings(request, request_type, layers.split_settings(texts))


def _cir_parameters(path: Path, names: Sequence[str]) -> Json:
    try:
        process = layers.contribution(read_request(path))["model"]["short_rate"]
        found = {name: str(process[name]) for name in names if name in process}
    except (KeyError, TypeError):
        found = {}
    if not found:
        raise CommandError(
            f"{path} has no parameters under model.short_rate. Give a request, or the answer that "
            "`surplus calibrate short-rate` saved."
        )
    return found


def _engine(delivery: Delivery) -> AbstractContextManager[Engine]:
    if not delivery.url:
        return nullcontext(Local())
    # Loading the client's models would slow every local run.
    from service.commands.remote import connected

    return connected(delivery.url, delivery.key)


def _overview(operation: Operation, answer: Json) -> Iterator[Block]:
    yield from overview(operation.result_type.model_validate(answer))


def _csv(engine: Engine, kind: str, answer: Json, progress: Progress) -> bytes:
    if kind == ALLOCATION.kind:
        return csv_files.allocation_csv(answer)
    if kind != SOLUTION.kind:
        return csv_files.entries_csv(answer)
    grids = engine.grids(answer, progress)
    terminal.warn(warning for warning in grids["warnings"] if warning not in answer["warnings"])
    return b"".join(point_arrays.as_csv(grids))


def _as_json(answer: Json) -> bytes:
    return orjson.dumps(answer, option=orjson.OPT_INDENT_2 | orjson.OPT_APPEND_NEWLINE)


def _deliver(
    answer: Json,
    blocks: Iterable[Block],
    warnings: Iterable[Json],
    writers: Writers,
    delivery: Delivery,
) -> None:
    try:
        if delivery.as_json:
            typer.echo(_as_json(answer), nl=False)
        else:
            screen.show(blocks)
    finally:
        # A reader that stops early, such as `head`, must not cost the warnings or the files.
        terminal.warn(warnings)
        for target in delivery.out:
            suffix = target.suffix.lower()
            with terminal.progress_bar("Writing") as progress:
                content = _as_json(answer) if suffix == ".json" else writers[suffix](progress)
            _write(target, content)


def _write(target: Path, content: bytes) -> None:
    outputs.write_whole(target, content)
    terminal.tell("Wrote", str(target))
