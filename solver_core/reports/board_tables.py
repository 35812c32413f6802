"""The tables behind a decision: outcomes, the gain, the rule, the frontier and robustness."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_UP, Context

import numpy as np

from solver_core.model.forms import AnyModel, as_balance_sheet
from solver_core.model.names import RATE as TERM_PREMIUM
from solver_core.reports.assets import asset_label, in_sentence
from solver_core.reports.comparison import estimated, probability
from solver_core.reports.document import Block, Cell, Figure, LineChart, Paragraph, Row, Table
from solver_core.reports.numbers import (
    MARGIN_ERRORS,
    PERCENT,
    RATE,
    YEARS,
    Format,
    Money,
    percent,
    significant,
    years,
)
from solver_core.simulation.results import Estimate
from solver_core.studies import AllocationResult
from solver_core.studies.allocation.results import Position, PremiumShift, Rung

_Measure = tuple[str, bool, Callable[[Position], Cell]]
"""A label, whether the first page has it, and how it is read."""

_MARGINS = "Each ± is the simulation's margin, at about 95% confidence."
_SOLVED = (
    " A worth or gain that turns on very rare outcomes is calculated, not simulated, and its ± is "
    "twice the calculation's estimated error."
)


def _margins(result: AllocationResult) -> str:
    return _MARGINS + _SOLVED * ("solver" in (result.gain.source, result.robustness.source))


def _solvency_measures(result: AllocationResult, money: Money) -> Iterator[_Measure]:
    model, appetite = result.request.model, result.request.appetite
    yield "Capital requirement (SCR)", False, lambda p: Cell(p.scr, format=money)
    yield "Solvency ratio", True, lambda p: Cell(p.solvency_ratio, format=PERCENT)
    periods = {"within_a_year": "a year"} if model.horizon > 1 else {}
    periods["before_horizon"] = years(model.horizon)
    for n, breach in enumerate(result.proposed.breaches):
        is_floor = breach.ratio == as_balance_sheet(model).solvency_floor
        usual = next(iter(periods)) if is_floor else "before_horizon"
        is_asked = breach.ratio == getattr(appetite, "ratio", None) and len(periods) > 1
        for period, words in periods.items():

            def read(position: Position, n: int = n, period: str = period) -> Cell:
                return probability(getattr(position.breaches[n], period))

            label = f"Chance of a ratio under {percent(breach.ratio, 6)} within {words}"
            yield label, period == (getattr(appetite, "period", "") if is_asked else usual), read


def _measures(result: AllocationResult, money: Money) -> Iterator[_Measure]:
    horizon = years(result.request.model.horizon)

    def amount(field: str) -> Callable[[Position], Cell]:
        return lambda position: estimated(getattr(position, field), money)

    def trading(field: str) -> Callable[[Position], Cell]:
        return lambda position: estimated(getattr(position.trading, field), money)

    yield "Expected return on assets, a year", True, lambda p: Cell(p.expected_return, format=RATE)
    yield "Duration gap, in years", False, lambda p: Cell(p.duration_gap, format=YEARS)
    yield f"Expected own funds in {horizon}", True, amount("mean")
    yield "Their typical swing (standard deviation)", True, amount("std")
    yield "Their worth after allowing for risk", False, amount("certainty_equivalent")
    if result.proposed.one_year_value_at_risk:
        yield "Loss in the worst year in 200 (VaR)", True, amount("one_year_value_at_risk")
        yield "Mean loss in a year still worse (TVaR)", False, amount("one_year_tail_value_at_risk")
    is_short = result.proposed.one_year_value_at_risk is None
    if result.request.model.horizon != 1:
        yield f"Loss over {horizon}, 1 time in 200 (VaR)", is_short, amount("value_at_risk")
        yield "Mean loss when it is still worse (TVaR)", False, amount("tail_value_at_risk")
    yield "Chance that own funds run out", True, lambda p: probability(p.ruin_probability)
    if result.proposed.scr is not None:
        yield from _solvency_measures(result, money)
    if result.proposed.trading:
        yield "Traded a year", False, trading("traded")
        yield f"Cost of trading over {horizon}", False, trading("cost")


def first_page_outcomes(result: AllocationResult, money: Money) -> Table:
    # With 95% confidence, what no path meets is rarer than this.
    least_chance = float(Context(1, ROUND_UP).divide(3, result.request.simulation.paths))

    def plain(cell: Cell, is_chance: bool) -> Cell:
        if is_chance and isinstance(cell.value, float) and cell.value < least_chance:
            return Cell(f"under {percent(least_chance)}")
        is_money = cell.format and cell.format.power == money.power
        note = "" if is_chance and cell.value == 1 else cell.note
        return replace(cell, margin=None, note=note, format=money if is_money else cell.format)

    sides = result.current, result.proposed
    rows: list[Row] = [
        [label, *(plain(read(side), label.startswith("Chance")) for side in sides)]
        for label, is_first, read in _measures(result, money)
        if is_first
    ]
    today = money(result.solution.initial.x)
    note = f"Own funds, which are assets less claim reserves, are {today} today."
    if any(((p.one_year_value_at_risk or p.value_at_risk).value or 0.0) < 0 for p in sides):
        note += " A negative loss is a gain."
    if result.request.model.optimises_reinsurance:
        note += " Both columns assume the best reinsurance, which is listed below."
    if result.proposed.scr is not None:
        note += " The solvency ratio comes from a simplified standard formula"
        is_partial = any(notice.code == "capital_left_at_zero" for notice in result.warnings)
        note += ", with some charges left at zero" * is_partial + ". It is no regulatory filing."
    return Table(["Return, risk and solvency", "Today's allocation", "Proposal"], rows, note)


def outcomes(result: AllocationResult, money: Money) -> Table:
    sides = result.current, result.proposed_held_constant, result.proposed
    rows: list[Row] = [[label, *map(read, sides)] for label, _, read in _measures(result, money)]
    note = (
        "The first two columns keep each asset's share of total assets constant. The third starts "
        "from the proposed allocation and follows the rule. All meet the "
        f"same {result.request.simulation.paths:,} simulated futures. {_margins(result)} "
        "A negative loss is a gain. With a positive duration gap, own funds fall when all rates "
        "rise alike."
    )
    return Table(["", "Today's allocation", "Proposed, held constant", "With the rule"], rows, note)


def is_clear_loss(gain: Estimate) -> bool:
    error = gain.standard_error
    return gain.value is not None and error is not None and gain.value < -MARGIN_ERRORS * error


def why_less(result: AllocationResult) -> str:
    """What lets a constant allocation beat the optimum."""
    causes = {
        "It keeps to the limits at all times, which a constant allocation need not.": (
            result.request.model.limits
        ),
        "It was chosen as if trading were continuous and free.": (
            result.request.simulation.rebalancing
        ),
    }
    found = " ".join(words for words, applies in causes.items() if applies)
    return found or "That can only be chance, or error from too few time steps."


def gain_parts(result: AllocationResult, money: Money) -> Table:
    gain, asset_years = result.gain, result.total_assets * result.request.model.horizon
    halved = "The first part" if result.robustness.source == "solver" else "The whole gain"
    parts = {
        "From holding the proposed allocation constant": gain.from_constant_shares,
        "From then following the rule": gain.from_dynamic_rule,
        "The whole gain": gain,
        f"{halved} if every risk premium is halved": result.robustness.gain_at_half_premiums,
    }
    rows: list[Row] = [
        [
            label,
            estimated(part, money),
            Cell(part.value and 1e4 * part.value / asset_years, format=Format(0, 1)),
        ]
        for label, part in parts.items()
    ]
    note = (
        "A gain is a difference in certainty equivalent: the sure own funds at the horizon that a "
        "board with this appetite would take in exchange for the uncertain ones. "
    ) + _margins(result)
    if is_clear_loss(gain.from_dynamic_rule):
        note += f" The rule gives something up. {why_less(result)}"
    return Table(["Gain over today's allocation", "Money", "Basis points a year"], rows, note, 2)


def _rungs(
    model: AnyModel, rungs: Sequence[Rung], title: str, labels: list[str], note: str
) -> Table:
    rows: list[Row] = [
        [asset_label(model, name), *(Cell(rung.shares[name], format=PERCENT) for rung in rungs)]
        for name in rungs[0].shares
    ]
    if any(rung.solvency_ratio is not None for rung in rungs):
        ratios = [Cell(rung.solvency_ratio, format=Format(-2, 0)) for rung in rungs]
        return Table([title, *labels], [*rows, ["Solvency ratio", *ratios]], note, len(rows))
    return Table([title, *labels], rows, note)


def rule(result: AllocationResult, money: Money) -> Iterator[Block]:
    model, today = result.request.model, result.solution.initial
    yield Paragraph(
        "Hold these shares of total assets, and interpolate between the columns. They are for the "
        "present: the rule changes as the horizon nears, so work it out again at least yearly."
    )
    by_funds = [rung for rung in result.ladder if rung.short_rate == today.r]
    labels = [money(r.own_funds) + " (today)" * (r.own_funds == today.x) for r in by_funds]
    note = "The ratio is that after moving to these shares." * (result.proposed.scr is not None)
    yield _rungs(model, by_funds, "At own funds of", labels, note)
    by_rate = [rung for rung in result.ladder if rung.own_funds == today.x]
    labels = [RATE(r.short_rate) + " (today)" * (r.short_rate == today.r) for r in by_rate]
    note = "At today's own funds. Where both move, add the two changes."
    yield _rungs(model, by_rate, "At a short rate of", labels, note)


def frontier(result: AllocationResult, money: Money) -> Iterator[Block]:
    places = np.array([[p.std.value, p.mean.value] for p in result.frontier], float) / money.unit
    marks = {
        label: (float(x), float(y))
        for point, (x, y) in zip(result.frontier, places, strict=True)
        if (label := {"current": "Today", "proposed": "Proposed"}.get(point.portfolio))
    }
    horizon = years(result.request.model.horizon)
    x_label, y_label = money.axis("Standard deviation"), money.axis("Mean")
    if (unit := result.request.company.unit) and money.power == 0:
        x_label, y_label = f"Standard deviation ({unit})", f"Mean ({unit})"
    best = places[:-1][np.argsort(places[:-1, 0])]
    lines = {"Best allocations": best[:, 1]}
    chart = LineChart(f"Own funds in {horizon}", x_label, y_label, best[:, 0], lines, marks=marks)
    caption = "What a board with more or less appetite could expect, on the same assumptions."
    yield Figure("Return against risk", caption, [chart])


def trials(result: AllocationResult, money: Money) -> Table:
    names = {"current": "today's allocation", "proposed": "proposed", "optimal": ""}
    rows: list[Row] = [
        [
            Cell(significant(point.risk_aversion, 4), names[point.portfolio]),
            *(estimated(e, money) for e in (point.mean, point.std, point.one_year_value_at_risk)),
        ]
        for point in result.frontier
    ]
    headers = ["Risk aversion", "Mean own funds", "Standard deviation", "One-year VaR"]
    return Table(headers, rows, "These are the points of the frontier.")


def premium_name(model: AnyModel, shift: PremiumShift) -> str:
    return "long bonds" if shift.name == TERM_PREMIUM else in_sentence(model, shift.name)


def reallocated(shift: PremiumShift) -> float:
    """The larger share of total assets that changes hands."""
    sides = (side.values() for side in (shift.lower, shift.higher) if side)
    return max((sum(map(abs, side)) / 2 for side in sides), default=0.0)


def robustness(result: AllocationResult) -> Iterator[Block]:
    model, shifts = result.request.model, result.robustness.premiums
    if not shifts:
        yield Paragraph("No asset is assumed to earn more than cash.")
        return
    bases = {"quarter": "a quarter", "standard_error": "its standard error"}
    by_premium: list[Row] = [
        [
            premium_name(model, shift),
            *(
                ["", ""]
                if shift.name == TERM_PREMIUM
                else [Cell(each, format=RATE) for each in (shift.premium, shift.shift)]
            ),
            Cell(reallocated(shift), format=PERCENT) if not shift.refusal else Cell(None),
            bases[shift.basis],
        ]
        for shift in shifts
    ]
    headers = ["Premium on", "Assumed", "Moved by", "Assets reallocated", "The move is"]
    note = "A risk premium is the expected return over cash. Each is moved down and up, alone."
    refusals = [f" For {premium_name(model, s)}: {s.refusal}" for s in shifts if s.refusal]
    yield Table(headers, by_premium, note + "".join(refusals), word_columns=1)

    by_asset: list[Row] = []
    for name, share in result.proposed.shares.items():
        moves = [(side[name], s) for s in shifts for side in (s.lower, s.higher) if side]
        sizes = [0.0, *(move for move, _ in moves)]
        move, cause = max(moves, key=lambda each: abs(each[0]), default=(0.0, None))
        cells = [Cell((share or 0.0) + m, format=PERCENT) for m in (0, min(sizes), max(sizes))]
        mover = premium_name(model, cause) if cause and PERCENT(move) != PERCENT(0) else ""
        by_asset.append([asset_label(model, name), *cells, mover])
    headers = ["Share of", "Proposed", "Lowest", "Highest", "Moved most by the premium on"]
    yield Table(headers, by_asset, word_columns=1)
