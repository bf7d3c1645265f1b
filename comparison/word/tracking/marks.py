"""Makes the elements that record a tracked change. Their ids are given last, in `identifiers`."""

import datetime
from copy import deepcopy
from itertools import count
from typing import NamedTuple

from lxml import etree

from comparison.model.revision import ADDED, Revision
from comparison.word.names import Element, child, w
from comparison.word.tracking.fingerprints import format_of
from comparison.word.tracking.vocabulary import ADDITIONS, CELL_CHANGES, ID, REMOVALS, remove, tags
from comparison.word.writing import markup

_NAMES = {
    Revision.INSERTED: "ins",
    Revision.DELETED: "del",
    Revision.MOVED_FROM: "moveFrom",
    Revision.MOVED_TO: "moveTo",
}
_MARK_ORDER = tags("ins del moveFrom moveTo")
# The schema demands a date on a move, even in a redline that has none.
_UNDATED = "2000-01-01T00:00:00Z"


class _Layout(NamedTuple):
    """Where an element of properties goes, and which of its children are not formatting."""

    after: tuple[str, ...] = ()
    leading: tuple[str, ...] = ()
    trailing: tuple[str, ...] = ()


_LAYOUTS = {
    "rPr": _Layout(leading=_MARK_ORDER),
    "pPr": _Layout(trailing=tags("rPr sectPr")),
    "sectPr": _Layout(leading=tags("headerReference footerReference printerSettings")),
    "tblPr": _Layout(),
    "tblGrid": _Layout(after=tags("tblPr")),
    "tblPrEx": _Layout(),
    "trPr": _Layout(after=tags("tblPrEx"), trailing=tags("ins del")),
    "tcPr": _Layout(trailing=CELL_CHANGES),
}


def parse(tag: str, content: str) -> Element:
    """An element of that name, round XML from `markup`."""
    return etree.fromstring(markup.root(tag, content).encode())


def properties_of(owner: Element, name: str) -> Element:
    """An element's properties, such as its `pPr`, made in their place if it has none."""
    if (found := child(owner, name)) is None:
        made = found = etree.Element(w(name))
        if name == "rPr" and owner.tag == w("pPr"):
            later = tags("sectPr pPrChange")
            owner.insert(sum(each.tag not in later for each in owner), made)
        else:
            owner.insert(sum(each.tag in _LAYOUTS[name].after for each in owner), made)
    return found


def same_format(old: Element | None, new: Element | None, name: str) -> bool:
    if old is None and new is None:
        return True
    others = _LAYOUTS[name].leading + _LAYOUTS[name].trailing
    return format_of(old, others) == format_of(new, others)


class Marks:
    def __init__(self, author: str, date: datetime.datetime | None) -> None:
        self.stamp = {w("author"): parse("t", markup.escape(author)).text or ""}
        if date:
            self.stamp[w("date")] = f"{date.replace(tzinfo=None).isoformat(timespec='seconds')}Z"
        self._ours = {each: etree.Element(w(name), self.stamp) for each, name in _NAMES.items()}
        self._ranges = count(1)

    def ours(self, revision: Revision) -> Element:
        """A pattern for `like`, as an earlier author's own mark is."""
        return self._ours[revision]

    def range(self, kind: str) -> tuple[Element, Element]:
        """The two ends of a range such as `customXmlIns`."""
        pairing = {ID: f"range{next(self._ranges)}"}
        start = etree.Element(w(f"{kind}RangeStart"), pairing | self.stamp)
        return start, etree.Element(w(f"{kind}RangeEnd"), pairing)

    def move_range(self, revision: Revision, name: str) -> tuple[Element, Element]:
        """One side of a move. Word pairs the two sides by name."""
        start, end = self.range("moveTo" if revision in ADDED else "moveFrom")
        start.attrib.update({w("date"): self.stamp.get(w("date"), _UNDATED), w("name"): name})
        return start, end

    def track_control(self, control: Element, revision: Revision) -> list[Element]:
        """Tracks the two ends of a content control, and gives it with the marks around it."""
        kind = "customXmlIns" if revision in ADDED else "customXmlDel"
        opening, closing = self.range(kind), self.range(kind)
        content = child(control, "sdtContent")
        inside = control if content is None else content
        inside.insert(sum(each.tag == w("customXmlPr") for each in inside), opening[1])
        inside.append(closing[0])
        return [opening[0], control, closing[1]]

    def reformat(self, old: Element, new: Element | None, name: str) -> None:
        """Gives the properties `old` the format of `new`, with a record of what they were."""
        layout, record_tag = _LAYOUTS[name], w(f"{name}Change")
        others = (*layout.leading, *layout.trailing, record_tag)
        before = etree.Element(w(name))
        before.extend([each for each in old if each.tag not in others])
        record = old.find(record_tag)
        if record is None:
            theirs = None if new is None else new.find(record_tag)
            stamp = self.stamp if theirs is None else dict(theirs.attrib)
            record = etree.Element(record_tag, {} if name == "tblGrid" else stamp)
            record.append(before)
        settings = [deepcopy(e) for e in (() if new is None else new) if e.tag not in others]
        printer = [each for each in old if each.tag == w("printerSettings")]
        leading = [each for each in old if each.tag in layout.leading and each not in printer]
        trailing = [each for each in old if each.tag in layout.trailing]
        old[:] = [*leading, *settings, *printer, *trailing, record]

    def reformat_in(self, old: Element, new: Element | None, name: str) -> bool:
        """Tracks any difference between the properties of two rows, cells or the like."""
        wanted = child(new, name)
        if same_format(child(old, name), wanted, name):
            return False
        self.reformat(properties_of(old, name), wanted, name)
        return True


def like(pattern: Element) -> Element:
    return etree.Element(pattern.tag, dict(pattern.attrib))


def mark_in(properties: Element | None, kinds: tuple[str, ...]) -> Element | None:
    return None if properties is None else next(properties.iterchildren(*kinds), None)


def set_marks(properties: Element, patterns: tuple[Element, ...]) -> None:
    """Says, in a paragraph mark's `rPr` or in a `trPr`, who inserted and who deleted it."""
    marks = sorted(map(like, patterns), key=lambda mark: _MARK_ORDER.index(mark.tag))
    for earlier in list(properties.iterchildren(*ADDITIONS, *REMOVALS)):
        remove(earlier)
    place = sum(e.tag != w("trPrChange") for e in properties) if properties.tag == w("trPr") else 0
    properties[place:place] = marks
