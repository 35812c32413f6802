"""Where the work is done: in this process, or by a service. Both give the API's JSON."""

from collections.abc import Mapping
from typing import Protocol

from service.commands.request_files import Json
from solver_core.operations.operation import Operation
from solver_core.operations.reporting import ReportFormat
from solver_core.schema import Progress


class Engine(Protocol):
    def compute(self, operation: Operation, request: Json, progress: Progress) -> Json: ...

    def calibrate(
        self, name: str, files: Mapping[str, bytes], fields: Json, progress: Progress
    ) -> Json: ...

    def backtest(self, request: Json, file: bytes, progress: Progress) -> Json: ...

    def run_batch(self, request: Json, progress: Progress) -> Json:
        """As `batch_answer` makes it."""

    def run_table(self, table: bytes, fields: Json, progress: Progress) -> Json:
        """As `batch_answer` makes it."""

    def report(
        self, collection: str, answer: Json, progress: Progress, format: ReportFormat = "html"
    ) -> bytes: ...

    def grids(self, solution: Json, progress: Progress) -> Json: ...


def batch_answer(counts: Json, warnings: list[Json], items: list[Json]) -> Json:
    """Without jobs and times, which differ from run to run."""
    kept = [{name: value for name, value in item.items() if name != "job_id"} for item in items]
    return {"counts": counts, "warnings": warnings, "items": kept}
