"""No request pays for compilation: after `warm_up`, nothing that the service runs adds a kernel."""

import gc
import multiprocessing
from concurrent.futures import ProcessPoolExecutor

import pytest
from numba.core.dispatcher import Dispatcher

import solver_core
from solver_core.operations import formats, reporting
from solver_core.operations import table as operations
from tests.support import request_for

_LIMITS = {"method": None, "model.limits": {"stock": {"min": 0, "max": 1}}, "numerics": {}}
_CURVE = {"model.short_rate.curve": {"maturities": [1, 10], "zero_rates": [0.04, 0.045]}}
_EMPIRICAL = {"model.liabilities.claim_size": {"kind": "empirical", "amounts": [0.1, 0.4]}}
REQUESTS = [
    *(request_for(name) for name in solver_core.PRESETS),
    *(request_for("profitable", {"method": method}) for method in ("projected", "published")),
    *(request_for("profitable", changes) for changes in (_LIMITS, _CURVE, _EMPIRICAL)),
]


def _compiled():
    kernels = (found for found in gc.get_objects() if type(found) in Dispatcher.__subclasses__())
    return {f"{kernel.__name__}{types}" for kernel in kernels for types in kernel.signatures}


def _compiled_after_warm_up():
    operations.warm_up()
    before = _compiled()
    for request in REQUESTS:
        solved = solver_core.solve(request)
        restored = solver_core.restore(
            solved.summary(), formats.unpack(formats.pack(solved.arrays()))
        )
        restored.points([0.0, 1.0], 0.04, 1.0)
        restored.grids(time_steps=2, rate_steps=2)
        solver_core.assess(request)
        for scheme in ("euler", "quadratic_exponential"):
            settings = {"paths": 10, "time_steps": 10, "scheme": scheme}
            solver_core.simulation.simulate({**request, "simulation": settings})
    for study in operations.STUDIES:
        study.compute(study.request_type.model_validate(REQUESTS[1]), lambda share: None)
    reporting.render("solutions", {"request": REQUESTS[1]})
    return len(before), _compiled() - before


@pytest.mark.slow
def test_warm_up_compiles_everything():
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as new_process:
        warmed, late = new_process.submit(_compiled_after_warm_up).result()
    assert warmed > 10
    assert late == set()
