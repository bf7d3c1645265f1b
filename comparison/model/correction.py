"""What the user says of a row of an alignment. `library.pairings` keeps it between runs."""

from dataclasses import dataclass, field
from enum import StrEnum

from comparison.model.language import Bilingual
from comparison.model.message import Message


class Action(StrEnum):
    PAIR = "pair"
    UNPAIR = "unpair"
    """The clauses do not go together or, with one side empty, have no counterpart at all."""
    STATUS = "status"
    REMARK = "remark"


class Verdict(StrEnum):
    """The statuses that a user can give to a pair."""

    SAME = "same"
    TERMINOLOGY = "terminology"
    WORDING = "wording"
    SUBSTANCE = "substance"


@dataclass(frozen=True)
class Correction:
    action: Action
    left: tuple[str, ...]
    right: tuple[str, ...]
    """The ids of the clauses, in the two texts being aligned."""
    status: Verdict | None = None
    remark: Bilingual = field(default_factory=dict)
    obstacle: Message | None = None
    """Why a saved correction no longer applies. The alignment reports it instead."""
