"""Either form of model as one list of assets: their names, their labels and their amounts."""

from typing import Any

from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.names import CASH
from solver_core.model.parameters import Model
from solver_core.reports.numbers import Money
from solver_core.results import SolutionSummary


def asset_names(model: AnyModel) -> list[str]:
    return [asset.name for asset in as_balance_sheet(model).assets]


def asset_label(model: AnyModel, name: str) -> str:
    """A user's own name is shown as it was given."""
    return name.capitalize() if name == CASH or isinstance(model, Model) else name


def in_sentence(model: AnyModel, name: str) -> str:
    return f"the {name}" if isinstance(model, Model) and name != CASH else name


def by_asset(model: AnyModel, part: Any) -> dict[str, Any]:
    """The amounts in a part of a point, or of many points, with cash if it is a portfolio."""
    fields = dict(part)
    named = fields if isinstance(model, Model) else fields["holdings"]
    amounts = {name: named.get(name, 0.0) for name in asset_names(model)}
    return amounts | ({CASH: fields[CASH]} if CASH in fields else {})


def held_today(answer: SolutionSummary) -> dict[str, float | None]:
    request = answer.request
    return by_asset(request.model, getattr(answer.initial, request.traits.strategy))


def largest(amounts: dict[str, Any], count: int) -> list[str]:
    """The names of the largest amounts, in the model's order."""
    chosen = sorted(amounts, key=lambda name: -abs(amounts[name] or 0.0))[:count]
    return [name for name in amounts if name in chosen]


def money_for(answer: SolutionSummary) -> Money:
    """The hedging bond is left out, as its amount grows without limit near the rate's floor."""
    held, assets = held_today(answer), as_balance_sheet(answer.request.model).assets
    return Money.fitting(answer.initial.x, *(held[a.name] for a in assets if a.volatility))
