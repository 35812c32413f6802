"""The solver against answers that were computed elsewhere."""

import pytest

from solver_core import InadmissibleError, assess, solve
from tests.support import changed, reference_cases, request_for, scaled_error

CASES = reference_cases()
IDS = [f"{case['name']}, {case['request']['method']}" for case in CASES]
TOLERANCES = {"exact": (1e-9, 1e-4, 1e-3), "projected": (1e-2, 1e-2, 1e-2)}


def worst_errors(request, points):
    """In A, in F, and in any amount."""
    solution, errors = solve(request), ([], [], [])
    for expected in points:
        found = solution.point(expected["t"], expected["r"], expected["x"]).model_dump()
        errors[0].append(scaled_error(found["A"], expected["A"]))
        errors[1].append(scaled_error(found["F"], expected["F"]))
        for part, amounts in expected.items():
            if isinstance(amounts, dict):
                errors[2].extend(scaled_error(found[part][k], v) for k, v in amounts.items())
    return [max(kind) for kind in errors]


@pytest.mark.parametrize("keep_r_max", [True, False])
@pytest.mark.parametrize("case", CASES, ids=IDS)
def test_the_chosen_grid_meets_the_reference(case, keep_r_max):
    request = case["request"] if keep_r_max else {**case["request"], "numerics": {}}
    errors = worst_errors(request, case["points"])
    for error, tolerance in zip(errors, TOLERANCES[request["method"]], strict=True):
        assert error < tolerance


@pytest.mark.parametrize("case", [c for c in CASES if c["request"]["method"] == "projected"])
def test_projected_approaches_the_reference_at_first_order(case):
    def errors(steps):
        grid = {"numerics.time_steps": 5 * steps, "numerics.rate_steps": steps}
        return worst_errors(changed(case["request"], grid), case["points"])

    for coarse, fine in zip(errors(100), errors(400), strict=True):
        assert fine < coarse / 3


def test_baseline_admissibility():
    report = assess(request_for("paper-baseline"))
    assert report.admissible
    assert report.max_A == pytest.approx(1.110951, abs=1e-6)
    assert report.critical_rate == pytest.approx(0.243248, abs=1e-6)
    assert report.max_risk_aversion == pytest.approx(0.540078, abs=1e-6)


@pytest.mark.parametrize(("gamma", "max_A"), [(0.7, 1.555331), (1.0, 2.221901)])
def test_the_articles_higher_risk_aversions_are_inadmissible(gamma, max_A):
    with pytest.raises(InadmissibleError, match=r"lower risk_aversion to 0\.54") as refusal:
        solve(request_for("paper-baseline", {"model.risk_aversion": gamma}))
    assert refusal.value.admissibility.max_A == pytest.approx(max_A, abs=1e-6)


@pytest.mark.parametrize(
    "change", [{"model.liabilities.claim_intensity": 1.0}, {"model.risk_aversion": 0.7}]
)
def test_projected_reaches_the_bound(change):
    with pytest.raises(InadmissibleError):
        solve(request_for("paper-baseline", {"method": "projected", **change}))


def test_published_baseline():
    solution = solve(request_for("paper-baseline", {"method": "published"}))
    assert solution.initial.A == pytest.approx(0.479398, abs=1e-6)
    assert solution.initial.F == pytest.approx(-3.440224, abs=1e-6)
    assert "published_not_optimal" in [warning.code for warning in solution.point(1, 0.05).warnings]


@pytest.mark.parametrize(
    ("change", "max_A"),
    [
        ({}, 0.584617),
        ({"model.risk_aversion": 0.7}, 0.771327),
        ({"model.risk_aversion": 1.0}, 1.062212),
        ({"model.liabilities.claim_intensity": 1.0}, 0.584617),
        ({"model.short_rate.volatility": 0.15}, 0.604120),
    ],
)
def test_published_max_A(change, max_A):
    solution = solve(request_for("paper-baseline", {"method": "published", **change}))
    assert solution.admissibility.max_A == pytest.approx(max_A, abs=1e-6)
