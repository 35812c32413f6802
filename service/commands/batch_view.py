"""A batch as the command gives it, and on the screen."""

from collections import Counter
from collections.abc import Iterator

from service.commands.request_files import Json
from solver_core.operations.table import OPERATIONS
from solver_core.reports.document import Block, Cell, Lead, Paragraph, Table
from solver_core.reports.headlines import Headline, headlines
from solver_core.reports.numbers import counted

_ROWS_SHOWN, _ERRORS_SHOWN = 50, 10


def batch_answer(counts: Json, warnings: list[Json], items: list[Json]) -> Json:
    """Without jobs and times, which differ from run to run."""
    kept = [{name: value for name, value in item.items() if name != "job_id"} for item in items]
    return {"counts": counts, "warnings": warnings, "items": kept}


def _label(item: Json) -> str:
    return str(item["name"] or f"item {item['index']}")


def _headlines(item: Json) -> list[Headline]:
    result_type = OPERATIONS[item["kind"]].result_type
    found = item["result"] and headlines(result_type.model_validate(item["result"]))
    return found or [{"Status": Cell(item["status"])}]


def blocks(answer: Json) -> Iterator[Block]:
    items = answer["items"]
    counts = ", ".join(f"{count:,} {status}" for status, count in answer["counts"].items() if count)
    yield Lead(f"{counted(len(items), 'item')}: {counts}")
    rows = [(_label(item), row) for item in items[:_ROWS_SHOWN] for row in _headlines(item)]
    columns = list(dict.fromkeys(name for _, row in rows for name in row))
    columns.sort(key=lambda name: name == "Status")
    cells = [[label, *(row.get(name, "") for name in columns)] for label, row in rows]
    yield Table(["Item", *columns], cells)
    if len(items) > _ROWS_SHOWN:
        yield Paragraph(f"These are the first {_ROWS_SHOWN}. --out and --json give them all.")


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
