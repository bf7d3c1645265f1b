"""Says how far two paired clauses differ. What is not known to be harmless is substance."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import chain

from comparison.alignment.phrasebook import Topic
from comparison.alignment.pointers import Pointers, with_meanings
from comparison.alignment.reasons import Sides, on_topics, reasons_for
from comparison.alignment.rows import Mark, Marks, Status
from comparison.alignment.stretches import Stretch, marks_of, stretches
from comparison.alignment.units import Role, Unit, read_units
from comparison.model.clause import Clause
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.message import Message
from comparison.model.text import Text

_NO_GLOSSARY = Glossary()
_TRANSLATABLE = (Topic.BASIS, Topic.COMPARATOR)

Clauses = Sequence[Clause]


@dataclass(frozen=True)
class Difference:
    status: Status
    reasons: tuple[Message, ...]
    """The most telling first. There is at least one for a difference of substance."""
    left_marks_by_clause: Marks
    right_marks_by_clause: Marks

    @property
    def left_marks(self) -> tuple[Mark, ...]:
        return self.left_marks_by_clause[0]

    @property
    def right_marks(self) -> tuple[Mark, ...]:
        return self.right_marks_by_clause[0]


def classify(
    old: str, new: str, *, language: Language, glossary: Glossary = _NO_GLOSSARY
) -> Difference:
    """Two passages out of context, so a reference that prints other numbers is substance."""
    left, right = (Text("", language, (Clause("", "", "", 0, words),)) for words in (old, new))
    return Classifier(left, right, glossary).compare(left.clauses, right.clauses)


class Classifier:
    """Compares the clauses of two texts. `pairs` lets a reference follow a renumbered clause."""

    def __init__(
        self,
        left: Text,
        right: Text,
        glossary: Glossary,
        pairs: Iterable[tuple[Clauses, Clauses]] = (),
    ) -> None:
        self._texts, self._glossary = (left, right), glossary
        heads = [(ours[0], theirs[0]) for ours, theirs in pairs if ours and theirs]
        self._pointers = [
            Pointers(text, {head[side].id: number for number, head in enumerate(heads)})
            for side, text in enumerate(self._texts)
        ]
        currencies = [t.version.house.currency if t.version else None for t in self._texts]
        self._currencies = [each if all(currencies) else None for each in currencies]

    def compare(self, left: Clauses, right: Clauses) -> Difference:
        texts = ([clause.text for clause in left], [clause.text for clause in right])
        ours, theirs = self._units(left, right)
        if self._texts[0].language != self._texts[1].language:
            return _across_languages(ours, theirs, texts)
        found = stretches(ours, theirs)
        reasons = reasons_for(found, texts)
        status = Status.SUBSTANCE if reasons else _harmless_status(found)
        return Difference(
            status, reasons, marks_of(found, 0, texts[0]), marks_of(found, 1, texts[1])
        )

    def _units(self, left: Clauses, right: Clauses) -> tuple[list[Unit], list[Unit]]:
        pointers = [
            [self._pointers[side].of(clause) for clause in clauses]
            for side, clauses in enumerate((left, right))
        ]
        references = with_meanings(*(list(chain(*side)) for side in pointers))
        sides: tuple[list[Unit], list[Unit]] = ([], [])
        for side, clauses in enumerate((left, right)):
            language, remaining = self._texts[side].language, iter(references[side])
            for at, clause in enumerate(clauses):
                own = [next(remaining) for _ in pointers[side][at]]
                units = read_units(
                    clause.text, language, self._glossary, own, self._currencies[side]
                )
                sides[side].extend([replace(unit, clause=at) for unit in units] if at else units)
        return sides


def _harmless_status(found: Sequence[Stretch]) -> Status:
    if not found:
        return Status.SAME
    return Status.TERMINOLOGY if all(each.is_term_swap for each in found) else Status.WORDING


def _across_languages(ours: Sequence[Unit], theirs: Sequence[Unit], texts: Sides) -> Difference:
    """Only what has one meaning in both languages is compared, and the reason says so."""

    def translatable(units: Sequence[Unit]) -> dict[object, Unit]:
        found: dict[object, Unit] = {}
        for unit in units:
            if unit.topic is Topic.NEGATION:
                found.setdefault(unit.topic, unit)
            elif (
                unit.role in (Role.FIGURE, Role.REFERENCE)
                or unit.topic in _TRANSLATABLE
                or unit.meaning == (Topic.MODAL, "may")
                or (unit.role, unit.topic) == (Role.TERM, Topic.DECIDER)
            ):
                found.setdefault(unit.meaning, unit)
        return found

    left, right = translatable(ours), translatable(theirs)
    lacking = Stretch(
        sorted((left[key] for key in left.keys() - right), key=lambda u: (u.clause, u.start)),
        sorted((right[key] for key in right.keys() - left), key=lambda u: (u.clause, u.start)),
    )
    reasons = tuple(on_topics(lacking.left, lacking.right, texts))
    return Difference(
        Status.SUBSTANCE if reasons else Status.WORDING,
        (*reasons, Message("alignment.reason.translation")),
        marks_of([lacking], 0, texts[0]),
        marks_of([lacking], 1, texts[1]),
    )
