"""What any calibration found, how far to trust it, and what it read."""

from collections.abc import Callable, Iterator

from solver_core.calibration import AnyCalibration, AssetsCalibration, StockCalibration
from solver_core.calibration.results import Read
from solver_core.fields import shorten
from solver_core.reports import fit_summaries, fit_tables, inputs, trust
from solver_core.reports.document import Block, Lead, Paragraph, Table
from solver_core.reports.numbers import counted

_DOUBTS = {
    "poor_fit": "the model fits these data poorly",
    "unidentified": "the data leave a parameter open",
    "outlier": "one value looks out of place",
    "few_claims": "there are few claims",
    "threshold_suspected": "small claims seem to be missing",
    "limit_suspected": "large claims seem to be capped",
    "low_volatility": "the series moves too little for a stock",
    "rates_unusual": "the rates are unusually high",
    "column_assumed": "the column may hold something else",
    "paid_assumed": "the claims may be incurred and not paid",
    "no_tail": "claims are still growing at the last age",
    "origins_empty": "some origins have no reserve",
    "smoothed_returns": "some returns look smoothed",
    "premium_unusual": "a premium is unusually large",
    "dates_misaligned": "the two files' dates seem out of step",
}
_SUMMARIES: dict[str, Callable[..., fit_summaries.FitSummary]] = {
    "short_rate": fit_summaries.short_rate,
    "stock": fit_summaries.stock,
    "curve": fit_summaries.curve,
    "claims": fit_summaries.claims,
    "triangle": fit_tables.triangle,
    "assets": fit_tables.assets,
}


def summary_of(result: AnyCalibration) -> fit_summaries.FitSummary:
    return _SUMMARIES[result.kind](result)


def _estimates(result: AnyCalibration) -> Iterator[Block]:
    rows = []
    fragment = result.model.model_dump(mode="json")
    if "lines" in fragment:
        fragment = {"liabilities": fragment["lines"][0]}
    for path, value in inputs.flattened(fragment):
        if not isinstance(value, float):
            continue
        name, doubt = path.rpartition(".")[2], "not estimated"
        if name in result.standard_errors:
            error, doubt = result.standard_errors[name], "none can be given"
            if error is not None:
                doubt = inputs.value_of(path, error, 2)
        rows.append([inputs.label_of(path), inputs.value_of(path, value, 4), doubt])
    if rows:
        yield Table(["Parameter", "Value", "Standard error"], rows, fit_summaries.WITHIN_TWO_ERRORS)


def finding(result: AnyCalibration, summary: fit_summaries.FitSummary) -> list[Block]:
    codes = {warning.code for warning in result.warnings}
    causes = (cause for code, cause in _DOUBTS.items() if code in codes)
    doubts = trust.doubts("Treat these estimates with care.", causes)
    return [Lead(summary.finding), *doubts, *(summary.estimates or _estimates(result))]


def files_of(result: AnyCalibration) -> dict[str, Read]:
    rates = result.rate_read if isinstance(result, StockCalibration | AssetsCalibration) else None
    return {"The file": result.read, **({"The rate file": rates} if rates else {})}


def _left_out(name: str, read: Read) -> Iterator[Block]:
    rows = [
        [
            skipped.reason.replace("_", " ").capitalize(),
            f"{skipped.count:,}",
            ", ".join(map(str, skipped.rows))
            + (", …" if skipped.count > len(skipped.rows) else ""),
            skipped.example,
        ]
        for skipped in (*read.skipped, *read.not_data)
    ]
    if rows:
        headers = [f"Left out of {name.lower()}", "Rows", "Row numbers", "The first holds"]
        yield Table(headers, rows, word_columns=2)


def with_dates(words: str, read: Read) -> str:
    dates = " to ".join(dict.fromkeys(str(day) for day in (read.first_date, read.last_date) if day))
    return f"{words}, {dates}" if dates else words


def what_was_read(result: AnyCalibration) -> Iterator[Block]:
    for name, read in files_of(result).items():
        rows = f'{counted(read.rows_used, "row")} of "{shorten(read.column)}" as {read.unit}'
        yield Paragraph(f"Read {with_dates(rows, read)}.")
        yield from _left_out(name, read)
