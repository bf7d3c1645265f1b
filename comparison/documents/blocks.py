"""The parts of a composed document. Every writer knows these, and nothing else."""

import datetime
from dataclasses import dataclass
from enum import StrEnum

from comparison.model.language import Language
from comparison.model.revision import Revision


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
    ADDRESS = "address"
    """Lines that stay together, such as an address or a signature."""
    QUOTE = "quote"


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    bold: bool = False
    italic: bool = False
    differs: bool = False
    """Highlighted, and also marked in a way that survives black-and-white printing."""
    terminology: bool = False
    """With `differs`: the other side says the same with its own term, so the mark is lighter."""
    revision: Revision | None = None
    move: int | None = None
    """The same number on both ends of a move, and on any edit made inside it."""
    language: Language | None = None
    """Set where the words are not in the document's language."""
    link: str = ""
    """`#anchor`, or a web or mail address. Anything else is printed without a link."""
    footnote: tuple["Run", ...] = ()
    """A note whose mark follows the words."""
    anchor: str = ""
    """For a clause that starts inside a paragraph, as `(i)` does in `(d) (i) …`."""

    @property
    def address(self) -> str:
        """The link, if it leads out of the document and is safe to follow."""
        return self.link if self.link.lower().startswith(("https:", "http:", "mailto:")) else ""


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

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)

    @property
    def revised(self) -> bool:
        return self.revision is not None or any(run.revision for run in self.runs)


@dataclass(frozen=True, slots=True)
class Cell:
    paragraphs: tuple[Paragraph, ...]
    span: int = 1


@dataclass(frozen=True, slots=True)
class Row:
    cells: tuple[Cell, ...]
    shaded: bool = False
    """A row that titles the rows below it."""


@dataclass(frozen=True, slots=True)
class Table:
    widths: tuple[int, ...]
    """The columns' shares of the page's width."""
    header: tuple[Row, ...]
    rows: tuple[Row, ...]
    title: str = ""
    """Not printed: it names the table to a screen reader, and its sheet in a workbook."""


@dataclass(frozen=True, slots=True)
class Picture:
    png: bytes
    description: str


@dataclass(frozen=True, slots=True)
class Contents:
    """A table of the document's headings, down to the third level."""


Block = Paragraph | Table | Picture | Contents


@dataclass(frozen=True, slots=True)
class Part:
    """Pages that share an orientation, a header and a footer."""

    blocks: tuple[Block, ...]
    header: str = ""
    """Printed on every page, like the footer. Either may have several lines."""
    footer: str = ""
    landscape: bool = False
    tracked: bool = True
    """False to print revisions as strike and underline, with change bars, for publication."""


@dataclass(frozen=True, slots=True)
class Letterhead:
    """A user's own Word file, which lends its header, footer, page size and styles."""

    name: str
    data: bytes


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    language: Language
    parts: tuple[Part, ...]
    author: str = "rulebench"
    date: datetime.datetime | None = None
    """Stamped on tracked changes. Never taken from the clock, so that builds repeat exactly."""
    subject: str = ""
    """The filing that the document belongs to, for the file's properties."""
    letterhead: Letterhead | None = None
    """In place of the workspace's own."""


def plain(text: str, role: Role = Role.BODY, depth: int = 0, anchor: str = "") -> Paragraph:
    return Paragraph((Run(text),), role, depth, anchor=anchor)


def cell(*lines: str, span: int = 1) -> Cell:
    return Cell(tuple(plain(line) for line in lines if line), span)
