"""What a backtest read from its file, beside the model."""

from collections.abc import Iterator

from solver_core.reports.document import Block, Cell, Paragraph, Row, Table
from solver_core.reports.numbers import RATE, counted, percent
from solver_core.simulation import BacktestResult

_VALUES = {"index": "indices", "return": "returns", "gross_return": "gross returns"}


def scenarios_read(result: BacktestResult) -> Iterator[Block]:
    read = result.scenarios
    yield Paragraph(
        f"The market is the file's: {counted(read.count, 'scenario')} of "
        f"{read.steps:,} steps, read as {_VALUES[read.values]}. In "
        f"{percent(read.left_rate_range, 2)} of them the rate leaves the solved range."
    )
    rows: list[Row] = [
        [name, *(Cell(value, format=RATE) for value in dict(moments).values())]
        for name, moments in [("Short rate", read.short_rate), *read.assets.items()]
    ]
    yield Table(
        ["A year", "Mean in the file", "In the model", "Volatility in the file", "In the model"],
        rows,
    )
