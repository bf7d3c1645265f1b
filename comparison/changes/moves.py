"""Marks what was deleted in one place and inserted in another as a move."""

import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, groupby

from comparison.changes.carried import carried_over
from comparison.changes.pairing import find_moves
from comparison.changes.words import compare_words
from comparison.model.revision import BREAK, Passage, Revision, Span

_SENTENCE = re.compile(r"[^\n]+?(?:[.;!?] (?=[^\W\d])|$)", re.MULTILINE)
_LINE = re.compile(r"[^\n]*\n|[^\n]+")
_SHORTEST_SENTENCE = 40
# A run that crosses a break may end on no more than the bracket of the next label.
_SHORTEST_PIECE = 12
_MOVED = {Revision.DELETED: Revision.MOVED_FROM, Revision.INSERTED: Revision.MOVED_TO}


def move_ends(old: str, new: str, move: int) -> tuple[list[Span], list[Span]]:
    """The source and the destination of a move. Words edited on the way keep their own mark."""
    spans = compare_words(old, new)
    source, destination = (
        [Span(s.text, s.revision or moved, move) for s in spans if s.revision in (None, edit)]
        for edit, moved in _MOVED.items()
    )
    return source, destination


def merged(spans: Iterable[Span]) -> tuple[Span, ...]:
    """The spans, with neighbours to which the same thing happened made one."""
    return tuple(
        Span("".join(span.text for span in group), *state)
        for state, group in groupby(spans, key=lambda span: (span.revision, span.move))
    )


def mark_moved_words(passages: Sequence[Passage], numbers: Iterator[int]) -> list[Passage]:
    """Finds the moves that are not whole paragraphs: sentences, then long runs of words."""
    marked = list(passages)
    for find in (_moved_sentences, _carried_words):
        gone, come = _Loose(marked, Revision.DELETED), _Loose(marked, Revision.INSERTED)
        if gone.text and come.text:
            find(gone, come, numbers)
            cuts = gone.cuts | come.cuts
            for n in {n for n, _ in cuts}:
                spans = enumerate(marked[n].spans)
                cut = (part for k, span in spans for part in _cut(span, cuts.get((n, k), [])))
                marked[n] = marked[n]._replace(spans=merged(cut))
    return marked


class _Loose:
    """All that is plainly deleted, or inserted, as one text with a NUL wherever it is broken."""

    def __init__(self, passages: Sequence[Passage], revision: Revision) -> None:
        self.cuts: dict[tuple[int, int], list[tuple[int, list[Span]]]] = defaultdict(list)
        self._places: list[tuple[int, int]] = []
        texts: list[str] = []
        broken = False
        for n, passage in enumerate(passages):
            for k, span in enumerate(passage.spans):
                loose = span.revision is revision and span.move is None
                if loose:
                    if broken and texts:
                        texts[-1] += "\0"
                    self._places.append((n, k))
                    texts.append(span.text)
                broken = not loose
        self.text = "".join(texts)
        self._starts = [0, *accumulate(map(len, texts))]

    def sentences(self) -> dict[int, str]:
        """Those in amended paragraphs, and in short runs of whole ones, by where they start."""
        found: dict[int, str] = {}
        start = 0
        for stretch in self.text.split("\0"):
            if stretch.count(BREAK) <= 2:
                found |= {start + s.start(): s[0] for s in _SENTENCE.finditer(stretch)}
            start += len(stretch) + 1
        return {place: text for place, text in found.items() if len(text) >= _SHORTEST_SENTENCE}

    def replace(self, start: int, spans: list[Span]) -> None:
        """Puts `spans` for the same characters from `start`, which lie within one paragraph."""
        index = bisect_right(self._starts, start) - 1
        self.cuts[self._places[index]].append((start - self._starts[index], spans))


def _moved_sentences(gone: _Loose, come: _Loose, numbers: Iterator[int]) -> None:
    old, new = gone.sentences(), come.sentences()
    for i, j in find_moves(old, new):
        source, destination = move_ends(old[i], new[j], next(numbers))
        gone.replace(i, source)
        come.replace(j, destination)


def _carried_words(gone: _Loose, come: _Loose, numbers: Iterator[int]) -> None:
    for i, j, size in sorted(carried_over(gone.text, come.text)):
        for line in _LINE.finditer(gone.text[i : i + size]):
            if len(line[0]) >= _SHORTEST_PIECE:
                move = next(numbers)
                gone.replace(i + line.start(), [Span(line[0], Revision.MOVED_FROM, move)])
                come.replace(j + line.start(), [Span(line[0], Revision.MOVED_TO, move)])


def _cut(span: Span, cuts: list[tuple[int, list[Span]]]) -> Iterator[Span]:
    place = 0
    for start, spans in (*sorted(cuts), (len(span.text), [])):
        if place < start:
            yield span._replace(text=span.text[place:start])
        yield from spans
        place = start + sum(len(each.text) for each in spans)
