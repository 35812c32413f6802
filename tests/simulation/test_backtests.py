"""Scenarios out and in again, and files as firms write them."""

import io

import numpy as np
import openpyxl
import pytest

from benchmarks.plain_simulation import zero_bond
from solver_core import InputError
from solver_core.simulation import backtest, scenario_file, simulate
from solver_core.simulation.export import scenario_header, scenario_rows
from tests.simulation.runs import NO_INTEREST, agrees, codes, request
from tests.support import changed, request_for

FUND = {
    "model": {
        "horizon": 1,
        "risk_aversion": 0.02,
        "initial_surplus": 100,
        "short_rate": {**NO_INTEREST, "initial": 0.04, "long_run_mean": 0.04, "volatility": 0.05},
        "assets": [{"name": "Equity", "risk_premium": 0.04, "volatility": 0.2}],
        "current": {"Equity": 100},
    },
    "simulation": {"strategies": ["cash", "current"]},
}
INDICES = np.array([[100, 110, 99, 108.9, 130.68], [100, 95, 95, 104.5, 94.05]])
RETURNS = np.array([[0.1, -0.1, 0.1, 0.2], [-0.05, 0, 0.1, -0.1]])
DATES = ["2019-12-31", "2020-03-31", "2020-06-30", "2020-09-30", "2020-12-31"]


def exported(asked, *options):
    return (
        ",".join(scenario_header(asked)).encode() + b"\n" + b"".join(scenario_rows(asked, *options))
    )


def long(header, times, values, rate="0.04"):
    rows = [
        f"{s},{t},{rate},{v}"
        for s, row in enumerate(values)
        for t, v in zip(times, row, strict=True)
    ]
    return "\n".join([header, *rows]).encode()


def workbook(sheets):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(saved)
    return saved.getvalue()


def by_scenario(times, values):
    return [["Scenario", *times], *([n, *row] for n, row in enumerate(values.tolist(), start=1))]


QUARTERS, HEADER = [0, 0.25, 0.5, 0.75, 1], "scenario,time,short_rate,Equity"
CLEAN, RATES = long(HEADER, QUARTERS, INDICES), np.full((2, 5), 0.04)
PERCENTAGES = long(HEADER, QUARTERS[1:], 100 * RETURNS, "4")
FILES = {
    "indices": CLEAN,
    "returns": long(HEADER, QUARTERS[1:], RETURNS),
    "indices from 1": long(HEADER, QUARTERS, INDICES / 100),
    "a blank first row": long(HEADER, QUARTERS, [["", *row] for row in RETURNS]),
    "months and signs": long(
        "Trial,Month,Short rate,equity",
        [3, 6, 9, 12],
        [[f"{v:.0%}" for v in r] for r in RETURNS],
        "4%",
    ),
    "dates": long("sim,date,rate,'Equity", DATES, INDICES),
    "newest first": long(HEADER, QUARTERS[::-1], INDICES[:, ::-1]),
    "past the horizon": long(HEADER, [*QUARTERS, 1.25], np.c_[INDICES, [131, 96]]),
    "matrices": workbook(
        {"short_rate": by_scenario(QUARTERS, RATES), "equity": by_scenario(QUARTERS[1:], RETURNS)}
    ),
    "matrices by time": workbook(
        {
            name: [["Month", "A", "B"], *np.c_[[0, 3, 6, 9, 12], values.T].tolist()]
            for name, values in (("Short rate", RATES), ("Equity", INDICES))
        }
    ),
}


@pytest.mark.parametrize("layout", FILES)
def test_every_layout_gives_what_the_indices_say(layout):
    result = backtest(FUND, FILES[layout])
    cash, current = result.strategies.values()
    assert cash.mean.value == pytest.approx(100 * np.exp(0.04))
    assert current.mean.value == pytest.approx((130.68 + 94.05) / 2)
    assert current.quantiles[0].value == pytest.approx(94.05)
    assert (result.scenarios.count, result.scenarios.steps) == (2, 4)
    equity = result.scenarios.assets["Equity"]
    assert equity.volatility == pytest.approx(2 * np.log1p(RETURNS).std())
    assert (equity.model_mean, equity.model_volatility) == pytest.approx((0.08, 0.2))


def test_options_settle_what_a_file_leaves_open():
    options = {"rate_unit": "percent", "return_unit": "percent", "repeats": 3}
    result = backtest({**FUND, "scenarios": options}, PERCENTAGES)
    assert result.request.simulation.paths == 6
    assert result.strategies["current"].mean.value == pytest.approx((130.68 + 94.05) / 2)


GROSS = long(HEADER, np.arange(1, 101) / 100, np.random.default_rng(0).lognormal(0, 0.02, (2, 100)))


@pytest.mark.parametrize(
    ("file", "words", "pointer"),
    [
        (CLEAN.replace(b"Equity", b"Equities"), 'Did you mean "Equities"', "/file"),
        (CLEAN.replace(b"time", b"step"), "time_unit", "/scenarios/time_unit"),
        (CLEAN.replace(b"110.0", b"x1"), "row 3", "/file"),
        (CLEAN.replace(b"110.0", b""), "number 1, after 0.25 years", "/file"),
        (CLEAN.replace(b"1,0.5,0.04,95.0\n", b""), 'Scenario "1" has no row', "/file"),
        (CLEAN.replace(b"scenario", b"case"), 'headed "scenario"', "/file"),
        (long(HEADER, QUARTERS[:-1], INDICES[:, :-1]), "end at 0.75", "/model/horizon"),
        (PERCENTAGES, "percentage", "/scenarios/rate_unit"),
        (long(HEADER, QUARTERS[1:], 100 * RETURNS), "return_unit", "/scenarios/return_unit"),
        (GROSS, "gross_return", "/scenarios/values"),
        (workbook({"short_rate": by_scenario(QUARTERS, RATES)}), 'sheet named "Equity"', "/file"),
        (long(HEADER, QUARTERS, np.c_[RETURNS, [0.1, 0.2]]), "returns at time 0", "/file"),
        (long(HEADER + ",cash", QUARTERS[1:], [["0.1,0.04"] * 4]), "earns 15.7% a year", "/file"),
        (long(HEADER + ",note", QUARTERS, [[",x"] * 5]), '"Equity" is blank', "/file"),
    ],
    ids=range(14),
)
def test_refusals_name_the_cause_and_the_field(file, words, pointer):
    with pytest.raises(InputError, match=words) as refusal:
        backtest(FUND, file)
    assert refusal.value.pointer == pointer


