"""The first answers after an install, when no kernel is compiled, against the last release's."""

import json
import os
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import psutil

from benchmarks.harness import Row, duration, require
from tests.service.harness import START_SECONDS, SURPLUS, Service, wait_until
from tests.service.release import released_surplus


def _is_compiling(cache: str) -> bool:
    return any(
        cache in " ".join(each.info["cmdline"] or ()) for each in psutil.process_iter(["cmdline"])
    )


def _solve(command: Sequence[object]) -> tuple[float, float]:
    """The seconds until the command has ended, and F. What it leaves running is waited for."""
    arguments = [*map(str, command), "solve", "--preset", "paper-baseline", "--json"]
    with tempfile.TemporaryDirectory() as cache:
        started = time.perf_counter()
        printed = subprocess.check_output(
            arguments, env=os.environ | {"NUMBA_CACHE_DIR": cache}, stderr=subprocess.DEVNULL
        )
        seconds = time.perf_counter() - started
        wait_until(lambda: not _is_compiling(cache), START_SECONDS, interval=0.5)
    return seconds, json.loads(printed)["initial"]["F"]


def _serve(command: Sequence[object], answer: str) -> tuple[float, float]:
    """The seconds until `make run`'s command has printed its answer, and until it is ready."""
    with tempfile.TemporaryDirectory() as folder:
        cold = ["env", f"NUMBA_CACHE_DIR={folder}/kernels", *command]
        serve = [*cold, "serve", "--example", "--data-dir", Path(folder, "data")]
        started = time.perf_counter()
        with Service(serve, Path(folder, "log")) as service, service.http:
            wait_until(lambda: answer in service.output, START_SECONDS, interval=0.1)
            answered = time.perf_counter()
            service.wait_until_ready()
            return answered - started, time.perf_counter() - started


def rows() -> Iterator[Row]:
    released, threads = released_surplus(), f"up to {os.cpu_count()} processes against one"
    (now, F), (before, released_F) = _solve(SURPLUS), _solve(released)
    require(abs(F / released_F - 1) < 1e-9, "F from both releases")
    detail = f"{duration(now)} against {duration(before)}"
    yield Row("A first `surplus solve`, over release 0.1.0's", now / before, 0.5, detail, True)
    ours, theirs = _serve(SURPLUS, " in equity"), _serve(released, "Certainty equivalent")
    works = ("`make run`'s first answer", 1), ("Its service being ready", None)
    for (work, target), now, before in zip(works, ours, theirs, strict=True):
        detail = f"{duration(now)} against {duration(before)}; {threads}"
        yield Row(f"{work}, over release 0.1.0's", now / before, target, detail, at_most=True)
