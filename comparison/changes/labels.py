"""Tells a paragraph's typed label from its words, so that renumbering is not taken for change."""

import re

_MARK = r"(?:\d{1,4}|[A-Za-z]{1,2}|[ivxlc]{3,8}|[IVXLC]{3,8})(?:\.\d{1,3}){0,5}"
_LABEL = re.compile(
    rf"(?:\(?{_MARK}\)|{_MARK}\.|\.?\d{{1,4}}(?:\.\d{{1,3}}){{0,5}}|•)(?:[^\S\n]+|$)", re.MULTILINE
)


def label_end(text: str, start: int = 0) -> int:
    """Where the words begin, after any labels such as `409 (1)` and the spaces that follow."""
    while found := _LABEL.match(text, start):
        start = found.end()
    return start
