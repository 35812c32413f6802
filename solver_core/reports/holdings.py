"""What to hold today, and why, in plain words."""

from collections.abc import Iterator
from contextlib import suppress

from solver_core import Numerics, Solution, SolveRequest, SurplusError, solve
from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.names import CASH
from solver_core.model.parameters import Model
from solver_core.model.reinsurance import ExcessOfLoss, is_optimised
from solver_core.reports.assets import (
    asset_label,
    asset_names,
    by_asset,
    held_today,
    in_sentence,
    largest,
)
from solver_core.reports.document import Block, Caution, Cell, Lead, Paragraph, Row, Table
from solver_core.reports.numbers import PERCENT, Money, listed, percent, significant, years
from solver_core.reports.strategies import PARTS
from solver_core.results import SolutionSummary
from solver_core.schema import Progress

_NAMED_IN_A_SENTENCE = 6


def without_limits(solution: Solution, progress: Progress) -> Solution | None:
    """The exact solution whose parts explain one under limits, where there is such a solution."""
    request = solution.request
    if request.traits.honours_limits and request.model.has_hedging_bond:
        model = request.model.model_copy(update={"limits": None})
        numerics = Numerics(r_max=request.numerics.r_max)
        with suppress(SurplusError):
            return solve(SolveRequest(model=model, numerics=numerics), progress)
    return None


def instruction(model: AnyModel, held: dict[str, float | None], money: Money) -> str:
    """As in "hold 5 in equity and borrow 2 at the short rate"."""

    def step(name: str, amount: float) -> str:
        size, asset = money.small(abs(amount)), in_sentence(model, name)
        if abs(amount) < money.resolution:
            return "keep no cash" if name == CASH else f"hold no {name}"
        if name == CASH:
            return f"keep {size} in cash" if amount > 0 else f"borrow {size} at the short rate"
        return f"hold {size} in {asset}" if amount > 0 else f"sell {size} of {asset} short"

    named = largest(held, _NAMED_IN_A_SENTENCE)
    steps = [step(name, amount) for name in named if (amount := held[name]) is not None]
    if len(named) < len(held):
        steps.append("hold the rest as listed")
    return listed(steps) or "hold no amount that can be stated"


def _asset_cell(model: AnyModel, name: str) -> Cell:
    bond = next((a for a in as_balance_sheet(model).assets if a.name == name and a.life), None)
    term = f"{significant(bond.life)}-year zero{', rolled' if bond.tenor else ''}" if bond else ""
    return Cell(asset_label(model, name), term)


def _holdings(answer: SolutionSummary, money: Money) -> Table:
    model, implied, held = answer.request.model, answer.implied, held_today(answer)
    total = implied.total_assets if implied else answer.initial.x
    current = by_asset(model, implied.current) if implied and implied.current else {}

    def with_share(amount: float | None) -> Row:
        share = amount / total if amount is not None and total > 0 else None
        return [Cell(amount, format=money), Cell(share, format=PERCENT)]

    def row(name: Cell, amount: float | None, now: float | None) -> Row:
        if now is None or not current:
            return [name, *with_share(amount)]
        change = Cell(None if amount is None else amount - now, format=money)
        return [name, *with_share(amount), *with_share(now), change]

    rows = [row(_asset_cell(model, name), held[name], current.get(name)) for name in held]
    rows.append(row(Cell("Total assets" if implied else "Surplus"), total, total))
    headers = ["Asset", "Hold", "Share", *(["Held now", "Share now", "Change"] if current else [])]
    return Table(headers, rows, stressed_row=len(held))


