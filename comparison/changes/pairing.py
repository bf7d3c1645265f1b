"""Decides which old paragraph became which new one: by key, else by words, never by number."""

from collections import defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from comparison.changes.labels import label_end
from comparison.changes.likeness import Features, candidates, features_of, likeness
from comparison.changes.matching import find_matches, heaviest_chain
from comparison.model.revision import Line

Pair = tuple[int, int]

# A shorter run of equal lines, such as one heading, may be equal by chance.
_FIRM_CHARACTERS = 160
_ALIKE = 0.3
_CONTAINED = 0.7
_MOVED_ALIKE = 0.7
# How much better a distant paragraph must fit than the one in place, to be called a move.
_MOVED_MARGIN = 0.2
_FEWEST_FEATURES = 7
_SHORTEST_MOVE = 16
_REWRITE_LINES = 10


class Pairing(NamedTuple):
    kept: list[Pair]
    """In order on both sides."""
    moved: list[Pair]


def pair_lines(old: Sequence[Line], new: Sequence[Line]) -> Pairing:
    return _Pairer(old, new).pair()


def gaps(pairs: Sequence[Pair], old: range, new: range) -> Iterator[tuple[range, range]]:
    """The stretches before, between and after the pairs, where both sides have lines."""
    i, j = old.start, new.start
    for a, b in (*pairs, (old.stop, new.stop)):
        if i < a and j < b:
            yield range(i, a), range(j, b)
        i, j = a + 1, b + 1


def find_moves(
    old: Mapping[int, str], new: Mapping[int, str], rivals: Mapping[Pair, float] | None = None
) -> list[Pair]:
    """Pairs texts that are nearly the same, in any order. `rivals` are pairs to be beaten."""
    old_bar = {i: score + _MOVED_MARGIN for (i, _), score in (rivals or {}).items()}
    new_bar = {j: score + _MOVED_MARGIN for (_, j), score in (rivals or {}).items()}
    moves: dict[int, int] = {}
    waiting: defaultdict[str, deque[int]] = defaultdict(deque)
    for j, text in new.items():
        waiting[text[label_end(text) :]].append(j)
    for i, text in old.items():
        words = text[label_end(text) :]
        if len(words) >= _SHORTEST_MOVE and waiting[words]:
            moves[i] = waiting[words].popleft()
    taken = set(moves.values())
    before = {i: features_of(text) for i, text in old.items() if i not in moves}
    after = {j: features_of(text) for j, text in new.items() if j not in taken} if before else {}
    scored = ((likeness(before[i], after[j]), i, j) for i, j in candidates(before, after))
    for score, i, j in sorted((s for s in scored if s[0] >= _MOVED_ALIKE), key=lambda s: -s[0]):
        free = i not in moves and j not in taken and len(before[i]) >= _FEWEST_FEATURES
        if free and score >= max(old_bar.get(i, 0), new_bar.get(j, 0)):
            moves[i] = j
            taken.add(j)
    return sorted(moves.items())


