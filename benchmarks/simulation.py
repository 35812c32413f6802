"""The simulation against plain NumPy and other libraries, and as the paths grow tenfold."""

import importlib
import importlib.util
import math
import os
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from benchmarks import plain_simulation
from benchmarks.harness import Row, best_times, duration, peak_megabytes, require
from solver_core import Model, preset, solve
from solver_core.compiled import Array
from solver_core.simulation import SimulationRequest, SimulationResult, simulate, warm_up

PATHS, STEPS = 10_000, 1_000
# Two independent runs differ by √2 standard errors, so this is about 4.2 of those.
_ALLOWED_ERRORS = 6
# About a fifth of plain NumPy's on 10,000 paths.
_WANTED_ERROR = 0.0025
_FEWEST_PATHS = 2560
_EVERY_CORE = f"one thread against {os.cpu_count()}"


def _asked(name: str, changes: dict[str, Any] | None = None, **settings: Any) -> SimulationRequest:
    request = preset(name).model_dump()
    model = request["model"] | (changes or {})
    return SimulationRequest.model_validate(request | {"model": model, "simulation": settings})


def _request(paths: int) -> SimulationRequest:
    names = ["cash", "constant", "myopic", "projected"]
    return _asked("profitable", paths=paths, time_steps=STEPS, strategies=names)


def _against(plain: float, tuned: float, threads: str = "one thread each") -> str:
    return f"{duration(plain)} against {duration(tuned)}; {threads}"


def _require_same_statistics(plain: dict[str, Array], result: SimulationResult) -> None:
    for k, (name, strategy) in enumerate(result.strategies.items()):
        for field in "mean", "std", "probability_negative", "ruin_probability":
            estimate = getattr(strategy, field)
            gap = abs(plain[field][k] - estimate.value)
            require(gap < _ALLOWED_ERRORS * estimate.standard_error, f"{field} of {name}")
        equivalent = strategy.certainty_equivalent
        gap = abs(plain["certainty_equivalent"][k] - equivalent.value)
        # Euler's bias, which the default scheme lacks, is above the sampling error for cash.
        allowed = _ALLOWED_ERRORS * plain["standard_error"][k] + 0.005
        require(gap < allowed, f"certainty equivalent of {name}")


def _sdepy_rates(sdepy: Any, model: Model) -> Array:
    """The rate and the stock along every path. Returns the terminal rates."""
    rate, stock = model.short_rate, model.stock

    def market(t: float, r: Array, s: Array) -> tuple[dict[str, Array], dict[str, Array]]:
        drift = rate.mean_reversion * (rate.long_run_mean - r)
        return (
            {"dt": drift, "dw": rate.volatility * np.sqrt(np.maximum(r, 0))},
            {"dt": stock.expected_return * s, "dw": stock.volatility * s},
        )

    process = sdepy.integrate(q=2, sources={"dt", "dw"})(market)(
        paths=PATHS,
        x0=(rate.initial, 1.0),
        rho=model.correlations.stock_rate,
        rng=np.random.default_rng(0),
    )
    return np.asarray(process(np.linspace(0, model.horizon, STEPS + 1))[0][-1])


def _quantlib_rates(ql: Any, model: Model) -> Array:
    """Its Python binding has a CIR process only as the Heston variance, with a correlated stock."""
    rate = model.short_rate
    flat = ql.YieldTermStructureHandle(ql.FlatForward(0, ql.NullCalendar(), 0, ql.Actual365Fixed()))
    process = ql.HestonProcess(
        flat,
        flat,
        ql.QuoteHandle(ql.SimpleQuote(1.0)),
        rate.initial,
        rate.mean_reversion,
        rate.long_run_mean,
        rate.volatility,
        model.correlations.stock_rate,
    )
    uniforms = ql.UniformRandomSequenceGenerator(2 * STEPS, ql.UniformRandomGenerator(1))
    generator = ql.GaussianMultiPathGenerator(
        process, ql.TimeGrid(model.horizon, STEPS), ql.GaussianRandomSequenceGenerator(uniforms)
    )
    return np.array([generator.next().value()[1].back() for _ in range(PATHS)])


def _peer_rows(request: SimulationRequest) -> Iterator[Row]:
    peers: dict[str, Callable[[Any, Model], Array]] = {
        "sdepy": _sdepy_rates,
        "QuantLib": _quantlib_rates,
    }
    model = Model.model_validate(request.model)
    rate, horizon = model.short_rate, model.horizon
    gap = (rate.initial - rate.long_run_mean) * math.exp(-rate.mean_reversion * horizon)
    for name, generate in peers.items():
        if importlib.util.find_spec(name) is None:
            continue
        work = partial(generate, importlib.import_module(name), model)
        rates = work()
        error = abs(rates.mean() - rate.long_run_mean - gap)
        require(error < 4 * rates.std() / math.sqrt(PATHS), f"{name}'s mean terminal rate")
        theirs, ours = best_times(work, partial(simulate, request), rounds=2)
        detail = _against(theirs, ours, _EVERY_CORE)
        yield Row(f"The whole simulation against {name}'s market paths", theirs / ours, 1, detail)


