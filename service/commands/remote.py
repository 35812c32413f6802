"""The engine of `--url`."""

from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager

from surplus_client import ClientError, ServiceError
from surplus_client._bodies import form_body, json_body
from surplus_client._connection import Connection

from service.commands.batch_view import batch_answer
from service.commands.errors import CommandError
from service.commands.request_files import Json
from solver_core.operations.operation import Operation
from solver_core.operations.reporting import ReportFormat
from solver_core.schema import Progress
from worker.failures import Refusal


class Remote:
    """Uses the client's plain JSON layer, so that a newer service's fields are kept."""

    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def compute(self, operation: Operation, request: Json, progress: Progress) -> Json:
        path = f"/v1/{operation.collection}"
        return self._connection.fetch_json("POST", path, progress, **json_body(request))

    def calibrate(
        self, name: str, files: Mapping[str, bytes], fields: Json, progress: Progress
    ) -> Json:
        path = f"/v1/calibrations/{name}"
        return self._connection.fetch_json("POST", path, progress, **form_body(files, fields))

    def backtest(self, request: Json, file: bytes, progress: Progress) -> Json:
        body = form_body({"file": file}, {"request": request})
        return self._connection.fetch_json("POST", "/v1/backtests", progress, **body)

    def run_batch(self, request: Json, progress: Progress) -> Json:
        return self._batch("/v1/batches", json_body(request), progress)

    def run_table(self, table: bytes, fields: Json, progress: Progress) -> Json:
        return self._batch("/v1/batches/table", form_body({"file": table}, fields), progress)

    def report(
        self, collection: str, answer: Json, progress: Progress, format: ReportFormat = "html"
    ) -> bytes:
        path = answer["links"]["tables" if format == "xlsx" else "report"]
        return self._connection.fetch("GET", path, progress).content

    def grids(self, solution: Json, progress: Progress) -> Json:
        return self._connection.fetch_json("GET", solution["links"]["grids"], progress)

    def _batch(self, path: str, body: Json, progress: Progress) -> Json:
        batch, items = self._connection.run_batch(path, body, progress)
        return batch_answer(batch["counts"], batch["warnings"], items)


@contextmanager
def connected(url: str, key: str | None) -> Iterator[Remote]:
    try:
        with closing(Connection(url, key)) as connection:
            yield Remote(connection)
    except ClientError as error:
        message = str(error)
        if isinstance(error, ServiceError) and error.problem.status == 401:
            message = "The service needs one of its API keys. Give it in SURPLUS_API_KEY or --key."
        elif isinstance(error, ServiceError) and error.problem.errors:
            # With its pointers, by which a workbook's cells are named.
            raise Refusal(error.problem.to_dict()) from None
        raise CommandError(message) from None