def test_one_history_of_gross_returns_is_not_taken_for_an_index():
    for returns in np.random.default_rng(0).lognormal(0.005, 0.05, (20, 1, 36)):
        with pytest.raises(InputError, match="gross_return"):
            backtest(FUND, long(HEADER, np.arange(1, 37) / 12, returns))


def test_returns_at_times_of_two_digits_start_at_zero():
    result = backtest(FUND, long(HEADER, (np.arange(1, 13) / 12).round(2), np.full((1, 12), 0.01)))
    assert result.strategies["current"].mean.value == pytest.approx(100 * 1.01**12)


def test_quarters_that_could_be_years_are_said_to_be_read_as_years():
    file = long(HEADER, range(5), INDICES)
    assert "time_unit_assumed" in codes(backtest(FUND, file))
    told = backtest({**FUND, "scenarios": {"time_unit": "quarters"}}, file)
    assert (told.scenarios.steps, "time_unit_assumed" in codes(told)) == (4, False)


def test_a_file_past_the_limit_is_refused_unread():
    with pytest.raises(InputError, match="64 MiB"):
        backtest(FUND, bytes(scenario_file.MAX_SCENARIO_BYTES + 1))


@pytest.mark.parametrize("preset", ["general-insurer", "profitable"])
def test_our_own_scenarios_give_the_simulation_s_figures(preset):
    names = ["cash", "myopic", "optimal"]
    asked = request(
        preset, paths=1920, time_steps=240, strategies=names, rebalancing={"frequency": "quarterly"}
    )
    simulated = simulate(asked)
    file = exported(asked, 1920, "quarterly")
    first_rates = [float(line.split(b",")[2]) for line in file.splitlines()[1:4]]
    every = len(simulated.sample_paths.times) // round(4 * asked.model.horizon)
    assert first_rates == pytest.approx(simulated.sample_paths.rate[0][: 3 * every : every])

    result = backtest(changed(asked.model_dump(mode="json"), {"simulation.seed": 1}), file)
    for name, found in result.strategies.items():
        for field in "mean", "std", "ruin_probability", "one_year_value_at_risk":
            expected = getattr(simulated.strategies[name], field)
            if expected.standard_error:
                assert agrees(getattr(found, field), expected.value, expected.standard_error)
        if preset == "general-insurer":
            assert agrees(
                found.certainty_equivalent, simulated.strategies[name].certainty_equivalent.value
            )
    for each in result.scenarios.short_rate, *result.scenarios.assets.values():
        assert each.mean == pytest.approx(each.model_mean, abs=0.006)
        assert each.volatility == pytest.approx(each.model_volatility, rel=0.06)
    assert not {"scenarios_unlike_model", "scenarios_repeated", "lines_uncorrelated"} & codes(
        result
    )
    assert result.checks.value_function is result.checks.discount_factor.passed is None


def test_the_lines_keep_their_correlation_with_the_file_s_market():
    changes = {
        "model.lines": [{"name": "credit", "volatility": 20}],
        "model.correlations": {"names": ["Equity", "credit"], "matrix": [[1, 0.9], [0.9, 1]]},
    }
    asked = request({"model": FUND["model"]}, changes, strategies=["cash", "current"])
    result, simulated = backtest(asked.model_dump(), exported(asked, 2560)), simulate(asked)
    for name, found in result.strategies.items():
        assert agrees(found.std, simulated.strategies[name].std.value, found.std.standard_error)
    assert result.strategies["current"].std.value < result.strategies["cash"].std.value / 1.8


def test_one_history_with_rates_under_the_model_s_floor():
    """Own funds move by the reserves' revaluation, as the zero bond's formula has it."""
    line = {"name": "old", "reserves": {"payments": [0, 0, 0, 0, 100], "renewed": False}}
    model = {**request_for("general-insurer")["model"], "horizon": 1 / 12, "lines": [line]}
    model |= {"assets": model["assets"][:1], "capital": None}
    model |= dict.fromkeys(["limits", "current", "correlations"])
    file = b"date,short rate,government bonds\n2020-01-31,2.5%,100\n2020-02-29,-0.5%,118\n"
    result = backtest({"model": model, "simulation": {"strategies": ["cash"]}}, file)

    def value(rate, waited):
        log_a, b = zero_bond(result.request.model.short_rate, np.linspace(4, 5, 101) - waited)
        return 100 * np.exp(log_a - b * rate).mean()

    expected = (600 + value(0.025, 0)) * np.exp(0.01 / 12) - value(-0.005, 1 / 12)
    assert result.strategies["cash"].mean.value == pytest.approx(expected, abs=0.1)
    assert (result.scenarios.count, result.scenarios.left_rate_range) == (1, 1)
    assert "scenarios_repeated" in codes(result)
