"""Pairs the clauses of two texts by their words, without saying how they differ."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from comparison.alignment.constraints import Constraints, constraints_of
from comparison.alignment.joins import JOINS, Piece, find_pieces
from comparison.alignment.lexicon import Lexicon, learn, translated
from comparison.alignment.matching import PASS_MARK, Matching, match
from comparison.alignment.order import in_reading_order
from comparison.alignment.outline import Outline, outline_of
from comparison.alignment.rows import Pair
from comparison.alignment.vectors import Space, Stems
from comparison.library.pairings import Correction
from comparison.model.glossary import Glossary
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text

_LESSONS = 3
"""How many times the lexicon is learned anew from the pairs that the last one gave."""
_CLEAR_LEAD = 0.08
"""A pair is doubtful unless it beats both the pass mark and its runner-up by this much."""

Ranking = dict[int, list[tuple[int, float]]]
"""For each clause of one text, its best candidates in the other with their scores, best first."""


def pair_clauses(
    left: Text,
    right: Text,
    *,
    glossary: Glossary,
    corrections: Sequence[Correction] = (),
    progress: Progress = unwatched,
) -> tuple[Pair, ...]:
    """Every clause of both texts, each in one pair, in the left text's order."""
    if not (left.clauses and right.clauses):
        alone = [Pair((c,), ()) for c in left.clauses] + [Pair((), (c,)) for c in right.clauses]
        return tuple(alone)
    outlines = (outline_of(left, glossary), outline_of(right, glossary))
    constraints = constraints_of(corrections, left, right)
    same_ids = _same_ids(left, right)
    lessons = 0 if left.language == right.language else _LESSONS
    stems, lexicon = (outlines[0].stems, outlines[1].stems), Lexicon()
    for lesson in range(lessons + 1):
        progress(lesson + 1, lessons + 3)
        if lessons:
            stems = (
                translated(outlines[0].stems, lexicon.left),
                translated(outlines[1].stems, lexicon.right),
            )
        space = Space(*outlines, *stems)
        matching = match(*outlines, space, same_ids, constraints)
        if lesson < lessons:
            lexicon = learn(_examples(outlines, matching))
    progress(lessons + 2, lessons + 3)
    pairs = _Gathering(outlines, stems, space, matching, constraints).pairs()
    progress(lessons + 3, lessons + 3)
    return in_reading_order(pairs, left, right)


def _same_ids(left: Text, right: Text) -> list[tuple[int, int]]:
    """Within one house an id is permanent, so it counts as evidence. Across houses it is none."""
    if not (left.version and right.version and left.version.house.key == right.version.house.key):
        return []
    position = {clause.id: at for at, clause in enumerate(right.clauses)}
    return [(at, position[c.id]) for at, c in enumerate(left.clauses) if c.id in position]


def _examples(
    outlines: tuple[Outline, Outline], matching: Matching
) -> list[tuple[Sequence[str], Sequence[str]]]:
    chosen = zip(matching.lefts[matching.chosen], matching.rights[matching.chosen], strict=True)
    return [(outlines[0].stems[i], outlines[1].stems[j]) for i, j in chosen]


def _ranking(matching: Matching, side: int) -> Ranking:
    own, others = (matching.lefts, matching.rights)[:: -1 if side else 1]
    fair = np.flatnonzero(matching.scores >= PASS_MARK / 2)
    fair = fair[np.lexsort((others[fair], -matching.scores[fair], own[fair]))]
    best = fair[np.arange(len(fair)) - np.searchsorted(own[fair], own[fair]) < 3]
    ranking: Ranking = defaultdict(list)
    columns = (own[best].tolist(), others[best].tolist(), matching.scores[best].tolist())
    for position, other, score in zip(*columns, strict=True):
        ranking[position].append((other, score))
    return ranking


