"""Where each strategy comes from: a solution, or amounts or shares that are given."""

from typing import NamedTuple

from solver_core.errors import InputError, SurplusError
from solver_core.methods.surface import rows_of
from solver_core.model.parameters import Model
from solver_core.model.problem import Problem
from solver_core.request import Method, Numerics, SolveRequest
from solver_core.schema import Notice, Progress, portion
from solver_core.simulation.request import ConstantAmounts, SimulationRequest, StrategyName
from solver_core.solution import Solution
from solver_core.solver import solve


class Sources(NamedTuple):
    """The solved request, and what lies behind its strategies."""

    request: SimulationRequest
    """Resolved."""
    problem: Problem
    solutions: list[Solution]
    by_strategy: dict[StrategyName, Solution | None]
    treaty_from: Solution | None
    constant_amounts: ConstantAmounts | None
    shares: dict[StrategyName, dict[str, float]]
    left_out: list[Notice]


def _is_by_own_method(request: SimulationRequest, name: StrategyName) -> bool:
    """Otherwise the strategy comes from the best method for the model without its limits."""
    if name == "optimal":
        return request.traits.is_optimal
    return not request.traits.honours_limits


def _without_limits(request: SimulationRequest, r_max: float | None) -> SolveRequest:
    model = request.model.model_copy(update={"limits": None})
    unhedged: Method = "projected" if isinstance(model, Model) else "constrained"
    method: Method = "exact" if model.has_hedging_bond else unhedged
    return SolveRequest(model=model, method=method, numerics=Numerics(r_max=r_max))


def _opening_myopic_amounts(solution: Solution) -> ConstantAmounts:
    today, model = solution.initial, solution.request.model
    amounts = solution.column(0.0, today.r, today.x)[rows_of(solution.surface, "myopic")].tolist()
    if any(amount != amount for amount in amounts):
        raise InputError(
            "The rate starts at its floor, where no myopic bond amount exists for the strategy "
            "constant to hold. Give simulation.constant_amounts.",
            "/simulation/constant_amounts",
        )
    held = dict(zip((asset.name for asset in solution.problem.sheet.assets), amounts, strict=True))
    return ConstantAmounts.model_validate(
        {"bond": 0.0} | held if isinstance(model, Model) else held
    )


def _shares(request: SimulationRequest, problem: Problem, name: StrategyName) -> dict[str, float]:
    given, total = request.simulation.constant_shares or {}, 1.0
    if name == "current":
        given, total = problem.sheet.current_holdings, problem.total_assets
    if total <= 0:
        raise InputError(
            f"Total assets are {total:.6g} today, so the current holdings have no shares. Check "
            "initial_surplus. A simulation can take them as simulation.constant_amounts.",
            "/model/current",
        )
    return {asset.name: given.get(asset.name, 0.0) / total for asset in problem.sheet.assets}


def _check_fit(solution: Solution, problem: Problem) -> None:
    def frame(each: Problem) -> object:
        return [a.name for a in each.sheet.assets], each.market.horizon, each.rates.shift

    if frame(solution.problem) != frame(problem) or not solution.request.traits.is_optimal:
        raise InputError(
            "The solution to trade must be an optimal one, for the model's assets in their order, "
            "its horizon and its short_rate.shift. Solve it again with those."
        )


def find_sources(request: SimulationRequest, progress: Progress, given: Solution | None) -> Sources:
    """Solve what the strategies need. One that cannot be had is an error only if asked for."""
    names, settings, problem = request.strategy_names(), request.simulation, Problem(request.model)
    if given:
        _check_fit(given, problem)
        problem = given.problem if given.problem.model == request.model else problem
    wanted = [n for n in names if request.is_solved(n) and not (given and n == "optimal")]
    by_own = [name for name in wanted if _is_by_own_method(request, name)]
    own: Solution | None = None
    free: Solution | SurplusError | None = None
    numerics, own_share = request.numerics, 0.5 if len(by_own) < len(wanted) else 1.0
    if by_own or request.treaty_is_solved():
        own = solve(request, portion(progress, 0, own_share))
        numerics = own.request.numerics
    if len(by_own) < len(wanted):
        try:
            free = solve(_without_limits(request, numerics.r_max), portion(progress, 0.5, 1))
            numerics = numerics.model_copy(update={"r_max": free.admissibility.r_max})
        except SurplusError as failure:
            free = failure

    by_strategy: dict[StrategyName, Solution | None] = {}
    shares: dict[StrategyName, dict[str, float]] = {}
    amounts, left_out = settings.constant_amounts, []
    for name in names:
        source = own if name in by_own else free if name in wanted else None
        try:
            if isinstance(source, SurplusError):
                raise source
            if source and name == "constant":
                amounts = _opening_myopic_amounts(source)
            if name in ("current", "constant_shares"):
                shares[name] = _shares(request, problem, name)
            by_strategy[name] = given if given and name == "optimal" else source
        except SurplusError as reason:
            if settings.strategies:
                raise
            message = f"The strategy {name} is left out. {reason}"
            left_out.append(Notice(code="strategy_left_out", message=message))

    choices = {"strategies": list(by_strategy), "time_steps": request.step_count()}
    resolved = {"numerics": numerics, "simulation": settings.model_copy(update=choices)}
    return Sources(
        request=request.model_copy(update=resolved),
        problem=problem,
        solutions=[each for each in (given, own, free) if isinstance(each, Solution)],
        by_strategy=by_strategy,
        treaty_from=own if request.treaty_is_solved() else None,
        constant_amounts=amounts,
        shares=shares,
        left_out=left_out,
    )
