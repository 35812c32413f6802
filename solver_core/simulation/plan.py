"""Everything that is worked out once before any path is drawn."""

import math

import numpy as np

from solver_core.model.problem import Problem
from solver_core.model.reach import reach
from solver_core.schema import Progress, no_progress, portion
from solver_core.simulation import holdings
from solver_core.simulation.claims import size_sampler
from solver_core.simulation.conditional import Conditional, Outlook
from solver_core.simulation.lanes import HEDGED_ACCOUNT, LANES
from solver_core.simulation.market import dynamics_of
from solver_core.simulation.request import SimulationRequest
from solver_core.simulation.sources import Sources, find_sources
from solver_core.simulation.strategies import hedge_durations, tabulate
from solver_core.simulation.timeline import Timeline
from solver_core.simulation.treaty import treaty_terms

GROUP_PATHS = 4 * LANES
"""The paths that one thread simulates and sums up at a time. A chunk is a run of groups."""

_MOST_CHUNKS = 64
_MOST_GROUPS_WANTED = 16
_CHUNK_WORK = 50_000_000
_UNSOLVED_DEVIATIONS = 6.0


class Plan:
    """A simulation that is ready to run, in `chunk_count` independent chunks.

    It depends on the request alone, so every worker that prepares it gets the same one.
    """

    def __init__(self, sources: Sources, progress: Progress) -> None:
        self.sources, self.request = sources, sources.request
        self.names = list(sources.by_strategy)
        self.problem = problem = Problem(self.request.model)
        euler = self.request.simulation.scheme == "euler"
        self.dynamics = dynamics_of(problem, euler)
        self.draw_sizes = size_sampler(problem.claims.lines["liabilities"].law)

        self.timeline = timeline = Timeline(problem, self.request.step_count(), euler)
        timeline.steps["hedge_duration"] = hedge_durations(
            problem, sources, timeline.decision_times
        )
        solved = (solution.y_max for solution in sources.solutions.values())
        self.y_max = next(
            solved, reach(problem.rates, problem.market.horizon, _UNSOLVED_DEVIATIONS)
        )
        self.policies = tabulate(sources, timeline, self.y_max, portion(progress, 0, 0.5))
        kinds = self.policies.each["kind"][: len(self.names)]
        self.nonlinear = np.flatnonzero(np.isin(kinds, holdings.NONLINEAR))
        self.treaty = treaty_terms(problem, sources, timeline.row_times, self.y_max)
        self.conditional = Conditional(
            problem,
            self.treaty,
            timeline,
            self.dynamics.beta_own,
            self.y_max,
            portion(progress, 0.5, 1),
        )

        self.group_count = math.ceil(self.request.simulation.paths / GROUP_PATHS)
        group_work = GROUP_PATHS * (timeline.steps.size + self.request.claims_per_path())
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

    def outlooks(self) -> list[Outlook]:
        accounts = self.policies.each["tail_account"][: len(self.names)]
        found = {a: self.conditional.outlook(a == HEDGED_ACCOUNT) for a in set(accounts)}
        return [found[account] for account in accounts]


def prepare(request: SimulationRequest, progress: Progress = no_progress) -> Plan:
    """Solve what the strategies need, and tabulate them."""
    return Plan(find_sources(request, portion(progress, 0, 0.8)), portion(progress, 0.8, 1))
