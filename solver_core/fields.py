"""Find the field of a request that a person means by a dotted path, or by the end of one."""

import difflib
import re
from collections.abc import Iterable, Iterator
from itertools import permutations
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from solver_core.errors import InputError
from solver_core.model.balance_sheet import MAX_ASSETS, BalanceSheet
from solver_core.model.correlation import CorrelationMatrix
from solver_core.model.names import CASH, RATE, Name
from solver_core.model.parameters import Model
from solver_core.paths import Steps, entries_by_name, is_correlation

_MAX_ECHO = 60
_CHOICES_SHOWN = 6


def alternatives(annotation: Any) -> list[Any]:
    """The types that an annotation allows, other than None."""
    if get_origin(annotation) is Annotated:
        return alternatives(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [found for member in get_args(annotation) for found in alternatives(member)]
    return [] if annotation is NoneType else [annotation]


def fields_of(annotation: Any) -> dict[str, FieldInfo]:
    """A model's fields by their names in JSON; none for any other type."""
    if get_origin(annotation) or not (
        isinstance(annotation, type) and issubclass(annotation, BaseModel)
    ):
        return {}
    return {field.alias or name: field for name, field in annotation.model_fields.items()}


def shorten(text: str) -> str:
    return text if len(text) <= _MAX_ECHO else text[:_MAX_ECHO] + "…"


def suggest(name: str, known: Iterable[str], otherwise: str) -> str:
    nearest = difflib.get_close_matches(shorten(name).lower(), known, n=1)
    return f"Did you mean {nearest[0]}?" if nearest else otherwise


def _spelling(path: str) -> str:
    return re.sub(r"[\s-]+", "_", path.strip().lower()).replace("/", ".").strip(".")


def _listed(holder: Any, field: str) -> list[str]:
    """The names in a list, as far as a valid request could hold them."""
    entries = holder.get(field) if isinstance(holder, dict) else None
    return [name[:200] for name in entries_by_name(entries)][:MAX_ASSETS]


class Fields:
    """The fields of `request_type`, with the assets, lines and groups that `request` names."""

    def __init__(self, request_type: type, request: dict[str, Any]) -> None:
        model = request.get("model")
        self._assets, self._lines = _listed(model, "assets"), _listed(model, "lines")
        self._other_form = Model if self._assets else BalanceSheet
        self._by_ending: dict[str, list[Steps]] = {}
        self._with_any_key: set[Steps] = set()
        for steps in dict.fromkeys(self._walk(request_type, request, ())):
            for start in range(len(steps)):
                self._by_ending.setdefault(_spelling(".".join(steps[start:])), []).append(steps)

    def _walk(self, annotation: Any, node: Any, steps: Steps) -> Iterator[Steps]:
        for member in alternatives(annotation):
            if member is CorrelationMatrix:
                noises = dict.fromkeys([*self._assets, *self._lines, RATE])
                yield from ((*steps, *pair) for pair in permutations(noises, 2))
            elif get_origin(member) is dict and get_args(member)[0] != Name:
                self._with_any_key.add(steps)
            given = node if isinstance(node, dict) else entries_by_name(node)
            for name, inner in self._members(member, list(given)[: 2 * MAX_ASSETS]).items():
                yield *steps, name
                yield from self._walk(inner, given.get(name), (*steps, name))

    def _members(self, holder: Any, given: list[str]) -> dict[str, Any]:
        """What can stand one step inside that type, with the type of each."""
        origin, arguments = get_origin(holder), get_args(holder)
        if origin is dict and arguments[0] == Name:
            given = [*given, *self._assets, CASH]
        if origin in (dict, list):
            return dict.fromkeys(given, arguments[-1])
        fields = {} if holder is self._other_form else fields_of(holder)
        is_by_asset = fields and holder.model_config.get("extra") == "allow"
        by_asset = dict.fromkeys(self._assets if is_by_asset else (), float)
        return by_asset | {name: field.annotation for name, field in fields.items()}

    def matching(self, path: str) -> list[Steps]:
        """The fields that it may mean, in any letter case. A whole path beats the end of one."""
        found = self._by_ending.get(_spelling(path), [])
        for steps in () if found else self._with_any_key:
            start, reached, key = path.partition(f"{steps[-1]}.")
            if reached and steps in self._by_ending.get(_spelling(start + reached), ()):
                return [(*steps, key)]
        exact = [steps for steps in found if ".".join(steps) == path]
        return exact or [s for s in found if _spelling(".".join(s)) == _spelling(path)] or found

    def resolve(self, paths: Iterable[str], pointer: str = "") -> list[Steps]:
        resolved: list[Steps] = []
        for path in paths:
            found, quoted = self.matching(path), f'"{shorten(path)}"'
            if not found:
                remedy = suggest(path, self._by_ending, "Give a path, as in model.horizon.")
                raise InputError(f"{quoted} is not a field of the request. {remedy}", pointer)
            steps, *others = found
            if others:
                choices = " or ".join(".".join(each) for each in found[:_CHOICES_SHOWN])
                more = " or others" * (len(found) > _CHOICES_SHOWN)
                raise InputError(f"{quoted} may mean {choices}{more}. Say which.", pointer)
            mirrored = (*steps[:2], *steps[:1:-1]) if is_correlation(steps) else steps
            if steps in resolved or mirrored in resolved:
                raise InputError(f"{'.'.join(steps)} is given twice. Remove one.", pointer)
            resolved.append(steps)
        return resolved
