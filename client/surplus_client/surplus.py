"""The service as one call for each thing that it does."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import IO, Any, Literal, NamedTuple, Protocol, Self, overload
from urllib.parse import quote

from surplus_client._bodies import form_body, json_body
from surplus_client._connection import RETRY_SECONDS, Connection, Json, Progress
from surplus_client.generated import models

File = str | PathLike[str] | bytes | IO[bytes]
"""A path, a file's content, or a file opened for reading bytes."""

_CALIBRATIONS: dict[str, Any] = {
    "short-rate": models.ShortRateCalibration,
    "stock": models.StockCalibration,
    "curve": models.CurveCalibration,
    "claims": models.ClaimsCalibration,
    "triangle": models.TriangleCalibration,
    "assets": models.AssetsCalibration,
}


class Result(Protocol):
    """Any result that the service has stored, such as a batch item's."""

    @property
    def id(self) -> str: ...
    @property
    def links(self) -> Any: ...


class BatchOutcome(NamedTuple):
    """A batch that has ended, with all of its items in the order given."""

    batch: models.Batch
    items: list[models.ItemResult]


class Surplus:
    """A service at `url`. Threads may share one.

    Every call waits for its work, for at most `timeout` seconds if that is given, and tells
    `progress` the share done. A service that is busy or restarting is tried again for up to
    `retry_seconds`. Other keywords, such as `verify` or `proxy`, go to `httpx.Client`.
    """

    def __init__(
        self,
        url: str,
        key: str | None = None,
        *,
        timeout: float | None = None,
        retry_seconds: float = RETRY_SECONDS,
        **httpx_options: Any,
    ) -> None:
        self._connection = Connection(url, key, timeout, retry_seconds, **httpx_options)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the connections that are kept open between calls."""
        self._connection.close()

    def preset(self, name: str) -> models.SolveRequest:
        """A request that is ready to solve."""
        found = self._connection.fetch_json("GET", f"/v1/presets/{quote(name, safe='')}")
        return models.SolveRequest.from_dict(found)

    def solve(
        self, request: models.SolveRequest | Mapping[str, Any], *, progress: Progress | None = None
    ) -> models.SolutionSummary:
        """Today's optimal allocation, with its error estimate and warnings."""
        found = self.compute("/v1/solutions", request, progress=progress)
        return models.SolutionSummary.from_dict(found)

    def allocate(
        self,
        request: models.AllocationRequest | models.SolveRequest | Mapping[str, Any],
        *,
        progress: Progress | None = None,
    ) -> models.AllocationResult:
        """How to change today's allocation within the board's appetite, and what that gains."""
        found = self.compute("/v1/allocations", request, progress=progress)
        return models.AllocationResult.from_dict(found)

    def starter_workbook(self) -> bytes:
        """A filled-in xlsx workbook, to replace with your own figures."""
        return self._connection.fetch("GET", "/v1/workbooks/starter").content

    def read_workbook(self, file: File) -> models.WorkbookRequest:
        """The `request` that a workbook holds, and `warnings` of what was not read."""
        body = form_body({"file": _read(file)}, {})
        found = self._connection.fetch_json("POST", "/v1/workbooks", **body)
        return models.WorkbookRequest.from_dict(found)

    def allocate_workbook(
        self, file: File, *, progress: Progress | None = None
    ) -> models.AllocationResult:
        """`allocate` for a workbook, whose warnings join the result's."""
        body = form_body({"file": _read(file)}, {})
        found = self._connection.fetch_json("POST", "/v1/allocations/workbook", progress, **body)
        return models.AllocationResult.from_dict(found)

    def simulate(
        self,
        request: models.SimulationRequest | models.SolveRequest | Mapping[str, Any],
        *,
        progress: Progress | None = None,
    ) -> models.SimulationResult:
        """How each strategy fares on the same simulated paths."""
        found = self.compute("/v1/simulations", request, progress=progress)
        return models.SimulationResult.from_dict(found)

    def scenarios(self, simulation: Result | str, **options: int | str) -> bytes:
        """A simulation's market paths as CSV. Options are `count` and `frequency`."""
        path = _path(simulation, "scenarios", "simulations")
        return self._connection.fetch("GET", path, params=options).content

    def backtest(
        self,
        request: models.SimulationRequest | models.SolveRequest | Mapping[str, Any],
        file: File,
        *,
        progress: Progress | None = None,
    ) -> models.BacktestResult:
        """How each strategy fares on a file of economic scenarios."""
        body = form_body({"file": _read(file)}, {"request": request})
        found = self._connection.fetch_json("POST", "/v1/backtests", progress, **body)
        return models.BacktestResult.from_dict(found)

    def capital(
        self, request: models.CapitalRequest | models.SolveRequest | Mapping[str, Any]
    ) -> models.CapitalResult:
        """The solvency capital requirement and the solvency ratio of today's holdings."""
        return models.CapitalResult.from_dict(self.compute("/v1/capital", request))

    def compute(self, path: str, request: Any, *, progress: Progress | None = None) -> Json:
        """The result, as a dict, of any route that computes from JSON, as /v1/sensitivities."""
        return self._connection.fetch_json("POST", path, progress, **json_body(request))

    @overload
    def calibrate(
        self, kind: Literal["short-rate"], file: File, **options: Any
    ) -> models.ShortRateCalibration: ...
    @overload
    def calibrate(
        self, kind: Literal["stock"], file: File, **options: Any
    ) -> models.StockCalibration: ...
    @overload
    def calibrate(
        self, kind: Literal["curve"], file: File, **options: Any
    ) -> models.CurveCalibration: ...
    @overload
    def calibrate(
        self, kind: Literal["claims"], file: File, **options: Any
    ) -> models.ClaimsCalibration: ...
    @overload
    def calibrate(
        self, kind: Literal["triangle"], file: File, **options: Any
    ) -> models.TriangleCalibration: ...
    @overload
    def calibrate(
        self, kind: Literal["assets"], file: File, **options: Any
    ) -> models.AssetsCalibration: ...
    def calibrate(
        self,
        kind: str,
        file: File,
        rate_file: File | None = None,
        progress: Progress | None = None,
        **options: Any,
    ) -> Any:
        """Fit part of the model to a file. Options are the route's, with `from_` for `from`."""
        if kind not in _CALIBRATIONS:
            raise ValueError(f"{kind!r} is not a calibration. Give {', '.join(_CALIBRATIONS)}.")
        given = {"file": file, "rate_file": rate_file}
        files = {name: _read(source) for name, source in given.items() if source is not None}
        body = form_body(files, {name.removesuffix("_"): value for name, value in options.items()})
        found = self._connection.fetch_json("POST", f"/v1/calibrations/{kind}", progress, **body)
        return _CALIBRATIONS[kind].from_dict(found)

    def run_batch(
        self,
        batch: models.BatchRequest | Mapping[str, Any] | list[Any] | File,
        *,
        progress: Progress | None = None,
        idempotency_key: str | None = None,
        **table_options: Any,
    ) -> BatchOutcome:
        """Run a batch request, a list of its items, or a table with options such as `base`.

        An item that fails has its `error`, and raises nothing. With an `idempotency_key` of your
        own, a program that is started again joins the batch that it had submitted.
        """
        if isinstance(batch, models.BatchRequest | Mapping | list):
            if table_options:
                raise TypeError(f"Only a table takes {', '.join(table_options)} as an argument.")
            request = {"items": batch} if isinstance(batch, list) else batch
            path, body = "/v1/batches", json_body(request)
        else:
            path, body = "/v1/batches/table", form_body({"file": _read(batch)}, table_options)
        ended, items = self._connection.run_batch(path, body, progress, idempotency_key)
        return BatchOutcome(
            models.Batch.from_dict(ended), [models.ItemResult.from_dict(item) for item in items]
        )

    def strategy(
        self, solution: Result | str, t: float, r: float, x: float = 0.0
    ) -> models.Point | models.SheetPoint:
        """The value and the amounts at time t, observed rate r and surplus x."""
        state = {"t": t, "r": r, "x": x}
        found = self._connection.fetch_json("GET", _path(solution, "strategy"), params=state)
        return (models.SheetPoint if _is_sheet(found) else models.Point).from_dict(found)

    def strategies(
        self, solution: Result | str, t: Any, r: Any, x: Any = 0
    ) -> models.PointSeries | models.SheetPointSeries:
        """`strategy` at many states. Give lists or arrays of one length, or single numbers."""
        found = self.compute(_path(solution, "strategy"), {"t": t, "r": r, "x": x})
        return (models.SheetPointSeries if _is_sheet(found) else models.PointSeries).from_dict(
            found
        )

    def grids(
        self, solution: Result | str, **options: float
    ) -> models.PointGrids | models.SheetPointGrids:
        """`strategy` over time and rate. Options are `x`, `time_steps` and `rate_steps`."""
        found = self._connection.fetch_json("GET", _path(solution, "grids"), params=options)
        return (models.SheetPointGrids if _is_sheet(found) else models.PointGrids).from_dict(found)

    def report(self, result: Result) -> str:
        """The self-contained HTML page about a result. A decision's is the board paper."""
        if "report" not in result.links:
            raise ValueError("Only a decision, solution, simulation or calibration has a report.")
        return self._connection.fetch("GET", result.links["report"]).text

    def tables(self, decision: models.AllocationResult) -> bytes:
        """The board paper's tables, as an xlsx workbook."""
        return self._connection.fetch("GET", decision.links["tables"]).content


def _is_sheet(point: Json) -> bool:
    return "total_assets" in point


def _path(result: Result | str, part: str, collection: str = "solutions") -> str:
    result_id = result if isinstance(result, str) else result.id
    return f"/v1/{collection}/{quote(result_id, safe='')}/{part}"


def _read(file: File) -> bytes:
    """Held whole, so that a retry can send it again."""
    if isinstance(file, str | PathLike):
        return Path(file).read_bytes()
    return file if isinstance(file, bytes) else file.read()
