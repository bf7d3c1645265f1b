"""The redline of two sources, its clean copy and its table of changes."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal

from comparison.changes.summary import Change, ChangeKind, Reasons, summarize
from comparison.changes.texts import Redline, compare_texts
from comparison.documents.blocks import Document
from comparison.documents.change_table import CitedChange, change_table
from comparison.documents.provenance import distinct, text_name
from comparison.documents.redline import Comment, clean_part, redline_part
from comparison.library.library import Library
from comparison.library.sources import Source, parse_source
from comparison.messages import Catalog, Message
from comparison.model.clause import Clause
from comparison.model.language import Language, Wording
from comparison.model.revision import Edit
from comparison.model.text import PrintedParagraph, Text
from comparison.workflows.redlining.texts import load_sides


@dataclass(frozen=True)
class RedlineOptions:
    author: str = "rulebench"
    date: datetime.datetime | None = None
    """Never taken from the clock, so that the same input gives the same bytes."""
    static: bool = False
    """Strike, underline and change bars, for publication, in place of tracked changes."""
    explain: bool = False
    """A comment on each change of substance, giving the reason."""
    comments: Mapping[str, str] = field(default_factory=dict)
    """More comments, by the id of a clause of the new text, or of one that it deletes."""
    existing: Literal["accept", "keep"] | None = None
    """What to do with the tracked changes that a Word file has. By default: accept, and warn."""


@dataclass(frozen=True)
class Comparison:
    library: Library
    redlines: tuple[Redline, ...]
    """One for each run of sections in the same wording."""
    notices: tuple[Message, ...]

    @property
    def language(self) -> Language:
        return self.redlines[0].new.language

    @property
    def texts(self) -> tuple[Text, ...]:
        return tuple(text for redline in self.redlines for text in (redline.old, redline.new))

    @property
    def changed(self) -> bool:
        return any(passage.changed for redline in self.redlines for passage in redline.passages)

    @cached_property
    def changes(self) -> tuple[CitedChange, ...]:
        return tuple(each for redline in self.redlines for each in _changes(self.library, redline))


def compare_sources(
    library: Library,
    old: str | Path | Source,
    new: str | Path | Source,
    language: Language | None = None,
    wording: Wording | None = None,
) -> Comparison:
    """Each section is in official wording if that is held on both sides, and restated otherwise."""
    before, after = (s if isinstance(s, Source) else parse_source(library, s) for s in (old, new))
    stretches, notices = load_sides(library, before, after, language, wording)
    redlines = tuple(compare_texts(*sides) for sides in stretches)
    return Comparison(library, redlines, distinct(notices))


def redline_document(
    comparison: Comparison, say: Catalog, options: RedlineOptions | None = None
) -> Document:
    # Not needed by a redline that is written in place, which starts sooner without it.
    from comparison.library.proposals import review_comments

    options = options or RedlineOptions()
    parts = []
    for redline in comparison.redlines:
        version = redline.new.version
        proposed = review_comments(comparison.library, version, say) if version else {}
        comments = list(_clause_comments(redline, {**proposed, **options.comments}, say))
        if options.explain:
            for change, _, _ in _changes(comparison.library, redline):
                if words := explanation(change, say):
                    comments.append(Comment(words, change.edit.old, change.edit.new))
        parts.append(redline_part(redline, say, tracked=not options.static, comments=comments))
    old, new = (text_name(say, text) for text in comparison.texts[:2])
    title = say("redline.title", old=old, new=new)
    return Document(title, comparison.language, tuple(parts), options.author, options.date)


def clean_document(comparison: Comparison, say: Catalog) -> Document:
    """What accepting every change of the redline leaves."""
    texts = [redline.new for redline in comparison.redlines]
    title = say("redline.clean_title", new=text_name(say, texts[0]))
    parts = tuple(clean_part(text, say) for text in texts if text.clauses)
    return Document(title, comparison.language, parts)


def changes_document(comparison: Comparison, say: Catalog) -> Document:
    return change_table(comparison.changes, comparison.texts, comparison.notices, say)


def explanation(change: Change, say: Catalog) -> str:
    """The comment on a change of substance; nothing for any other change."""
    if change.reasons:
        return say("redline.because", reasons="; ".join(map(say.say, change.reasons)))
    if (
        change.kind in (ChangeKind.INSERTED, ChangeKind.DELETED)
        and (change.old + change.new).strip()
    ):
        return say(f"redline.whole.{change.kind}")
    return ""


def _clause_comments(redline: Redline, given: Mapping[str, str], say: Catalog) -> Iterator[Comment]:
    for place, paragraph in enumerate(redline.old_paragraphs):
        for clause in paragraph.clauses:
            for doubt in clause.doubts:
                yield Comment(say.say(doubt), old=place)
            if clause.id in given and clause.id not in redline.new.by_id:
                yield Comment(given[clause.id], old=place)
    for place, paragraph in enumerate(redline.new_paragraphs):
        for clause in paragraph.clauses:
            for doubt in clause.doubts:
                yield Comment(say.say(doubt), new=place)
            if clause.id in given:
                yield Comment(given[clause.id], new=place)


def reasons_in_context(library: Library, redline: Redline) -> Reasons:
    """For edits numbered as the redline's paragraphs. A reference follows a renumbered clause."""
    from comparison.alignment.classify import Classifier

    old, new = redline.old_paragraphs, redline.new_paragraphs
    paired = {
        (passage.old[0], passage.new[0]): (_clauses(old, passage.old), _clauses(new, passage.new))
        for passage in redline.passages
        if passage.old and passage.new
    }
    heads = ((ours[-1:], theirs[-1:]) for ours, theirs in paired.values())
    classifier = Classifier(redline.old, redline.new, library.glossary(), heads)

    def reasons(edit: Edit) -> Sequence[Message]:
        assert edit.old is not None and edit.new is not None
        moved = old[edit.old].clauses, new[edit.new].clauses
        return classifier.compare(*paired.get((edit.old, edit.new), moved)).reasons

    return reasons


def _changes(library: Library, redline: Redline) -> Iterator[CitedChange]:
    old, new = redline.old_paragraphs, redline.new_paragraphs
    for change in summarize(list(redline.edits()), reasons_in_context(library, redline)):
        yield CitedChange(change, _citation(old, change.edit.old), _citation(new, change.edit.new))


def _clauses(paragraphs: Sequence[PrintedParagraph], places: range) -> list[Clause]:
    return [clause for place in places for clause in paragraphs[place].clauses]


def _citation(paragraphs: Sequence[PrintedParagraph], place: int | None) -> str:
    return "" if place is None else paragraphs[place].clauses[-1].citation
