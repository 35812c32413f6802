"""What to hold today, and why, in plain words."""

from collections.abc import Iterator

from solver_core import Numerics, Solution, SolveRequest, SurplusError, solve
from solver_core.model.parameters import Model
from solver_core.model.reinsurance import ExcessOfLoss
from solver_core.reports.document import (
    Block,
    Caution,
    Cell,
    Heading,
    Lead,
    Paragraph,
    Table,
    Tiles,
)
from solver_core.reports.numbers import Money, listed, percent, significant, years
from solver_core.reports.strategies import PARTS
from solver_core.results import Allocation, Amounts, Binding, Point
from solver_core.schema import Progress

_BINDING_WORDS: dict[Binding, str] = {
    "min": "at its lower limit",
    "max": "at its upper limit",
    "fixed": "fixed by its limits",
}


def held_today(solution: Solution) -> Allocation:
    held = solution.initial.optimal or solution.initial.projected
    assert held, "Every method gives one of the two totals."
    return held


def money_for(solution: Solution) -> Money:
    return Money.fitting(solution.initial.x, held_today(solution).stock)


def without_limits(solution: Solution, progress: Progress) -> Solution | None:
    """The exact solution that explains a `constrained` one, where there is such a solution."""
    request = solution.request
    if request.method != "constrained" or request.model.bond is None:
        return None
    model = request.model.model_copy(update={"limits": None})
    try:
        return solve(
            SolveRequest(model=model, numerics=Numerics(r_max=request.numerics.r_max)), progress
        )
    except SurplusError:
        return None


def _instruction(held: Allocation, model: Model, money: Money) -> str:
    wording = [
        (held.stock, "hold {} in the stock", "sell {} of the stock short", "hold no stock"),
        (held.bond, "hold {} in the bond", "sell {} of the bond short", "hold no bond"),
        (held.cash, "keep {} in cash", "borrow {} at the short rate", "keep no cash"),
    ]
    if model.bond is None:
        del wording[1]
    steps = [
        none
        if abs(amount) < money.resolution
        else (long if amount > 0 else short).format(money.small(abs(amount)))
        for amount, long, short, none in wording
        if amount is not None
    ]
    return listed(steps) or "hold no amount that can be stated"


def _tiles(solution: Solution, money: Money) -> Tiles:
    held, today, model = held_today(solution), solution.initial, solution.request.model

    def tile(amount: float | None, binding: Binding = "none") -> Cell:
        notes = [_BINDING_WORDS[binding]] if binding != "none" else []
        if amount is not None and today.x > 0:
            notes.insert(0, f"{percent(round(amount / today.x, 3))} of the surplus")
        return Cell(money(amount), ", ".join(notes))

    stock, bond = (today.binding.stock, today.binding.bond) if today.binding else ("none", "none")
    cells = {"Stock": tile(held.stock, stock)}
    if model.bond:
        rolled = "" if model.bond.maturity else ", rolled"
        name = f"Bond ({significant(model.bond.life_at_start)}-year zero{rolled})"
        cells[name] = tile(held.bond, bond)
    cells["Cash"] = tile(held.cash)
    if today.retention is not None:
        cells["Retention"] = Cell(money(today.retention), "of each claim")
    if today.retained_share is not None:
        cells["Share kept"] = Cell(percent(today.retained_share), "of each claim")
    return Tiles(cells)


def _treaty(today: Point, model: Model, money: Money) -> Iterator[Block]:
    if model.reinsurance is None:
        return
    if isinstance(model.reinsurance, ExcessOfLoss):
        terms = f"keeps up to {money(today.retention)} of each claim"
    else:
        terms = f"keeps {percent(today.retained_share or 0.0)} of each claim"
    choice = "That was given as an input, and has not been optimised."
    if model.optimises_reinsurance:
        choice = "This is today's best choice, and it changes with time and the rate."
    yield Paragraph(
        f"The insurer {terms} and reinsures the rest, at {percent(model.reinsurance.loading)} "
        f"over its expected cost. {choice}"
    )


