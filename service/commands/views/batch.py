"""A batch on the screen."""

from collections import Counter
from collections.abc import Iterator
from statistics import median

from service.commands.request_files import Json
from service.commands.terminal import Block, Table
from service.commands.views import simulation, solution
from service.commands.views.numbers import aligned, counted

_ROWS_SHOWN, _ERRORS_SHOWN = 50, 10


def _label(item: Json) -> str:
    return str(item["name"] or f"item {item['index']}")


def _headline(item: Json) -> Json:
    """The few figures that tell an item from its neighbours."""
    result = item["result"]
    match item["kind"] if result else None:
        case "solution":
            amounts = solution.holding(result["initial"])[1]
            figures = {asset.capitalize(): amounts[asset] for asset in solution.ASSETS}
            return figures | {"Certainty eq.": result["initial"]["certainty_equivalent"]}
        case "simulation":
            name, strategy = [*result["strategies"].items()][-1]
            return {f"Certainty eq. of {name}": simulation.certainty_equivalent(strategy)}
        case "admissibility":
            return {"Admissible": "yes" if result["admissible"] else "no"}
    return {"Status": item["status"]}


def _column(cells: list[str | float | None]) -> list[str]:
    """Scenarios may differ in size, so the middle one sets the decimals."""
    sizes = [abs(cell) for cell in cells if cell and not isinstance(cell, str)]
    write = aligned([median(sizes or [0.0])])
    return [cell if isinstance(cell, str) else write(cell) for cell in cells]


def blocks(answer: Json) -> Iterator[Block]:
    items = answer["items"]
    counts = ", ".join(f"{count:,} {status}" for status, count in answer["counts"].items() if count)
    yield f"{counted(len(items), 'item')}: {counts}"
    rows = [{"Item": _label(item), **_headline(item)} for item in items[:_ROWS_SHOWN]]
    columns = list(dict.fromkeys(name for row in rows for name in row))
    columns.sort(key=lambda name: name == "Status")
    cells = (_column([row.get(name, "") for row in rows]) for name in columns)
    yield Table(columns, list(zip(*cells, strict=True)))
    if len(items) > _ROWS_SHOWN:
        yield f"These are the first {_ROWS_SHOWN}. --out and --json give them all."


def warnings(answer: Json) -> Iterator[Json]:
    """The batch's own, each kind of warning about its items once, and the first failures."""
    yield from answer["warnings"]
    first: dict[str, tuple[str, str]] = {}
    counts: Counter[str] = Counter()
    for item in answer["items"]:
        found = {w["code"]: w["message"] for w in (item["result"] or {}).get("warnings", ())}
        counts.update(found.keys())
        for code, message in found.items():
            first.setdefault(code, (_label(item), message))
    for code, (label, message) in first.items():
        others = f" (and {counted(counts[code] - 1, 'other item')})" if counts[code] > 1 else ""
        yield {"code": code, "message": f"{label}{others}: {message}"}
    failed = [item for item in answer["items"] if item["error"]]
    for item in failed[:_ERRORS_SHOWN]:
        yield {"code": "item_failed", "message": f"{_label(item)}: {item['error']['detail']}"}
    if len(failed) > _ERRORS_SHOWN:
        more = counted(len(failed) - _ERRORS_SHOWN, "more item")
        yield {"code": "item_failed", "message": f"{more} failed. --out and --json say why."}
