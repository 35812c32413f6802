"""Everything that is worked out once before any path is drawn."""

import math

import numpy as np

from solver_core.capital.formula import formula_of
from solver_core.model.claim_sizes import GeneralizedParetoClaims
from solver_core.model.reach import reach
from solver_core.schema import Progress, no_progress, portion
from solver_core.simulation.batch import BATCH_PATHS, HEDGED_ACCOUNT, STEADY
from solver_core.simulation.claims import size_sampler, split_claims
from solver_core.simulation.conditional import Conditional, Outlook
from solver_core.simulation.holdings import LEAST_ROOT
from solver_core.simulation.insurance import insurance_of
from solver_core.simulation.market import dynamics_of
from solver_core.simulation.request import Rebalancing, SimulationRequest, StrategyName
from solver_core.simulation.scenarios import Replay
from solver_core.simulation.solvency import solvency_of
from solver_core.simulation.sources import Sources, find_sources
from solver_core.simulation.strategies import tabulate
from solver_core.simulation.timeline import Timeline, even_times
from solver_core.simulation.trading import Trading
from solver_core.solution import Solution

GROUP_BATCHES = 4
"""Those that are summed up at a time. A chunk is a run of such groups."""

_MOST_CHUNKS = 64
_MOST_GROUPS_WANTED = 16
_CHUNK_WORK = 50_000_000
_UNSOLVED_DEVIATIONS = 6.0
# A strategy that sits on the floor does so only to the precision of its table.
ON_THE_FLOOR = 1e-3
# Preparing takes about as long as this many path-steps, without and with a grid in the surplus.
_PREPARING_WORK = 1e6, 2e7


class Plan:
    """A simulation that is ready to run, in `chunk_count` independent chunks.

    It depends on the request alone, so every worker that prepares it gets the same one.
    """

    def __init__(
        self, sources: Sources, progress: Progress, replay: Replay | None = None, threads: int = 1
    ) -> None:
        """`replay` is a backtest's market, in place of the model's."""
        self.replay = replay
        self.sources, self.request, self.problem = sources, sources.request, sources.problem
        self.names, problem = list(sources.by_strategy), sources.problem
        settings, horizon = self.request.simulation, problem.market.horizon
        euler, rebalancing = settings.scheme == "euler", settings.rebalancing
        self.y_max = min(
            (solution.y_max for solution in sources.solutions),
            default=reach(problem.rates, horizon, _UNSOLVED_DEVIATIONS),
        )
        self.dynamics = dynamics_of(problem, euler, LEAST_ROOT * math.sqrt(self.y_max))
        times = replay.times if replay else even_times(horizon, self.request.step_count())
        self.timeline = Timeline(
            problem, times, euler, rebalancing.dates_a_year if rebalancing else 0
        )
        self.policies = tabulate(
            sources, self.timeline, self.y_max, portion(progress, 0, 0.8), threads
        )
        self._plan_trading(rebalancing)
        self._plan_insurance(portion(progress, 0.8, 1))
        self._plan_solvency()
        self._plan_chunks()

    def _plan_trading(self, rebalancing: Rebalancing | None) -> None:
        sheet, rule = self.problem.sheet, rebalancing or Rebalancing()
        costs, self.opening_holdings = (
            np.array([given.get(asset.name, 0.0) for asset in sheet.assets])
            for given in (rule.costs, sheet.current_holdings)
        )
        self.trading = Trading(rebalancing is not None, rule.band, costs)

    def _plan_insurance(self, progress: Progress) -> None:
        problem, timeline, claims = self.problem, self.timeline, split_claims(self.problem.sheet)
        self.intensities = np.array([each.large_intensity for each in claims])
        self.samplers = [size_sampler(each.law, each.large_share) for each in claims]
        self.insurance, own_variance = insurance_of(
            problem, self.dynamics, timeline, self.y_max, claims, self.sources.treaty_from
        )
        self.conditional = Conditional(
            problem, timeline, claims, self.insurance, own_variance, progress
        )
        self.insurance.local[..., :STEADY] = self.conditional.control_tables()
        self.has_infinite_variance = any(
            isinstance(each.law, GeneralizedParetoClaims) and each.law.shape >= 0.5
            for each, (share, cap) in zip(claims, self.insurance.terms[0, :, :, 0], strict=True)
            if share and math.isinf(cap)
        )

    def _plan_solvency(self) -> None:
        formula, levels = formula_of(self.problem), self.insurance.levels
        self.solvency = formula and solvency_of(self.problem, formula, self.timeline, levels)
        floor = self.problem.sheet.solvency_floor or 0.0
        self.solvency_levels = [floor, 1.0, *(self.request.simulation.solvency_levels or ())]
        is_floor = np.array(self.solvency_levels) == floor
        self.breach_levels = self.solvency_levels * (1 - ON_THE_FLOOR * is_floor)

    def _plan_chunks(self) -> None:
        self.batch_count = math.ceil(self.request.simulation.paths / BATCH_PATHS)
        self.group_count = math.ceil(self.batch_count / GROUP_BATCHES)
        claims = self.intensities.sum() * self.problem.market.horizon
        group_work = GROUP_BATCHES * BATCH_PATHS * (self.timeline.steps.size + claims)
        wanted = min(math.ceil(_CHUNK_WORK / group_work), _MOST_GROUPS_WANTED)
        chunks = math.ceil(self.group_count / wanted)
        if chunks > 1:
            # Two or four workers then finish together.
            chunks = 4 * math.ceil(chunks / 4)
        self.chunk_count = min(chunks, self.group_count, _MOST_CHUNKS)

    def groups_of(self, chunk: int) -> range:
        if not 0 <= chunk < self.chunk_count:
            raise IndexError(f"There is no chunk {chunk}: the plan has {self.chunk_count}.")
        first, last = (n * self.group_count // self.chunk_count for n in (chunk, chunk + 1))
        return range(first, last)

    def is_affine(self, name: StrategyName) -> bool:
        return bool(self.policies.each["is_affine"][self.names.index(name)])

    def outlooks(self) -> list[Outlook]:
        accounts = self.policies.each["tail_account"]
        found = {a: self.conditional.outlook(a == HEDGED_ACCOUNT) for a in set(accounts)}
        return [found[account] for account in accounts]

    def optimum_to_check(self) -> Solution | None:
        """The solution behind `optimal`, if it is traded as it was solved."""
        optimum = self.sources.by_strategy.get("optimal")
        is_as_solved = optimum and optimum.request.model == self.request.model
        return optimum if is_as_solved and not self.trading.on_dates else None


def preparing_share(request: SimulationRequest) -> float:
    """About how much of a whole run `prepare` takes."""
    preparing = _PREPARING_WORK[request.traits.honours_limits and request.needs_solve()]
    return preparing / (preparing + request.simulation.paths * request.step_count())


def prepare(
    request: SimulationRequest,
    progress: Progress = no_progress,
    solution: Solution | None = None,
    threads: int = 1,
) -> Plan:
    """Solve what the strategies need, and tabulate them. `optimal` follows `solution`, if given."""
    sources = find_sources(request, portion(progress, 0, 0.6), solution)
    return Plan(sources, portion(progress, 0.6, 1), threads=threads)