def _time_to_an_error() -> Row:
    """A pilot sizes each side, which then has to reach the error. Plain NumPy runs in blocks."""
    optimal = partial(_asked, "profitable", time_steps=STEPS, strategies=["optimal"])
    found: dict[str, tuple[float, float]] = {}

    def plain(blocks: int) -> None:
        each = [plain_simulation.statistics(optimal(paths=PATHS, seed=n)) for n in range(blocks)]
        errors = np.array([block["standard_error"][0] for block in each])
        mean = np.mean([block["certainty_equivalent"][0] for block in each])
        found["plain"] = float(mean), math.sqrt(np.sum(errors**2)) / blocks

    def tuned(paths: int) -> None:
        result = simulate(optimal(paths=paths), threads=1).strategies["optimal"]
        equivalent = result.certainty_equivalent
        found["tuned"] = equivalent.value or math.nan, equivalent.standard_error or math.inf

    plain(1)
    tuned(PATHS)
    blocks, groups = ((error / _WANTED_ERROR) ** 2 for _, error in found.values())
    blocks, paths = math.ceil(blocks), max(math.ceil(groups * PATHS), _FEWEST_PATHS)
    slow, fast = best_times(partial(plain, blocks), partial(tuned, paths), rounds=1)
    (theirs, their_error), (ours, our_error) = found.values()
    require(our_error <= their_error < 1.2 * _WANTED_ERROR, "the standard errors")
    require(abs(theirs - ours) < _ALLOWED_ERRORS * their_error, "the optimal certainty equivalent")
    work = f"Time to a standard error of {_WANTED_ERROR} in the optimal certainty equivalent"
    return Row(
        work, slow / fast, 100, f"{blocks * PATHS:,} and {paths:,} paths: {_against(slow, fast)}"
    )


def _general_insurer_rows() -> Iterator[Row]:
    """Both sides are handed the solution, and sample their own tables from it."""
    settings = {"paths": PATHS, "strategies": ["current", "optimal"]}
    request, tracked = (_asked("general-insurer", c, **settings) for c in ({"capital": None}, {}))
    solution = solve(request)
    plain = partial(plain_simulation.statistics, request, solution)
    tuned = partial(simulate, request, solution=solution)
    _require_same_statistics(plain(), tuned())
    slow, fast, one_thread, tracking = best_times(
        plain,
        tuned,
        partial(tuned, threads=1),
        partial(simulate, tracked, solution=solution, threads=1),
        rounds=3,
    )
    work = "The general insurer, 10,000 paths × 500 steps, two strategies, against plain NumPy"
    yield Row(work, slow / fast, 10, _against(slow, fast, _EVERY_CORE))
    yield Row("The same on one thread", slow / one_thread, None, _against(slow, one_thread))
    work, detail = "The same with the solvency ratio tracked", _against(tracking, one_thread)
    yield Row(work, tracking / one_thread, 2, detail, at_most=True)


def _many_claims() -> Row:
    """The mean of a year's claims is the same in both."""

    def run(intensity: float) -> Callable[[], object]:
        claims = {
            "claim_intensity": intensity,
            "claim_size": {"kind": "exponential", "rate": 2 * intensity},
        }
        liabilities = preset("profitable").model_dump()["model"]["liabilities"] | claims
        return partial(simulate, _asked("profitable", {"liabilities": liabilities}), threads=1)

    many, few = best_times(run(100_000), run(10), rounds=3)
    return Row("100,000 claims a year against 10", many / few, 2, _against(many, few), at_most=True)


def rows() -> Iterator[Row]:
    warm_up()
    request = _request(PATHS)
    _require_same_statistics(plain_simulation.statistics(request), simulate(request))
    plain, tuned, one_thread = best_times(
        partial(plain_simulation.statistics, request),
        partial(simulate, request),
        partial(simulate, request, threads=1),
        rounds=9,
    )
    work = "Simulation, 10,000 paths × 1,000 steps, four strategies, against plain NumPy"
    yield Row(work, plain / tuned, 10, _against(plain, tuned, _EVERY_CORE))
    yield Row("The same on one thread", plain / one_thread, None, _against(plain, one_thread))
    yield _time_to_an_error()
    yield from _general_insurer_rows()
    yield _many_claims()
    yield from _peer_rows(request)

    larger, largest = _request(10 * PATHS), _request(100 * PATHS)
    few, many = best_times(partial(simulate, request), partial(simulate, larger), rounds=3)
    detail = _against(many, few, f"{os.cpu_count()} threads each")
    yield Row("Simulation time, ten times the paths", many / few, 12, detail, at_most=True)
    small, large = (
        peak_megabytes("solver_core.simulation", "simulate", each.model_dump_json())
        for each in (larger, largest)
    )
    detail = f"peak resident {large:.0f} MB against {small:.0f} MB"
    yield Row(
        "Simulation memory, 1,000,000 paths against 100,000", large / small, 1.2, detail, True
    )
