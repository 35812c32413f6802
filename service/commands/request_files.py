"""The one reader of JSON, YAML, TOML and workbooks, however the file was saved."""

import json
import re
import sys
import tomllib
import unicodedata
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import Any, ClassVar

import yaml

from service.commands.errors import CommandError, sources
from service.commands.terminal import warn
from solver_core import InputError, workbook
from solver_core.tables.workbook import is_workbook

Json = dict[str, Any]

STANDARD_INPUT = Path("-")

_TOML_LINE = re.compile(r"""\[+[\w.\s"']+\]+\s*(#.*)?$|[\w."'-]+\s*=""")
_TABLES = ".csv", ".tsv"
_WORKBOOKS = ".xlsx", ".xls", ".xlsb", ".ods"
_YAML = "tag:yaml.org,2002:"


def _refuse_repeats(keys: Iterable[object], where: str = "") -> None:
    for key, times in Counter(keys).items():
        if times > 1:
            raise ValueError(f'"{key}" is given twice{where}, and one would be ignored')


def _json_object(pairs: list[tuple[str, Any]]) -> Json:
    _refuse_repeats(key for key, _ in pairs)
    return dict(pairs)


class _Loader(yaml.SafeLoader):
    """Scalars as in YAML 1.2. PyYAML's own rules take 1e-3 for text, 010 for 8 and no for false."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]

    def compose_mapping_node(self, anchor: Any) -> yaml.MappingNode:
        node = super().compose_mapping_node(anchor)
        keys = (key.value for key, _ in node.value if isinstance(key.value, Hashable))
        _refuse_repeats(keys, f" in the object at line {node.start_mark.line + 1}")
        return node


for _tag, _pattern in {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?[0-9]+(_[0-9]+)*",
    "float": r"[-+]?(\.[0-9]+|[0-9]+(_[0-9]+)*(\.[0-9]*)?)([eE][-+]?[0-9]+)?",
    "merge": r"<<",
}.items():
    _Loader.add_implicit_resolver(_YAML + _tag, re.compile(f"(?:{_pattern})$"), None)
_Loader.add_constructor(_YAML + "int", lambda loader, node: int(node.value))


def _parse_yaml(text: str) -> Any:
    try:
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        cause = ", ".join(filter(None, (error.context, error.problem)))
        mark = error.problem_mark
        place = f": line {mark.line + 1} column {mark.column + 1}" if mark else ""
        raise ValueError(cause + place) from None
    except yaml.YAMLError as error:
        raise ValueError(str(error).partition("\n")[0]) from None


def _parse_json(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_json_object)
    except json.JSONDecodeError as error:
        before, after = text[: error.pos].rstrip()[-1:], text[error.pos : error.pos + 1]
        cause = error.msg
        if after in ("/", "#"):
            cause = "it allows no comments"
        # Python 3.13 points at the comma, and earlier versions at the bracket.
        elif before + after in (",}", ",]") or "trailing comma" in cause:
            cause = "it allows no comma before a closing bracket"
        raise ValueError(f"{cause}: line {error.lineno} column {error.colno}") from None


_PARSERS: dict[str, Callable[[str], Any]] = {
    "JSON": _parse_json,
    "YAML": _parse_yaml,
    "TOML": tomllib.loads,
}
FORMATS = {".json": "JSON", ".yaml": "YAML", ".yml": "YAML", ".toml": "TOML"}


def _parse(text: str, format_name: str, source: str) -> Any:
    try:
        # Going through JSON leaves only what a service could be sent.
        return json.loads(json.dumps(_PARSERS[format_name](text), default=str))
    except (ValueError, TypeError, RecursionError) as error:
        cause = "it is nested too deeply" if isinstance(error, RecursionError) else error
        raise CommandError(f"{source} is not valid {format_name}: {cause}. Correct it.") from None


def _decode(data: bytes, source: str) -> str:
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        # Fields and numbers are ASCII, so a wrong code page can change only a comment or a name.
        text = data.decode("cp1252", "replace")
        message = f"{source} was read as Windows-1252. If a name looks wrong, save it as UTF-8."
        warn([{"code": "encoding_guessed", "message": message}])
    # A name must match another file's, however each stores its accents.
    text = unicodedata.normalize("NFC", text)
    # Text that is pasted from a web page or a mail brings no-break spaces.
    return re.sub(r"\r+\n?", "\n", text).replace("\xa0", " ").lstrip("\ufeff").rstrip("\x1a\x00")


def _guess_format(text: str) -> str:
    lines = (line.strip() for line in text.splitlines())
    first = next((line for line in lines if line and not line.startswith("#")), "")
    return "JSON" if first.startswith("{") else "TOML" if _TOML_LINE.match(first) else "YAML"


def read_bytes(path: Path) -> bytes:
    try:
        return sys.stdin.buffer.read() if path == STANDARD_INPUT else path.read_bytes()
    except OSError as error:
        raise CommandError(f"Cannot read {path}: {error.strerror}. Check the path.") from None


def _read_workbook(data: bytes, source: str) -> Json:
    try:
        reading = workbook.read_request(data)
    except workbook.WorkbookError:
        raise
    except InputError as error:
        raise CommandError(f"{source}: {error}") from None
    warn(notice.model_dump() for notice in reading.warnings)
    sources().workbooks.append(reading)
    return reading.request


def read_request(path: Path) -> Json:
    """The file's object. Without a known suffix, its first line tells the format."""
    source = "Standard input" if path == STANDARD_INPUT else str(path)
    data, suffix, found = read_bytes(path), path.suffix.lower(), None
    if suffix in _WORKBOOKS or is_workbook(data):
        return _read_workbook(data, source)
    if suffix not in _TABLES:
        text = _decode(data, source)
        if not text.strip():
            raise CommandError(f"{source} is empty. Give a request in JSON, YAML or TOML.")
        found = _parse(text, FORMATS.get(suffix) or _guess_format(text), source)
    if not isinstance(found, dict):
        raise CommandError(
            f"{source} holds no request. Give an object of fields in JSON, YAML or TOML. "
            "A table is for `surplus calibrate` or `surplus batch`."
        )
    return found


def read_value(text: str, source: str) -> Any:
    """A value on the command line is YAML: 5, 1e-3, optimal, null, [1, 2] or {tenor: 7}."""
    return _parse(text, "YAML", source)
