"""What the pairs found so far say of a candidate: its parents, neighbours and references."""

import numpy as np
from numpy.typing import NDArray

from comparison.alignment.outline import NOBODY, Outline
from comparison.alignment.vectors import Positions, Scores
from comparison.model.clause import Kind

_NEIGHBOURS = 3
_REACH = 12
"""How many clauses may be inserted between two neighbours before they stop being neighbours."""
_SETTLED = 6
"""How many paired sentences show where a section has gone."""
_UNPAIRED = NOBODY - 1

Flags = NDArray[np.bool_]


class Side:
    """One text's tree as arrays, and the partners that its clauses have so far."""

    def __init__(self, outline: Outline, other_size: int) -> None:
        self.size, self._other_size = len(outline), other_size
        self.parents = np.array(outline.parents, dtype=np.int64)
        self.ends = np.array(outline.ends, dtype=np.int64)
        self.frames = np.array(outline.frames, dtype=bool)
        self.limbs = np.array(outline.limbs, dtype=bool)
        self.sections = np.array([c.kind is Kind.SECTION for c in outline.clauses], dtype=bool)
        self.lengths = np.array([len(stems) for stems in outline.stems], dtype=np.int64)
        self.homes = np.arange(self.size)
        """Each clause's section, or itself if it is in none."""
        for section in np.flatnonzero(self.sections):
            self.homes[section : self.ends[section]] = section
        self.cited = outline.cited
        self.pair_with(np.empty(0, np.int64), np.empty(0, np.int64))

    def pair_with(self, own: Positions, others: Positions) -> None:
        # The last cell answers for NOBODY, so the tops of the two trees are each other's partner.
        self.partners = np.full(self.size + 1, _UNPAIRED)
        self.partners[own] = others
        self.partners[NOBODY] = NOBODY
        # The start and the end of the two texts count as paired too.
        paired = np.sort(own[~self.frames[own]])
        self._anchors = np.concatenate([[-1], paired, [self.size]])
        self._anchor_partners = np.concatenate([[-1], self.partners[paired], [self._other_size]])

    def before(self, positions: Positions, nth: int = 0) -> tuple[Positions, Positions]:
        """The nth paired clause before each position, and its partner."""
        at = np.maximum(np.searchsorted(self._anchors, positions) - 1 - nth, 0)
        return self._anchors[at], self._anchor_partners[at]

    def after(self, positions: Positions, nth: int = 0) -> tuple[Positions, Positions]:
        """The nth paired clause after each position and all that it contains, and its partner."""
        at = np.searchsorted(self._anchors, self.ends[positions]) + nth
        at = np.minimum(at, len(self._anchors) - 1)
        return self._anchors[at], self._anchor_partners[at]

    def expected(self, other: "Side") -> tuple[Positions, Positions]:
        """Where each clause's counterpart would be if its neighbours kept their order."""
        own = np.arange(self.size)
        previous, previous_partner = self.before(own)
        following, following_partner = self.after(own)
        beside = [previous_partner + own - previous, following_partner - following + own]
        guesses = [guess + slip for guess in beside for slip in (-1, 0, 1)]
        # A clause may also contain what its contents were paired with.
        inside = self._anchor_partners[np.searchsorted(self._anchors, own, side="right")]
        guesses.append(other.parents[np.clip(inside, 0, other.size - 1)])
        owns, others = np.tile(own, len(guesses)), np.concatenate(guesses)
        real = (others >= 0) & (others < other.size)
        return owns[real], others[real]


def nearness(one: Side, two: Side, lefts: Positions, rights: Positions) -> Scores:
    """From 0 to 2: the share of neighbours that agree with each candidate, on each side."""
    return _nearby(one, lefts, rights) + _nearby(two, rights, lefts)


