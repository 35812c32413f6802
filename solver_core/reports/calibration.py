"""The report on a calibration of any kind."""

import json
from collections.abc import Iterator

from solver_core.calibration import (
    AnyCalibration,
    AssetsCalibration,
    ClaimsCalibration,
    CurveCalibration,
    ShortRateCalibration,
    StockCalibration,
    TriangleCalibration,
)
from solver_core.calibration.results import Read
from solver_core.reports import fit_summaries, fit_tables, inputs
from solver_core.reports.document import (
    Block,
    Caution,
    Code,
    Facts,
    Heading,
    Lead,
    Paragraph,
    Table,
    Warnings,
    render,
    versions,
)
from solver_core.reports.numbers import listed
from solver_core.schema import Progress, no_progress

_DOUBTS = {
    "poor_fit": "the model fits these data poorly",
    "unidentified": "the data leave a parameter open",
    "outlier": "one value looks out of place",
    "few_claims": "there are few claims",
    "threshold_suspected": "small claims seem to be missing",
    "limit_suspected": "large claims seem to be capped",
    "low_volatility": "the series moves too little for a stock",
    "paid_assumed": "the claims may be incurred and not paid",
    "no_tail": "claims are still growing at the last age",
    "origins_empty": "some origins have no reserve",
    "smoothed_returns": "some returns look smoothed",
    "premium_unusual": "a premium is unusually large",
    "dates_misaligned": "the two files' dates seem out of step",
}
_LONGEST_FRAGMENT_LINES = 40


def _summary(result: AnyCalibration, progress: Progress) -> fit_summaries.FitSummary:
    match result:
        case ShortRateCalibration():
            return fit_summaries.short_rate(result, progress)
        case StockCalibration():
            return fit_summaries.stock(result, progress)
        case CurveCalibration():
            return fit_summaries.curve(result, progress)
        case ClaimsCalibration():
            return fit_summaries.claims(result, progress)
        case TriangleCalibration():
            return fit_tables.triangle(result, progress)
        case AssetsCalibration():
            return fit_tables.assets(result, progress)


def _doubts(result: AnyCalibration) -> Iterator[Block]:
    codes = {warning.code for warning in result.warnings}
    if causes := [cause for code, cause in _DOUBTS.items() if code in codes]:
        reasons = listed(causes).capitalize()
        yield Caution("Treat these estimates with care.", f"{reasons}. See the warnings below.")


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
        note = "If the model is right, the true value is very likely within two standard errors."
        yield Table(["Parameter", "Value", "Standard error"], rows, note)


def _fragment(result: AnyCalibration) -> Iterator[Block]:
    text = json.dumps(result.model.model_dump(mode="json"), indent=2)
    yield Heading("Using the fit")
    if text.count("\n") < _LONGEST_FRAGMENT_LINES:
        yield Code("Merge this into a request's model:", text)
    else:
        yield Paragraph("Merge the calibration's model into a request's. It is too long to print.")


def _files(result: AnyCalibration) -> dict[str, Read]:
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


def _inputs(result: AnyCalibration) -> Iterator[Block]:
    files, tables = _files(result), {"skipped", "not_data"}
    groups = {
        name: inputs.labelled(read.model_dump(mode="json", exclude=tables, exclude_none=True))
        for name, read in files.items()
    }
    options = inputs.labelled(result.request.model_dump(mode="json", exclude_defaults=True))
    yield Facts({**groups, "Options given": options, "Version": versions()})
    for name, read in files.items():
        yield from _left_out(name, read)
    yield from _fragment(result)


def render_calibration(result: AnyCalibration, progress: Progress = no_progress) -> str:
    """One HTML page: the estimates, the warnings, the quality of the fit and what was read."""
    summary, read = _summary(result, progress), result.read
    sections: dict[str, list[Block]] = {
        "Finding": [
            Lead(summary.finding),
            *_doubts(result),
            *(summary.estimates or _estimates(result)),
        ],
        "Warnings": [Warnings(result.warnings)],
        "Quality of the fit": list(summary.quality),
        "Inputs and version": list(_inputs(result)),
    }
    subtitle = f"{read.rows_used:,} rows of “{read.column}”"
    if read.first_date and read.last_date:
        subtitle += ", " + " to ".join(map(str, dict.fromkeys([read.first_date, read.last_date])))
    return render(f"Calibration of {summary.title}", subtitle, sections)
