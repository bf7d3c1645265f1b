"""Houses and the versions of their rulebooks: what is known of a text besides its words."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum

from comparison.model.language import Bilingual, Language, Wording
from comparison.model.message import Message


class Status(StrEnum):
    IN_FORCE = "in_force"
    PROPOSED = "proposed"
    REBUILT = "rebuilt"
    AS_QUOTED = "as_quoted"
    DRAFT = "draft"
    IMPORTED = "imported"
    """Brought in by the user, who has not yet said whether it is in force."""


class NoteKind(StrEnum):
    DIVERGENCE = "divergence"
    FAULT = "fault"
    REBUILT = "rebuilt"
    INFERRED = "inferred"
    INCOMPLETE = "incomplete"


@dataclass(frozen=True)
class Note:
    """What a reader should know about one clause of one version."""

    clause: str
    kind: NoteKind
    text: Bilingual


@dataclass(frozen=True)
class Column:
    """Rules that a benchmarking table prints together, such as a house's rules for futures."""

    name: Bilingual
    rules: tuple[str, ...]


@dataclass(frozen=True)
class House:
    key: str
    name: Bilingual
    full_name: Bilingual = field(default_factory=dict)
    currency: str | None = None
    """What a bare `$` means in this house's rules."""
    columns: tuple[Column, ...] = ()


@dataclass(frozen=True)
class RuleFile:
    """One rule of a version, which is one file in each language and wording."""

    rule: str
    held_by: str
    """The name of the version whose folder has the file: this one, or one that it is based on."""
    restated_from: Language | None = None
    citation_prefix: str = ""
    provenance: Bilingual = field(default_factory=dict)
    wording: Mapping[Language, Wording] = field(default_factory=dict)
    """Restated unless given: a draft's own file may have started from official wording."""
    restated_sections: Mapping[Language, tuple[str, ...]] = field(default_factory=dict)
    """In a file that started from official wording, the ids of sections for which none was held."""


@dataclass(frozen=True)
class Version:
    house: House
    name: str
    status: Status
    files: tuple[RuleFile, ...]
    date: datetime.date | None = None
    until: datetime.date | None = None
    """The last day on which the version is known to have been in force."""
    notice: str = ""
    base: str | None = None
    title: Bilingual = field(default_factory=dict)
    """What documents print after the house's name, if not `name`."""
    summary: Bilingual = field(default_factory=dict)
    caveat: Bilingual = field(default_factory=dict)
    """A warning that goes with every verdict on this version."""
    notes: tuple[Note, ...] = ()

    @property
    def key(self) -> str:
        return f"{self.house.key}@{self.name}"

    @property
    def in_prose(self) -> Message:
        """The house's name and the version's, as documents print them."""
        return Message("documents.version", house=self.house.name, name=self.title or self.name)

    def __hash__(self) -> int:
        return hash(self.key)
