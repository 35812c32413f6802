"""The workbook's sheets. Their items come from the request's own fields, so none can be missed."""

from collections.abc import Iterator
from datetime import date
from functools import cache
from importlib.resources import files
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin

import yaml
from pydantic import TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from solver_core.fields import alternatives, fields_of
from solver_core.model.balance_sheet import (
    MAX_ASSETS,
    MAX_PAYMENT_YEARS,
    Asset,
    BalanceSheet,
    Line,
    Reserves,
)
from solver_core.model.correlation import Entry
from solver_core.model.mandate import Group
from solver_core.model.parameters import ZeroCurve
from solver_core.schema import Location, Money, PositiveMoney
from solver_core.simulation.request import Cost
from solver_core.studies import AllocationRequest

ITEM, VALUE, UNIT, NOTE = "Item", "Value", "Unit", "Note"
TITLES = {
    "Company": "The company. An empty cell takes its default, and a rate is 2.5% or 0.025.",
    "Assets": "Assets: a row for each class of investments.",
    "Lines": "Lines of business: a row for each. Fill in only what its law and treaty use.",
    "Reserves": "Claim reserves: a row for each line that has any. Add years as needed.",
    "Correlations": "Correlations of assets, lines and the rate. Half the matrix is enough, and a "
    "name left out is uncorrelated.",
    "Limits": "The mandate: a row for each limit. The solvency ratio's floor is under Company.",
    "Curve": "Optional: today's zero curve, which the model then prices exactly.",
    "Claims": "Optional: observed claims, for a line whose claim law is empirical.",
}
OPTIONAL = "Curve", "Claims"
SECTIONS = {
    "appetite.kind": "Risk",
    "model.short_rate.initial": "Interest rate",
    "model.capital.rules": "Solvency capital",
    "simulation.rebalancing.frequency": "Trading and simulation",
    "method": "Solver",
}
"""The headings of Company, each by the item that it stands above."""
MOST = {"payments": MAX_PAYMENT_YEARS, "of": MAX_ASSETS + 1}
"""Lists that run along a row, under numbered headings."""

_ON_OTHER_SHEETS = (
    *("model.assets", "model.lines", "model.correlations", "model.current"),
    *("model.limits.each", "model.limits.assets", "model.limits.groups"),
    *("model.short_rate.curve", "simulation.rebalancing.costs", "reserves", "claim_size.amounts"),
)


class Item(NamedTuple):
    """A column, or a row of Company."""

    key: str
    """The dotted path, within the row's entry."""
    label: str
    unit: str
    hint: str
    holds: type
    """float, str, bool, date, or dict for JSON."""
    choices: tuple[str, ...]
    is_rate: bool

    @property
    def path(self) -> Location:
        return tuple(int(step) if step.isdecimal() else step for step in self.key.split("."))

    @property
    def caption(self) -> str:
        """What stands above a column's heading."""
        return f"{self.unit.capitalize()}. {self.hint}".strip() if self.unit else self.hint

    def numbered(self, index: int) -> "Item":
        return self._replace(key=f"{self.key}.{index}", label=f"{self.label} {index + 1}")


_Leaf = tuple[str, Any, str]
"""A dotted path, its type with its validators, and its description."""


def _leaves(fields: dict[str, FieldInfo], prefix: str = "") -> Iterator[_Leaf]:
    for name, field in fields.items():
        if (key := prefix + name) in _ON_OTHER_SHEETS:
            continue
        members = [BalanceSheet] if key == "model" else alternatives(field.annotation)
        if all(map(fields_of, members)):
            for member in members:
                yield from _leaves(fields_of(member), f"{key}.")
        else:
            whole = Annotated[field.annotation, *field.metadata, None]  # type: ignore[name-defined]
            is_list = get_origin(field.annotation) is list
            yield key, get_args(field.annotation)[0] if is_list else whole, field.description or ""


def _takes_percentage(annotation: Any) -> bool:
    try:
        return isinstance(TypeAdapter(annotation).validate_python("1%"), float)
    except ValidationError:
        return False


def _item(key: str, leaves: list[_Leaf], words: list[str]) -> Item:
    types = [member for _, annotation, _ in leaves for member in alternatives(annotation)]
    choices = [c for member in types if get_origin(member) is Literal for c in get_args(member)]
    kinds = {float if member is int else get_origin(member) or member for member in types}
    holds = next((kind for kind in (float, bool, date, str) if kind in kinds), dict)
    plain = [key.replace(".", " ").replace("_", " ").capitalize(), "", leaves[0][2]]
    label, unit, hint = *words, *plain[len(words) :]
    is_rate = holds is float and all(_takes_percentage(annotation) for _, annotation, _ in leaves)
    holds = str if kinds == {Literal} else holds
    return Item(key, label, unit, hint, holds, tuple(choices), is_rate)


@cache
def sheets() -> dict[str, dict[str, Item]]:
    """Each sheet's items, by key and in order."""
    name = ("name", str, "")
    leaves: dict[str, list[_Leaf]] = {
        "Company": [*_leaves(fields_of(AllocationRequest))],
        "Assets": [*_leaves(fields_of(Asset)), ("current", Money, ""), ("cost", Cost, "")],
        "Lines": [*_leaves(fields_of(Line))],
        "Reserves": [name, *_leaves(fields_of(Reserves))],
        "Correlations": [name, ("matrix", Entry, "")],
        "Limits": [("kind", Literal["each", "asset", "group"], ""), *_leaves(fields_of(Group))],
        "Curve": [*_leaves(fields_of(ZeroCurve))],
        "Claims": [name, ("amounts", PositiveMoney, "")],
    }
    wording = yaml.safe_load((files(__package__) / "wording.yaml").read_bytes())
    found = {}
    for sheet, listed in leaves.items():
        by_key: dict[str, list[_Leaf]] = {key: [] for key in wording[sheet]}
        for leaf in listed:
            by_key.setdefault(leaf[0], []).append(leaf)
        found[sheet] = {k: _item(k, v, wording[sheet].get(k, [])) for k, v in by_key.items()}
    return found


def columns(sheet: str, count: int | None = None) -> list[Item]:
    """A sheet's items, with `count` numbered columns for a list, or else all that it may have."""
    return [
        column
        for key, item in sheets()[sheet].items()
        for column in (map(item.numbered, range(count or MOST[key])) if key in MOST else [item])
    ]
