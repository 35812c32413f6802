"""The cost of claims against quadrature of scipy's densities and a direct search for the treaty."""

import math

import numpy as np
import pytest
from pydantic import TypeAdapter
from scipy import optimize, stats
from scipy.integrate import quad

from solver_core import Model, assess, solve
from solver_core.model.claim_sizes import ClaimSize
from solver_core.model.claims import fill_claim_costs
from solver_core.model.problem import Problem
from tests.support import request_for


def pareto(shape, location):
    law = {"kind": "generalized_pareto", "shape": shape, "scale": 0.2, "location": location}
    return law, stats.genpareto(shape, location, 0.2)


LAWS = {
    "exponential": ({"kind": "exponential", "rate": 4}, stats.expon(scale=0.25)),
    "spiky gamma": ({"kind": "gamma", "shape": 0.4, "rate": 3}, stats.gamma(0.4, scale=1 / 3)),
    "narrow gamma": ({"kind": "gamma", "shape": 90, "rate": 300}, stats.gamma(90, scale=1 / 300)),
    "lognormal": (
        {"kind": "lognormal", "log_mean": -1.8, "log_sd": 0.9},
        stats.lognorm(0.9, scale=math.exp(-1.8)),
    ),
    "heavy Pareto": pareto(1.3, 0.1),
    "bounded Pareto": pareto(-0.4, 0.1),
    "shifted exponential": pareto(0.0, 0.1),
}
LIGHT = ["exponential", "spiky gamma", "bounded Pareto", "shifted exponential"]


@pytest.mark.parametrize("name", LAWS)
def test_the_log_of_survival_runs_from_zero_to_minus_infinity(name):
    law, sizes = TypeAdapter(ClaimSize).validate_python(LAWS[name][0]), np.array([0, 0.3, math.inf])
    assert law.log_survival(sizes) == pytest.approx([0, LAWS[name][1].logsf(0.3), -math.inf])


def excess_of_loss(retention):
    return {"kind": "excess_of_loss", "retention": retention, "loading": 0.4}


def quota_share(share):
    return {"kind": "quota_share", "retained_share": share, "loading": 0.3}


def insurer(law, limit=None, treaty=None):
    changes = {
        "model.liabilities.claim_size": law,
        "model.liabilities.claim_limit": limit,
        "model.reinsurance": treaty,
    }
    return request_for("profitable", changes)


def kept_claims(*args):
    return Problem(Model.model_validate(insurer(*args)["model"])).claims


def cost_from_density(law, limit, treaty, A):
    treaty = treaty or {}
    retention, share = treaty.get("retention", math.inf), treaty.get("retained_share", 1)

    def cost(size):
        kept = share * min(size, retention)
        return math.expm1(A * kept) + A * (1 + treaty.get("loading", 0)) * (size - kept)

    end = min(limit or 60, law.support()[1])
    breaks = [b for b in (retention, law.median(), 3) if b < end]
    body = quad(lambda y: cost(y) * law.pdf(y), law.support()[0], end, points=breaks, limit=200)[0]
    return 2 * (body + law.sf(end) * cost(end))


@pytest.mark.parametrize("treaty", [None, excess_of_loss(0.35), quota_share(0.6)])
@pytest.mark.parametrize(("name", "limit"), [(n, 6) for n in LAWS] + [(n, None) for n in LIGHT])
def test_cost_matches_the_density(name, limit, treaty):
    law, distribution = LAWS[name]
    claims, A = kept_claims(law, limit, treaty), 1.37
    expected = cost_from_density(distribution, limit, treaty, A)
    assert claims.cost(np.array([A]))[0] == pytest.approx(expected, rel=1e-7)
    tabulated = np.empty(1)
    fill_claim_costs(claims.curve(0.4, 2.0), np.array([A]), tabulated)
    assert tabulated[0] == pytest.approx(expected, rel=1e-7)


def test_empirical_cost_by_hand():
    claims = kept_claims({"kind": "empirical", "amounts": [1, 2, 9]}, 5, excess_of_loss(1.5))
    kept = (math.exp(0.5) + 2 * math.exp(0.75)) / 3 - 1
    assert claims.cost(np.array([0.5]))[0] == pytest.approx(
        2 * (kept + 0.5 * 1.4 * (0.5 + 3.5) / 3)
    )


def test_a_far_limit_on_a_light_tail_is_no_limit():
    law, A = LAWS["spiky gamma"][0], np.array([1e-9, 2.9])
    assert kept_claims(law, 1e6).cost(A) == pytest.approx(kept_claims(law).cost(A), rel=1e-9)


@pytest.mark.parametrize(("treaty", "most"), [(excess_of_loss, 3), (quota_share, 1)])
@pytest.mark.parametrize(
    ("law", "limit"),
    [
        (LAWS["spiky gamma"][0], None),
        (LAWS["lognormal"][0], 6),
        ({"kind": "empirical", "amounts": [0.1, 0.3, 2]}, None),
    ],
)
def test_optimal_terms_are_the_cheapest(law, limit, treaty, most):
    point = solve(insurer(law, limit, treaty("optimal"))).point(2, 0.06)
    A = np.array([point.A])
    best = optimize.minimize_scalar(
        lambda term: kept_claims(law, limit, treaty(float(term))).cost(A)[0],
        bounds=(0, most),
        options={"xatol": 1e-8},
    )
    assert (point.retention or point.retained_share) == pytest.approx(best.x, abs=1e-5)
    assert kept_claims(law, limit, treaty("optimal")).cost(A)[0] == pytest.approx(best.fun)


def test_the_best_retention_is_in_every_grid():
    grids = solve(request_for("reinsured")).grids(time_steps=4, rate_steps=4)
    assert grids["retention"] == pytest.approx(math.log(1.4) / grids["A"])
    assert grids["retained_share"] is None


@pytest.mark.parametrize(
    ("limit", "treaty", "bound"),
    [
        (None, None, 4),
        (None, quota_share(0.5), 8),
        (None, quota_share("optimal"), None),
        (None, excess_of_loss(9), None),
        (9, None, None),
    ],
)
def test_the_bound_follows_the_cover(limit, treaty, bound):
    assert assess(insurer(LAWS["exponential"][0], limit, treaty)).bound == bound
