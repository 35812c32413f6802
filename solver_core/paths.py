"""Dotted paths into a dumped request.

A step into a list is an entry's name, as in `assets.equity.volatility`, and two names pick a
correlation, as in `correlations.equity.rate`. A name may itself hold dots.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations
from typing import Any


def _named_entries(node: Any) -> dict[str, int]:
    entries = enumerate(node) if isinstance(node, list) else ()
    return {entry["name"]: i for i, entry in entries if isinstance(entry, dict) and "name" in entry}


def _is_matrix(node: Any) -> bool:
    return isinstance(node, dict) and node.keys() == {"names", "matrix"}


def _first_step(path: str, names: Iterable[str]) -> tuple[str, str]:
    """The longest of `names` that the path starts with, or else its first word; and the rest."""
    starts = (name for name in names if f"{path}.".startswith(f"{name}."))
    step = max(starts, key=len, default=path.partition(".")[0])
    return step, path[len(step) + 1 :]


def numeric_parameters(node: Any, prefix: str = "") -> Iterator[tuple[str, float]]:
    """The path and value of every single number."""
    if isinstance(node, float):
        yield prefix[:-1], node
    elif _is_matrix(node):
        for (i, first), (j, second) in combinations(enumerate(node["names"]), 2):
            yield f"{prefix}{first}.{second}", node["matrix"][i][j]
            yield f"{prefix}{second}.{first}", node["matrix"][i][j]
    else:
        steps = node if isinstance(node, Mapping) else _named_entries(node)
        for name, place in steps.items():
            yield from numeric_parameters(
                place if steps is node else node[place], f"{prefix}{name}."
            )


def with_value(node: Any, path: str, value: Any) -> Any:
    """A copy of `node` with the value at `path`, whose names must exist."""
    if not path:
        return value
    if _is_matrix(node):
        first, second = _first_step(path, node["names"])
        i, j = node["names"].index(first), node["names"].index(second)
        matrix = [list(row) for row in node["matrix"]]
        matrix[i][j] = matrix[j][i] = value
        return {**node, "matrix": matrix}
    if isinstance(node, list):
        name, rest = _first_step(path, places := _named_entries(node))
        return [with_value(e, rest, value) if i == places[name] else e for i, e in enumerate(node)]
    name, rest = _first_step(path, node)
    return {**node, name: with_value(node.get(name), rest, value)}
