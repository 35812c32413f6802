"""The simulation against plain NumPy and other libraries, and as the paths grow tenfold."""

import importlib
import importlib.util
import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from benchmarks import plain_simulation
from benchmarks.harness import Row, best_times, duration, peak_megabytes, require
from solver_core import Model, preset
from solver_core.compiled import Array
from solver_core.simulation import SimulationRequest, SimulationResult, simulate, warm_up

PATHS, STEPS = 10_000, 1_000
# Two independent runs differ by √2 standard errors, so this is about 4.2 of those.
_ALLOWED_ERRORS = 6


def _request(paths: int) -> SimulationRequest:
    settings = {
        "paths": paths,
        "time_steps": STEPS,
        "strategies": ["cash", "constant", "myopic", "projected"],
    }
    return SimulationRequest.model_validate({**dict(preset("profitable")), "simulation": settings})


def _require_same_statistics(plain: dict[str, Array], result: SimulationResult) -> None:
    for k, (name, strategy) in enumerate(result.strategies.items()):
        for field in "mean", "std", "probability_negative", "ruin_probability":
            estimate = getattr(strategy, field)
            gap = abs(plain[field][k] - estimate.value)
            require(gap < _ALLOWED_ERRORS * estimate.standard_error, f"{field} of {name}")
        equivalent = strategy.certainty_equivalent
        gap = abs(plain["certainty_equivalent"][k] - equivalent.value)
        # Euler's bias, which the default scheme lacks, is above the sampling error for cash.
        allowed = _ALLOWED_ERRORS * (equivalent.standard_error or 0) + 0.005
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
        detail = f"{duration(theirs)} against {duration(ours)}"
        yield Row(f"The whole simulation against {name}'s market paths", theirs / ours, 1, detail)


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
    yield Row(work, plain / tuned, 10, f"{duration(plain)} against {duration(tuned)}")
    detail = f"{duration(plain)} against {duration(one_thread)}"
    yield Row("The same on one thread", plain / one_thread, None, detail)
    yield from _peer_rows(request)

    larger, largest = _request(10 * PATHS), _request(100 * PATHS)
    few, many = best_times(partial(simulate, request), partial(simulate, larger), rounds=3)
    detail = f"{duration(many)} against {duration(few)}"
    yield Row("Simulation time, ten times the paths", many / few, 12, detail, at_most=True)
    small, large = (
        peak_megabytes("solver_core.simulation", "simulate", each.model_dump_json())
        for each in (larger, largest)
    )
    detail = f"peak resident {large:.0f} MB against {small:.0f} MB"
    yield Row(
        "Simulation memory, 1,000,000 paths against 100,000", large / small, 1.2, detail, True
    )
