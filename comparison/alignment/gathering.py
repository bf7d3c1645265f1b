"""Turns a one-to-one matching into pairs: adds splits and merges, and says which are doubtful."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from comparison.alignment.constraints import Constraints
from comparison.alignment.joins import Joiner, Piece
from comparison.alignment.matching import PASS_MARK, Matching
from comparison.alignment.outline import Outline
from comparison.alignment.rows import Pair
from comparison.alignment.vectors import Space, Stems

_CLEAR_LEAD = 0.15
"""A pair is doubtful unless it beats both the pass mark and its runner-up by this much."""
_CANDIDATES = 3

Ranking = dict[int, list[tuple[int, float]]]
"""For each clause of one text, its best candidates in the other with their scores, best first."""


class Gathering:
    """Side 0 is the left text, and side 1 the right."""

    def __init__(
        self,
        outlines: tuple[Outline, Outline],
        stems: tuple[Stems, Stems],
        space: Space,
        matching: Matching,
        constraints: Constraints,
    ) -> None:
        self._outlines, self._stems, self._space = outlines, stems, space
        self._constraints = constraints
        ends = [each[matching.chosen].tolist() for each in (matching.lefts, matching.rights)]
        scores = matching.scores[matching.chosen].tolist()
        self._partners = [dict(zip(ends[side], ends[1 - side], strict=True)) for side in (0, 1)]
        self._scores = [dict(zip(own, scores, strict=True)) for own in ends]
        self._rankings = [_ranking(matching, side) for side in (0, 1)]
        self._parted = [{pair[side] for pair in constraints.barred} for side in (0, 1)]

    def pairs(self) -> list[Pair]:
        groups = {i: ([i], [j]) for i, j in self._partners[0].items()}
        barely_joined: set[int] = set()
        pairs = [replace(self._pair(*row), corrected=True) for row in self._constraints.pinned]
        for side in (0, 1):
            settled = self._constraints.reserved(side) | self._partners[side].keys()
            loose = [own for own in range(len(self._outlines[side])) if own not in settled]
            pieces = self._pieces(side, loose)
            for own in loose:
                piece = pieces.get(own)
                if not (piece and piece.joined):
                    pairs.append(self._alone(side, own, piece))
                    continue
                key = piece.host if side else self._partners[1][piece.host]
                groups[key][side].append(own)
                if not piece.sure:
                    barely_joined.add(key)
        return pairs + [self._judged(*group, i in barely_joined) for i, group in groups.items()]

    def _pieces(self, side: int, loose: list[int]) -> dict[int, Piece]:
        outline, other, stems = self._outlines[side], self._outlines[1 - side], self._stems[side]
        partners = self._partners[side]

        def allowed(own: int, host: int) -> bool:
            """A part of a clause refers only to what the whole refers to."""
            cited = {partners.get(at) for at in outline.cited[own] if not outline.frames[at]}
            if cited and cited.isdisjoint(other.cited[host]) and not outline.limbs[own]:
                return False
            return ((host, own) if side else (own, host)) not in self._constraints.barred

        hosts = {own: host for own, host in partners.items() if not other.frames[host]}
        suggested = {
            own: [host for host, _ in self._rankings[side][own]]
            for own in loose
            if stems[own] and not outline.frames[own]
        }
        joiner = Joiner(outline, stems, self._stems[1 - side], hosts, self._space)
        return joiner.pieces(suggested, allowed)

    def _pair(self, lefts: Sequence[int], rights: Sequence[int]) -> Pair:
        return Pair(
            tuple(self._outlines[0].clauses[i] for i in sorted(lefts)),
            tuple(self._outlines[1].clauses[j] for j in sorted(rights)),
        )

    def _contenders(self, side: int, own: int) -> list[tuple[int, float]]:
        """A clause's candidates, less those that are clearly better off where they are."""
        held = self._scores[1 - side]
        return [
            (other, score)
            for other, score in self._rankings[side][own]
            if score > held.get(other, 0) - _CLEAR_LEAD
        ]

    def _alone(self, side: int, own: int, piece: Piece | None) -> Pair:
        pair = self._pair([], [own]) if side else self._pair([own], [])
        if own in self._parted[side]:
            return replace(pair, corrected=True)
        near = (o for o, score in self._contenders(side, own) if score > PASS_MARK - _CLEAR_LEAD)
        runner_up = piece.host if piece else next(near, None)
        if runner_up is None or self._outlines[side].frames[own]:
            return pair
        return replace(pair, doubtful=True, runner_up=self._outlines[1 - side].clauses[runner_up])

    def _judged(self, lefts: list[int], rights: list[int], barely_joined: bool) -> Pair:
        pair, score = self._pair(lefts, rights), self._scores[0][lefts[0]]
        rivals = [each for each in self._contenders(0, lefts[0]) if each[0] not in rights]
        to_beat = max([PASS_MARK] + [rival_score for _, rival_score in rivals])
        is_bare = not (pair.left[0].text and pair.right[0].text)
        if is_bare or (score - to_beat >= _CLEAR_LEAD and not barely_joined):
            return pair
        others = rivals or [each for each in self._rankings[0][lefts[0]] if each[0] not in rights]
        runner_up = self._outlines[1].clauses[others[0][0]] if others else None
        return replace(pair, doubtful=True, runner_up=runner_up)


def _ranking(matching: Matching, side: int) -> Ranking:
    own, others = (matching.lefts, matching.rights)[:: -1 if side else 1]
    fair = np.flatnonzero(matching.scores >= PASS_MARK / 4)
    fair = fair[np.lexsort((others[fair], -matching.scores[fair], own[fair]))]
    best = fair[np.arange(len(fair)) - np.searchsorted(own[fair], own[fair]) < _CANDIDATES]
    ranking: Ranking = defaultdict(list)
    columns = (own[best].tolist(), others[best].tolist(), matching.scores[best].tolist())
    for position, other, score in zip(*columns, strict=True):
        ranking[position].append((other, score))
    return ranking
