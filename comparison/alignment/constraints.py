"""What the user's corrections require of the pairs, in terms of positions."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import product

from comparison.model.correction import Action, Correction
from comparison.model.text import Text


@dataclass
class Constraints:
    pinned: list[tuple[list[int], list[int]]] = field(default_factory=list)
    """Rows that the user has settled. One side is empty for a clause without counterpart."""
    barred: set[tuple[int, int]] = field(default_factory=set)

    def reserved(self, side: int) -> set[int]:
        return {position for row in self.pinned for position in row[side]}

    def pin(self, lefts: list[int], rights: list[int]) -> None:
        self._release(lefts, rights)
        self.barred -= set(product(lefts, rights))
        if lefts and rights:
            self.pinned.append((lefts, rights))
        else:
            self.pinned += [([i], []) for i in lefts] + [([], [j]) for j in rights]

    def bar(self, lefts: list[int], rights: list[int]) -> None:
        for pinned_lefts, pinned_rights in list(self.pinned):
            if set(lefts) & set(pinned_lefts) and set(rights) & set(pinned_rights):
                whole_left = set(lefts) >= set(pinned_lefts)
                self._release([] if whole_left else lefts, rights if whole_left else [])
        self.barred |= set(product(lefts, rights))

    def _release(self, lefts: list[int], rights: list[int]) -> None:
        kept = []
        for row in self.pinned:
            rest = ([i for i in row[0] if i not in lefts], [j for j in row[1] if j not in rights])
            if rest == row or all(rest):
                kept.append(rest)
        self.pinned = kept


def constraints_of(corrections: Sequence[Correction], left: Text, right: Text) -> Constraints:
    """A correction is passed over if either of its sides lies wholly outside these texts."""
    constraints = Constraints()
    places = [{clause.id: at for at, clause in enumerate(t.clauses)} for t in (left, right)]
    for correction in corrections:
        if correction.obstacle or correction.action not in (Action.PAIR, Action.UNPAIR):
            continue
        lefts = sorted({places[0][i] for i in correction.left if i in places[0]})
        rights = sorted({places[1][j] for j in correction.right if j in places[1]})
        if bool(lefts) != bool(correction.left) or bool(rights) != bool(correction.right):
            continue
        if correction.action is Action.UNPAIR and lefts and rights:
            constraints.bar(lefts, rights)
        else:
            constraints.pin(lefts, rights)
    return constraints
