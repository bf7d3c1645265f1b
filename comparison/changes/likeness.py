"""How alike two paragraphs are, and which ones are worth comparing at all."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from itertools import chain, pairwise
from operator import itemgetter

from comparison.changes.labels import label_end

Features = frozenset[str | tuple[str, str]]
"""A paragraph's words, and its pairs of neighbouring words."""

_WORD = re.compile(r"\w+")
_PAIRS_PER_LINE = 20
_RARE = 12
_CANDIDATES = 5
_BAND = 3


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.casefold())


def features_of(text: str) -> Features:
    words = words_of(text[label_end(text) :]) or [text]
    return frozenset((*words, *pairwise(words)))


def likeness(old: Features, new: Features) -> float:
    """From 0, with nothing shared, to 1 (Dice's coefficient)."""
    return 2 * len(old & new) / (len(old) + len(new))


def candidates(old: Mapping[int, Features], new: Mapping[int, Features]) -> list[tuple[int, int]]:
    """The pairs that may be alike: all of them if they are few, else a few for each paragraph."""
    if len(old) * len(new) <= _PAIRS_PER_LINE * (len(old) + len(new)):
        return [(i, j) for i in old for j in new]
    return sorted({*_sharing_rare_words(old, new), *_facing(list(old), list(new))})


def _sharing_rare_words(
    old: Mapping[int, Features], new: Mapping[int, Features]
) -> Iterator[tuple[int, int]]:
    holders: defaultdict[object, list[int]] = defaultdict(list)
    wanted = frozenset().union(*old.values())
    for j, features in new.items():
        for feature in features & wanted:
            holders[feature].append(j)
    rare = {feature: found for feature, found in holders.items() if len(found) <= _RARE}
    for i, features in old.items():
        votes = Counter(chain.from_iterable(filter(None, map(rare.get, features))))
        best = sorted(sorted(votes.items()), key=itemgetter(1), reverse=True)
        yield from ((i, j) for j, _ in best[:_CANDIDATES])


def _facing(old: list[int], new: list[int]) -> Iterator[tuple[int, int]]:
    """In a text too repetitive to have rare words, a paragraph's place is the only clue."""
    for place, i in enumerate(old):
        facing = place * len(new) // len(old)
        yield from ((i, j) for j in new[max(facing - _BAND, 0) : facing + _BAND + 1])
