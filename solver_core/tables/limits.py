"""How large a file may be. Each limit is checked before or while reading, never after."""

from solver_core.errors import InputError

MEBIBYTE = 2**20
MAX_FILE_BYTES = 128 * MEBIBYTE
MAX_UNPACKED_BYTES = 1024 * MEBIBYTE
MAX_ROWS = 2_000_000
MAX_CELLS = 25_000_000
MAX_COLUMNS = 16_384


def too_large(what: str) -> InputError:
    return InputError(f"{what}. Remove the rows, columns or sheets that are not needed.", "/file")


def check_extent(rows: int, columns: int, cells: int) -> None:
    if rows > MAX_ROWS:
        raise too_large(f"The table has more than the limit of {MAX_ROWS:,} rows")
    if columns > MAX_COLUMNS:
        raise too_large(f"A row has more than the limit of {MAX_COLUMNS:,} columns")
    if cells > MAX_CELLS:
        raise too_large(f"The table has more than the limit of {MAX_CELLS:,} cells")
