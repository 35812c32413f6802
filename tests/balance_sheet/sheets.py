"""The general insurer in its variants, and answers for it from separate solvers."""

import json
from functools import cache
from pathlib import Path

import numpy as np

from solver_core import preset, solve

REFERENCE = json.loads((Path(__file__).parent / "reference.json").read_text())
COARSE = {"time_steps": 24, "rate_steps": 16, "surplus_steps": 32}


def insurer(variant="mandate", **changes):
    model = preset("general-insurer").model.model_dump(mode="json")
    if variant in ("free", "run_off"):
        del model["limits"]
    if variant == "floor":
        model["limits"]["solvency_ratio"] = {"min": 1.6}
    if variant == "run_off":
        model["lines"] = [
            {
                "name": line["name"],
                "segment": line["segment"],
                "reserves": {**line["reserves"], "renewed": False},
            }
            for line in model["lines"]
        ]
    return {**model, **changes}


@cache
def solved(variant):
    return solve({"model": insurer(variant)})


def holdings(point, part="optimal"):
    """By asset, from a point or from bulk lookups."""
    fields = point if isinstance(point, dict) else point.model_dump()
    return np.array(list(fields[part]["holdings"].values()), dtype=float)


def codes(answer):
    return {warning.code for warning in answer.warnings}


def random_states(solution, count, seed=0):
    """Anywhere on the grid, with some at the lowest rate."""
    rng, model = np.random.default_rng(seed), solution.request.model
    levels = solution.y_max * rng.random(count) ** 2 * (rng.random(count) > 0.05)
    funds = rng.uniform(*solution.surface.surplus_range, count)
    funds[::2] = model.initial_surplus * rng.uniform(0.3, 1.5, funds[::2].size)
    return rng.uniform(0, model.horizon, count), levels + model.short_rate.shift, funds
