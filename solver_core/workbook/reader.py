"""A workbook as a request, however it was rearranged and saved."""

import re
from collections.abc import Collection
from itertools import product
from typing import Any

from solver_core.model.names import CASH, RATE
from solver_core.model.names import nearest as nearest_name
from solver_core.schema import Location, Notice
from solver_core.tables.cells import folded, quoted
from solver_core.tables.table import Grid
from solver_core.workbook.grids import read_grids
from solver_core.workbook.layout import ITEM, UNIT, VALUE, Item, columns, sheets
from solver_core.workbook.places import Place, Reading, WorkbookError, at
from solver_core.workbook.sheet import NOISE, Record, Sheet, Slot, by_spelling, nearest, spelling
from solver_core.workbook.values import Values, as_name

_MOST_FAULTS, _MOST_UNREAD = 200, 20
_TOTAL = re.compile(r"(grand |sub-? ?)?totals?( assets)?|sum")
_MATRIX = "model", "correlations", "matrix"


def read_request(data: bytes) -> Reading:
    """Raises `WorkbookError` for cells that cannot be read. The request is not validated."""
    grids, warnings = read_grids(data)
    reader = _Reader(grids)
    reader.company()
    reader.assets_and_lines()
    # The other sheets go by these names, and would only echo a fault in them.
    if reader.knows_names:
        reader.reserves_and_claims()
        reader.correlations()
        reader.limits()
    reader.curve()
    return reader.finished(warnings)


def _put(node: Any, path: Location, value: Any) -> None:
    for step, inner in zip(path, [*path[1:], None], strict=True):
        if isinstance(step, int):
            node.extend([None] * (step + 1 - len(node)))
        if inner is None:
            node[step] = value
        elif at(node, [step]) is None:
            node[step] = [] if isinstance(inner, int) else {}
        node = node[step]


def _filled(record: Record, key: str) -> list[Slot]:
    """The numbered columns that are in use, in their own order."""
    slots = [s for s in record.values() if s.item.path[0] == key and s.cell != ""]
    return sorted(slots, key=lambda slot: slot.item.path)


