"""The one place where the paragraphs of any file become clauses."""

from collections.abc import Iterable, Sequence

from comparison.messages import Message
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.readers.prose import detect_language
from comparison.readers.sizes import check_count, check_length, check_size
from comparison.readers.structure.citing import cite
from comparison.readers.structure.entries import Line
from comparison.readers.structure.kinds import classify
from comparison.readers.structure.labelling import split_labels
from comparison.readers.structure.nesting import nest

__all__ = ["Line", "build_text"]


def build_text(
    lines: Sequence[Line],
    *,
    name: str,
    language: Language | None = None,
    skipped: Iterable[Message] = (),
) -> Text:
    """Every word of `lines` is in the result, in order. A language of None is detected."""
    check_count(len(lines), name)
    for line in lines:
        check_length(line.text, name, line.number)
    entries = split_labels(lines)
    check_size(entries, name)
    classify(entries)
    nest(entries, name)
    language = language or detect_language(entry.text for entry in entries)
    return Text(name, language, cite(entries), skipped=tuple(skipped))
