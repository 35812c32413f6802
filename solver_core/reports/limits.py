"""The solvency ratio, which limits bind today, and what they cost, singly and together."""

from collections.abc import Iterator

from solver_core.model.forms import as_balance_sheet
from solver_core.model.mandate import Mandate, Rule
from solver_core.model.polytope import rule_names
from solver_core.reports.assets import asset_label
from solver_core.reports.document import Block, Caution, Cell, Paragraph, Row, Table
from solver_core.reports.numbers import PERCENT, RATE, Money, listed, percent
from solver_core.results import SheetPoint, SolutionSummary

_SIDES = {"min": "at least", "max": "at most"}


def _bounds(mandate: Mandate, name: str, side: str, money: Money) -> str:
    """The rule's bounds on the side that binds, or on both for a holding that they fix."""
    group = next((group for group in mandate.groups if group.name == name), None)
    rule: dict[str, float] = {}
    for layer in [group] if group else [mandate.each, mandate.assets.get(name, Rule())]:
        rule |= layer.model_dump(include=set(Rule.model_fields))
    words = [
        f"{_SIDES[field[:3]]} "
        + (money.small(bound) if field in _SIDES else f"{percent(bound, 6)} of total assets")
        for field, bound in rule.items()
        if side in (field[:3], "fixed")
    ]
    return listed(words)


def _binding(answer: SolutionSummary, mandate: Mandate, money: Money) -> Block:
    model, today = answer.request.model, answer.initial
    sides = dict(today.binding or {})
    prices = today.shadow_prices if isinstance(today, SheetPoint) else None
    rows: list[Row] = [
        [
            asset_label(model, name),
            *([Cell(prices[name], format=RATE)] if prices else []),
            _bounds(mandate, name, sides[name], money),
        ]
        for name in rule_names(as_balance_sheet(model))
        if sides.get(name, "none") != "none"
    ]
    if isinstance(today, SheetPoint) and today.floor == "binds" and answer.solvency_floor:
        price, floor = today.floor_shadow_price, percent(answer.solvency_floor.min, 6)
        rows.append(["Solvency ratio", Cell(price, format=RATE), f"at least {floor}"])
    if not rows:
        return Paragraph("No limit on a holding binds today, though one may later.")
    if not prices:
        return Table(["Limit that binds today", "Bound"], rows, word_columns=1)
    note = (
        "A shadow price is the risk-adjusted return, a year, that one more unit of money of room "
        "would earn today."
        + " For the ratio, it is room for the SCR."
        * bool(answer.solvency_floor)
    )
    return Table(["Limit that binds today", "Shadow price", "Bound"], rows, note, word_columns=1)


def _cost(answer: SolutionSummary, money: Money) -> str:
    if (cost := answer.cost_of_limits) is None:
        return "What the limits cost could not be computed."
    if cost.certainty_equivalent <= answer.error_estimate.initial.certainty_equivalent:
        return "The limits cost less than the computation can measure."
    return (
        f"Together the limits cost {money.small(cost.certainty_equivalent)} of certainty "
        f"equivalent, which would be {money(cost.unconstrained_certainty_equivalent)} without them."
    )


def _solvency(answer: SolutionSummary, today: SheetPoint, money: Money) -> Iterator[Block]:
    finding = (
        f"With these holdings the solvency capital requirement (SCR) is {money(today.scr)}, and "
        f"the solvency ratio {PERCENT(today.solvency_ratio)}."
    )
    if floor := answer.solvency_floor:
        cost = "an amount that could not be computed"
        if floor.cost is not None:
            is_measured = floor.cost > answer.error_estimate.initial.certainty_equivalent
            cost = money.small(floor.cost) if is_measured else "too little to measure"
        finding += f" In certainty equivalent, the floor of {percent(floor.min, 6)} costs {cost}."
        if today.floor == "slack":
            finding += " It does not bind today, but the strategy plans for it."
        if floor.shortfall:
            yield Caution(
                "The floor under the solvency ratio cannot be met today.",
                f"Own funds fall short by {money.small(floor.shortfall)}, even with these "
                "holdings, which need the least capital.",
            )
    yield Paragraph(finding)


def limits(answer: SolutionSummary, money: Money) -> Iterator[Block]:
    today = answer.initial
    if isinstance(today, SheetPoint) and today.scr is not None:
        yield from _solvency(answer, today, money)
    if mandate := as_balance_sheet(answer.request.model).limits:
        yield _binding(answer, mandate, money)
        yield Paragraph(_cost(answer, money))
