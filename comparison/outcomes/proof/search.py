"""Finds every way in which two versions treat an event differently.

The leaves of the walk hold every event. If the two rulings have the same effect on each leaf,
then no event can tell the versions apart, since the arithmetic sees nothing but the effect.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from comparison.messages import Message
from comparison.outcomes.differences import Aspect, Comparer, Divergence
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.proof.cases import Members
from comparison.outcomes.proof.findings import Case, Finding, Verification
from comparison.outcomes.proof.gaps import domain, gaps_of, named_gap
from comparison.outcomes.proof.selfcheck import value_losses
from comparison.outcomes.proof.space import OutOfTime, Space
from comparison.outcomes.proof.summing import Summing, weight
from comparison.outcomes.proof.walk import Leaf, covered, walk
from comparison.outcomes.proof.witnesses import strangeness
from comparison.outcomes.tables import Decision

_OPEN = (Decision.CASE_BY_CASE, Decision.AMBIGUOUS)

_Groups = dict[str, list[tuple[int, Divergence]]]


def search(left: Rulebook, right: Rulebook, seconds: float) -> Verification:
    """The findings, and their fingerprints, are the same whichever version comes first."""
    if left.version.key <= right.version.key:
        return _search((left, right), seconds)
    found = _search((right, left), seconds)
    return replace(
        found,
        left=found.right,
        right=found.left,
        differences=tuple(map(_swapped, found.differences)),
        open_in_both=tuple(map(_swapped, found.open_in_both)),
    )


def _search(books: tuple[Rulebook, Rulebook], seconds: float) -> Verification:
    logics = [book.logic for book in books]
    space, products = Space(seconds), covered(logics[0]) & covered(logics[1])
    try:
        leaves, gaps = list(walk(logics, products, space, brief=True)), []
    except OutOfTime:
        leaves, products = [], 0
        gaps = [named_gap("time-out", Message("verify.gap.time_out"))]
    gaps += gaps_of(logics, leaves)
    comparer, summing = Comparer(*books), Summing(books, leaves, space, products)
    differing, left_open = _grouped(leaves, comparer)
    differences = []
    for name in sorted(differing, key=lambda n: (_rank(differing[n], leaves), n)):
        if finding := summing.finding(name, differing[name], differs=True):
            differences.append(finding)
        else:
            text = Message("verify.gap.no_witness", title=comparer.title(name))
            effects = sorted({repr((d.left.effect, d.right.effect)) for _, d in differing[name]})
            gaps.append(named_gap(f"unconfirmed:{name}", text, *effects))
    open_in_both = (
        summing.finding(name, left_open[name], differs=False)
        for name in sorted(left_open, key=comparer.specificity)
    )
    return Verification(
        left=books[0].version,
        right=books[1].version,
        differences=tuple(differences),
        open_in_both=tuple(finding for finding in open_in_both if finding),
        gaps=tuple(gaps),
        warnings=tuple(_warnings(books, leaves)),
        domain=tuple(domain(logics, leaves, products)),
    )


def _grouped(leaves: Sequence[Leaf], comparer: Comparer) -> tuple[_Groups, _Groups]:
    """By cause: the leaves on which the versions differ, and those that both leave open."""
    differing: _Groups = {}
    left_open: _Groups = {}
    for place, (_, (left, right)) in enumerate(leaves):
        found = list(comparer.divergences(left, right))
        for divergence in found:
            differing.setdefault(divergence.id, []).append((place, divergence))
        if left.effect.decision in _OPEN and all(d.aspect is not Aspect.DECISION for d in found):
            name = comparer.cause(Aspect.DECISION, left, right)
            agreed = Divergence(name, Aspect.DECISION, left, right)
            left_open.setdefault(name, []).append((place, agreed))
    return differing, left_open


def _rank(members: Members, leaves: Sequence[Leaf]) -> tuple[int, int]:
    """By aspect, then by how common the events are and how far apart the decisions."""
    weighed = ((*weight(each), strangeness(leaves[place].region)) for place, each in members)
    return min((aspect, 2 * rarity + nearness) for aspect, nearness, rarity in weighed)


def _warnings(books: Sequence[Rulebook], leaves: Sequence[Leaf]) -> Iterator[Message]:
    sides = {book.version.key: side for side, book in enumerate(books)}
    for side in sides.values():
        yield from (flaw.text for flaw in value_losses(leaves, side, books[side].logic.name))


def _swapped(finding: Finding) -> Finding:
    return replace(
        finding,
        cases=tuple(Case(case.when, case.right, case.left) for case in finding.cases),
        left_clauses=finding.right_clauses,
        right_clauses=finding.left_clauses,
        left_outcome=finding.right_outcome,
        right_outcome=finding.left_outcome,
    )
