"""Pairs clauses one to one: first by their words, then by their words and their surroundings.

A score is a pair's likeness over that of a usual pair of these texts, with the gains and losses
below. So close copies and loose translations answer to one pass mark.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from comparison.alignment.constraints import Constraints
from comparison.alignment.outline import NOBODY, Outline
from comparison.alignment.surroundings import (
    Flags,
    Side,
    cite_apart,
    estrangement,
    nearness,
    strangeness,
    support,
)
from comparison.alignment.vectors import Positions, Scores, Space

PASS_MARK = 0.9
"""The score that a pair needs. Words alone can reach it; surroundings alone cannot."""
_STANDING_OUT = 0.4
"""The most that a pair gains by being much more alike than the clauses' other candidates."""
_RIVALRY = 0.3
"""How much a pair loses of the lead that a better candidate for either clause has over it."""
_STRANGENESS = 0.25
_ESTRANGEMENT = 0.2
_CITING_APART = 0.15
_SAME_ID = PASS_MARK
_OPENING_SHARE = 0.35
_BARE_LIKENESS = 0.5
"""Of two empty clauses, which only their surroundings can pair."""
_FEW_STEMS = 3
_ROUNDS = 3


@dataclass(frozen=True)
class Expectation:
    """What can be asked of the words, which is less across languages."""

    lowest: float
    highest: float
    """The bounds of the likeness of a usual pair. Between them, the texts decide."""
    surroundings: float
    """What a pair gains when its parents and its neighbours are paired too."""


@dataclass(frozen=True)
class Matching:
    """Every candidate pair that was weighed, and those that were chosen."""

    lefts: Positions
    rights: Positions
    scores: Scores
    chosen: Positions
    """Indexes into the three arrays above."""


def match(
    left: Outline,
    right: Outline,
    space: Space,
    same_ids: Sequence[tuple[int, int]],
    constraints: Constraints,
    expectation: Expectation,
) -> Matching:
    one, two = Side(left, len(right)), Side(right, len(left))
    identified = np.array([i * two.size + j for i, j in same_ids], dtype=np.int64)
    lefts, rights = space.candidates()
    proposed = np.concatenate([lefts * two.size + rights, identified])
    keys, likeness = np.empty(0, np.int64), np.empty(0)
    for round_ in range(_ROUNDS + 1):
        forward, backward = one.expected(two), two.expected(one)
        guessed = [forward[0] * two.size + forward[1], backward[1] * two.size + backward[0]]
        fresh = np.setdiff1d(np.concatenate([proposed, *guessed]), keys)
        keys, proposed = np.concatenate([keys, fresh]), proposed[:0]
        likeness = np.append(likeness, _likeness(one, two, space, *np.divmod(fresh, two.size)))
        lefts, rights = np.divmod(keys, two.size)
        if not round_:
            usual = np.clip(
                _usual(lefts, rights, likeness), expectation.lowest, expectation.highest
            )
        same_id = np.isin(keys, identified)
        scores = likeness / usual + _SAME_ID * same_id
        scores += _STANDING_OUT * _standing_out(one, two, lefts, rights, likeness)
        scores -= 2 * _lead_of_child(one, two, lefts, rights, likeness)
        if round_:
            nearby = nearness(one, two, lefts, rights)
            scores += expectation.surroundings * support(one, two, lefts, rights, nearby)
            scores -= _STRANGENESS * strangeness(one, two, lefts, rights)
            scores -= _ESTRANGEMENT * estrangement(one, two, lefts, rights, nearby) * ~same_id
            scores -= _CITING_APART * cite_apart(one, two, lefts, rights)
        scores[(likeness <= 0) & ~same_id] = -1
        scores[_ruled_out(constraints, lefts, rights)] = -1
        scores -= _RIVALRY * _deficit(lefts, rights, scores)
        chosen = _choose(lefts, rights, scores)
        one.pair_with(lefts[chosen], rights[chosen])
        two.pair_with(rights[chosen], lefts[chosen])
    return Matching(lefts, rights, scores, chosen)


def _ruled_out(constraints: Constraints, lefts: Positions, rights: Positions) -> Flags:
    out = np.isin(lefts, list(constraints.reserved(0)))
    out |= np.isin(rights, list(constraints.reserved(1)))
    return out | np.isin((lefts << 32) + rights, [(i << 32) + j for i, j in constraints.barred])


def _are_sentences(one: Side, two: Side, lefts: Positions, rights: Positions) -> Flags:
    sentences: Flags = ~((one.frames | one.limbs)[lefts] | (two.frames | two.limbs)[rights])
    return sentences


