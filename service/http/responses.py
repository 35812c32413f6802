"""Responses that are written by orjson, without a second validation."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import orjson
from fastapi import Response
from fastapi.responses import StreamingResponse
from pydantic import BaseModel

from service.schemas import Tracked

_LARGE_PIECE_BYTES = 100_000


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


def _pieces(value: Any) -> Iterator[bytes]:
    if not (isinstance(value, dict) and value):
        yield to_json(value)
        return
    for place, (name, member) in enumerate(value.items()):
        yield (b"," if place else b"{") + to_json(name) + b":"
        yield from _pieces(member)
    yield b"}"


def _in_blocks(pieces: Iterator[bytes]) -> Iterator[bytes]:
    block: list[bytes] = []
    for piece in pieces:
        block.append(piece)
        if len(piece) > _LARGE_PIECE_BYTES:
            yield b"".join(block)
            block.clear()
    yield b"".join(block)


def streamed_json(arrays: dict[str, Any]) -> Response:
    """Each large array is sent while the next is written, and the whole is never in memory."""
    return StreamingResponse(_in_blocks(_pieces(arrays)), media_type="application/json")


def accepted(work: Tracked) -> Response:
    return json_response(work, 202, {"Location": work.links["self"], "Retry-After": "1"})


def attachment_header(filename: str) -> dict[str, str]:
    return {"Content-Disposition": f'attachment; filename="{filename}"'}
