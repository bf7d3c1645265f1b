"""Reports the steps of a story as edits, for a table of changes."""

from collections.abc import Sequence
from itertools import groupby

from comparison.model.revision import Revision, Span
from comparison.word.tracking.pieces import NOTE_CALLS, Kind, is_spelt
from comparison.word.tracking.steps import Step

_OBJECT, _NOTE_CALL = "□", "*"


def spans_of(steps: Sequence[Step]) -> tuple[Span, ...]:
    """What the reader sees of a passage. What an earlier author had deleted is not in it."""
    shown = (span for step in steps if (span := _span(step)).text)
    return tuple(
        Span("".join(span.text for span in group), *state)
        for state, group in groupby(shown, key=lambda span: (span.revision, span.move))
    )


def _span(step: Step) -> Span:
    piece = step.piece
    if piece.deleted is not None or piece.kind is Kind.BLOCK:
        return Span("")
    text = piece.text
    if is_spelt(piece):
        sign = _NOTE_CALL if piece.element.tag in NOTE_CALLS else piece.element.text or _OBJECT
        text = sign if piece.group is None and step.revision else ""
    deleted_by_another = step.new and step.new.deleted is not None
    return Span(text, Revision.DELETED if deleted_by_another else step.revision, step.move)
