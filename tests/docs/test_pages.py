"""The README and the docs say only what is so."""

import ast
import json
import re
import tomllib
from urllib.parse import unquote, urlsplit

import pytest
import yaml

from tests.docs import pages
from tests.docs.reader import Reader

each_page = pytest.mark.parametrize("page", pages.PAGES, ids=pages.page_name)

CI = ".ci/run"
PARSERS = {"json": json.loads, "yaml": yaml.safe_load, "toml": tomllib.loads, "python": ast.parse}
NOT_CODE = ("text", "csv", "math", "mermaid")
COMMAND = re.compile(r"^\s*(\$ |(curl|make|pip|python3?|docker|npm|surplus [a-z]+) +\S)", re.M)


@pytest.mark.slow
@each_page
def test_every_block_runs_and_prints_what_the_page_shows(page, service, tmp_path):
    faults = list(Reader(tmp_path, service.url).faults(page))
    assert not faults, "\n\n".join(faults)


@each_page
def test_no_block_escapes(page):
    blocks = pages.blocks_of(page)
    answers = [block.answer for block in blocks]
    for block in blocks:
        where = f"{page.name}:{block.line}"
        if block.language in PARSERS:
            PARSERS[block.language](block.text)
        elif block.language in NOT_CODE:
            is_output = block in answers or block.checked_by
            assert is_output or not COMMAND.search(block.text), f"{where}: tag commands as sh"
        else:
            assert block.is_run or block.checked_by, f"{where}: tag it, or name its test"
        if block.is_run:
            elsewhere = re.search(r"localhost|:8000", block.text.replace(pages.ADDRESS, ""))
            assert not elsewhere, f"{where}: write the service's address as {pages.ADDRESS}"


@each_page
def test_each_named_check_exists(page):
    for name in pages.named_checks(page):
        file, _, test = name.partition("::")
        source = (pages.ROOT / file).read_text(encoding="utf-8")
        assert name == CI or (test.startswith("test_") and f"def {test}(" in source), name


@each_page
def test_ci_runs_the_commands_that_are_left_to_it(page):
    script = (pages.ROOT / CI).read_text().splitlines()
    for block in pages.blocks_of(page):
        if block.checked_by == CI:
            commands = (line.partition("#")[0].strip() for line in block.text.splitlines())
            assert [command for command in commands if command and command not in script] == []


@each_page
def test_relative_links_resolve(page):
    for link in pages.links_of(page):
        parts = urlsplit(link)
        if not parts.scheme:
            target = page.parent / unquote(parts.path) if parts.path else page
            assert target.exists(), link
            if parts.fragment and target.suffix == ".md":
                assert unquote(parts.fragment) in pages.anchors_of(target), link
