"""French typography as Québec sets it, and French habits left in the English."""

import re
from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.reading import Reading
from comparison.model.language import Language
from comparison.model.message import Message

_RULES: dict[Language, dict[str, re.Pattern[str]]] = {
    "fr": {
        "no_space": re.compile(r"(?<=[^\s\d]):(?!\S)|(?<=\S)»|«(?=\S)|(?<=\d)[$%]"),
        "breaking_space": re.compile(r" [:»]|« |(?<=\d) [$%]"),
        "quotes": re.compile(r"^[^«]*?([\"“])"),
        "sign_first": re.compile(r"(?<![\d\s])\s?\$\s?\.?\d|^\$"),
        "decimal_point": re.compile(r"\d\.\d{1,9}\s?[$%]"),
    },
    "en": {
        "sign_last": re.compile(r"\d\s?\$(?!\s?\.?\d)"),
        "decimal_comma": re.compile(r"\$\s?(?:0,\d|\d{1,9},\d{1,2}\b)|\d,\d{1,2}\s?%"),
    },
}
_HABIT = 3
"""A fault in more clauses than this is a habit of the whole file, and is reported once."""


def find(reading: Reading) -> Iterator[Finding]:
    for kind, pattern in _RULES[reading.text.language].items():
        faults = [(c, found) for c in reading.text.clauses if (found := pattern.search(c.text))]
        advice = Message(f"lint.typography.{kind}")
        if len(faults) > _HABIT:
            advice = Message("lint.typography.habit", advice=advice, count=len(faults) - 1)
            faults = faults[:1]
        for clause, found in faults:
            yield Finding(clause, advice, kind, span=found.span(found.lastindex or 0))
