"""Learns which French stem renders which English one, from the two texts at hand."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from comparison.alignment.vectors import Stems

_COGNATE_LETTERS = 5
_FEWEST_MEETINGS = 2
"""One meeting proves nothing: it would only confirm the pair that it came from."""
_WEAKEST_LINK = 0.3
_WEAKEST_SYNONYM = 0.5
_MOST_STEMS = 200
"""A longer clause says too little about which word goes with which."""


@dataclass(frozen=True)
class Lexicon:
    """A common name for the stems of each side. Without an entry, cognates still meet."""

    left: Mapping[str, str] = field(default_factory=dict)
    right: Mapping[str, str] = field(default_factory=dict)


def translated(clauses: Stems, names: Mapping[str, str]) -> Stems:
    return [[names.get(stem) or _cognate(stem) for stem in stems] for stems in clauses]


def _cognate(stem: str) -> str:
    return stem[:_COGNATE_LETTERS] if stem.isalpha() else stem


def learn(pairs: Sequence[tuple[Sequence[str], Sequence[str]]]) -> Lexicon:
    """Links the stems that keep meeting in these pairs of clauses, the surest links first."""
    pairs = [pair for pair in pairs if max(len(set(side)) for side in pair) <= _MOST_STEMS]
    if not pairs:
        return Lexicon()
    left_stems, left_seen = _presence([left for left, _ in pairs])
    right_stems, right_seen = _presence([right for _, right in pairs])
    met = (left_seen.T @ right_seen).tocoo()
    dice = 2 * met.data / (left_seen.sum(axis=0)[met.row] + right_seen.sum(axis=0)[met.col])
    kept = np.flatnonzero((met.data >= _FEWEST_MEETINGS) & (dice >= _WEAKEST_LINK))
    links = [(left_stems[met.row[at]], right_stems[met.col[at]], at) for at in kept]
    strength = dice * met.data / (met.data + 1)
    links.sort(key=lambda k: (-strength[k[2]] - 0.3 * (_cognate(k[0]) == _cognate(k[1])), k[:2]))
    left: dict[str, str] = {}
    right: dict[str, str] = {}
    for one, other, _ in links:
        if one not in left and other not in right:
            left[one] = right[other] = (
                _cognate(one) if _cognate(one) == _cognate(other) else f"={one}"
            )
    return Lexicon(left, right)


def _presence(clauses: Stems) -> tuple[list[str], sparse.csr_array]:
    columns: dict[str, int] = {}
    found: list[int] = []
    starts = [0]
    for stems in clauses:
        found += [columns.setdefault(stem, len(columns)) for stem in dict.fromkeys(stems)]
        starts.append(len(found))
    shape = (len(clauses), max(len(columns), 1))
    return list(columns), sparse.csr_array((np.ones(len(found)), found, starts), shape=shape)
