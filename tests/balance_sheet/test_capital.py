"""The standard formula against results that others published, and against sums done by hand."""

import json
import math
from pathlib import Path

import numpy as np
import pytest
from pydantic import ValidationError

from benchmarks.random_sheets import random_sheet
from solver_core import InputError
from solver_core.capital import capital, symmetric_adjustment
from solver_core.capital.charges import market_charge, shocked_rates
from solver_core.capital.formula import UP, formula_of
from solver_core.model.problem import Problem
from tests.balance_sheet.sheets import REFERENCE, codes, insurer, solved

RATE = insurer()["short_rate"]
NO_INTEREST = {**RATE, "initial": 0, "curve": {"maturities": [1, 9], "zero_rates": [0, 0]}}
PROPERTY = {"name": "held", "volatility": 0.1, "capital_class": "property"}


def figure(asset=PROPERTY, held=0, lines=(), short_rate=RATE, **settings):
    model = {"horizon": 1, "risk_aversion": 1, "initial_surplus": 1, "short_rate": short_rate}
    sheet = {"assets": [{**PROPERTY, **asset}], "lines": list(lines), "current": {"held": held}}
    return capital({"model": {**model, **sheet, "capital": settings}})


def with_settings(**settings):
    model = insurer()
    return capital({"model": {**model, "capital": model["capital"] | settings}})


@pytest.mark.parametrize("rules", REFERENCE["capital"])
def test_the_general_insurer_under_both_sets_of_rules(rules):
    result = with_settings(rules=rules)
    for each in result, result.other_rules:
        right = REFERENCE["capital"][each.rules]
        assert {name: getattr(each, name) for name in right} == pytest.approx(right, abs=1e-4)
    assert result.other_rules.rules != rules
    assert result.solvency_ratio == 600 / result.scr
    assert result.left_at_zero == ["concentration", "loss_absorption"]
    assert ("non_proportional" in result.single_source) == (rules == "solvency2-2027")


def test_lloyds_template():
    """Lloyd's standard-formula workbook for 2020, with the sample data of solvency2sf."""
    volumes = {1: (6, [10, 10, 0]), 2: (3, [5, 5, 0]), 4: (20, [7, 7, 7]), 5: (2, [1, 1, 0])}
    lines = [
        {"name": f"{segment} in {region}", "segment": segment, "region": region + 1}
        | {"premium_rate": 1000 * premium, "reserves": {"payments": [1000 * reserve]}}
        for segment, (premium, reserves) in (volumes | {8: (1, [2, 2, 0])}).items()
        for region, reserve in enumerate(reserves)
    ]
    given = {
        "catastrophe": 1221.8943310054178,
        "counterparty_default": 4097.984397549942,
        "health": 2076.3017820822142,
    }
    result = figure(lines=lines, short_rate=NO_INTEREST, given=given)
    assert result.premium_reserve == pytest.approx(20447.909848970303, abs=1e-6)
    assert result.non_life == pytest.approx(20787.078570844034, abs=1e-6)
    assert result.basic_scr == pytest.approx(23294.776035219493, abs=1e-6)

    adjustment = symmetric_adjustment(586.82, 573.7970346598197)
    classes = "equity_type_1", "equity_type_2", "infrastructure", "infrastructure_corporate"
    shocks = [
        figure({"capital_class": c}, 1, symmetric_adjustment=adjustment).equity for c in classes
    ]
    assert shocks == pytest.approx([0.361348, 0.461348, 0.277938, 0.333640], abs=1e-6)


@pytest.mark.parametrize(
    ("market", "given", "published", "rounding"),
    [
        (
            1676862.34,
            {"counterparty_default": 5697.63, "life": 617808.66, "health": 16104.54},
            1933105.53,
            0.02,
        ),
        (1467105, {"counterparty_default": 3952, "life": 1022431}, 1988141, 1.5),
    ],
)
def test_the_2025_reports_of_cardif_vita_and_credit_agricole_vita(
    market, given, published, rounding
):
    assert figure(held=4 * market, given=given).basic_scr == pytest.approx(published, abs=rounding)


FORMULA = formula_of(Problem(solved("free").request.model))


@pytest.mark.parametrize(
    ("charges", "published"),
    [((22709, 19596, 18168, 54314, 9934), 89252), ((11287, 16411, 10091, 61882, 4088), 83334)],
)
def test_the_2025_report_of_athora_italia(charges, published):
    interest, equity, *others = charges
    losses = np.array([interest, 0, equity, 0, *others], dtype=float)
    assert market_charge(FORMULA, losses, UP, np.empty(6)) == pytest.approx(published, abs=1.5)


@pytest.mark.parametrize("date", ["20201231", "20221231"])
def test_eiopas_shocked_euro_curves(date):
    curves = json.loads((Path(__file__).parent / "eiopa_shocks.json").read_text())[date]
    found = [shocked_rates(FORMULA, 1.0 + n, spot) for n, spot in enumerate(curves["spot"])]
    assert np.transpose(found) == pytest.approx(
        np.array([curves["up"], curves["down"]]), abs=5.1e-6
    )


@pytest.mark.parametrize(
    ("kind", "step", "tenor", "shock"),
    [
        ("government", None, 30, 0),
        ("corporate", 0, 0.25, 0.009),
        ("corporate", 2, 5, 0.07),
        ("corporate", 3, 7, 0.125 + 2 * 0.015),
        ("corporate", 4, 20, 0.465),
        ("corporate", 4, 22, 0.466 + 2 * 0.005),
        ("corporate", 6, 200, 1),
        ("corporate", "unrated", 12, 0.235 + 2 * 0.012),
        ("other_government", 1, 12, 0),
        ("other_government", 3, 12, 0.105 + 2 * 0.005),
        ("covered", 1, 8, 0.045 + 3 * 0.005),
        ("covered", 2, 3, 3 * 0.014),
    ],
)
def test_spread_shocks(kind, step, tenor, shock):
    bond = {"capital_class": kind, "credit_quality_step": step, "tenor": tenor}
    assert figure(bond, 100).spread == pytest.approx(100 * shock)


