"""What a file gives to an import: one or more copies of some rules."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.model.message import Message
from comparison.model.text import Text


class Origin(StrEnum):
    """Where some wording was found, from the least trusted to the most."""

    TABLE = "table"
    """A column of a benchmarking table, whose cells may be clipped."""
    MARKED = "marked"
    """A marked-up copy without its struck text. Some strikes may have been lost."""
    COLLATED = "collated"
    """A marked-up copy, corrected against a table's."""
    CLEAN = "clean"
    """A notice's clean copy."""
    FILE = "file"
    """A file that holds nothing but the rules."""

    @property
    def rank(self) -> int:
        return list(Origin).index(self)


@dataclass(frozen=True)
class Copy:
    text: Text
    origin: Origin
    title: str = ""
    """The title of a table's column, which names its house."""


@dataclass(frozen=True)
class Notice:
    number: str
    """As the masthead prints it, without spaces: `2031-007`. Empty if there is none."""
    copies: tuple[Copy, ...]
    skipped: tuple[Message, ...]
    """The covering letter, the analysis and whatever else is in no copy."""
