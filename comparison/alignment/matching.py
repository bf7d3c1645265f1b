"""Pairs clauses one to one: first by their words, then by their words and their surroundings."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from comparison.alignment.constraints import Constraints
from comparison.alignment.outline import NOBODY, Outline
from comparison.alignment.vectors import Positions, Scores, Space

SURROUNDINGS = 0.35
"""What a pair gains when its parents, and its neighbours on both sides, are paired too."""
PASS_MARK = 0.40
"""The score that a pair needs. Words alone can reach it; surroundings alone cannot."""
RIVALRY = 0.3
"""How much a pair loses of the lead that a better candidate for either clause has over it."""
_ROUNDS = 3
_NEIGHBOURS = 3
_REACH = 12
"""How many clauses may be inserted between two neighbours before they stop being neighbours."""
_SAME_ID = 0.35


@dataclass(frozen=True)
class Matching:
    """Every candidate pair that was weighed, and those that were chosen."""

    lefts: Positions
    rights: Positions
    likeness: Scores
    """From the words alone."""
    scores: Scores
    chosen: Positions
    """Indexes into the four arrays above."""


class _Side:
    """One text's tree as arrays, and the partners that its clauses have so far."""

    def __init__(self, outline: Outline) -> None:
        self.size = len(outline)
        self.parents = np.array(outline.parents, dtype=np.int64)
        self.ends = np.array(outline.ends, dtype=np.int64)
        self.frames = np.array(outline.frames, dtype=bool)
        self.wordless = np.array([not stems for stems in outline.stems], dtype=bool)
        self.pair_with(np.empty(0, np.int64), np.empty(0, np.int64), 0)

    def pair_with(self, own: Positions, others: Positions, other_size: int) -> None:
        # The last cell answers for NOBODY, so the tops of the two trees are each other's partner.
        self.partners = np.full(self.size + 1, NOBODY - 1)
        self.partners[own] = others
        self.partners[NOBODY] = NOBODY
        # The start and the end of the two texts count as paired too.
        paired = np.sort(own[~self.frames[own]])
        self.anchors = np.concatenate([[-1], paired, [self.size]])
        self.anchor_partners = np.concatenate([[-1], self.partners[paired], [other_size]])

    def before(self, positions: Positions, nth: int = 0) -> tuple[Positions, Positions]:
        """The nth paired clause before each position, and its partner."""
        at = np.maximum(np.searchsorted(self.anchors, positions) - 1 - nth, 0)
        return self.anchors[at], self.anchor_partners[at]

    def after(self, positions: Positions, nth: int = 0) -> tuple[Positions, Positions]:
        """The nth paired clause after each position and all that it contains, and its partner."""
        at = np.searchsorted(self.anchors, self.ends[positions]) + nth
        at = np.minimum(at, len(self.anchors) - 1)
        return self.anchors[at], self.anchor_partners[at]

    def expected(self, other: "_Side") -> tuple[Positions, Positions]:
        """Where each clause's counterpart would be if its neighbours kept their order."""
        own = np.arange(self.size)
        (previous, previous_partner), (following, following_partner) = (
            self.before(own),
            self.after(own),
        )
        beside = [previous_partner + own - previous, following_partner - following + own]
        guesses = [guess + slip for guess in beside for slip in (-1, 0, 1)]
        # A clause may also contain what its contents were paired with.
        inside = self.anchor_partners[np.searchsorted(self.anchors, own, side="right")]
        guesses.append(other.parents[np.clip(inside, 0, other.size - 1)])
        owns, others = np.tile(own, len(guesses)), np.concatenate(guesses)
        real = (others >= 0) & (others < other.size)
        return owns[real], others[real]


