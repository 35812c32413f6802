"""Run a simulation: whole on threads, or chunk by chunk in separate processes.

Paths are summed in groups, groups in chunks and chunks in order, however the work is shared out.
That is why the result is the same to the last bit.
"""

import os
import threading
from collections import deque
from collections.abc import Generator, Iterable, Mapping
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from contextlib import closing
from itertools import islice
from typing import Any

from solver_core.compiled import Array
from solver_core.presets import preset
from solver_core.schema import Progress, no_progress, portion
from solver_core.simulation.plan import GROUP_BATCHES, Plan, prepare, preparing_share
from solver_core.simulation.request import SimulationRequest
from solver_core.simulation.results import SimulationResult
from solver_core.simulation.strategies import warm_up_lookups
from solver_core.simulation.summary import summarise
from solver_core.simulation.tally import Simulated, Tally, pool, simulate_batch, summed, thinned
from solver_core.solution import Solution

_SECONDS_BETWEEN_REPORTS = 0.1


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _simulated(
    plan: Plan, batches: range, progress: Progress, threads: int
) -> Generator[Simulated, None, None]:
    """Each batch in order. The calling thread runs none, so it can always report."""
    stopped, shares_done, ahead = threading.Event(), [0.0] * len(batches), 2 * threads

    def simulate(n: int) -> Simulated:
        def note(share_done: float) -> None:
            if stopped.is_set():
                raise CancelledError
            shares_done[n] = share_done

        found = simulate_batch(plan, batches[n], note)
        shares_done[n] = 1.0
        return found

    with ThreadPoolExecutor(threads) as executor:
        submitted = (executor.submit(simulate, n) for n in range(len(batches)))
        running: deque[Future[Simulated]] = deque()
        try:
            for done in range(len(batches)):
                running.extend(islice(submitted, ahead - len(running)))
                while True:
                    progress((done + sum(shares_done[done : done + ahead])) / len(batches))
                    if wait([running[0]], _SECONDS_BETWEEN_REPORTS).done:
                        break
                yield running.popleft().result()
        finally:
            stopped.set()


def _tallies(
    plan: Plan, groups: range, progress: Progress, threads: int
) -> Generator[Tally, None, None]:
    batches = range(plan.batch_count)[groups.start * GROUP_BATCHES : groups.stop * GROUP_BATCHES]
    with closing(_simulated(plan, batches, progress, threads)) as simulated:
        while group := list(islice(simulated, GROUP_BATCHES)):
            yield summed(group)


def _chunk(plan: Plan, tallies: Iterable[Tally]) -> dict[str, Array]:
    tally = pool(list(tallies))
    return (tally if plan.chunk_count == 1 else thinned(tally))._asdict()


def run_chunk(
    plan: Plan, index: int, progress: Progress = no_progress, threads: int = 1
) -> dict[str, Array]:
    """Simulate one of the plan's chunks. `progress` is about this chunk alone."""
    return _chunk(plan, _tallies(plan, plan.groups_of(index), progress, threads))


def combine(plan: Plan, chunks_in_order: Iterable[Mapping[str, Array]]) -> SimulationResult:
    """The result of every chunk together."""
    tallies = [Tally(**chunk) for chunk in chunks_in_order]
    if len(tallies) != plan.chunk_count:
        raise ValueError(f"The plan has {plan.chunk_count} chunks, but {len(tallies)} were given.")
    total = pool(tallies)
    tallies.clear()  # the pooled copy of their points is enough from here on
    return summarise(plan, total)


def run(
    plan: Plan, progress: Progress = no_progress, threads: int | None = None
) -> SimulationResult:
    """Every chunk of the plan, by default on every core."""
    groups = range(plan.group_count)
    with closing(_tallies(plan, groups, progress, threads or usable_cores())) as tallies:
        sizes = (len(plan.groups_of(index)) for index in range(plan.chunk_count))
        return combine(plan, (_chunk(plan, islice(tallies, size)) for size in sizes))


def simulate(
    request: SimulationRequest | Mapping[str, Any],
    progress: Progress = no_progress,
    threads: int | None = None,
    solution: Solution | None = None,
) -> SimulationResult:
    """Simulate the request's strategies on common paths. `optimal` follows `solution`, if given.

    Raises what `solve` does when a strategy needs a solution that cannot be had.
    """
    request = SimulationRequest.model_validate(request)
    preparing, threads = preparing_share(request), threads or usable_cores()
    plan = prepare(request, portion(progress, 0, preparing), solution, threads)
    return run(plan, portion(progress, preparing, 1), threads)


def warm_up() -> None:
    """Compile every kernel, or load it from the cache, so that no request pays for that."""
    warm_up_lookups()
    settings = {"paths": 2, "time_steps": 2}
    simulate({**dict(preset("reinsured")), "simulation": settings}, threads=1)
    model, grid = preset("general-insurer").model.model_dump(), {"r_max": 0.1}
    for floor in None, {"min": 1.6}:
        model["limits"]["solvency_ratio"] = floor
        clipped = {**settings, "strategies": ["clipped"]}
        simulate({"model": model, "numerics": grid, "simulation": clipped}, threads=1)
