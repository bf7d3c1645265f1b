"""What happened to each clause between two texts that share their ids."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from comparison.changes.matching import heaviest_chain
from comparison.model.clause import Clause
from comparison.model.text import Text


class Action(StrEnum):
    ADDED = "added"
    DELETED = "deleted"
    REWORDED = "reworded"
    MOVED = "moved"
    RENUMBERED = "renumbered"


@dataclass(frozen=True)
class Amended:
    action: Action
    """The first of the actions, as listed, that applies."""
    old: Clause | None
    new: Clause | None

    @property
    def clause(self) -> Clause:
        clause = self.new or self.old
        assert clause
        return clause


def amendments(old: Text, new: Text) -> Iterator[Amended]:
    """In the new order, with each deleted clause after the one that it followed."""
    places = {clause.id: place for place, clause in enumerate(old.clauses)}
    links = [(places[c.id], n, 1.0) for n, c in enumerate(new.clauses) if c.id in places]
    unmoved = {new.clauses[n].id for _, n in heaviest_chain(links)}
    deleted: dict[str, list[Amended]] = {}
    last = ""
    for clause in old.clauses:
        if clause.id in unmoved:
            last = clause.id
        elif clause.id not in new.by_id:
            deleted.setdefault(last, []).append(Amended(Action.DELETED, clause, None))
    yield from deleted.get("", ())
    for clause in new.clauses:
        was = old.by_id.get(clause.id)
        if was is None:
            yield Amended(Action.ADDED, None, clause)
        elif was.text != clause.text:
            yield Amended(Action.REWORDED, was, clause)
        elif clause.id not in unmoved:
            yield Amended(Action.MOVED, was, clause)
        elif was.label != clause.label:
            yield Amended(Action.RENUMBERED, was, clause)
        yield from deleted.get(clause.id, ())
