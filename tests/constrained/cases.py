"""The insurers and limits on which the method is proved."""

from functools import cache

import numpy as np

from solver_core import solve
from tests.support import request_for

CAPPED_PARETO = {
    "model.liabilities.claim_size": {"kind": "generalized_pareto", "shape": 0.4, "scale": 0.15},
    "model.liabilities.claim_limit": 2,
}
INSURERS = {
    "profitable": ("profitable", {}),
    "fire": ("fire-insurer", {}),
    "heavy-tailed": ("profitable", CAPPED_PARETO),
}
# (min, max) of the stock and of the bond, in initial surpluses.
WIDE = (-1e3, 1e3), (-1e3, 1e3)
ZERO = (0, 0), (0, 0)
LONG_ONLY = (0, 2), (0, 5)


def unlimited(insurer, changes=None):
    preset, own = INSURERS[insurer]
    return request_for(preset, {**own, **(changes or {})})


def limits(box, unit=1):
    return {
        asset: {
            side: unit * v for side, v in zip(("min", "max"), pair, strict=True) if v is not None
        }
        for asset, pair in zip(("stock", "bond"), box, strict=True)
    }


def limited(insurer, box, changes=None):
    unit = unlimited(insurer)["model"]["initial_surplus"]
    changes = {"method": "constrained", "model.limits": limits(box, unit), **(changes or {})}
    return unlimited(insurer, changes)


@cache
def solved(insurer, box):
    return solve(limited(insurer, box))


def steps(time, rate, surplus):
    return {
        "numerics.time_steps": time,
        "numerics.rate_steps": rate,
        "numerics.surplus_steps": surplus,
    }


def answers(solution, t, r, x):
    """Rows of the certainty equivalent, the stock amount and the bond amount."""
    found = solution.points(t, r, x)
    return np.array(
        [found["certainty_equivalent"], found["optimal"]["stock"], found["optimal"]["bond"]]
    )


def codes(warnings):
    return {warning.code for warning in warnings}


def assert_estimate_covers(solution, truth):
    """Today's answer is within its stated error of `truth`, allowing for that one's own."""
    today = 0, solution.initial.r, solution.initial.x
    errors = np.abs(answers(solution, *today) - answers(truth, *today)).ravel()
    stated, own = (
        np.array([e.certainty_equivalent, e.stock, e.bond])
        for e in (solution.error_estimate.initial, truth.error_estimate.initial)
    )
    rounding = 1e-9 / solution.request.model.risk_aversion
    assert (errors <= stated + own + rounding).all(), (errors, stated)
