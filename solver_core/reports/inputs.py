"""A request's fields under names that a reader knows. A field with no name here keeps its own."""

from collections.abc import Iterator, Mapping
from typing import Any

from solver_core import ENGINE_VERSION, SolveRequest
from solver_core.reports.document import Facts, versions
from solver_core.reports.numbers import percent, significant

_DIGITS = 8
_LONGEST_LIST = 12

_GROUPS = {
    "short_rate": "Short rate",
    "stock": "Stock and bond",
    "bond": "Stock and bond",
    "correlations": "Correlations",
    "liabilities": "Insurance business",
    "reinsurance": "Reinsurance",
    "limits": "Position limits",
}
_LABELS = {
    "horizon": "Horizon T (years)",
    "risk_aversion": "Risk aversion γ",
    "initial_surplus": "Surplus today",
    "short_rate.initial": "Rate today",
    "short_rate.mean_reversion": "Mean reversion κ",
    "short_rate.long_run_mean": "Long-run mean θ",
    "short_rate.volatility": "Rate volatility σ",
    "short_rate.market_price_of_risk": "Price of rate risk φ",
    "short_rate.shift": "Lowest rate (shift)",
    "short_rate.curve.maturities": "Curve maturities (years)",
    "short_rate.curve.zero_rates": "Curve zero rates",
    "stock.expected_return": "Stock's expected return",
    "stock.volatility": "Stock's volatility",
    "bond.maturity": "Bond matures in (years)",
    "bond.tenor": "Rolled bond's life (years)",
    "liabilities.outflow_rate": "Steady outflow a year",
    "liabilities.premium_rate": "Premium a year",
    "liabilities.volatility": "Outflow's volatility β",
    "liabilities.claim_intensity": "Claims a year λ",
    "liabilities.claim_limit": "Most paid on one claim",
    "liabilities.claim_size.kind": "Claim size law",
    "liabilities.claim_size.amounts": "Observed claims",
    "liabilities.claim_size.rate": "Claim size: rate",
    "liabilities.claim_size.shape": "Claim size: shape",
    "liabilities.claim_size.scale": "Claim size: scale",
    "liabilities.claim_size.location": "Claim size: location",
    "liabilities.claim_size.log_mean": "Claim size: mean of the log",
    "liabilities.claim_size.log_sd": "Claim size: deviation of the log",
    "correlations.stock_rate": "Stock with rate",
    "correlations.stock_liability": "Stock with outflow",
    "correlations.liability_rate": "Outflow with rate",
    "reinsurance.kind": "Treaty",
    "assets.tenor": "Rolled bond's life (years)",
    "assets.maturity": "Bond matures in (years)",
    "liabilities.reserves.payments": "Reserves' payments, by year",
    "liabilities.reserves.volatility": "Reserves' volatility",
    "liabilities.reserves.renewed": "Reserves are renewed",
    "min": "Least held",
    "max": "Most held",
    "min_share": "Least share of total assets",
    "max_share": "Largest share of total assets",
    "of": "The sum of",
    "floor.min": "Least solvency ratio",
    "limits.stock.min": "Least in the stock",
    "limits.stock.max": "Most in the stock",
    "limits.bond.min": "Least in the bond",
    "limits.bond.max": "Most in the bond",
    "r_max": "Highest rate solved for",
    "x_min": "Lowest surplus solved for",
    "x_max": "Highest surplus solved for",
}
_PERCENTAGES = {
    "short_rate.initial",
    "short_rate.long_run_mean",
    "short_rate.shift",
    "short_rate.curve.zero_rates",
    "stock.expected_return",
    "stock.volatility",
    "reinsurance.loading",
    "reinsurance.retained_share",
    "r_max",
    *(f"assets.{name}" for name in ("volatility", "risk_premium", "expected_return")),
    "assets.premium_standard_error",
    "liabilities.reserves.volatility",
    "assets.foreign_share",
    "symmetric_adjustment",
    "floor.min",
    "min_share",
    "max_share",
    "band",
}
_ITERATION_SETTINGS = {"tolerance", "max_iterations", "admissibility_margin"}
_SIMULATION_SETTINGS = {"paths", "time_steps", "seed", "scheme"}


