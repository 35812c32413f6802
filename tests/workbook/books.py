"""Workbooks as users edit them."""

import io
from pathlib import Path

import openpyxl

from solver_core.studies import AllocationRequest
from solver_core.workbook import read_request, starter
from solver_core.workbook.writer import write_request

STARTER = write_request(starter())
CONFLICT = {"Limits!C5": 0.15, "Limits!D7": 0.1}
"""Limits that are valid, and that the computation finds no portfolio for."""
FAULTY = {file.name: file.read_bytes() for file in sorted(Path(__file__).parent.glob("files/*"))}
FAILED_CELLS = ["Limits!D5", "Limits!C6", "Limits!D7"]


def edited(*edits, data=STARTER):
    """An edit is a function of the book, or values by address, as {"Assets!B4": 1}."""
    book = openpyxl.load_workbook(io.BytesIO(data))
    for edit in edits:
        if callable(edit):
            edit(book)
            continue
        for address, value in edit.items():
            sheet, cell = address.split("!")
            book[sheet][cell] = value
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def item(label):
    """The address of that item's value on Company."""
    sheet = openpyxl.load_workbook(io.BytesIO(STARTER))["Company"]
    return next(f"Company!B{cell.row}" for cell in sheet["A"] if cell.value == label)


def valid(data):
    return AllocationRequest.model_validate(read_request(data).request)
