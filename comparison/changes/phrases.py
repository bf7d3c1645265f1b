"""Chooses, among the words that two wordings share, those that leave the least to read.

The longest common subsequence keeps every `the` and `of` that it can, and shreds a rewritten
phrase to do so. Here a kept word is worth its length and each mark has a price, which is
alignment with affine gaps (Gotoh, 1982), run only on the short stretches between long matches.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from comparison.changes.matching import Match, add_match
from comparison.model.revision import BREAK

MARK_PRICE = 5
"""A reader would rather meet this many more marked characters than one more mark."""

_FIRM_WORDS = 6
_LONGEST_STRETCH = 200
_MOST_LINKS = 1500
_BREAK_WORTH = 2 * MARK_PRICE + 1


class _Path(NamedTuple):
    """The best way to come to a pair of equal words."""

    worth: int
    old: int
    new: int
    before: "_Path | None"


def choose_phrases(matches: Sequence[Match], old: Sequence[str], new: Sequence[str]) -> list[Match]:
    chosen: list[Match] = []
    loose: list[Match] = []
    i = j = 0
    for match in (*matches, Match(len(old), len(new), 0)):
        if 0 < match.size < _FIRM_WORDS:
            loose.append(match)
            continue
        before, after = old[i : match.old], new[j : match.new]
        if before and after and (rows := _links(before, after)):
            loose = [Match(i + a, j + b, 1) for a, b in _best_path(rows, before, len(after))][::-1]
        for each in (*loose, match):
            add_match(chosen, each)
        loose, i, j = [], match.old + match.size, match.new + match.size
    return chosen


def _links(old: Sequence[str], new: Sequence[str]) -> list[list[int]] | None:
    """For each old word, the places of the equal new ones; None if there are too many to weigh."""
    if min(len(old), len(new)) > _LONGEST_STRETCH or len(old) + len(new) > 3 * _LONGEST_STRETCH:
        return None
    places = defaultdict(list)
    for place, word in enumerate(new):
        places[word].append(place)
    rows = [places[word] for word in old]
    return rows if sum(map(len, rows)) <= _MOST_LINKS else None


def _best_path(rows: list[list[int]], old: Sequence[str], width: int) -> Iterator[tuple[int, int]]:
    """The pairs of words to keep, last first."""
    start = _Path(0, -1, -1, None)
    last_row = [start]
    by_column = {-1: start}
    left_of = [start] * (width + 1)
    for i, columns in enumerate((*rows, [width])):
        worth = 0 if i == len(old) else _worth(old[i])
        row = []
        for j in columns:
            ways = [left_of[j], by_column.get(j - 1, start), *(p for p in last_row if p.new < j)]
            net = [way.worth - MARK_PRICE * ((way.old < i - 1) + (way.new < j - 1)) for way in ways]
            row.append(_Path(max(net) + worth, i, j, ways[net.index(max(net))]))
        for path in row:
            if path.new not in by_column or path.worth > by_column[path.new].worth:
                by_column[path.new] = path
            for j in range(path.new + 1, width + 1):
                if left_of[j].worth >= path.worth:
                    break
                left_of[j] = path
        last_row = row
    step = last_row[0].before
    while step and step.before:
        yield step.old, step.new
        step = step.before


def _worth(word: str) -> int:
    """A word that is not kept is marked twice, and so is the space after it."""
    if word == BREAK:
        return _BREAK_WORTH
    return 2 * (len(word) + word[-1].isalnum()) + MARK_PRICE * holds_figure(word)


def holds_figure(words: str) -> bool:
    """A figure struck and typed again sends the reader looking for a change that is not there."""
    return any(map(str.isdigit, words))
