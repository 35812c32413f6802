"""Many points at once: their schemas, and the grid formats other than JSON."""

from collections.abc import Iterator, Mapping
from functools import cache
from types import GenericAlias
from typing import Any, Literal, get_args, get_origin

import numpy as np
import orjson
from numpy.typing import NDArray
from pydantic import BaseModel, Field, create_model

from service.batches import flat_csv
from solver_core.fields import alternatives, fields_of
from solver_core.operations import formats
from solver_core.results import Point, SheetPoint
from solver_core.schema import Record

_CSV_ROWS_AT_A_TIME = 2_000
_MAY_LACK = "retention", "retained_share", "scr", "solvency_ratio", "floor", "floor_shadow_price"


def _with_arrays(annotation: Any, suffix: str, dimensions: int, may_lack: bool = False) -> Any:
    """The type with an array in place of each value. `may_lack` lets the whole array be null."""
    inner = alternatives(annotation)[0]
    if fields_of(inner):
        return _arrays_of(inner, suffix, dimensions) | None
    if get_origin(inner) is dict:
        by_name = GenericAlias(dict, (str, _with_arrays(get_args(inner)[1], suffix, dimensions)))
        return by_name if inner == annotation else by_name | None
    if get_origin(inner) is Literal:
        annotation = inner
    for _ in range(dimensions):
        annotation = list[annotation]
    return annotation | None if may_lack else annotation


@cache
def _arrays_of(record: type[BaseModel], suffix: str, dimensions: int) -> Any:
    fields: dict[str, Any] = {}
    for name, field in record.model_fields.items():
        shaped = _with_arrays(field.annotation, suffix, dimensions, name in _MAY_LACK)
        if name in ("t", "r", "x"):
            shaped = float if name == "x" and dimensions > 1 else list[float]
        elif name == "warnings":
            shaped = field.annotation
        fields[name] = shaped, Field(field.default, description=field.description)
    return create_model(record.__name__ + suffix, __base__=Record, **fields)


PointSeries = _arrays_of(Point, "Series", 1)
PointGrids = _arrays_of(Point, "Grids", 2)
AnySeries = PointSeries | _arrays_of(SheetPoint, "Series", 1)
AnyGrids = PointGrids | _arrays_of(SheetPoint, "Grids", 2)


def _columns(fields: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, NDArray[Any]]]:
    for name, value in fields.items():
        if isinstance(value, dict):
            yield from _columns(value, f"{prefix}{name}.")
        elif value is not None and prefix + name != "warnings":
            yield prefix + name, np.asarray(value)


def as_npz(grids: Mapping[str, Any]) -> bytes:
    warnings = [f"{warning['code']}: {warning['message']}" for warning in grids["warnings"]]
    return formats.pack({**dict(_columns(grids)), "warnings": np.array(warnings, dtype=str)})


def as_csv(grids: Mapping[str, Any]) -> Iterator[bytes]:
    """A row for each node. A number that does not exist is an empty cell."""
    columns = dict(_columns(grids))
    columns["t"] = columns["t"][:, np.newaxis]
    flat = [column.ravel() for column in np.broadcast_arrays(*columns.values())]
    yield flat_csv.marked(flat_csv.as_csv([columns]))
    for start in range(0, flat[0].size, _CSV_ROWS_AT_A_TIME):
        block = (column[start : start + _CSV_ROWS_AT_A_TIME].tolist() for column in flat)
        # No cell needs quoting, and orjson writes floats many times faster than csv does.
        rows = orjson.dumps(list(zip(*block, strict=True)))[2:-2]
        yield rows.replace(b"],[", b"\r\n").replace(b"null", b"").replace(b'"', b"") + b"\r\n"
