"""Says what kind of change each edit is, for a table of changes and for comments."""

from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from comparison.changes.labels import label_end
from comparison.changes.words import compare_words
from comparison.model.message import Message
from comparison.model.revision import ADDED, BREAK, REMOVED, Edit, Revision, Span, wording

Reasons = Callable[[Edit], Sequence[Message]]
"""Why an edit with words on both sides is one of substance; nothing if no reason is found."""


class ChangeKind(StrEnum):
    INSERTED = "inserted"
    DELETED = "deleted"
    MOVED = "moved"
    RENUMBERED = "renumbered"
    SPLIT = "split"
    JOINED = "joined"
    FORMATTING = "formatting"
    OBJECT = "object"
    """The words are the same, but a link, a field or a picture is not."""
    WORDING = "wording"
    SUBSTANCE = "substance"


class Change(NamedTuple):
    kind: ChangeKind
    edit: Edit
    reasons: tuple[Message, ...] = ()

    @property
    def old(self) -> str:
        return wording(self.edit.spans, ADDED).removesuffix(BREAK)

    @property
    def new(self) -> str:
        return wording(self.edit.spans, REMOVED).removesuffix(BREAK)


def summarize(edits: Sequence[Edit], reasons: Reasons) -> Iterator[Change]:
    """One change for each edit. The two ends of a paragraph's move are one, where it arrives."""
    sources = {_whole_move(edit, REMOVED): edit for edit in edits}
    arrived = {_whole_move(edit, ADDED) for edit in edits}.intersection(sources) - {None}
    for edit in edits:
        if (move := _whole_move(edit, ADDED)) in arrived:
            source = sources[move]
            spans = compare_words(wording(source.spans, ADDED), wording(edit.spans, REMOVED))
            joined = edit._replace(spans=tuple(spans), old=source.old)
            found = tuple(reasons(joined)) if _kind(spans) is ChangeKind.WORDING else ()
            yield Change(ChangeKind.MOVED, joined, found)
        elif _whole_move(edit, REMOVED) not in arrived:
            kind = _kind(edit.spans)
            found = tuple(reasons(edit)) if kind is ChangeKind.WORDING else ()
            yield Change(ChangeKind.SUBSTANCE if found else kind, edit, found)


def _whole_move(edit: Edit, side: frozenset[Revision]) -> int | None:
    moves = {span.move if span.revision in side else None for span in edit.spans}
    return moves.pop() if len(moves) == 1 else None


def _kind(spans: Sequence[Span]) -> ChangeKind:
    old, new = wording(spans, ADDED), wording(spans, REMOVED)
    if not (old and new):
        return ChangeKind.INSERTED if new else ChangeKind.DELETED
    if old.split() == new.split():
        if old.count(BREAK) != new.count(BREAK):
            return ChangeKind.SPLIT if new.count(BREAK) > old.count(BREAK) else ChangeKind.JOINED
        retyped = any(span.revision and span.text.strip() for span in spans)
        return ChangeKind.OBJECT if retyped else ChangeKind.FORMATTING
    words = old[label_end(old) :].split()
    if words and words == new[label_end(new) :].split():
        return ChangeKind.RENUMBERED
    return ChangeKind.WORDING
