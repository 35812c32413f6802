"""The checks on the docs can fail."""

import pytest

from tests.docs.answers import json_differences, text_differences
from tests.docs.pages import ADDRESS
from tests.docs.reader import Reader

OUTPUT = (
    'HTTP/1.1 200 [x]\n{"id": "ab12", "a": {"b": 1.1184, "c": null}, "n": [1, 2, 3], "t": true}'
)


@pytest.mark.parametrize(
    ("shown", "is_right"),
    [
        ('{"a": {"b": 1.118}}', True),
        ('{"a": {"b": 1.119}}', False),
        ('{"a": {"b": 1.1180}}', False),
        ('{"a": {"c": 0}}', False),
        ('{"id": "ab…", "n": [1, 3]}', True),
        ('{"id": "ab"}', False),
        ('{"n": [3, 1]}', False),
        ('{"n": []}', False),
        ('{"t": 1}', False),
        ('{"other": "…"}', False),
    ],
)
def test_a_json_answer_must_match_to_the_digits_shown(shown, is_right):
    assert (json_differences(shown, OUTPUT) == []) == is_right


@pytest.mark.parametrize(
    ("shown", "is_right"),
    [("stock 1.118", True), ("stock 1.1…", True), ("stock 1.11", False), ("bond …", False)],
)
def test_a_text_answer_must_match_line_by_line(shown, is_right):
    assert (text_differences(shown, "Today\n  stock   1.118\n") == []) == is_right


def fenced(language, text):
    return f"```{language}\n{text}\n```\n"


MISSING = fenced("sh", f"curl -s -w '%{{size_download}}' {ADDRESS}/v1/jobs/none | wc -c")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("page", "fault"),
    [
        (fenced("sh", "false | cat\ntrue"), "exit status 1"),
        (fenced("python", "1 / 0"), "ZeroDivisionError"),
        (fenced("python", "print([2])") + fenced("json", "[3]"), "no entry like 3"),
        (MISSING, "curl got a 404"),
        (fenced("sh", f"curl -s {ADDRESS}/v1/jobs/none") + fenced("json", '{"status": 404}'), None),
        ("<!-- checked by: .ci/run -->\n" + fenced("sh", "false"), None),
        (fenced("sh", "N=1; cd examples") + fenced("sh", "[ $N = 1 ]; ls insurer.yaml"), None),
        (fenced("python", "n = 1") + fenced("python", "assert n == 1"), None),
    ],
)
def test_a_page_is_followed_as_a_reader_would(service, tmp_path, page, fault):
    (path := tmp_path / "page.md").write_text(page)
    found = list(Reader(tmp_path, service.url).faults(path))
    assert [fault in text for text in found] == [True] if fault else found == []
