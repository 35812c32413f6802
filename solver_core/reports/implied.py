"""What a balance sheet's inputs imply, laid out so that a slip of a unit or a digit shows."""

from collections.abc import Iterator, Sequence

from solver_core.model.forms import as_balance_sheet
from solver_core.reports.document import Block, Cell, Heading, Row, Table
from solver_core.reports.numbers import PERCENT, RATE, YEARS, Money
from solver_core.results import ImpliedReserves, SolutionSummary


def _total(flows: Sequence[float | None]) -> float | None:
    """An infinite flow is None, and so is a total that holds one."""
    return None if None in flows else sum(filter(None, flows))


def implied_tables(answer: SolutionSummary, money: Money) -> Iterator[Block]:
    if (implied := answer.implied) is None:
        return
    yield Heading("What the inputs imply")
    assets: list[Row] = [
        [
            name,
            Cell(asset.expected_return, format=RATE),
            Cell(asset.volatility, format=PERCENT),
            Cell(asset.rate_sensitivity, format=YEARS),
        ]
        for name, asset in implied.assets.items()
    ]
    note = (
        "A year, at today's rate, with a bond's term premium and rate risk. Rate sensitivity is "
        "the percentage of value lost when the short rate rises by one point."
    )
    yield Table(["Asset", "Expected return", "Volatility", "Rate sensitivity"], assets, note)

    def row(
        name: str, flows: Sequence[float | None], ratio: float | None, owed: ImpliedReserves
    ) -> Row:
        return [
            name,
            *(Cell(flow, format=money) for flow in flows),
            Cell(ratio, format=PERCENT),
            Cell(owed.reserves, format=money),
            Cell(owed.reserves_duration, format=YEARS),
        ]

    rows: list[Row] = []
    flows: list[list[float | None]] = []
    for line in as_balance_sheet(answer.request.model).lines:
        found = implied.lines[line.name]
        flows.append(
            [line.premium_rate, line.outflow_rate, found.expected_claims, found.reinsurance_cost]
        )
        rows.append(row(line.name, flows[-1], found.combined_ratio, found))
    if rows:
        totals = [_total(column) for column in zip(*flows, strict=True)]
        rows.append(row("All lines", totals, implied.combined_ratio, implied))
        headers = ["Line", "Premium", "Outflow", "Expected claims", "Cost of cover"]
        headers += ["Combined ratio", "Reserves", "Duration (years)"]
        note = "Flows are a year's. The cost of cover is reinsurance's price less its recoveries."
        yield Table(headers, rows, note, stressed_row=len(flows))
