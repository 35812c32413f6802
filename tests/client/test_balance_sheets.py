"""A balance sheet through the service: lookups, grids and batches, whatever its names."""

import csv
import io

import numpy as np
import pytest
from surplus_client import ServiceError, Surplus
from surplus_client.generated import models

import solver_core
from service import point_arrays
from solver_core.capital import capital
from tests.support import request_for

NAMES = ['=1+1, "é"', "warnings", "fan", "a/b.c"]
SHARED = "horizon", "risk_aversion", "initial_surplus", "short_rate", "lines"
MODEL = {name: request_for("general-insurer")["model"][name] for name in SHARED}
MODEL["assets"] = [
    {"name": "bonds", "tenor": 8, "volatility": 0},
    *({"name": n, "volatility": 0.1 + i / 50, "risk_premium": 0.02} for i, n in enumerate(NAMES)),
]
REQUEST = {"model": MODEL}


@pytest.fixture
def surplus(service):
    with Surplus(service.url, trust_env=False) as client:
        yield client


@pytest.fixture(scope="module")
def expected():
    return solver_core.solve(REQUEST)


def test_lookups_are_typed_and_match_their_schemas(surplus, expected):
    solution, held = surplus.solve(REQUEST), expected.initial.optimal.holdings
    assert solution.initial.optimal.holdings.to_dict() == held
    assert surplus.strategy(solution, 0, 0.025, 600).optimal.holdings.to_dict() == held
    series = surplus.strategies(solution, [0, 1], 0.025, 600)
    assert series.optimal.holdings["fan"][0] == held["fan"]
    grids = surplus.grids(solution, time_steps=2, rate_steps=3)
    assert np.shape(grids.retention["fire"]) == (3, 4)
    for found, schema in (series, point_arrays.AnySeries), (grids, point_arrays.AnyGrids):
        assert schema.__args__[1](**found.to_dict()).model_dump() == found.to_dict()


def test_grid_files_keep_every_name(surplus, service, expected):
    def fetch(format):
        options = {"format": format, "time_steps": 2, "rate_steps": 3}
        return service.http.get(surplus.solve(REQUEST).links["grids"], params=options).content

    text, arrays = fetch("csv").decode(), np.load(io.BytesIO(fetch("npz")))
    assert text.startswith("\ufefft,")
    rows = list(csv.DictReader(io.StringIO(text[1:])))
    for name in NAMES:
        held, column = (
            expected.grids(None, 2, 3)["optimal"]["holdings"][name],
            f"optimal.holdings.{name}",
        )
        assert [float(row[column]) for row in rows] == held.ravel().tolist()
        assert (arrays[column] == held).all()


def test_more_points_than_an_answer_holds_are_refused(surplus):
    funds = [{"name": f"fund {n}", "volatility": 0.1} for n in range(20)]
    request = {"model": MODEL | {"assets": MODEL["assets"] + funds}}
    most = solver_core.solve(request).most_points
    with pytest.raises(ServiceError, match=f"holds {most:,} points"):
        surplus.strategies(surplus.solve(request), 0, 0.025, [600] * (most + 1))


def test_a_table_sets_fields_by_name_and_its_csv_keeps_every_asset(surplus, service, expected):
    table = b"name;assets.fan.risk_premium;fire.reserves.renewed\nbase;;TRUE\nrich;4,0%;\nbad;4;\n"
    batch, (base, rich, bad) = surplus.run_batch(table, base=REQUEST)
    assert base.result.id == surplus.solve(REQUEST).id
    assert rich.parameters.to_dict() == {"model.assets.fan.risk_premium": 0.04}
    assert bad.error.detail.startswith("model.assets.fan.risk_premium: 4 looks like a percentage")
    assert bad.error.errors[0].pointer == "/model/assets/3/risk_premium"
    content = service.http.get(batch.links["results"], params={"format": "csv"}).content
    first, second, _ = csv.DictReader(io.StringIO(content.decode("utf-8-sig")))
    held = expected.initial.optimal.holdings
    assert {name: float(first[f"initial.optimal.holdings.{name}"]) for name in held} == held
    assert float(second["initial.optimal.holdings.fan"]) == pytest.approx(2 * held["fan"])


def test_a_route_names_the_entry_at_fault(surplus):
    request = surplus.preset("general-insurer")
    assert isinstance(request.model, models.BalanceSheet)
    request.model.lines[1].premium_rate = -1
    with pytest.raises(ServiceError, match=r"^model\.lines\.fire\.premium_rate: -1 is too small"):
        surplus.solve(request)


def test_capital_is_the_librarys(surplus):
    found = surplus.capital(surplus.preset("general-insurer"))
    expected = capital(request_for("general-insurer"))
    assert found.solvency_ratio == expected.solvency_ratio
    assert found.assets["equity"].contribution == expected.assets["equity"].contribution
