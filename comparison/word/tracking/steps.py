"""Gives each piece of the old story and of the new its fate, in a way that Word can record."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from comparison.model.revision import ADDED, Passage, Revision, Span
from comparison.word.names import Element, child
from comparison.word.tracking.cursor import Cursor
from comparison.word.tracking.pieces import Block, Kind, Piece, holds_text_box, is_spelt
from comparison.word.tracking.vocabulary import own_properties

_PLAIN = {Revision.MOVED_FROM: Revision.DELETED, Revision.MOVED_TO: Revision.INSERTED}


class Step(NamedTuple):
    """With no revision, a piece of both stories; or one with no text, which is left as it is."""

    old: Piece | None
    new: Piece | None
    revision: Revision | None = None
    move: int | None = None

    @property
    def piece(self) -> Piece:
        piece = self.old or self.new
        assert piece
        return piece


def find_steps(
    old: Sequence[Block], new: Sequence[Block], passages: Iterable[Passage]
) -> list[Step]:
    steps: list[Step] = []
    for passage in passages:
        before = [piece for place in passage.old for piece in old[place].pieces]
        after = [piece for place in passage.new for piece in new[place].pieces]
        if any(side and side[0].kind is Kind.BLOCK for side in (before, after)):
            steps += _block_steps(before, after)
        else:
            steps += _word_steps(passage.spans, Cursor(before), Cursor(after))
    steps = [step for step in steps if step.piece.kind is not Kind.SEAM]
    unfit = {n for n, (a, b, _, _) in enumerate(steps) if a and b and not _can_stay(a, b)}
    steps = _replaced(steps, unfit)
    while broken := _in_broken_groups(steps):
        steps = _replaced(steps, broken)
    return _with_sound_moves(_with_field_codes(steps))


def whole_steps(pieces: Iterable[Piece], revision: Revision) -> list[Step]:
    return [_alone(piece, revision) for piece in pieces if piece.kind is not Kind.SEAM]


def with_last_break_kept(steps: list[Step]) -> list[Step]:
    """Word can neither delete nor take back a story's last break, so the one before is marked."""
    backwards = range(len(steps) - 1, -1, -1)
    i = next((n for n in backwards if steps[n].old), None)
    j = next((n for n in backwards if steps[n].new), None)
    if i is None or j is None or i == j:
        return steps
    old, new = steps[i].old, steps[j].new
    assert old and new
    if not (_is_plain_break(old) and _is_plain_break(new)):
        return steps
    first = min(i, j)
    before, after = steps[:first], steps[first + 1 : -1]
    if steps[first].revision is None:
        a, b = steps[first][:2]
        before.append(
            Step(None, b, Revision.INSERTED) if first == i else Step(a, None, Revision.DELETED)
        )
    elif blocks := [n for n, step in enumerate(after, 1) if step.piece.kind is Kind.BLOCK]:
        # The words that have lost their break cannot stand before a table.
        while before and before[-1].piece.kind not in (Kind.BREAK, Kind.BLOCK):
            after.insert(blocks[-1], before.pop())
    return [*before, *after, Step(old, new)]


def passages_of(steps: Iterable[Step]) -> Iterator[list[Step]]:
    """The steps, cut wherever both stories are between paragraphs."""
    passage: list[Step] = []
    in_old = in_new = False
    for step in steps:
        passage.append(step)
        piece = step.piece
        goes_on = piece.kind is not Kind.BREAK and piece.kind is not Kind.BLOCK
        if piece.text:
            in_old = goes_on if step.old else in_old
            in_new = goes_on if step.new else in_new
        if not (goes_on or in_old or in_new):
            yield passage
            passage = []


def ends_section(piece: Piece) -> bool:
    return child(own_properties(piece.element), "sectPr") is not None


def _is_plain_break(piece: Piece) -> bool:
    earlier = piece.inserted is not None or piece.deleted is not None
    return piece.kind is Kind.BREAK and not (
        earlier or ends_section(piece) or holds_text_box(piece.element)
    )


def _alone(piece: Piece, revision: Revision, move: int | None = None) -> Step:
    return (
        Step(None, piece, revision, move)
        if revision in ADDED
        else Step(piece, None, revision, move)
    )


def _block_steps(before: list[Piece], after: list[Piece]) -> list[Step]:
    if len(before) == len(after) == 1 and before[0].element.tag == after[0].element.tag:
        return [Step(before[0], after[0])]
    return whole_steps(before, Revision.DELETED) + whole_steps(after, Revision.INSERTED)


