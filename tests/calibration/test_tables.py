"""Finding the table in a file, however it was saved."""

import io
import zipfile
from datetime import date

import pytest

from solver_core.tables import FileFormat, limits, read_numbers, read_table, read_values, reader
from solver_core.tables import workbook as workbook_module
from tests.calibration.samples import (
    FILES,
    as_csv,
    as_strict,
    as_xlsx,
    days_after,
    refusal,
    rewritten,
)

AMOUNTS = [1200.5, 80.25, 3100.75, 45.5, 990.0, 12000.25, 7.5, 640.25]
HEADER = ("Date", "Région", "Amount")
BODY = [(day, "Nord", amount) for day, amount in zip(days_after(range(8)), AMOUNTS, strict=True)]
ROWS = [HEADER, *BODY]
UNDATED = [row[1:] for row in ROWS]
TOTAL = sum(AMOUNTS)
CONTINENTAL = [HEADER, *((*row[:2], f"{row[2]} €".replace(".", ",")) for row in BODY)]

SAVED = {
    "plain": as_csv(ROWS),
    "byte-order mark": as_csv(ROWS, encoding="utf-8-sig"),
    "UTF-16 with tabs": as_csv(ROWS, "\t", "utf-16"),
    "UTF-16 without a mark": as_csv(ROWS, encoding="utf-16-be"),
    "Windows-1252 with decimal commas": as_csv(CONTINENTAL, ";", "cp1252"),
    "Windows-1251 with euros": as_csv([("Date", "x", "Amount"), *CONTINENTAL[1:]], ";", "cp1251"),
    "pipes": as_csv(ROWS, "|"),
    "aligned with spaces": as_csv(ROWS).replace(b",", b"    "),
    "old Mac line ends": as_csv(ROWS).replace(b"\r\n", b"\r"),
    "separator line": b"sep=;\n" + as_csv(ROWS, ";"),
    "code fence": b"```csv\n" + as_csv(ROWS) + b"```\n",
    "titles": as_csv([("Claims, 2000",), ("Exported", date(2024, 1, 31)), (), *ROWS]),
    "details that look like data": as_csv([("Book", "A"), ("Rows", 8), (), *UNDATED]),
    "date above the header": as_csv([(date(2024, 1, 31),), *ROWS]),
    "group names": as_csv([("When", "Where", "How much"), *ROWS]),
    "units": as_csv([HEADER, ("", "", "EUR"), *BODY]),
    "settings below the header": as_xlsx(
        [
            (None, "Year", "Amount", "Other", "Third"),
            (None, "Weight", 1, 1, 1),
            (None, "Cap", 20, 20, 20),
            *((None, n, amount, 1.5, 2.5) for n, amount in enumerate(AMOUNTS)),
        ]
    ),
    "semicolons in a text": as_csv([HEADER, *((day, "a;12;b", amount) for day, _, amount in BODY)]),
    "blank rows": as_csv([*ROWS[:3], (), ("", "", ""), *ROWS[3:], ()]),
    "repeated header": as_csv([*ROWS[:5], HEADER, *ROWS[5:]]),
    "total and footer": as_csv([*ROWS, ("Total", "", TOTAL), (), ("Source: ledger",)]),
    "total without dates": as_csv([*UNDATED, ("Grand total", TOTAL)]),
    "total and average": as_csv([*UNDATED, ("Total", TOTAL), ("Average", TOTAL / 8)]),
    "subtotal": as_csv([*UNDATED[:3], ("Subtotal", 1280.75), *UNDATED[3:]]),
    "count below a blank row": as_csv([*UNDATED, (), ("Number of claims", 8)]),
    "one column with decimal commas": "\n".join(row[2] for row in CONTINENTAL).encode(),
    "one column with thousands": "\n".join(["Amount", *(f"{a:,}" for a in AMOUNTS)]).encode(),
    "numbered by R": as_csv([HEADER, *((n, *row) for n, row in enumerate(BODY, start=1))]),
    "remark past the header": as_csv([*ROWS[:2], (*ROWS[2], "checked"), *ROWS[3:]]),
    "line break in a cell": as_csv([HEADER, (BODY[0][0], "a\nb", AMOUNTS[0]), *BODY[1:]]),
    "workbook": as_xlsx(ROWS),
    "workbook with a margin": as_xlsx([(), (None, "Claims"), *((None, *row) for row in ROWS)]),
    "workbook with notes": as_xlsx(Notes=[("Version", 2), ("Read me",)], Data=ROWS),
}


def amounts_in(table):
    return read_numbers(table, table.find("amount", "column")).values.tolist()


@pytest.mark.parametrize("way", SAVED)
def test_an_ordinary_file_gives_the_clean_files_numbers(way):
    assert amounts_in(read_table(SAVED[way])) == AMOUNTS


