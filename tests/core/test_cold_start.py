"""An `exact` solve that has no machine code yet is interpreted, and gives the same."""

import numpy as np
import pytest

from solver_core import solve
from solver_core.compiled import kernel_with
from solver_core.model import cir
from solver_core.operations import cold_start
from tests.support import request_for

GRID = {"numerics": {"time_steps": 16, "rate_steps": 16}}
CURVE = {"model.short_rate.curve": {"maturities": [1, 10], "zero_rates": [0.03, 0.035]}}


def numbers(value):
    if isinstance(value, dict | list):
        return [
            n for v in (value.values() if isinstance(value, dict) else value) for n in numbers(v)
        ]
    return [] if isinstance(value, str | None) else [float(value)]


@pytest.mark.parametrize(
    ("preset", "changes"),
    [("profitable", {}), ("reinsured", {}), ("general-insurer", {"model.limits": None, **CURVE})],
)
def test_the_interpreted_solve_is_the_compiled_one(preset, changes):
    request = request_for(preset, {"method": "exact", **GRID, **changes})
    expected = numbers(solve(request).summary().model_dump(mode="json"))
    with cold_start.interpreted(60):
        assert not hasattr(cir.duration, "py_func")
        found = numbers(solve(request).summary().model_dump(mode="json"))
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-10)


@pytest.mark.parametrize(
    ("divisor", "seconds", "is_compiled"), [(2.0, 60, False), (0.0, 60, True), (2.0, -1, True)]
)
def test_only_a_fault_or_a_long_solve_waits_for_the_compiler(
    monkeypatch, divisor, seconds, is_compiled
):
    new, started = kernel_with(cache=False)(lambda x: 1 / x), []
    monkeypatch.setattr(cir, "new", new, raising=False)
    monkeypatch.setattr(cold_start, "_MOST_SECONDS", seconds)
    monkeypatch.setattr(cold_start, "_compile_in_background", started.append)
    found = cold_start.without_waiting(lambda: cir.new(divisor), b"request")
    assert found == (0.5 if divisor else np.inf)
    assert (bool(new.signatures), started, cir.new) == (is_compiled, [b"request"], new)
