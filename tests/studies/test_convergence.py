import numpy as np
import pytest
from pydantic import ValidationError

from solver_core import InputError, solve
from solver_core.studies import ConvergenceRequest, convergence
from solver_core.studies.convergence import observed_order
from tests.support import request_for


def study(changes=None, **settings):
    request = request_for("paper-baseline", changes)
    return convergence(ConvergenceRequest(**request, convergence=settings))


def grids(*sizes):
    return [{"time_steps": time, "rate_steps": rate} for time, rate in sizes]


@pytest.mark.parametrize("method", ["exact", "projected", "published"])
def test_the_observed_order_is_the_stated_one(method):
    result = study({"method": method})
    assert [row.grid.time_steps for row in result.grids] == [250, 500, 1000]
    assert result.grids[-1].observed_order.F == pytest.approx(result.stated_order, abs=0.25)
    assert convergence(result.request) == result


def test_the_change_is_the_articles_norm():
    result = study({"method": "projected"}, grids=grids((50, 20), (100, 40), (300, 120)))
    coarse, fine = (
        solve(request_for("paper-baseline", {"method": "projected", "numerics": numerics})).grids()
        for numerics in ({**grid, "r_max": 0.2} for grid in grids((50, 20), (100, 40)))
    )
    expected = np.abs(fine["F"][::2, ::2] - coarse["F"]).max() / (1 + np.abs(fine["F"]).max())
    assert result.grids[1].whole_grid.F == pytest.approx(expected)


@pytest.mark.parametrize("order", [-1, 0.5, 3])
def test_the_order_is_recovered_from_uneven_refinements(order):
    errors = [step**order for step in (1, 1 / 2, 1 / 6)]
    assert observed_order(*np.abs(np.diff(errors)), 2, 3) == pytest.approx(order)


def test_the_r_max_check_widens_as_far_as_is_admissible():
    assert study({"method": "published"}).r_max_check.r_max == 0.25
    assert study().r_max_check.r_max == 0.23
    tight = study({"model.risk_aversion": 0.539})
    assert tight.r_max_check.r_max == 0.16
    assert "r_max_not_widened" in [warning.code for warning in tight.warnings]


def test_the_r_max_check_sees_a_grid_that_is_too_short():
    short, long = (study({"numerics.r_max": r}).r_max_check.likely_rates.F for r in (0.08, 0.2))
    assert long < 1e-4 < short, "1e-4 is the accuracy promised for F"


def test_bad_settings_name_the_field():
    with pytest.raises(ValidationError, match="coarse to fine"):
        study(grids=grids((50, 20), (40, 40), (300, 120)))
    with pytest.raises(InputError, match="Inadmissible") as refusal:
        study(other_r_max=0.3)
    assert refusal.value.pointer == "/convergence/other_r_max"
    with pytest.raises(InputError, match="past the limit") as refusal:
        study(grids=grids((50, 20), (100, 40), (20_000, 2000)))
    assert refusal.value.pointer == "/convergence/grids/2"
