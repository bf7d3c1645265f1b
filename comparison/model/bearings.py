"""Which clause each reference led to at an earlier time, so that it can follow that clause."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from comparison.model.clause import Clause
from comparison.model.resolver import Link, Reach, Resolver
from comparison.model.text import Text


@dataclass(frozen=True, slots=True)
class Aim:
    printed: str
    """What the words said, as a citation: `(5)(iii)`."""
    clause: str
    """The id of the clause that they led to. Empty if there was none."""


@dataclass(frozen=True)
class Bearings:
    """A text's numbering when it was last known to be in order: its base's, or its last fix."""

    citations: Mapping[str, str] = field(default_factory=dict)
    aims: Mapping[str, tuple[Aim, ...]] = field(default_factory=dict)
    """Both by clause id."""

    def __or__(self, later: "Bearings") -> "Bearings":
        kept = {id_: aims for id_, aims in self.aims.items() if id_ not in later.citations}
        return Bearings({**self.citations, **later.citations}, {**kept, **later.aims})

    def follow(self, resolver: Resolver, clause: Clause) -> Iterator[tuple[Link, str]]:
        """Each link of `clause`, with the id that it led to then; empty if it was typed since."""
        links = resolver.links(clause)
        aims = self.aims.get(clause.id, ())
        then, now = [aim.printed for aim in aims], [link.target.citation for link in links]
        if len(then) == len(now):
            places = {n: n for n in range(len(now)) if then[n] == now[n]}
        elif len(now) < len(then):
            places = _embedding(now, then)
        else:
            places = {new: old for old, new in _embedding(then, now).items()}
        retyped = {
            link.clause.id for n, link in enumerate(links) if link.clause and n not in places
        }
        for n, link in enumerate(links):
            meant = aims[places[n]].clause if n in places else ""
            is_settled = meant in retyped or self._stands_in(link, meant, resolver.text)
            yield link, "" if is_settled or link.reference.external else meant

    def _stands_in(self, link: Link, meant: str, text: Text) -> bool:
        """Whether the link now leads to what replaced its clause, took it in, or grew around it."""
        if link.clause is None:
            return False
        is_new = link.clause.id not in self.citations
        if meant not in text.by_id:
            return is_new or link.reach is Reach.LIMB
        return is_new and link.clause in text.ancestors(text.by_id[meant])


def take_bearings(resolver: Resolver) -> Bearings:
    clauses = resolver.text.clauses
    aims = {
        clause.id: tuple(Aim(k.target.citation, k.clause.id if k.clause else "") for k in links)
        for clause in clauses
        if (links := resolver.links(clause))
    }
    return Bearings({clause.id: clause.citation for clause in clauses}, aims)


def _embedding(short: Sequence[str], long: Sequence[str]) -> dict[int, int]:
    """The place in `long` of each of `short`; nothing unless all are there, in order.

    Where references were both added and altered, the drafter has been over them, and a label
    that happens to be the same may now mean another clause.
    """
    places: dict[int, int] = {}
    for n, printed in enumerate(long):
        if len(places) < len(short) and printed == short[len(places)]:
            places[len(places)] = n
    return places if len(places) == len(short) else {}
