"""The one place where the paragraphs of any file become clauses."""

from collections.abc import Iterable, Sequence

from comparison.messages import InputError, Message
from comparison.model import limits
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.readers.citing import cite
from comparison.readers.entries import Entry, Line
from comparison.readers.kinds import classify
from comparison.readers.labelling import split_labels
from comparison.readers.nesting import nest
from comparison.readers.prose import detect_language

__all__ = ["Line", "build_text", "check_count", "check_length", "check_size"]


def build_text(
    lines: Sequence[Line],
    *,
    name: str,
    language: Language | None = None,
    skipped: Iterable[Message] = (),
) -> Text:
    """Every word of `lines` is in the result, in order. A language of None is detected."""
    check_count(len(lines), name)
    entries = split_labels(lines)
    check_size(entries, name)
    classify(entries)
    nest(entries, name)
    language = language or detect_language(entry.text for entry in entries)
    return Text(name, language, cite(entries), skipped=tuple(skipped))


def check_count(count: int, name: str) -> None:
    if count > limits.CLAUSES:
        raise InputError("readers.too_many_clauses", path=name, limit=limits.CLAUSES)


def check_size(entries: Sequence[Entry], name: str) -> None:
    if not entries:
        raise InputError("readers.no_text", path=name)
    check_count(len(entries), name)
    for entry in entries:
        check_length(entry.text, name, entry.line)


def check_length(words: str, name: str, line: int) -> None:
    if len(words) > (limit := limits.CLAUSE_CHARACTERS):
        raise InputError("readers.clause_too_long", path=name, line=line, limit=limit)