def match(
    left: Outline,
    right: Outline,
    space: Space,
    same_ids: list[tuple[int, int]],
    constraints: Constraints,
) -> Matching:
    one, two = _Side(left), _Side(right)
    no_pairs = np.empty(0, np.int64)
    one.pair_with(no_pairs, no_pairs, two.size)
    two.pair_with(no_pairs, no_pairs, one.size)
    identified = np.array([i * two.size + j for i, j in same_ids], dtype=np.int64)
    lefts, rights = space.candidates()
    proposed = np.concatenate([lefts * two.size + rights, identified])
    keys, likeness = no_pairs, np.empty(0)
    for round_ in range(_ROUNDS + 1):
        forward, backward = one.expected(two), two.expected(one)
        guessed = [forward[0] * two.size + forward[1], backward[1] * two.size + backward[0]]
        fresh = np.setdiff1d(np.concatenate([proposed, *guessed]), keys)
        gained = _likeness(one, two, space, *np.divmod(fresh, two.size))
        gained += _SAME_ID * np.isin(fresh, identified)
        gained[_ruled_out(constraints, *np.divmod(fresh, two.size))] = -1
        keys, likeness = np.concatenate([keys, fresh]), np.concatenate([likeness, gained])
        proposed = no_pairs
        lefts, rights = np.divmod(keys, two.size)
        scores = likeness.copy()
        if round_:
            scores += SURROUNDINGS * _surroundings(one, two, lefts, rights) * (likeness >= 0)
        scores -= RIVALRY * _deficit(lefts, rights, scores)
        chosen = _choose(lefts, rights, scores, PASS_MARK)
        one.pair_with(lefts[chosen], rights[chosen], two.size)
        two.pair_with(rights[chosen], lefts[chosen], one.size)
    return Matching(lefts, rights, likeness, scores, chosen)


def _ruled_out(constraints: Constraints, lefts: Positions, rights: Positions) -> NDArray[np.bool_]:
    out = np.isin(lefts, list(constraints.reserved(0)))
    out |= np.isin(rights, list(constraints.reserved(1)))
    return out | np.isin((lefts << 32) + rights, [(i << 32) + j for i, j in constraints.barred])


def _likeness(one: _Side, two: _Side, space: Space, lefts: Positions, rights: Positions) -> Scores:
    """A lead-in is judged with its limbs, which the other text may have run into one sentence."""
    own = space.own(lefts, rights)
    whole = own.copy()
    nested = (one.ends[lefts] > lefts + 1) | (two.ends[rights] > rights + 1)
    whole[nested] = space.whole(lefts[nested], rights[nested])
    likeness = np.maximum(whole, (own + whole) / 2)
    # A title or a bare number is no counterpart for running text, unless the words are the same.
    unlike = one.frames[lefts] != two.frames[rights]
    likeness[unlike] = np.where(own[unlike] > 0.8, own[unlike], -1)
    bare = one.wordless[lefts] & two.wordless[rights] & ~nested
    likeness[bare] = PASS_MARK / 2
    return likeness


def _surroundings(one: _Side, two: _Side, lefts: Positions, rights: Positions) -> Scores:
    """From 0 to 1: how far the pairs around each candidate bear it out."""
    same_parent = (one.partners[one.parents[lefts]] == two.parents[rights]).astype(float)
    same_parent[one.parents[lefts] == NOBODY] = 0
    next_before = one.before(lefts)[1] == two.before(rights)[0]
    next_after = one.after(lefts)[1] == two.after(rights)[0]
    nearby = (_nearby(one, lefts, rights) + _nearby(two, rights, lefts)) / 2
    support: Scores = (same_parent + next_before + next_after + 2 * nearby) / 5
    return support


def _nearby(side: _Side, own: Positions, others: Positions) -> Scores:
    """The share of each clause's paired neighbours whose partners lie as near the candidate."""
    agreeing = np.zeros(len(own))
    for nth in range(_NEIGHBOURS):
        for neighbour, partner in (side.before(own, nth), side.after(own, nth)):
            here, there = neighbour - own, partner - others
            agreeing += (here * there > 0) & (np.abs(here - there) <= _REACH)
    return agreeing / (2 * _NEIGHBOURS)


def _deficit(lefts: Positions, rights: Positions, scores: Scores) -> Scores:
    rivals = []
    for positions in (lefts, rights):
        best = np.zeros(positions.max(initial=0) + 1)
        np.maximum.at(best, positions, scores)
        rivals.append(best[positions])
    deficit: Scores = np.maximum(*rivals) - scores
    return deficit


def _choose(lefts: Positions, rights: Positions, scores: Scores, pass_mark: float) -> Positions:
    """The best pairs first; among equals, in reading order."""
    passing: NDArray[np.int64] = np.flatnonzero(scores >= pass_mark)
    order = passing[np.lexsort((rights[passing], lefts[passing], -scores[passing].round(6)))]
    taken_left, taken_right, chosen = set(), set(), []
    for at, i, j in zip(order.tolist(), lefts[order].tolist(), rights[order].tolist(), strict=True):
        if i not in taken_left and j not in taken_right:
            taken_left.add(i)
            taken_right.add(j)
            chosen.append(at)
    return np.array(chosen, dtype=np.int64)