class _Pairer:
    def __init__(self, old: Sequence[Line], new: Sequence[Line]) -> None:
        self._old, self._new = old, new
        self._features = cache(features_of)
        self._new_by_key = {line.key: j for j, line in enumerate(new) if line.key}
        self._keyed = {
            i: self._new_by_key[line.key]
            for i, line in enumerate(old)
            if line.key in self._new_by_key
        }
        self._old_taken, self._new_taken = set(self._keyed), set(self._keyed.values())
        self._scores: dict[Pair, float] = {}

    def pair(self) -> Pairing:
        everything = range(len(self._old)), range(len(self._new))
        kept = self._by_key() if self._keyed else []
        in_order = set(kept)
        moved = [pair for pair in self._keyed.items() if pair not in in_order]
        for step in (self._identical, self._alike):
            kept = sorted(kept + [pair for gap in gaps(kept, *everything) for pair in step(*gap)])
        moved += self._moved(kept)
        old_moved, new_moved = {i for i, _ in moved}, {j for _, j in moved}
        kept = [(i, j) for i, j in kept if i not in old_moved and j not in new_moved]
        self._old_taken, self._new_taken = old_moved, new_moved
        kept += [pair for gap in gaps(kept, *everything) for pair in self._rewritten(*gap)]
        return Pairing(sorted(kept), sorted(moved))

    def _by_key(self) -> list[Pair]:
        return heaviest_chain([(i, j, 1 + len(self._old[i].text)) for i, j in self._keyed.items()])

    def _free(self, old: range, new: range) -> tuple[list[int], list[int]]:
        return (
            [i for i in old if i not in self._old_taken],
            [j for j in new if j not in self._new_taken],
        )

    def _identical(self, old: range, new: range) -> Iterator[Pair]:
        olds, news = self._free(old, new)
        before, after = [self._old[i].text for i in olds], [self._new[j].text for j in news]
        for i, j, size in find_matches(before, after):
            at_an_end = i == j == 0 or (i + size, j + size) == (len(before), len(after))
            if at_an_end or size + sum(map(len, before[i : i + size])) >= _FIRM_CHARACTERS:
                yield from zip(olds[i : i + size], news[j : j + size], strict=True)

    def _alike(self, old: range, new: range, again: bool = True) -> list[Pair]:
        olds, news = self._free(old, new)
        before = {i: self._features(self._old[i].text) for i in olds}
        after = {j: self._features(self._new[j].text) for j in news}
        tried = candidates(before, after)
        weighed = ((i, j, self._weight(i, j, before[i], after[j])) for i, j in tried)
        pairs = heaviest_chain([link for link in weighed if link[2]])
        self._scores.update(((i, j), likeness(before[i], after[j])) for i, j in pairs)
        if again and pairs and len(tried) < len(before) * len(after):
            pairs += [p for gap in gaps(pairs, old, new) for p in self._alike(*gap, again=False)]
        return pairs

    def _weight(self, i: int, j: int, old: Features, new: Features) -> float:
        shared, fewest = len(old & new), min(len(old), len(new))
        score = 2 * shared / (len(old) + len(new))
        if score < _ALIKE and (fewest < _FEWEST_FEATURES or shared < _CONTAINED * fewest):
            return 0
        return shared * (1 + score) + (self._old[i].text == self._new[j].text)

    def _moved(self, kept: Sequence[Pair]) -> list[Pair]:
        weak = {pair: s for pair, s in self._scores.items() if s <= 1 - _MOVED_MARGIN}
        settled = [pair for pair in kept if pair not in weak]
        self._old_taken.update(i for i, _ in settled)
        self._new_taken.update(j for _, j in settled)
        olds, news = self._free(range(len(self._old)), range(len(self._new)))
        before, after = {i: self._old[i].text for i in olds}, {j: self._new[j].text for j in news}
        moves = find_moves(before, after, weak)
        old_buried = _in_a_rewrite(before, {i for i, _ in moves})
        new_buried = _in_a_rewrite(after, {j for _, j in moves})
        return [(i, j) for i, j in moves if i not in old_buried or j not in new_buried]

    def _rewritten(self, old: range, new: range) -> Iterator[Pair]:
        """Lines with few words in common, of which one plainly stands in the place of the other."""
        olds, news = self._free(old, new)
        if len(olds) == len(news):
            for i, j in zip(olds, news, strict=True):
                before, after = self._old[i], self._new[j]
                same_label = _label(before.text) == _label(after.text)
                if same_label and not (before.key and after.key):
                    yield i, j


def _in_a_rewrite(unpaired: Mapping[int, str], moved: set[int]) -> set[int]:
    """The lines of long unpaired stretches of which little was moved.

    When a whole part is repealed and another enacted, some of their paragraphs are always alike.
    To call each a move, with its edits, would shred two plain blocks into hundreds of marks.
    """
    buried: set[int] = set()
    for _, run in groupby(enumerate(unpaired), key=lambda item: item[1] - item[0]):
        places = [place for _, place in run]
        if len(places) >= _REWRITE_LINES and 2 * len(moved.intersection(places)) < len(places):
            buried.update(places)
    return buried


def _label(text: str) -> str:
    return text[: label_end(text)].strip()
