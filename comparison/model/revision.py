"""What a redline is made of, whatever file it is written to."""

from collections.abc import Callable, Collection, Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

BREAK = "\n"
"""The end of a paragraph. It is compared like a word, so it can be inserted or deleted alone."""


class Revision(StrEnum):
    INSERTED = "inserted"
    DELETED = "deleted"
    MOVED_FROM = "moved_from"
    MOVED_TO = "moved_to"


ADDED = frozenset({Revision.INSERTED, Revision.MOVED_TO})
REMOVED = frozenset({Revision.DELETED, Revision.MOVED_FROM})


class Line(NamedTuple):
    """A paragraph to compare, without its break."""

    text: str
    key: str = ""
    """Two lines with the same key are one clause, however much its words have changed."""
    whole: bool = False
    """Whether the line must not be taken for a part of a split or joined paragraph."""


class Span(NamedTuple):
    """Words to which one thing happened; with no revision, they stand in both texts."""

    text: str
    revision: Revision | None = None
    move: int | None = None
    """The same number on both ends of a move, and on any edit made inside it."""


class Passage(NamedTuple):
    """Some lines of the old text, and the lines that they became. Either side may be empty.

    Without what is `ADDED`, the spans spell the old lines; without what is `REMOVED`, the new.
    """

    old: range
    new: range
    spans: tuple[Span, ...]

    @property
    def changed(self) -> bool:
        return len(self.spans) > 1 or self.spans[0].revision is not None


Compare = Callable[[Sequence[Line], Sequence[Line]], Sequence[Passage]]


class Place(StrEnum):
    """Where in a document something changed."""

    BODY = "body"
    NOTE = "note"
    HEADER = "header"
    FOOTER = "footer"
    TEXT_BOX = "text_box"
    PAGE = "page"
    """The size, the margins or the numbering of a section's pages."""


class Edit(NamedTuple):
    """A changed passage, with the number of its first paragraph on each side that has one."""

    spans: tuple[Span, ...]
    old: int | None
    new: int | None
    place: Place = Place.BODY


def wording(spans: Iterable[Span], without: Collection[Revision]) -> str:
    """The old words, without what is `ADDED`, or the new words, without what is `REMOVED`."""
    return "".join(span.text for span in spans if span.revision not in without)
