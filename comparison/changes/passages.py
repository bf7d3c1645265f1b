"""The redline of two texts, given as paragraphs: the entry point of this package."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import count

from comparison.changes.moves import mark_moved_words, merged, move_ends
from comparison.changes.pairing import pair_lines
from comparison.changes.splits import group_lines
from comparison.changes.words import compare_words
from comparison.model.revision import BREAK, Line, Passage, Revision, Span


def compare_lines(old: Sequence[Line], new: Sequence[Line]) -> list[Passage]:
    """Passages that cover both texts once, in order. An unchanged line is a passage of its own."""
    pairing = pair_lines(old, new)
    sources: dict[int, tuple[Span, ...]] = {}
    destinations: dict[int, tuple[Span, ...]] = {}
    numbers = count(1)
    for i, j in pairing.moved:
        move = next(numbers)
        source, destination = move_ends(old[i].text, new[j].text, move)
        sources[i] = merged((*source, Span(BREAK, Revision.MOVED_FROM, move)))
        destinations[j] = merged((*destination, Span(BREAK, Revision.MOVED_TO, move)))
    passages: list[Passage] = []
    i = j = 0
    end = range(len(old), len(old)), range(len(new), len(new))
    for before, after in (*group_lines(old, new, pairing), end):
        for gone, spans in _alone(old, range(i, before.start), Revision.DELETED, sources):
            passages.append(Passage(gone, range(j, j), spans))
        for come, spans in _alone(new, range(j, after.start), Revision.INSERTED, destinations):
            passages.append(Passage(range(before.start, before.start), come, spans))
        if before:
            passages.append(
                Passage(before, after, _spans(_joined(old, before), _joined(new, after)))
            )
        i, j = before.stop, after.stop
    return mark_moved_words(passages, numbers)


def _alone(
    lines: Sequence[Line], places: range, revision: Revision, moved: Mapping[int, tuple[Span, ...]]
) -> Iterator[tuple[range, tuple[Span, ...]]]:
    for place in places:
        whole = (Span(lines[place].text + BREAK, revision),)
        yield range(place, place + 1), moved.get(place, whole)


def _joined(lines: Sequence[Line], places: range) -> str:
    return BREAK.join([lines[place].text for place in places])


def _spans(old: str, new: str) -> tuple[Span, ...]:
    if old == new:
        return (Span(old + BREAK),)
    return merged((*compare_words(old, new), Span(BREAK)))
