"""The first page of the board paper. It stands alone, for a reader who knows no mathematics."""

from collections.abc import Iterator

from solver_core.model.names import CASH, RATE
from solver_core.reports import numbers, trust
from solver_core.reports.assets import asset_label, in_sentence, largest
from solver_core.reports.board_tables import (
    first_page_outcomes,
    is_clear_loss,
    premium_name,
    reallocated,
    why_less,
)
from solver_core.reports.document import Block, Caution, Cell, Lead, Paragraph, Row, Table
from solver_core.reports.numbers import PERCENT, Money, chance, listed, percent, significant, years
from solver_core.simulation.results import Estimate
from solver_core.studies import AllocationResult
from solver_core.studies.allocation.already_optimal import LEAST_TRADE
from solver_core.studies.allocation.decision import is_under_floor
from solver_core.studies.allocation.gains import is_clear_gain
from solver_core.studies.allocation.request import BreachProbability, OneYearLoss, SameRisk

FIRST_PAGE_ASSETS = 6
_TRADES_NAMED = 3
_OFTEN_UNDER_FLOOR = 0.1
_MEASURES: dict[type, str] = {
    SameRisk: "typical swing",
    OneYearLoss: "loss",
    BreachProbability: "chance",
}


def _is_not_worth_its_costs(result: AllocationResult) -> bool:
    """Only where nothing obliges the company to trade."""
    request = result.request
    is_bound = isinstance(request.appetite, OneYearLoss | BreachProbability)
    is_bound |= bool(result.mandate_breaches) or is_under_floor(request, result.current)
    return bool(request.simulation.rebalancing) and is_clear_loss(result.gain) and not is_bound


def _instruction(result: AllocationResult, money: Money) -> str:
    if _is_not_worth_its_costs(result):
        return "Keep today's allocation: after trading costs, the proposal below is worth less."
    least, model = LEAST_TRADE * result.total_assets, result.request.model
    trades = {name: size for name, size in result.trades.items() if abs(size) >= least}
    if not trades:
        return "Make no trade now: today's allocation is already the best place to start."
    named, steps = largest(trades, _TRADES_NAMED + (len(trades) == _TRADES_NAMED + 1)), []
    for verb, sign in ("buy", 1), ("sell", -1):
        chosen = [name for name in named if sign * trades[name] > 0]
        amounts = [f"{money(abs(trades[name]))} of {in_sentence(model, name)}" for name in chosen]
        steps += [f"{verb} {listed(amounts)}"] if amounts else []
    if others := len(trades) - len(named):
        steps.append(f"make {numbers.counted(others, 'smaller trade')}")
    sentence = ", and ".join(filter(None, [", ".join(steps[:-1]), steps[-1]]))
    return f"{sentence[0].upper()}{sentence[1:]}."


def appetite_in_words(result: AllocationResult, money: Money) -> str:
    match appetite := result.request.appetite:
        case None:
            return "the given aversion to risk"
        case OneYearLoss():
            return f"a loss of at most {money(appetite.at_most)} in the worst year in 200"
        case BreachProbability():
            is_soon = appetite.period == "within_a_year"
            period = "a year" if is_soon else years(result.request.model.horizon)
            return (
                f"a chance of at most {percent(appetite.at_most)} that the solvency ratio falls "
                f"under {percent(appetite.ratio, 6)} within {period}"
            )
    return "the same risk as today (the same typical swing in own funds)"


def _difference(gain: Estimate, money: Money) -> str | None:
    """As in "5 more than". None where it is too small to measure."""
    value, margin = gain.value or 0.0, numbers.MARGIN_ERRORS * (gain.standard_error or 0.0)
    if abs(value) <= max(margin, money.resolution):
        return None
    return f"{money.small(abs(value))} {'more' if value > 0 else 'less'} than"


