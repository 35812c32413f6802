"""Parse JSON after bounding its shape, so that a small body cannot become a huge value."""

import re
from itertools import accumulate
from typing import Any

import pydantic_core

from worker.failures import Refusal, failure

MAX_DEPTH = 32
MAX_CONTAINERS = 500_000
MAX_MEMBERS = 2_000_000
MAX_VALUES = 8_000_000

_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_ALL_BUT_STRUCTURE = bytes(set(range(256)) - set(b"[]{}:,"))


def _check_shape(body: bytes) -> None:
    counted = body.translate(None, _ALL_BUT_STRUCTURE)
    containers = counted.count(b"[") + counted.count(b"{")
    if (
        containers > MAX_CONTAINERS
        or counted.count(b":") > MAX_MEMBERS
        or len(counted) > MAX_VALUES
    ):
        detail = (
            f"The JSON has more than {MAX_CONTAINERS:,} objects and lists, {MAX_MEMBERS:,} "
            f"members or {MAX_VALUES:,} values. Split it into several requests."
        )
        raise Refusal(failure("too-large", detail))
    if containers > MAX_DEPTH:
        brackets = _STRING.sub(b"", body).translate(None, _ALL_BUT_STRUCTURE + b":,")
        depths = accumulate(1 if bracket in b"[{" else -1 for bracket in brackets)
        if max(depths, default=0) > MAX_DEPTH:
            detail = f"The JSON is nested more than {MAX_DEPTH} deep. No request needs that."
            raise Refusal(failure("invalid-request", detail))


def parse_json(body: bytes) -> Any:
    """NaN and Infinity are let through, so that validation can name the field they are in."""
    if body.startswith((b"\xff\xfe", b"\xfe\xff")):
        body = body.decode("utf-16", "replace").encode()
    _check_shape(body)
    try:
        return pydantic_core.from_json(body.removeprefix(b"\xef\xbb\xbf"))
    except ValueError as error:
        detail = f"This is not valid JSON: {error}. Correct it there, and send it as UTF-8."
        raise Refusal(failure("malformed-request", detail)) from None
