"""The pages of the documentation, as their blocks, links and headings."""

import re
from pathlib import Path
from typing import NamedTuple

from markdown_it import MarkdownIt

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
ADDRESS = "http://127.0.0.1:8000"

RUN_LANGUAGES = ("sh", "python")
ANSWER_LANGUAGES = ("json", "text")

_CHECKED_BY = re.compile(r"<!--\s*checked by:\s*(.*?)\s*-->", re.DOTALL)


class Block(NamedTuple):
    language: str
    text: str
    line: int
    checked_by: str
    """The test that covers a block which cannot be run as it stands."""
    answer: "Block | None"
    """The output shown directly after it."""

    @property
    def is_run(self):
        return self.language in RUN_LANGUAGES and not self.checked_by


def page_name(page):
    return str(page.relative_to(ROOT))


def _tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text(encoding="utf-8"))


def blocks_of(page):
    """Indented blocks count too. They have no language."""
    tokens, blocks = _tokens(page), {}
    for place, token in reversed(list(enumerate(tokens))):
        if token.type in ("fence", "code_block"):
            before, after = tokens[place - 1], blocks.get(place + 1)
            marker = before.type == "html_block" and place and _CHECKED_BY.search(before.content)
            blocks[place] = Block(
                token.info.strip(),
                token.content,
                token.map[0] + 1,
                marker[1] if marker else "",
                after if after and after.language in ANSWER_LANGUAGES else None,
            )
    return list(reversed(blocks.values()))


def named_checks(page):
    markers = _CHECKED_BY.findall(page.read_text(encoding="utf-8"))
    return [name for marker in markers for name in re.split(r"[\s,]+", marker)]


def links_of(page):
    inline = (child for token in _tokens(page) for child in token.children or ())
    return [target for child in inline if (target := child.attrGet("href") or child.attrGet("src"))]


def anchors_of(page):
    """The headings as GitHub names them in links."""
    tokens = _tokens(page)
    titles = (tokens[n + 1].content for n, t in enumerate(tokens) if t.type == "heading_open")
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}