def treaties(answer: SolutionSummary) -> Iterator[Block]:
    model, today, rows = answer.request.model, answer.initial, []
    for line in as_balance_sheet(model).lines:
        treaty = line.reinsurance
        is_excess = isinstance(treaty, ExcessOfLoss)
        terms = today.retention if is_excess else today.retained_share
        kept = terms.get(line.name) if isinstance(terms, dict) else terms
        if treaty and kept is not None:
            row: Row = [
                Cell(asset_label(model, line.name), treaty.kind.replace("_", " ")),
                Cell(kept, format=Money.fitting(kept) if is_excess else PERCENT),
                Cell(treaty.loading, format=PERCENT),
                "Today's best choice" if is_optimised(treaty) else "As given, not optimised",
            ]
            rows.append(row)
    if rows:
        note = "The best choice changes with time and the rate." * model.optimises_reinsurance
        headers = ["Reinsurance of", "Most kept of each claim", "Loading", "Terms"]
        yield Table(headers, rows, note, word_columns=1)


def _standing(answer: SolutionSummary) -> Iterator[Block]:
    """How far the method's answer is a recommendation."""
    request = answer.request
    if not request.traits.is_optimal and not request.traits.as_printed:
        better = "exact" if request.model.has_hedging_bond else "constrained"
        yield Caution(
            "This is an approximation.",
            f"The method {request.method} does not find the best strategy. The method {better} "
            "does, so solve with it before investing.",
        )
    if unknown := [n for n, amount in held_today(answer).items() if amount is None and n != CASH]:
        yield Paragraph(
            f"No amount can be given for {in_sentence(request.model, unknown[0])}, or therefore "
            "for cash. Today's rate is at the lowest that the model allows, where a bond has no "
            "risk and no amount is best. Solve again with a lower shift, or with limits on it."
        )


def what_to_hold(answer: SolutionSummary, money: Money) -> Iterator[Block]:
    request, x = answer.request, answer.initial.x
    steps = instruction(request.model, held_today(answer), money)
    position = f"a {'deficit' if x < 0 else 'surplus'} of {Money.fitting(x)(abs(x))}"
    if answer.implied:
        position = f"own funds of {money(x)} and assets of {money(answer.implied.total_assets)}"
    if request.traits.as_printed:
        yield Lead("Do not invest on these figures.")
        yield Paragraph(
            f"The method {request.method} repeats the source article's equations as they are "
            "printed, for validation. They do not solve the investment problem; the method exact "
            f"does. With {position} they say to {steps}."
        )
    else:
        yield Lead(f"With {position} today, {steps}.")
    yield _holdings(answer, money)
    yield from _standing(answer)
    yield from treaties(answer)


def parts(answer: SolutionSummary, unlimited: Solution | None, money: Money) -> Iterator[Block]:
    """`unlimited` lends its parts to a solution under limits, which has none of its own."""
    model, held = answer.request.model, held_today(answer)
    split = dict((unlimited or answer).initial)
    shown = {part: by_asset(model, split[name]) for name, part in PARTS.items() if split.get(name)}
    if not shown:
        return
    columns = {part.label: amounts for part, amounts in shown.items()}
    note = " ".join(f"{part.label}: {part.meaning}." for part in shown)
    if unlimited and model.limits:
        free = held_today(unlimited.summary())
        columns["Limits"] = {
            name: None if own is None or (other := free[name]) is None else own - other
            for name, own in held.items()
        }
        note += " Limits: the change that they make, now and in view of later."
    columns["Hold"] = held
    rows: list[Row] = [
        [asset_label(model, name), *(Cell(each[name], format=money) for each in columns.values())]
        for name in asset_names(model)
    ]
    yield Table(["Parts of", *columns], rows, note)


def reasoning(model: AnyModel) -> Paragraph:
    market = f"Cash earns {percent(model.short_rate.initial)} today."
    if isinstance(model, Model):
        market += (
            f" The stock is expected to return {percent(model.stock.expected_return)} a year, "
            f"with a volatility of {percent(model.stock.volatility)}."
        )
    hedge = "There is no bond to hedge interest rates with."
    if any(asset.life for asset in as_balance_sheet(model).assets):
        hedge = "A bond gains when rates fall, so it is also the means of hedging them."
    return Paragraph(
        f"{market} {hedge} The amounts weigh return against risk to the surplus in "
        f"{years(model.horizon)}, and must be revised as time passes and markets move."
    )
