"""Name a request's fields by dotted path, and set them."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import Any

from service.http.validation import alternatives, fields_of, shorten, suggest
from solver_core import InputError


def _walk(annotation: Any, prefix: str) -> Iterator[str]:
    for member in alternatives(annotation):
        for name, field in fields_of(member).items():
            yield prefix + name
            yield from _walk(field.annotation, f"{prefix}{name}.")


@cache
def _paths_by_ending(request_type: type) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for path in dict.fromkeys(_walk(request_type, "")):
        steps = path.lower().split(".")
        for start in range(len(steps)):
            found.setdefault(".".join(steps[start:]), []).append(path)
    return found


def matching_paths(request_type: type, name: str) -> list[str]:
    """The fields that a name may mean: its whole path or the end of one, in any letter case."""
    ending = re.sub(r"[\s-]+", "_", name.strip().lower()).replace("/", ".").strip(".")
    paths = _paths_by_ending(request_type).get(ending, [])
    return [ending] if ending in paths else paths


def resolve_paths(request_type: type, names: Iterable[str], pointer: str) -> list[str]:
    resolved: list[str] = []
    for name in names:
        paths, quoted = matching_paths(request_type, name), f'"{shorten(name)}"'
        if not paths:
            remedy = suggest(
                name, _paths_by_ending(request_type), "Give a path, as in model.horizon."
            )
            raise InputError(f"{quoted} is not a field of the request. {remedy}", pointer)
        if len(paths) > 1:
            raise InputError(f"{quoted} may mean {' or '.join(paths)}. Say which.", pointer)
        if paths[0] in resolved:
            raise InputError(f"{paths[0]} is given twice. Remove one.", pointer)
        resolved += paths
    return resolved


def _with(parent: Any, steps: list[str], value: Any) -> dict[str, Any]:
    parent, (name, *rest) = parent if isinstance(parent, dict) else {}, steps
    return {**parent, name: _with(parent.get(name), rest, value) if rest else value}


def _at(request: Any, steps: list[str]) -> Any:
    for name in steps:
        request = request.get(name) if isinstance(request, dict) else None
    return request


def changed(base: dict[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of `base` with the changes made."""
    request = base
    # Another kind of claim, treaty or bond has other fields, so the base's are not kept.
    for path, value in changes.items():
        steps = path.split(".")
        is_new_kind = steps[-1] == "kind" and _at(base, steps) != value
        if is_new_kind or steps[:-1] == ["model", "bond"]:
            request = _with(request, steps[:-1], {})
    for path in sorted(changes, key=len):
        request = _with(request, path.split("."), changes[path])
    return request
