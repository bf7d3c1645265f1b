"""Lends the styles, page size, header and footer of a user's Word file to a written document.

Only those things are copied. The file's text, comments, macros and linked content stay behind.
"""

import copy
import io
import zipfile
from collections.abc import Iterator
from dataclasses import astuple

import docx
from docx.document import Document
from docx.opc.constants import RELATIONSHIP_TYPE as RELATION
from docx.opc.exceptions import OpcError
from docx.opc.part import Part
from docx.oxml.ns import nsmap, qn
from docx.section import Section, _Footer, _Header
from lxml import etree

from comparison.messages import InputError
from comparison.storage.archives import open_office_file
from comparison.word.writing.package import Page, zipped

_IGNORABLE = "{http://schemas.openxmlformats.org/markup-compatibility/2006}Ignorable"
_STYLE_LINKS = tuple(
    map(qn, ("w:basedOn", "w:next", "w:link", "w:pStyle", "w:rStyle", "w:tblStyle"))
)
# Documents number their own headings and clauses, and have their own bookmarks and comments.
_LEFT_BEHIND = tuple(
    qn(f"w:{name}")
    for name in (
        *("numPr", "bookmarkStart", "bookmarkEnd", "object"),
        *("commentRangeStart", "commentRangeEnd", "commentReference"),
    )
)
_NARROWEST_TEXT = 2880

Margin = _Header | _Footer


class Stationery:
    def __init__(self, data: bytes, name: str) -> None:
        try:
            self._source = docx.Document(io.BytesIO(_as_document(data, name)))
            self._section = self._source.sections[0]
            self._styles = self._source.styles.element
            self.page = _page(self._section)
        except (OpcError, KeyError, IndexError, ValueError, etree.XMLSyntaxError) as error:
            raise InputError("documents.letterhead_unreadable", path=name) from error

    def apply(self, document: Document) -> None:
        style_ids = self._lend_styles(document)
        for relation in self._source.part.rels.values():
            if relation.reltype == RELATION.THEME and not relation.is_external:
                _copy_part(relation.target_part, document.part, RELATION.THEME, "theme/theme")
        for section in document.sections:
            for source, target in self._margins(section):
                if not source.is_linked_to_previous:
                    _lend_margin(source, target, style_ids)

    def _margins(self, section: Section) -> list[tuple[Margin, Margin]]:
        """Each header or footer to lend, with the one that receives it."""
        theirs = self._section
        pairs: list[tuple[Margin, Margin]] = []
        if theirs.different_first_page_header_footer:
            section.different_first_page_header_footer = True
            _repeat(section.header, section.first_page_header)
            _repeat(section.footer, section.first_page_footer)
            pairs.append((theirs.first_page_header, section.first_page_header))
            pairs.append((theirs.first_page_footer, section.first_page_footer))
        return [*pairs, (theirs.header, section.header), (theirs.footer, section.footer)]

    def _lend_styles(self, document: Document) -> dict[str, str]:
        """Replaces the styles that have the same name. Gives the new id of each lent style.

        Word translates ids (`Titre1`) but not names (`heading 1`), so only names can be matched.
        """
        styles = document.styles.element
        ours = dict(_named(styles))
        taken = {style.get(qn("w:styleId")) for style in ours.values()}
        lent, ids = [], {}
        for name, theirs in _named(self._styles):
            style, old_id = copy.deepcopy(theirs), theirs.get(qn("w:styleId"), "")
            if name in ours and ours[name].get(qn("w:type")) == style.get(qn("w:type")):
                ids[old_id] = ours[name].get(qn("w:styleId"), "")
                styles.replace(ours.pop(name), style)
            else:
                ids[old_id] = f"{old_id}Lent" if old_id in taken else old_id
                styles.append(style)
            style.set(qn("w:styleId"), ids[old_id])
            lent.append(style)
        for style in lent:
            _adapt(style, ids)
            etree.strip_elements(style, qn("w:lang"))
        self._lend_defaults(styles)
        _declare_namespaces(self._styles, styles)
        return ids

    def _lend_defaults(self, styles: etree._Element) -> None:
        """Takes the default font and size, and keeps the document's proofing language."""
        path = "/".join(map(qn, ("w:docDefaults", "w:rPrDefault", "w:rPr")))
        for tag in ("w:rFonts", "w:sz"):
            ours, theirs = (root.find(f"{path}/{qn(tag)}") for root in (styles, self._styles))
            if ours is not None and theirs is not None:
                ours.attrib.clear()
                ours.attrib.update(theirs.attrib)


