"""Each call against the running service."""

import io
from datetime import date
from pathlib import Path

import httpx
import numpy as np
import pytest
from surplus_client import ServiceError, Surplus, _connection
from surplus_client.generated import Client, models
from surplus_client.generated.api.presets import list_presets

import solver_core
from tests.service.harness import running_service, wait_until
from tests.support import request_for

FILES = Path(__file__).parents[2] / "examples" / "from_files"
SMALL_RUN = {"simulation": {"paths": 200, "time_steps": 20}}


@pytest.fixture
def surplus(service):
    with Surplus(service.url, trust_env=False) as client:
        yield client


@pytest.mark.parametrize("name", solver_core.PRESETS)
def test_a_preset_solves_as_in_the_library(surplus, name):
    solution = surplus.solve(surplus.preset(name))
    expected = solver_core.solve(solver_core.preset(name)).summary().model_dump(mode="json")
    assert {field: solution.to_dict()[field] for field in expected} == expected
    assert surplus.solve(request_for(name)).id == surplus.solve(solution.request).id == solution.id


def test_a_typed_request_leaves_the_method_to_the_service(surplus):
    model = surplus.preset("profitable").model
    model.limits = models.Limits(stock=models.PositionLimit(max_=0.5))
    grid = models.Numerics(time_steps=16, rate_steps=12, surplus_steps=12)
    solution = surplus.solve(models.SolveRequest(model=model, numerics=grid))
    assert solution.request.method == "constrained"
    assert solution.initial.optimal.stock == 0.5


@pytest.mark.parametrize("retention", [0.7, "optimal"])
def test_either_form_of_a_retention_comes_back_typed(surplus, retention):
    model = surplus.preset("reinsured").model
    model.reinsurance = models.ExcessOfLoss(retention=retention, loading=0.4)
    assert surplus.solve({"model": model}).request.model.reinsurance == model.reinsurance


@pytest.mark.parametrize(
    ("changes", "pointer"),
    [({"model.horizn": 5}, "/model/horizn"), ({"model.horizon": np.nan}, "/model/horizon")],
)
def test_a_bad_dict_is_judged_by_the_service(surplus, changes, pointer):
    with pytest.raises(ServiceError) as caught:
        surplus.solve(request_for("profitable", changes))
    [error] = caught.value.problem.errors
    assert error.pointer == pointer
    assert error.detail in str(caught.value)


def test_an_inadmissible_model_carries_its_report(surplus):
    request = request_for("paper-baseline", {"model.risk_aversion": 2})
    with pytest.raises(ServiceError) as caught:
        surplus.solve(request)
    report = surplus.compute("/v1/admissibility", request)
    assert caught.value.problem.admissibility.max_risk_aversion == report["max_risk_aversion"] < 2


def test_lookups_agree_with_each_other(surplus):
    solution = surplus.solve(request_for("profitable"))
    assert surplus.strategy(solution, t=0, r=0.04, x=1) == solution.initial
    grids = surplus.grids(solution.id, time_steps=2, rate_steps=4)
    series = surplus.strategies(solution, t=grids.t[1], r=np.array(grids.r), x=np.int64(1))
    assert series.optimal.bond == grids.optimal.bond[1]
    with pytest.raises(ServiceError, match="outside the solved range"):
        surplus.strategy(solution, t=11, r=0.04)


class Impatient(httpx.HTTPTransport):
    """Makes the service answer 202 to whatever it has not computed yet."""

    def handle_request(self, request):
        if not request.url.path.startswith("/v1/jobs"):
            request.headers["Prefer"] = "respond-async"
        return super().handle_request(request)


def test_a_simulation_and_its_report_are_waited_for(service):
    request = request_for("profitable", {**SMALL_RUN, "simulation.seed": 71})
    shares = []
    with Surplus(service.url, transport=Impatient()) as surplus:
        result = surplus.simulate(request, progress=shares.append)
        assert surplus.report(result).lower().startswith("<!doctype html")
    assert shares
    direct = service.http.post("/v1/simulations", json=request).json()
    assert result.to_dict() == direct


@pytest.mark.parametrize(
    ("kind", "name"),
    [("short-rate", "rates"), ("stock", "index"), ("curve", "curve"), ("claims", "claims")],
)
def test_a_file_is_calibrated_however_it_is_given(surplus, service, kind, name):
    path = FILES / f"{name}.csv"
    direct = service.http.post(f"/v1/calibrations/{kind}", files={"file": path.read_bytes()})
    for file in (path, str(path), path.read_bytes(), io.BytesIO(path.read_bytes())):
        assert surplus.calibrate(kind, file).to_dict() == direct.json()


