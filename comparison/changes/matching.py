"""Finds what two sequences share, in order, at a cost that grows with their length alone.

diff-match-patch finds the longest common subsequence, but in time that grows with the square of
the differences, and its timeout makes results depend on the machine. So it is only given short
stretches: long ones are first cut at phrases that occur once on each side.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from diff_match_patch import diff_match_patch

_SHORT = 40
_WINDOW = 120
# Longer phrases are unique even in a text that has few words; single items are the last resort.
_PHRASE_LENGTHS = (4, 16, 64, 1)
_DEEPEST_CUT = 6


class Match(NamedTuple):
    old: int
    new: int
    size: int


def find_matches(old: Sequence[str], new: Sequence[str]) -> list[Match]:
    """The runs of equal items, in order on both sides. No two of them touch."""
    matches: list[Match] = []
    for match in _matches(old, new, 0, 0, _DEEPEST_CUT):
        add_match(matches, match)
    return matches


def add_match(matches: list[Match], match: Match) -> None:
    """Appends a match, or lengthens the last one if they touch."""
    if matches:
        old, new, size = matches[-1]
        if (old + size, new + size) == match[:2]:
            matches[-1] = Match(old, new, size + match.size)
            return
    if match.size:
        matches.append(match)


def heaviest_chain(links: Sequence[tuple[int, int, float]]) -> list[tuple[int, int]]:
    """Of weighted links between two sequences, the heaviest set in which none cross or meet."""
    ordered = sorted(links, key=lambda link: (link[0], -link[1]))
    ranks = {new: rank for rank, new in enumerate(sorted({link[1] for link in links}), 1)}
    # A Fenwick tree: the weight and the (negated) last link of the best chain up to each rank.
    tree = [(0.0, 1)] * (len(ranks) + 1)
    previous: list[int] = []
    for number, (_, new, weight) in enumerate(ordered):
        best, rank = (0.0, 1), ranks[new] - 1
        while rank:
            if tree[rank] > best:
                best = tree[rank]
            rank &= rank - 1
        previous.append(-best[1])
        best, rank = (best[0] + weight, -number), ranks[new]
        while rank < len(tree):
            if best > tree[rank]:
                tree[rank] = best
            rank += rank & -rank
    chain = []
    number = -max(tree)[1]
    while number >= 0:
        chain.append(ordered[number][:2])
        number = previous[number]
    return chain[::-1]


def _matches(old: Sequence[str], new: Sequence[str], i: int, j: int, cuts: int) -> Iterator[Match]:
    head = _common_start(old, new)
    tail = _common_start(old[head:][::-1], new[head:][::-1])
    yield Match(i, j, head)
    old, new, i, j = old[head : len(old) - tail], new[head : len(new) - tail], i + head, j + head
    if old and new:
        anchors = _anchors(old, new) if cuts and len(old) + len(new) > _SHORT else []
        a = b = 0
        for anchor in anchors:
            yield from _matches(old[a : anchor.old], new[b : anchor.new], i + a, j + b, cuts - 1)
            yield Match(i + anchor.old, j + anchor.new, anchor.size)
            a, b = anchor.old + anchor.size, anchor.new + anchor.size
        if anchors:
            yield from _matches(old[a:], new[b:], i + a, j + b, cuts - 1)
        else:
            yield from (Match(i + x, j + y, 1) for x, y in _subsequence(old, new))
    yield Match(i + len(old), j + len(new), tail)


def _common_start(old: Sequence[str], new: Sequence[str]) -> int:
    for count, (a, b) in enumerate(zip(old, new, strict=False)):
        if a != b:
            return count
    return min(len(old), len(new))


def _anchors(old: Sequence[str], new: Sequence[str]) -> list[Match]:
    """Runs that start with a phrase found once on each side, as many as keep their order."""
    for length in _PHRASE_LENGTHS:
        if length < _PHRASE_LENGTHS[0] and max(len(old), len(new)) <= _WINDOW:
            break
        in_new = _unique_phrases(new, length)
        runs: list[Match] = []
        for phrase, i in _unique_phrases(old, length).items():
            j = in_new.get(phrase)
            if j is not None and old[i : i + length] == new[j : j + length]:
                add_match(runs, Match(i, j, 1))
        if runs:
            sizes = {(i, j): size for i, j, size in runs}
            return _untangled([Match(*start, sizes[start]) for start in heaviest_chain(runs)])
    return []


def _unique_phrases(items: Sequence[str], length: int) -> dict[int, int]:
    """Where each phrase that occurs once starts, by its hash, in order."""
    places: dict[int, int] = {}
    phrases = zip(*(items[start:] for start in range(length)), strict=False)
    for place, phrase in enumerate(map(hash, phrases)):
        places[phrase] = -1 if phrase in places else place
    return {phrase: place for phrase, place in places.items() if place >= 0}


def _untangled(runs: Sequence[Match]) -> list[Match]:
    """The runs, each cut short at its start where the one before it overlaps it."""
    kept: list[Match] = []
    old_end = new_end = 0
    for old, new, size in runs:
        overlap = max(old_end - old, new_end - new, 0)
        if overlap < size:
            kept.append(Match(old + overlap, new + overlap, size - overlap))
            old_end, new_end = old + size, new + size
    return kept


def _subsequence(old: Sequence[str], new: Sequence[str]) -> Iterator[tuple[int, int]]:
    """A common subsequence: the longest if the sides fit a window, else window by window."""
    shared = set(old).intersection(new)
    old_places = [place for place, item in enumerate(old) if item in shared]
    new_places = [place for place, item in enumerate(new) if item in shared]
    i = j = 0
    while i < len(old_places) and j < len(new_places):
        if old[old_places[i]] == new[new_places[j]]:
            found = [(0, 0)]
        else:
            found = _longest_subsequence(
                [old[place] for place in old_places[i : i + _WINDOW]],
                [new[place] for place in new_places[j : j + _WINDOW]],
            )
            if max(len(old_places) - i, len(new_places) - j) > _WINDOW:
                # Matches near a window's edge are chosen blind to what follows.
                found = found[: (len(found) + 1) // 2]
        yield from ((old_places[i + a], new_places[j + b]) for a, b in found)
        a, b = found[-1] if found else (_WINDOW - 1, _WINDOW - 1)
        i, j = i + a + 1, j + b + 1


def _longest_subsequence(old: Sequence[str], new: Sequence[str]) -> list[tuple[int, int]]:
    letters = {item: chr(code) for code, item in enumerate(dict.fromkeys((*old, *new)))}
    differ = diff_match_patch()
    differ.Diff_Timeout = 0
    spelled = ("".join(letters[item] for item in side) for side in (old, new))
    found: list[tuple[int, int]] = []
    i = j = 0
    for operation, run in differ.diff_main(*spelled, checklines=False):
        if operation == differ.DIFF_EQUAL:
            found += ((i + step, j + step) for step in range(len(run)))
        i += len(run) * (operation != differ.DIFF_INSERT)
        j += len(run) * (operation != differ.DIFF_DELETE)
    return found
