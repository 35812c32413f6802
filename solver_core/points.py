"""Turn a method's table of rows into the fields of a point, in the model's own form."""

import math
from typing import Any, NamedTuple

import numpy as np

from solver_core.capital.charges import solvency_capital
from solver_core.capital.formula import formula_of
from solver_core.compiled import Array, kernel
from solver_core.methods.surface import (
    FIRST_PART,
    PARTS,
    ROW_A,
    ROW_F,
    ROW_RESERVES,
    Surface,
    rows_of,
)
from solver_core.model.forms import by_name
from solver_core.model.names import CASH
from solver_core.model.parameters import Limits, Model
from solver_core.model.polytope import rule_names
from solver_core.model.rates import RateModel, shift_at

AT_LOWEST_RATE, OVERFLOWED, NEAR_EDGE, FAR_SURPLUS, UNDER_FLOOR = 1, 2, 4, 8, 16
# The derived rows start with these. Each portfolio's cash and shares follow, then each treaty,
# then with `capital` the SCR and the solvency ratio.
_VALUE, _CERTAINTY_EQUIVALENT, _TOTAL_ASSETS, _FIRST_PORTFOLIO = range(4)
_PORTFOLIOS = "projected", "optimal"
_BINDINGS = np.array(["none", "min", "max", "fixed"])
_FLOOR_STATES = np.array(["slack", "binds", "out_of_reach"])
# Lets in a rate on the grid's edge that subtracting the shift has rounded off it.
_EDGE_SLACK = 1e-15


class Trusted(NamedTuple):
    """The part of the grid that the error estimate vouches for."""

    y_max: float
    x_min: float
    x_max: float


@kernel
def locate(
    rates: RateModel, horizon: float, y_max: float, x_min: float, x_max: float, states: Array
) -> tuple[Array, int]:
    """The level y of each column (t, r, x), NaN off the grid, and the first such column or -1."""
    levels, first_outside = np.full(states.shape[1], np.nan), -1
    for n in range(levels.size - 1, -1, -1):
        t, r, x = states[0, n], states[1, n], states[2, n]
        if 0 <= t <= horizon and x_min <= x <= x_max:
            y = r - shift_at(rates, t)[0]
            if -_EDGE_SLACK <= y <= y_max + _EDGE_SLACK:
                levels[n] = min(y, y_max) if y > _EDGE_SLACK else 0.0
                continue
        first_outside = n
    return levels, first_outside


@kernel
def _blank_infinities(table: Array) -> int:
    cells, flags = table.reshape(-1), 0
    for cell in range(cells.size):
        if math.isinf(cells[cell]):
            cells[cell], flags = math.nan, OVERFLOWED
    return flags


@kernel
def _derive(
    table: Array,
    y: Array,
    x: Array,
    gamma: float,
    portfolios: Array,
    shares: int,
    treaties: Array,
    trusted: Trusted,
) -> tuple[Array, int]:
    """`portfolios` holds ranges of rows, and `treaties` each term's ceiling and scale."""
    first_treaty = _FIRST_PORTFOLIO + len(portfolios) * (1 + shares)
    derived, flags = np.empty((first_treaty + len(treaties), x.size)), 0
    for n in range(x.size):
        A, total = table[ROW_A, n], x[n] + table[ROW_RESERVES, n]
        exponent = A * x[n] + table[ROW_F, n]
        derived[_VALUE, n] = -math.exp(-exponent)
        derived[_CERTAINTY_EQUIVALENT, n], derived[_TOTAL_ASSETS, n] = exponent / gamma, total
        for k in range(len(portfolios)):
            row, first, cash = _FIRST_PORTFOLIO + k * (1 + shares), portfolios[k, 0], total
            for held in range(first, portfolios[k, 1]):
                cash -= table[held, n]
            derived[row, n] = cash
            for i in range(shares):
                amount = table[first + i, n] if i < shares - 1 else cash
                derived[row + 1 + i, n] = amount / total if total > 0 else math.nan
            if y[n] == 0 and math.isnan(cash):
                flags |= AT_LOWEST_RATE
        for k in range(len(treaties)):
            derived[first_treaty + k, n] = min(treaties[k, 0], treaties[k, 1] / A)
        if y[n] > trusted.y_max:
            flags |= NEAR_EDGE
        if not trusted.x_min <= x[n] <= trusted.x_max:
            flags |= FAR_SURPLUS
    return derived, flags | _blank_infinities(table) | _blank_infinities(derived)


