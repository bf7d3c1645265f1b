"""Says how far two paired clauses differ. What is not known to be harmless is substance."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from comparison.alignment.lead_ins import Clauses, LeadIns
from comparison.alignment.phrasebook import Topic
from comparison.alignment.pointers import Pointers, with_meanings
from comparison.alignment.punctuation import shifted
from comparison.alignment.reasons import (
    Sides,
    on_lead_in,
    on_punctuation,
    on_scope,
    on_topics,
    reasons_for,
)
from comparison.alignment.rows import Mark, Marks, Status
from comparison.alignment.stretches import (
    Stretch,
    changes_article,
    drops_limb,
    in_same_order,
    marks_of,
    only_terms_differ,
    only_turned_round,
    stretches,
)
from comparison.alignment.units import Role, Unit, read_units
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.message import Message
from comparison.model.text import Text

_NO_GLOSSARY = Glossary()
_TRANSLATABLE = (Topic.BASIS, Topic.COMPARATOR)
_PLAIN = {Topic.WORDS, Topic.CONNECTIVE}
_LAST_JOINT = re.compile(r"[,;]\s(and|or|et|ou)$")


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
        paired = [(ours, theirs) for ours, theirs in pairs if ours and theirs]
        heads = [(ours[0], theirs[0]) for ours, theirs in paired]
        self._lead_ins = LeadIns(left, right, paired)
        self._pointers = [
            Pointers(text, {head[side].id: number for number, head in enumerate(heads)})
            for side, text in enumerate(self._texts)
        ]
        self._joints = [_list_joints(text) for text in self._texts]
        currencies = [t.version.house.currency if t.version else None for t in self._texts]
        self._currencies = [each if all(currencies) else None for each in currencies]
        self._two_houses = len({t.version.house.key for t in self._texts if t.version}) > 1

    def compare(self, left: Clauses, right: Clauses) -> Difference:
        found = self._compare_words(left, right)
        if found.status is Status.SUBSTANCE or not (left and right):
            return found
        lead_ins = self._lead_ins.exchanged(left[0], right[0])
        if lead_ins is None:
            return found
        reason = on_lead_in(*(clause.text for clause in lead_ins))
        return replace(found, status=Status.SUBSTANCE, reasons=(reason, *found.reasons))

    def _compare_words(self, left: Clauses, right: Clauses) -> Difference:
        texts = ([clause.text for clause in left], [clause.text for clause in right])
        references = with_meanings(self._pointers[0].of(left), self._pointers[1].of(right))
        if self._plainly_same(texts, references):
            return Difference(Status.SAME, (), ((),) * len(left), ((),) * len(right))
        ours, theirs = self._units(0, left, references[0]), self._units(1, right, references[1])
        if self._texts[0].language != self._texts[1].language:
            return _across_languages(ours, theirs, texts)
        if left and right and self._lists_agree(left[-1], right[-1]):
            ours, theirs = _without_last_joint(ours), _without_last_joint(theirs)
        found = stretches(ours, theirs)
        reasons = reasons_for(found, texts)
        if reasons and only_turned_round(ours, theirs) and not any(map(changes_article, found)):
            reasons = ()
        if found and not reasons:
            reasons = self._on_punctuation(ours, theirs, texts)
        if not self._two_houses:
            reasons += tuple(dict.fromkeys(on_scope(s, texts) for s in found if drops_limb(s)))
        status = _status(found, reasons, titles=all(map(_is_title, (*left, *right))))
        return Difference(
            status, reasons, marks_of(found, 0, texts[0]), marks_of(found, 1, texts[1])
        )

    def _on_punctuation(
        self, ours: Sequence[Unit], theirs: Sequence[Unit], texts: Sides
    ) -> tuple[Message, ...]:
        return tuple(
            on_punctuation(*gaps, texts)
            for sides in in_same_order(ours, theirs)
            for gaps in shifted(*sides, self._texts[0].language)
        )

    def _plainly_same(self, texts: Sides, references: tuple[list[Unit], list[Unit]]) -> bool:
        """Most pairs of two versions are, and need not be read word by word."""
        ours, theirs = ([unit.meaning for unit in side] for side in references)
        return (
            texts[0] == texts[1] and ours == theirs and self._currencies[0] == self._currencies[1]
        )

    def _units(self, side: int, clauses: Clauses, references: Sequence[Unit]) -> list[Unit]:
        language, currency = self._texts[side].language, self._currencies[side]
        held = {at: tuple(units) for at, units in groupby(references, lambda unit: unit.clause)}
        return [
            unit._replace(clause=at) if at else unit
            for at, clause in enumerate(clauses)
            for unit in read_units(
                clause.text, language, self._glossary, held.get(at, ()), currency
            )
        ]

    def _lists_agree(self, left: Clause, right: Clause) -> bool:
        """Whether both are items of lists joined by the same word, wherever it is printed."""
        joints = self._joints[0].get(left.parent)
        return (
            joints is not None and len(joints) == 1 and joints == self._joints[1].get(right.parent)
        )


def _list_joints(text: Text) -> dict[str | None, set[str]]:
    joints: dict[str | None, set[str]] = {}
    for clause in text.clauses:
        if joint := _LAST_JOINT.search(clause.text[-8:]):
            joints.setdefault(clause.parent, set()).add(joint[1])
    return joints


def _without_last_joint(units: list[Unit]) -> list[Unit]:
    if len(units) > 1 and units[-1].topic is Topic.CONNECTIVE and units[-2].words in ",;":
        return [*units[:-1], units[-1]._replace(role=Role.FILLER)]
    return units


def _is_title(clause: Clause) -> bool:
    return clause.titled and clause.kind in (Kind.HEADING, Kind.SECTION, Kind.SUBHEADING)


def _status(found: Sequence[Stretch], reasons: Sequence[Message], *, titles: bool) -> Status:
    if not found:
        return Status.SAME
    if not reasons:
        return Status.TERMINOLOGY if only_terms_differ(found) else Status.WORDING
    # A title lays down no rule, so its plain words are a matter of wording.
    topics = {u.topic for each in found if not each.matched for u in (*each.left, *each.right)}
    return Status.WORDING if titles and topics <= _PLAIN else Status.SUBSTANCE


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
    reasons = tuple(on_topics(lacking.left, lacking.right))
    return Difference(
        Status.SUBSTANCE if reasons else Status.WORDING,
        (*reasons, Message("alignment.reason.translation")),
        marks_of([lacking], 0, texts[0]),
        marks_of([lacking], 1, texts[1]),
    )
