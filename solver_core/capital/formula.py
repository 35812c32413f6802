"""The rules applied to one balance sheet, in the form that kernels take."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver_core.capital.rules import Tables, market_matrix, tables_for
from solver_core.compiled import Array
from solver_core.model.balance_sheet import Asset, Line
from solver_core.model.problem import Problem
from solver_core.model.reinsurance import ExcessOfLoss
from solver_core.model.solvency import BOND_CLASSES, CapitalSettings

UP, DOWN, EQUITY_1, EQUITY_2, PROPERTY, SPREAD, CURRENCY, LOSSES = range(8)
"""The rows of unit charges and of losses."""
_SERIES = ("up", "up_shift", "down", "down_shift", "floor")


class Formula(NamedTuple):
    floor: float
    """Under the solvency ratio; zero for none."""
    interest: Array
    """[maturity, then each of `_SERIES`; knot]"""
    minimum_increase: float
    scales_negative_rates: bool
    shocks: Array
    """[row of losses, asset], where they do not depend on the state."""
    spread_bands: Array
    """[asset, band, start or a or b]"""
    equity_correlation: float
    market_correlation: Array
    """[UP or DOWN], each as in `rules.market_matrix`."""
    concentration: float
    lines: Array
    """[premium volume, premium's deviation or reserves' deviation; line]"""
    pools: NDArray[np.int64]
    """[segment or region, line]. Lines of a region share a number."""
    segment_correlation: Array
    catastrophe: float
    catastrophe_correlation: float
    modules: Array
    """Market, counterparty default, life, health and non-life; zero where they are computed."""
    basic_correlation: Array
    add_on: float
    """Operational risk less the adjustment for loss absorption."""


def _interest(tables: Tables) -> Array:
    series = [np.array(tables[f"interest.{name}"]).T for name in _SERIES]
    knots = np.unique(np.concatenate([each[0] for each in series]))
    return np.array([knots, *(np.interp(knots, each[0], each[1]) for each in series)])


def _shocks(tables: Tables, adjustment: float, assets: list[Asset]) -> Array:
    shocks = np.zeros((LOSSES, len(assets)))
    for i, asset in enumerate(assets):
        shocks[CURRENCY, i] = tables["currency.shock"] * (asset.foreign_share or 0.0)
        if asset.capital_class == "property":
            shocks[PROPERTY, i] = tables["property.shock"]
        elif asset.capital_class not in BOND_CLASSES:
            kind, base, weight = (
                tables[f"equity.{asset.capital_class}.{name}"]
                for name in ("type", "base", "weight")
            )
            shocks[EQUITY_1 if kind == 1 else EQUITY_2, i] = max(base + weight * adjustment, 0.0)
    return shocks


def _spread_bands(tables: Tables, assets: list[Asset]) -> Array:
    def bands(asset: Asset) -> Any:
        kind, step = asset.capital_class, asset.credit_quality_step
        if kind not in BOND_CLASSES:
            return [[0, 0, 0]]
        paths = f"spread.{kind}", f"spread.{kind}.{step}", f"spread.corporate.{step}"
        return next(tables[path] for path in paths if path in tables)

    each = [bands(asset) for asset in assets]
    most = max(map(len, each))
    return np.array([rows + rows[-1:] * (most - len(rows)) for rows in each], dtype=float)


def _line(tables: Tables, problem: Problem, line: Line) -> tuple[float, float, float]:
    entry = f"premium_reserve.segments.{line.segment}."
    deviation = tables[entry + "premium"]
    if isinstance(line.reinsurance, ExcessOfLoss) or not tables["non_proportional.needs_cover"]:
        deviation *= tables[entry + "non_proportional"]
    volume = max(line.premium_rate - problem.reinsurance_premium(line.name), 0.0)
    return volume, deviation, tables[entry + "reserve"]


def _pools(tables: Tables, lines: list[Line]) -> NDArray[np.int64]:
    undiversified = tables["geography.undiversified_segments"]
    places = [(k.segment, None if k.segment in undiversified else k.region) for k in lines]
    segments = [(line.segment or 0) - 1 for line in lines]
    return np.array([segments, [places.index(place) for place in places]], dtype=np.int64)


def formula_of(problem: Problem, settings: CapitalSettings | None = None) -> Formula | None:
    """By the sheet's own settings unless others are given; None if it has none."""
    sheet = problem.sheet
    if (settings := settings or sheet.capital_settings) is None:
        return None
    tables, given = tables_for(settings), settings.given
    lines = np.array([_line(tables, problem, line) for line in sheet.lines]).reshape(-1, 3)
    return Formula(
        floor=sheet.solvency_floor or 0.0,
        interest=_interest(tables),
        minimum_increase=float(tables["interest.minimum_increase"]),
        scales_negative_rates=tables["interest.scales_negative_rates"],
        shocks=_shocks(tables, settings.symmetric_adjustment, sheet.assets),
        spread_bands=_spread_bands(tables, sheet.assets),
        equity_correlation=tables["equity.correlation"],
        market_correlation=np.array([market_matrix(tables, way) for way in ("up", "down")]),
        concentration=given.concentration,
        lines=lines.T.copy(),
        pools=_pools(tables, sheet.lines),
        segment_correlation=np.array(tables["premium_reserve.correlation"], dtype=float),
        catastrophe=given.catastrophe,
        catastrophe_correlation=tables["non_life.catastrophe_correlation"],
        modules=np.array([0.0, given.counterparty_default, given.life, given.health, 0.0]),
        basic_correlation=np.array(tables["basic.correlation"], dtype=float),
        add_on=given.operational - given.loss_absorption,
    )