def _as_document(data: bytes, name: str) -> bytes:
    """Letterhead is often kept as a template (.dotx), which python-docx would refuse."""
    with open_office_file(data, name) as archive:
        try:
            files = {entry: archive.read(entry) for entry in archive.namelist()}
        except zipfile.BadZipFile as error:
            raise ValueError(name) from error
    types = files["[Content_Types].xml"].replace(b".template.main+xml", b".document.main+xml")
    return zipped({**files, "[Content_Types].xml": types})


def _page(section: Section) -> Page:
    lengths = (
        *(section.page_width, section.page_height),
        *(section.top_margin, section.right_margin, section.bottom_margin, section.left_margin),
    )
    width, height, *margins = (
        usual if length is None else abs(length.twips)
        for length, usual in zip(lengths, astuple(Page()), strict=True)
    )
    page = Page(min(width, height), max(width, height), *margins)
    return page if page.text_width >= _NARROWEST_TEXT else Page()


def _named(styles: etree._Element) -> Iterator[tuple[str, etree._Element]]:
    for style in styles.iterfind(qn("w:style")):
        if (name := style.find(qn("w:name"))) is not None:
            yield name.get(qn("w:val"), "").lower(), style


def _adapt(element: etree._Element, style_ids: dict[str, str]) -> None:
    etree.strip_elements(element, *_LEFT_BEHIND)
    for link in element.iter(*_STYLE_LINKS):
        old_id = link.get(qn("w:val"), "")
        link.set(qn("w:val"), style_ids.get(old_id, old_id))


def _declare_namespaces(source: etree._Element, target: etree._Element) -> None:
    """Word refuses copied markup unless its extensions are declared as the source declares them."""
    prefixes = {prefix: uri for prefix, uri in source.nsmap.items() if prefix}
    etree.cleanup_namespaces(target, top_nsmap=prefixes, keep_ns_prefixes=list(prefixes))
    if ignorable := source.get(_IGNORABLE):
        target.set(_IGNORABLE, ignorable)


def _repeat(source: Margin, target: Margin) -> None:
    target.is_linked_to_previous = False
    target.part.element[:] = [copy.deepcopy(block) for block in source.part.element]


def _lend_margin(source: Margin, target: Margin, style_ids: dict[str, str]) -> None:
    """The letterhead goes nearest the edge of the paper, outside the document's own lines."""
    lent = copy.deepcopy(source.part.element)
    _adapt(lent, style_ids)
    for element in lent.iter(etree.Element):
        for key, value in element.items():
            if key.startswith(f"{{{nsmap['r']}}}"):
                element.set(key, _relate(source.part, value, target.part))
    position = 0 if isinstance(target, _Header) else len(target.part.element)
    target.part.element[position:position] = list(lent)
    _declare_namespaces(source.part.element, target.part.element)


def _relate(source: Part, relation_id: str, target: Part) -> str:
    relation = source.rels.get(relation_id)
    if relation is None:
        return ""
    if not relation.is_external:
        return _copy_part(relation.target_part, target, relation.reltype, "media/letterhead")
    if relation.reltype == RELATION.HYPERLINK:
        return target.relate_to(relation.target_ref, relation.reltype, is_external=True)
    return ""


def _copy_part(part: Part, owner: Part, relation: str, stem: str) -> str:
    package = owner.package
    name = package.next_partname(f"/word/{stem}%d.{part.partname.ext.replace('%', '')}")
    return owner.relate_to(Part(name, part.content_type, part.blob, package), relation)
