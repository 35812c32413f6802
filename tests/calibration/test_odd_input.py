"""Whatever a file holds, the answer is a usable model or a clear refusal."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver_core import InputError, Model, calibration
from tests.calibration.samples import as_csv, columns, month_starts
from tests.support import request_for

FITS = {
    "short_rate": (calibration.calibrate_short_rate, calibration.ShortRateOptions()),
    "stock": (calibration.calibrate_stock, calibration.StockOptions()),
    "curve": (
        calibration.calibrate_curve,
        calibration.CurveOptions(mean_reversion=0.5, long_run_mean=0.04, volatility=0.1),
    ),
    "claims": (calibration.calibrate_claims, calibration.ClaimsOptions()),
}
CELLS = st.sampled_from(
    [
        *(
            "",
            ".",
            "0",
            "1",
            "2.5",
            "-3",
            "1,234",
            "4%",
            "1e300",
            "1e-300",
            "$5",
            "x",
            '"',
            "Total",
        ),
        *("2024-01-31", "2024-13-45", "01/02/2024", "Date", "Rate", "Year", "3M", "10Y", "2020"),
    ]
)
VALUES = st.sampled_from([0, 1e-9, 0.01, 0.0312, 1, 2.5, 2.5001, 7, 99, 1e12])


def assert_usable_or_refused(kind, file):
    calibrate, options = FITS[kind]
    try:
        result = calibrate(file, options)
    except InputError as error:
        assert error.pointer.startswith("/")
        return
    assert type(result).model_validate_json(result.model_dump_json()) == result
    changes = {
        f"model.{part}.{name}": value
        for part, fields in result.model.model_dump().items()
        for name, value in fields.items()
    }
    Model(**request_for("paper-baseline", changes | {"model.liabilities.claim_limit": 9})["model"])


@pytest.mark.parametrize("kind", FITS)
@given(rows=st.lists(st.lists(CELLS, max_size=4), max_size=12))
def test_any_cells(kind, rows):
    assert_usable_or_refused(kind, as_csv(rows))


@pytest.mark.parametrize("kind", FITS)
@given(values=st.lists(VALUES, min_size=8, max_size=10))
def test_any_values(kind, values):
    count = len(values)
    labels = {"maturity": range(1, count + 1)} if kind == "curve" else {"date": month_starts(count)}
    assert_usable_or_refused(kind, columns(**labels, value=values))
