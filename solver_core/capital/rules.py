"""The tables of a set of rules, with a request's overrides."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np

from solver_core.errors import InputError
from solver_core.model.names import nearest
from solver_core.model.solvency import CapitalSettings, Rules, by_path

Tables = dict[str, Any]
"""Entries by dotted path."""

OTHER_RULES: dict[Rules, Rules] = {
    "solvency2-2016": "solvency2-2027",
    "solvency2-2027": "solvency2-2016",
}
_NOT_FIGURES = ("article", "sources", "name", "type", "needs_cover", "segments", "negative_rates")
_MAY_BE_NEGATIVE = ("interest.floor", "interest.minimum_increase")
# A rate that is shifted down to −100% gives a bond no finite price.
_LARGEST_SHIFT = 0.1


def symmetric_adjustment(current_index: float, average_index: float) -> float:
    """Article 172, before its limits: from the equity index and its mean over 36 months."""
    return (current_index / average_index - 1 - 0.08) / 2


@cache
def published(rules: Rules) -> Tables:
    text = files(__package__).joinpath("tables", f"{rules}.toml").read_text(encoding="utf-8")
    earlier = {} if rules == "solvency2-2016" else published("solvency2-2016")
    return earlier | dict(by_path(tomllib.loads(text)))


def single_source(rules: Rules) -> list[str]:
    """The tables that rest on one source."""
    sections = ((path.rpartition("."), value) for path, value in published(rules).items())
    return [name for (name, _, field), value in sections if field == "sources" and len(value) == 1]


def market_matrix(tables: Tables, direction: str) -> Any:
    """Among interest, equity, property, spread, currency and concentration."""
    row = np.array([tables[f"market.interest_{direction}"]])
    return np.block([[np.ones((1, 1)), row], [row.T, np.array(tables["market.correlation"])]])


def _fault(path: str, value: Any, old: Any) -> str | None:
    """What keeps `value` from standing in for `old`."""
    is_series = path.startswith(("interest.", "spread.")) and np.ndim(old) == 2
    rows = value if isinstance(value, list) else []
    if len({np.shape(row) for row in rows}) > 1 or (
        np.shape(value)[is_series:] != np.shape(old)[is_series:] or value == []
    ):
        return f"Give it in the form of the entry that it replaces: {old}."
    figures = np.array(value)[:, 1:] if is_series else np.array(value)
    lowest = -1 if path in _MAY_BE_NEGATIVE else 0
    highest = _LARGEST_SHIFT if path.endswith("_shift") else 1
    if not (lowest <= figures.min() and figures.max() <= highest):
        example = f"{highest / 4:g} for {25 * highest:g}%"
        return f"Give decimals from {lowest} to {highest}, as in {example}."
    if is_series and ((np.diff(np.array(value)[:, 0]) <= 0).any() or value[0][0] < 0):
        return "List the years in rising order."
    if is_series and path.startswith("spread.") and value[0][0] != 0:
        return "Start the first band at 0."
    return None


def _check_matrices(tables: Tables) -> None:
    matrices = {f"market.interest_{way}": market_matrix(tables, way) for way in ("up", "down")}
    for name in ("premium_reserve.correlation", "basic.correlation"):
        matrices[name] = np.array(tables[name])
    for name, matrix in matrices.items():
        is_correlation = (matrix == matrix.T).all() and (np.diag(matrix) == 1).all()
        if not is_correlation or np.linalg.eigvalsh(matrix)[0] < -1e-12:
            raise InputError(
                f"With these overrides {name} is no correlation matrix. Keep it symmetric and "
                "positive semidefinite, with ones on the diagonal.",
                "/model/capital/overrides",
            )


def tables_for(settings: CapitalSettings) -> Tables:
    tables = published(settings.rules)
    limit = settings.overrides.get(key := "equity.symmetric_adjustment_limit", tables[key])
    for path, value in settings.overrides.items():
        pointer = "/model/capital/overrides/" + path.replace("~", "~0").replace("/", "~1")
        known = [name for name in tables if not name.endswith(_NOT_FIGURES)]
        if path not in known:
            raise InputError(f'"{path}" is no entry of the tables. {nearest(path, known)}', pointer)
        if fault := _fault(path, value, tables[path]):
            raise InputError(f"The override of {path} cannot be used. {fault}", pointer)
    if isinstance(limit, float) and abs(settings.symmetric_adjustment) > limit:
        raise InputError(
            f"Under {settings.rules} the symmetric adjustment lies between {0 - limit:g} and "
            f"{limit:g}. Give the figure that EIOPA publishes, as a decimal.",
            "/model/capital/symmetric_adjustment",
        )
    tables = tables | settings.overrides
    if settings.overrides:
        _check_matrices(tables)
    return tables


def under_other_rules(settings: CapitalSettings) -> CapitalSettings:
    """An override carries over where the two sets have the same entry."""
    rules = OTHER_RULES[settings.rules]
    own, other = published(settings.rules), published(rules)
    overrides = {p: value for p, value in settings.overrides.items() if own[p] == other[p]}
    limit = other["equity.symmetric_adjustment_limit"]
    adjustment = min(max(settings.symmetric_adjustment, -limit), limit)
    changes = {"rules": rules, "overrides": overrides, "symmetric_adjustment": adjustment}
    return settings.model_copy(update=changes)
