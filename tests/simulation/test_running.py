"""Reproducibility, chunks, progress and memory, and the kernels against plain NumPy."""

import io
import json
import subprocess
import sys
import threading

import numpy as np
import pytest

from benchmarks import plain_simulation
from solver_core.simulation import (
    SimulationResult,
    combine,
    paths,
    prepare,
    run_chunk,
    simulate,
    tally,
    warm_up,
)
from solver_core.simulation.batch import BATCH_PATHS
from solver_core.simulation.claims import draw_claims
from solver_core.simulation.generator import draw_normals
from tests.simulation.runs import LONG_ONLY, agrees, limited, request, run


def through_bytes(chunk):
    buffer = io.BytesIO()
    np.savez(buffer, **chunk)
    assert buffer.tell() < 1e6
    return dict(np.load(io.BytesIO(buffer.getvalue())))


def test_the_answer_is_the_same_to_the_bit_however_the_work_is_shared():
    asked = request("reinsured", paths=45_001, time_steps=8)
    expected = simulate(asked, threads=1)
    assert simulate(asked, threads=3) == expected
    plan = prepare(asked)
    assert plan.chunk_count == 4
    backwards = [through_bytes(run_chunk(prepare(expected.request), n)) for n in (3, 2, 1, 0)]
    assert combine(plan, reversed(backwards)) == expected
    with pytest.raises(ValueError, match="4 chunks"):
        combine(plan, backwards[:3])
    with pytest.raises(IndexError):
        run_chunk(plan, 4)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"method": "projected", "numerics": {}},
        {"method": "published"},
        {**limited(LONG_ONLY), "numerics": {}},
    ],
)
def test_the_resolved_request_gives_the_same_result(changes):
    result = run("profitable", changes, paths=320, time_steps=None)
    assert result.request.simulation.time_steps == 1000
    assert result.request.numerics.rate_steps
    assert simulate(json.loads(result.request.model_dump_json())) == result
    assert SimulationResult.model_validate_json(result.model_dump_json()) == result


def test_paths_depend_on_the_seed_and_not_on_what_else_is_asked():
    every, alone = run("profitable"), run("profitable", strategies=["myopic"])
    assert alone.strategies["myopic"].model_dump(exclude={"gains", "histogram"}) == (
        every.strategies["myopic"].model_dump(exclude={"gains", "histogram"})
    )
    assert run("profitable", paths=7).sample_paths == every.sample_paths
    assert run("profitable", seed=1).sample_paths.rate != every.sample_paths.rate


def test_progress_rises_on_the_calling_thread():
    reports = []
    asked = request("profitable", {"method": "projected"}, paths=10_000, time_steps=20)
    simulate(asked, lambda done: reports.append((done, threading.current_thread())))
    shares, threads = zip(*reports, strict=True)
    assert set(threads) == {threading.current_thread()}
    assert 0 <= min(shares) < 0.5 < max(shares) <= 1
    assert list(shares[-4:]) == sorted(shares[-4:])


def test_cancelling_stops_every_thread_without_finishing_the_work(monkeypatch):
    calls, draw = [], paths.draw_claims
    monkeypatch.setattr(paths, "draw_claims", lambda *args: calls.append(1) or draw(*args))

    def cancel(done):
        if calls:
            raise KeyboardInterrupt

    before = threading.active_count()
    with pytest.raises(KeyboardInterrupt):
        simulate(request("profitable", paths=100_000, time_steps=100_000), cancel, threads=2)
    assert threading.active_count() == before
    assert len(calls) < 100  # one batch takes that many


def test_warming_up_compiles_the_one_form_of_the_kernel_that_every_request_uses():
    warm_up()
    assert len(paths._advance.signatures) == 1
    run("profitable", limited(LONG_ONLY), paths=2, time_steps=2, sample_paths=0)
    run("profitable", {"model.bond": None}, paths=2, scheme="euler", strategies=["cash"])
    assert len(paths._advance.signatures) == 1


def test_the_kernels_follow_plain_numpy_path_by_path():
    asked = request(
        "profitable", paths=BATCH_PATHS, scheme="euler", strategies=["cash", "constant"]
    )
    plan = prepare(asked)
    (batch, _), (fresh, rng) = (
        paths.run_batch(plan, 0, lambda done: None),
        paths.opening_batch(plan, 0),
    )
    claims = draw_claims(rng, plan.timeline.steps["dt"], plan.intensities, plan.samplers)

    def same_shocks():
        for n in range(100):
            draw_normals(fresh.noise[0], n, fresh.normals)
            now = slice(*claims.starts[n : n + 2])
            totals = np.bincount(claims.paths[now], claims.sizes[now], BATCH_PATHS)
            yield plain_simulation.Shocks(fresh.normals[n % 2].astype(float), totals, 0 * totals)

    plain = plain_simulation.run(asked, same_shocks())
    assert batch.books["surplus"] == pytest.approx(plain.terminal, abs=1e-6)
    assert np.all(batch.books["ruined"] >= plain.ruined)
    conditional = run_chunk(plan, 0)["log_means"][:: tally.SERIES]
    assert conditional == pytest.approx(np.log(np.exp(plain.log_disutility).mean(1)), abs=5e-7)


@pytest.mark.parametrize(
    ("preset", "names", "steps"),
    [
        ("profitable", ["cash", "constant", "myopic", "projected"], 400),
        ("general-insurer", ["current", "optimal"], 100),
    ],
)
def test_the_default_scheme_agrees_with_plain_numpy(preset, names, steps):
    asked = request(preset, paths=10_000, time_steps=steps, strategies=names)
    plain, strategies = plain_simulation.statistics(asked), simulate(asked).strategies
    for k, name in enumerate(names):
        found = strategies[name].certainty_equivalent
        assert agrees(found, plain["certainty_equivalent"][k], plain["standard_error"][k])
        for field in "mean", "std", "probability_negative", "ruin_probability":
            found = getattr(strategies[name], field)
            assert agrees(found, plain[field][k], found.standard_error)
        for field in "value_at_risk", "tail_value_at_risk":
            found = getattr(strategies[name], field)[0]
            assert agrees(found, plain[field][0, k], found.standard_error)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak from /proc")
def test_a_million_paths_fit_in_500_megabytes():
    script = (
        "import sys, json; from solver_core.simulation import simulate;"
        "simulate(json.load(sys.stdin)); print(open('/proc/self/status').read())"
    )
    asked = request("profitable", paths=1_000_000, time_steps=1000).model_dump_json()
    status = subprocess.check_output([sys.executable, "-c", script], input=asked, text=True)
    assert int(status.partition("VmHWM:")[2].split()[0]) < 500_000
