"""Whatever a file holds, the answer is a usable model or a clear refusal."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver_core import InputError, Model, calibration
from solver_core.model.balance_sheet import Asset, Line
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
    "triangle": (calibration.calibrate_triangle, calibration.TriangleOptions()),
    "assets": (calibration.calibrate_assets, calibration.AssetsOptions()),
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
    if kind in ("triangle", "assets"):
        fragment = result.model.model_dump()
        assert [Line(**line) for line in fragment.get("lines", [])] or [
            Asset(**asset) for asset in fragment["assets"]
        ]
        return
    changes = {
        f"model.{part}.{name}": value
        for part, fields in result.model.model_dump(exclude_none=True).items()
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


AMOUNTS = st.sampled_from(["", 0, -3, 1e-9, 1, 5, 5, 40, 700, 1e12])
RETURNS = st.sampled_from(["", 0, -0.5, -0.02, 1e-9, 0.01, 0.03, 0.2, 4])


@pytest.mark.parametrize("amounts", ["Cumulative", "Incremental"])
@given(cells=st.lists(AMOUNTS, min_size=15, max_size=15))
def test_any_triangle(amounts, cells):
    rows = [(2020 + n, *(cells.pop() for _ in range(5 - n))) for n in range(5)]
    assert_usable_or_refused("triangle", as_csv([(amounts, 1, 2, 3, 4, 5), *rows]))


@given(rows=st.lists(st.tuples(RETURNS, RETURNS, RETURNS), min_size=12, max_size=12))
def test_any_returns(rows):
    dated = [(day, *row) for day, row in zip(month_starts(12), rows, strict=True)]
    assert_usable_or_refused("assets", as_csv([("date", "a", "b", "c"), *dated]))
