"""Chooses how each line of a plain text is set in a Word file: like which paragraph, and
whether its label is typed or left to automatic numbering."""

from collections.abc import Hashable, Mapping, Sequence
from copy import deepcopy

from lxml import etree

from comparison.model.labels import Position, leading_label
from comparison.word.names import Element, child, w
from comparison.word.numbering import Label, Numbering
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.pieces import Kind, Piece
from comparison.word.tracking.printing import unnumber

_LONGEST_TITLE = 100


def _count_if(numbering: Numbering, properties: Element, line: str) -> int | None:
    """Counts the paragraph if its number opens `line`, and gives the length of that opening."""
    place = numbering.place(properties)
    if place is None:
        return 0
    label = numbering.peek(*place)
    size = _opening(line, label.text) if label else 0
    if label and not size and not label.bullet:
        return None
    numbering.count(*place)
    return size


class HouseStyle:
    def __init__(
        self,
        file: WordFile,
        paragraphs: Sequence[list[Piece]],
        labels: Mapping[Element, Label],
        lines: Sequence[str],
    ) -> None:
        texts = ["".join(piece.text for piece in pieces[:-1]) for pieces in paragraphs]
        printed = {label.text for label in labels.values()}
        spelt_out = _count_opening(lines, printed) > _count_opening(texts, printed)
        self._labels = labels if spelt_out else {}
        """The automatic numbers, if the text spells them out. A text saved from Word may not."""
        self._counter = Numbering(file)
        self._pieces = {pieces[-1].element: pieces for pieces in paragraphs}
        self._ranks: dict[Element, Hashable] = {}
        self._models: dict[Hashable, Element] = {}
        self._positions: dict[Hashable, Position] = {}
        for pieces, text in zip(paragraphs, texts, strict=True):
            paragraph = pieces[-1].element
            label = self._labels.get(paragraph)
            rank, position = self._rank(f"{label.text} {text}" if label else text)
            self._note(rank, position)
            self._ranks[paragraph] = rank
            if paragraph.getparent() is file.body:
                self._models.setdefault(rank, paragraph)
        self._positions.clear()
        self._body, self._last = file.body, next(iter(self._pieces), etree.Element(w("p")))

    def with_label(self, pieces: list[Piece]) -> list[Piece]:
        """A paragraph's pieces, after its automatic number as the text would spell it."""
        label = self._labels.get(pieces[-1].element)
        if label is None:
            return pieces
        look = next((piece.look for piece in pieces if piece.kind is Kind.TEXT), None)
        return [pieces[-1]._replace(kind=Kind.TEXT, text=f"{label.text} ", look=look), *pieces]

    def model_for(self, line: str) -> list[Piece]:
        """The nearest paragraph of the same rank, after which a new one is modelled."""
        model = self._models.get(self._rank(line)[0], self._last)
        return self._pieces.get(model) or [Piece(Kind.BREAK, "", model, model)]

    def dress(self, line: str, own: Element) -> tuple[Element, int]:
        """The properties of the next line, and how many of its characters Word's number shows."""
        rank, position = self._rank(line)
        self._note(rank, position)
        model = own
        if self._ranks.get(own, rank) != rank:
            if own in self._labels or self._models.get(rank) in self._labels:
                model = self._models.get(rank, own)
        elif own.getparent() is self._body:
            self._models[rank] = self._last = own
        paragraph = etree.Element(w("p"))
        properties = etree.SubElement(paragraph, w("pPr"))
        found = child(model, "pPr")
        properties.extend(
            [deepcopy(e) for e in (() if found is None else found) if e.tag != w("sectPr")]
        )
        size = _count_if(self._counter, properties, line) if self._labels else 0
        if size is None:
            unnumber(paragraph)
        return properties, size or 0

    def _rank(self, line: str) -> tuple[Hashable, Position | None]:
        """What lines set alike have in common. `(i)` is a letter only if it comes after `(h)`."""
        words = line.strip()
        label = leading_label(words)
        if label is None or not _opening(words, label.printed):
            return len(words) <= _LONGEST_TITLE and words[-1:].isalnum(), None
        form = label.form, label.keyword, label.shape
        ranks = [((form, position.style), position) for position in label.positions]
        for rank, position in ranks:
            if rank in self._positions and position.follows(self._positions[rank]):
                return rank, position
        return ranks[0] if ranks and label.shape else ((form, label.value.count(".")), None)

    def _note(self, rank: Hashable, position: Position | None) -> None:
        if position:
            self._positions[rank] = position


def _opening(line: str, label: str) -> int:
    """The length of `label` at the start of the line, with the spaces round it; else 0."""
    rest = line.lstrip().removeprefix(label)
    if not line.lstrip().startswith(label) or rest[:1].strip():
        return 0
    return len(line) - len(rest.lstrip())


def _count_opening(lines: Sequence[str], labels: set[str]) -> int:
    openings = (line.split(maxsplit=2) for line in lines if labels)
    return sum(words[0] in labels or " ".join(words[:2]) in labels for words in openings if words)
