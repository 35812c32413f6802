import pytest
from pydantic import ValidationError

from solver_core import InputError, solve
from solver_core.paths import numeric_parameters
from solver_core.studies import SensitivitiesRequest, sensitivities
from tests.support import request_for


def study(preset, changes=None, **settings):
    return sensitivities(SensitivitiesRequest(**request_for(preset, changes), sensitivity=settings))


def stock_slopes(result):
    return [entry.points[0].projected.stock for entry in result.sensitivities]


def test_exact_matches_the_reference_and_judges_the_predictions():
    result = study("paper-baseline")
    assert stock_slopes(result) == pytest.approx([0, -2.2369, 2.1052, -0.0795, 0.0039], abs=1e-4)
    assert [p.holds for p in result.predictions] == [False, True, True, False, True]


def test_projected_approaches_the_reference_within_its_own_error():
    result = study("paper-baseline", {"method": "projected"})
    converged = [-0.832, -5.522, -4.613, 1.304, 1.411]
    for entry, expected in zip(result.sensitivities, converged, strict=True):
        point = entry.points[0]
        assert point.projected.stock == pytest.approx(expected, rel=1e-2)
        assert abs(point.projected.stock - expected) < point.error.projected.stock + 5e-4
    assert all(prediction.holds for prediction in result.predictions)


def test_slopes_known_in_closed_form():
    """The certainty equivalent is (A x + F)/γ, and the myopic demand is linear in μ_S."""
    result = study("profitable", parameters=["initial_surplus", "model.stock.expected_return"])
    A, (surplus, drift) = result.base[0].A, (entry.points[0] for entry in result.sensitivities)
    assert surplus.certainty_equivalent == pytest.approx(A / 0.5)
    assert drift.myopic.stock == pytest.approx(1 / (A * 0.2**2 * (1 - 0.3**2)))


def test_a_given_state_stays_put_while_the_initial_rate_moves():
    result = study("profitable", parameters=["short_rate.initial"], points=[{}, {"r": 0.04}])
    moving, fixed = result.sensitivities[0].points
    above, below = (solve(request_for("profitable")).point(0, r, 1) for r in (0.0404, 0.0396))
    expected = (above.certainty_equivalent - below.certainty_equivalent) / 0.0008
    assert moving.certainty_equivalent == pytest.approx(expected)
    assert fixed.certainty_equivalent == 0


def test_a_parameter_at_zero_and_at_its_bound_is_one_sided_and_said():
    paths = ["liabilities.premium_rate", "liabilities.outflow_rate", "correlations.liability_rate"]
    result = study("paper-baseline", parameters=paths)
    premium, outflow, correlation = result.sensitivities
    assert (premium.scheme, correlation.scheme) == ("forward", "central")
    assert "absolute" in correlation.note
    assert premium.points[0].certainty_equivalent == pytest.approx(
        -outflow.points[0].certainty_equivalent
    )
    assert "one_sided_difference" in [warning.code for warning in result.warnings]


def test_an_inadmissible_bump_is_one_sided_and_said():
    result = study("paper-baseline", {"model.risk_aversion": 0.538}, parameters=["risk_aversion"])
    (entry,) = result.sensitivities
    assert entry.scheme == "backward"
    assert "Inadmissible" in entry.note
    expected = -result.base[0].optimal.stock / 0.538
    assert entry.points[0].optimal.stock == pytest.approx(expected, rel=1e-3)


def test_a_parameter_that_cannot_move_has_no_slope():
    result = study("paper-baseline", {"method": "published"}, parameters=["short_rate.shift"])
    assert (result.sensitivities[0].scheme, result.sensitivities[0].points) == ("none", [])


def test_every_number_of_a_model_can_be_bumped():
    paths = list(dict(numeric_parameters(request_for("reinsured")["model"])))
    grid = {"numerics": {"time_steps": 40, "rate_steps": 20}}
    result = study("reinsured", grid, parameters=paths, points=[{}, {"t": 3, "r": 0.06, "x": -1}])
    assert {len(entry.points) for entry in result.sensitivities} == {2}
    assert sensitivities(result.request) == result


def test_bad_settings_name_the_field():
    with pytest.raises(ValidationError, match="Choose from: risk_aversion"):
        study("profitable", parameters=["risk_aversoin"])
    with pytest.raises(InputError) as refusal:
        study("profitable", points=[{}, {"r": 0.9}])
    assert refusal.value.pointer == "/sensitivity/points/1/r"
