"""Turn pydantic's errors into messages that name the field and the remedy."""

import json
import math
import re
from collections.abc import Iterable, Mapping, Sequence
from types import NoneType
from typing import Any, NamedTuple, TypeVar, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from solver_core.fields import alternatives, fields_of, shorten, suggest
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.correlation import CorrelationMatrix
from solver_core.model.mandate import Mandate
from solver_core.model.parameters import Correlations, Limits, Model
from solver_core.paths import entries_by_name
from solver_core.schema import PERCENTAGE
from worker.failures import Failure, Refusal, failure, field_error

Valid = TypeVar("Valid", bound=BaseModel)

MAX_ERRORS_SHOWN = 200
# The two forms of a model are told apart by their fields, and add no tag to an error's path.
_UNTAGGED = Model, BalanceSheet, Correlations, CorrelationMatrix, Limits, Mandate
_QUOTED_NUMBER = re.compile(r'"-?\d+(\.\d+)?([eE][-+]?\d+)?"')

# Filled in from the error's context; {input} is the value that was sent.
_MESSAGES = {
    "greater_than": "{input} is too small. Give a number above {gt}.",
    "greater_than_equal": "{input} is too small. Give a number of at least {ge}.",
    "less_than": "{input} is too large. Give a number below {lt}.",
    "less_than_equal": "{input} is past the limit. Give a number of at most {le}.",
    "finite_number": "This is not a finite number. Give one.",
    "too_short": "The list is too short. Give at least {min_length}.",
    "too_long": "The list is past the limit. Give at most {max_length}.",
    "string_too_long": "The text is past the limit. Give at most {max_length} characters.",
    "literal_error": "{input} is not a choice here. Give {expected}.",
    "union_tag_invalid": "The kind is not known. Set {discriminator} to one of {expected_tags}.",
    "union_tag_not_found": "Add {discriminator}, to say which form this is.",
    "value_error": "{error}",
    "invalid_value": "{message}",
}
_EXPECTED = {
    "float": "a number",
    "int": "a whole number",
    "bool": "true or false",
    "string": "text",
    "list": "a list",
    "dict": "an object",
    "model": "an object",
}


class _Place(NamedTuple):
    path: list[str | int]
    """Without the tags that pydantic adds for the members of a union."""
    siblings: Mapping[str, FieldInfo]
    """The fields of the object that the path's last name is in."""


def _has_tag(member: Any, tag: str | int) -> bool:
    kind = fields_of(member).get("kind")
    name = getattr(get_origin(member) or member, "__name__", "")
    return bool(kind and tag in get_args(kind.annotation)) or tag == name


def _follow(root: Any, location: Iterable[str | int]) -> _Place:
    path: list[str | int] = []
    types, siblings = alternatives(root), {}
    for step in location:
        if len(types) > 1 and not all(fields_of(m) and issubclass(m, _UNTAGGED) for m in types):
            types = [member for member in types if _has_tag(member, step)][:1]
            continue
        path.append(step)
        members = [fields_of(member) for member in types]
        holders = [fields for fields in members if step in fields]
        siblings = {name: field for fields in holders or members for name, field in fields.items()}
        if holders:
            inner = (alternatives(fields[str(step)].annotation) for fields in holders)
            types = list(dict.fromkeys(member for found in inner for member in found))
        else:
            types = alternatives(get_args(types[0])[-1]) if types and get_args(types[0]) else []
    return _Place(path, siblings)


def _echo(value: Any) -> str:
    if isinstance(value, float) and not math.isfinite(value):
        return "This"
    if isinstance(value, str | int | float | NoneType):
        return shorten(json.dumps(value, ensure_ascii=False))
    return "This"


def _message(error: Mapping[str, Any], place: _Place) -> str:
    kind, name = error["type"], str(place.path[-1]) if place.path else ""
    if kind == "extra_forbidden":
        listing = f"Remove it; the fields here are {', '.join(place.siblings)}."
        return f"There is no such field. {suggest(name, place.siblings, listing)}"
    is_absent = kind == "missing" or (kind == "float_type" and error.get("input") is None)
    if is_absent and list(place.path[-2:]) == ["model", "risk_aversion"]:
        return (
            "This is missing. Give one, per unit of money, or use `surplus allocate` "
            "(POST /v1/allocations), which finds it from the board's appetite for risk."
        )
    if kind == "missing":
        field = place.siblings.get(name)
        if not place.path:
            return "The request has no body. Send a JSON object; /v1/presets has examples."
        return f"This is missing. Add it. {field.description or '' if field else ''}".strip()
    if "Expected UploadFile" in error["msg"]:
        return f"This is text. Send the file itself, as in curl -F {name}=@data.csv."
    echo = _echo(error.get("input"))
    if kind in _MESSAGES:
        context = {
            key: f"{value:g}" if isinstance(value, float) else value
            for key, value in error.get("ctx", {}).items()
        }
        return _MESSAGES[kind].format(**{**context, "input": echo})
    if kind in ("float_type", "int_type") and echo.endswith('%"'):
        if not PERCENTAGE.fullmatch(error["input"]):
            return f"{echo} is not a number. Use a point for decimals, as in 2.5%."
        return (
            f"{echo} is a percentage, and only a rate or a share can be one. Give the number "
            "itself: for money, the amount."
        )
    if expected := _EXPECTED.get(kind.partition("_")[0]):
        is_quoted = kind in ("float_type", "int_type") and _QUOTED_NUMBER.fullmatch(echo)
        quotes = " Leave out the quotes." if is_quoted else ""
        quotes += " Put it in quotes." * (kind == "string_type" and echo != "This")
        return f"{echo} is the wrong kind of value. Give {expected}.{quotes}"
    return f"{error['msg'].rstrip('.')}."


def pointer(path: Iterable[str | int]) -> str:
    return "".join("/" + shorten(str(step)).replace("~", "~0").replace("/", "~1") for step in path)


def _named(path: Iterable[str | int], node: Any) -> str:
    """The dotted path, with an entry's name in place of its position in a list."""
    steps = []
    for step in path:
        names = list(entries_by_name(node))
        steps.append(names[step] if isinstance(step, int) and step < len(names) else str(step))
        try:
            node = node[step]
        except (LookupError, TypeError):
            node = None
    return ".".join(map(shorten, steps))


def invalid(
    errors: Sequence[tuple[Any, Mapping[str, Any]]], request: Any, most: int = MAX_ERRORS_SHOWN
) -> Failure:
    """The problem for pydantic errors, each with the type that its `loc` starts from."""
    listed, lines = [], []
    for root, error in errors[:most]:
        place = _follow(root, error["loc"])
        message, name = _message(error, place), _named(place.path, request)
        listed.append(field_error(pointer(place.path), message))
        lines.append((f"{name}: {message}" if name else message).replace("\n", "\\n"))
    if len(errors) > most:
        lines.append(f"(And {len(errors) - most:,} more.)")
    return failure("invalid-request", "\n".join(lines), errors=listed)


def validated(request_type: type[Valid], given: Any, most: int = MAX_ERRORS_SHOWN) -> Valid:
    """For a request that FastAPI does not read. A `Refusal` lists its errors as a route would."""
    try:
        return request_type.model_validate(given)
    except ValidationError as error:
        raise Refusal(invalid([(request_type, e) for e in error.errors()], given, most)) from None
