"""Whole balance sheets in runs of the plain scheme, and the programme at one node against peers.

The programmes come in two sequences: the one that a solve meets, and made-up columns that each
start again from their lowest own funds. All solvers get the same problems in the same order. SLSQP
starts from its last answer. Clarabel takes no start, but keeps its set-up along a column. Our time
includes building each problem, and theirs does not. Times are the processor's, on one thread.
"""

import time
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby
from typing import Any, NamedTuple
from unittest import mock

import numpy as np

from benchmarks.harness import Row, best_times, duration, peak_megabytes, require
from benchmarks.plain_sheet import Cones, State, by_slsqp, clarabel_for
from benchmarks.plain_solver import article_scheme
from benchmarks.random_sheets import random_sheet
from solver_core import BalanceSheet, SolveRequest, preset, solve
from solver_core.compiled import Array
from solver_core.methods.constrained import equation
from solver_core.methods.constrained.portfolio import (
    NO_MOMENTS,
    best_in_states,
    best_on_level,
    limits_of,
)
from solver_core.methods.constrained.scheme import Scheme, Steps
from solver_core.model.problem import Problem
from solver_core.schema import no_progress

_ROUNDS = 5
# Ours is run this often in a round, so that it cannot slip between the machine's slow spells.
_REPEATS = 100
_INACCURATE = {"large_discretisation_error", "truncation_matters", "remote_paths_matter"}
_MANDATE = preset("general-insurer").model.model_dump()
_FLOOR = _MANDATE | {"limits": _MANDATE["limits"] | {"solvency_ratio": {"min": 1.6}}}
_LARGE = random_sheet(0, assets=20, lines=10, groups=5)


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


class Nodes(NamedTuple):
    t: Array
    y: Array
    x: Array
    tolerance: Array
    hedge: Array


def _nodes_of_a_solve(sheet: BalanceSheet) -> Nodes:
    """An early, a middle and a late time level of the default solve, in the order it takes them.

    The column at y = 0 is left out, since any amount of the hedging bond is as good there.
    """
    solution = solve({"model": sheet})
    grid = solution.request.numerics.model_dump()
    steps = Steps(*(grid[f"{axis}_steps"] for axis in Steps._fields))
    scheme = Scheme(solution.problem, solution.request.numerics, solution.y_max)
    with mock.patch.object(equation, "best_on_level", wraps=best_on_level) as spy:
        scheme.solve(steps, 4, no_progress)
    nodes = []
    for sixths in (1, 3, 5):
        t, _, x, z, tolerance, hedge = spy.call_args_list[spy.call_count * sixths // 6].args[3:]
        for j in range(1, z.size):
            rows = range(x.size)[:: 1 if j % 2 else -1]
            nodes += [(t, z[j] ** 2, x[i], tolerance[i, j], hedge[i, j]) for i in rows]
    return Nodes(*np.array(nodes).T.copy())


def _rising_columns(sheet: BalanceSheet, lowest: float, highest: float) -> Nodes:
    funds = sheet.initial_surplus * np.linspace(lowest, highest, 49)
    grid = np.meshgrid([0.0, 1.0], np.linspace(0.1, 0.3, 6) ** 2, funds, indexing="ij")
    t, y, x = (axis.ravel() for axis in grid)
    return Nodes(t, y, x, np.exp(-y * (sheet.horizon - t)) / sheet.risk_aversion, -3 * x)


def _by_ours(problem: Problem, nodes: Nodes) -> Callable[[], Array]:
    limits, (t, y, x, tolerance, hedge) = limits_of(problem), nodes
    market, rates = problem.market, problem.rates
    states, answers = (t, y, y + problem.rates.shift, x), np.empty((limits.answer_rows, t.size))

    def run() -> Array:
        best_in_states(market, rates, limits, states, tolerance, hedge, answers, NO_MOMENTS)
        return answers

    return run


def _columns(sheet: BalanceSheet, nodes: Nodes) -> Iterator[list[Cones]]:
    gamma = sheet.risk_aversion
    for (t, y), column in groupby(zip(*nodes, strict=True), lambda node: node[:2]):
        state, problems = State(sheet, t, y), []
        for x, tolerance, hedge in gamma * np.array(list(column))[:, 2:]:
            linear = state.programme(x, tolerance, hedge)
            problems.append(state.with_floor(x, linear)[0] if sheet.solvency_floor else linear)
        yield problems


def _at_nodes(work: str, sheet: BalanceSheet, nodes: Nodes, target: float) -> Row:
    problem, count = Problem(sheet), len(sheet.assets)
    if sheet.solvency_floor:
        # Where the floor is out of reach Clarabel has no answer, and ours has no shadow price.
        in_reach = np.isfinite(_by_ours(problem, nodes)()[-1])
        nodes = Nodes(*(axis[in_reach] for axis in nodes))
    ours, columns = _by_ours(problem, nodes), list(_columns(sheet, nodes))
    peers: dict[str, Callable[[], Array]] = {"Clarabel": partial(_by_clarabel, columns, count)}
    if not sheet.solvency_floor:
        peers["SLSQP"] = partial(_by_slsqp, columns, count)

    answers = ours()
    allowed = 1e-3 * np.maximum(nodes.x + answers[0], sheet.initial_surplus)
    taken = {}
    for name, peer in peers.items():
        start = time.thread_time()
        gap = np.abs(peer() / sheet.risk_aversion - answers[1 : 1 + count].T).max(axis=1)
        taken[name] = time.thread_time() - start
        require(bool((gap < allowed).all()), f"{name} gives other holdings.")
    faster = min(taken, key=taken.__getitem__)
    works = (lambda: [ours() for _ in range(_REPEATS)]), peers[faster]
    repeated, taken[faster] = best_times(*works, rounds=3, clock=time.thread_time)
    own, scale = repeated / _REPEATS, 1e6 / nodes.t.size
    theirs = " and ".join(f"{name} {scale * each:.0f} µs" for name, each in taken.items())
    return Row(work, taken[faster] / own, target, f"{scale * own:.2f} µs against {theirs}")


def node_rows() -> Iterator[Row]:
    for name, model, funds, target in (
        ("the mandate", _MANDATE, (-1, 4), 100),
        ("20 assets", _LARGE, (0, 4), 100),
        ("the floor", _FLOOR, (53 / 60, 4 / 3), 30),
    ):
        sheet, work = BalanceSheet.model_validate(model), f"A node against the faster peer, {name}"
        yield _at_nodes(f"{work}: in a solve", sheet, _nodes_of_a_solve(sheet), target)
        yield _at_nodes(f"{work}: rising columns", sheet, _rising_columns(sheet, *funds), target)


def rows() -> Iterator[Row]:
    yield from _whole("The general insurer, no limits", _MANDATE | {"limits": None}, 0.05, None)
    yield from _whole("With its mandate", _MANDATE, 5, 500)
    yield from _whole("With its floor as well", _FLOOR, 20, 1000)
    yield from _whole("20 assets, 10 lines and 5 groups", _LARGE, 40, 1000)
    yield from node_rows()
