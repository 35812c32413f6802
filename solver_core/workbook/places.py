"""Which cell each field of a request came from."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

from solver_core.errors import InputError
from solver_core.schema import Location, Notice

Json = dict[str, Any]


class Place(NamedTuple):
    """Shown as Assets!C5 (equity, Volatility)."""

    sheet: str
    cells: str
    about: str = ""

    @property
    def address(self) -> str:
        return f"{self.sheet}!{self.cells}"

    def __str__(self) -> str:
        return f"{self.address} ({self.about})" if self.about else self.address


class WorkbookError(InputError):
    """Cells that cannot be read, one a line."""

    def __init__(self, faults: list[str]) -> None:
        super().__init__("\n".join(faults), "/file")
        self.faults = faults


def at(node: Any, path: Iterable[str | int]) -> Any:
    """None where there is no such field."""
    for step in path:
        try:
            node = node[step]
        except (LookupError, TypeError):
            return None
    return node


def _names(request: Json, path: Location) -> list[Any]:
    """What tells the entries of the list at `path` apart. Merging may have moved them."""
    if path[:2] == ("model", "correlations"):
        names = at(request, (*path[:2], "names"))
        return names if isinstance(names, list) else []
    return [at(entry, ["name"]) for entry in at(request, path) or []]


def _outline(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _outline(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_outline(entry) for entry in node if not isinstance(entry, int | float)]
    return node


@dataclass
class Reading:
    """A workbook's request, not yet validated, with the place of each field."""

    request: Json = field(default_factory=dict)
    places: dict[Location, Place] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)

    def packed(self) -> str:
        """What locates the errors of a valid request.

        Only validation blames one number of a list, and a list of claims may be very long.
        """
        places = [
            pair
            for pair in self.places.items()
            if isinstance(pair[0][-1], str) or isinstance(at(self.request, pair[0]), dict)
        ]
        return json.dumps([_outline(self.request), places], separators=(",", ":"))

    @classmethod
    def unpacked(cls, text: str) -> Self:
        request, places = json.loads(text)
        return cls(request, {tuple(path): Place(*place) for path, place in places})

    def located(self, pointer: str, message: str, final: Json | None = None) -> str | None:
        """The message with its cell. `final` is the request once other layers were merged in.

        None if the field's value is not the workbook's.
        """
        final = self.request if final is None else final
        path: Location = ()
        for step in pointer.split("/")[1:]:
            is_index = step.isdecimal() and isinstance(at(final, path), list)
            path = (*path, int(step) if is_index else step.replace("~1", "/").replace("~0", "~"))
        cited = self._with_limits_cited(message, final) if path == ("model", "limits") else message
        if place := self._place(path, final):
            return f"{place}: {cited}"
        return cited if cited != message else None

    def _place(self, path: Location, final: Json) -> Place | None:
        own: Location = ()
        for depth, step in enumerate(path):
            if isinstance(step, int):
                name, names = at(_names(final, path[:depth]), [step]), _names(self.request, own)
                if at(names, [step]) != name:
                    if name not in names:
                        return None
                    step = names.index(name)
            own = (*own, step)
        if at(self.request, own) != at(final, path):
            return None
        for depth in range(len(own), 0, -1):
            if place := self.places.get(own[:depth]):
                # The rest of the path has no cell: its column or row was deleted.
                about = filter(None, (place.about, ".".join(map(str, own[depth:]))))
                return place._replace(about=", ".join(about))
        return None

    def _with_limits_cited(self, message: str, final: Json) -> str:
        """A conflict lists its limits as (limits.groups.growth.max_share)."""
        for path, place in self.places.items():
            if path[:2] == ("model", "limits") and len(path) > 3:
                steps, theirs = list(path[1:]), path
                if isinstance(path[3], int):
                    steps[2] = name = at(self.request, (*path[:4], "name"))
                    names = _names(final, path[:3])
                    theirs = (*path[:3], names.index(name) if name in names else "", *path[4:])
                if at(self.request, path) == at(final, theirs):
                    dotted = ".".join(map(str, steps))
                    message = message.replace(f"({dotted})", f"({place.address})")
        return message
