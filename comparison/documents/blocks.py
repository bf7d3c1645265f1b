"""The parts of a composed document. Every writer knows these, and nothing else."""

import datetime
from dataclasses import dataclass
from enum import StrEnum

from comparison.model.language import Language


class Revision(StrEnum):
    INSERTED = "inserted"
    DELETED = "deleted"
    MOVED_FROM = "moved_from"
    MOVED_TO = "moved_to"


class Role(StrEnum):
    """What a paragraph is for. Each writer maps a role to a style."""

    TITLE = "title"
    SUBTITLE = "subtitle"
    HEADING = "heading"
    BODY = "body"
    CLAUSE = "clause"
    BULLET = "bullet"
    NUMBERED = "numbered"
    NOTE = "note"
    CAPTION = "caption"


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    bold: bool = False
    italic: bool = False
    differs: bool = False
    """Highlighted, and also marked in a way that survives black-and-white printing."""
    revision: Revision | None = None
    move: int | None = None
    """The same number on both ends of a move, and on any edit made inside it."""
    language: Language | None = None
    """Set where the words are not in the document's language."""
    link: str = ""
    footnote: tuple["Run", ...] = ()


@dataclass(frozen=True, slots=True)
class Paragraph:
    runs: tuple[Run, ...]
    role: Role = Role.BODY
    depth: int = 0
    """A heading's level or a clause's indent, from 0."""
    revision: Revision | None = None
    """What happened to the break that ends the paragraph."""
    anchor: str = ""
    comment: str = ""


@dataclass(frozen=True, slots=True)
class Cell:
    paragraphs: tuple[Paragraph, ...]
    span: int = 1


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]


@dataclass(frozen=True, slots=True)
class Table:
    widths: tuple[int, ...]
    """The columns' shares of the page's width."""
    header: tuple[Row, ...]
    rows: tuple[Row, ...]
    title: str = ""


@dataclass(frozen=True, slots=True)
class Picture:
    png: bytes
    description: str


@dataclass(frozen=True, slots=True)
class Contents:
    """A table of the document's headings."""


Block = Paragraph | Table | Picture | Contents


@dataclass(frozen=True, slots=True)
class Part:
    """Pages that share an orientation, a header and a footer."""

    blocks: tuple[Block, ...]
    header: str = ""
    footer: str = ""
    landscape: bool = False
    tracked: bool = True
    """False to print revisions as strike and underline, with change bars, for publication."""


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    language: Language
    parts: tuple[Part, ...]
    author: str = "rulebench"
    date: datetime.datetime | None = None
    """Stamped on tracked changes. Never taken from the clock, so that builds repeat exactly."""
