"""Merges the page setup, the headers and the footers of sections."""

from collections.abc import Sequence
from dataclasses import replace

from lxml import etree

from comparison.model.message import Message
from comparison.model.revision import BREAK, Edit, Place, Span
from comparison.word.names import Element, R, child, local_name, w
from comparison.word.tracking.marks import same_format
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.stories import Merger, Pair
from comparison.word.tracking.vocabulary import tags

_LINK = f"{{{R}}}id"
_REFERENCES = tags("headerReference footerReference")

_Slot = tuple[str, str]
"""A header or a footer, and the pages that it is for: `("header", "first")`."""


def merge_sections(merger: Merger) -> None:
    old, new = merger.old, merger.adoption.new
    last = child(old.body, "sectPr"), child(new.body, "sectPr")
    if last[0] is None and last[1] is not None and len(last[1]):
        last = etree.SubElement(old.body, w("sectPr")), last[1]
    sections = [*merger.findings.sections, last]
    shown = list(zip(_shown(old, sections, 0), _shown(new, sections, 1), strict=True))
    margins = _Margins(merger)
    # Sections that stay come first: a section that comes or goes may share their headers.
    for (before, after), (ours, theirs) in zip(sections, shown, strict=True):
        if before is not None and after is not None:
            _merge_setup(merger, before, after)
            for slot in sorted({*ours, *theirs}):
                margins.merge(slot, ours.get(slot), theirs.get(slot), before)
    for (before, after), (ours, theirs) in zip(sections[:-1], shown, strict=False):
        if after is None:
            for slot, part in ours.items():
                margins.delete(slot, part)
        elif before is None:
            after[:] = [each for each in after if each.tag not in _REFERENCES]
            for slot, part in theirs.items():
                margins.insert(slot, part, after)


def _shown(file: WordFile, sections: Sequence[Pair], side: int) -> list[dict[_Slot, str]]:
    """The parts that each section shows: its own, or else those of the section before."""
    shown: list[dict[_Slot, str]] = []
    current: dict[_Slot, str] = {}
    for pair in sections:
        section = pair[side]
        for reference in () if section is None else section.iterchildren(*_REFERENCES):
            link = file.links(file.main).get(reference.get(_LINK, "").rpartition("#")[2])
            if link and link.target in file.parts:
                kind = local_name(reference).removesuffix("Reference")
                current[kind, reference.get(w("type"), "default")] = link.target
        shown.append(dict(current))
    return shown


def _merge_setup(merger: Merger, old: Element, new: Element) -> None:
    if not same_format(old, new, "sectPr"):
        merger.marks.reformat(old, new, "sectPr")
        merger.findings.edits.append(Edit((Span(BREAK),), None, None, Place.PAGE))
        merger.touch()


class _Margins:
    def __init__(self, merger: Merger) -> None:
        self._merger, self._old, self._new = merger, merger.old, merger.adoption.new
        self._became: dict[str, str | None] = {}
        self._homes: dict[str, str] = {}
        """For a part of the new file, the part of the redline that stands for it."""

    def merge(self, slot: _Slot, old: str | None, new: str | None, section: Element) -> None:
        if old is None:
            assert new
            self.insert(slot, new, section)
        elif old not in self._became and new not in self._homes:
            self._became[old] = new
            self._merge(slot, old, self._old.xml(old), self._new.xml(new) if new else None)
            if new:
                self._homes[new] = old
        elif self._became.get(old, "") != new:
            # One header cannot be tracked into two, nor two into one.
            what = Message(f"redline.place.{slot[0]}")
            self._merger.findings.untracked.append(Message("redline.untracked.shared", what=what))

    def delete(self, slot: _Slot, part: str) -> None:
        if part not in self._became:
            self._became[part] = None
            self._merge(slot, part, self._old.xml(part), None)

    def insert(self, slot: _Slot, part: str, section: Element) -> None:
        kind, pages = slot
        if part not in self._homes:
            self._homes[part] = self._old.add(kind, self._new.xml(part))
            self._merge(slot, self._homes[part], None, self._new.xml(part))
        link = {w("type"): pages, _LINK: self._old.id_of(self._homes[part])}
        section.insert(0, etree.Element(w(f"{kind}Reference"), link, nsmap={"r": R}))
        self._merger.touch()

    def _merge(self, slot: _Slot, part: str, old: Element | None, new: Element | None) -> None:
        replace(self._merger, part=part, place=Place(slot[0]), host=(None, None)).merge(old, new)
