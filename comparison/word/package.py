"""A Word file as its parts: opened safely, and saved with untouched parts as they were."""

import io
import posixpath
import re
import zipfile
from collections.abc import Mapping
from urllib.parse import unquote

from lxml import etree

from comparison.messages import InputError
from comparison.model import limits
from comparison.storage.archives import open_office_file, xml_pieces
from comparison.word.names import CONTENT_TYPES, MATH, RELATIONSHIPS, Element, R, W, child, w

_TYPES_PART = "[Content_Types].xml"
_STRICT_R = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_FROM_STRICT = {
    "http://purl.oclc.org/ooxml/wordprocessingml/main": W,
    "http://purl.oclc.org/ooxml/officeDocument/math": MATH,
    _STRICT_R: R,
}
_TO_STRICT = {usual: strict for strict, usual in _FROM_STRICT.items()}
_DECLARATION = re.compile(rb'(xmlns(?::[\w.-]{1,64})?=")([^"]{1,100})"')
_PARAGRAPH_END = re.compile(rb"</(?:\w{1,20}:)?p>")
_XML_OPENING = re.compile(rb"[\0\s\xef\xbb\xbf\xfe\xff]*+<")
_TOO_DEEP = "boolean(" + "/*" * (limits.NESTING_DEPTH + 1) + ")"