def support(one: Side, two: Side, lefts: Positions, rights: Positions, nearby: Scores) -> Scores:
    """How far the pairs around each candidate bear it out: 1 if all do, and more in a lone gap."""
    parents = one.parents[lefts]
    same_parent = (one.partners[parents] == two.parents[rights]) & (parents != NOBODY)
    next_before = one.before(lefts)[1] == two.before(rights)[0]
    next_after = one.after(lefts)[1] == two.after(rights)[0]
    fills_gap = next_before & next_after & (_alone(one, lefts) | _alone(two, rights))
    total: Scores = (nearby + same_parent + next_before + next_after + 1.5 * fills_gap) / 5
    return total


def _alone(side: Side, own: Positions) -> Flags:
    """Whether each clause is the only one between two that are paired."""
    alone: Flags = (side.before(own)[0] == own - 1) & (side.after(own)[0] == side.ends[own])
    return alone


def _nearby(side: Side, own: Positions, others: Positions) -> Scores:
    """The share of each clause's paired neighbours whose partners lie as near the candidate."""
    agreeing = np.zeros(len(own))
    for nth in range(_NEIGHBOURS):
        for neighbour, partner in (side.before(own, nth), side.after(own, nth)):
            here, there = neighbour - own, partner - others
            agreeing += (here * there > 0) & (np.abs(here - there) <= _REACH)
    return agreeing / (2 * _NEIGHBOURS)


def strangeness(one: Side, two: Side, lefts: Positions, rights: Positions) -> Scores:
    """1 for a limb whose sentence has gone elsewhere, and 1 more against a whole sentence."""
    ours, theirs = one.parents[lefts], two.parents[rights]
    at_home = one.partners[ours] == theirs
    at_home |= (theirs != NOBODY) & (one.partners[ours] == two.parents[theirs])
    at_home |= (ours != NOBODY) & (two.partners[theirs] == one.parents[ours])
    stray = (one.limbs[lefts] | two.limbs[rights]) & ~at_home
    total: Scores = stray.astype(float) + (one.limbs[lefts] != two.limbs[rights])
    return total


def estrangement(
    one: Side, two: Side, lefts: Positions, rights: Positions, nearby: Scores
) -> Scores:
    """From 0 to 1: how much of the two sections is paired, if all of it is far from the other.

    A formula that a rulebook repeats in several contexts is otherwise taken for a counterpart.
    """
    ours = np.flatnonzero((one.partners[:-1] >= 0) & ~one.frames & ~one.limbs)
    theirs = one.partners[ours]
    links = np.sort(one.homes[ours] * two.size + two.homes[theirs])
    keys = one.homes[lefts] * two.size + two.homes[rights]
    shared = np.searchsorted(links, keys, side="right") - np.searchsorted(links, keys)
    shared -= np.isin(lefts, ours) & (one.partners[lefts] == rights)
    elsewhere = np.bincount(one.homes[ours], minlength=one.size)[one.homes[lefts]]
    elsewhere += np.bincount(two.homes[theirs], minlength=two.size)[two.homes[rights]]
    elsewhere -= np.isin(lefts, ours).astype(int) + np.isin(rights, theirs)
    unrelated = (shared == 0) & ~one.frames[lefts]
    total: Scores = np.maximum(1 - nearby, 0) * unrelated * np.minimum(elsewhere / _SETTLED, 1)
    return total


def cite_apart(one: Side, two: Side, lefts: Positions, rights: Positions) -> Flags:
    """Whether both clauses refer to paired ones, and never to each other's."""
    ours = [{one.partners[at] for at in cited if one.partners[at] >= 0} for cited in one.cited]
    theirs = [{at for at in cited if two.partners[at] >= 0} for cited in two.cited]
    apart: Flags = np.array([*map(bool, ours)])[lefts] & np.array([*map(bool, theirs)])[rights]
    citing = zip(lefts[apart].tolist(), rights[apart].tolist(), strict=True)
    apart[apart] = [ours[i].isdisjoint(theirs[j]) for i, j in citing]
    return apart
