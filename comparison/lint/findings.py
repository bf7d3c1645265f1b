"""What a check reports."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.model.message import Message

Span = tuple[int, int]


class Severity(StrEnum):
    ERROR = "error"
    """Nearly certain to be a fault."""
    WARNING = "warning"


@dataclass(frozen=True, slots=True)
class Finding:
    clause: Clause
    message: Message
    subject: str
    """What tells this finding from another of its check on its clause: a label, a figure.

    It is the same in both languages wherever the fault is, and a dismissal is tied to it.
    """
    severity: Severity = Severity.WARNING
    span: Span | None = None
    """The words at fault, in the text of `clause`."""
    languages: tuple[Language, ...] = ()
    """Those in which the fault is. The first is the language of `clause`."""
    rule: str = ""
    """The name of the check."""


def error_if(certain: object) -> Severity:
    return Severity.ERROR if certain else Severity.WARNING
