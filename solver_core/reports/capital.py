"""The capital figure: its modules under both sets of rules, and who uses the capital."""

from collections.abc import Iterator

from solver_core.capital import CapitalResult
from solver_core.reports.document import Block, Cell, Heading, Lead, Paragraph, Row, Table
from solver_core.reports.numbers import PERCENT, RATE, Money, listed

_MODULES = {
    "interest_up": "Interest rates rise",
    "interest_down": "Interest rates fall",
    "equity": "Equity",
    "property": "Property",
    "spread": "Spread",
    "currency": "Currency",
    "market": "Market risk",
    "premium_reserve": "Premium and reserve",
    "non_life": "Non-life risk",
    "basic_scr": "Basic SCR",
    "scr": "SCR",
}


def _modules(result: CapitalResult, money: Money) -> Table:
    both = result, result.other_rules
    rows: list[Row] = [
        [label, *(Cell(getattr(each, module), format=money) for each in both)]
        for module, label in _MODULES.items()
    ]
    rows.append(["Solvency ratio", *(Cell(each.solvency_ratio, format=PERCENT) for each in both)])
    note = (
        "The larger interest charge counts, and a negative one is a gain. Charges diversify, and "
        "the totals hold the amounts in capital.given, so they are not sums."
    )
    return Table(["Charge", *(each.rules for each in both)], rows, note, len(_MODULES))


def _contributions(result: CapitalResult, money: Money) -> Table:
    rows: list[Row] = [
        [
            name,
            Cell(asset.contribution, format=money),
            Cell(asset.holding, format=money),
            Cell(asset.marginal_capital, format=PERCENT),
            Cell(asset.expected_return, format=RATE),
            Cell(asset.excess_return, format=RATE),
        ]
        for name, asset in result.assets.items()
    ]
    others = [(name, line.contribution) for name, line in result.lines.items()]
    others += [("Amounts given", result.given_contribution), ("SCR", result.scr)]
    rows += [[name, Cell(part, format=money), "", "", "", ""] for name, part in others]
    headers = ["Source", "Part of the SCR", "Held", "Marginal capital"]
    note = "Marginal capital is the SCR that one more unit, bought with cash, adds."
    return Table([*headers, "Expected return", "Over cash"], rows, note, len(rows) - 1)


def capital_figure(result: CapitalResult) -> Iterator[Block]:
    money = Money.fitting(result.own_funds, result.scr)
    yield Lead(
        f"With own funds of {money(result.own_funds)} and a solvency capital requirement (SCR) of "
        f"{money(result.scr)}, the solvency ratio is {PERCENT(result.solvency_ratio)}."
    )
    yield _modules(result, money)
    yield _contributions(result, money)
    yield Heading("What this leaves out")
    if result.left_at_zero:
        yield Paragraph(f"Left at zero in capital.given: {listed(result.left_at_zero)}.")
    if result.single_source:
        yield Paragraph(f"Tables that rest on one source: {listed(result.single_source)}.")
    yield Paragraph(" ".join(result.simplifications))