class _Gathering:
    """Turns a one-to-one matching into pairs. Side 0 is the left text, and side 1 the right."""

    def __init__(
        self,
        outlines: tuple[Outline, Outline],
        stems: tuple[Stems, Stems],
        space: Space,
        matching: Matching,
        constraints: Constraints,
    ) -> None:
        self.outlines, self.stems, self.space = outlines, stems, space
        self.constraints = constraints
        lefts, rights = (
            ends[matching.chosen].tolist() for ends in (matching.lefts, matching.rights)
        )
        self.partners = [
            dict(zip(lefts, rights, strict=True)),
            dict(zip(rights, lefts, strict=True)),
        ]
        self.scores = dict(zip(lefts, matching.scores[matching.chosen].tolist(), strict=True))
        self.rankings = [_ranking(matching, side) for side in (0, 1)]
        self.parted = [{pair[side] for pair in constraints.barred} for side in (0, 1)]

    def pairs(self) -> list[Pair]:
        groups = {i: ([i], [j]) for i, j in self.partners[0].items()}
        barely_joined: set[int] = set()
        pairs = [replace(self._pair(*row), corrected=True) for row in self.constraints.pinned]
        for side in (0, 1):
            loose = self._loose(side)
            pieces = self._pieces(side, loose)
            for own in loose:
                piece = pieces.get(own)
                if not (piece and piece.joined):
                    pairs.append(self._alone(side, own, piece))
                    continue
                key = piece.host if side else self.partners[1][piece.host]
                groups[key][side].append(own)
                if piece.share < JOINS + _CLEAR_LEAD:
                    barely_joined.add(key)
        return pairs + [self._judged(*group, i in barely_joined) for i, group in groups.items()]

    def _loose(self, side: int) -> list[int]:
        settled = self.constraints.reserved(side) | self.partners[side].keys()
        return [own for own in range(len(self.outlines[side])) if own not in settled]

    def _pieces(self, side: int, loose: list[int]) -> dict[int, Piece]:
        outline, other, stems = self.outlines[side], self.outlines[1 - side], self.stems[side]

        def allowed(own: int, host: int) -> bool:
            return ((host, own) if side else (own, host)) not in self.constraints.barred

        return find_pieces(
            outline,
            stems,
            self.stems[1 - side],
            {own: host for own, host in self.partners[side].items() if not other.frames[host]},
            {
                own: [host for host, _ in self.rankings[side][own]]
                for own in loose
                if stems[own] and not outline.frames[own]
            },
            self.space,
            allowed,
        )

    def _pair(self, lefts: Sequence[int], rights: Sequence[int]) -> Pair:
        return Pair(
            tuple(self.outlines[0].clauses[i] for i in sorted(lefts)),
            tuple(self.outlines[1].clauses[j] for j in sorted(rights)),
        )

    def _alone(self, side: int, own: int, piece: Piece | None) -> Pair:
        pair = self._pair([], [own]) if side else self._pair([own], [])
        if own in self.parted[side]:
            return replace(pair, corrected=True)
        near = [
            other for other, score in self.rankings[side][own] if score > PASS_MARK - _CLEAR_LEAD
        ]
        free = [other for other in near if other not in self.partners[1 - side]]
        runner_up = piece.host if piece else next(iter(free), None)
        if runner_up is None or self.outlines[side].frames[own]:
            return pair
        return replace(pair, doubtful=True, runner_up=self.outlines[1 - side].clauses[runner_up])

    def _judged(self, lefts: list[int], rights: list[int], barely_joined: bool) -> Pair:
        pair, score = self._pair(lefts, rights), self.scores[lefts[0]]
        rivals = [each for each in self.rankings[0][lefts[0]] if each[0] not in rights]
        to_beat = max([PASS_MARK] + [rival_score for _, rival_score in rivals])
        is_bare = not (pair.left[0].text or pair.right[0].text)
        if is_bare or (score - to_beat >= _CLEAR_LEAD and not barely_joined):
            return pair
        runner_up = self.outlines[1].clauses[rivals[0][0]] if rivals else None
        return replace(pair, doubtful=True, runner_up=runner_up)
