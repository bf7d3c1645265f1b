"""Finds splits and merges: unpaired clauses whose words are left over in a neighbour's partner."""

import heapq
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from comparison.alignment.outline import NOBODY, Outline
from comparison.alignment.vectors import Space, Stems, features

_WORTH_A_LOOK = 0.3
"""Like those below, the share of a clause's words that are left over in the partner."""
_CONTINUES = 0.3
"""For an unlabelled paragraph straight after the clause that has the partner."""
_JOINS = 0.45
_LIMB_JOINS = 0.8
"""A limb is short, and its words recur in the limbs around it."""
_SURE = 0.6
_UNEXPLAINED = 0.15
"""The share of a sentence that the same sentence, set out as a list, may leave unaccounted for."""
_NEIGHBOURS = 3
_FEWEST_STEMS = 4
"""Fewer turn up anywhere by chance, so such a clause joins only its own lead-in or limb."""


@dataclass(frozen=True)
class Piece:
    """An unpaired clause that may be part of `host`, a clause of the other text."""

    host: int
    joined: bool
    sure: bool


class Joiner:
    """Offers the unpaired clauses of one text to the paired ones of the other, best fit first."""

    def __init__(
        self,
        outline: Outline,
        stems: Stems,
        other_stems: Stems,
        partners: Mapping[int, int],
        space: Space,
    ) -> None:
        self._outline, self._stems, self._other_stems = outline, stems, other_stems
        self._partners, self._space = partners, space
        self._owners = {host: own for own, host in partners.items()}
        self._paired = sorted(partners)
        self._spare: dict[int, Counter[str]] = {}

    def pieces(
        self, loose: Mapping[int, list[int]], allowed: Callable[[int, int], bool]
    ) -> dict[int, Piece]:
        """`loose` gives each unpaired clause the hosts that its words suggest."""
        wanted = {own: Counter(features(self._stems[own])) for own in loose}
        queue = [
            (-share, abs(own - self._owners[host]), own, host)
            for own, suggested in loose.items()
            for host in self._hosts(own, suggested)
            if allowed(own, host) and (share := self._share(wanted[own], host)) >= _WORTH_A_LOOK
        ]
        heapq.heapify(queue)
        pieces: dict[int, Piece] = {}
        while queue:
            promised, distance, own, host = heapq.heappop(queue)
            share = 0 if own in pieces else self._share(wanted[own], host)
            if share >= -promised:
                pieces[own] = Piece(host, share >= self._needed(own, host), share >= _SURE)
                if pieces[own].joined:
                    self._spare[host].subtract(wanted[own])
            elif share >= _WORTH_A_LOOK:  # another piece has taken some of its words since
                heapq.heappush(queue, (-share, distance, own, host))
        return self._whole_lists_only(pieces, loose)

    def _hosts(self, own: int, suggested: list[int]) -> list[int]:
        near = list(self._kin(own))
        if len(self._stems[own]) < _FEWEST_STEMS or self._outline.limbs[own]:
            suggested = []
        else:
            at = bisect_left(self._paired, own)
            near += self._paired[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS]
        hosts = [self._partners[each] for each in near if each in self._partners]
        return list(dict.fromkeys([*hosts, *(host for host in suggested if host in self._owners)]))

    def _kin(self, own: int) -> Iterator[int]:
        """The clauses that contain this one, and the first paired one that it contains."""
        parent = self._outline.parents[own]
        while parent != NOBODY:
            yield parent
            parent = self._outline.parents[parent]
        at = bisect_left(self._paired, own)
        if at < len(self._paired) and self._paired[at] < self._outline.ends[own]:
            yield self._paired[at]

    def _share(self, wanted: Counter[str], host: int) -> float:
        if host not in self._spare:
            self._spare[host] = Counter(features(self._other_stems[host]))
            self._spare[host] -= Counter(features(self._stems[self._owners[host]]))
        fewer, more = sorted((wanted, self._spare[host]), key=len)
        return self._weigh(fewer & more) / self._weigh(wanted)

    def _needed(self, own: int, host: int) -> float:
        if not self._outline.clauses[own].label and self._owners[host] == own - 1:
            return _CONTINUES
        return _LIMB_JOINS if self._outline.limbs[own] else _JOINS

    def _whole_lists_only(
        self, pieces: dict[int, Piece], loose: Mapping[int, object]
    ) -> dict[int, Piece]:
        """Limbs join only if half of their list does, and little of the sentence is then left."""
        limbs, parents = self._outline.limbs, self._outline.parents
        items = [own for own in loose if limbs[own] and self._outline.clauses[own].label]
        listed = Counter(parents[own] for own in items)
        joined = Counter(parents[own] for own in items if own in pieces and pieces[own].joined)
        for own, piece in pieces.items():
            if piece.joined and limbs[own]:
                whole = self._weigh(Counter(features(self._other_stems[piece.host])))
                explained = self._weigh(+self._spare[piece.host]) <= _UNEXPLAINED * whole
                most = 2 * joined[parents[own]] >= listed[parents[own]]
                pieces[own] = replace(piece, joined=explained and most)
        return pieces

    def _weigh(self, counts: Counter[str]) -> float:
        return sum(self._space.weight(feature) * count for feature, count in counts.items())
