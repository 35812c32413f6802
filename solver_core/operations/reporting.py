"""A stored result as an HTML report. matplotlib is imported only where one is drawn."""

from typing import Annotated, Any, Literal

import orjson
from pydantic import Field, TypeAdapter

import solver_core
from solver_core import calibration, reports
from solver_core.operations.operation import Output
from solver_core.schema import Notice, Parameters, Progress, Record, no_progress
from solver_core.simulation import SIMULATION_VERSION, SimulationResult
from solver_core.studies import ALLOCATION_VERSION, AllocationResult

ReportFormat = Literal["html", "xlsx"]


class ReportRequest(Parameters):
    collection: str = Field(description="Of the result, such as `solutions`.")
    result: str = Field(description="The stored JSON, as text so that its order is kept.")
    format: ReportFormat = Field(
        "html", exclude_if=lambda name: name == "html", description="`xlsx` is for a decision."
    )


class Report(Record):
    """Says what was reported on. The page itself is the attachment."""

    collection: str = Field(description="Of the result.")
    result_id: str = Field(description="Of the result.")


_CALIBRATION: TypeAdapter[Any] = TypeAdapter(
    Annotated[calibration.AnyCalibration, Field(discriminator="kind")]
)


def render(collection: str, result: dict[str, Any], progress: Progress = no_progress) -> str:
    if collection == "solutions":
        solution = solver_core.solve(result["request"], lambda share: progress(share / 2))
        stored = map(Notice.model_validate, result.get("warnings", ()))
        solution.warnings[:0] = [notice for notice in stored if notice.code == "engine_changed"]
        return reports.render_solution(solution, lambda share: progress((1 + share) / 2))
    if collection == "simulations":
        engine = result.get("engine_version", SIMULATION_VERSION)
        return reports.render_simulation(SimulationResult.model_validate(result), progress, engine)
    if collection == "allocations":
        engine = result.get("engine_version", ALLOCATION_VERSION)
        return reports.render_allocation(AllocationResult.model_validate(result), progress, engine)
    engine = result.get("engine_version", calibration.CALIBRATION_VERSION)
    return reports.render_calibration(_CALIBRATION.validate_python(result), progress, engine)


def report_file(
    collection: str, result: dict[str, Any], format: ReportFormat, progress: Progress
) -> bytes:
    if format == "html":
        return render(collection, result, progress).encode()
    from solver_core.reports import board, spreadsheet

    decision = AllocationResult.model_validate(result)
    sections = board.main_sections(decision) | board.annex(decision, result["engine_version"])
    return spreadsheet.as_xlsx([board.title(decision), board.subtitle(decision)], sections)


def report(request: ReportRequest, progress: Progress) -> Output:
    result = orjson.loads(request.result)
    file = report_file(request.collection, result, request.format, progress)
    return Output(Report(collection=request.collection, result_id=result["id"]), lambda: file)


def warm_up() -> None:
    reports.warm_up()
