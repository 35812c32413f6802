"""Lay changes over a request: another request, or values at the paths that `fields` resolves.

Objects merge field by field, and lists of named entries and correlations merge by name. Anything
else replaces what was there, and so does another kind of claim law or treaty.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations, groupby
from typing import Any, NamedTuple

Steps = tuple[str, ...]
"""The way to a field. A step into a list is an entry's name, and two names pick a correlation."""

_RIVALS = {"tenor": "maturity", "risk_premium": "expected_return"}
_RIVALS |= {second: first for first, second in _RIVALS.items()}
"""Two ways to say one thing. Giving either drops the other."""


class _Whole(NamedTuple):
    """Replaces, where the bare value might merge."""

    value: Any


class _Changes(dict[str, Any]):
    """By step, so they reach into a list as into an object."""


def entries_by_name(node: Any) -> dict[str, Any]:
    """Empty unless `node` is a list whose entries each have a name of their own."""
    if not isinstance(node, list) or not all(isinstance(entry, dict) for entry in node):
        return {}
    named = {entry["name"]: entry for entry in node if isinstance(entry.get("name"), str)}
    return named if len(named) == len(node) else {}


def _correlations(node: Any) -> dict[tuple[str, str], Any]:
    """By pair of names. Empty for a malformed matrix, which is left for validation to explain."""
    match node:
        case {"names": list(names), "matrix": list(rows), **others} if not others:
            size = len({name for name in names if isinstance(name, str)})
            if all(isinstance(each, list) and len(each) == size for each in (names, rows, *rows)):
                return {
                    (a, b): rows[i][j] for i, a in enumerate(names) for j, b in enumerate(names)
                }
    return {}


def merged(below: Any, above: Any) -> Any:
    """`above` laid over `below`. Neither is changed."""
    if isinstance(above, _Whole):
        return above.value
    changes = above if isinstance(above, _Changes) else entries_by_name(above)
    if changes and (entries := entries_by_name(below)):
        entries |= {name: merged(entries.get(name), each) for name, each in changes.items()}
        return [
            {"name": name, **entry} if isinstance(entry, dict) else entry
            for name, entry in entries.items()
            if entry is not None
        ]
    if (pairs := _correlations(below)) and (new_pairs := _correlations(above)):
        pairs, names = pairs | new_pairs, list(dict.fromkeys(below["names"] + above["names"]))
        return {"names": names, "matrix": [[pairs.get((a, b), 0) for b in names] for a in names]}
    if not isinstance(above, dict) or not (isinstance(below, dict) or isinstance(above, _Changes)):
        return above
    below = below if isinstance(below, dict) else {}
    fields = {name: merged(below.get(name), value) for name, value in above.items()}
    if isinstance(kind := fields.get("kind"), str) and kind != below.get("kind"):
        return fields
    dropped = {_RIVALS.get(name) for name, value in fields.items() if value is not None}
    return {name: value for name, value in below.items() if name not in dropped} | fields


def is_correlation(steps: Steps) -> bool:
    return len(steps) == 4 and steps[:2] == ("model", "correlations")


def changed(request: dict[str, Any], values: Mapping[Steps, Any]) -> dict[str, Any]:
    """A copy of `request` with the values set. A whole object is set before any field in it."""
    for _, level in groupby(sorted(values, key=len), key=len):
        changes = _Changes()
        for steps in level:
            value = values[steps]
            if is_correlation(steps):
                pair = {"names": list(steps[2:]), "matrix": [[1, value], [value, 1]]}
                request = merged(request, {"model": {"correlations": pair}})
                continue
            holder = changes
            for step in steps[:-1]:
                holder = holder.setdefault(step, _Changes())
            holder[steps[-1]] = _Whole(value)
        request = merged(request, changes)
    return request


def numeric_parameters(node: Any, prefix: str = "") -> Iterator[tuple[str, float]]:
    """The dotted path and the value of every single number that a dumped model uses."""
    if isinstance(node, float):
        yield prefix[:-1], node
    elif pairs := _correlations(node):
        for first, second in combinations(node["names"], 2):
            yield f"{prefix}{first}.{second}", pairs[first, second]
            yield f"{prefix}{second}.{first}", pairs[first, second]
    else:
        parts = node if isinstance(node, dict) else entries_by_name(node)
        for name, part in parts.items():
            if name != "risk_premium" or "expected_return" not in parts:
                yield from numeric_parameters(part, f"{prefix}{name}.")
