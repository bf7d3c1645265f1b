"""Pairs the clauses of one section with those of the same section in another wording.

The numbering decides where it is the same and the words do not contradict it, since twin clauses
for options and for futures differ by less than two wordings do. The words decide the rest.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from comparison.alignment.rows import Pair
from comparison.alignment.stems import content_stems
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.workflows.importing.parts import Part, likeness

_SAME_CLAUSE = 0.25
_BEYOND_DOUBT = 0.85
_CLEAR_LEAD = 0.15
_RIVALS = 20
"""How far along its list a clause is looked for, when it may not be its namesake."""
_CONTAINED = 0.6

Couple = tuple[Clause, Clause]


def pair_within(
    part: Part, held: Part, languages: tuple[Language, Language], glossary: Glossary
) -> tuple[Pair, ...]:
    """Imported clauses are on the left. A heading's title on a line of its own is in no pair."""
    language = languages[0] if languages[0] == languages[1] else None
    ours, theirs = _below_head(part, held), _below_head(held, part)
    couples = list(_by_numbering(_lists(part, ours), _lists(held, theirs), language))
    pairs: list[Pair] = [Pair((a,), (b,)) for a, b in couples]
    if not len(couples) == len(ours) == len(theirs):
        from comparison.alignment.pairs import pair_clauses

        left, right = Text("", languages[0], ours), Text("", languages[1], theirs)
        pairs = _overruled(pair_clauses(left, right, glossary=glossary), couples)
        pairs = _overruled(pairs, list(_lone_namesakes(part, held, pairs, language)))
        if language:
            pairs = _with_contained(pairs, theirs, language)
    return (Pair((part.head,), (held.head,)), *pairs)


def _below_head(part: Part, other: Part) -> tuple[Clause, ...]:
    after = part.clauses[part.clauses.index(part.head) + 1 :][:1]
    title = [c for c in after if c.titled and not (c.label or part.head.text) and other.head.text]
    return tuple(c for c in part.clauses if c is not part.head and c not in title)


def _lists(part: Part, clauses: Sequence[Clause]) -> dict[tuple[str, ...], list[Clause]]:
    """The clauses of one kind under one parent, known by all their citations."""
    lists: dict[object, list[Clause]] = defaultdict(list)
    for clause in clauses:
        lists[clause.parent, clause.kind].append(clause)
    return {tuple(map(part.within, each)): each for each in lists.values()}


def _by_numbering(
    ours: dict[tuple[str, ...], list[Clause]],
    held: dict[tuple[str, ...], list[Clause]],
    language: Language | None,
) -> Iterator[Couple]:
    for citations, clauses in ours.items():
        namesakes = held.get(citations, [])
        for at, (clause, namesake) in enumerate(zip(clauses, namesakes, strict=False)):
            rivals = namesakes[max(0, at - _RIVALS) : at + _RIVALS]
            if _are_alike(clause, namesake, rivals, language):
                yield clause, namesake


def _are_alike(
    clause: Clause, namesake: Clause, rivals: Sequence[Clause], language: Language | None
) -> bool:
    if language is None or not (clause.text and namesake.text):
        return clause.kind is namesake.kind
    score = likeness(clause.text, namesake.text, language)
    if score >= _BEYOND_DOUBT or clause.text == namesake.text:
        return True
    others = (likeness(clause.text, rival.text, language) for rival in rivals)
    may_be_retitled = clause.titled or namesake.titled
    return (score >= _SAME_CLAUSE or may_be_retitled) and max(
        others, default=0
    ) < score + _CLEAR_LEAD


def _lone_namesakes(
    part: Part, held: Part, pairs: Sequence[Pair], language: Language | None
) -> Iterator[Couple]:
    free = {held.within(c): c for pair in pairs if not pair.left for c in pair.right}
    for clause in (c for pair in pairs if not pair.right for c in pair.left):
        namesake = free.get(part.within(clause))
        if namesake and _are_alike(clause, namesake, (), language):
            yield clause, namesake


def _overruled(pairs: Sequence[Pair], couples: Sequence[Couple]) -> list[Pair]:
    """`pairs`, with `couples` in the place of whatever contradicts them."""
    partner = {ours.id: held for ours, held in couples}
    taken = {held.id for held in partner.values()}
    result = []
    for pair in pairs:
        left = tuple(clause for clause in pair.left if clause.id not in partner)
        right = tuple(clause for clause in pair.right if clause.id not in taken)
        for ours in (clause for clause in pair.left if clause.id in partner):
            held = partner[ours.id]
            if held in pair.right and not (left and right):
                result.append(Pair((ours, *left), (held, *right)))
                left = right = ()
            else:
                result.append(Pair((ours,), (held,)))
        if left or right:
            result.append(Pair(left, right))
    return result


def _with_contained(pairs: list[Pair], held: Sequence[Clause], language: Language) -> list[Pair]:
    """A held paragraph left alone may be the end of the imported clause before it."""
    place = {clause.id: at for at, pair in enumerate(pairs) for clause in pair.right}
    for before, clause in pairwise(held):
        host, alone = pairs[place[before.id]], pairs[place[clause.id]]
        if clause.kind is Kind.PARAGRAPH and host.left and not alone.left and len(alone.right) == 1:
            wanted = set(pairwise(content_stems(clause.text, language)))
            found = wanted.intersection(pairwise(content_stems(host.left[-1].text, language)))
            if len(found) > _CONTAINED * len(wanted):
                pairs[place[before.id]] = Pair(host.left, (*host.right, clause))
                pairs[place[clause.id]] = Pair((), ())
    return [pair for pair in pairs if pair.left or pair.right]