def law_name(kind: str) -> str:
    return kind.replace("_", " ").replace("generalized pareto", "generalised Pareto")


def law_title(kind: str) -> str:
    name = law_name(kind)
    return name[0].upper() + name[1:]


def flattened(fields: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value with its dotted path."""
    for name, value in fields.items():
        if isinstance(value, Mapping):
            yield from flattened(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value


def label_of(path: str) -> str:
    return _LABELS.get(path) or path.rpartition(".")[2].replace("_", " ").capitalize()


def value_of(path: str, value: Any, digits: int = _DIGITS) -> str:
    if isinstance(value, list):
        if len(value) <= _LONGEST_LIST or isinstance(value[0], str):
            return "; ".join(value_of(path, each, 4) for each in value)
        low, high = (value_of(path, end(value), 4) for end in (min, max))
        return f"{len(value):,} values, from {low} to {high}"
    if isinstance(value, float):
        return (percent if path in _PERCENTAGES else significant)(value, digits)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int) and path != "seed":
        return f"{value:,}"
    if path.endswith(".kind") or path == "scheme":
        return law_name(value)
    return "none" if value is None else str(value)


def labelled(fields: Mapping[str, Any]) -> dict[str, str]:
    return {label_of(path): value_of(path, value) for path, value in flattened(fields)}


def _sheet_groups(model: dict[str, Any]) -> Iterator[tuple[str, dict[str, str]]]:
    """Takes a balance sheet's named entries out of `model`, each as a group."""
    for asset in model.pop("assets"):
        if "expected_return" in asset:
            del asset["risk_premium"]
        yield f"Asset: {asset.pop('name')}", labelled({"assets": asset})
    for line in model.pop("lines"):
        name, treaty = line.pop("name"), line.pop("reinsurance", {})
        yield f"Line: {name}", labelled({"liabilities": line, "reinsurance": treaty})
    limits = model.pop("limits", {})
    yield "Limits on every holding", labelled(limits.get("each", {}))
    capital = model.pop("capital", {})
    overrides = {path: str(entry) for path, entry in capital.pop("overrides", {}).items()}
    yield "Capital", labelled({"floor": limits.get("solvency_ratio", {}), **capital}) | overrides
    groups = {group.pop("name"): group for group in limits.get("groups", ())}
    for name, rule in (limits.get("assets", {}) | groups).items():
        yield f"Limits on: {name}", labelled(rule)
    names, matrix = model.pop("correlations", {"names": [], "matrix": []}).values()
    for i, name in enumerate(names):
        later = zip(names[i + 1 :], matrix[i][i + 1 :], strict=True)
        yield f"Correlations of: {name}", {other: value_of("", v) for other, v in later if v}
    yield "Held now", {name: value_of("", held) for name, held in model.pop("current", {}).items()}


def describe(request: SolveRequest, engine: str = ENGINE_VERSION) -> Facts:
    """Every input that the numbers depend on, with the versions that computed them."""
    groups: dict[str, dict[str, str]] = {}
    fields = request.model_dump(mode="json")
    fields["model"].pop("calibration_warnings", None)
    named = dict(_sheet_groups(fields["model"])) if "assets" in fields["model"] else {}
    for path, value in flattened(fields["model"]):
        group = groups.setdefault(_GROUPS.get(path.partition(".")[0], "Insurer"), {})
        group[label_of(path)] = value_of(path, value)
    groups |= named
    unused = set() if request.traits.iterates else _ITERATION_SETTINGS
    numerics = {name: value for name, value in fields["numerics"].items() if name not in unused}
    groups["Solver"] = {"Method": request.method, **labelled(numerics)}
    if settings := fields.get("simulation"):
        groups["Simulation"] = labelled(
            {name: value for name, value in settings.items() if name in _SIMULATION_SETTINGS}
        )
        trading = settings.get("rebalancing", {})
        costs = trading.pop("costs", {})
        groups["Rebalancing"] = labelled(trading)
        groups["Costs of trading"] = {name: percent(cost, _DIGITS) for name, cost in costs.items()}
    return Facts({**groups, "Version": versions(engine)})
