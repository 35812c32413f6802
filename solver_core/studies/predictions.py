"""The five directions that the article predicts for its sensitivities, and whether they hold."""

from typing import Literal, NamedTuple

import numpy as np
from pydantic import Field

from solver_core.compiled import Array
from solver_core.methods.surface import Surface, rows_of
from solver_core.schema import Record, finite

# A change over one bump of less than this share of the amount is rounding.
_ROUNDING = 1e-10


class _Claim(NamedTuple):
    statement: str
    quantity: Literal["stock", "stock size", "hedge size"]
    direction: int


ARTICLE_PARAMETERS = {
    "liabilities.claim_intensity": _Claim("More claims lower the stock amount.", "stock", -1),
    "risk_aversion": _Claim("More risk aversion shrinks the stock amount.", "stock size", -1),
    "short_rate.volatility": _Claim("A more volatile rate enlarges the hedge.", "hedge size", 1),
    "correlations.stock_rate": _Claim(
        "A stronger correlation enlarges the hedge.", "hedge size", 1
    ),
    "short_rate.mean_reversion": _Claim("Faster reversion shrinks the hedge.", "hedge size", -1),
}


class Prediction(Record):
    """One of the article's predictions, tried on this model."""

    parameter: str = Field(description="Its dotted path in `model`.")
    statement: str = Field(description="The prediction. The hedge's size is |rate_hedge|.")
    slope: float | None = Field(description="Of the quantity named, in the parameter's size.")
    holds: bool | None = Field(
        description="False also for a slope of zero. Null when the method has no such part, or "
        "when the slope's error leaves its sign open."
    )


def judge(
    surface: Surface,
    path: str,
    value: float,
    step: float,
    base: Array,
    slopes: Array | None,
    errors: Array | None,
) -> Prediction:
    """`base` holds the first state's rows; `slopes` and `errors` are [state, row]."""
    claim = ARTICLE_PARAMETERS[path]
    if claim.quantity != "hedge size":
        stock = rows_of(surface, "projected" if "projected" in surface.parts else "optimal").start
        rows = slice(stock, stock + 1)
    else:
        rows = rows_of(surface, "rate_hedge") if "rate_hedge" in surface.parts else slice(0)
    size = float(np.linalg.norm(base[rows]))
    if slopes is None or not base[rows].size or not np.isfinite(slopes[0, rows]).all():
        return Prediction(parameter=path, statement=claim.statement, slope=None, holds=None)

    change = slopes[0, rows] * (-1 if value < 0 else 1)
    if claim.quantity == "stock":
        slope = float(change[0])
    else:
        slope = float(change @ base[rows] / size if size else np.linalg.norm(change))
    error = 0.0 if errors is None else float(np.linalg.norm(errors[0, rows]))
    holds: bool | None = slope * claim.direction > 0
    if abs(slope) * step <= _ROUNDING * size:
        slope, holds = 0.0, False
    elif abs(slope) <= error:
        holds = None
    return Prediction(parameter=path, statement=claim.statement, slope=finite(slope), holds=holds)
