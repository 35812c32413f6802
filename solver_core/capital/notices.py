"""What a capital figure leaves out."""

from collections.abc import Iterator

import numpy as np

from solver_core.capital.rules import single_source
from solver_core.model.problem import Problem
from solver_core.model.rates import zero_bond_prices
from solver_core.model.solvency import CapitalSettings
from solver_core.schema import Notice

SIMPLIFICATIONS = [
    "This guides an allocation, and is no regulatory filing.",
    "Own funds are assets less discounted claim reserves: no risk margin, premium provisions, "
    "tiers or deferred taxes.",
    "The model's own zero curve is shocked, not EIOPA's, and each bond is one zero bond.",
    "A bond's spread duration is its life. Short positions earn no relief, and all foreign "
    "holdings count as one unhedged currency.",
    "The premium volume is one year's, net of reinsurance. There is no lapse risk.",
    "The amounts in capital.given do not change with the holdings or with time.",
]
_USUALLY_GIVEN = "catastrophe counterparty_default concentration operational loss_absorption"
_LAST_LIQUID_YEAR = 20
# Of reserves, weighted by present value and term.
_LONG_SHARE = 0.02


def left_at_zero(settings: CapitalSettings) -> list[str]:
    return [name for name in _USUALLY_GIVEN.split() if not getattr(settings.given, name)]


def about_long_cash_flows(problem: Problem) -> Iterator[Notice]:
    """For figures under the 2027 rules."""
    sheet = problem.sheet
    names = [asset.name for asset in sheet.assets if asset.life > _LAST_LIQUID_YEAR]
    for line in sheet.lines:
        if line.reserves:
            terms = np.arange(len(line.reserves.payments)) + 0.5
            risk = terms * zero_bond_prices(sheet.short_rate, terms) * line.reserves.payments
            names += [line.name] * bool(risk[_LAST_LIQUID_YEAR:].sum() > _LONG_SHARE * risk.sum())
    if names:
        yield Notice(
            code="beyond_last_liquid_point",
            message=f"{', '.join(names)}: cash flows beyond {_LAST_LIQUID_YEAR} years matter. The "
            "2027 rules extrapolate the shocked curve anew from there, but here the table's shocks "
            "are applied, so the interest charge under those rules will differ from a filing's.",
        )


def about_capital(problem: Problem, settings: CapitalSettings) -> Iterator[Notice]:
    # A missing adjustment errs on the safe side.
    if missing := [name for name in left_at_zero(settings) if name != "loss_absorption"]:
        yield Notice(
            code="capital_left_at_zero",
            message=f"The SCR has nothing for {', '.join(missing)}, which the model cannot "
            "compute, so the solvency ratio may be too high. Give them in capital.given.",
        )
    if tables := single_source(settings.rules):
        yield Notice(
            code="rules_from_transcriptions",
            message=f"The tables of {settings.rules} come from transcriptions, not from the "
            f"articles themselves, and these rest on one source: {', '.join(tables)}. Check them, "
            "and correct any in capital.overrides.",
        )
