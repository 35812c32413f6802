"""Generated files for the calibration tests."""

import csv
import io
import zipfile
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import openpyxl
import pytest

from solver_core import InputError

FILES = Path(__file__).parent / "files"


def as_csv(rows, delimiter=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(rows=None, number_format=None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, content in (sheets or {"Data": rows}).items():
        sheet = book.create_sheet(title)
        for row in content:
            sheet.append(list(row))
        for cell in sheet["B"] if number_format else ():
            cell.number_format = number_format
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def rewritten(workbook, changes):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(workbook)) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            part = old.read(name)
            for before, after in changes.items():
                part = part.replace(before, after)
            new.writestr(name, part)
    return file.getvalue()


def as_strict(workbook):
    """Strict Open XML has its own namespaces, and writes dates as text."""
    usual, strict = b"schemas.openxmlformats.org/", b"purl.oclc.org/ooxml/"
    spaces = (b"spreadsheetml/2006/main", b"officeDocument/2006/relationships")
    changes = {usual + space: strict + space.replace(b"2006/", b"") for space in spaces}
    for n, day in enumerate(days_after(range(8))):
        changes[b't="n"><v>%d<' % (36526 + n)] = b't="d"><v>%b<' % str(day).encode()
    return rewritten(workbook, changes)


def month_starts(count, year=2000):
    return [date(year + month // 12, month % 12 + 1, 1) for month in range(count)]


def days_after(offsets, start=date(2000, 1, 1)):
    return [start + timedelta(days=int(offset)) for offset in offsets]


def cir_path(random, steps, kappa=0.8, theta=0.04, sigma=0.08):
    """Exact draws, from NumPy's non-central χ²."""
    path = [theta]
    for step in steps:
        scale = sigma**2 * (1 - np.exp(-kappa * step)) / (4 * kappa)
        centrality = path[-1] * np.exp(-kappa * step) / scale
        path.append(scale * random.noncentral_chisquare(4 * kappa * theta / sigma**2, centrality))
    return np.array(path)


def columns(**named):
    """A CSV file with these columns."""
    return as_csv([named, *zip(*named.values(), strict=True)])


def codes(result):
    return {warning.code for warning in result.warnings}


def refusal(function, *arguments, **keywords):
    with pytest.raises(InputError) as caught:
        function(*arguments, **keywords)
    return caught.value
