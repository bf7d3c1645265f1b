"""Turns bytes into text that is close to what a parser expects."""

from collections.abc import Sequence

_ODD = (
    *" \t\n\u00a0\u202f\u00ad\u2011\u0301\ufeff.,;:-–()[]{}'’\"«»/\\%$§°²½٣ſİßé😀0179aix",
    *("9" * 31, "9" * 4400, " " * 50, "e999999"),
)
_LONGEST = 6000


def spell(data: bytes, words: Sequence[str], between: str = "") -> str:
    """Each byte picks a word or, less often, an odd character.

    Coverage cannot see inside a regular expression, so raw bytes would rarely get past one.
    """
    pieces = (words[b % len(words)] if b < 200 else _ODD[b % len(_ODD)] for b in data)
    return between.join(pieces)[:_LONGEST]


def split(words: str) -> list[str]:
    """Words separated by `|`, so that they can hold spaces."""
    return words.split("|")