class _Reader:
    """Gathers each field's cell first, since all cells together decide the decimal mark."""

    def __init__(self, grids: dict[str, Grid]) -> None:
        self._reading = Reading()
        self._slots: dict[Location, Slot] = {}
        self._faults: list[str] = []
        self._sheets = {title: Sheet(title, grid, self._faults) for title, grid in grids.items()}
        self._assets: list[str] = []
        self._lines: list[str] = []
        self.knows_names = False

    def company(self) -> None:
        sheet, known = self._sheets["Company"], by_spelling(columns("Company"))
        headings = [Item(label, label, "", "", str, (), False) for label in (ITEM, VALUE, UNIT)]
        for record in self._records("Company", (ITEM, VALUE), headings):
            label, value = record[ITEM], record[VALUE]
            if item := known.get(spelling(label.cell)):
                self._take(item.path, value._replace(item=item))
            elif value.cell != "":
                cause = f"{quoted(label.cell)} is not an item of this sheet."
                remedy = nearest(label.cell, known) or "Move it above the headings, or remove it."
                self._fault(label.place, f"{cause} {remedy.strip()}")
            else:
                sheet.skip(label.cell, label.place)
            if UNIT in record:
                sheet.skip(*record[UNIT][:2])
        for item in columns("Company"):
            self._reading.places.setdefault(item.path, sheet.extent._replace(about=item.label))
        self._reading.places["model",] = sheet.extent

    def assets_and_lines(self) -> None:
        earlier = len(self._faults)
        elsewhere = {
            "current": ("model", "current"),
            "cost": ("simulation", "rebalancing", "costs"),
        }
        for title, names in ("Assets", self._assets), ("Lines", self._lines):
            for record in self._records(title, ["name"]):
                if not self._given(record["name"]):
                    continue
                name = as_name(record["name"].cell)
                if names and _TOTAL.fullmatch(spelling(name)):
                    self._sheets[title].skip(*record["name"][:2])
                    continue
                for key, path in elsewhere.items():
                    if key in record:
                        held = CASH if folded(name) == CASH else name
                        self._take((*path, held), record.pop(key), name)
                if folded(name) != CASH or sum(s.cell != "" for s in record.values()) > 1:
                    self._entry(("model", title.lower(), len(names)), record, name)
                    names.append(name)
                else:
                    _put(self._reading.request, elsewhere["current"], {})
            self._reading.places["model", title.lower()] = self._sheets[title].extent
        self.knows_names = len(self._faults) == earlier
        for path in elsewhere.values():
            self._reading.places[path] = self._sheets["Assets"].extent

    def reserves_and_claims(self) -> None:
        for record in self._records("Reserves", ["name"]):
            if (line := self._line(record)) is not None:
                name, path = self._lines[line], ("model", "lines", line, "reserves")
                payments = _filled(record, "payments")
                for index, slot in enumerate(payments):
                    if slot.item.path[1] != index:
                        gap = record.get(f"payments.{index}", slot)
                        self._fault(
                            gap.place, f"Year {index + 1} is empty. Give 0, or its payment."
                        )
                        break
                first = record.get("payments.0", record["name"])
                self._reading.places[*path, "payments"] = first.place._replace(about=name)
                self._entry(path, {k: s for k, s in record.items() if k != "name"}, name)
        counts = [0] * len(self._lines)
        for record in self._records("Claims", ["name", "amounts"]):
            if (line := self._line(record)) is not None and self._given(record["amounts"]):
                path = "model", "lines", line, "claim_size"
                self._take((*path, "amounts", counts[line]), record["amounts"], self._lines[line])
                counts[line] += 1

    def correlations(self) -> None:
        sheet, items = self._sheets["Correlations"], sheets()["Correlations"]
        noises = list(dict.fromkeys([RATE, *self._assets, *self._lines]))
        headings = [items["matrix"]._replace(key=f"/{name}", label=name) for name in noises]
        rows: dict[str, Record] = {}
        earlier = len(self._faults)
        for record in self._records("Correlations", ["name"], [items["name"], *headings]):
            name = self._known(record["name"], noises, NOISE)
            if name and rows.setdefault(name, record) is not record:
                self._fault(record["name"].place, f'"{name}" has two rows. Keep one.')
        names = list(dict.fromkeys([*rows, *(key[1:] for key in sheet.headings if key != "name")]))
        if names:
            _put(self._reading.request, ("model", "correlations", "names"), names)
            self._reading.places[_MATRIX[:2]] = self._reading.places[_MATRIX] = sheet.extent
        is_whole = len(self._faults) == earlier
        for (i, a), (j, b) in product(enumerate(names), repeat=2):
            slots = [s for s in (at(rows, (a, f"/{b}")), at(rows, (b, f"/{a}"))) if s]
            if given := [slot for slot in slots if slot.cell != ""]:
                self._take((*_MATRIX, i, j), given[0], b if given[0].item.label == a else a)
            elif i == j:
                _put(self._reading.request, (*_MATRIX, i, j), 1)
            elif i > j and is_whole:
                message = f'"{a}" has no correlation with "{b}". Give it, or 0 for none.'
                self._fault(slots[0].place if slots else sheet.extent, message)

    def limits(self) -> None:
        held, groups = [*self._assets, CASH], 0
        for record in self._records("Limits", ["kind"]):
            kind, members = record.pop("kind"), _filled(record, "of")
            bounds = {key: slot for key, slot in record.items() if slot.item.holds is float}
            named = record.get("name") or kind._replace(cell="")
            unused, path = members, ("model", "limits")
            match spelling(kind.cell):
                case "each":
                    unused = [named, *members]
                    self._entry((*path, "each"), bounds, "each")
                case "asset":
                    if name := self._known(named, held, "an asset or cash"):
                        self._entry((*path, "assets", name), bounds, name)
                case "group":
                    for index, slot in enumerate(members):
                        cell = self._known(slot, held, "an asset or cash") or ""
                        member = slot.item._replace(key=f"of.{index}")
                        bounds[member.key] = Slot(cell, slot.place, member)
                    entry = {"name": named, **bounds}
                    self._entry((*path, "groups", groups), entry, as_name(named.cell))
                    unused, groups = [], groups + 1
                case _:
                    unused = []
                    self._fault(kind.place, "Say what the limit applies to: each, asset or group.")
            for slot in unused:
                if slot.cell != "":
                    self._fault(slot.place, f'A limit on "{kind.cell}" takes none. Clear the cell.')
        self._reading.places["model", "limits"] = self._sheets["Limits"].extent

    def curve(self) -> None:
        path = "model", "short_rate", "curve"
        for index, record in enumerate(self._records("Curve", list(sheets()["Curve"]))):
            for key, slot in record.items():
                if self._given(slot):
                    self._take((*path, key, index), slot)
        self._reading.places[path] = self._sheets["Curve"].extent

    def finished(self, warnings: list[Notice]) -> Reading:
        slots = {path: slot for path, slot in self._slots.items() if slot.cell != ""}
        values = Values([slot.cell for slot in slots.values() if slot.item.holds is float])
        for path, slot in slots.items():
            try:
                _put(self._reading.request, path, values.of(slot.cell, slot.item))
            except ValueError as error:
                self._fault(slot.place, str(error))
        if faults := list(dict.fromkeys(self._faults)):
            raise WorkbookError(faults[:_MOST_FAULTS])
        if unread := [text for sheet in self._sheets.values() for text in sheet.unread]:
            more = f"; and {len(unread) - _MOST_UNREAD:,} more" * (len(unread) > _MOST_UNREAD)
            message = f"Taken for notes, and not read: {'; '.join(unread[:_MOST_UNREAD])}{more}."
            warnings = [*warnings, Notice(code="cells_skipped", message=message)]
        self._reading.request.setdefault("model", {}).setdefault("assets", [])
        self._reading.warnings = warnings
        return self._reading

    def _records(
        self, title: str, needed: Collection[str], items: list[Item] | None = None
    ) -> list[Record]:
        sheet, items = self._sheets[title], items or columns(title)
        records = sheet.records(items)
        for item in items:
            if records and item.key in needed and item.key not in sheet.headings:
                self._fault(sheet.extent, f'No column is headed "{item.label}". Add it.')
                return []
        return [record for record in records if any(s.cell != "" for s in record.values())]

    def _fault(self, place: Place, message: str) -> None:
        self._faults.append(f"{place}: {message}")

    def _take(self, path: Location, slot: Slot, row: str = "") -> None:
        """Notes the cell of a field. A blank one is kept too, since an error may ask for it."""
        about = ", ".join(filter(None, (row, slot.item.label)))
        slot = slot._replace(place=slot.place._replace(about=about))
        if (first := self._slots.get(path)) and first.cell != "":
            if slot.cell != "":
                self._fault(slot.place, f"This is also given in {first.place.cells}. Keep one.")
            return
        self._slots[path], self._reading.places[path] = slot, slot.place

    def _entry(self, path: Location, record: Record, name: str) -> None:
        if at(self._reading.request, path) is None:
            _put(self._reading.request, path, {})
        # An error about a whole law or treaty names the cell of its kind.
        for key, slot in sorted(record.items(), key=lambda pair: not pair[0].endswith(".kind")):
            steps = ("name",) if key == "name" else slot.item.path
            self._take((*path, *steps), slot, "" if key == "name" else name)
            self._reading.places.setdefault((*path, steps[0]), self._reading.places[*path, *steps])
        if first := record.get("name") or next(iter(record.values()), None):
            self._reading.places[path] = first.place._replace(about=name)

    def _given(self, slot: Slot) -> bool:
        if slot.cell == "":
            self._fault(slot.place, f'"{slot.item.label}" is empty. Give it, or remove the row.')
        return slot.cell != ""

    def _known(self, slot: Slot, names: list[str], kind: str) -> str | None:
        """The name as its own sheet spells it."""
        name = as_name(slot.cell)
        if same := [n for n in names if n == name] or [
            n for n in names if folded(n) == folded(name)
        ]:
            return same[0]
        if self._given(slot):
            self._fault(slot.place, f"{quoted(name)} is not {kind}. {nearest_name(name, names)}")
        return None

    def _line(self, record: Record) -> int | None:
        label = spelling(record["name"].cell)
        if _TOTAL.fullmatch(label) and label not in map(spelling, self._lines):
            self._sheets["Reserves"].skip(*record["name"][:2])
            return None
        name = self._known(record["name"], self._lines, "a line")
        return self._lines.index(name) if name else None
