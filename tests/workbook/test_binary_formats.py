"""xls and xlsb, whose failed formulas and percentages the values do not show.

The files are the starter with the same faults, as LibreOffice (xls), Formulon (xlsb) and SheetJS
(xlsb with short records) save it.
"""

import io
import random
import zipfile

import pytest

from solver_core import InputError
from solver_core.tables.cells import as_text
from solver_core.workbook import WorkbookError, read_request
from solver_core.workbook.grids import read_grids
from tests.workbook.books import FAILED_CELLS, FAULTY

each_file = pytest.mark.parametrize("data", FAULTY.values(), ids=FAULTY)


@each_file
def test_a_failed_formula_does_not_drop_its_limit(data):
    with pytest.raises(WorkbookError) as refusal:
        read_request(data)
    assert [fault.split()[0] for fault in refusal.value.faults] == FAILED_CELLS
    assert all("formula gives an error" in fault for fault in refusal.value.faults)


@each_file
def test_a_percent_format_is_seen_unless_its_sign_is_a_label(data):
    """The formats are 0%, 0.000 %, 0.00% on a formula, and 0" %"."""
    grids, warnings = read_grids(data)
    held = [as_text(row[1]) for row in grids["Assets"].rows[3:]]
    assert (held, warnings) == (["65000%", "43000%", "14500%", "115"], [])


def damaged(data, chance):
    changed = bytearray(data)
    for _ in range(2):
        changed[chance.randrange(len(data))] = chance.randrange(256)
    return bytes(changed)


def damaged_inside(data, chance):
    source = zipfile.ZipFile(io.BytesIO(data))
    chosen = chance.choice([name for name in source.namelist() if name.endswith(".bin")])
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as target:
        for name in source.namelist():
            part = source.read(name)
            target.writestr(name, damaged(part, chance) if name == chosen else part)
    return saved.getvalue()


@each_file
def test_damage_is_refused_in_words(data):
    chance, damage = random.Random(0), damaged_inside if data.startswith(b"PK") else damaged
    for _ in range(20):
        with pytest.raises(InputError):
            read_request(damage(data, chance))
