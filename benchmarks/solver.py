"""`exact` against solve_ivp and py-pde, and `projected` against the plain scheme."""

import math
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec

import numpy as np
from scipy import sparse
from scipy.integrate import solve_ivp

from benchmarks.harness import Row, best_times, duration, require
from benchmarks.plain_solver import article_scheme
from solver_core import preset, solve
from solver_core.compiled import Array

BASELINE = preset("paper-baseline")
_ROUNDS, _THREADS = 9, "one thread each"
# F(0, 0.04) on the baseline, from a separate spectral solver, and the error allowed in it.
RIGHT_F, TOLERANCE = -6.689331128, 1e-5

# The baseline's numbers, for the peers.
HORIZON, GAMMA, R0, R_MAX = 10.0, 0.5, 0.04, 0.2
PULL, SPEED, SIGMA, PHI = 0.6 * 0.05, 0.6 - 0.05, 0.1, -0.05
MU, SIGMA_S, RHO, ALPHA, BETA, INTENSITY, XI = 0.08, 0.2, -0.3, 0.05, 0.1, 0.5, 1.2


def _drift_and_source(tau: float, r: Array) -> tuple[Array, Array]:
    """The linear equation for F, in time to the horizon."""
    h = math.sqrt(SPEED**2 + 2 * SIGMA**2)
    grown = -math.expm1(-h * tau)
    d = 2 * h + (SPEED - h) * grown
    b, log_a = 2 * grown / d, 2 * PULL / SIGMA**2 * (math.log(2 * h / d) + (SPEED - h) * tau / 2)
    A, root = GAMMA * np.exp(b * r - log_a), np.sqrt(r)
    e = ((MU - r) / SIGMA_S - RHO * PHI * root / SIGMA) / math.sqrt(1 - RHO**2)
    f = (PHI / SIGMA + SIGMA * b) * root
    source = 0.5 * (e**2 + f**2) - ALPHA * A - 0.5 * (BETA * A) ** 2 - INTENSITY * A / (XI - A)
    return PULL - (SPEED + SIGMA**2 * b) * r, source


def _by_solve_ivp(steps: int) -> float:
    """The method of lines with LSODA and a banded Jacobian, scipy's fastest choice here."""
    r = np.linspace(0, R_MAX, steps + 1)
    first = sparse.diags_array([-0.5, 0.5], offsets=[-1, 1], shape=(r.size, r.size)).tolil()
    first[0, :3], first[-1, -3:] = [-1.5, 2, -0.5], [0.5, -2, 1.5]
    second = sparse.diags_array([1.0, -2, 1], offsets=[-1, 0, 1], shape=first.shape).tolil()
    second[0], second[-1] = 0, 0
    slope, bend = first.tocsr() / r[1], second.tocsr() / r[1] ** 2

    def change(tau: float, F: Array) -> Array:
        drift, source = _drift_and_source(tau, r)
        return np.asarray(drift * (slope @ F) + 0.5 * SIGMA**2 * r * (bend @ F) + source)

    solved = solve_ivp(
        change, (0, HORIZON), np.zeros(r.size), "LSODA", rtol=1e-7, atol=1e-7, lband=2, uband=2
    )
    return float(solved.y[round(R0 / r[1]), -1])


def _by_py_pde(steps: int) -> float:
    import pde

    grid = pde.CartesianGrid([(0, R_MAX)], steps)
    r = grid.axes_coords[0]

    def change(state: pde.ScalarField, t: float = 0) -> pde.ScalarField:
        drift, source = _drift_and_source(t, r)
        slope = state.gradient({"curvature": 0}).data[0]
        bend = state.laplace({"curvature": 0}).data
        return pde.ScalarField(grid, drift * slope + 0.5 * SIGMA**2 * r * bend + source)

    equation = type("Equation", (pde.PDEBase,), {"evolution_rate": staticmethod(change)})()
    with warnings.catch_warnings(action="ignore"):
        solved = equation.solve(
            pde.ScalarField(grid),
            t_range=HORIZON,
            solver="scipy",
            backend="numpy",
            tracker=None,
            method="LSODA",
            rtol=1e-7,
            atol=1e-7,
            lband=1,
            uband=1,
        )
    return float(
        np.polynomial.Polynomial.fit(r, solved.data, 3, w=np.abs(r - R0) < 2 * R_MAX / steps)(R0)
    )


def _against_peer(name: str, peer: Callable[[int], float]) -> Row:
    """The peer runs on the coarsest grid that meets the tolerance."""
    sizes = (25, 50, 75, 100, 150, 200, 300, 400, 600)
    steps = next((n for n in sizes if abs(peer(n) - RIGHT_F) < TOLERANCE), 0)
    require(steps > 0, f"{name} does not reach the tolerance")
    require(abs((solve(BASELINE).initial.F or 0) - RIGHT_F) < TOLERANCE, "exact misses F(0, r₀)")
    theirs, ours = best_times(partial(peer, steps), partial(solve, BASELINE), rounds=_ROUNDS)
    detail = f"{duration(ours)} against {duration(theirs)} on {steps} rate steps; {_THREADS}"
    return Row(f"`exact` against {name}, equal error", theirs / ours, 1, detail)


def _projected_against_plain() -> Row:
    """The plain scheme solves the equations of `projected`, so only that is compared with it."""
    request = BASELINE.model_copy(update={"method": "projected"})
    r, A, F = article_scheme(BASELINE)
    today, plain = solve(request).initial, (np.interp(R0, r, A), np.interp(R0, r, F))
    require(np.allclose([today.A or 0, today.F or 0], plain, atol=1e-6), "projected differs")
    works = partial(article_scheme, BASELINE), partial(solve, request)
    theirs, ours = best_times(*works, rounds=_ROUNDS)
    work = "`projected` on 500 × 100, with its error estimate, against the plain scheme"
    return Row(work, theirs / ours, 15, f"{duration(ours)} against {duration(theirs)}; {_THREADS}")


def _ten_times_the_grid(method: str) -> Row:
    small = BASELINE.model_copy(update={"method": method})
    large = small.with_numerics(time_steps=2000, rate_steps=250)
    moved = (solve(large).initial.F or 0) - (solve(small).initial.F or 0)
    require(abs(moved) < 0.02, "the two grids disagree")
    short, long = best_times(partial(solve, small), partial(solve, large), rounds=15)
    detail = f"{duration(long)} against {duration(short)}; {_THREADS}"
    return Row(f"`{method}` on ten times the grid", long / short, 12, detail, at_most=True)


def rows() -> Iterator[Row]:
    yield _against_peer("`solve_ivp`", _by_solve_ivp)
    if find_spec("pde"):
        yield _against_peer("py-pde", _by_py_pde)
    yield _projected_against_plain()
    yield _ten_times_the_grid("exact")
    yield _ten_times_the_grid("projected")
