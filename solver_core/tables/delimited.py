"""The rows of a CSV or TSV file."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from solver_core.errors import InputError
from solver_core.schema import Progress
from solver_core.tables.decoding import STRAY_BYTES, detect_encoding
from solver_core.tables.file_format import Delimiter, FileFormat
from solver_core.tables.kinds import count_values
from solver_core.tables.number_spellings import spell_number
from solver_core.tables.table import Grid

# In order of preference: a comma also turns up inside numbers and titles.
_CHARACTERS: dict[Delimiter, str] = {"tab": "\t", "semicolon": ";", "pipe": "|", "comma": ","}
_SAMPLE_LINES = 300
_SAMPLE_LINE_LENGTH = 2000
_MAX_LINE_LENGTH = 2**21
_BYTES_PER_REPORT = 16_384
_INVISIBLE = re.compile("[\0\x1a\u200b\u200e\u200f\ufeff]")


def read_delimited(data: bytes, given: FileFormat, progress: Progress) -> Grid:
    encoding = given.encoding or detect_encoding(data)
    lines = _lines(data, encoding, progress)
    head = list(islice(lines, _SAMPLE_LINES))
    delimiter = given.delimiter or _detect_delimiter(head)
    grid = Grid(given.model_copy(update={"encoding": encoding, "delimiter": delimiter}))
    try:
        for fields in _records(chain(head, lines), delimiter):
            grid.add(tuple(map(str.strip, fields)))
    except csv.Error:
        raise InputError(
            f'Row {grid.rows_seen + 1} opens a quotation mark (") that is not closed, or has a '
            "cell of enormous length. Correct that row.",
            "/file",
        ) from None
    return grid


def _lines(data: bytes, encoding: str, progress: Progress) -> Iterator[str]:
    file, reported = io.BytesIO(data), 0
    stream = io.TextIOWrapper(file, encoding, STRAY_BYTES)
    try:
        while line := stream.readline(_MAX_LINE_LENGTH):
            if file.tell() - reported >= _BYTES_PER_REPORT:
                reported = file.tell()
                progress(reported / len(data))
            if len(line) == _MAX_LINE_LENGTH:
                raise InputError(
                    f"A line is longer than the limit of {_MAX_LINE_LENGTH:,} characters. "
                    "Save the table with a line for each row.",
                    "/file",
                )
            yield _INVISIBLE.sub("", line)
    except UnicodeError:
        raise InputError(
            f"The file is not in {encoding}. Set encoding to the one it was saved in.", "/encoding"
        ) from None


def _split(lines: Iterable[str], delimiter: Delimiter, strict: bool = False) -> Iterator[list[str]]:
    if delimiter == "space":
        lines = (line.strip().replace("\t", " ") + "\n" for line in lines)
    # No line holds a NUL any more, so it stands for no delimiter at all.
    character = {**_CHARACTERS, "space": " ", "none": "\0"}[delimiter]
    return csv.reader(lines, delimiter=character, skipinitialspace=True, strict=strict)


def _records(lines: Iterable[str], delimiter: Delimiter) -> Iterator[list[str]]:
    """Lenient about quotes, except where a stray one would swallow the rows after it."""
    record_lines: list[str] = []

    def remembered() -> Iterator[str]:
        for line in lines:
            record_lines.append(line)
            yield line

    for fields in _split(remembered(), delimiter):
        if len(record_lines) > 1:
            next(_split(record_lines, delimiter, strict=True))
        record_lines.clear()
        yield fields


def _detect_delimiter(head: list[str]) -> Delimiter:
    lines = [line[:_SAMPLE_LINE_LENGTH] for line in head if line.strip()]

    def split_rows(delimiter: Delimiter) -> list[list[str]]:
        return [row for line in lines for row in _split([line], delimiter) if len(row) > 1]

    def values(rows: list[list[str]]) -> int:
        return sum(count_values(tuple(map(str.strip, row[:20]))) for row in rows[-30:])

    splits = {name: split_rows(name) for name in _CHARACTERS}
    if _is_one_column_of_numbers(lines):
        del splits["comma"]
    elif len(splits["comma"]) == len(lines) and len(set(map(len, splits["comma"]))) == 1:
        # Commas split every line alike, so a rival that the first line lacks is inside the text.
        splits = {name: rows for name, rows in splits.items() if _CHARACTERS[name] in lines[0]}
    whole_values = sum(count_values((line.strip().strip('"'),)) for line in lines)
    most = max(whole_values, *map(len, splits.values()))
    candidates = [name for name, rows in splits.items() if rows and len(rows) > most / 2]
    for name in candidates:
        if values(splits[name]):
            return name
    if not whole_values and values(spaced := split_rows("space")) > min(len(spaced), 30):
        return "space"
    return candidates[0] if candidates else "none"


def _is_one_column_of_numbers(lines: list[str]) -> bool:
    """Whether the commas in lines such as 1,68 or 1,234.50 are inside the numbers."""
    texts = [line.strip() for line in lines]
    numbers = [text for text in texts if spell_number(text)]
    if len(numbers) < len(texts) / 2 or not numbers:
        return False
    first = texts.index(numbers[0])
    header = texts[first - 1] if first else ""
    has_two_names = len(next(csv.reader([header]))) > 1
    # A second column would be in every row, and would have no padded number like the 05 of 1,05.
    return not has_two_names or any(re.search(r",0\d|^[^,]*$", text) for text in numbers)
