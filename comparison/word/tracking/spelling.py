"""Spells the content of a body, a cell or a note as lines of text that can be compared."""

import re
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, field

from lxml import etree

from comparison.model.revision import BREAK, Line
from comparison.word.names import COMPATIBILITY, MATH, XML_SPACE, Element, child, value, w
from comparison.word.tracking.fingerprints import Digest, attributes, fingerprint
from comparison.word.tracking.marks import mark_in
from comparison.word.tracking.pieces import NOTE_CALLS, Alphabet, Block, Kind, Piece, holds_text_box
from comparison.word.tracking.vocabulary import (
    ADDITIONS,
    MARKERS,
    REMOVALS,
    RUN,
    TEXT,
    P,
    own_properties,
    tags,
    words_in,
)

_UNSPELLABLE = re.compile("([\n\u00ad\U000f0000-\U0010ffff])")
_GLYPHS = {w("tab"): "\t", w("br"): "\v", w("noBreakHyphen"): "\u2011", w("softHyphen"): "\u00ad"}
_TEXTS = tags("t delText")
_CODES = tags("instrText delInstrText")
_CONTAINERS = frozenset(tags("hyperlink sdt customXml fldSimple dir bdo"))
_PROPERTIES = frozenset(tags("pPr sdtPr sdtEndPr customXmlPr smartTagPr fldData proofErr"))
_BLOCKS = frozenset(
    (*tags("tbl sdt customXml altChunk"), f"{{{COMPATIBILITY}}}AlternateContent")
) | {f"{{{MATH}}}oMathPara", f"{{{MATH}}}oMath"}
_LOOK, _PAGE_HINT, _FIELD_SIGN, _COMMENT = tags(
    "rPr lastRenderedPageBreak fldChar commentReference"
)


@dataclass
class _Field:
    start: Element
    pieces: list[Piece]
    place: int
    """Where the start is in `pieces`. Its letter is known only once the code has been read."""
    code: list[Hashable] = field(default_factory=list)
    nested: int = 0
    letter: str = ""


