"""A request as an xlsx workbook that is pleasant to fill in."""

import io
import json
from datetime import date
from functools import partial
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from solver_core.errors import InputError
from solver_core.tables.cells import put_text
from solver_core.workbook.layout import (
    ITEM,
    MOST,
    NOTE,
    SECTIONS,
    TITLES,
    UNIT,
    VALUE,
    Item,
    columns,
    sheets,
)
from solver_core.workbook.places import Json, at

_HEADINGS, _SPARE = 3, 8
_LONGEST_CELL = 32_767
_NAVY, _PERCENT = "1F3864", "0.0#%"
_font = partial(Font, "Calibri", 11)
_HINT = Font("Calibri", 9, italic=True, color="595959")
_THIN = Side(style="thin", color="D0D0D0")
_BOX = Border(_THIN, _THIN, _THIN, _THIN)
_NUMBERED_CHOICES = {"credit_quality_step": range(7), "segment": range(1, 13)}


def write_request(request: Json) -> bytes:
    """`request` is JSON with a balance sheet. What it leaves out is shown as an empty cell."""
    if not isinstance(at(request, ("model", "assets")), list):
        raise InputError("A workbook holds a balance sheet. List the model's assets.", "/model")
    book, rows = Workbook(), _rows(request)
    book.remove(book.worksheets[0])
    for title, text in TITLES.items():
        sheet = book.create_sheet(title)
        sheet.cell(1, 1, text).font = Font("Calibri", 13, bold=True, color=_NAVY)
        sheet.sheet_view.showGridLines = False
        sheet.freeze_panes = f"B{_HEADINGS + 1}"
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        if title == "Company":
            _company(sheet, request)
        elif title == "Correlations":
            _correlations(sheet, at(request, ("model", "correlations")) or {})
        else:
            longest = max((len(row.get(key, ())) for row in rows[title] for key in MOST), default=0)
            most = min((MOST[key] for key in sheets()[title] if key in MOST), default=0)
            _table(sheet, columns(title, min(longest + 3, most)), rows[title])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _rows(request: Json) -> dict[str, list[Json]]:
    model = request["model"]
    lines, limits = model.get("lines", []), model.get("limits") or {}
    held = model.get("current") or {}
    costs = at(request, ("simulation", "rebalancing", "costs")) or {}
    curve = at(model, ("short_rate", "curve")) or {}
    assets = model["assets"] + [{"name": "cash"}] * ("cash" in held or model.get("current") == {})
    return {
        "Assets": [
            {**asset, "current": held.get(asset["name"]), "cost": costs.get(asset["name"])}
            for asset in assets
        ],
        "Lines": lines,
        "Reserves": [{**k["reserves"], "name": k["name"]} for k in lines if k.get("reserves")],
        "Limits": [
            *([{"kind": "each", **limits["each"]}] if "each" in limits else []),
            *({"kind": "asset", "name": n, **rule} for n, rule in limits.get("assets", {}).items()),
            *({"kind": "group", **group} for group in limits.get("groups", [])),
        ],
        "Curve": [dict(zip(curve, row, strict=True)) for row in zip(*curve.values(), strict=True)],
        "Claims": [
            {"name": line["name"], "amounts": amount}
            for line in lines
            for amount in at(line, ("claim_size", "amounts")) or ()
        ],
    }


def _fitting(text: str) -> str:
    if len(text) > _LONGEST_CELL:
        raise InputError(f"A cell holds {_LONGEST_CELL:,} characters. Shorten {text[:40]}…")
    return text


def _heading(sheet: Worksheet, column: int, label: str, width: float) -> None:
    put_text(cell := sheet.cell(_HEADINGS, column), label)
    cell.font, cell.fill = _font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor=_NAVY)
    cell.alignment = Alignment("center", "center", wrap_text=True)
    sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.row_dimensions[_HEADINGS].height = 32


