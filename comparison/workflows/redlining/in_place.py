"""A redline written into the user's own Word file."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from comparison.changes.labels import label_end
from comparison.changes.passages import compare_lines
from comparison.changes.summary import Reasons, summarize
from comparison.changes.texts import compare_texts, printed
from comparison.documents.change_table import CitedChange
from comparison.library.library import Library
from comparison.library.sources import Source, load_texts
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, Wording
from comparison.model.revision import ADDED, REMOVED, Edit, Place
from comparison.model.revision import wording as words_of
from comparison.model.text import PrintedParagraph, Text
from comparison.model.tokens import normalize
from comparison.storage.reading import read_bytes
from comparison.word.tracking.accepting import accept_all, authors_of
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.tracker import Tracker
from comparison.workflows.redlining.comparison import (
    RedlineOptions,
    explanation,
    reasons_in_context,
)


class WordComparison:
    """At least one side is a Word file. The other may be any text, which is set in its format."""

    def __init__(
        self,
        library: Library,
        sources: tuple[Source, Source],
        in_word: tuple[bool, bool],
        options: RedlineOptions,
        language: Language | None = None,
        wording: Wording | None = None,
    ) -> None:
        self._library, self._sources, self._in_word = library, sources, in_word
        self._options, self._language = options, language
        self._texts: list[Text | None] = [None, None]
        notices: list[Message] = []
        if not all(in_word):
            loaded = load_texts(library, sources, language, wording)
            self._texts = list(loaded.texts)
            plain = loaded.texts[in_word.index(False)]
            notices += (*loaded.notices, *plain.skipped)
            notices.append(Message("redline.words_only", source=plain.name))
        old, new = (self._open(side, notices) for side in (0, 1))
        if not old.is_document:
            raise InputError("redline.not_a_document", path=old.name)
        self._tracker = Tracker(old, new, compare_lines, options.author, options.date)
        self.notices = (*notices, *self._tracker.untracked)
        self.changed = bool(self._tracker.edits)
        self._tracked = self._uncommented = self._tracker.save()
        if options.explain or options.comments:
            self._add_comments()
            self._tracked = self._tracker.save()

    def redline(self) -> bytes:
        if not self._options.static:
            return self._tracked
        from comparison.word.tracking.printing import print_changes

        file = WordFile(self._tracked, self._sources[0].name)
        print_changes(file)
        return file.save()

    def clean(self) -> bytes:
        file = WordFile(self._uncommented, self._sources[0].name)
        accept_all(file)
        return file.save()

    @cached_property
    def texts(self) -> tuple[Text, ...]:
        """Read only when citations or reasons are wanted: the redline itself needs no clauses."""
        pairs = zip(self._texts, self._sources, strict=True)
        return tuple(text or self._read(source) for text, source in pairs)

    @property
    def language(self) -> Language:
        return self._language or self.texts[1].language

    @cached_property
    def changes(self) -> tuple[CitedChange, ...]:
        old, new = ({n: c.citation for n, c in self._clauses(side)} for side in (0, 1))
        return tuple(
            CitedChange(change, old.get(change.edit.old, ""), new.get(change.edit.new, ""))
            for change in summarize(self._tracker.edits, self._reasons)
        )

    def _reasons(self, edit: Edit) -> Sequence[Message]:
        """A whole clause is judged within its text; a header, a note or a part of one, alone."""
        from comparison.alignment.classify import classify

        sides = (words_of(edit.spans, without).strip() for without in (ADDED, REMOVED))
        old, new = (words[label_end(words) :] for words in sides)
        before = self._places[0].get((edit.old, normalize(old)))
        after = self._places[1].get((edit.new, normalize(new)))
        if edit.place is Place.BODY and before is not None and after is not None:
            return self._in_context(edit._replace(old=before, new=after))
        language, glossary = self.texts[1].language, self._library.glossary()
        return classify(old, new, language=language, glossary=glossary).reasons

    @cached_property
    def _in_context(self) -> Reasons:
        return reasons_in_context(self._library, compare_texts(*self.texts))

    @cached_property
    def _places(self) -> list[dict[tuple[int | None, str], int]]:
        """Each text's printed paragraphs, by the tracker's number and their own words."""
        places = []
        for side, text in enumerate(self.texts):
            numbers = {clause.id: number for number, clause in self._clauses(side)}
            last = (paragraph.clauses[-1] for paragraph in text.paragraphs())
            places.append({(numbers.get(c.id), normalize(c.text)): n for n, c in enumerate(last)})
        return places

    def _open(self, side: int, notices: list[Message]) -> WordFile:
        source = self._sources[side if self._in_word[side] else 1 - side]
        assert source.path
        file = WordFile(read_bytes(source.path), source.name)
        if self._in_word[side] and self._options.existing is None:
            notices += earlier_changes(file)
        if self._options.existing != "keep" or not self._in_word[side]:
            accept_all(file)
        if not self._in_word[side]:
            from comparison.word.tracking.retyping import retype

            retype(file, [printed(each) for each in self._paragraphs(side)], compare_lines)
        return file

    def _read(self, source: Source) -> Text:
        try:
            # What the reader leaves out, such as headers, has been compared all the same.
            return replace(load_texts(self._library, [source]).texts[0], skipped=())
        except InputError as error:
            if error.message.key != "readers.no_text":
                raise
            return Text(source.name, self._language or "en", ())

    def _paragraphs(self, side: int) -> list[PrintedParagraph]:
        text = self._texts[side]
        assert text
        return [each for each in text.paragraphs() if each.clauses[0].kind is not Kind.FOOTNOTE]

    def _clauses(self, side: int) -> Iterator[tuple[int | None, Clause]]:
        """Each clause, with the number by which the tracker knows its paragraph."""
        if self._in_word[side]:
            yield from (
                (c.line, c) for c in self.texts[side].clauses if c.kind is not Kind.FOOTNOTE
            )
        else:
            for place, paragraph in enumerate(self._paragraphs(side)):
                yield from ((place, clause) for clause in paragraph.clauses)

    def _add_comments(self) -> None:
        given, say = self._options.comments, self._library.workspace.catalog(self.language)
        for number, clause in self._clauses(0):
            if clause.id in given and clause.id not in self.texts[1].by_id:
                self._tracker.comment(given[clause.id], number, None)
        for number, clause in self._clauses(1):
            if clause.id in given:
                self._tracker.comment(given[clause.id], None, number)
        for change, _, _ in self.changes if self._options.explain else ():
            if words := explanation(change, say):
                self._tracker.comment(words, change.edit.old, change.edit.new)


def earlier_changes(file: WordFile) -> Iterator[Message]:
    """The warning for a file whose own tracked changes are taken as accepted."""
    if authors := authors_of(file):
        named = (author or Message("redline.unknown_author") for author in authors)
        yield Message("redline.existing", path=file.name, authors=tuple(named))