def _word_steps(spans: Iterable[Span], old: Cursor, new: Cursor) -> Iterator[Step]:
    for text, revision, move in spans:
        size = len(text)
        if revision:
            for piece in (new if revision in ADDED else old).take(size):
                yield _alone(piece, revision, move)
            continue
        while size:
            yield from _beside(old.silent(), new.silent())
            length = min(size, old.size(), new.size())
            yield Step(old.cut(length), new.cut(length))
            size -= length
        yield from _beside(old.closing(), new.closing())


def _beside(old: list[Piece], new: list[Piece]) -> list[Step]:
    if not (old or new):
        return []
    return [*(Step(piece, None) for piece in old), *(Step(None, piece) for piece in new)]


def _can_stay(old: Piece, new: Piece) -> bool:
    if (old.deleted is None) != (new.deleted is None):
        # An earlier author's deletion is never taken back, and a field is deleted whole.
        return old.deleted is None and old.group is None and not ends_section(old)
    return old.kind is not Kind.BREAK or ends_section(old) == ends_section(new)


def _in_broken_groups(steps: Sequence[Step]) -> set[int]:
    """The kept steps inside links, controls and fields that do not stay as one on both sides."""
    places: defaultdict[Element, list[int]] = defaultdict(list)
    partners: defaultdict[Element, set[Element | None]] = defaultdict(set)
    for place, (old, new, _, _) in enumerate(steps):
        for own, other in ((old, new), (new, old)):
            if own and own.group is not None and own.text:
                places[own.group].append(place)
                partners[own.group].add(other.group if other else None)
    edges: Counter[int] = Counter()
    for group, found in partners.items():
        if len(found) > 1 or None in found:
            edges[places[group][0]] += 1
            edges[places[group][-1] + 1] -= 1
    broken, depth = set(), 0
    for place, step in enumerate(steps if edges else ()):
        depth += edges.get(place, 0)
        if depth and step.old and step.new:
            broken.add(place)
    return broken


def _replaced(steps: list[Step], places: set[int]) -> list[Step]:
    """Deletes and inserts the steps at `places`, with the old side of each change first."""
    if not places:
        return steps

    def stays(entry: tuple[int, Step]) -> bool:
        return bool(entry[1].old and entry[1].new) and entry[0] not in places

    result: list[Step] = []
    for _, entries in groupby(enumerate(steps), stays):
        numbers, run = zip(*entries, strict=True)
        if places.isdisjoint(numbers):
            result += run
            continue
        # Whole paragraphs and tables that come or go just before the change stay out of it.
        first = next(n for n, number in enumerate(numbers) if number in places)
        start = sum(map(len, passages_of(run[:first])))
        result += run[:start]
        run = run[start:]
        result += (Step(s.old, None, s.revision or Revision.DELETED, s.move) for s in run if s.old)
        result += (Step(None, s.new, s.revision or Revision.INSERTED, s.move) for s in run if s.new)
    return result


def _with_field_codes(steps: Iterable[Step]) -> Iterator[Step]:
    """A field's code has the fate of its start. Where that stays, the old code stands for both."""
    fates: dict[Element, Revision | None] = {}
    for step in steps:
        piece = step.piece
        if piece.group is not None and not piece.text:
            fate = fates.get(piece.group)
            if fate or step.old:
                yield step._replace(revision=fate)
        else:
            if piece.group is not None:
                fates[piece.group] = step.revision
            yield step


def _with_sound_moves(steps: Iterable[Step]) -> list[Step]:
    """Only words move. A move with one end, or with an earlier author's mark, is no move."""
    steps = list(steps)
    ends, spoilt = set(), set()
    for step in steps:
        if step.move is not None:
            piece = step.piece
            if piece.inserted is not None or piece.deleted is not None:
                spoilt.add(step.move)
            if piece.kind is Kind.TEXT:
                ends.add((step.move, step.revision))
    for place, step in enumerate(steps):
        if step.move is not None and step.revision:
            plain = _PLAIN.get(step.revision, step.revision)
            if step.move in spoilt or any((step.move, end) not in ends for end in _PLAIN):
                steps[place] = step._replace(revision=plain, move=None)
            elif is_spelt(step.piece) or not step.piece.text:
                steps[place] = step._replace(revision=plain)
    return steps
