"""Whole reports on solutions and simulations."""

import re
import subprocess
import sys

import matplotlib
import pytest

from solver_core import ENGINE_VERSION, restore, solve
from solver_core.reports import render_simulation, render_solution
from solver_core.reports.charts.policy import policy_map
from solver_core.reports.numbers import Money
from solver_core.simulation import SimulationResult
from tests.reports.reading import (
    Report,
    assert_self_contained,
    in_units_of,
    long_only,
    number,
    profitable,
    simulated,
)
from tests.support import request_for


def assert_axes_have_units(report):
    for tag, attributes in report.elements:
        if tag == "svg":
            assert re.fullmatch(r".+: .+ \(.+\) against .+ \(.+\)", attributes["aria-label"])


@pytest.fixture(scope="module")
def baseline():
    """The report, and the progress that was told while it was made."""
    solution, shares = solve(request_for("paper-baseline")), []
    stored = restore(solution.summary(), solution.arrays())
    return Report(render_solution(stored, shares.append)), shares


@pytest.fixture(scope="module")
def simulation():
    result = simulated("profitable", seed=7)
    return result, Report(render_simulation(result))


def test_a_solution_opens_with_the_recommendation_and_ends_with_the_inputs(baseline):
    report, _ = baseline
    _, first, second, *_, last = report.sections
    assert (first, second) == ("Recommendation", "Warnings and admissibility")
    assert report.opening.startswith("With a surplus of 1.000 today, hold 1.118 in the stock")
    assert "20,000 simulated paths (seed 0)" in report.opening
    assert "high_leverage" in report.sections[second]
    assert "admissible, with a margin of 7.42%" in report.sections[second]
    assert "Seed 0" in report.sections[last]
    assert f"Engine {ENGINE_VERSION}" in report.sections[last]


def test_a_solution_has_its_figures(baseline):
    report, _ = baseline
    for title in ("myopic and hedging parts", "policy over surplus and rate", "Fan charts"):
        assert title in report.text
    assert {"Myopic", "Rate hedge", "Surplus hedge"} <= set(report.charts[3])
    assert_axes_have_units(report)
    assert_self_contained(report)


def test_an_inadmissible_risk_aversion_is_named_and_not_drawn(baseline):
    report, _ = baseline
    (slices,) = [chart for chart in report.charts if "Expected utility" in chart]
    assert [text for text in slices if "γ" in text] == [
        "γ = 0.125",
        "γ = 0.25",
        "γ = 0.5 (as given)",
    ]
    assert "γ = 1 is not drawn because it is inadmissible" in report.text


def test_progress_rises_and_can_cancel(baseline):
    _, shares = baseline
    assert all(b > a - 1e-12 for a, b in zip([0, *shares], [*shares, 1], strict=True))
    assert shares[-1] > 0.9

    def cancel(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        render_solution(solve(request_for("profitable")), cancel)


def test_a_simulation_shows_its_own_numbers(simulation):
    result, report = simulation
    assert "hold 1.118 in the stock" in report.opening
    assert "2,000 simulated paths (seed 7)" in report.opening
    optimal = result.strategies["optimal"]
    gain = optimal.gains["cash"].certainty_equivalent
    assert f"holding cash (by {gain.value:.3f} ± {2 * gain.standard_error:.3f})" in report.opening
    shown = report.rows[[row[0] for row in report.rows].index("Optimal")][1:]
    chances = (optimal.probability_negative, optimal.ruin_probability)
    amounts = (optimal.certainty_equivalent, optimal.mean, optimal.std)
    assert [number(c) for c in shown[:3]] == pytest.approx([e.value for e in amounts], abs=5.1e-4)
    assert [number(c) for c in shown[3:]] == pytest.approx(
        [100 * e.value for e in chances], abs=0.051
    )
    losses = [each.value_at_risk[1].value for each in result.strategies.values()]
    assert [number(cell) for cell in report.row("VaR 99%", 5)] == pytest.approx(losses, abs=5.1e-4)


def test_a_simulation_has_its_figures(simulation):
    _, report = simulation
    for title in ("Paths of the short rate", "same shocks", "Fan charts", "terminal distribution"):
        assert title in report.text
    assert_axes_have_units(report)
    assert_self_contained(report)


def test_cash_alone_recommends_nothing_and_renders_alike_anywhere():
    result = simulated(profitable({"model.bond": None}), strategies=["cash"], sample_paths=0)
    html = render_simulation(result)
    report = Report(html)
    assert list(report.sections)[1] == "No recommendation"
    assert "admissibility was not assessed" in report.text
    assert "simulation.sample_paths is 0" in report.text
    assert_self_contained(report)
    stored = SimulationResult.model_validate_json(result.model_dump_json())
    with matplotlib.rc_context({"text.usetex": True, "axes.facecolor": "black"}):
        assert render_simulation(stored) == html


def test_the_policy_map_marks_where_limits_bind():
    figure = policy_map(solve(long_only()), Money.fitting(1), lambda share: None)
    assert "sits on a limit" in figure.caption
    assert all("<pattern" in chart for chart in figure.charts)


def test_reports_need_neither_a_server_nor_pyplot():
    code = "import sys; from solver_core.reports import *; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "solver_core.reports.solution" in loaded
    assert not {"celery", "redis", "fastapi", "matplotlib.pyplot"} & set(loaded)


_CURVE = {"maturities": [1, 5, 10], "zero_rates": [-0.003, 0.01, 0.02]}
_NOTHING = {"min": 0, "max": 0}
MODELS = {
    "limits": (long_only(), "The limits are ignored by"),
    "all fixed": (
        long_only({"model.limits": {"stock": _NOTHING, "bond": _NOTHING}}),
        "hold no stock, hold no bond and keep 1.000 in cash",
    ),
    "no bond": (profitable({"method": "constrained", "model.bond": None}), "There is no bond"),
    "projected": (profitable({"method": "projected", "model.bond": None}), "an approximation"),
    "reinsured": (request_for("reinsured"), "Today's best choice"),
    "fire": (request_for("fire-insurer"), "With a surplus of 1,000 today, hold 387 in the stock"),
    "billions": (in_units_of(2.5e9), "hold 2.796 bn in the stock"),
    "floor": (profitable({"model.short_rate.initial": 0}), "No amount can be given"),
    "curve": (
        profitable(
            {
                "model.short_rate.shift": -0.02,
                "model.short_rate.initial": -0.005,
                "model.short_rate.curve": _CURVE,
            }
        ),
        "Cash earns −0.5% today",
    ),
}


@pytest.mark.slow
@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(("request_", "words"), MODELS.values(), ids=MODELS)
def test_both_reports_serve_every_kind_of_model(request_, words):
    for html in (render_solution(solve(request_)), render_simulation(simulated(request_))):
        report = Report(html)
        assert words in report.opening
        assert_self_contained(report)


@pytest.mark.slow
def test_published_is_disowned_and_its_simulation_recommends_the_exact_strategy():
    request = request_for("paper-baseline", {"method": "published"})
    assert Report(render_solution(solve(request))).opening.startswith("Do not invest")
    report = Report(render_simulation(simulated(request)))
    assert "hold 1.118 in the stock" in report.opening
    assert "come from the method exact, not from published" in report.opening


@pytest.mark.slow
def test_a_model_too_large_to_simulate_says_that_no_gain_was_measured():
    many = {"model.liabilities.claim_intensity": 2e6, "model.liabilities.premium_rate": 6e5}
    report = Report(render_solution(solve(profitable(many))))
    assert "No gain over the benchmarks was measured" in report.opening
    assert "policy over surplus and rate" in report.text
