"""What editing leaves behind: a stray letter, a doubled word, marks, an unclosed quotation."""

import re
from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.reading import Reading
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language
from comparison.model.message import Message

_AROUND = 20


def _patterns(letters: str, may_repeat: str) -> dict[str, re.Pattern[str]]:
    return {
        # A letter after a digit is a unit, and one before a full stop may be an abbreviation.
        "letter": re.compile(rf"(?<=[^\W\d]{{2}}\s)[{letters}](?=\s[^\W\d]{{2}}|[,;]|\.$)"),
        "doubled": re.compile(rf"(?<![\w'’-])(?!(?:{may_repeat})\b)([^\W\d_]++)\s\1(?![\w'’-])"),
        "marks": re.compile(r"[,;:]\s?[,;]|[,;:]\s?\.(?![.\d])|(?<!\.)\.\.(?!\.)|\.\s;|\(\s?\)"),
        "markup": re.compile(r"~~|\*\*|</?(?:u|b|i|s|del|ins|sup)>|\ufffd|Ã[©¨§ª]|â€"),
    }


_PATTERNS: dict[Language, dict[str, re.Pattern[str]]] = {
    "en": _patterns("b-hj-mo-w", "that|had"),
    "fr": _patterns("b-hj-wé", "nous|vous|faire"),
}
_QUOTES = (("“", "”"), ("«", "»"))


def find(reading: Reading) -> Iterator[Finding]:
    for clause in reading.text.clauses:
        for kind, pattern in _PATTERNS[reading.text.language].items():
            for found in pattern.finditer(clause.text):
                words = _excerpt(clause, *found.span())
                message = Message(f"lint.debris.{kind}", found=found[0], words=words)
                yield Finding(clause, message, found[0], span=found.span())
    yield from _unclosed(reading)


def _unclosed(reading: Reading) -> Iterator[Finding]:
    """A quotation may run over several clauses, but not past the end of its section."""
    for opening, closing in _QUOTES:
        opened: list[Clause] = []
        lone: list[tuple[Clause, str]] = []
        for clause in reading.text.clauses:
            if clause.kind is Kind.SECTION:
                lone += ((each, opening) for each in opened)
                opened = []
            balance = clause.text.count(opening) - clause.text.count(closing)
            if balance > 0:
                opened.append(clause)
            elif balance < 0 and opened:
                opened.pop()
            elif balance < 0:
                lone.append((clause, closing))
        for clause, mark in (*lone, *((each, opening) for each in opened)):
            yield Finding(clause, Message("lint.debris.unclosed", found=mark), mark)


def _excerpt(clause: Clause, start: int, end: int) -> str:
    """The fault, with the word on either side."""
    before = clause.text[max(0, start - _AROUND) : start]
    after = clause.text[end : end + _AROUND]
    first, last = before.rstrip().rfind(" ") + 1, after.find(" ", 1)
    return before[first:] + clause.text[start:end] + (after if last < 0 else after[:last])
