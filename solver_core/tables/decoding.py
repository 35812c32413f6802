"""Which encoding a text file has."""

import codecs
import re
from collections import Counter

import charset_normalizer

from solver_core.errors import InputError

STRAY_BYTES = "surplus.stray_bytes"
"""The error handler that reads a byte which does not fit the encoding as Windows-1252."""

_SAMPLE_BYTES = 65_536
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_CODE_PAGES = [*(f"cp{page}" for page in (*range(1250, 1259), 874, 932, 949, 950)), "gbk"]
_OTHER_FORMATS = {
    rb"%PDF": "a PDF",
    rb"\x1f\x8b": "a gzip archive",
    rb"PAR1": "a Parquet file",
    rb"\x89PNG|\xff\xd8\xff": "a picture",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|table)": "a web page or XML",
    rb'(\xef\xbb\xbf)?\s*(\[\s*)?\{\s*"': "JSON",
}
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]+")


def _read_stray_bytes(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _read_stray_bytes)


def not_a_table(what: str) -> InputError:
    return InputError(f"The file is {what}. Save the table as CSV or xlsx.", "/file")


def detect_encoding(data: bytes) -> str:
    head = data[:_SAMPLE_BYTES]
    for signature, what in _OTHER_FORMATS.items():
        if re.match(signature, head):
            raise not_a_table(what)
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    # Digits and delimiters are ASCII, so in UTF-16 every other byte is mostly zero.
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 > 8 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    if len(re.findall(rb"[\x01-\x08\x0e-\x19]", head)) > len(head) / 50:
        raise not_a_table("not text")
    return "utf-8" if data.isascii() else _encoding_beyond_ascii(data)


def _encoding_beyond_ascii(data: bytes) -> str:
    first = _BEYOND_ASCII.search(data)
    assert first
    start = max(first.start() - 200, 0)
    lines = [
        line for line in data[start : start + _SAMPLE_BYTES].splitlines() if not line.isascii()
    ]
    sample = b"\n".join(lines)
    runs = _BEYOND_ASCII.findall(sample)
    if sum("\ufffd" not in run.decode("utf-8", "replace") for run in runs) >= len(runs) / 2:
        return "utf-8"
    commonest = Counter(runs).most_common(1)[0][0]
    for page in ("cp1252", *_CODE_PAGES):
        if commonest.decode(page, "replace").strip() in ("€", "£"):
            return page
    # Accents and currency signs stand alone among ASCII; other scripts come in runs. Statistical
    # detection needs more than a few lone signs, and would take £ for Ł.
    if sum(map(len, runs)) < 2 * len(runs):
        return "cp1252"
    guess = charset_normalizer.from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return guess.encoding if guess else "cp1252"
