"""Says when two cross-references name the same thing, whatever numbers they print."""

import re
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from comparison.alignment.phrasebook import Topic
from comparison.alignment.units import Role, Unit
from comparison.model.clause import Clause
from comparison.model.references import Reference, Target, find_references
from comparison.model.resolver import Reach, Resolver
from comparison.model.terms import singular
from comparison.model.text import Text

_CONNECTIVE = re.compile(r"\b(?:(?P<and>and|et)|(?P<or>or|ou)|(?P<nor>nor|ni))\b")
_DIVISION = re.compile(
    r"(?i)\b(?:part|division|sched|column|colonne|item|chap|form|appendi|annex)\w*"
)
_DIVISIONS = {"partie": "part", "annexe": "schedule", "colonne": "column", "chapitre": "chapter"}
_RULE = re.compile(r"(?i)(?:this\s|présente\s)?(?:rule|règle)")
_OWN_SECTION = -1


@dataclass(frozen=True)
class Pointer:
    """One reference. Each target is known as printed, and by the pair that holds its clause."""

    unit: Unit
    printed: tuple[Hashable, ...]
    paired: tuple[Hashable | None, ...]
    """None where the clause has no sure counterpart."""
    found: tuple[bool, ...]
    joints: Hashable
    """What else decides the meaning: `and` or `or`, a range, `Part` or `Schedule`."""


class Pointers:
    """The references of one text. `pairs` numbers the clauses that have a sure counterpart."""

    def __init__(self, text: Text, pairs: Mapping[str, int]) -> None:
        self._text, self._pairs = text, pairs
        self._resolver = Resolver(text)

    def of(self, clauses: Sequence[Clause]) -> list[Pointer]:
        return [
            self._pointer(at, clause, reference)
            for at, clause in enumerate(clauses)
            for reference in find_references(clause.text, self._text.language)
        ]

    def _pointer(self, at: int, clause: Clause, reference: Reference) -> Pointer:
        start, end = reference.start, reference.end
        words = clause.text[start:end]
        places = [self._place(clause, reference, target) for target in reference.targets]
        listed = clause.text[reference.targets[0].start : reference.targets[-1].end]
        division = _DIVISION.search(words) if reference.external else None
        name = singular(division[0], self._text.language) if division else ""
        is_rule = bool(_RULE.match(words))
        return Pointer(
            Unit(None, Role.REFERENCE, Topic.REFERENCE, words, start, end, at),
            tuple((is_rule, reference.article, target.citation) for target in reference.targets),
            tuple(paired for _, paired in places),
            tuple(found for found, _ in places),
            (
                tuple(joint.lastgroup for joint in _CONNECTIVE.finditer(listed)),
                tuple(target.ends_range for target in reference.targets),
                _DIVISIONS.get(name, name),
            ),
        )

    def _place(
        self, clause: Clause, reference: Reference, target: Target
    ) -> tuple[bool, Hashable | None]:
        link = self._resolver.resolve(clause, reference, target)
        if link.clause is None:
            return False, None
        if link.reach is Reach.CLAUSE and link.clause == self._text.section_of(clause):
            return True, _OWN_SECTION
        pair = self._pairs.get(link.clause.id)
        if link.reach is Reach.LIMB:
            return False, None if pair is None else (pair, target.steps[-1])
        return True, pair


def with_meanings(
    left: Sequence[Pointer], right: Sequence[Pointer]
) -> tuple[list[Unit], list[Unit]]:
    """The same numbers mean the same, unless both lead to clauses that are not counterparts."""
    targets = [
        {
            printed: (found, paired)
            for pointer in side
            for printed, found, paired in zip(
                pointer.printed, pointer.found, pointer.paired, strict=True
            )
        }
        for side in (left, right)
    ]
    unproven = {
        printed
        for printed in targets[0].keys() & targets[1].keys()
        if not (targets[0][printed][0] and targets[1][printed][0])
    }

    def unit(pointer: Pointer) -> Unit:
        named = tuple(
            printed if paired is None or printed in unproven else paired
            for printed, paired in zip(pointer.printed, pointer.paired, strict=True)
        )
        return pointer.unit._replace(meaning=(named, pointer.joints))

    return [unit(pointer) for pointer in left], [unit(pointer) for pointer in right]
