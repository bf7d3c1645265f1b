"""What a comparison of two versions, or a check of one, reports."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.library.acceptances import Acceptance
from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.event import Event
from comparison.model.language import Bilingual
from comparison.model.version import Version
from comparison.outcomes.differences import Aspect
from comparison.outcomes.outcome import Outcome
from comparison.outcomes.paths import Region


class Verdict(StrEnum):
    SAME = "same"
    DIFFERS = "differs"
    NOT_PROVEN = "not_proven"


@dataclass(frozen=True)
class Case:
    """What each side does with some of a finding's events."""

    when: Message | None
    """Which of them. None if it is all."""
    left: Message
    right: Message


@dataclass(frozen=True)
class Finding:
    """All the events that two versions treat differently, or both leave open, for one cause."""

    id: str
    title: Bilingual
    aspects: tuple[Aspect, ...]
    when: Message
    cases: tuple[Case, ...]
    readings: tuple[Message, ...]
    """The meaning of each reading that the cases name."""
    left_clauses: tuple[Clause, ...]
    right_clauses: tuple[Clause, ...]
    witness: Event
    left_outcome: Outcome
    right_outcome: Outcome
    regions: tuple[Region, ...]
    """Exactly the events on which the rules part. `when` says the same in fewer words."""
    fingerprint: str
    accepted: Acceptance | None = None
    lapsed: Acceptance | None = None
    """An acceptance of the difference as it was before it changed."""


@dataclass(frozen=True)
class Gap:
    """Something that the search could not cover, or could not rely on."""

    id: str
    text: Message
    fingerprint: str
    taints: bool = False
    """Whether even the differences that were found are in doubt."""
    accepted: Acceptance | None = None
    lapsed: Acceptance | None = None


@dataclass(frozen=True)
class Verification:
    left: Version
    right: Version
    differences: tuple[Finding, ...]
    """The weightiest first."""
    open_in_both: tuple[Finding, ...]
    gaps: tuple[Gap, ...]
    warnings: tuple[Message, ...]
    domain: tuple[Message, ...]

    @property
    def verdict(self) -> Verdict:
        gaps = [gap for gap in self.gaps if not gap.accepted]
        if self.differences and not any(gap.taints for gap in gaps):
            return Verdict.DIFFERS
        return Verdict.NOT_PROVEN if gaps else Verdict.SAME

    @property
    def passed(self) -> bool:
        """Whether every difference and every gap, if there is any, has been accepted."""
        return all(each.accepted for each in self.differences) and all(
            gap.accepted for gap in self.gaps
        )

    @property
    def caveats(self) -> tuple[Bilingual, ...]:
        """Each one once: a draft copies that of its base."""
        left, right = self.left.caveat, self.right.caveat
        return tuple(filter(None, (left,) if left == right else (left, right)))


@dataclass(frozen=True)
class Amendment:
    """Two versions of one rulebook, each compared with a third."""

    before: Verification
    after: Verification

    @property
    def closes(self) -> tuple[Finding, ...]:
        return _only_in(self.before, self.after)

    @property
    def opens(self) -> tuple[Finding, ...]:
        return _only_in(self.after, self.before)

    @property
    def leaves(self) -> tuple[Finding, ...]:
        opened = {finding.id for finding in self.opens}
        return tuple(finding for finding in self.after.differences if finding.id not in opened)

    @property
    def changed(self) -> frozenset[str]:
        """The ids of the differences that are left, but not as they were."""
        earlier = {each.id: (each.when, each.cases) for each in self.before.differences}
        return frozenset(e.id for e in self.leaves if earlier[e.id] != (e.when, e.cases))


def _only_in(one: Verification, other: Verification) -> tuple[Finding, ...]:
    ids = {finding.id for finding in other.differences}
    return tuple(finding for finding in one.differences if finding.id not in ids)


@dataclass(frozen=True)
class Fault:
    check: str
    is_error: bool
    """False for a fault of the text itself, which the logic is right to reproduce."""
    text: Message
    witness: Event | None = None


@dataclass(frozen=True)
class SelfCheck:
    version: Version
    faults: tuple[Fault, ...]

    @property
    def passed(self) -> bool:
        return not any(fault.is_error for fault in self.faults)
