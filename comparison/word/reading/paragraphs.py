"""A Word file as the paragraphs that Word shows, with its tracked changes accepted or rejected."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import groupby

from comparison.word.names import Element, child, integer, local_name, switch, value, w
from comparison.word.numbering import Label, Numbering
from comparison.word.numbering_formats import format_number
from comparison.word.package import Package
from comparison.word.reading.content import (
    Cell,
    Content,
    Note,
    Omission,
    Omitted,
    Span,
    WordParagraph,
)
from comparison.word.reading.runs import Gathered, RunReader, fallback, plain_words
from comparison.word.styles import Styles

_CONTAINERS = frozenset({"sdt", "sdtContent", "customXml", "ins", "del", "moveTo", "moveFrom"})
_NOTE_FORMATS = {"footnote": "decimal", "endnote": "lowerRoman"}
_FIELD_SWITCH = re.compile(r"\\([ls])\s*(\d{1,5})", re.IGNORECASE)


def read_content(package: Package, *, reject: bool = False) -> Content:
    """Every paragraph that shows something, in reading order, and a list of what is left out."""
    reader = _BodyReader(package, reject)
    reader.read_blocks(package.body, None)
    return Content(tuple(reader.paragraphs), (*reader.omissions, *_margins(package)))


class _BodyReader:
    def __init__(self, package: Package, reject: bool) -> None:
        self.paragraphs: list[WordParagraph] = []
        self.omissions: list[Omission] = []
        self._package = package
        self._reject = reject
        self._removed = (w("ins"), w("moveTo")) if reject else (w("del"), w("moveFrom"))
        self._styles = Styles(package)
        self._numbering = Numbering(package, self._styles)
        self._runs = RunReader(self._styles, self._removed, self._note, self._count_field)
        self._numbers = {p: n for n, p in enumerate(package.body.iter(w("p")), start=1)}
        self._notes = {
            (kind, note.get(w("id"))): note
            for kind in _NOTE_FORMATS
            for part in package.related(f"{kind}s")
            for note in package.xml(part)
        }
        self._counts: Counter[str] = Counter()
        self._gathered = Gathered()
        self._open: list[Element] = []
        """The paragraphs in `_gathered`: several where a paragraph mark is removed."""
        self._last_number = 1
        self._place: tuple[int, int] | None = None

    def read_blocks(self, parent: Element, cell: Cell | None) -> None:
        for element in self._unwrapped(parent):
            name = local_name(element)
            if name == "p":
                self._read_paragraph(element, cell)
            elif name == "tbl":
                self._close_open(cell)
                self._read_table(element, cell)
            elif name == "bookmarkStart":
                self._gathered.bookmarks.append(element.get(w("name"), ""))
            elif name == "altChunk":
                self.omissions.append(Omission(Omitted.OBJECT, self._last_number))
        self._close_open(cell)

    def _unwrapped(self, parent: Element) -> Iterator[Element]:
        for element in parent:
            name = local_name(element)
            if name == "AlternateContent":
                yield from self._unwrapped(fallback(element))
            elif name not in _CONTAINERS:
                yield element
            elif element.tag not in self._removed:
                yield from self._unwrapped(element)

    def _read_table(self, table: Element, outer: Cell | None) -> None:
        index = self._counts["table"]
        self._counts["table"] += 1
        rows = (row for row in self._unwrapped(table) if row.tag == w("tr"))
        for number, row in enumerate(r for r in rows if not self._is_removed(child(r, "trPr"))):
            column = integer(value(row, "trPr", "gridBefore")) or 0
            for cell in (each for each in self._unwrapped(row) if each.tag == w("tc")):
                if child(cell, "tcPr", "cellIns" if self._reject else "cellDel") is None:
                    self.read_blocks(cell, outer or Cell(index, number, column))
                    column += integer(value(cell, "tcPr", "gridSpan")) or 1

    def _read_paragraph(self, paragraph: Element, cell: Cell | None) -> None:
        properties = self._properties(paragraph)
        mark = child(paragraph, "pPr", "rPr")
        joins_next = self._is_removed(mark) or (
            switch(mark, "vanish") and not switch(mark, "specVanish")
        )
        # Counted first, because a numbering field in the paragraph counts on from its label.
        label = None if joins_next else self._label(properties)
        if not self._gathered.spans:
            self._open.clear()
        self._open.append(paragraph)
        self._last_number = self._numbers[paragraph]
        self._runs.read(paragraph, properties, self._gathered)
        if not joins_next:
            self._close(properties, label, cell)

    def _close_open(self, cell: Cell | None) -> None:
        """Keeps words whose paragraph mark is removed with no paragraph after it to join."""
        if self._open:
            properties = self._properties(self._open[-1])
            self._close(properties, self._label(properties) if self._gathered.spans else None, cell)

    def _close(self, properties: Element | None, label: Label | None, cell: Cell | None) -> None:
        gathered, number = self._gathered, self._numbers[self._open[0]]
        self._gathered, self._open = Gathered(), []
        for kind, group in groupby(gathered.omitted, key=lambda each: each[0]):
            words = [each for _, each in group]
            whole = ["".join(words)] if kind in (Omitted.HIDDEN, Omitted.CONTENTS) else words
            self.omissions += (Omission(kind, number, each.strip()) for each in whole)
        if label or gathered.notes or any(span.text.strip() for span in gathered.spans):
            self.paragraphs.append(
                WordParagraph(
                    number,
                    _merged(gathered.spans),
                    label,
                    self._styles.heading_level(properties),
                    tuple(gathered.bookmarks),
                    tuple(gathered.notes),
                    cell,
                )
            )

    def _properties(self, paragraph: Element) -> Element | None:
        properties = child(paragraph, "pPr")
        if self._reject and child(properties, "pPrChange") is not None:
            return child(properties, "pPrChange", "pPr")
        return properties

    def _label(self, properties: Element | None) -> Label | None:
        if self._reject and child(properties, "numPr", "ins") is not None:
            return None
        place = self._numbering.place(properties)
        self._place = place or self._place
        return self._numbering.count(*place) if place else None

    def _is_removed(self, properties: Element | None) -> bool:
        return properties is not None and any(each.tag in self._removed for each in properties)

    def _count_field(self, code: str) -> str:
        """LISTNUM counts one level below the list in use; AUTONUM has a count of its own."""
        if "LISTNUM" not in code.upper() or self._place is None:
            self._counts["field"] += 1
            return f"{self._counts['field']}{')' if 'LISTNUM' in code.upper() else '.'}"
        switches = {name.lower(): int(number) for name, number in _FIELD_SWITCH.findall(code)}
        list_id, level = self._place
        label = self._numbering.count(list_id, switches.get("l", level + 2) - 1, switches.get("s"))
        return label.text if label else ""

    def _note(self, reference: Element) -> Note | None:
        kind = local_name(reference).removesuffix("Reference")
        note = self._notes.pop((kind, reference.get(w("id"))), None)
        if note is None:
            return None
        gathered, runs = Gathered(), RunReader(self._styles, self._removed)
        for paragraph in note.iter(w("p")):
            if next(paragraph.iterancestors(w("txbxContent")), None) is None:
                runs.read(paragraph, child(paragraph, "pPr"), gathered)
                gathered.spans.append(Span(" "))
        self._gathered.omitted += gathered.omitted
        text = "".join(span.text for span in gathered.spans).strip()
        if reference.get(w("customMarkFollows")) in ("1", "true"):
            return Note("", text)
        settings = child(self._package.body, "sectPr", f"{kind}Pr")
        number = self._counts[kind] + (integer(value(settings, "numStart")) or 1)
        self._counts[kind] += 1
        return Note(format_number(number, value(settings, "numFmt") or _NOTE_FORMATS[kind]), text)


def _merged(spans: list[Span]) -> tuple[Span, ...]:
    """Word splits runs wherever it was edited or spell-checked."""
    groups = groupby(spans, key=lambda span: (span.bold, span.struck))
    return tuple(Span("".join(span.text for span in group), *form) for form, group in groups)


def _margins(package: Package) -> Iterator[Omission]:
    """The words of headers, footers and comments, which are no part of a rule."""
    for kind in (Omitted.HEADER, Omitted.FOOTER):
        wordings = (plain_words(package.xml(part)) for part in sorted(package.related(kind)))
        for words in dict.fromkeys(wordings):
            if any(character.isalpha() for character in words):
                yield Omission(kind, 0, words)
    for part in package.related("comments"):
        for comment in package.xml(part).iterchildren(w("comment")):
            yield Omission(Omitted.COMMENT, 0, plain_words(comment))
