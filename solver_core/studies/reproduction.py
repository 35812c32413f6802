"""The article's five tables, computed under each method that applies, beside the printed values.

The printed values are from Karimi, Shokrollahi and Shahmoradi, "Optimal Surplus Management for
Insurers under Stochastic Interest Rates and Jump-Driven Liabilities". They are only shown.
"""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from solver_core.errors import InadmissibleError
from solver_core.paths import numeric_parameters
from solver_core.presets import preset
from solver_core.request import SolveRequest
from solver_core.schema import Progress, no_progress
from solver_core.simulation import SimulationRequest, simulate
from solver_core.simulation.request import StrategyName
from solver_core.simulation.results import Estimate, StrategyResult
from solver_core.solver import solve
from solver_core.studies.common import varied
from solver_core.studies.convergence import ConvergenceRequest, convergence
from solver_core.studies.residual import ResidualsRequest, residuals

METHODS = ("published", "projected", "exact")
Table = Iterator[Sequence[str]]

_PRINTED_PARAMETERS = {
    "horizon": "10",
    "risk_aversion": "0.5",
    "initial_surplus": "1",
    "short_rate.initial": "0.04",
    "short_rate.mean_reversion": "0.6",
    "short_rate.long_run_mean": "0.05",
    "short_rate.volatility": "0.1",
    "stock.expected_return": "0.08",
    "stock.volatility": "0.2",
    "liabilities.claim_intensity": "0.5",
    "liabilities.claim_size.rate": "1.2",
    "correlations.stock_rate": "-0.3",
    "r_max": "0.2",
    "Δt": "0.02",
    "Δr": "0.002",
}
_PRINTED_MAX_A: list[tuple[str, dict[str, float], str]] = [
    ("Baseline", {}, "0.512"),
    ("γ = 0.7", {"model.risk_aversion": 0.7}, "0.735"),
    ("γ = 1.0", {"model.risk_aversion": 1.0}, "1.062"),
    ("λ = 1.0", {"model.liabilities.claim_intensity": 1.0}, "0.525"),
    ("σ_r = 0.15", {"model.short_rate.volatility": 0.15}, "0.548"),
]
_PRINTED_GRID_ERRORS = [("2.8e-03", "3.4e-03"), ("9.6e-04", "1.2e-03")]
_PRINTED_RESIDUALS = {
    -2: "6.4e-03 / 4.9e-03",
    -1: "1.6e-03 / 1.2e-03",
    0: "4.2e-04 / 3.1e-04",
    1: "1.6e-03 / 1.2e-03",
    2: "6.4e-03 / 4.8e-03",
}
_PRINTED_SIMULATION: dict[StrategyName, tuple[str, ...]] = {
    "cash": ("-1.25", "0.85", "0.920", "-1.890"),
    "constant": ("0.35", "2.10", "0.425", "-0.865"),
    "myopic": ("0.58", "2.15", "0.280", "-0.745"),
    "projected": ("0.72", "1.85", "0.195", "-0.698"),
}


def _baseline(method: str, changes: dict[str, Any] | None = None) -> SolveRequest:
    return varied(preset("paper-baseline"), {"method": method, **(changes or {})})


def _small(value: float | None) -> str:
    return "–" if value is None else f"{value:.1e}"


def _parameters() -> Table:
    request = _baseline("exact")
    numerics, used = request.numerics, dict(numeric_parameters(request.model.model_dump()))
    used["r_max"] = numerics.r_max or 0.0
    used["Δt"] = request.model.horizon / (numerics.time_steps or 1)
    used["Δr"] = used["r_max"] / (numerics.rate_steps or 1)
    yield "Parameter", "Printed", "Used"
    for name, value in used.items():
        yield f"`{name}`", _PRINTED_PARAMETERS.get(name, "not given"), f"{value:g}"


def _max_A(request: SolveRequest) -> str:
    try:
        return f"{solve(request).admissibility.max_A:.3f}"
    except InadmissibleError as refusal:
        max_A = refusal.admissibility.max_A
        return "inadmissible" if max_A is None else f"{max_A:.3f}, inadmissible"


