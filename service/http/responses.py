"""Responses that are written by orjson, without a second validation."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import orjson
from fastapi import Response
from pydantic import BaseModel

from service.schemas import Tracked


def _writable(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json")
    if isinstance(value, np.ndarray):
        return value.tolist()
    raise TypeError(f"{type(value).__name__} is not JSON")


def to_json(content: Any) -> bytes:
    """NaN in an array is written as null."""
    return orjson.dumps(content, default=_writable, option=orjson.OPT_SERIALIZE_NUMPY)


def json_response(
    content: Any, status: int = 200, headers: Mapping[str, str] | None = None
) -> Response:
    return Response(to_json(content), status, headers, "application/json")


def accepted(work: Tracked) -> Response:
    return json_response(work, 202, {"Location": work.links["self"], "Retry-After": "1"})


def attachment_header(filename: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{filename}"'}