class Layout:
    """Where each field of a point stands, in a surface's table or in the rows derived from it."""

    def __init__(self, surface: Surface, has_limits: bool, trusted: Trusted) -> None:
        problem, self._trusted = surface.problem, trusted
        self._model, self._gamma = problem.model, problem.market.gamma
        self._is_sheet = not isinstance(self._model, Model)
        self._held = [*(asset.name for asset in problem.sheet.assets), CASH]
        self._shares = len(self._held) * self._is_sheet
        self._parts = {
            part: rows_of(surface, part) if part in surface.parts else None
            for part in PARTS
            if self._is_sheet or part != "reserve_hedge"
        }
        portfolios = {part: rows for part in _PORTFOLIOS if (rows := self._parts[part])}
        self._portfolio_rows = np.array([(rows.start, rows.stop) for rows in portfolios.values()])
        stride = 1 + self._shares
        self._cash_rows = {part: _FIRST_PORTFOLIO + k * stride for k, part in enumerate(portfolios)}

        self._terms: dict[str, dict[str, int]] = {"retention": {}, "retained_share": {}}
        first_treaty = _FIRST_PORTFOLIO + stride * len(portfolios)
        treaties: list[tuple[float, ...]] = []
        for name, kept in problem.claims.lines.items():
            for field, term in ("retention", kept.rule[:2]), ("retained_share", kept.rule[2:]):
                if not math.isnan(term[1]):
                    self._terms[field][name] = first_treaty + len(treaties)
                    treaties.append(term)
        self._treaties = np.array(treaties).reshape(-1, 2)
        self._rules = rule_names(problem.sheet) if has_limits else []
        self._first_rule = FIRST_PART + len(surface.parts) * len(problem.sheet.assets)
        self._problem, self._formula = problem, formula_of(problem)
        self._has_floor = bool(problem.sheet.solvency_floor)
        self.width = self._first_rule + 2 * len(self._rules) + first_treaty + len(treaties) + 4
        """How many numbers a point takes, at most."""

    def derive(self, table: Array, t: Array, y: Array, x: Array) -> tuple[Array, int]:
        """The derived rows, and the flags that apply. Infinities in both tables become NaN."""
        layout = self._portfolio_rows, self._shares, self._treaties
        derived, flags = _derive(table, y, x, self._gamma, *layout, self._trusted)
        if self._formula is None:
            return derived, flags
        market, rates, held = self._problem.market, self._problem.rates, self._parts["optimal"]
        scr = solvency_capital(self._formula, market, rates, t, y, table[held])
        ratio = np.divide(x, scr, out=np.full(x.size, np.nan), where=scr > 0)
        if self._has_floor and (table[self._first_rule + len(self._rules)] == 2).any():
            flags |= UNDER_FLOOR
        return np.vstack([derived, scr, ratio]), flags

    def nest(self, rows: Any, derived: Any, absent: Any) -> dict[str, Any]:
        """A point's fields from its rows, which hold numbers or arrays. `absent` is such a zero."""
        model, is_sheet = self._model, self._is_sheet
        fields = {
            "A": rows[ROW_A],
            "F": rows[ROW_F],
            "value": derived[_VALUE],
            "certainty_equivalent": derived[_CERTAINTY_EQUIVALENT],
        }
        if is_sheet:
            fields["reserves"], fields["total_assets"] = rows[ROW_RESERVES], derived[_TOTAL_ASSETS]
        for part, where in self._parts.items():
            fields[part] = where and by_name(model, rows[where], absent)
        for part, row in self._cash_rows.items():
            fields[part]["cash"] = derived[row]
            if is_sheet:
                fields[part]["shares"] = dict(zip(self._held, derived[row + 1 :], strict=False))
        for term, places in self._terms.items():
            by_line = {name: derived[row] for name, row in places.items()}
            fields[term] = by_line or None if is_sheet else by_line.get("liabilities")
        limits = rows[self._first_rule :]
        if isinstance(model, Model):
            return fields | {"binding": self._box_binding(model, limits, absent)}
        scr, ratio = (None, None) if self._formula is None else derived[-2:]
        count, has_floor = len(self._rules), self._has_floor
        codes, prices = limits[: count + has_floor], limits[count + has_floor :]
        return fields | {
            "binding": self._by_rule(_words(_BINDINGS, codes[:count])),
            "shadow_prices": self._by_rule(prices[:count]),
            "scr": scr,
            "solvency_ratio": ratio,
            "floor": _words(_FLOOR_STATES, codes[count]) if has_floor else None,
            "floor_shadow_price": prices[count] if has_floor else None,
        }

    def _by_rule(self, values: Any) -> dict[str, Any] | None:
        return dict(zip(self._rules, values, strict=True)) or None

    def _box_binding(self, model: Model, codes: Any, absent: Any) -> dict[str, Any] | None:
        if not self._rules:
            return None
        bond = (model.limits or Limits()).bond
        named = by_name(model, codes, absent + (bond.lower >= 0) + 2 * (bond.upper <= 0))
        return {name: _words(_BINDINGS, code) for name, code in named.items()}


def _words(words: Any, codes: Any) -> Any:
    """The word for each code, in nested lists. A state that does not exist gets the first."""
    return words[np.fmax(codes, 0).astype(int)].tolist()