def _input(sheet: Worksheet, row: int, column: int, item: Item, value: Any) -> None:
    cell: Any = sheet.cell(row, column)
    cell.border, cell.fill = _BOX, PatternFill("solid", fgColor="FFFDF2")
    if item.holds is date:
        cell.value, cell.number_format = value and date.fromisoformat(value), "yyyy-mm-dd"
    elif item.holds is dict:
        cell.value = _fitting(json.dumps(value, ensure_ascii=False)) if value else None
    elif isinstance(value, bool):
        cell.value = "yes" if value else "no"
    elif isinstance(value, str) or (isinstance(value, int) and abs(value) >= 10**15):
        put_text(cell, str(value))
    elif value is not None:
        # openpyxl would round a number to 16 digits, and a float has 17.
        cell.value = str(value)
        cell.data_type = "n"
    if item.unit.startswith("%"):
        cell.number_format = _PERCENT


def _drop_down(sheet: Worksheet, item: Item, cells: str) -> None:
    choices = [*map(str, _NUMBERED_CHOICES.get(item.key, ())), *item.choices]
    if choices := ["yes", "no"] if item.holds is bool else choices:
        rule = DataValidation(type="list", formula1=f'"{",".join(choices)}"', allow_blank=True)
        rule.add(cells)
        sheet.add_data_validation(rule)


def _company(sheet: Worksheet, request: Json) -> None:
    for column, heading in enumerate({ITEM: 32, VALUE: 24, UNIT: 17, NOTE: 85}.items(), 1):
        _heading(sheet, column, *heading)
    row = _HEADINGS
    for item in columns("Company"):
        value = at(request, item.path)
        if item.key == "model.calibration_warnings" and not value:
            continue
        row += 1
        if item.key in SECTIONS:
            sheet.cell(row + 1, 1, SECTIONS[item.key]).font = _font(bold=True, color=_NAVY)
            row += 2
        sheet.cell(row, 1, item.label)
        _input(sheet, row, 2, item, value)
        sheet.cell(row, 2).alignment = Alignment(horizontal="right")
        _drop_down(sheet, item, f"B{row}")
        for column, text in (3, item.unit), (4, item.hint.replace("`", "")):
            hint = sheet.cell(row, column, text or None)
            hint.font, hint.alignment = _HINT, Alignment("left", indent=1)


def _table(sheet: Worksheet, items: list[Item], rows: list[Json], spare: int = _SPARE) -> None:
    first, last = _HEADINGS + 1, _HEADINGS + len(rows) + spare
    for column, item in enumerate(items, 1):
        is_numbered = isinstance(item.path[-1], int)
        _heading(sheet, column, item.label, 22 if item.holds is str else 10 if is_numbered else 14)
        if item.caption and not (is_numbered and item.path[-1]):
            hint = sheet.cell(_HEADINGS - 1, column, item.caption)
            hint.font, hint.alignment = _HINT, Alignment(wrap_text=True, vertical="bottom")
            sheet.row_dimensions[_HEADINGS - 1].height = 66
        for number, row in enumerate([*rows, *[{}] * spare], first):
            _input(sheet, number, column, item, at(row, item.path))
        letter = get_column_letter(column)
        if item.unit.startswith("%"):
            # In any row that is added, a typed 0.8 then means 0.8%.
            sheet.column_dimensions[letter].number_format = _PERCENT
        _drop_down(sheet, item, f"{letter}{first}:{letter}{max(first, last)}")


def _correlations(sheet: Worksheet, given: Json) -> None:
    """The lower half alone, so that a change is made in one cell."""
    corner, entry = sheets()["Correlations"].values()
    names, matrix = given.get("names", []), given.get("matrix", [])
    items = [entry._replace(key=f"to{j}", label=name, hint="") for j, name in enumerate(names)]
    rows = [
        {
            "name": names[i],
            **{f"to{j}": r for j, r in enumerate(row) if j <= i or r != matrix[j][i]},
        }
        for i, row in enumerate(matrix)
    ]
    _table(sheet, [corner, *items], rows, spare=0)
