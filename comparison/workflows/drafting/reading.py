"""Reads a file that comes back, with every trace of which clause each paragraph was."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import PurePath

from comparison.library.sources import Changes
from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.text import PrintedParagraph, Text
from comparison.readers.files import read_data
from comparison.word.bookmarks import bookmark_name
from comparison.workflows.drafting.copies import Stamp, find_stamp


@dataclass(frozen=True)
class Incoming:
    name: str
    data: bytes
    text: Text
    stamp: Stamp | None = None
    bookmarks: Mapping[int, tuple[str, ...]] = field(default_factory=dict)
    """By the number of the paragraph."""
    formerly: Sequence[PrintedParagraph] = ()
    """The paragraphs with the tracked changes turned the other way."""

    def clues(self, known: Sequence[PrintedParagraph]) -> list[set[str]]:
        """For each paragraph, the ids that the file ties to it. Word leaves stray ones about."""
        ids = {clause.id for paragraph in known for clause in paragraph.clauses}
        paragraphs = self.text.paragraphs()
        if PurePath(self.name).suffix.lower() == ".md":
            tagged = (c.id for p in paragraphs for c in p.clauses if c.id in ids)
            typed = {each for each in tagged if f"{{#{each}".encode() in self.data}
            return [{clause.id for clause in each.clauses} & typed for each in paragraphs]
        by_name = {bookmark_name(each): each for each in ids}
        by_number = {
            number: {by_name[name] for name in names if name in by_name}
            for number, names in self.bookmarks.items()
        }
        for number, clause in self.former_ids(known):
            by_number.setdefault(number, set()).add(clause.id)
        # A line break or a footnote makes several paragraphs of one; the first has the clues.
        return [by_number.pop(each.clauses[0].line, set()) for each in paragraphs]

    def former_ids(self, known: Sequence[PrintedParagraph]) -> list[tuple[int, Clause]]:
        """The clauses that the file had word for word before its tracked changes, and where."""
        by_words: dict[str, Clause | None] = {}
        for paragraph in known:
            words = evened(paragraph.text)
            by_words[words] = None if words in by_words else paragraph.clauses[-1]
        found = ((p.clauses[0].line, by_words.get(evened(p.text))) for p in self.formerly)
        return [(number, clause) for number, clause in found if clause]


def evened(words: str) -> str:
    return " ".join(words.split())


def read_incoming(data: bytes, name: str, changes: Changes) -> Incoming:
    text = read_data(data, name=name, changes=changes)
    if not data.startswith(b"PK"):
        return Incoming(name, data, text)
    from comparison.readers.word import listed
    from comparison.word.package import Package
    from comparison.word.reading.content import Omitted
    from comparison.word.reading.paragraphs import read_content

    package = Package(data, name)
    content = read_content(package, reject=changes == "reject")
    margins = [each for each in content.omissions if each.kind in (Omitted.HEADER, Omitted.FOOTER)]
    stamp = next(filter(None, (find_stamp(each.words) for each in margins)), None)
    # A page's header and footer are no part of a rule, so nothing is lost with them.
    skipped: tuple[Message, ...] = tuple(
        listed([each for each in content.omissions if each not in margins], name)
    )
    formerly = tuple(
        PrintedParagraph((Clause("", "", "", 0, each.text, line=each.number),))
        for each in read_content(package, reject=changes != "reject").paragraphs
    )
    bookmarks = {each.number: each.bookmarks for each in content.paragraphs}
    return Incoming(name, data, replace(text, skipped=skipped), stamp, bookmarks, formerly)
