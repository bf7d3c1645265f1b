"""A Word file whose relationships can be followed, compared and copied to another file."""

import posixpath
from itertools import count
from urllib.parse import quote

from lxml import etree

from comparison.messages import InputError
from comparison.model import digests, limits
from comparison.word.names import RELATIONSHIPS, W, w
from comparison.word.package import Link, Package

_STORY_KINDS = ("footnotes", "endnotes", "header", "footer")
_LONGER_THAN = etree.XPath(".//w:p[string-length() > $limit]", namespaces={"w": W})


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
        kind = self.content_type(self.main).casefold()
        return "template" not in kind and "macroenabled" not in kind

    def links(self, part: str) -> dict[str, Link]:
        """The relationships that a part came with, by id."""
        if part not in self._links:
            self._links[part] = dict(self.relationships(part))
        return self._links[part]

    def digest(self, link: Link | None) -> str:
        """The same for two links that lead to the same thing, whatever its name in each file."""
        if link is None or link.external or (content := self.content(link.target)) is None:
            return link.target if link else ""
        if link.target not in self._digests:
            self._digests[link.target] = ""  # Parts may point to each other.
            onward = "".join(map(self.digest, self.links(link.target).values()))
            self._digests[link.target] = digests.digest(content + onward.encode())
        return self._digests[link.target]

    def link_to(self, part: str, link: Link, wanted_id: str = "") -> str:
        """Gives `part` one more relationship, and returns its id."""
        listing = self.edit_relationships(part)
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
        if link.external or (content := source.content(link.target)) is None:
            return link
        if link.target not in self._copies:
            name = self.add_file(link.target, content, source.content_type(link.target))
            self._copies[link.target] = name
            for wanted_id, onward in source.links(link.target).items():
                self.link_to(name, self.copy(source, onward), wanted_id)
        return link._replace(target=self._copies[link.target])

    def _check_lengths(self) -> None:
        limit = limits.CLAUSE_CHARACTERS
        for paragraph in _LONGER_THAN(self.body, limit=limit):
            line = self.numbers[paragraph]
            raise InputError("readers.clause_too_long", path=self.name, line=line, limit=limit)