def test_the_two_types_of_equity_diversify_and_a_short_sale_earns_no_relief():
    model = insurer(current={"equity": 100, "property": 100, "corporate bonds": -50})
    model["assets"][3]["capital_class"] = "strategic_type_2"
    result = capital({"model": model})
    assert result.equity == pytest.approx(math.sqrt(39**2 + 1.5 * 39 * 22 + 22**2))
    assert result.spread == 0


@pytest.mark.parametrize("seed", range(8))
def test_contributions_add_up_and_marginal_capital_is_what_a_unit_adds(seed):
    rng, model = np.random.default_rng(seed), random_sheet(seed, 6, 3, 0)
    funds = model["initial_surplus"]
    amounts = funds * rng.uniform(-0.1, 0.5, 6) * (rng.random(6) > 0.25)
    model["current"] = {a["name"]: held for a, held in zip(model["assets"], amounts, strict=True)}
    names = "catastrophe", "concentration", "counterparty_default", "operational", "loss_absorption"
    model["capital"] = {"given": {name: funds * rng.uniform(0, 0.05) for name in names}}
    result = capital({"model": model})
    parts = [each.contribution for each in (*result.assets.values(), *result.lines.values())]
    assert sum(parts) + result.given_contribution == pytest.approx(result.scr, rel=1e-9)
    for name, asset in result.assets.items():
        more = {**model["current"], name: asset.holding + 1e-5 * funds}
        added = capital({"model": {**model, "current": more}}).scr - result.scr
        assert asset.marginal_capital == pytest.approx(added / (1e-5 * funds), abs=1e-4)


def test_a_lookup_has_the_ratio_of_its_own_holdings():
    point = solved("mandate").initial
    result = capital({"model": insurer(current=point.optimal.holdings)})
    assert (point.scr, point.solvency_ratio) == pytest.approx((result.scr, result.solvency_ratio))


def test_an_override_carries_to_the_other_rules_where_they_share_the_entry():
    result = with_settings(overrides={"property.shock": 0.2, "interest.up": [[1, 0]]})
    assert result.property == result.other_rules.property == pytest.approx(0.2 * 115)
    assert result.interest_up < with_settings().interest_up
    assert result.other_rules.interest_up == with_settings().other_rules.interest_up


@pytest.mark.parametrize(
    ("settings", "remedy"),
    [
        ({"overrides": {"property.shok": 0.2}}, 'Did you mean "property.shock"'),
        ({"overrides": {"property.shock": 25}}, "0.25 for 25%"),
        ({"overrides": {"property.shock": [0.2]}}, "form of the entry"),
        ({"overrides": {"interest.up": [[1, 0.5], [2]]}}, "form of the entry"),
        ({"overrides": {"interest.up": [[5, 0.5], [2, 0.4]]}}, "rising order"),
        ({"overrides": {"market.interest_up": [1, 0, 0, 0, 1]}}, "no correlation matrix"),
        ({"overrides": {"interest.down_shift": [[1, 1]]}}, "from 0 to 0.1"),
        ({"symmetric_adjustment": 0.12}, "between -0.1 and 0.1"),
    ],
)
def test_bad_settings_name_their_remedy(settings, remedy):
    with pytest.raises(InputError, match=remedy):
        with_settings(**settings)


def test_nothing_is_guessed_and_every_gap_is_listed_with_its_choices():
    model = insurer()
    del model["assets"][1]["credit_quality_step"], model["assets"][2]["capital_class"]
    del model["lines"][0]["segment"], model["capital"]
    with pytest.raises(ValidationError) as refusal:
        capital({"model": model})
    found = {error["loc"][1:]: error["msg"] for error in refusal.value.errors()}
    assert '"unrated"' in found["assets", 1, "credit_quality_step"]
    assert "equity_type_1" in found["assets", 2, "capital_class"]
    assert "1 motor liability" in found["lines", 0, "segment"]


@pytest.mark.parametrize("segment", [13, "fire"])
def test_a_wrong_segment_gets_the_choices_too(segment):
    with pytest.raises(ValidationError, match="4 fire and other damage"):
        figure(lines=[{"name": "fire", "segment": segment}])


def test_an_override_may_be_nested_and_in_percent():
    written = with_settings(overrides={"property": {"shock": "20%"}, "interest.up": [[1, "50%"]]})
    assert written == with_settings(overrides={"property.shock": 0.2, "interest.up": [[1, 0.5]]})


def test_a_region_on_only_some_lines_of_a_segment_earns_no_credit():
    model = insurer()
    model["lines"][1] |= {"segment": 1, "region": 2}
    with pytest.raises(ValidationError, match='"motor" needs its region'):
        capital({"model": model})


def test_capital_needs_no_cap_on_claims():
    model = insurer()
    del model["lines"][1]["reinsurance"]
    model["lines"][1]["claim_size"]["shape"] = 1.2
    assert capital({"model": model}).lines["fire"].premium_volume == 220


def test_cash_flows_beyond_twenty_years_are_flagged():
    model = insurer()
    assert "beyond_last_liquid_point" not in codes(capital({"model": model}))
    model["lines"][0]["reserves"]["payments"] += [5] * 30
    assert "beyond_last_liquid_point" in codes(capital({"model": model}))
