"""The report's advice is tried: just inside each limit solves, and just outside does not."""

import pytest

from solver_core import InadmissibleError, assess, solve
from tests.support import changed, request_for

LIMITS = {
    "max_risk_aversion": "model.risk_aversion",
    "max_horizon": "model.horizon",
    "critical_rate": "numerics.r_max",
}


@pytest.mark.parametrize("gamma", [0.5, 0.58])
@pytest.mark.parametrize("method", ["exact", "projected"])
def test_each_limit_is_sharp(method, gamma):
    request = request_for("paper-baseline", {"method": method, "model.risk_aversion": gamma})
    report = assess(request)
    assert report.admissible == (gamma == 0.5)
    for name, path in LIMITS.items():
        limit = getattr(report, name)
        assert solve(changed(request, {path: 0.99 * limit})).admissibility.admissible
        with pytest.raises(InadmissibleError):
            solve(changed(request, {path: 1.01 * limit}))


def test_the_limit_holds_when_r_max_is_left_to_the_solver():
    request = request_for("paper-baseline", {"numerics": {}, "model.risk_aversion": 0.9})
    limit = assess(request).max_risk_aversion
    solution = solve(changed(request, {"model.risk_aversion": 0.999 * limit}))
    assert solution.admissibility.r_max_exceedance_probability < 1e-3
    assert not assess(changed(request, {"model.risk_aversion": 1.001 * limit})).admissible


def test_the_message_says_where_the_bound_is_reached():
    for gamma, where in ((0.7, "at a rate of 0.05"), (1.0, "at every rate")):
        assert (
            where in assess(request_for("paper-baseline", {"model.risk_aversion": gamma})).message
        )


def test_with_negative_rates_A_peaks_after_the_start():
    rate = {"initial": -0.02, "long_run_mean": -0.02, "shift": -0.03, "volatility": 0.03}
    changes = {f"model.short_rate.{name}": value for name, value in rate.items()}
    solution = solve(request_for("profitable", {**changes, "numerics.r_max": 0.05}))
    A = solution.grids(time_steps=2000, rate_steps=2)["A"]
    assert A[0].max() < A.max() == pytest.approx(solution.admissibility.max_A, rel=1e-5)


@pytest.mark.parametrize("method", ["exact", "projected", "published"])
def test_a_risk_aversion_past_the_bound_is_refused_at_any_horizon(method):
    report = assess(request_for("paper-baseline", {"method": method, "model.risk_aversion": 5}))
    assert not report.admissible
    assert report.max_risk_aversion < 1.2
    assert "shorten the horizon" not in report.message