def _standing(solution: Solution) -> Iterator[Block]:
    """How far the method's answer is a recommendation."""
    model = solution.request.model
    if solution.request.method == "projected":
        better = "exact" if model.bond else "constrained"
        yield Caution(
            "This is an approximation.",
            f"The method projected does not find the best strategy. The method {better} does, "
            "so solve with it before investing.",
        )
    if model.bond and held_today(solution).bond is None:
        yield Paragraph(
            "No amount can be given for the bond, or therefore for cash. Today's rate is at the "
            "lowest that the model allows, where the bond has no risk and no amount is best. "
            "Solve again with a lower shift, or with limits on the bond."
        )


def what_to_hold(solution: Solution, money: Money) -> Iterator[Block]:
    model, today = solution.request.model, solution.initial
    instruction = _instruction(held_today(solution), model, money)
    position = (
        f"a {'deficit' if today.x < 0 else 'surplus'} of {Money.fitting(today.x)(abs(today.x))}"
    )
    if solution.request.method == "published":
        yield Lead("Do not invest on this report.")
        yield Paragraph(
            "The method published repeats the source article's equations as they are printed, for "
            "validation. They do not solve the investment problem; the method exact does. With "
            f"{position} they say to {instruction}."
        )
    else:
        yield Lead(f"With {position} today, {instruction}.")
    yield _tiles(solution, money)
    yield from _standing(solution)
    yield from _treaty(today, model, money)


def _parts(solution: Solution, unlimited: Solution | None, money: Money) -> Iterator[Block]:
    split, held = (unlimited or solution).initial, held_today(solution)
    assets = ["stock", "bond"] if solution.request.model.bond else ["stock"]

    def row(name: Cell, amounts: Amounts) -> list[Cell | str]:
        return [name, *(money(getattr(amounts, asset)) for asset in assets)]

    rows = [
        row(Cell(part.label, part.meaning), amounts)
        for name, part in PARTS.items()
        if (amounts := getattr(split, name))
    ]
    if not rows:
        return
    if unlimited and solution.request.model.limits:
        free = held_today(unlimited)
        stock, bond = (
            None if own is None or other is None else own - other
            for own, other in ((held.stock, free.stock), (held.bond, free.bond))
        )
        name = Cell("Limits", "The change that they make, now and in view of later")
        rows.append(row(name, Amounts(stock=stock, bond=bond)))
    rows.append(row(Cell("Held today"), held))
    yield Table(["Part", *map(str.title, assets)], rows, stressed_row=len(rows) - 1)


def _limits(solution: Solution, money: Money) -> Iterator[Block]:
    binding, cost, model = solution.initial.binding, solution.cost_of_limits, solution.request.model
    if binding is None or model.limits is None:
        return
    sides = {"stock": binding.stock, "bond": binding.bond if model.bond else "none"}
    bound = [f"the {name} is {_BINDING_WORDS[at]}" for name, at in sides.items() if at != "none"]
    finding = f"Today {listed(bound)}." if bound else "No limit binds today, though one may later."
    if cost is None:
        price = "What the limits cost could not be computed."
    elif cost.certainty_equivalent <= solution.error_estimate.initial.certainty_equivalent:
        price = "The limits cost less than the computation can measure."
    else:
        price = (
            f"The limits cost {money.small(cost.certainty_equivalent)} of certainty equivalent, "
            f"which would be {money(cost.unconstrained_certainty_equivalent)} without them."
        )
    yield Paragraph(f"{finding} {price}")


def why(solution: Solution, unlimited: Solution | None, money: Money) -> Iterator[Block]:
    model = solution.request.model
    yield Heading(
        "Why" if solution.request.method != "published" else "Where these amounts come from"
    )
    bond = "There is no bond to hedge interest rates with."
    if model.bond:
        bond = "The bond gains when rates fall, so it is also the means of hedging them."
    yield Paragraph(
        f"The stock is expected to return {percent(model.stock.expected_return)} a year, with a "
        f"volatility of {percent(model.stock.volatility)}, while cash earns "
        f"{percent(model.short_rate.initial)} today. {bond} The amounts weigh return against "
        f"risk to the surplus in {years(model.horizon)}, and must be revised as time passes and "
        "markets move."
    )
    yield from _parts(solution, unlimited, money)
    yield from _limits(solution, money)
