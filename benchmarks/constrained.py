"""A long-only solve in three dimensions, against the article's scheme in two."""

from collections.abc import Iterator

from benchmarks.harness import Row, best_times, duration, peak_megabytes, require
from benchmarks.plain_solver import article_scheme
from solver_core import Solution, SolveRequest, preset, solve

_LONG_ONLY = {"stock": {"min": 0, "max": 2}, "bond": {"min": 0, "max": 5}}


def _require_converged(solution: Solution) -> None:
    """To 1e-3 in the certainty equivalent and 1e-2 in the amounts, against twice the steps."""
    steps = solution.request.numerics.model_dump()
    doubled = {name: 2 * count for name, count in steps.items() if name.endswith("_steps")}
    finer = solve(solution.request.with_numerics(**doubled))
    found, wanted = (each.points(0, [0.02, 0.04, 0.08], [0, 1, 4]) for each in (solution, finer))
    compared = [(found["certainty_equivalent"], wanted["certainty_equivalent"], 1e-3)]
    compared += [(found["optimal"][a], wanted["optimal"][a], 1e-2) for a in ("stock", "bond")]
    for value, truth, tolerance in compared:
        agrees = (abs(value - truth) < tolerance * (1 + abs(truth))).all()
        require(bool(agrees), "The long-only solve changes on a finer grid.")


def _memory(work: str, request: SolveRequest) -> Row:
    peak = peak_megabytes("solver_core", "solve", request.model_dump_json())
    return Row(f"{work}: peak memory over 1 GB", peak / 1000, 1, f"{peak:.0f} MB", at_most=True)


def rows() -> Iterator[Row]:
    profitable = preset("profitable")
    model = {**profitable.model.model_dump(), "limits": _LONG_ONLY}
    request = SolveRequest.model_validate({"model": model, "numerics": profitable.numerics})
    yield _memory("Long-only solve", request)
    widest = request.with_numerics(time_steps=80, rate_steps=250, surplus_steps=400)
    yield _memory("Long-only solve on the widest grid allowed", widest)

    _require_converged(solve(request))
    yardstick = preset("paper-baseline")
    ours, plain = best_times(lambda: solve(request), lambda: article_scheme(yardstick))
    yield Row(
        "Long-only solve with its error estimate, over the plain 500 × 100 scheme",
        ours / plain,
        20,
        f"{duration(ours)} against {duration(plain)}",
        at_most=True,
    )
