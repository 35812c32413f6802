"""A constrained solution behaves like any other, and says what it cannot do."""

import json
from pathlib import Path

import numpy as np
import pytest
from pydantic import ValidationError

from solver_core import (
    InadmissibleError,
    InputError,
    SolveRequest,
    SolverError,
    assess,
    restore,
    solve,
)
from solver_core.solver import holdings_today
from tests.balance_sheet.sheets import insurer
from tests.constrained.cases import (
    LONG_ONLY,
    WIDE,
    ZERO,
    answers,
    codes,
    limited,
    limits,
    solved,
    steps,
    unlimited,
)
from tests.support import changed, request_for

SMALL = steps(24, 16, 16)


def test_the_example_sits_on_its_stock_cap():
    request = json.loads((Path(__file__).parents[2] / "examples/long_only.json").read_text())
    solution = solve(request)
    assert solution.request.method == "constrained"
    assert (solution.initial.optimal.stock, solution.initial.binding.stock) == (1, "max")
    assert solution.warnings == []


def test_a_grid_whose_top_rate_is_zero_can_be_marched_again():
    rate = {"initial": -0.015, "long_run_mean": -0.015, "shift": -0.02, "volatility": 0.02}
    changes = {f"model.short_rate.{name}": value for name, value in rate.items()}
    solution = solve(limited("profitable", LONG_ONLY, {**SMALL, **changes, "numerics.r_max": 0}))
    held = solution.initial.optimal
    assert holdings_today(solution.request) == pytest.approx([held.stock, held.bond])


def test_amounts_keep_to_the_limits_and_name_those_that_bind():
    solution, rng = solved("profitable", LONG_ONLY), np.random.default_rng(0)
    x = rng.uniform(*solution.surface.surplus_range, 5000)
    found = solution.points(rng.uniform(0, 10, x.size), rng.uniform(0, 0.2, x.size), x)
    for asset, (low, high) in zip(("stock", "bond"), LONG_ONLY, strict=True):
        held, binding = found["optimal"][asset], np.array(found["binding"][asset])
        assert set(binding) == {"min", "max", "none"}
        assert (held[binding == "min"] == low).all()
        assert (held[binding == "max"] == high).all()
        assert ((low < held) & (held < high))[binding == "none"].all()
    assert dict(solved("profitable", ZERO).initial.binding) == {"stock": "fixed", "bond": "fixed"}


def test_A_and_F_are_the_local_slope_and_intercept():
    solution, x = solved("profitable", LONG_ONLY), np.array([-1.0, 1.0, 8.0])
    rise = answers(solution, 1, 0.05, x + 0.01)[0] - answers(solution, 1, 0.05, x - 0.01)[0]
    A = solution.points(1, 0.05, x)["A"]
    assert A == pytest.approx(0.5 * rise / 0.02, rel=1e-3)
    assert A[0] > A[1] > A[2]
    at_horizon = solution.point(10, 0.07, 3)
    assert (at_horizon.A, at_horizon.F) == pytest.approx((0.5, 0), abs=1e-12)


def test_at_the_lowest_rate_only_a_limited_bond_has_an_amount():
    assert solved("profitable", LONG_ONLY).point(0, 0, 1).optimal.bond == 0
    free = solve(limited("profitable", ((0, 2), (None, 5)), SMALL)).point(0, 0, 1)
    assert free.optimal.bond is None
    assert "bond_amount_undefined" in codes(free.warnings)
    no_bond = solve(limited("profitable", ((0, 2), (None, None)), {**SMALL, "model.bond": None}))
    assert no_bond.point(0, 0, 1).optimal.bond == 0


def test_lookups_warn_where_they_are_rough_and_refuse_outside_the_range():
    solution = solved("fire", LONG_ONLY)
    x_min, x_max = solution.surface.surplus_range
    assert solution.point(0, 0.05, 1500).warnings == []
    assert "surplus_not_trusted" in codes(solution.point(0, 0.1, x_min).warnings)
    assert "near_r_max" in codes(solution.point(0, 0.44, 1000).warnings)
    with pytest.raises(InputError, match="x_max"):
        solution.point(0, 0.04, 1.01 * x_max)


def test_the_resolved_request_and_the_stored_arrays_give_the_same_numbers():
    solution = solved("heavy-tailed", LONG_ONLY)
    again = solve(json.loads(solution.request.model_dump_json()))
    restored = restore(solution.summary(), solution.arrays())
    for copy in (again, restored):
        assert copy.summary() == solution.summary()
        assert copy.point(3.3, 0.07, 2.5) == solution.point(3.3, 0.07, 2.5)
    assert sum(array.nbytes for array in solution.arrays().values()) < 4e6
    assert np.isfinite(restored.grids()["optimal"]["bond"]).all()


def test_keeping_only_some_time_levels_costs_no_accuracy():
    solution = solve(limited("profitable", WIDE, steps(400, 64, 64)))
    assert solution.arrays()["times"].size < 100
    t = np.linspace(0, 10, 137)
    wanted = answers(solve(unlimited("profitable")), t, 0.04, 1)
    assert answers(solution, t, 0.04, 1)[0] == pytest.approx(wanted[0], abs=5e-5)


