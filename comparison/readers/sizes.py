"""Refuses a text that is past a limit, as early as that can be known."""

import re
from collections.abc import Sequence
from itertools import chain, islice

from comparison.messages import InputError
from comparison.model import limits
from comparison.readers.structure.entries import Entry

_NOT_RUN_ON = re.compile(r"\n(?!(?<=\w\n)[a-zà-ÿ]+[ ,;])")


def check_count(count: int, name: str) -> None:
    if count > limits.CLAUSES:
        raise InputError("readers.too_many_clauses", path=name, limit=limits.CLAUSES)


def check_before_parsing(content: str, name: str, clause: re.Pattern[str], unit: str) -> None:
    """Refuses an oversized file at once. `clause` finds what is surely the start of a clause."""
    if content.count(unit) > limits.ROWS:
        key = "readers.too_many_tags" if unit == "<" else "readers.too_many_lines"
        raise InputError(key, path=name, limit=limits.ROWS)
    if content.count(unit) > limits.CLAUSES:
        check_count(sum(1 for _ in islice(clause.finditer(content), limits.CLAUSES + 1)), name)


def check_size(entries: Sequence[Entry], name: str) -> None:
    if not entries:
        raise InputError("readers.no_text", path=name)
    check_count(len(entries), name)
    for entry in entries:
        check_length(entry.text, name, entry.line)


def check_length(words: str, name: str, line: int) -> None:
    if len(words) > limits.CLAUSE_CHARACTERS:
        raise _too_long(name, line)


def check_run_on_lines(content: str, name: str) -> None:
    """For wrapped text: lines that continue a sentence are one clause, however many they are."""
    start = 0
    for end in chain(map(re.Match.start, _NOT_RUN_ON.finditer(content)), [len(content)]):
        if end - start > limits.CLAUSE_CHARACTERS:
            raise _too_long(name, content.count("\n", 0, start) + 1)
        start = end + 1


def too_deep(name: str, line: int) -> InputError:
    return InputError("readers.too_deep", path=name, line=line, limit=limits.NESTING_DEPTH)


def _too_long(name: str, line: int) -> InputError:
    limit = limits.CLAUSE_CHARACTERS
    return InputError("readers.clause_too_long", path=name, line=line, limit=limit)
