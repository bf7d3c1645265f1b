"""What is read from a Word file, free of its XML."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.word.numbering import Label


@dataclass(frozen=True, slots=True)
class Span:
    """Words in one format. A line break inside a paragraph is a newline."""

    text: str
    bold: bool = False
    struck: bool = False
    """Struck through by formatting, which is not a tracked change."""


@dataclass(frozen=True, slots=True)
class Cell:
    """A place in a table, each part counted from 0. A nested table is part of its outer cell."""

    table: int
    row: int
    column: int


@dataclass(frozen=True, slots=True)
class Note:
    """A footnote or an endnote."""

    mark: str
    text: str


@dataclass(frozen=True, slots=True)
class WordParagraph:
    number: int
    """Its place among all the `w:p` of the body, from 1. Joined paragraphs have the first one's."""
    spans: tuple[Span, ...]
    label: Label | None = None
    heading_level: int | None = None
    bookmarks: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    cell: Cell | None = None

    @property
    def text(self) -> str:
        return "".join(span.text for span in self.spans)


class Omitted(StrEnum):
    TEXT_BOX = "text_box"
    IMAGE = "image"
    EQUATION = "equation"
    OBJECT = "object"
    SYMBOL = "symbol"
    HIDDEN = "hidden"
    CONTENTS = "contents"
    COMMENT = "comment"
    HEADER = "header"
    FOOTER = "footer"


@dataclass(frozen=True, slots=True)
class Omission:
    """Something in the file that is not among its paragraphs."""

    kind: Omitted
    paragraph: int
    words: str = ""


@dataclass(frozen=True)
class Content:
    paragraphs: tuple[WordParagraph, ...]
    omissions: tuple[Omission, ...]
