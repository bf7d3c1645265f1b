"""A Word file whose relationships can be followed, compared and copied to another file."""

import hashlib
import posixpath
from functools import cached_property
from itertools import count
from typing import NamedTuple
from urllib.parse import quote, unquote

from lxml import etree

from comparison.messages import InputError
from comparison.model import limits
from comparison.word.names import CONTENT_TYPES, RELATIONSHIPS, Element, W, w
from comparison.word.package import Package

_STORY_KINDS = ("footnotes", "endnotes", "header", "footer")
_LONGER_THAN = etree.XPath(".//w:p[string-length() > $limit]", namespaces={"w": W})
_TYPES = "[Content_Types].xml"


class Link(NamedTuple):
    kind: str
    target: str
    """An address, or the name of a part."""
    external: bool


class WordFile(Package):
    def __init__(self, data: bytes, name: str) -> None:
        super().__init__(data, name)
        self.numbers = {p: number for number, p in enumerate(self.body.iter(w("p")), 1)}
        """The caller's name for each paragraph: by default, its place in the file as it came."""
        self._check_lengths()
        self._links: dict[str, dict[str, Link]] = {}
        self._digests: dict[str, str] = {}
        self._copies: dict[str, str] = {}

    @property
    def stories(self) -> list[str]:
        """The parts that hold the document's words."""
        others = (part for kind in _STORY_KINDS for part in self.related(kind))
        return list(dict.fromkeys((self.main, *others)))

    @property
    def is_document(self) -> bool:
        """Word will not open a template or a file with macros under the name of a .docx."""
        kind = self._content_type(self.main).casefold()
        return "template" not in kind and "macroenabled" not in kind

    @property
    def touched(self) -> list[str]:
        return [part for part in self.parts if part in self._touched]

    def links(self, part: str) -> dict[str, Link]:
        """The relationships that a part came with, by id."""
        if part not in self._links:
            listing = self._spellings.get(_listing_of(part).casefold())
            entries = self.xml(listing).iterchildren("{*}*") if listing else ()
            self._links[part] = {each.get("Id", ""): self._link(part, each) for each in entries}
        return self._links[part]

    def digest(self, link: Link | None) -> str:
        """The same for two links that lead to the same thing, whatever its name in each file."""
        if link is None or link.external or link.target not in self._parts:
            return link.target if link else ""
        if link.target not in self._digests:
            self._digests[link.target] = ""  # Parts may point to each other.
            onward = "".join(map(self.digest, self.links(link.target).values()))
            content = self._parts[link.target] + onward.encode()
            self._digests[link.target] = hashlib.sha256(content).hexdigest()
        return self._digests[link.target]

    def link_to(self, part: str, link: Link, wanted_id: str = "") -> str:
        """Gives `part` one more relationship, and returns its id."""
        listing = self._listing(_listing_of(part), RELATIONSHIPS, "Relationships")
        taken = {entry.get("Id") for entry in listing}
        names = (f"rId{n}" for n in count(len(taken) + 1))
        name = wanted_id or next(name for name in names if name not in taken)
        entry = etree.SubElement(
            listing, f"{{{RELATIONSHIPS}}}Relationship", Id=name, Type=link.kind
        )
        if link.external:
            entry.attrib.update({"Target": link.target, "TargetMode": "External"})
        else:
            folder = posixpath.dirname(f"/{part}")
            entry.set("Target", quote(posixpath.relpath(f"/{link.target}", folder)))
        return name

    def id_of(self, part: str) -> str:
        """The id by which the main part points to another."""
        self._links.pop(self.main, None)
        return next(name for name, link in self.links(self.main).items() if link.target == part)

    def copy(self, source: "WordFile", link: Link) -> Link:
        """Takes in what a link of `source` leads to, such as a picture, with all that it needs."""
        if link.external or link.target not in source._parts:
            return link
        if link.target not in self._copies:
            stem, extension = posixpath.splitext(link.target)
            names = (f"{stem}{f'-{n}' if n else ''}{extension}" for n in count())
            name = next(name for name in names if name.casefold() not in self._spellings)
            self._copies[link.target] = self._spellings[name.casefold()] = name
            self._parts[name] = source._parts[link.target]
            etree.SubElement(
                self._listing(_TYPES, CONTENT_TYPES, "Types"),
                f"{{{CONTENT_TYPES}}}Override",
                PartName=quote(f"/{name}"),
                ContentType=source._content_type(link.target),
            )
            for wanted_id, onward in source.links(link.target).items():
                self.link_to(name, self.copy(source, onward), wanted_id)
        return link._replace(target=self._copies[link.target])

    def _check_lengths(self) -> None:
        limit = limits.CLAUSE_CHARACTERS
        for paragraph in _LONGER_THAN(self.body, limit=limit):
            line = self.numbers[paragraph]
            raise InputError("readers.clause_too_long", path=self.name, line=line, limit=limit)

    def _link(self, part: str, entry: Element) -> Link:
        kind, target = entry.get("Type", ""), entry.get("Target", "")
        if entry.get("TargetMode") == "External":
            return Link(kind, target, True)
        path = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), target)).lstrip("/")
        spellings = (self._spellings.get(each.casefold()) for each in (path, unquote(path)))
        return Link(kind, next(filter(None, spellings), path), False)

    @cached_property
    def _content_types(self) -> dict[str, str]:
        listing = self._spellings.get(_TYPES.casefold())
        return {
            (entry.get("PartName") or entry.get("Extension", "")).casefold(): found
            for entry in (self.xml(listing).iterchildren("{*}*") if listing else ())
            if (found := entry.get("ContentType"))
        }

    def _content_type(self, part: str) -> str:
        known, name = self._content_types, part.casefold()
        by_extension = known.get(name.rpartition(".")[2], "application/octet-stream")
        return known.get(f"/{name}", by_extension)


def _listing_of(part: str) -> str:
    folder, file = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{file}.rels")
