"""The report on a calibration of any kind."""

import json
from collections.abc import Iterator

from solver_core.calibration import (
    CALIBRATION_VERSION,
    AnyCalibration,
    AssetsCalibration,
    ClaimsCalibration,
    CurveCalibration,
    ShortRateCalibration,
    StockCalibration,
    TriangleCalibration,
)
from solver_core.model.parameters import Stock
from solver_core.reports import fit_overview, fit_tables, inputs
from solver_core.reports.charts import fits
from solver_core.reports.document import (
    Block,
    Code,
    Facts,
    Heading,
    Paragraph,
    Warnings,
    render,
    versions,
)
from solver_core.schema import Progress, no_progress

_LONGEST_FRAGMENT_LINES = 40


def _figures(result: AnyCalibration, progress: Progress) -> Iterator[Block]:
    match result:
        case ShortRateCalibration():
            yield fits.objective_surface(result, progress)
        case StockCalibration() if isinstance(stock := result.model.stock, Stock):
            yield fits.stock_growth(stock, result.standard_errors["expected_return"], progress)
        case CurveCalibration():
            yield fits.zero_curve(result, progress)
        case ClaimsCalibration():
            yield fits.claim_tails(result, progress)
        case TriangleCalibration() if result.fit.payments is not None:
            yield fits.run_off(result.fit, fit_tables.money_of(result.fit), progress)
        case AssetsCalibration() if known := [a for a in result.model.assets if a.mean is not None]:
            yield fits.premiums(known, fit_tables.mean_name_of(result), progress)


def _fragment(result: AnyCalibration) -> Iterator[Block]:
    text = json.dumps(result.model.model_dump(mode="json"), indent=2)
    yield Heading("Using the fit")
    if text.count("\n") < _LONGEST_FRAGMENT_LINES:
        yield Code("Merge this into a request's model:", text)
    else:
        yield Paragraph("Merge the calibration's model into a request's. It is too long to print.")


def _inputs(result: AnyCalibration, engine: str) -> Iterator[Block]:
    files, tables = fit_overview.files_of(result), {"skipped", "not_data"}
    groups = {
        name: inputs.labelled(read.model_dump(mode="json", exclude=tables, exclude_none=True))
        for name, read in files.items()
    }
    options = inputs.labelled(result.request.model_dump(mode="json", exclude_defaults=True))
    yield Facts({**groups, "Options given": options, "Version": versions(engine)})
    yield from fit_overview.what_was_read(result)
    yield from _fragment(result)


def render_calibration(
    result: AnyCalibration, progress: Progress = no_progress, engine: str = CALIBRATION_VERSION
) -> str:
    """One HTML page: the estimates, the warnings, the quality of the fit and what was read."""
    summary, read = fit_overview.summary_of(result), result.read
    sections: dict[str, list[Block]] = {
        "Finding": fit_overview.finding(result, summary),
        "Warnings": [Warnings(result.warnings)],
        "Quality of the fit": [*_figures(result, progress), *summary.quality, *summary.detail],
        "Inputs and version": list(_inputs(result, engine)),
    }
    subtitle = fit_overview.with_dates(f"{read.rows_used:,} rows of “{read.column}”", read)
    return render(f"Calibration of {summary.title}", subtitle, sections, engine)