def _likeness(one: Side, two: Side, space: Space, lefts: Positions, rights: Positions) -> Scores:
    """A lead-in is judged with its limbs, which the other text may have run into one sentence."""
    own = space.own(lefts, rights)
    likeness = own.copy()
    nests = one.ends[lefts] > lefts + 1, two.ends[rights] > rights + 1
    nested = nests[0] | nests[1]
    likeness[nested] = space.whole(lefts[nested], rights[nested])
    sentences = _are_sentences(one, two, lefts, rights)
    openings = space.opening(lefts[sentences], rights[sentences])
    likeness[sentences] += _OPENING_SHARE * (openings - likeness[sentences])
    # A title or a bare number is no counterpart for running text, unless the words are the same
    # or the text is as little as `As a general rule:` above a list.
    stems = one.lengths[lefts] + two.lengths[rights]
    lists = nests[0] & nests[1] & ~(one.sections[lefts] | two.sections[rights])
    unlike = (one.frames[lefts] != two.frames[rights]) & ~(lists & (stems <= _FEW_STEMS))
    likeness[unlike] = np.where(own[unlike] > 0.8, own[unlike], 0)
    likeness[(stems == 0) & ~nested] = _BARE_LIKENESS
    return likeness


def _usual(lefts: Positions, rights: Positions, likeness: Scores) -> float:
    """How alike the clauses are that are each other's best candidate."""
    mutual = likeness[(_deficit(lefts, rights, likeness) <= 0) & (likeness > 0)]
    return float(np.quantile(mutual, 0.6)) if len(mutual) else 0


def _standing_out(
    one: Side, two: Side, lefts: Positions, rights: Positions, likeness: Scores
) -> Scores:
    """From 0 to 1, which is twice the third best. The second may be a twin, as for futures."""
    weighed = np.flatnonzero(_are_sentences(one, two, lefts, rights) & (likeness > 0))
    background = np.zeros(len(weighed))
    for own, size in ((lefts[weighed], one.size), (rights[weighed], two.size)):
        order = np.lexsort((-likeness[weighed], own))
        thirds = order[np.arange(len(order)) - np.searchsorted(own[order], own[order]) == 2]
        third_best = np.zeros(size)
        third_best[own[thirds]] = likeness[weighed][thirds]
        background = np.maximum(background, third_best[own])
    standing = np.zeros(len(lefts))
    standing[weighed] = np.clip(2 * (1 - background / likeness[weighed]), 0, 1)
    return standing


def _lead_of_child(
    one: Side, two: Side, lefts: Positions, rights: Positions, likeness: Scores
) -> Scores:
    """For a clause with next to no words: how much more like the candidate a child of it is."""
    keys = lefts * two.size + rights
    order = np.argsort(keys)
    best = likeness.copy()
    ours, theirs = one.parents[lefts], two.parents[rights]
    for above, is_slight in (
        (ours * two.size + rights, (ours != NOBODY) & (one.lengths[ours] <= _FEW_STEMS)),
        (lefts * two.size + theirs, (theirs != NOBODY) & (two.lengths[theirs] <= _FEW_STEMS)),
    ):
        at = order[np.minimum(np.searchsorted(keys[order], above), len(keys) - 1)]
        held = is_slight & (keys[at] == above)
        np.maximum.at(best, at[held], likeness[held])
    lead: Scores = best - likeness
    return lead


def _deficit(lefts: Positions, rights: Positions, scores: Scores) -> Scores:
    rivals = []
    for positions in (lefts, rights):
        best = np.zeros(positions.max(initial=0) + 1)
        np.maximum.at(best, positions, scores)
        rivals.append(best[positions])
    deficit: Scores = np.maximum(*rivals) - scores
    return deficit


def _choose(lefts: Positions, rights: Positions, scores: Scores) -> Positions:
    """The best pairs first; among equals, in reading order."""
    passing = np.flatnonzero(scores >= PASS_MARK)
    order = passing[np.lexsort((rights[passing], lefts[passing], -scores[passing].round(6)))]
    taken_left, taken_right, chosen = set(), set(), []
    for at, i, j in zip(order.tolist(), lefts[order].tolist(), rights[order].tolist(), strict=True):
        if i not in taken_left and j not in taken_right:
            taken_left.add(i)
            taken_right.add(j)
            chosen.append(at)
    return np.array(chosen, dtype=np.int64)
