"""Learns which stem of one text renders which of the other, from the pairs found so far.

Across languages these are translations. In one language they are each drafter's habits, such as
`corporation` for `company`.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from scipy import sparse

from comparison.alignment.vectors import Stems

_FEWEST_MEETINGS = 3
"""Fewer prove little: they would only confirm the pairs that they came from."""
_WEAKEST_LINK = 0.3
_PASSES = 2
_MOST_STEMS = 150
"""A longer passage says too little about which word goes with which."""

Names = dict[str, str]
Example = tuple[Sequence[str], Sequence[str]]


def renamed(clauses: Stems, names: Names) -> Stems:
    return [[names.get(stem, stem) for stem in stems] for stems in clauses]


def learn(examples: Sequence[Example]) -> tuple[Names, Names]:
    """For each side, the stems that are better known by the name that the other side uses."""
    sets = [(set(left), set(right)) for left, right in examples]
    sets = [pair for pair in sets if max(map(len, pair)) <= _MOST_STEMS]
    names: tuple[Names, Names] = ({}, {})
    for _ in range(_PASSES):
        named = [
            [{names[side].get(stem, stem) for stem in pair[side]} for side in (0, 1)]
            for pair in sets
        ]
        answered = Counter(chain.from_iterable(left & right for left, right in named))
        unanswered = [(left - right, right - left) for left, right in named]
        settled = {*names[0].values(), *names[1].values()}
        linked: set[tuple[int, str]] = set()
        for left, right, meetings in _links(unanswered):
            if (0, left) in linked or (1, right) in linked:
                continue
            # The stem that is the less often answered as it stands takes the other's name.
            ranks = [(stem in settled, answered[stem]) for stem in (left, right)]
            side, stem, name = (0, left, right) if ranks[0] < ranks[1] else (1, right, left)
            if stem not in settled and answered[stem] < meetings:
                names[side][stem] = name
                settled.add(name)
                linked |= {(0, left), (1, right)}
    return names


def _links(pairs: Sequence[tuple[set[str], set[str]]]) -> Iterator[tuple[str, str, int]]:
    """The stems that keep meeting, the surest first, with the number of their meetings."""
    left_stems, left_seen = _presence([left for left, _ in pairs])
    right_stems, right_seen = _presence([right for _, right in pairs])
    met = (left_seen.T @ right_seen).tocoo()
    dice = 2 * met.data / (left_seen.sum(axis=0)[met.row] + right_seen.sum(axis=0)[met.col])
    kept = np.flatnonzero((met.data >= _FEWEST_MEETINGS) & (dice >= _WEAKEST_LINK))
    strength = (dice * met.data / (met.data + 1))[kept]
    for at in kept[np.lexsort((met.col[kept], met.row[kept], -strength))]:
        yield left_stems[met.row[at]], right_stems[met.col[at]], int(met.data[at])


def _presence(clauses: Sequence[set[str]]) -> tuple[list[str], sparse.csr_array]:
    stems = sorted(set().union(*clauses))
    columns = {stem: at for at, stem in enumerate(stems)}
    found = np.array([columns[stem] for each in clauses for stem in each], dtype=np.int64)
    starts = np.cumsum([0, *map(len, clauses)])
    shape = (len(clauses), max(len(stems), 1))
    return stems, sparse.csr_array((np.ones(len(found)), found, starts), shape=shape)