def _admissibility() -> Table:
    yield "Experiment", "Printed", *METHODS
    for name, changes, printed in _PRINTED_MAX_A:
        yield name, printed, *(_max_A(_baseline(method, changes)) for method in METHODS)


def _grid_convergence() -> Table:
    yield "Grid", "Source", "Err(A)", "Err(F)", "Err(u), likely rates", "Order of F"
    studies = {m: convergence(ConvergenceRequest(**dict(_baseline(m)))) for m in METHODS}
    for index, printed in enumerate(_PRINTED_GRID_ERRORS, start=1):
        grid = studies["exact"].grids[index].grid
        name = f"{grid.time_steps} × {grid.rate_steps}"
        yield name, "printed", *printed, "–", "–"
        for method, study in studies.items():
            row = study.grids[index]
            if row.whole_grid and row.likely_rates:
                errors = row.whole_grid.A, row.whole_grid.F, row.likely_rates.amounts
                order = row.observed_order.F if row.observed_order else None
                yield name, method, *map(_small, errors), "–" if order is None else f"{order:.1f}"


def _residuals() -> Table:
    columns = {}
    for method in METHODS:
        request = ResidualsRequest(**dict(_baseline(method)))
        for row in residuals(request).residuals:
            if not (request.traits.as_printed and row.generator == "full"):
                name = f"{method}: {row.strategy}, {row.generator}"
                columns[name, row.x] = f"{_small(row.max)} / {_small(row.rms)}"
    names = list(dict.fromkeys(name for name, _ in columns))
    yield "x", "Printed", *names
    for x, printed in _PRINTED_RESIDUALS.items():
        yield str(x), printed, *(columns[name, x] for name in names)


def _with_error(estimate: Estimate, digits: int) -> str:
    if estimate.value is None or estimate.standard_error is None:
        return "unreliable"
    return f"{estimate.value:.{digits}f} ± {estimate.standard_error:.{digits}f}"


def _outcome(result: StrategyResult) -> tuple[str, ...]:
    infinite = result.utility.status == "minus_infinity"
    return (
        _with_error(result.mean, 2),
        _with_error(result.std, 2),
        _with_error(result.probability_negative, 3),
        "−∞" if infinite else _with_error(result.expected_utility, 1),
    )


def _simulation() -> Table:
    settings = {"paths": 10_000, "time_steps": 1000, "scheme": "euler"}
    runs = {
        method: simulate(
            SimulationRequest.model_validate({**dict(_baseline(method)), "simulation": settings})
        ).strategies
        for method in METHODS
    }
    yield "Strategy", "Source", "Mean", "Std", "P(X_T < 0)", "Expected utility"
    for name, printed in _PRINTED_SIMULATION.items():
        yield name, "printed", *printed
        for method in METHODS[-1:] if name == "cash" else METHODS:
            yield name, "any method" if name == "cash" else method, *_outcome(runs[method][name])
    yield "optimal", "exact", *_outcome(runs["exact"]["optimal"])


def _markdown(rows: Iterable[Sequence[str]]) -> str:
    header, *body = (f"| {' | '.join(row)} |" for row in rows)
    return "\n".join([header, "|" + "---|" * (header.count("|") - 1), *body])


def reproduce(progress: Progress = no_progress) -> str:
    """The five tables, as Markdown."""
    tables = {
        "Table 1: parameters": _parameters,
        "Table 2: the largest A, against the bound 1.2": _admissibility,
        "Table 3: change from the grid with half the steps": _grid_convergence,
        "Table 4: HJB residual, maximum / RMS (method: strategy, generator)": _residuals,
        "Table 5: terminal surplus on 10,000 paths of 1,000 Euler steps": _simulation,
    }
    sections = []
    for index, (title, table) in enumerate(tables.items()):
        progress(index / len(tables))
        sections.append(f"## {title}\n\n{_markdown(table())}\n")
    return "\n".join(sections)
