"""A filled-in request, for users to replace with their own figures."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import yaml

from solver_core.presets import preset
from solver_core.workbook.layout import Item, sheets
from solver_core.workbook.places import Json

_OPENING = """\
# A mid-size non-life insurer. Replace its figures with your own.
# Times are in years. A rate or a share may be written 2.5% or 0.025."""
_REMARKS = {
    "appetite": "Or {kind: one_year_loss, at_most: 150},",
    "appetite.kind": "or {kind: breach_probability, ratio: 100%, at_most: 5%}.",
    "model.initial_surplus": "Own funds: total assets less the reserves' value.",
    "model.lines.premium_rate": "A year, before reinsurance.",
    "model.lines.reserves.renewed": "true for a going concern, false for run-off.",
    "model.assets": "Cash is the remainder, and is not listed.",
    "model.lines": "The insurance business.",
    "model.correlations": "Of assets, lines and the rate. A name left out is uncorrelated.",
    "model.limits": "The mandate. For a solvency floor add solvency_ratio: {min: 160%}.",
    "model.limits.each": "For every asset and for cash.",
    "model.current": "Today's holdings, at market value.",
}


def starter() -> Json:
    """The general insurer, asking for the best allocation at today's risk."""
    model = preset("general-insurer").model.model_dump(mode="json", exclude_unset=True)
    del model["risk_aversion"]
    return {
        "company": {"name": "My company", "unit": "EUR million"},
        "appetite": {"kind": "same_risk"},
        "model": model,
    }


def starter_yaml() -> str:
    """With the workbook's hints as comments, each where its field first occurs."""
    prefixes = {"Company": "", "Assets": "model.assets.", "Lines": "model.lines."}
    prefixes["Reserves"] = "model.lines.reserves."
    items = {p + key: i for title, p in prefixes.items() for key, i in sheets()[title].items()}
    remarks = {key: item.hint for key, item in items.items() if not key.endswith("s.name")}
    for key, item in sheets()["Limits"].items():
        items[key], remarks[key] = item, item.hint if "share" in key else ""
    return "\n".join([_OPENING, *_lines(starter(), "", items, remarks | _REMARKS), ""])


def _inline(value: Any, item: Item | None) -> str:
    if isinstance(value, list):
        return f"[{', '.join(_inline(each, item) for each in value)}]"
    if not isinstance(value, float):
        return yaml.safe_dump(value).partition("\n")[0]
    is_percent = value and item and item.unit.startswith("%")
    return f"{Decimal(repr(value)).scaleb(2):f}%" if is_percent else f"{value:.15g}"


def _lines(
    node: Json, prefix: str, items: dict[str, Item], unsaid: dict[str, str]
) -> Iterator[str]:
    for name, value in sorted(node.items(), key=lambda pair: pair[0] != "name"):
        key = prefix + name
        remark = unsaid.pop(key, "") or (unsaid.pop(name, "") if "limits" in key else "")
        comment = f"  # {remark}" if remark else ""
        if isinstance(value, dict):
            inner = list(_lines(value, f"{key}.", items, unsaid))
        elif isinstance(value, list) and isinstance(value[0], dict):
            entries = (_lines(entry, f"{key}.", items, unsaid) for entry in value)
            inner = [f"{' ' if n else '-'} {line}" for e in entries for n, line in enumerate(e)]
        elif name == "matrix":
            inner = [f"- {_inline(row, None)}" for row in value]
        else:
            yield f"{name}: {_inline(value, items.get(key) or items.get(name))}{comment}"
            continue
        yield f"{name}:{comment}"
        yield from (f"  {line}" for line in inner)
