"""A Word file as its parts: opened safely, and saved with untouched parts as they were."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import count
from typing import NamedTuple
from urllib.parse import quote, unquote

from lxml import etree

from comparison.messages import InputError
from comparison.word.names import CONTENT_TYPES, MATH, RELATIONSHIPS, Element, R, W, child, w
from comparison.word.unpacking import parse_part, unpack

_TYPES_PART = "[Content_Types].xml"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_STRICT_R = "http://purl.oclc.org/ooxml/officeDocument/relationships"
_FROM_STRICT = {
    "http://purl.oclc.org/ooxml/wordprocessingml/main": W,
    "http://purl.oclc.org/ooxml/officeDocument/math": MATH,
    _STRICT_R: R,
}
_TO_STRICT = {usual: strict for strict, usual in _FROM_STRICT.items()}
_DECLARATION = re.compile(rb'(xmlns(?::[\w.-]{1,64})?=")([^"]{1,100})"')


class Link(NamedTuple):
    kind: str
    target: str
    """An address, or the name of a part."""
    external: bool


class Package:
    """The parts of a .docx. A strict file reads like any other, and is saved as strict again.

    Change a tree from `xml` in place and name its part to `touch`; `save` rewrites only those.
    """

    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._parts = unpack(data, name)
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

    @property
    def touched(self) -> list[str]:
        return [part for part in self.parts if part in self._touched]

    def xml(self, part: str) -> Element:
        """The root of a part; the same tree each time."""
        if part not in self._trees:
            self._trees[part] = self._parse(part)
        return self._trees[part]

    def related(self, kind: str, source: str | None = None) -> list[str]:
        """The parts of a kind (`styles`, `footnotes`, `header`) that the main part points to."""
        links = self.relationships(self.main if source is None else source, f"/{kind}")
        targets = (link.target for _, link in links if not link.external)
        return [target for target in targets if target in self._parts]

    def relationships(self, part: str, type_ending: str = "") -> Iterator[tuple[str, Link]]:
        """What a part points to, each with its id."""
        for entry in self._entries(_relationships_part(part)):
            if entry.get("Type", "").endswith(type_ending):
                yield entry.get("Id", ""), self._link(part, entry)

    def content(self, part: str) -> bytes | None:
        """A part as it came, if there is one of that name."""
        return self._parts.get(part)

    def content_type(self, part: str) -> str:
        known, name = self._content_types, part.casefold()
        by_extension = known.get(name.rpartition(".")[2], "application/octet-stream")
        return known.get(f"/{name}", by_extension)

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
        self._declare(part, f"{_WORD_TYPE}.{kind}+xml")
        links = self.edit_relationships(self.main)
        taken = {link.get("Id") for link in links}
        etree.SubElement(
            links,
            f"{{{RELATIONSHIPS}}}Relationship",
            Id=next(f"rId{n}" for n in range(1, len(taken) + 2) if f"rId{n}" not in taken),
            Type=f"{_STRICT_R if self._strict else R}/{kind}",
            Target=posixpath.basename(part),
        )
        return part

    def add_file(self, wanted: str, content: bytes, content_type: str) -> str:
        """Adds a part such as a picture, and gives its name: `wanted`, numbered if it is taken."""
        stem, extension = posixpath.splitext(wanted)
        names = (f"{stem}{f'-{n}' if n else ''}{extension}" for n in count())
        part = next(name for name in names if name.casefold() not in self._spellings)
        self._spellings[part.casefold()] = part
        self._parts[part] = content
        self._declare(quote(part), content_type)
        return part

    def edit_relationships(self, part: str) -> Element:
        """The list of what a part points to, to be changed in place."""
        return self._listing(_relationships_part(part), RELATIONSHIPS, "Relationships")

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

    def _link(self, part: str, entry: Element) -> Link:
        kind, target = entry.get("Type", ""), entry.get("Target", "")
        if entry.get("TargetMode") == "External":
            return Link(kind, target, True)
        path = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target)).lstrip("/")
        spellings = (self._spellings.get(each.casefold()) for each in (path, unquote(path)))
        return Link(kind, next(filter(None, spellings), path), False)

    def _entries(self, listing: str) -> Iterator[Element]:
        if part := self._spellings.get(listing.casefold()):
            yield from self.xml(part).iterchildren("{*}*")

    @cached_property
    def _content_types(self) -> dict[str, str]:
        return {
            (entry.get("PartName") or entry.get("Extension", "")).casefold(): found
            for entry in self._entries(_TYPES_PART)
            if (found := entry.get("ContentType"))
        }

    def _declare(self, part: str, content_type: str) -> None:
        types = self._listing(_TYPES_PART, CONTENT_TYPES, "Types")
        etree.SubElement(
            types, f"{{{CONTENT_TYPES}}}Override", PartName=f"/{part}", ContentType=content_type
        )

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
        root = parse_part(self._parts[part], self.name, part)
        if etree.QName(root).namespace in _FROM_STRICT:
            self._strict = True
            usual = _redeclare(etree.tostring(root, encoding="UTF-8"), _FROM_STRICT)
            return parse_part(usual, self.name, part)
        return root

    def _serialize(self, part: str) -> bytes:
        content = etree.tostring(
            self._trees[part], encoding="UTF-8", xml_declaration=True, standalone=True
        )
        return _redeclare(content, _TO_STRICT) if self._strict else content


def _redeclare(content: bytes, namespaces: Mapping[str, str]) -> bytes:
    table = {old.encode(): new.encode() for old, new in namespaces.items()}
    return _DECLARATION.sub(lambda found: found[1] + table.get(found[2], found[2]) + b'"', content)


def _relationships_part(source: str) -> str:
    folder, file = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{file}.rels")
