"""Lets content of the new file live in the old one: its pictures, links, bookmarks and ids."""

from collections.abc import Iterable, Iterator
from itertools import count

from lxml import etree

from comparison.word.names import COMPATIBILITY, Element, R, child, integer, w
from comparison.word.tracking.fingerprints import Digest, is_link
from comparison.word.tracking.marks import mark_in
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.vocabulary import (
    ADDITIONS,
    ID,
    MARKERS,
    REMOVALS,
    REVISION_RANGES,
    P,
    remove,
    tags,
)

NEW = "new:"
"""Starts each id of the new file, until it is given one that is free in the old."""

_START, _END, _NAME = tags("bookmarkStart bookmarkEnd name")
_LINKS = etree.XPath(
    "//@r:* | //@o:relid", namespaces={"r": R, "o": "urn:schemas-microsoft-com:office:office"}
)
_IGNORABLE = f"{{{COMPATIBILITY}}}Ignorable"
_PARAGRAPH_IDS = "{http://schemas.microsoft.com/office/word/2010/wordml}%sId"
_SHAPE = "{*}docPr"
_NEW_SHAPE = "new"
_LAST_EDIT = "_GoBack"


class Adoption:
    """Making one tags the new file's ids, so that `settle` can find those that came over."""

    def __init__(self, old: WordFile, new: WordFile) -> None:
        self.old, self.new = old, new
        self._bookmarks = {
            start.get(_NAME): start for part in old.stories for start in old.xml(part).iter(_START)
        }
        self._bookmarks[_LAST_EDIT] = etree.Element(_START)  # Word's own, and never worth copying
        self._known: set[str] = set()
        for part in (*new.stories, *new.related("comments")):
            self._tag(part)

    def digests(self, part: str) -> Digest:
        """What a link leads to, whether it is the new file's or that of `part` in the old."""

        def digest(link_id: str) -> str:
            source, tagged, own = link_id.rpartition("#")
            file = self.new if tagged else self.old
            return file.digest(file.links(source or part).get(own))

        return digest

    def is_known(self, marker: Element) -> bool:
        """Whether a marker of the new file is an end of a bookmark that the old file has."""
        return marker.tag in (_START, _END) and marker.get(ID) in self._known

    def settle(self, parts: Iterable[str]) -> None:
        roots = {part: self.old.xml(part) for part in parts}
        for part, root in roots.items():
            self._settle_links(part, root)
            self._settle_bookmarks(root)
        self._settle_shapes(roots.values())

    def declare_namespaces(self, root: Element) -> None:
        """Word's extensions are named by prefix, so each prefix must be declared at the top."""
        theirs = self.new.document
        lacking = {p: uri for p, uri in theirs.nsmap.items() if p and p not in root.nsmap}
        optional = [*root.get(_IGNORABLE, "").split(), *theirs.get(_IGNORABLE, "").split()]
        if lacking:
            choices = root.iter(f"{{{COMPATIBILITY}}}Choice")
            named = {prefix for each in choices for prefix in each.get("Requires", "").split()}
            kept = [*filter(None, root.nsmap), *lacking, *named]
            etree.cleanup_namespaces(root, top_nsmap=lacking, keep_ns_prefixes=kept)
        if declared := [prefix for prefix in dict.fromkeys(optional) if prefix in root.nsmap]:
            root.set(_IGNORABLE, " ".join(declared))

    def _tag(self, part: str) -> None:
        root = self.new.xml(part)
        for element, name in _links_in(root):
            element.set(name, f"{part}#{element.get(name)}")
        for shape in root.iter(_SHAPE):
            shape.set("id", _NEW_SHAPE)
        etree.strip_attributes(root, _PARAGRAPH_IDS % "para", _PARAGRAPH_IDS % "text")
        # Another author's move may reach the redline in part, so its ends stand on their own.
        etree.strip_elements(root, *REVISION_RANGES, *tags("permStart permEnd"), with_tail=False)
        for mark in root.iter(ADDITIONS[1], REMOVALS[1]):
            mark.tag = ADDITIONS[0] if mark.tag in ADDITIONS else REMOVALS[0]
        for marker in list(root.iter(*MARKERS)):
            _move_into_paragraph(marker)
            if marker.tag in (_START, _END):
                marker.set(ID, f"{NEW}{marker.get(ID)}")
            if marker.get(_NAME) in self._bookmarks:
                self._known.add(marker.get(ID, ""))

    def _settle_links(self, part: str, root: Element) -> None:
        settled: dict[str, str] = {}
        # Two drawings may share a picture or an address, but never a chart or an object.
        own = {
            (link.kind, self.old.digest(link)): link_id
            for link_id, link in self.old.links(part).items()
            if link.external or link.kind.endswith("/image")
        }
        for element, name in _links_in(root):
            tagged = element.get(name, "")
            source, is_new, link_id = tagged.rpartition("#")
            if is_new and tagged not in settled:
                link = self.new.links(source).get(link_id)
                held = link and own.get((link.kind, self.new.digest(link)))
                copied = link and not held and self.old.copy(self.new, link)
                settled[tagged] = self.old.link_to(part, copied) if copied else held or ""
            element.set(name, settled.get(tagged, tagged))

    def _settle_bookmarks(self, root: Element) -> None:
        """A bookmark follows its words to their new place, so that references survive accepting."""
        ends = {end.get(ID, ""): end for end in root.iter(_END)}
        for start in [each for each in root.iter(_START) if each.get(ID, "").startswith(NEW)]:
            end, rival = ends.pop(start.get(ID, ""), None), self._bookmarks.get(start.get(_NAME))
            if end is not None and rival is None:
                continue
            if end is not None and rival is not None and _is_struck(rival, root):
                start, end = rival, ends.pop(rival.get(ID, ""), None)
            for marker in (start, end):
                if marker is not None:
                    remove(marker)
        for end_id, end in ends.items():
            if end_id.startswith(NEW):
                remove(end)

    def _settle_shapes(self, roots: Iterable[Element]) -> None:
        every = (shape for part in self.old.stories for shape in self.old.xml(part).iter(_SHAPE))
        taken = {integer(shape.get("id")) for shape in every}
        free = (str(number) for number in count(1) if number not in taken)
        for root in roots:
            for shape in root.iter(_SHAPE):
                if shape.get("id") == _NEW_SHAPE:
                    shape.set("id", next(free))


def _links_in(root: Element) -> Iterator[tuple[Element, str]]:
    for element in dict.fromkeys(found.getparent() for found in _LINKS(root)):
        yield from ((element, name) for name in element.attrib if is_link(name))


def _move_into_paragraph(marker: Element) -> None:
    """Only paragraphs come over from the new file, so what stands between them moves inside."""
    parent = marker.getparent()
    if parent is None or parent.tag not in tags("body tc footnote endnote hdr ftr txbxContent"):
        return
    opens = str(marker.tag).endswith("Start")
    paragraph = next(marker.itersiblings(P, preceding=not opens), None)
    if paragraph is not None:
        after_properties = sum(each.tag == w("pPr") for each in paragraph[:1])
        paragraph.insert(after_properties if opens else len(paragraph), marker)


def _is_struck(marker: Element, root: Element) -> bool:
    mark = child(next(marker.iterancestors(P), None), "pPr", "rPr")
    return root in marker.iterancestors() and mark_in(mark, REMOVALS) is not None