class Speller:
    """Reads the paragraphs of one story in turn, since a field may run through several."""

    def __init__(self, alphabet: Alphabet, digest: Digest) -> None:
        self._alphabet, self._digest = alphabet, digest
        self._fields: list[_Field] = []
        self._coding: _Field | None = None
        self._pieces: list[Piece] = []

    def blocks(self, story: Iterable[Element]) -> list[Block]:
        elements = (each for each in story if each.tag == P or each.tag in _BLOCKS)
        spelt = [(bool(self._fields), self._block(element)) for element in elements]
        if self._coding:
            self._end_code(self._coding)
        return [Block(_line(pieces), pieces, in_field) for in_field, pieces in spelt]

    def _block(self, element: Element) -> list[Piece]:
        if element.tag != P:
            return [Piece(Kind.BLOCK, self._alphabet[str(element.tag)], element, element)]
        self._pieces = []
        self._read(element, Piece(Kind.TEXT, "", element, element))
        if self._coding:
            self._coding.code.append(len(self._pieces))
        mark = child(own_properties(element), "rPr")
        earlier = mark_in(mark, ADDITIONS), mark_in(mark, REMOVALS)
        self._pieces.append(Piece(Kind.BREAK, BREAK, element, element, None, None, *earlier))
        return self._pieces

    def _read(self, parent: Element, at: Piece) -> None:
        """`at` says which paragraph this is, and what earlier authors did to it here."""
        for element in parent:
            tag = element.tag
            if tag == RUN:
                self._read_run(element, at)
            elif tag in _PROPERTIES or not isinstance(tag, str):
                continue
            elif tag in MARKERS:
                self._pieces.append(Piece(Kind.MARKER, "", element, at.paragraph))
            elif tag in ADDITIONS:
                self._read(element, at._replace(inserted=element))
            elif tag in REMOVALS:
                self._pieces.append(Piece(Kind.SEAM, "\x1f", element, at.paragraph))
                self._read(element, at._replace(deleted=element))
                self._pieces.append(Piece(Kind.SEAM, "\x1f", element, at.paragraph))
            elif tag in _CONTAINERS:
                self._read_container(element, at)
            elif tag in tags("sdtContent smartTag"):
                self._read(element, at)
            else:
                self._add(at._replace(kind=Kind.LOOSE, text=self._letter(element), element=element))

    def _read_container(self, element: Element, at: Piece) -> None:
        names = value(element, "sdtPr", "tag"), value(element, "sdtPr", "alias")
        settings = attributes(element, self._digest)
        identity = str(element.tag), names, frozenset(s for s in settings if s[0] != w("history"))
        end = at._replace(element=element, group=element)
        self._pieces.append(end._replace(kind=Kind.OPENING, text=self._alphabet[identity]))
        self._read(element, at)
        self._pieces.append(end._replace(kind=Kind.CLOSING, text=self._alphabet[identity, "end"]))

    def _read_run(self, run: Element, at: Piece) -> None:
        look = None
        for element in run:
            tag, kind = element.tag, Kind.IN_RUN
            if tag == _LOOK:
                look = element
                continue
            if tag in _TEXTS:
                kind, text = Kind.TEXT, element.text or ""
                if not text:
                    continue
            elif tag == _PAGE_HINT or not isinstance(tag, str):
                continue
            elif tag in _GLYPHS and element.get(w("type"), "textWrapping") == "textWrapping":
                text = _GLYPHS[tag]
            else:
                text = "" if tag == _COMMENT else self._letter(element)
            piece = Piece(kind, text, element, at.paragraph, look, None, at.inserted, at.deleted)
            if tag == _FIELD_SIGN:
                self._step_field(piece)
            elif kind is Kind.TEXT and (self._coding or _UNSPELLABLE.search(text)):
                for each in self._spell_out(piece):
                    self._add(each)
            else:
                self._add(piece)

    def _spell_out(self, piece: Piece) -> Iterator[Piece]:
        for number, words in enumerate(_UNSPELLABLE.split(piece.text)):
            if words and (number % 2 or self._coding):
                element = etree.Element(TEXT, {XML_SPACE: "preserve"})
                element.text = words
                yield piece._replace(kind=Kind.IN_RUN, text=self._alphabet[words], element=element)
            elif words:
                yield piece._replace(text=words)

    def _letter(self, element: Element) -> str:
        if element.tag in NOTE_CALLS:
            return self._alphabet[str(element.tag), element.get(w("customMarkFollows"))]
        if element.tag in _CODES and self._coding:
            return element.text or ""
        return self._alphabet[fingerprint(element, self._digest)]

    def _add(self, piece: Piece) -> None:
        if self._coding and piece.element.tag != _COMMENT:
            self._coding.code += ((sign, piece.deleted is None) for sign in piece.text)
            piece = piece._replace(text="", group=self._coding.start)
        self._pieces.append(piece)

    def _step_field(self, sign: Piece) -> None:
        step, coding = sign.element.get(w("fldCharType")), self._coding
        if coding and (coding.nested or step == "begin"):
            coding.nested += (step == "begin") - (step == "end")
            self._add(sign)
        elif step == "begin":
            self._coding = _Field(sign.element, self._pieces, len(self._pieces), [sign.text])
            self._fields.append(self._coding)
            self._pieces.append(sign._replace(group=sign.element))
        elif step == "separate" and coding:
            self._add(sign)
            self._end_code(coding)
        elif step == "end" and self._fields:
            if coding:
                self._end_code(coding)
            closed = self._fields.pop()
            letter = self._alphabet[closed.letter, "end"]
            self._pieces.append(sign._replace(text=letter, group=closed.start))
        else:
            self._add(sign)

    def _end_code(self, coded: _Field) -> None:
        coded.letter = self._alphabet[tuple(coded.code)]
        coded.pieces[coded.place] = coded.pieces[coded.place]._replace(text=coded.letter)
        self._coding = None


def _line(pieces: list[Piece]) -> Line:
    last = pieces[-1]
    if last.kind is Kind.BLOCK:
        return Line(f"{last.text} {words_in(last.element)}", whole=True)
    text = "".join([piece.text for piece in pieces[:-1]])
    has_objects = len(pieces) > 2 or pieces[0].kind is not Kind.TEXT
    return Line(text, whole=has_objects and holds_text_box(last.element))
