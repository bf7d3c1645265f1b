"""What an alignment says: which clauses go together, and how their words differ."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.model.clause import Clause
from comparison.model.message import Message
from comparison.model.text import Text


class Status(StrEnum):
    SAME = "same"
    TERMINOLOGY = "terminology"
    """Each side uses its own terms for the same things, and nothing else differs."""
    WORDING = "wording"
    """The words differ, and no sign of a change of substance was found."""
    SUBSTANCE = "substance"
    LEFT_ONLY = "left_only"
    RIGHT_ONLY = "right_only"


@dataclass(frozen=True, slots=True)
class Mark:
    """Whole words or figures of one clause, `text[start:end]`, that the other side lacks."""

    start: int
    end: int
    terminology: bool = False
    """Whether the other side says the same thing with its own term or its own numbering."""


Marks = tuple[tuple[Mark, ...], ...]
"""The marks of each clause on one side of a row, in the order of the clauses."""


@dataclass(frozen=True, slots=True)
class Pair:
    """Clauses that go together. One side is empty for a clause without counterpart."""

    left: tuple[Clause, ...]
    right: tuple[Clause, ...]
    doubtful: bool = False
    runner_up: Clause | None = None
    """For a doubtful pair, the next best counterpart: a right clause, unless `left` is empty."""
    corrected: bool = False


@dataclass(frozen=True, slots=True)
class Row:
    left: tuple[Clause, ...]
    right: tuple[Clause, ...]
    status: Status
    reasons: tuple[Message, ...] = ()
    doubtful: bool = False
    runner_up: Clause | None = None
    """For a doubtful row, the next best counterpart: a right clause, unless `left` is empty."""
    corrected: bool = False
    """Whether the user, and not the words, decided the pair or its status."""
    remark: str = ""
    left_marks: Marks = ()
    right_marks: Marks = ()


@dataclass(frozen=True)
class Alignment:
    """Every clause of both texts, each in one row, in the left text's order."""

    left: Text
    right: Text
    rows: tuple[Row, ...]
    notices: tuple[Message, ...] = ()
    """The user's corrections that could not be applied, and why."""


@dataclass(frozen=True, slots=True)
class Line:
    """One line of a table that sets several columns against one left text."""

    left: tuple[Clause, ...]
    cells: tuple[Row | None, ...]
    """`left` against each column. None where neither has a clause on this line."""
    between: Row | None = None
    """With no left clause, the first two columns that have one, against each other."""


@dataclass(frozen=True)
class Table:
    left: Text
    columns: tuple[Text, ...]
    lines: tuple[Line, ...]
    notices: tuple[Message, ...] = ()