def test_a_calibrations_options_and_second_file_arrive(surplus):
    fitted = surplus.calibrate(
        "stock",
        FILES / "index.csv",
        rate_file=FILES / "rates.csv",
        from_=date(2010, 1, 1),
        dividend_yield=0.02,
        column=None,
    )
    assert fitted.read.first_date.year == 2010
    assert fitted.request.dividend_yield == 0.02
    assert abs(fitted.model.correlations.stock_rate) < 1


def test_a_batch_is_read_through_all_of_its_pages(surplus, monkeypatch):
    monkeypatch.setattr(_connection, "_PAGE_SIZE", 2)
    horizons = [1, 2, -3, 4, 5]
    outcome = surplus.run_batch({"base": request_for("profitable"), "sweep": {"horizon": horizons}})
    assert [item.parameters["model.horizon"] for item in outcome.items] == horizons
    assert (outcome.batch.counts.succeeded, outcome.batch.counts.failed) == (4, 1)
    assert "too small" in outcome.items[2].error.detail
    last = models.SolutionSummary.from_dict(outcome.items[-1].result.to_dict())
    assert surplus.strategy(outcome.items[-1].result, 0, 0.04, 1) == last.initial


def test_a_list_and_a_table_give_the_same_results(surplus):
    base = surplus.preset("profitable")
    table = surplus.run_batch(b"name;horizon\nshort;2,5\n", base=base)
    base.model.horizon = 2.5
    listed = surplus.run_batch([{"name": "short", "request": base}])
    assert table.items[0].result == listed.items[0].result is not None


class Lossy(httpx.HTTPTransport):
    """Loses the answer to the first POST, after the service has taken it."""

    def __init__(self):
        super().__init__()
        self.batch_ids = []

    def handle_request(self, request):
        response = super().handle_request(request)
        if request.method == "POST":
            self.batch_ids.append(response.headers["Location"])
            if len(self.batch_ids) == 1:
                response.close()
                raise httpx.ReadError("lost")
        return response


@pytest.mark.parametrize(
    ("batch", "options"),
    [([{"request": request_for("profitable")}], {}), (b"horizon\n3\n", {"base": "profitable"})],
)
def test_a_batch_whose_answer_was_lost_does_not_run_twice(service, batch, options):
    with Surplus(service.url, transport=(transport := Lossy())) as surplus:
        outcome = surplus.run_batch(batch, **options)
        another = surplus.run_batch(batch, **options)
    assert transport.batch_ids[:2] == [outcome.batch.links["self"]] * 2
    assert another.batch.id != outcome.batch.id


def test_a_key_of_ones_own_joins_the_batch(surplus):
    items = [{"request": request_for("profitable")}]
    first, second = (surplus.run_batch(items, idempotency_key="night run") for _ in range(2))
    assert first.batch.id == second.batch.id


def test_the_generated_functions_work_on_their_own(service):
    with Client(service.url, httpx_args={"trust_env": False}) as client:
        assert [found.name for found in list_presets.sync(client=client)] == [*solver_core.PRESETS]


@pytest.mark.slow
def test_keys_and_a_full_queue_on_a_real_service(caplog):
    long_run = request_for("profitable", {"simulation.paths": 10**7})
    batch = {"kind": "simulation", "base": long_run, "sweep": {"seed": [1, 2, 3]}}
    sweep = {"base": request_for("profitable"), "sweep": {"horizon": [1, 2, 3]}}
    with running_service(workers=1, api_keys="hush", max_queue_depth=3) as service:
        refused = pytest.raises(ServiceError, match="Bearer KEY")
        with Surplus(service.url, trust_env=False) as stranger, refused:
            stranger.preset("profitable")
        blocker = service.http.post("/v1/batches", json=batch).headers["Location"]
        wait_until(lambda: service.http.get(blocker).json()["status"] == "running")

        def make_room(response):
            if response.status_code == 429:
                service.http.delete(blocker)

        hooks = {"response": [make_room]}
        with Surplus(service.url, "hush", trust_env=False, event_hooks=hooks) as surplus:
            assert surplus.run_batch(sweep).batch.counts.succeeded == 3
    assert "tasks are waiting" in caplog.text
