"""Whole balance sheets in runs of the plain scheme, and the programme at one node against peers."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from benchmarks.harness import Row, best_times, duration, peak_megabytes, require
from benchmarks.plain_sheet import Cones, State, by_slsqp, clarabel_for
from benchmarks.plain_solver import article_scheme
from benchmarks.random_sheets import random_sheet
from solver_core import BalanceSheet, SolveRequest, preset, solve
from solver_core.compiled import Array
from solver_core.methods.constrained.portfolio import NO_MOMENTS, best_in_states, limits_of
from solver_core.model.problem import Problem

_ROUNDS = 5
_INACCURATE = {"large_discretisation_error", "truncation_matters", "remote_paths_matter"}


def _whole(work: str, model: dict[str, Any], runs: float, megabytes: float | None) -> Iterator[Row]:
    request = SolveRequest.model_validate({"model": model})
    codes = {warning.code for warning in solve(request).warnings}
    require(not codes & _INACCURATE, f"{work} is not solved to the method's standard.")
    yardstick = partial(article_scheme, preset("paper-baseline"))
    ours, plain = best_times(partial(solve, request), yardstick, rounds=_ROUNDS)
    detail = f"{duration(ours)} against {duration(plain)}"
    yield Row(f"{work}, in plain runs", ours / plain, runs, detail, at_most=True)
    if megabytes:
        peak = peak_megabytes("solver_core", "solve", request.model_dump_json())
        work = f"{work}: peak memory over {megabytes:,} MB"
        yield Row(work, peak / megabytes, 1, f"{peak:.0f} MB", at_most=True)


def _by_clarabel(columns: list[list[Cones]], count: int) -> Array:
    """A column shares its matrices, so it shares one solver too."""
    answers = []
    for column in columns:
        solver = clarabel_for(column[0])
        for problem in column:
            solver.update(q=-problem.gain, b=problem.limits)
            answers.append(solver.solve().x[:count])
    return np.array(answers)


def _by_slsqp(columns: list[list[Cones]], count: int) -> Array:
    answers = [np.zeros(count)]
    answers.extend(by_slsqp(problem, answers[-1]) for column in columns for problem in column)
    return np.array(answers[1:])


def _at_nodes(work: str, model: dict[str, Any], funds: Array, target: float) -> Row:
    """Twelve columns of nodes along own funds, up and down by turns, as a solve meets them.

    Our time includes setting up each problem, and the peers' does not.
    """
    sheet = BalanceSheet.model_validate(model)
    problem, unit, count = Problem(sheet), 1 / sheet.risk_aversion, len(sheet.assets)
    grid = np.meshgrid([0.0, 1.0], np.linspace(0.1, 0.3, 6) ** 2, funds, indexing="ij")
    grid[2][:, 1::2] = funds[::-1]
    t, y, x = (axis.ravel() for axis in grid)
    tolerance, hedge = np.exp(-y * (sheet.horizon - t)), -3 * x / unit

    columns = []
    for places in np.arange(t.size).reshape(-1, funds.size):
        state = State(sheet, t[places[0]], y[places[0]])
        column = [state.programme(x[n] / unit, tolerance[n], hedge[n]) for n in places]
        if sheet.solvency_floor:
            column = [
                state.with_floor(x[n] / unit, each)[0]
                for n, each in zip(places, column, strict=True)
            ]
        columns.append(column)
    peers: dict[str, Callable[[], Array]] = {"Clarabel": partial(_by_clarabel, columns, count)}
    if not sheet.solvency_floor:
        peers["SLSQP"] = partial(_by_slsqp, columns, count)

    limits, states = limits_of(problem), (t, y, y + problem.rates.shift, x)
    answers, weights = np.empty((limits.answer_rows, t.size)), (unit * tolerance, unit * hedge)
    ours = partial(
        best_in_states, problem.market, problem.rates, limits, states, *weights, answers, NO_MOMENTS
    )
    ours()
    for name, peer in peers.items():
        gap = np.abs(peer() - answers[1 : 1 + count].T / unit).max(axis=1)
        require(bool((gap * unit < 1e-3 * (x + answers[0])).all()), f"{name} gives other holdings.")
    own, *others = (time / t.size for time in best_times(ours, *peers.values(), rounds=_ROUNDS))
    theirs = " and ".join(
        f"{name} {1e6 * each:.0f} µs" for name, each in zip(peers, others, strict=True)
    )
    return Row(work, min(others) / own, target, f"{1e6 * own:.2f} µs against {theirs}")


def rows() -> Iterator[Row]:
    mandate = preset("general-insurer").model.model_dump()
    floor = mandate | {"limits": mandate["limits"] | {"solvency_ratio": {"min": 1.6}}}
    large = random_sheet(0, assets=20, lines=10, groups=5)
    yield from _whole("The general insurer, no limits", mandate | {"limits": None}, 0.05, None)
    yield from _whole("With its mandate", mandate, 5, 500)
    yield from _whole("With its floor as well", floor, 20, 1000)
    yield from _whole("20 assets, 10 lines and 5 groups", large, 40, 1000)
    node = "The programme at a node, against the faster peer"
    yield _at_nodes(f"{node}: the mandate", mandate, np.linspace(-600, 2400, 49), 100)
    funds = large["initial_surplus"] * np.linspace(0, 4, 49)
    yield _at_nodes(f"{node}: 20 assets", large, funds, 100)
    # Clarabel has no answer where the floor is out of reach, so these start above the bend.
    yield _at_nodes(f"{node}: the floor", floor, np.linspace(530, 800, 49), 30)
