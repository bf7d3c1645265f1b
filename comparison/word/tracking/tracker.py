"""The redline of two Word files: the entry point of this package."""

import datetime
from collections.abc import Iterator

from comparison.model.message import Message
from comparison.model.revision import Compare, Edit
from comparison.word.names import Element, switch
from comparison.word.tracking.adopting import Adoption
from comparison.word.tracking.comments import Comments
from comparison.word.tracking.definitions import Definitions
from comparison.word.tracking.fingerprints import fingerprint
from comparison.word.tracking.identifiers import number_revisions
from comparison.word.tracking.labels import automatic_labels
from comparison.word.tracking.marks import Marks
from comparison.word.tracking.notes import Notes
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.pieces import Alphabet
from comparison.word.tracking.sections import merge_sections
from comparison.word.tracking.stories import Merger
from comparison.word.tracking.vocabulary import tags


class Tracker:
    """Making one writes the differences into `old`, and takes `new` apart to do so."""

    def __init__(
        self,
        old: WordFile,
        new: WordFile,
        compare: Compare,
        author: str,
        date: datetime.datetime | None = None,
    ) -> None:
        self._old, self._new = old, new
        labels = [label.text for _, label in automatic_labels(new)]
        marks = Marks(author, date)
        definitions = Definitions(old, new)
        untracked = [*definitions.differences(), *_other_differences(old, new)]
        self._adoption = Adoption(old, new)
        self._comments = Comments(old, new, marks)
        notes, alphabet = Notes(old, new), Alphabet(new.name)
        merger = Merger(old, self._adoption, compare, marks, notes, alphabet, old.main)
        merger.merge(old.body, new.body)
        merge_sections(merger)
        self._comments.bring_over()
        parts = [p for p in (*old.stories, *old.related("comments")) if p in old.touched]
        self._adoption.settle(parts)
        definitions.bring_over(map(old.xml, parts))
        if labels != [label.text for _, label in automatic_labels(old)]:
            untracked.append(Message("redline.untracked.numbers"))
        self._written = merger.findings.written
        self._paragraphs = [{n: p for p, n in reversed(f.numbers.items())} for f in (old, new)]
        self.edits: list[Edit] = merger.findings.edits
        self.untracked: list[Message] = untracked + merger.findings.untracked
        """Differences that Word cannot track. The redline stays as the old file in these."""

    def comment(self, words: str, old: int | None, new: int | None) -> None:
        """Comments on a paragraph of the body, known by its number in either file."""
        for paragraphs, number in zip(self._paragraphs[::-1], (new, old), strict=True):
            if number in paragraphs and paragraphs[number] in self._written:
                self._comments.add(self._written[paragraphs[number]], words)
                return

    def save(self) -> bytes:
        number_revisions(self._old)
        for root in map(self._old.xml, self._old.touched):
            if root.tag in tags("document footnotes endnotes hdr ftr comments styles numbering"):
                self._adoption.declare_namespaces(root)
        return self._old.save()


def _other_differences(old: WordFile, new: WordFile) -> Iterator[Message]:
    def print_of(element: Element | None) -> object:
        return None if element is None else fingerprint(element)

    def facts(file: WordFile) -> dict[str, object]:
        theme = file.related_xml("theme")
        return {
            "theme": print_of(None if theme is None else theme.find("{*}themeElements")),
            "background": print_of(file.document.find("{*}background")),
            "facing_pages": bool(switch(file.related_xml("settings"), "evenAndOddHeaders")),
        }

    before, after = facts(old), facts(new)
    return (Message(f"redline.untracked.{name}") for name in before if before[name] != after[name])
