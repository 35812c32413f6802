"""A request reads the same however it was saved, or is refused with its place."""

import codecs
import json

import pytest

from service.commands.errors import CommandError
from service.commands.request_files import read_request, read_value

REQUEST = {"name": "Zürich", "model": {"risk_aversion": 0.001, "horizon": 10, "bond": {"tenor": 7}}}
TEXTS = {
    "json": json.dumps(REQUEST, indent=1, ensure_ascii=False),
    "yaml": "# €\nname: Zürich\nmodel:\n risk_aversion: 1e-3\n horizon: 010\n bond: {tenor: 7}\n",
    "toml": '# €\nname = "Zürich"\n[model]\nrisk_aversion = 1e-3\nhorizon = 10\nbond.tenor = 7\n',
}
SAVED = {
    "plain": str.encode,
    "marked": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16-be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16, unmarked": lambda text: text.encode("utf-16-le"),
    "windows": lambda text: text.replace("\n", "\r\n").encode("cp1252") + b"\x1a",
    "pasted": lambda text: text.replace(" ", "\xa0").encode(),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
}


@pytest.mark.parametrize("saved", SAVED)
@pytest.mark.parametrize("format", TEXTS)
def test_a_file_reads_the_same_however_it_is_saved_or_named(tmp_path, format, saved):
    for name in (f"a.{format}", f"B.{format.upper()}", f"a.{format}.txt"):
        (path := tmp_path / name).write_bytes(SAVED[saved](TEXTS[format]))
        assert read_request(path) == REQUEST


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1e-3", 0.001),
        ("-.5E+2", -50),
        ("1_000", 1000),
        ("9007199254740993", 9007199254740993),
        ("1:30", "1:30"),
        ("0,5", "0,5"),
        ("no", "no"),
        ("2024-01-31", "2024-01-31"),
        ("null", None),
        ("[cash, 2]", ["cash", 2]),
        ('{"tenor":7}', {"tenor": 7}),
    ],
)
def test_values_are_read_as_in_yaml_1_2(text, value):
    assert read_value(text, "It") == value


def test_a_yaml_anchor_may_be_overridden(tmp_path):
    (path := tmp_path / "a.yaml").write_text("a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}\n")
    assert read_request(path)["b"] == {"x": 1, "y": 3}


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.json", '{"a": {"b": 1, "b": 2}}', '"b" is given twice'),
        ("a.yaml", "a:\n  b: 1\n  b: 2\n", '"b" is given twice in the object at line 2'),
        ("a.toml", "b = 1\nb = 2\n", "line 2"),
        ("a.json", '{\n"a": 1,}', "no comma before a closing bracket: line 2"),
        ("a.json", "// plan\n{}", "no comments: line 1"),
        ("a.yaml", "a:\n\tb: 1\n", "not valid YAML.*line 2"),
        ("a.yaml", "a: 1\n---\na: 2\n", "single document"),
        ("a.yaml", "a: !!python/object/apply:os.getcwd []", "not valid YAML"),
        ("a.yaml", "a: &a [*a]", "not valid YAML"),
        ("a.yaml", "a: \x01", "not valid YAML"),
        ("a.json", "[" * 100_000, "nested too deeply"),
        ("a.json", " \n", "is empty"),
        ("a.json", "[1]", "holds no request"),
        ("a.csv", "Date,Rate: 3M\n", "surplus calibrate"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_is_refused_by_name(tmp_path, name, text, message):
    (path := tmp_path / name).write_text(text)
    with pytest.raises(CommandError, match=f"{name} .*{message}"):
        read_request(path)
