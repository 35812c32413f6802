"""The claims integral against general-purpose quadrature."""

import math

import numpy as np
import pytest
from scipy import stats

from solver_core import SolveRequest
from solver_core.methods.constrained.jumps import Jumps, claim_rule, claim_terms
from solver_core.model.problem import Problem
from tests.constrained.cases import unlimited

LAWS = {
    "tiny": ({"kind": "exponential", "rate": 1e4}, None, stats.expon(scale=1e-4)),
    "exponential": ({"kind": "exponential", "rate": 2}, None, stats.expon(scale=0.5)),
    "gamma": ({"kind": "gamma", "shape": 0.3, "rate": 2}, None, stats.gamma(0.3, scale=0.5)),
    "lognormal": ({"kind": "lognormal", "log_mean": 0, "log_sd": 1.5}, 8, stats.lognorm(1.5)),
    "pareto": ({"kind": "generalized_pareto", "shape": 0.7, "scale": 1}, 9, stats.genpareto(0.7)),
    "one size": ({"kind": "empirical", "amounts": [3, 3]}, None, stats.uniform(3, 1e-9)),
}


@pytest.mark.parametrize("share", [1.0, 0.6])
@pytest.mark.parametrize("name", LAWS)
def test_the_claims_integral_holds_for_claims_far_under_and_over_a_step(name, share):
    law, limit, distribution = LAWS[name]
    changes = {
        "model.liabilities.claim_size": law,
        "model.liabilities.claim_limit": limit,
        "model.reinsurance": {"kind": "quota_share", "retained_share": share, "loading": 0},
    }
    claims = Problem(SolveRequest.model_validate(unlimited("profitable", changes)).model).claims
    jumps = Jumps(claims.curve(0.1, 1.5), *claim_rule(claims, 0.7, 4))
    growth, xi, slope, bend = 1.3, np.linspace(-20, 4, 97), 0.6, 0.01
    x = growth * xi[:, None]
    W, W_xi = slope * x - bend * x**2 / 2, growth * (slope - bend * x)
    found = claim_terms(jumps, xi, growth, 1.4, W, W_xi)[0][80, 0]

    def beyond_the_tangent(size):
        kept = share * min(size, limit or math.inf)
        return math.exp(slope * kept) * math.expm1(bend * kept**2 / 2)

    top = limit or distribution.isf(1e-16)
    expected = distribution.expect(beyond_the_tangent, ub=top, epsabs=0, epsrel=1e-6)
    expected += distribution.sf(top) * beyond_the_tangent(top)
    tangent = claims.cost(np.array([slope]))[0]
    assert found - tangent == pytest.approx(
        claims.lines["liabilities"].intensity * expected, rel=1e-3
    )
