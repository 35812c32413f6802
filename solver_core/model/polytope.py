"""A mandate as linear bounds on the holdings, at any total assets T.

There is a rule for each asset, then one for cash, then one for each group. The totals at which
some portfolio meets them all form an interval, which must hold today's. Outside it the bounds in
money give way, by the least common factor, and the shares stand: below it those that demand a
holding shrink, and above it those that cap one grow. A deficit in total assets is borrowed, and
does not count against the rules on cash.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy import optimize

from solver_core.compiled import Array, kernel_with
from solver_core.errors import InputError
from solver_core.model.balance_sheet import BalanceSheet
from solver_core.model.mandate import Mandate
from solver_core.model.names import CASH

_BOUNDS = ("min", "max", "min_share", "max_share")
_TOLERANCE = 1e-9
_INFEASIBLE, _UNBOUNDED = 2, 3


class Polytope(NamedTuple):
    """A rule bounds members · u + cash · max(T, 0)."""

    members: Array
    """[rule, asset]"""
    cash: Array
    """[rule]: 1 if the rule counts cash, else 0."""
    bounds: Array
    """[rule, one of `_BOUNDS`]; infinite where there is none."""
    least_total: float = 0.0
    most_total: float = math.inf

    @property
    def is_bounded(self) -> bool:
        """Whether every asset and cash has a minimum, so that no holding can grow without end."""
        return bool(np.isfinite(self.bounds[: self.members.shape[1] + 1, ::2]).any(axis=1).all())


class _Limit(NamedTuple):
    """One bound of one rule: `row` · (u, max(T, 0)) ≤ `most`."""

    rule: int
    bound: int
    row: Array
    most: float


def rule_names(sheet: BalanceSheet) -> list[str]:
    groups = sheet.limits.groups if sheet.limits else []
    return [*(asset.name for asset in sheet.assets), CASH, *(group.name for group in groups)]


@kernel_with(_nrt=False, forceinline=True)
def fill_bounds(polytope: Polytope, total: float, lower: Array, upper: Array) -> None:
    """The bounds on members · u when total assets are `total`."""
    base = max(total, 0.0)
    shrink = base / polytope.least_total if base < polytope.least_total else 1.0
    stretch = base / polytope.most_total if base > polytope.most_total else 1.0
    bounds = polytope.bounds
    for rule in range(len(bounds)):
        low = bounds[rule, 0] * (shrink if bounds[rule, 0] > 0 else stretch)
        high = bounds[rule, 1] * (shrink if bounds[rule, 1] < 0 else stretch)
        if bounds[rule, 2] > -math.inf:
            low = max(low, bounds[rule, 2] * base)
        if bounds[rule, 3] < math.inf:
            high = min(high, bounds[rule, 3] * base)
        offset = polytope.cash[rule] * base
        lower[rule], upper[rule] = low - offset, max(high, low) - offset


def _rules(sheet: BalanceSheet) -> Polytope:
    mandate, count = sheet.limits or Mandate(), len(sheet.assets)
    held = rule_names(sheet)[: count + 1]
    each = mandate.each.model_dump()
    own = {name: rule.model_dump() for name, rule in mandate.assets.items()}
    rules = [each | own.get(name, {}) for name in held]
    rules += [group.model_dump() for group in mandate.groups]
    lists = [[name] for name in held] + [group.of for group in mandate.groups]
    members = np.array([[name in names for name in held] for names in lists], dtype=float)
    bounds = [
        [rule.get(bound, math.inf if "max" in bound else -math.inf) for bound in _BOUNDS]
        for rule in rules
    ]
    return Polytope(members[:, :-1] - members[:, -1:], members[:, -1].copy(), np.array(bounds))


def _limits(polytope: Polytope) -> Iterator[_Limit]:
    for rule, bound in np.argwhere(np.isfinite(polytope.bounds)).tolist():
        sign, value = (1.0 if bound % 2 else -1.0), polytope.bounds[rule, bound]
        share, money = (value, 0.0) if bound > 1 else (0.0, value)
        row = np.array([*polytope.members[rule], polytope.cash[rule] - share])
        yield _Limit(rule, bound, sign * row, sign * money)


def _extreme_total(
    limits: Sequence[_Limit], unit: float, low: float, high: float, way: float = 0.0
) -> float | None:
    """The T from `low` to `high` that is furthest `way` with a portfolio; None if none has one."""
    if not limits:
        return high if way > 0 else low
    rows = np.array([limit.row for limit in limits])
    count = rows.shape[1] - 1
    found = optimize.linprog(
        np.append(np.zeros(count), -way),
        rows,
        np.array([limit.most for limit in limits]) / unit,
        bounds=[(None, None)] * count + [(low / unit, high / unit)],
        options={"primal_feasibility_tolerance": _TOLERANCE, "presolve": False},
    )
    if found.status == _INFEASIBLE:
        return None
    return way * math.inf if found.status == _UNBOUNDED else float(found.x[-1]) * unit


def _describe(sheet: BalanceSheet, polytope: Polytope, limit: _Limit, total: float) -> str:
    name, bound = rule_names(sheet)[limit.rule], _BOUNDS[limit.bound]
    value = polytope.bounds[limit.rule, limit.bound]
    own = sheet.limits and sheet.limits.assets.get(name)
    source = f"assets.{name}" if own and getattr(own, bound) is not None else "each"
    if limit.rule > len(sheet.assets):
        source = f"groups.{name}"
    size = f"{value:.6g}"
    if limit.bound > 1:
        size = f"{100 * value:g}%" + (f" = {value * total:.6g}" if value and total > 0 else "")
    return f'"{name}" at {"most" if limit.bound % 2 else "least"} {size} (limits.{source}.{bound})'


def _check_total(sheet: BalanceSheet, polytope: Polytope, unit: float, total: float) -> None:
    """Refuse a mandate that no portfolio meets. Each limit named is needed for the conflict."""
    conflict = list(_limits(polytope))
    if _extreme_total(conflict, unit, total, total) is not None:
        return
    for limit in conflict:
        others = [other for other in conflict if other is not limit]
        if _extreme_total(others, unit, total, total) is None:
            conflict = others
    listed = "; ".join(_describe(sheet, polytope, limit, total) for limit in conflict)
    raise InputError(
        f"No portfolio of total assets {total:.6g} meets these limits together: {listed}. "
        "Loosen or remove one of them.",
        "/model/limits",
    )


def polytope_of(sheet: BalanceSheet, total: float) -> Polytope:
    """`total` is today's total assets. Raises `InputError` for limits that conflict there."""
    polytope, count = _rules(sheet), len(sheet.assets)
    given = np.isfinite(polytope.bounds)
    is_box = not (given[count:].any() or given[:, 2:].any())
    if is_box and (polytope.bounds[:, 0] <= polytope.bounds[:, 1]).all():
        return polytope
    unit, limits = abs(total) or 1 / sheet.risk_aversion, list(_limits(polytope))
    _check_total(sheet, polytope, unit, max(total, 0.0))
    least, most = (_extreme_total(limits, unit, 0, math.inf, way) for way in (-1, 1))
    if least is None or not most:
        _check_total(sheet, polytope, unit, unit)
    return polytope._replace(least_total=least or 0.0, most_total=most or math.inf)
