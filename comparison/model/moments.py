"""Reads dates and times of day, as either language writes them."""

import re
from collections.abc import Iterator

from comparison.model.numerals import read_numeral

_NAMES = (
    "January February March April May June July August September October November December",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
)
MONTHS = {name: n for names in _NAMES for n, name in enumerate(names.split(), 1)}
_MONTH = "|".join(MONTHS)
_DAY = r"(?P<day>[0-3]?\d)(?:st|nd|rd|th|er|ᵉʳ)?"
_YEAR = r"(?:,?\s(?P<year>[12]\d{3}))?(?!\w)"
_ORDINAL = r"(?:(?:twenty|thirty)-)?(?:first|second|third|(?!month)[a-z]{3,9}th)"
_DATES = (
    re.compile(rf"\b(?P<day>{_ORDINAL})\s(?:day\s)?of\s(?P<month>{_MONTH}){_YEAR}"),
    re.compile(rf"\b(?P<day>premier)\s(?P<month>{_MONTH}){_YEAR}"),
    re.compile(rf"\b{_DAY}\s(?:(?:day\s)?of\s)?(?P<month>{_MONTH}){_YEAR}"),
    re.compile(rf"\b(?P<month>{_MONTH})\s{_DAY}{_YEAR}"),
    re.compile(r"\b(?P<year>[12]\d{3})-(?P<month>[01]\d)-(?P<day>[0-3]\d)\b"),
)
_TIMES = (
    re.compile(r"\b(?P<hour>[01]?\d)(?::(?P<minute>[0-5]\d))?\s?(?i:(?P<half>[ap])(?:\.m\.|m\b))"),
    re.compile(r"\b(?P<hour>[0-2]?\d)\s?h(?:\s?(?P<minute>[0-5]\d))?\b"),
    re.compile(r"\b(?P<hour>[0-2]?\d):(?P<minute>00|15|30|45|59)\b"),
)
_CLUE = re.compile(rf"\d|{_MONTH}")


def find_moments(text: str) -> Iterator[tuple[str, int, int, int]]:
    """Each `date` (as YYYYMMDD) and `time` (as HHMM), with its start and end."""
    taken: set[int] = set()
    for pattern in (*_DATES, *_TIMES) if _CLUE.search(text) else ():
        for found in pattern.finditer(text):
            span = range(*found.span())
            if taken.isdisjoint(span):
                taken.update(span)
                kind, value = (
                    ("date", _date(found)) if pattern in _DATES else ("time", _time(found))
                )
                yield kind, value, *found.span()


def _date(found: re.Match[str]) -> int:
    month = MONTHS.get(found["month"]) or int(found["month"])
    day = read_numeral(found["day"], 0, "en") or read_numeral(found["day"], 0, "fr")
    return int(found["year"] or 0) * 10_000 + month * 100 + int(day.value if day else 0)


def _time(found: re.Match[str]) -> int:
    hour = int(found["hour"])
    if half := found.groupdict().get("half"):
        hour = hour % 12 + (12 if half in "pP" else 0)
    return hour * 100 + int(found["minute"] or 0)
