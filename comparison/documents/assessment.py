"""What an amendment does to outcomes: the proofs and the events that the documents report."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import NamedTuple

from comparison.documents.provenance import caveats, distinct, version_name
from comparison.messages import Message
from comparison.model.language import Bilingual
from comparison.model.version import Version
from comparison.outcomes.proof.findings import Amendment, Finding, Verdict, Verification
from comparison.outcomes.runs import Run


class Fate(StrEnum):
    """What the amendment does to a difference with the benchmark, from the most pressing."""

    OPENS = "opens"
    LEAVES = "leaves"
    CLOSES = "closes"
    CHANGES = "changes"
    """A difference between the old text and the new, where there is no benchmark."""


class Entry(NamedTuple):
    number: int
    fate: Fate
    finding: Finding
    proof: Verification
    """The comparison that found it: for a difference that is closed, the old text's."""
    altered: bool = False


@dataclass(frozen=True)
class Assessment:
    own: Verification
    """The old text against the new."""
    amendment: Amendment | None
    """Each of them against the benchmark."""
    runs: tuple[Run, ...]
    """The events, under the two versions of each of the `proofs`."""

    @property
    def proofs(self) -> tuple[Verification, ...]:
        return (self.amendment.before, self.amendment.after) if self.amendment else (self.own,)

    @property
    def versions(self) -> tuple[Version, ...]:
        return tuple(dict.fromkeys((self.own.left, self.own.right, self.proofs[0].right)))

    @cached_property
    def entries(self) -> tuple[Entry, ...]:
        """Numbered once, so that the analysis and the annex give a difference the same number."""
        groups = [(Fate.CHANGES, self.own.differences, self.own)]
        if amendment := self.amendment:
            groups = [
                (Fate.CLOSES, amendment.closes, amendment.before),
                (Fate.LEAVES, amendment.leaves, amendment.after),
                (Fate.OPENS, amendment.opens, amendment.after),
            ]
        altered = amendment.changed if amendment else ()
        found = ((fate, each, proof) for fate, findings, proof in groups for each in findings)
        return tuple(
            Entry(number, fate, finding, proof, finding.id in altered)
            for number, (fate, finding, proof) in enumerate(found, 1)
        )

    @property
    def by_fate(self) -> dict[Fate, list[Entry]]:
        groups: dict[Fate, list[Entry]] = {}
        for entry in self.entries:
            groups.setdefault(entry.fate, []).append(entry)
        return groups

    @property
    def answer(self) -> Message:
        old, new, *other = map(version_name, self.versions)
        if not other:
            return own_answer(self.own)
        fates = (Fate.CLOSES, Fate.LEAVES, Fate.OPENS)
        counts = {fate.value: len(self.by_fate.get(fate, ())) for fate in fates}
        values = {"old": old, "new": new, "other": other[0], "count": counts["closes"], **counts}
        answer = Message("assessment.answer", **values)
        if all(proof.verdict is not Verdict.NOT_PROVEN for proof in self.proofs):
            return answer
        if self.entries:
            return Message("assessment.unproven", answer=answer)
        return Message("assessment.nothing_proven", **values)

    @property
    def gaps(self) -> tuple[Message, ...]:
        """Whatever keeps the answer from being complete, accepted or not."""
        return distinct(gap.text for proof in (*self.proofs, self.own) for gap in proof.gaps)

    @property
    def cautions(self) -> tuple[Message, ...]:
        return distinct((*self._warnings(), *caveats(self.versions)))

    def _warnings(self) -> Iterator[Message]:
        for each in (*self.proofs, self.own):
            yield from each.warnings
        for run in self.runs:
            yield from run.file.warnings

    @property
    def remaining_by_clause(self) -> dict[str, list[Bilingual]]:
        """For the id of a clause of the new text, its differences with the benchmark."""
        found: dict[str, list[Bilingual]] = {}
        for finding in self.amendment.after.differences if self.amendment else ():
            for clause in finding.left_clauses:
                found.setdefault(clause.id, []).append(finding.title)
        return found


def own_answer(own: Verification) -> Message:
    names = {"old": version_name(own.left), "new": version_name(own.right)}
    if own.differences:
        return Message("assessment.own.differs", count=len(own.differences), **names)
    return Message(f"assessment.own.{own.verdict}", **names)
