"""The pieces of which a paragraph is made, each with the text by which it is compared.

A picture, a footnote's mark and each end of a link or a field is spelt as one private character,
the same in both files for the same thing. So it is compared like a word, and never cut in two.
"""

from collections.abc import Hashable
from enum import Enum, auto
from typing import NamedTuple

from comparison.messages import InputError
from comparison.model.revision import Line
from comparison.word.names import Element
from comparison.word.tracking.vocabulary import (
    TEXT_BOX,
    tags,
)

_FIRST_LETTER, _LETTERS = 0xF0000, 0x20000
NOTE_CALLS = tags("footnoteReference endnoteReference")


class Kind(Enum):
    TEXT = auto()
    IN_RUN = auto()
    """Any other content of a run: a tab, a picture, a sign or the code of a field."""
    LOOSE = auto()
    """Content that stands beside runs, as an equation does."""
    MARKER = auto()
    OPENING = auto()
    CLOSING = auto()
    SEAM = auto()
    """Parts an earlier author's deleted word from the word typed against it."""
    BREAK = auto()
    BLOCK = auto()


class Piece(NamedTuple):
    kind: Kind
    text: str
    """Empty for what follows the fate of something else."""
    element: Element
    paragraph: Element
    look: Element | None = None
    group: Element | None = None
    """For the ends of a link, a control or a field, and for a field's code: what they are of."""
    inserted: Element | None = None
    deleted: Element | None = None
    """The marks of earlier authors."""


class Block(NamedTuple):
    """A paragraph, with its break; or a table or the like, as a single piece."""

    line: Line
    pieces: list[Piece]
    in_field: bool
    """Whether a field that began in an earlier paragraph is still open."""


class Alphabet:
    def __init__(self, name: str) -> None:
        self._name = name
        self._letters: dict[Hashable, str] = {}

    def __getitem__(self, thing: Hashable) -> str:
        if thing not in self._letters:
            if len(self._letters) == _LETTERS:
                raise InputError("redline.too_many_objects", path=self._name, limit=_LETTERS)
            self._letters[thing] = chr(_FIRST_LETTER + len(self._letters))
        return self._letters[thing]


def is_spelt(piece: Piece) -> bool:
    """Whether the piece's text is a private character that stands for it."""
    return piece.kind is not Kind.TEXT and piece.text >= chr(_FIRST_LETTER)


def holds_text_box(paragraph: Element) -> bool:
    return next(paragraph.iter(TEXT_BOX), None) is not None
