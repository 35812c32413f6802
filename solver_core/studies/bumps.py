"""Differentiate a solution in one parameter, coping with zeros, bounds and inadmissible bumps."""

from collections.abc import Callable
from typing import Literal, NamedTuple

import numpy as np

from solver_core.compiled import Array
from solver_core.errors import SurplusError
from solver_core.model.forms import AnyModel

Scheme = Literal["central", "forward", "backward", "none"]

# Weights by multiples of the step. All three have order 2.
_STENCILS: dict[Scheme, dict[int, float]] = {
    "central": {1: 0.5, -1: -0.5},
    "forward": {1: 2.0, 2: -0.5, 0: -1.5},
    "backward": {-1: -2.0, -2: 0.5, 0: 1.5},
}
_MONEY = ("surplus", "outflow_rate", "premium_rate", "liabilities.volatility")
_MONEY_TERMS = ("location", "retention", ".min", ".max")
_RATES = ("short_rate.initial", "long_run_mean", "shift", "_return", "_premium", "of_risk")
_PURE_NUMBERS = (
    "claim_intensity",
    "shape",
    "log_mean",
    "loading",
    "_share",
    "solvency_ratio.min",
    "reserves.volatility",
)


class Derivative(NamedTuple):
    scheme: Scheme
    values: Array | None
    obstacle: str | None
    """Why a central difference was not possible."""


def size_for_step(model: AnyModel, path: str, value: float) -> float:
    """What the relative step multiplies: the value, or a natural size when that is about zero."""
    is_line_noise = path.startswith("lines.") and path.endswith("volatility")
    if path.endswith(_PURE_NUMBERS) or path.startswith("correlations."):
        natural = 0.1
    elif (
        path.endswith(_MONEY + _MONEY_TERMS)
        or is_line_noise
        or path.startswith(("current.", "capital.given."))
    ):
        natural = 0.1 / model.risk_aversion
    elif path.endswith(_RATES):
        natural = 0.01
    else:
        natural = 0.0 if value else 0.01
    return abs(value) if abs(value) > 0.01 * natural else natural


def difference(at: Callable[[float], Array], step: float, scheme: Scheme) -> Array:
    """The difference quotient of `at`, which takes the change to the parameter."""
    terms = [weight * at(multiple * step) for multiple, weight in _STENCILS[scheme].items()]
    return np.asarray(np.sum(terms, axis=0) / step)


def differentiate(at: Callable[[float], Array], step: float) -> Derivative:
    """A central difference, or a one-sided one where a bump on the other side has no answer."""
    obstacle = None
    for scheme in _STENCILS:
        try:
            return Derivative(scheme, difference(at, step, scheme), obstacle)
        except SurplusError as error:
            obstacle = obstacle or str(error)
    return Derivative("none", None, obstacle)