def test_rows_keep_their_numbers_and_skipped_rows_their_reasons():
    table = read_table(as_csv([("Claims",), (), *ROWS, ("Total", "", TOTAL), ("Source: ledger",)]))
    assert (table.header_row, table.row_numbers) == (3, list(range(4, 12)))
    assert [row[:2] for row in table.skipped] == [(1, "title"), (12, "total"), (13, "footer")]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Région", "cp1252"), ("Сумма убытка по договору", "cp1251"), ("支払保険金の金額", "cp932")],
)
def test_a_code_page_keeps_the_column_names(name, encoding):
    table = read_table(as_csv([("Date", name, "Amount"), *BODY], encoding=encoding))
    assert table.columns[1].name == name


def test_a_category_named_total_is_data():
    rows = [("Loss", "Amount"), *((("Total", "Partial")[n % 2], a) for n, a in enumerate(AMOUNTS))]
    assert amounts_in(read_table(as_csv(rows))) == AMOUNTS
    last_is_total_loss = [*ROWS[:-1], (BODY[-1][0], "Total", AMOUNTS[-1])]
    assert (
        amounts_in(read_table(as_csv([row[::-1][1:] + row[2:] for row in last_is_total_loss])))
        == AMOUNTS
    )


@pytest.mark.parametrize("cell", ["", "NA", "#DIV/0!", "about 1200.5"])
def test_a_bad_first_cell_is_not_taken_for_the_header(cell):
    table = read_table(as_csv([UNDATED[0], ("Nord", cell), *UNDATED[2:]]))
    assert (table.header_row, len(table.row_numbers)) == (1, 8)


def test_a_file_without_a_header_loses_no_row():
    table = read_table(as_csv(BODY))
    assert read_numbers(table, table.find("column 3", "column")).values.tolist() == AMOUNTS


def test_a_header_of_numbers_can_be_named():
    table = read_table(b"1,2,5\n3.1,3.2,3.3\n", FileFormat(header_row=1))
    assert [column.name for column in table.columns] == ["1", "2", "5"]


def test_a_column_that_is_not_there_lists_those_that_are():
    error = refusal(read_table(SAVED["plain"]).find, "paid", "column")
    assert error.pointer == "/column"
    assert '"Date", "Région", "Amount"' in str(error)


def test_an_unquoted_delimiter_in_a_number_is_refused():
    broken = as_csv(ROWS).replace(b"12000.25", b"12,000.25")
    assert "Row 7" in str(refusal(read_table, broken))


PREMIUMS = [("Line", "Premium"), *((f"Line {n}", 40_000 + n) for n in range(30))]
YEARLY = [(2000 + n, "Nord", 9000.5 + n) for n in range(3)]
BELOW = {
    "another header": [*UNDATED, (), *PREMIUMS[:3]],
    "a longer table": [*ROWS, (), *PREMIUMS],
    "the same header under a title": [*ROWS, (), ("Net of reinsurance",), *ROWS],
    "years under the same header": [*ROWS, (), HEADER, *YEARLY],
    "years with no header": [*ROWS, (), *YEARLY],
    "dates that start again": [*ROWS, (), BODY[0]],
    "figures with no heading": [*UNDATED, (), ("Top decile", 9000), ("Smallest", 7.5)],
    "a summary": [*UNDATED, (), ("By region",), ("Nord", TOTAL), ("Sud", 0.5)],
    "averages": [*ROWS, ("2000-2001", "", 5.5), ("Std dev", "", 2.5), ("Skewness", "", 0.5)],
    "averages set apart": [*ROWS, (), ("Arithmetic average",), ("1990-1999", "", 5.5), YEARLY[0]],
}


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
@pytest.mark.parametrize("way", BELOW)
def test_rows_below_a_table_neither_join_it_nor_get_it_refused(way, save):
    table = read_table(save(BELOW[way]))
    assert amounts_in(table) == AMOUNTS
    assert len(table.skipped) == sum(map(bool, BELOW[way])) - len(ROWS)


@pytest.mark.parametrize("between", [[()], [(), HEADER], [(), ("Page 2",), HEADER], [(), ("May",)]])
def test_a_page_break_does_not_end_a_table(between):
    amounts = amounts_in(read_table(as_csv([*ROWS[:5], *between, *ROWS[5:]])))
    assert [amount for amount in amounts if amount > 0] == AMOUNTS


def test_a_listing_goes_on_through_its_groups():
    by_line = [HEADER, ("Motor",), *BODY[4:], (), ("Fire",), *BODY[:4]]
    by_year = [
        ("Claims 2000",),
        HEADER,
        *BODY[:3][::-1],
        BODY[3],
        (),
        ("Claims 2001",),
        HEADER,
        *BODY[4:],
    ]
    for rows in (by_line, by_year):
        assert sorted(a for a in amounts_in(read_table(as_csv(rows))) if a > 0) == sorted(AMOUNTS)


def test_options_reach_the_rows_below():
    file = as_csv(BELOW["the same header under a title"][:-1])
    assert amounts_in(read_table(file, FileFormat(header_row=12))) == AMOUNTS[:-1]
    assert len(read_table(file, FileFormat(last_row=99)).row_numbers) == 16
    assert amounts_in(read_table(file, FileFormat(last_row=4))) == AMOUNTS[:3]


