"""Ordinary Markdown, read by way of the HTML that it stands for."""

import re
from collections.abc import Sequence
from itertools import pairwise

from lxml.html.defs import tags as html_tags
from markdown_it import MarkdownIt
from markdown_it.token import Token

from comparison.messages import Message
from comparison.model import limits
from comparison.readers.html import read_html_lines
from comparison.readers.plain import wrapping_width
from comparison.readers.sizes import check_run_on_lines, too_deep
from comparison.readers.structure.entries import Line
from comparison.readers.wrapping import Row, paragraph_spans

_TAG_NAME = re.compile(r"</?([A-Za-z][\w-]*)")
_DEEP_QUOTE = re.compile(rf"^(?: {{0,4}}>){{{limits.NESTING_DEPTH + 1}}}", re.MULTILINE)
_HEADING_ID = re.compile(r"\{#[\w.:-]{1,200}\}$")


def read_markdown_lines(
    content: str, *, name: str, reject: bool
) -> tuple[list[Line], list[Message]]:
    """The paragraphs, and whatever was not taken in."""
    lines = content.split("\n")
    check_run_on_lines(content, name)
    if deep := _DEEP_QUOTE.search(content):
        raise too_deep(name, content.count("\n", 0, deep.start()) + 1)
    # Indented clauses are not code, and `[1]: words` must not vanish as a link's definition.
    options = {"maxNesting": limits.NESTING_DEPTH + 2}
    parser = MarkdownIt("commonmark", options).enable(["table", "strikethrough"])
    tokens = parser.disable(["code", "reference"]).parse(content)
    width = wrapping_width(lines) or (None if "\n\n" not in content.strip() else 0)
    _label_items(tokens)
    for before, token in pairwise([None, *tokens]):
        assert token
        line_number = token.map[0] + 1 if token.map else 0
        if token.level > limits.NESTING_DEPTH:
            raise too_deep(name, line_number)
        if token.map and token.nesting == 1:
            token.attrSet("data-line", line_number)
        if token.children:
            _keep_words(token.children, heading=bool(before and before.type == "heading_open"))
            _break_paragraphs(token.children, width)
    html = parser.renderer.render(tokens, parser.options, {})
    return read_html_lines(html, name=name, reject=reject)


def _label_items(tokens: Sequence[Token]) -> None:
    """Items keep the numbers typed, unless all have the same one and leave the counting to us."""
    lists: list[list[Token]] = []
    for token in tokens:
        if token.type == "ordered_list_open":
            lists.append([])
        elif token.type == "list_item_open" and token.info:
            lists[-1].append(token)
        elif token.type == "ordered_list_close":
            items = lists.pop()
            counted = len({item.info for item in items}) == 1
            for index, item in enumerate(items):
                number = int(item.info) + index if counted else item.info
                item.attrSet("data-label", f"{number}{item.markup}")


def _keep_words(inline: Sequence[Token], *, heading: bool) -> None:
    """`<name of the member>` is a blank to fill in, not a tag."""
    for token in inline:
        tag = _TAG_NAME.match(token.content) if token.type == "html_inline" else None
        if tag and tag[1].lower() not in html_tags:
            token.type = "text"
    if heading and inline[-1].type == "text":
        inline[-1].content = _HEADING_ID.sub("", inline[-1].content)


def _break_paragraphs(inline: Sequence[Token], width: int | None) -> None:
    """People start a clause on a new line without a blank one, which Markdown would run on.

    `width` is where lines wrap: 0 if they may wrap anywhere, and None if they never do.
    """
    breaks = [token for token in inline if token.type == "softbreak"]
    if not breaks:
        return
    pieces: list[list[str]] = [[]]
    for token in inline:
        if token.type == "softbreak":
            pieces.append([])
        elif token.type in ("text", "code_inline"):
            pieces[-1].append(token.content)
    texts = ["".join(piece).strip() or "…" for piece in pieces]
    rows = [
        Row(text, full=width is not None and len(text) + len(after.split()[0]) > 0.8 * width)
        for text, after in pairwise([*texts, "…"])
    ]
    for span in paragraph_spans(rows):
        if span.start:
            breaks[span.start - 1].type = "hardbreak"