@pytest.mark.parametrize("unit", [1e-6, 3.7e9])
def test_the_unit_of_money_changes_nothing(unit):
    base = solved("profitable", LONG_ONLY)
    changes = {
        "model.risk_aversion": 0.5 / unit,
        "model.initial_surplus": unit,
        "model.liabilities.outflow_rate": 0.05 * unit,
        "model.liabilities.premium_rate": 0.65 * unit,
        "model.liabilities.volatility": 0.1 * unit,
        "model.liabilities.claim_size.rate": 4 / unit,
        "model.limits": limits(LONG_ONLY, unit),
    }
    scaled = solve(limited("profitable", LONG_ONLY, changes))
    assert scaled.request.numerics.x_max / unit == pytest.approx(base.request.numerics.x_max)
    assert answers(scaled, 2, 0.05, 2 * unit) / unit == pytest.approx(answers(base, 2, 0.05, 2))


def test_on_given_numerics_the_answer_is_smooth_in_the_parameters():
    resolved = solve(limited("profitable", LONG_ONLY, steps(40, 24, 24))).request.model_dump()

    def slope(bump):
        up, down = (
            answers(solve(changed(resolved, {"model.risk_aversion": 0.5 + step})), 0, 0.04, 1)
            for step in (bump, -bump)
        )
        return (up - down) / (2 * bump)

    assert slope(1e-6) == pytest.approx(slope(2e-3), rel=5e-3)


def test_a_coarse_grid_is_honoured_and_warns():
    solution = solve(limited("profitable", LONG_ONLY, steps(8, 10, 8)))
    assert solution.arrays()["W"].shape == (9, 9, 11)
    assert "large_discretisation_error" in codes(solution.warnings)


def test_progress_rises_and_can_cancel():
    shares = []
    solve(limited("profitable", LONG_ONLY, SMALL), shares.append)
    assert len(shares) > 24
    assert np.diff([0, *shares, 1]).min() > -1e-12

    def cancel(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        solve(limited("profitable", LONG_ONLY), cancel)


def baseline(box, changes=None):
    changes = {"method": "constrained", "model.limits": limits(box), **SMALL, **(changes or {})}
    return request_for("paper-baseline", changes)


def test_admissibility_is_stricter_without_a_hedge_and_its_remedies_work():
    hedged = assess(request_for("paper-baseline"))
    assert assess(baseline(WIDE)).max_A == hedged.max_A
    with pytest.raises(InadmissibleError, match="cannot be hedged") as refusal:
        solve(baseline(LONG_ONLY))
    report = refusal.value.admissibility
    assert report.max_A == assess(baseline(LONG_ONLY)).max_A > report.bound
    assert report.max_risk_aversion < hedged.max_risk_aversion
    remedies = {"risk_aversion": report.max_risk_aversion, "horizon": report.max_horizon}
    for name, most in remedies.items():
        assert assess(baseline(LONG_ONLY, {f"model.{name}": 0.99 * most})).admissible
        roomy = {f"model.{name}": 0.7 * most, "numerics": {"r_max": 0.2}}
        assert solve(baseline(LONG_ONLY, roomy)).warnings == []
        assert not assess(baseline(LONG_ONLY, {f"model.{name}": 1.01 * most})).admissible


def test_an_answer_that_rests_on_remote_paths_says_so_everywhere():
    solution = solve(baseline(LONG_ONLY, {"model.liabilities.claim_limit": 5, "numerics": {}}))
    assert "remote_paths_matter" in codes(solution.warnings)
    assert "remote_paths_matter" in codes(solution.point(5, 0.04, 1).warnings)
    assert solution.error_estimate.initial.certainty_equivalent > 1


@pytest.mark.parametrize(
    "changes",
    [
        {"model.liabilities.claim_limit": 1e4, "model.risk_aversion": 50},
        {"model.liabilities.claim_limit": 1, "model.short_rate.long_run_mean": 0.9},
    ],
)
def test_an_overflow_is_an_error_with_a_remedy(changes):
    with pytest.raises(SolverError, match="risk aversion"):
        solve(limited("profitable", LONG_ONLY, {**SMALL, **changes, "numerics.r_max": 2.0}))


def test_so_is_a_grid_whose_nodes_run_together():
    numerics = {"time_steps": 10, "rate_steps": 10, "surplus_steps": 12}
    with pytest.raises(SolverError, match="risk aversion"):
        solve({"model": insurer(risk_aversion=100), "numerics": numerics})


@pytest.mark.parametrize(
    ("changes", "where"),
    [
        ({"model.limits.stock.min": 3}, ("model", "limits", "stock", "min")),
        ({"model.bond": None, "model.limits.bond.min": 1}, ("model", "limits", "bond")),
        ({"method": "exact"}, ("model", "limits")),
        ({"numerics.x_min": 1}, ("numerics", "x_min")),
        (steps(10, 2000, 400), ("numerics", "surplus_steps")),
        (steps(10_000, 300, 300), ("numerics", "time_steps")),
    ],
)
def test_contradictions_and_huge_grids_are_refused_at_their_field(changes, where):
    with pytest.raises(ValidationError) as refusal:
        SolveRequest.model_validate(limited("profitable", LONG_ONLY, changes))
    assert [error["loc"] for error in refusal.value.errors()] == [where]
