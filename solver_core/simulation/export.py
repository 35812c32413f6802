"""A simulation's own market paths, as the long table that a backtest reads."""

from collections.abc import Iterator

import numpy as np
import orjson

from solver_core.model.forms import as_balance_sheet
from solver_core.model.problem import Problem
from solver_core.model.rates import shifts
from solver_core.simulation import batch as records
from solver_core.simulation.batch import BATCH_PATHS, Single
from solver_core.simulation.generator import draw_normals, seeded
from solver_core.simulation.market import TOTAL_RETURN, compound, dynamics_of, move_market
from solver_core.simulation.request import DATES_A_YEAR, Frequency, SimulationRequest
from solver_core.simulation.timeline import Timeline, even_times, slots

DEFAULT_SCENARIOS = 1000


def scenario_header(request: SimulationRequest) -> list[str]:
    assets = as_balance_sheet(request.model).assets
    return ["scenario", "time", "short_rate", *(asset.name for asset in assets)]


def scenario_rows(
    request: SimulationRequest, count: int = DEFAULT_SCENARIOS, frequency: Frequency = "monthly"
) -> Iterator[bytes]:
    """CSV lines for each of the first `count` paths, at the grid times nearest to those dates."""
    problem, settings = Problem(request.model), request.simulation
    euler, count = settings.scheme == "euler", min(count, settings.paths)
    timeline = Timeline(problem, even_times(problem.market.horizon, request.step_count()), euler)
    model, dates = dynamics_of(problem, euler, 0.0), timeline.dates(DATES_A_YEAR[frequency])
    (assets, factors), times = model.loadings.shape, timeline.times[dates]
    normals, returns = records.rows(2, factors + 1, kind=Single), records.rows(3, assets)
    for first in range(0, count, BATCH_PATHS):
        noise, state = seeded(settings.seed, first // BATCH_PATHS)[0], records.blank(records.STATE)
        table, indices = np.ones((BATCH_PATHS, dates.size, 2 + assets), Single), 1.0
        table[..., 0], table[:, 0, 1], state["level"] = times, problem.rates.y0, problem.rates.y0
        for n, date in enumerate(slots(dates, timeline.steps.size)):
            step, B = timeline.steps[n], timeline.B[n]
            draw_normals(noise[0], n, normals)
            move_market(model, step, B, normals[n % 2], state[0], returns)
            compound(model, step, B, state[0], returns)
            indices = indices * returns[TOTAL_RETURN]
            if date >= 0:
                table[:, date, 1], table[:, date, 2:] = (
                    state["level"][0].clip(0),
                    np.transpose(indices),
                )
        table[..., 1] += shifts(problem.rates, times)[0]
        for number, rows in enumerate(table[: count - first], start=first + 1):
            text = orjson.dumps(rows, option=orjson.OPT_SERIALIZE_NUMPY)[2:-2]
            yield b"%d,%s\r\n" % (number, text.replace(b"],[", b"\r\n%d," % number))
