"""What an import did, and what the user should look at."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from comparison.model.language import Language
from comparison.model.message import Message
from comparison.readers.notices.copies import Origin


class FindingKind(StrEnum):
    FIGURE = "figure"
    """A figure disagrees with the held clause's."""
    DOUBT = "doubt"
    UNATTACHED = "unattached"
    """An imported clause has no held counterpart. It is kept, under a new id."""
    MISSING = "missing"
    """A held clause has no imported counterpart."""
    DIVIDED = "divided"
    JOINED = "joined"
    CHANGED = "changed"
    """In a new version, a clause whose words are not those of the version before."""


@dataclass(frozen=True)
class Finding:
    kind: FindingKind
    citation: str
    message: Message


class Action(StrEnum):
    ADDED = "added"
    REPLACED = "replaced"
    UNCHANGED = "unchanged"
    KEPT_EDITED = "kept_edited"
    """The user has edited the wording that is held, so it stays."""
    KEPT_BETTER = "kept_better"
    """The wording that is held comes from a fuller or more reliable copy, so it stays."""

    @property
    def kept(self) -> bool:
        return self in (Action.KEPT_EDITED, Action.KEPT_BETTER)


@dataclass(frozen=True)
class Imported:
    """What became of one section, or of the headings above some sections."""

    version: str
    language: Language
    citation: str
    source: str
    origin: Origin
    action: Action
    clauses: int
    findings: tuple[Finding, ...] = ()


@dataclass
class Report:
    imported: list[Imported] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    """What was recognized, started or backed up."""
    not_taken: list[Message] = field(default_factory=list)
    """Whatever the files hold that is not now in the workspace."""
    written: list[Path] = field(default_factory=list)
