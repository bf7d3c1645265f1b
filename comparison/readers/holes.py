"""Closes up a paragraph from which struck or inserted words were taken out."""

import re

from comparison.messages import Message

HOLE = "\0"
"""Stands for words that belong only to the other version."""

_SEAM = re.compile(r"(?<!\s)\s*+\0[\0\s]*+")


def close_holes(words: str) -> tuple[str, int]:
    """The words without their holes or the spaces that these double, and how many there were."""
    return _SEAM.subn(_closed, words) if HOLE in words else (words, 0)


def changes_notice(name: str, count: int, *, reject: bool) -> Message:
    key = "readers.read_as_old" if reject else "readers.read_as_new"
    return Message(key, path=name, count=count)


def _closed(seam: re.Match[str]) -> str:
    following = seam.string[seam.end() : seam.end() + 2]
    punctuation = following[:1] in ",.)" and not following[1:].isdigit()
    return "" if punctuation else seam[0].replace(HOLE, "")[:1]