def _gain(result: AllocationResult, money: Money) -> str:
    gain, points = result.gain, result.gain.basis_points.value
    if gain.value is None or points is None or gain.standard_error is None:
        if gain.unbounded:
            return "Its gain has no figure, since today's allocation risks unbounded losses."
        return "Its gain could not be measured reliably, since it turns on very rare outcomes."
    if not (difference := _difference(gain, money)):
        return "It is worth the same as today's allocation, as far as can be measured."
    costs = " and for trading costs" if result.request.simulation.rebalancing else ""
    return (
        f"Over {years(result.request.model.horizon)}, after allowing for risk{costs}, it is worth "
        f"{difference} keeping today's allocation. That is {significant(abs(points), 2)} basis "
        "points (hundredths of a percent) of assets a year."
    )


def _at_half_premiums(result: AllocationResult, money: Money) -> str:
    left = result.robustness.gain_at_half_premiums
    opening = "If investments earn only half the assumed return over cash,"
    if left.value is None or left.standard_error is None:
        return f"{opening} the gain cannot be measured."
    worth = _difference(left, money) or "about the same as"
    constant = ", held constant," * (result.robustness.source == "solver")
    return f"{opening} the proposal{constant} is worth {worth} today's allocation."


def _is_fragile(result: AllocationResult, money: Money) -> bool:
    is_shown = is_clear_gain(result.gain) and _difference(result.gain, money)
    return bool(is_shown and not result.robustness.gain_survives)


def _borrowing(result: AllocationResult, money: Money) -> Iterator[Block]:
    least, held = -LEAST_TRADE * result.total_assets, result.proposed
    short = sum(amount for amount in held.holdings.values() if amount and amount < least)
    steps = [f"borrows {money(-held.cash)}"] if held.cash and held.cash < least else []
    steps += [f"sells {money(-short)} of assets that the company does not own"] * bool(short)
    if steps:
        words = f"It {listed(steps)}. If the board would not, set limits that forbid it."
        yield Caution("The proposal borrows or sells short.", words)


def _cautions(result: AllocationResult, money: Money) -> Iterator[Block]:
    found, model = result.appetite, result.request.model
    if found and found.status == "already_optimal" and found.achieved.value is not None:
        yield Caution(
            f"Following the rule {'adds' if found.achieved.value > found.target else 'cuts'} risk.",
            f"The typical swing in own funds is then {money(found.achieved.value)}, against "
            f"{money(found.target)} if today's weights are kept. Its worth allows for that.",
        )
    elif found and found.status != "met" and found.achieved.value is not None:
        write = chance if isinstance(result.request.appetite, BreachProbability) else money
        title = "cannot be used up" if found.status == "slack" else "cannot be met"
        measure = _MEASURES[type(result.request.appetite)]
        yield Caution(
            f"The appetite for risk {title}.",
            f"The proposal comes nearest, with a {measure} of {write(found.achieved.value)} "
            f"against {write(found.target)}. {found.reason}",
        )
    if any(notice.code == "current_does_not_add_up" for notice in result.warnings):
        yield Caution(
            "Today's holdings do not add up.",
            f"Cash is taken to be {money(result.current.cash)}, so that assets equal own funds and "
            "claim reserves. Check the inputs.",
        )
    broken = [
        f"{money.small(abs(size))} too {'much' if size > 0 else 'little'} in "
        + in_sentence(model, name)
        for name in largest(result.mandate_breaches, _TRADES_NAMED)
        for size in [result.mandate_breaches[name]]
    ]
    if others := len(result.mandate_breaches) - len(broken):
        broken.append(f"{numbers.counted(others, 'other limit')} broken")
    if is_under_floor(result.request, result.current):
        broken.append("a solvency ratio under its floor")
    if broken:
        yield Caution("Today's holdings break the mandate.", f"They have {listed(broken)}.")
    if (floor := result.solution.solvency_floor) and floor.shortfall:
        yield Caution(
            "No allocation meets the solvency floor.",
            f"Own funds fall short by {money.small(floor.shortfall)}, so the proposal is the one "
            "that needs least capital.",
        )
    elif result.solution.initial.x < 0:
        yield Caution("Own funds are negative.", "The figures assume that the company carries on.")
    elif (ratio := result.proposed.solvency_ratio) is not None and ratio < 1:
        yield Caution(
            "The proposal does not meet the capital requirement.",
            "Set a floor under the solvency ratio, or raise own funds.",
        )
    yield from _borrowing(result, money)
    if _is_fragile(result, money):
        is_measured = result.robustness.gain_survives is not None
        title = f"The gain {'does' if is_measured else 'may'} not survive lower returns."
        yield Caution(title, _at_half_premiums(result, money))
    elif is_clear_loss(result.gain) and _difference(result.gain, money):
        yield Caution("The proposal is worth less than today's allocation.", why_less(result))