@pytest.mark.parametrize(
    ("way", "option"), [("plain", {"sheet": "Data"}), ("workbook", {"delimiter": "tab"})]
)
def test_an_option_for_another_format_is_refused(way, option):
    assert refusal(read_table, SAVED[way], FileFormat(**option)).pointer == f"/{next(iter(option))}"


@pytest.mark.parametrize("name", ["claims.xls", "claims.xlsb", "claims.ods", "strict"])
def test_every_kind_of_workbook_gives_the_same_table(name):
    """The files hold ROWS, as xlwt, pyxlsbwriter and odfpy write them."""
    file = as_strict(SAVED["workbook"]) if name == "strict" else (FILES / name).read_bytes()
    table = read_table(file)
    assert [column.name for column in table.columns] == list(HEADER)
    assert table.columns[0].texts() == [str(day) for day, *_ in BODY]
    assert amounts_in(table) == AMOUNTS


def test_a_failed_formula_is_not_a_blank():
    rows = [(), (None, "name", "model.rate"), (None, "a", "#DIV/0!"), (None, "b", 0.5)]
    assert scenarios(as_xlsx(Notes=[("Read me",)], Data=rows))["model.rate"] == ["#DIV/0!", 0.5]


def test_a_cell_in_the_far_corner_is_refused_and_not_laid_out():
    far = rewritten(SAVED["workbook"], {b'r="C9"': b'r="XFD1048576"'})
    assert "limit" in str(refusal(read_table, far))


def test_a_stray_quote_does_not_swallow_rows():
    broken = as_csv(ROWS).replace(b"Nord,80", b'"Nord,80')
    assert "Row 3" in str(refusal(read_table, broken))


def test_several_sheets_of_data_need_a_choice():
    file = as_xlsx(Motor=ROWS[:5], Fire=ROWS)
    error = refusal(read_table, file)
    assert (error.pointer, '"Motor", "Fire"' in str(error)) == ("/sheet", True)
    assert amounts_in(read_table(file, FileFormat(sheet="fire"))) == AMOUNTS


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (b"", "empty"),
        (b"\n \n,,\n", "empty"),
        (b"Date,Rate\n", "no rows"),
        (b"%PDF-1.7 ...", "PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "damaged"),
        (b"<!DOCTYPE html><html>", "web page"),
        (b'[{"date": 1}]', "JSON"),
        (bytes(range(256)) * 4, "not text"),
        (SAVED["workbook"][:2000], "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_a_table_is_named(file, cause):
    error = refusal(read_table, file)
    assert (error.pointer, cause in str(error)) == ("/file", True)


@pytest.mark.parametrize("way", ["plain", "workbook"])
@pytest.mark.parametrize(
    ("module", "limit"), [(reader, "MAX_FILE_BYTES"), (limits, "MAX_ROWS"), (limits, "MAX_CELLS")]
)
def test_a_file_past_a_limit_is_refused(monkeypatch, way, module, limit):
    monkeypatch.setattr(module, limit, 5)
    assert "limit" in str(refusal(read_table, SAVED[way]))


def test_a_workbook_is_refused_on_its_unpacked_size_before_it_is_unpacked(monkeypatch):
    monkeypatch.setattr(workbook_module, "MAX_UNPACKED_BYTES", 2**20)
    file = io.BytesIO(SAVED["workbook"])
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/media/padding.bin", bytes(2**21))
    assert "unpacks to 2 MiB" in str(refusal(read_table, file.getvalue()))


@pytest.mark.parametrize("save", [as_csv, as_xlsx])
def test_a_long_read_can_be_cancelled_midway(save):
    class CancelledError(Exception):
        pass

    def cancel(share_done):
        if share_done > 0:
            raise CancelledError(share_done)

    rows = [("n", "root"), *((n, n**0.5) for n in range(4000))]
    with pytest.raises(CancelledError) as caught:
        read_table(save(rows), progress=cancel)
    assert caught.value.args[0] < 0.5


def scenarios(file):
    table = read_table(file, is_column_name=lambda name: name == "name" or "." in name)
    return {column.name: read_values(table, column) for column in table.columns}


def test_a_table_of_mixed_cells_keeps_every_row():
    file = b"Plan v1.2\n\nname;model.rate;model.cover\nbase;;optimal\nAverage;4%;1,5\n\nSee notes\n"
    assert scenarios(file) == {
        "name": ["base", "Average"],
        "model.rate": [None, 0.04],
        "model.cover": ["optimal", 1.5],
    }


def test_a_table_of_one_row_of_text_is_read():
    assert scenarios(b"name,method\nonly,exact") == {"name": ["only"], "method": ["exact"]}


def test_a_workbooks_percentage_is_its_decimal():
    file = as_xlsx([("name", "model.rate"), ("a", 0.07)], number_format="0.0%")
    assert scenarios(file)["model.rate"] == [0.07]
