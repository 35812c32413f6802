"""How requests are named and how results are written for storage. Nothing is pickled."""

import hashlib
import io
from collections.abc import Mapping
from typing import Any

import numpy as np
import orjson
from numpy.typing import NDArray
from pydantic import BaseModel

from solver_core import ENGINE_VERSION

Arrays = Mapping[str, NDArray[Any]]

ID_LENGTH = 32


def canonical(request: BaseModel) -> bytes:
    """The one way to write a validated request, however it was spelled."""
    return orjson.dumps(request.model_dump(mode="json"), option=orjson.OPT_SORT_KEYS)


def digest(kind: str, request: bytes, version: str = ENGINE_VERSION) -> str:
    """Names a computation. The digest of a resolved request is its result's id."""
    named = hashlib.sha256(f"{kind}\n{version}\n".encode())
    named.update(request)
    return named.hexdigest()[:ID_LENGTH]


def write_result(result_id: str, result: BaseModel, version: str = ENGINE_VERSION) -> str:
    fields = {"id": result_id, "engine_version": version, **result.model_dump(mode="json")}
    return orjson.dumps(fields).decode()


def pack(arrays: Arrays) -> bytes:
    """NumPy's own npz format."""
    buffer = io.BytesIO()
    np.savez(buffer, allow_pickle=False, **arrays)
    return buffer.getvalue()


def unpack(packed: bytes) -> dict[str, NDArray[Any]]:
    with np.load(io.BytesIO(packed), allow_pickle=False) as arrays:
        return dict(arrays)
