"""Decisions that are quick to make."""

from functools import cache

from solver_core.reports import board
from solver_core.reports.document import as_json
from solver_core.studies import allocate
from tests.balance_sheet.sheets import COARSE, insurer

FEW = {"paths": 4000, "time_steps": 24}


def question(variant="free", appetite=None, simulation=None, **changes):
    """The general insurer over two years, with no risk aversion unless one is given."""
    model = insurer(variant, **{"horizon": 2, "risk_aversion": None, **changes})
    request = {"model": model, "simulation": FEW | (simulation or {}), "appetite": appetite}
    return request | ({"numerics": COARSE} if "limits" in model else {})


def first_page(result):
    return str(as_json(board.main_sections(result)["Proposal"]))


def crowded():
    """Twenty assets that break the mandate and do not add up, and an appetite out of reach."""
    request = question("mandate", {"kind": "one_year_loss", "at_most": 10}, horizon=1)
    model, fund = request["model"], {"volatility": 0.2, "capital_class": "equity_type_2"}
    model["assets"] += [
        {"name": f"fund number {n}", "risk_premium": 0.02, **fund} for n in range(16)
    ]
    model["current"] |= {"equity": 360, "fund number 1": -20}
    numerics = {"time_steps": 8, "rate_steps": 10, "surplus_steps": 16}
    return request | {"numerics": numerics, "simulation": {"paths": 2000, "time_steps": 12}}


@cache
def decided():
    company = {"name": "=Acme <b>Mutual</b>", "date": "2026-09-30", "unit": "EUR million"}
    return allocate(question("mandate") | {"company": company})