class Package:
    """The parts of a .docx. A strict file reads like any other, and is saved as strict again.

    Change a tree from `xml` in place and name its part to `touch`; `save` rewrites only those.
    """

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._parts = _unpack(data, name)
        self._spellings = {part.casefold(): part for part in self._parts}
        self._trees: dict[str, Element] = {}
        self._touched: set[str] = set()
        self._strict = False
        main = self.related("officeDocument", source="")
        if not main or self.xml(main[0]).tag != w("document"):
            raise InputError("word.not_word", path=name)
        self.main = main[0]
        self.document = self.xml(self.main)
        body = child(self.document, "body")
        self.body = etree.SubElement(self.document, w("body")) if body is None else body

    @property
    def parts(self) -> tuple[str, ...]:
        return tuple(self._parts)

    def xml(self, part: str) -> Element:
        """The root of a part; the same tree each time."""
        if part not in self._trees:
            self._trees[part] = self._parse(part)
        return self._trees[part]

    def related(self, kind: str, source: str | None = None) -> list[str]:
        """The parts of a kind (`styles`, `footnotes`, `header`) that the main part points to."""
        source = self.main if source is None else source
        listing = self._spellings.get(_relationships_part(source).casefold())
        found = []
        for link in () if listing is None else self.xml(listing).iterchildren("{*}*"):
            if link.get("Type", "").endswith(f"/{kind}") and link.get("TargetMode") != "External":
                target = posixpath.join("/", posixpath.dirname(source), link.get("Target", ""))
                part = posixpath.normpath(target).lstrip("/").casefold()
                found.append(self._spellings.get(part) or self._spellings.get(unquote(part)))
        return [part for part in found if part]

    def related_xml(self, kind: str) -> Element | None:
        return next((self.xml(part) for part in self.related(kind)), None)

    def touch(self, part: str) -> None:
        """Notes that the tree of `part` has been changed."""
        self._touched.add(part)

    def add(self, kind: str, root: Element) -> str:
        """Adds a part such as `settings` or `comments` beside the main one, and gives its name."""
        folder = posixpath.dirname(self.main)
        names = (posixpath.join(folder, f"{kind}{n or ''}.xml") for n in range(len(self._parts)))
        part = next(name for name in names if name.casefold() not in self._spellings)
        self._put(part, root)
        etree.SubElement(
            self._listing(_TYPES_PART, CONTENT_TYPES, "Types"),
            f"{{{CONTENT_TYPES}}}Override",
            PartName=f"/{part}",
            ContentType=f"application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml",
        )
        links = self._listing(_relationships_part(self.main), RELATIONSHIPS, "Relationships")
        taken = {link.get("Id") for link in links}
        etree.SubElement(
            links,
            f"{{{RELATIONSHIPS}}}Relationship",
            Id=next(f"rId{n}" for n in range(1, len(taken) + 2) if f"rId{n}" not in taken),
            Type=f"{_STRICT_R if self._strict else R}/{kind}",
            Target=posixpath.basename(part),
        )
        return part

    def save(self) -> bytes:
        """The file, with the parts in their first order and no trace of the clock or the system."""
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for part, content in self._parts.items():
                entry = zipfile.ZipInfo(part)
                entry.create_system = 0
                written = self._serialize(part) if part in self._touched else content
                archive.writestr(entry, written, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()

    def _put(self, part: str, root: Element) -> None:
        self._parts[part] = b""
        self._spellings[part.casefold()] = part
        self._trees[part] = root
        self.touch(part)

    def _listing(self, part: str, namespace: str, tag: str) -> Element:
        if part.casefold() not in self._spellings:
            self._put(part, etree.fromstring(f'<{tag} xmlns="{namespace}"/>'))
        part = self._spellings[part.casefold()]
        self.touch(part)
        return self.xml(part)

    def _parse(self, part: str) -> Element:
        root = _parse(self._parts[part], self.name, part)
        if etree.QName(root).namespace in _FROM_STRICT:
            self._strict = True
            usual = _redeclare(etree.tostring(root, encoding="UTF-8"), _FROM_STRICT)
            return _parse(usual, self.name, part)
        return root

    def _serialize(self, part: str) -> bytes:
        content = etree.tostring(
            self._trees[part], encoding="UTF-8", xml_declaration=True, standalone=True
        )
        return _redeclare(content, _TO_STRICT) if self._strict else content


def _unpack(data: bytes, name: str) -> dict[str, bytes]:
    with open_office_file(data, name) as archive:
        _check_size(archive, name)
        # Some programs on Windows write the names with backslashes, and Word accepts that.
        return {
            entry.filename.replace("\\", "/"): archive.read(entry)
            for entry in archive.infolist()
            if not entry.is_dir()
        }


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    """Before parsing, since a tree takes many times the memory of its text."""
    tags = paragraphs = 0
    for member in archive.namelist():
        with archive.open(member) as file:
            is_xml = _XML_OPENING.match(file.read(100)) and not member.endswith(".svg")
        for piece in xml_pieces(archive, member, name) if is_xml else ():
            tags += piece.count(b"<")
            paragraphs += len(_PARAGRAPH_END.findall(piece))
            if paragraphs > limits.CLAUSES:
                raise InputError("word.too_many_paragraphs", path=name, limit=limits.CLAUSES)
            if tags > limits.WORD_TAGS:
                raise InputError("readers.too_many_tags", path=name, limit=limits.WORD_TAGS)


def _parse(content: bytes, name: str, part: str) -> Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True, load_dtd=False)
    try:
        root = etree.fromstring(content, parser)
    except etree.XMLSyntaxError as error:
        if "depth" in str(error).lower():
            raise InputError("word.too_deep", path=name, limit=limits.NESTING_DEPTH) from error
        raise InputError("word.damaged_part", path=name, part=part, line=error.lineno) from error
    if root.getroottree().docinfo.internalDTD is not None:
        raise InputError("word.entities", path=name, part=part)
    if root.xpath(_TOO_DEEP):
        raise InputError("word.too_deep", path=name, limit=limits.NESTING_DEPTH)
    return root


def _redeclare(content: bytes, namespaces: Mapping[str, str]) -> bytes:
    table = {old.encode(): new.encode() for old, new in namespaces.items()}
    return _DECLARATION.sub(lambda found: found[1] + table.get(found[2], found[2]) + b'"', content)


def _relationships_part(source: str) -> str:
    folder, file = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{file}.rels")
