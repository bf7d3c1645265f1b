"""Walks the elements of an Akoma Ntoso document, and makes an entry of each clause."""

import re
import unicodedata
from collections.abc import Iterator

from lxml.etree import _Element as Element

from comparison.messages import Message
from comparison.model.clause import Kind
from comparison.model.labels import Form, parse_label
from comparison.readers import prose
from comparison.readers.holes import HOLE, changes_notice, close_holes
from comparison.readers.structure.definitions import is_definition
from comparison.readers.structure.entries import Entry
from comparison.readers.xml import collapsed


def _names(listed: str) -> frozenset[str]:
    return frozenset(listed.split())


_ABOVE_SECTIONS = _names("book tome title subtitle part subpart chapter subchapter division")
_ABOVE_SECTIONS |= {"subdivision"}
_SECTIONS = _names("section article rule")
_ITEMS = _names(
    "subsection subrule paragraph subparagraph clause subclause point indent alinea level list "
    "sublist proviso transitional item hcontainer recital tblock"
)
_HIERARCHY = _ABOVE_SECTIONS | _SECTIONS | _ITEMS
_PARAGRAPHS = _names("p block listIntroduction listWrapUp caption tocItem li")
_TITLES = _names("crossHeading heading subheading sidenote")
_KINDS = {kind.value: kind for kind in Kind}
_CODE_POINT = re.compile(r"U\+([0-9A-CEF][0-9A-F]{3})")


def local_name(element: Element) -> str:
    return str(element.tag).rpartition("}")[2]


def words_of(element: Element) -> str:
    return "".join(map(str, element.itertext()))


class Tree:
    """`exact` says that the file is one of our exports, in which white space counts."""

    def __init__(self, root: Element, name: str, *, exact: bool, reject: bool) -> None:
        self.entries: list[Entry] = []
        self.sources: list[Element] = []
        self._name, self._exact, self._reject = name, exact, reject
        self._images = self._holes = 0
        self._notes: list[Element] = []
        self._visit(root, None)

    def skipped(self) -> Iterator[Message]:
        if self._images:
            yield Message("readers.html_image", path=self._name, count=self._images)
        if self._holes:
            yield changes_notice(self._name, self._holes, reject=self._reject)

    def _visit(self, element: Element, parent: Entry | None) -> Entry | None:
        """Returns the definition that the element is, if it is one: a list may follow it."""
        tag = local_name(element)
        if tag in ("img", "foreign"):
            self._images += 1
        elif tag in _HIERARCHY:
            self._clause(element, parent)
        elif tag in _TITLES:
            self._title(element, parent)
        elif tag in _PARAGRAPHS or (tag != "meta" and (element.text or "").strip()):
            return self._paragraph(element, parent)
        elif tag != "meta":
            self._children(list(element), parent)
        return None

    def _children(self, children: list[Element], parent: Entry | None) -> None:
        definition = None
        for child in children:
            listed = local_name(child) in ("item", "blockList")
            found = self._visit(child, definition if definition and listed else parent)
            definition = definition if listed else found

    def _clause(self, element: Element, parent: Entry | None) -> None:
        number, heading = element.find("{*}num"), element.find("{*}heading")
        others = [child for child in element if child is not number and child is not heading]
        printed = "" if number is None else self._words(number)
        entry = Entry("", printed=printed, label=parse_label(printed), id=element.get("eId"))
        entry.kind, entry.parent = _kind(element, entry, parent), parent
        _interpret_label(entry, local_name(element))
        if not printed and heading is None and element.get("name") not in _KINDS:
            self._children(others, parent)
            return
        has_words = any(local_name(child) in ("content", "intro") for child in others)
        if heading is not None and printed and has_words and entry.form is not Form.KEYWORD:
            self._title(heading, parent)
        elif heading is not None:
            entry.text, entry.titled = self._words(heading), True
        self._add(entry, element)
        self._children(others, entry)

    def _title(self, element: Element, parent: Entry | None) -> None:
        if (words := self._words(element)) or self._exact:
            title = Entry(words, kind=Kind.HEADING, titled=True, parent=parent)
            title.id = element.get("eId")
            self._add(title, element)

    def _paragraph(self, element: Element, parent: Entry | None) -> Entry | None:
        words = self._words(element)
        if parent and parent is self.entries[-1] and not (parent.text or parent.titled):
            parent.text = words
            self._add_notes(parent)
            return None
        if not words:
            return None
        marked = element.find("{*}def") is not None and not (element.text or "").strip(' \n"“«')
        defines = marked or is_definition(words, announced=False, before_list=False)
        kind = Kind.DEFINITION if defines else Kind.PARAGRAPH
        entry = Entry(words, kind=kind, parent=parent, id=element.get("eId"))
        self._add(entry, element)
        return entry if defines else None

    def _add(self, entry: Entry, source: Element) -> None:
        entry.line = source.sourceline or 0
        self.entries.append(entry)
        self.sources.append(source)
        self._add_notes(entry)

    def _add_notes(self, caller: Entry) -> None:
        notes, self._notes = self._notes, []
        for note in notes:
            words, mark = self._words(note), note.get("marker", "*")
            self._add(Entry(words, printed=mark, kind=Kind.FOOTNOTE, parent=caller), note)

    def _words(self, element: Element) -> str:
        words, holes = close_holes("".join(self._pieces(element)))
        self._holes += holes
        return words if self._exact else unicodedata.normalize("NFC", collapsed(words))

    def _pieces(self, element: Element) -> Iterator[str]:
        yield element.text or ""
        for child in element:
            tag = local_name(child)
            if tag == ("ins" if self._reject else "del"):
                yield HOLE
            elif tag == "authorialNote":
                self._notes.append(child)
            elif tag == "img":
                self._images += 1
            elif tag == "marker" and (code := _CODE_POINT.fullmatch(child.get("name", ""))):
                yield chr(int(code[1], 16))
            elif tag == "sup":
                yield prose.raised(words_of(child))
            else:
                apart = " " if tag in _PARAGRAPHS | _TITLES | {"br", "eol", "num"} else ""
                yield from (apart, *self._pieces(child), apart)
            yield child.tail or ""


def _kind(element: Element, entry: Entry, parent: Entry | None) -> Kind:
    tag = local_name(element)
    if tag == "hcontainer" and (named := _KINDS.get(element.get("name", ""))):
        return named
    in_section = parent is not None and parent.kind is not Kind.HEADING
    if not entry.printed:
        return Kind.SUBHEADING if in_section else Kind.HEADING
    if in_section:
        stem = parent.label.value if parent and parent.label else ""
        outlined = entry.form is Form.NUMBER and entry.printed.startswith(f"{stem}.")
        return Kind.SECTION if outlined or tag in _SECTIONS else Kind.NUMBERED
    if tag in _ABOVE_SECTIONS or any(local_name(child) in _SECTIONS - {tag} for child in element):
        return Kind.HEADING
    return Kind.NUMBERED if entry.form is Form.ITEM and tag not in _SECTIONS else Kind.SECTION


def _interpret_label(entry: Entry, tag: str) -> None:
    """`<part><num>I</num>` is Part I, and `<item><num>A</num>` is an item like `(A)`."""
    if entry.kind is Kind.HEADING and entry.printed and entry.form is not Form.KEYWORD:
        entry.label = parse_label(f"{tag.capitalize()} {entry.printed}")
    elif entry.form is Form.VARIABLE:
        entry.label = None