def allocation_table(result: AllocationResult, money: Money, most_assets: int) -> Table:
    """The assets with the largest trades, and the others as one."""
    model, total = result.request.model, result.total_assets
    now, then = ({**p.holdings, CASH: p.cash} for p in (result.current, result.proposed))
    shown = largest(result.trades, most_assets - (len(result.trades) > most_assets))
    others = [name for name in result.trades if name not in shown]
    groups = [(asset_label(model, name), [name]) for name in shown]
    groups += [(f"{len(others)} other assets", others)] * bool(others)
    rows: list[Row] = []
    for label, names in [*groups, ("Cash", [CASH]), ("Total assets", list(now))]:
        before, after = (sum(side[name] or 0.0 for name in names) for side in (now, then))
        amounts = [Cell(each, format=money) for each in (before, after, after - before)]
        shares = [Cell(each / total, format=PERCENT) for each in (before, after)]
        rows.append([label, *shares, *amounts])
    headers = ["Asset", "Weight today", "Weight proposed", "Held today", "Held proposed", "Trade"]
    return Table(headers, rows, stressed_row=len(rows) - 1)


def _doubts(result: AllocationResult, money: Money) -> Table:
    request, robustness = result.request, result.robustness
    returns = []
    if shifts := [shift for shift in robustness.premiums if reallocated(shift) >= LEAST_TRADE]:
        worst = max(shifts, key=reallocated)
        by = "a quarter" if worst.basis == "quarter" else "its usual error of estimate"
        subject = "the reward for long bonds"
        if worst.name != RATE:
            subject = f"the return over cash on {premium_name(request.model, worst)}"
        returns.append(
            f"Changing {subject} by {by} would move up to {PERCENT(reallocated(worst))} of assets."
        )
    if any(shift.premium for shift in robustness.premiums) and not _is_fragile(result, money):
        returns.append(_at_half_premiums(result, money))
    rows: list[Row] = [["Returns are estimates", " ".join(returns)]] if returns else []
    markets = "Prices in the model move without crashes, so the worst losses may be understated."
    if not request.simulation.rebalancing:
        markets += " Trading is taken to be continuous and free."
    rows.append(["Markets are idealised", markets])

    floor = result.solution.solvency_floor
    dips = [
        b.within_a_year.value or 0.0
        for b in result.proposed.breaches
        if floor and b.ratio == floor.min and not floor.shortfall
    ]
    if dips and dips[0] > _OFTEN_UNDER_FLOOR:
        words = "The proposal cuts risk to restore the ratio, but losses can push it under first. "
        rows.append(["The floor has no buffer", f"{words}To stay above it, set a higher one."])
    if any(notice.code.startswith("calibration_") for notice in result.warnings):
        words = "Some inputs were fitted to data that gave warnings. The annex lists them."
        rows.append(["The data are imperfect", words])
    return Table(["Caveat", "What could make this wrong"], rows, word_columns=1)


def opening(result: AllocationResult, money: Money) -> Iterator[Block]:
    yield from trust.grave_doubts(result.warnings)
    yield Lead(_instruction(result, money))
    status = result.appetite and result.appetite.status
    costs = ", before trading costs," if result.request.simulation.rebalancing else ""
    assumed = "No holdings were given, so today's allocation is taken to be all cash. "
    verb = "comes nearest to" if status == "out_of_reach" else f"is the best{costs} for"
    claim = f"{verb} {appetite_in_words(result, money)}"
    if status == "already_optimal":
        claim = "starts at or near today's allocation"
    yield Paragraph(
        f"The proposal {claim}, and is then adjusted by a rule as own funds and interest rates "
        f"move. {assumed * (result.request.model.current is None)}{_gain(result, money)}"
    )
    yield from _cautions(result, money)
    yield allocation_table(result, money, FIRST_PAGE_ASSETS)
    yield first_page_outcomes(result, money)
    yield _doubts(result, money)
