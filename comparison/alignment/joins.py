"""Finds splits and merges: unpaired clauses whose words are left over in a neighbour's partner."""

import heapq
from bisect import bisect_left
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from comparison.alignment.outline import NOBODY, Outline
from comparison.alignment.vectors import Space, Stems, features

JOINS = 0.55
"""The share of a clause's words that must be left over in the partner for it to join the pair."""
_WORTH_A_LOOK = 0.3
_NEIGHBOURS = 3
_FEWEST_STEMS = 4
"""Fewer turn up anywhere by chance, so such a clause joins only its own lead-in or limb."""


@dataclass(frozen=True)
class Piece:
    """An unpaired clause that may be part of `host`, a clause of the other text."""

    host: int
    share: float
    joined: bool


def find_pieces(
    outline: Outline,
    stems: Stems,
    other_stems: Stems,
    partners: Mapping[int, int],
    loose: Mapping[int, list[int]],
    space: Space,
    allowed: Callable[[int, int], bool],
) -> dict[int, Piece]:
    """`loose` gives each unpaired clause the hosts that its words suggest."""
    owners = {host: own for own, host in partners.items()}
    paired = sorted(partners)
    spare: dict[int, Counter[str]] = {}
    wanted = {own: Counter(features(stems[own])) for own in loose}
    weights = {own: _weigh(counts, space) for own, counts in wanted.items()}

    def share(own: int, host: int) -> float:
        if host not in spare:
            spare[host] = Counter(features(other_stems[host]))
            spare[host] -= Counter(features(stems[owners[host]]))
        fewer, more = sorted((wanted[own], spare[host]), key=len)
        return _weigh(fewer & more, space) / weights[own]

    queue = []
    for own, suggested in loose.items():
        hosts = [partners[each] for each in _kin(outline, own, paired) if each in partners]
        if len(stems[own]) >= _FEWEST_STEMS:
            at = bisect_left(paired, own)
            hosts += [
                partners[each] for each in paired[max(0, at - _NEIGHBOURS) : at + _NEIGHBOURS]
            ]
            hosts += [host for host in suggested if host in owners]
        for host in dict.fromkeys(hosts):
            if allowed(own, host) and (found := share(own, host)) >= _WORTH_A_LOOK:
                queue.append((-found, abs(own - owners[host]), own, host))
    heapq.heapify(queue)
    pieces: dict[int, Piece] = {}
    while queue:
        promised, distance, own, host = heapq.heappop(queue)
        if own in pieces:
            continue
        found = share(own, host)
        if found < -promised:  # another piece has taken some of these words since
            if found >= _WORTH_A_LOOK:
                heapq.heappush(queue, (-found, distance, own, host))
            continue
        pieces[own] = Piece(host, found, found >= JOINS)
        if found >= JOINS:
            spare[host].subtract(wanted[own])
    return pieces


def _weigh(counts: Counter[str], space: Space) -> float:
    return sum(space.weight(feature) * count for feature, count in counts.items())


def _kin(outline: Outline, own: int, paired: list[int]) -> Iterator[int]:
    """The clauses that contain this one, and the first paired one that it contains."""
    parent = outline.parents[own]
    while parent != NOBODY:
        yield parent
        parent = outline.parents[parent]
    at = bisect_left(paired, own)
    if at < len(paired) and paired[at] < outline.ends[own]:
        yield paired[at]
