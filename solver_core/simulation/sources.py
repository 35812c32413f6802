"""Which solution each strategy comes from."""

from typing import NamedTuple

from solver_core.errors import InputError, SurplusError
from solver_core.request import Method, Numerics, SolveRequest
from solver_core.schema import Notice, Progress
from solver_core.simulation.request import ConstantAmounts, SimulationRequest, StrategyName
from solver_core.solution import Solution
from solver_core.solver import solve


class Sources(NamedTuple):
    """The solved request, and the solutions behind its strategies."""

    request: SimulationRequest
    """Resolved."""
    solutions: dict[Method, Solution]
    by_strategy: dict[StrategyName, Solution | None]
    constant_amounts: ConstantAmounts | None
    left_out: list[Notice]


def _method_for(request: SimulationRequest, name: StrategyName) -> Method:
    if request.method != "constrained":
        return "exact" if name == "optimal" else request.method
    if name == "optimal":
        return "constrained"
    return "exact" if request.model.bond else "projected"


def _solve_all(
    request: SimulationRequest, methods: set[Method], progress: Progress
) -> tuple[Numerics, dict[Method, Solution], SurplusError | None]:
    """Solve by the request's method, then by the other on the same range of rates."""
    solutions: dict[Method, Solution] = {}
    numerics, each = request.numerics, 1 / max(len(methods), 1)
    if request.method in methods:
        solutions[request.method] = solve(request, lambda done: progress(each * done))
        numerics = solutions[request.method].request.numerics
    for method in methods - {request.method}:
        model = request.model.model_copy(update={"limits": None})
        other = SolveRequest(model=model, method=method, numerics=Numerics(r_max=numerics.r_max))
        try:
            solutions[method] = solve(other, lambda done: progress(1 - each * (1 - done)))
        except SurplusError as failure:
            return numerics, solutions, failure
        numerics = numerics.model_copy(update={"r_max": solutions[method].admissibility.r_max})
    return numerics, solutions, None


def _opening_myopic_amounts(solution: Solution) -> ConstantAmounts:
    myopic = solution.initial.myopic
    if myopic is None or myopic.stock is None or myopic.bond is None:
        raise InputError(
            "The rate starts at its floor, where no myopic bond amount exists for the strategy "
            "constant to hold. Give simulation.constant_amounts.",
            "/simulation/constant_amounts",
        )
    return ConstantAmounts.model_construct(stock=myopic.stock, bond=myopic.bond)


def find_sources(request: SimulationRequest, progress: Progress) -> Sources:
    """Solve what the strategies need. One that cannot be had is an error only if asked for."""
    names, settings = request.strategy_names(), request.simulation
    methods = {name: _method_for(request, name) for name in names if request.is_solved(name)}
    needed = {*methods.values(), *([request.method] if request.treaty_is_solved() else [])}
    numerics, solutions, failure = _solve_all(request, needed, progress)

    by_strategy: dict[StrategyName, Solution | None] = {}
    amounts, left_out = settings.constant_amounts, []
    for name in names:
        try:
            if failure and name in methods and methods[name] not in solutions:
                raise failure
            solution = solutions[methods[name]] if name in methods else None
            if solution and name == "constant":
                amounts = _opening_myopic_amounts(solution)
            by_strategy[name] = solution
        except SurplusError as reason:
            if settings.strategies:
                raise
            message = f"The strategy {name} is left out. {reason}"
            left_out.append(Notice(code="strategy_left_out", message=message))

    choices = {"strategies": list(by_strategy), "time_steps": request.step_count()}
    resolved = {"numerics": numerics, "simulation": settings.model_copy(update=choices)}
    return Sources(request.model_copy(update=resolved), solutions, by_strategy, amounts, left_out)
