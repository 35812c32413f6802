"""The Solvency II standard formula. It guides an allocation, and is no regulatory filing.

`capital` gives the figure for today's holdings. For kernels, `formula.formula_of` makes a
`Formula`, and `charges` computes with it in any state: `solvency_capital` for given holdings, or
step by step `unit_charges` and `outer_terms`, which depend on (t, y) alone, then `fill_losses`,
`market_charge` and `requirement`.
"""

from solver_core.capital.figure import capital
from solver_core.capital.records import CapitalRequest, CapitalResult
from solver_core.capital.rules import symmetric_adjustment

__all__ = ["CapitalRequest", "CapitalResult", "capital", "symmetric_adjustment"]
