"""The whole decision over HTTP on two workers, in runs of the plain scheme."""

import time
from collections.abc import Iterator
from functools import partial

from benchmarks.harness import Row, best_times, duration, require
from benchmarks.plain_solver import article_scheme
from solver_core import preset
from tests.service.harness import running_service


def rows() -> Iterator[Row]:
    """One run with the default settings, against the best of five of the plain scheme."""
    model = preset("general-insurer").model.model_dump(mode="json", exclude={"risk_aversion"})
    model["limits"]["solvency_ratio"] = {"min": 1.6}
    with running_service(workers=2) as service:
        (plain,) = best_times(partial(article_scheme, preset("paper-baseline")), rounds=5)
        started = time.perf_counter()
        response = service.http.post(
            "/v1/allocations", json={"model": model}, headers={"Prefer": "wait=300"}, timeout=310
        )
        ours = time.perf_counter() - started
    require(response.status_code == 200, f"The decision answered {response.status_code}.")
    require(response.json()["appetite"]["status"] == "met", "The appetite is not met.")
    work = "The decision for the general insurer with its floor, on two workers, in plain runs"
    yield Row(work, ours / plain, 200, f"{duration(ours)} against {duration(plain)}", at_most=True)
