"""How alike two clauses are, by the stems that they share and how rare those are."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from comparison.alignment.outline import NOBODY, Outline

Positions = NDArray[np.int64]
Scores = NDArray[np.float64]
Stems = Sequence[Sequence[str]]

_PHRASE_WEIGHT = 0.6
"""What two adjacent stems count for, against one stem. They tell boilerplate apart."""
_MOST_MEETINGS = 1600
"""A stem proposes candidates only if it brings together no more pairs of clauses than this,
which keeps the search linear: the others are too common to single out a counterpart."""
_ONE_SIDED_WEIGHT = 0.5
"""For a stem that only one of the texts uses, which is as often a habit as a difference."""
_OPENING_STEMS = 8
_NEAREST = 6
_BATCH_CELLS = 400_000


def features(stems: Sequence[str]) -> list[str]:
    """Each stem, and each two adjacent ones in either order, since French inverts English."""
    return [*stems, *(f"{a} {b}" if a < b else f"{b} {a}" for a, b in pairwise(stems))]


class Space:
    """The clauses of two texts as TF-IDF vectors, alone and together with what they contain."""

    def __init__(self, left: Outline, right: Outline, left_stems: Stems, right_stems: Stems):
        self._columns: dict[str, int] = {}
        clauses = [*left_stems, *right_stems]
        counts = self._count(clauses)
        openings = self._count([stems[:_OPENING_STEMS] for stems in clauses])
        ours, theirs = (
            np.bincount(side.indices, minlength=counts.shape[1])
            for side in (counts[: len(left)], counts[len(left) :])
        )
        self._weights = np.log(1 + len(clauses) / np.maximum(ours + theirs, 1))
        self._weights[[at for name, at in self._columns.items() if " " in name]] *= _PHRASE_WEIGHT
        self._weights[ours * theirs == 0] *= _ONE_SIDED_WEIGHT
        sides = ((left, counts[: len(left)]), (right, counts[len(left) :]))
        self._own = [self._unit(side) for _, side in sides]
        self._openings = [self._unit(openings[: len(left)]), self._unit(openings[len(left) :])]
        self._whole = [self._unit(_containment(outline) @ side) for outline, side in sides]

    def weight(self, feature: str) -> float:
        return float(self._weights[self._columns[feature]])

    def own(self, lefts: Positions, rights: Positions) -> Scores:
        """The cosine of each pair's own words."""
        return _cosines(self._own[0], self._own[1], lefts, rights)

    def opening(self, lefts: Positions, rights: Positions) -> Scores:
        """The cosine of each pair's first words, which say who is to do what."""
        return _cosines(self._openings[0], self._openings[1], lefts, rights)

    def whole(self, lefts: Positions, rights: Positions) -> Scores:
        """The cosine of each pair, taking each clause with all that it contains."""
        return _cosines(self._whole[0], self._whole[1], lefts, rights)

    def candidates(self) -> tuple[Positions, Positions]:
        """For each clause of either text, the few of the other that share its rare words."""
        lefts, rights = [], []
        for left, right in (self._own, self._whole):
            size = left.shape[1]
            meetings = np.bincount(left.indices, minlength=size) * np.bincount(
                right.indices, minlength=size
            )
            rare = np.flatnonzero((meetings > 0) & (meetings <= _MOST_MEETINGS))
            left, right = left[:, rare], right[:, rare]
            forward, backward = _nearest(left, right), _nearest(right, left)
            lefts += [forward[0], backward[1]]
            rights += [forward[1], backward[0]]
        return np.concatenate(lefts), np.concatenate(rights)

    def _count(self, clauses: Stems) -> sparse.csr_array:
        columns, starts = self._columns, [0]
        found: list[int] = []
        for stems in clauses:
            found += [columns.setdefault(name, len(columns)) for name in features(stems)]
            starts.append(len(found))
        shape = (len(clauses), max(len(columns), 1))
        counts = sparse.csr_array((np.ones(len(found)), found, starts), shape=shape)
        counts.sum_duplicates()
        return counts

    def _unit(self, counts: sparse.csr_array) -> sparse.csr_array:
        vectors = counts.copy()
        vectors.sort_indices()
        vectors.data = (1 + np.log(vectors.data)) * self._weights[vectors.indices]
        lengths = np.sqrt(vectors.multiply(vectors).sum(axis=1))
        vectors.data /= np.repeat(lengths, np.diff(vectors.indptr))
        return vectors


def _containment(outline: Outline) -> sparse.csr_array:
    """Row by row, a clause and all that it contains."""
    parents = np.array(outline.parents, dtype=np.int64)
    inner = outer = np.arange(len(outline))
    rows, columns = [], []
    while len(inner):
        rows.append(outer)
        columns.append(inner)
        outer = parents[outer]
        inner, outer = inner[outer != NOBODY], outer[outer != NOBODY]
    cells = (np.concatenate(rows), np.concatenate(columns))
    return sparse.csr_array((np.ones(len(cells[0])), cells), shape=(len(outline),) * 2)


def _batches(costs: Positions) -> list[tuple[int, int]]:
    """Ranges of consecutive items that each cost little memory."""
    cuts = np.flatnonzero(np.diff(np.cumsum(costs) // _BATCH_CELLS)) + 1
    return list(pairwise([0, *cuts.tolist(), len(costs)]))


def _cosines(
    left: sparse.csr_array, right: sparse.csr_array, lefts: Positions, rights: Positions
) -> Scores:
    left_sizes, right_sizes = np.diff(left.indptr)[lefts], np.diff(right.indptr)[rights]
    # A pair costs as much as its longer clause, and one so lopsided scores next to nothing.
    comparable = np.flatnonzero(
        np.maximum(left_sizes, right_sizes) <= 100 * np.minimum(left_sizes, right_sizes)
    )
    cosines = np.zeros(len(lefts))
    for start, end in _batches((left_sizes + right_sizes)[comparable]):
        batch = comparable[start:end]
        cosines[batch] = left[lefts[batch]].multiply(right[rights[batch]]).sum(axis=1)
    return cosines


def _nearest(these: sparse.csr_array, those: sparse.csr_array) -> tuple[Positions, Positions]:
    postings = those.T.tocsr()
    costs = (these > 0) @ np.diff(postings.indptr).astype(np.int64)
    rows, columns = [], []
    for start, end in _batches(costs):
        shared = these[start:end] @ postings
        row = np.repeat(np.arange(end - start), np.diff(shared.indptr))
        order = np.argsort(row * 2 - shared.data, kind="stable")
        best = order[np.arange(len(row)) - shared.indptr[row] < _NEAREST]
        rows.append(row[best] + start)
        columns.append(shared.indices[best].astype(np.int64))
    return np.concatenate(rows), np.concatenate(columns)
