"""Merges a story of the new file into its counterpart in the old: a body, a cell, a note."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count, zip_longest

from comparison.model.message import Message
from comparison.model.revision import BREAK, Compare, Edit, Passage, Place, Revision, Span
from comparison.word.names import COMPATIBILITY, Element, child, w
from comparison.word.tracking.adopting import Adoption
from comparison.word.tracking.edits import spans_of
from comparison.word.tracking.fingerprints import fingerprint
from comparison.word.tracking.marks import Marks, properties_of, same_format
from comparison.word.tracking.notes import Notes
from comparison.word.tracking.paragraphs import (
    is_plainly_same,
)
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.pieces import NOTE_CALLS, Alphabet, Block, Kind, is_spelt
from comparison.word.tracking.rewriting import StoryWriter, is_change
from comparison.word.tracking.spelling import Speller
from comparison.word.tracking.steps import (
    Step,
    ends_section,
    find_steps,
    passages_of,
    whole_steps,
    with_last_break_kept,
)
from comparison.word.tracking.tables import merge_tables
from comparison.word.tracking.vocabulary import CONTROLS, P, tags, text_boxes, words_in

_CONTROL_NOISE = tags("id rPr placeholder")
_EXCERPT = 60

Pair = tuple[Element | None, Element | None]


@dataclass
class Findings:
    edits: list[Edit] = field(default_factory=list)
    untracked: list[Message] = field(default_factory=list)
    sections: list[Pair] = field(default_factory=list)
    """The `sectPr` of each section that a paragraph ends, on the sides that have it."""
    written: dict[Element, Element] = field(default_factory=dict)
    """For a paragraph of either file, the paragraph of the redline in which it starts."""


@dataclass(frozen=True)
class Merger:
    old: WordFile
    adoption: Adoption
    compare: Compare
    marks: Marks
    notes: Notes
    alphabet: Alphabet
    part: str
    place: Place = Place.BODY
    host: tuple[int | None, int | None] | None = None
    """Outside the body: the paragraph, if any, from which the story hangs."""
    findings: Findings = field(default_factory=Findings)
    stories: Iterator[int] = field(default_factory=count)

    def merge(self, old: Element | None, new: Element | None) -> None:
        """Rewrites `old`. With one side alone, marks all of that side as deleted or inserted."""
        before, after = self._blocks(old), self._blocks(new)
        if old is None or new is None:
            pieces = (piece for block in before + after for piece in block.pieces)
            steps = whole_steps(pieces, Revision.INSERTED if old is None else Revision.DELETED)
        else:
            lines = ([block.line for block in side] for side in (before, after))
            steps = find_steps(before, after, self._unsettled(self.compare(*lines), before, after))
        steps = [step for step in steps if self._can_write(step)]
        final = with_last_break_kept(steps)
        reformatted = self._reformatted(final)
        for passage in passages_of(steps):
            self._survey(passage, reformatted)
        story = new if old is None else old
        assert story is not None
        writer = StoryWriter(self.marks, f"move{next(self.stories)}_", self.findings.written)
        if writer.write(final, story, after if old is None else before):
            self.touch()

    def touch(self) -> None:
        self.old.touch(self.part)

    def note_format(self, old: Element, new: Element) -> None:
        """Lists a change in the format of a table or a row, under its first words."""
        ours, theirs = (next(side.iter(P), side) for side in (old, new))
        numbers = self.host or (self.old.numbers.get(ours), self.adoption.new.numbers.get(theirs))
        self.findings.edits.append(Edit((Span(words_in(theirs) + BREAK),), *numbers, self.place))
        self.touch()

    def report(self, key: str, element: Element) -> None:
        self.findings.untracked.append(Message(key, words=words_in(element)[:_EXCERPT]))

    def _blocks(self, story: Element | None) -> list[Block]:
        if story is None:
            return []
        return Speller(self.alphabet, self.adoption.digests(self.part)).blocks(story)

    def _unsettled(
        self, passages: Sequence[Passage], old: Sequence[Block], new: Sequence[Block]
    ) -> Iterator[Passage]:
        """Passes over paragraphs that are plainly the same, but for the last two of each run.

        The last may have to give its break to the story's end, and is then placed by the other.
        """
        pairs = [None if p.changed else (old[p.old[0]], new[p.new[0]]) for p in passages]
        same = [pair if pair and is_plainly_same(*pair) else None for pair in pairs]
        same += (None, None)
        for place, passage in enumerate(passages):
            if (pair := same[place]) and same[place + 1] and same[place + 2]:
                ours, theirs = (block.pieces[-1].element for block in pair)
                self.findings.written.update({ours: ours, theirs: ours})
            else:
                yield passage

    def _can_write(self, step: Step) -> bool:
        piece = step.piece
        if piece.kind is Kind.MARKER and not step.old and not step.revision:
            return not self.adoption.is_known(piece.element)
        if piece.kind is not Kind.BLOCK or piece.element.tag in (w("tbl"), *CONTROLS):
            return True
        digest = self.adoption.digests(self.part)
        sides = {side and fingerprint(side.element, digest) for side in step[:2]}
        if len(sides) > 1:
            self.report("redline.untracked.embedded", piece.element)
        return bool(step.old)

    def _reformatted(self, steps: Sequence[Step]) -> set[Element]:
        """Tracks the format of each break that stays, and gives those paragraphs that changed."""
        changed = set()
        for old, new, _, _ in steps:
            if old and new and old.kind is Kind.BREAK:
                own = self.marks.reformat_in(old.element, new.element, "pPr")
                if self._reformat_mark(old.element, new.element) or own:
                    changed.add(old.element)
                    self.touch()
        return changed

    def _reformat_mark(self, old: Element, new: Element) -> bool:
        if same_format(child(old, "pPr", "rPr"), child(new, "pPr", "rPr"), "rPr"):
            return False
        return self.marks.reformat_in(properties_of(old, "pPr"), child(new, "pPr"), "rPr")

    def _survey(self, passage: Sequence[Step], reformatted: set[Element]) -> None:
        """Notes the passage's edit, and merges the stories that it holds."""
        last = passage[-1]
        changed = last.piece.element in reformatted or any(map(is_change, passage))
        if changed and (spans := spans_of(passage)):
            self.findings.edits.append(Edit(spans, *self._numbers(passage), self.place))
        for step in passage:
            piece = step.piece
            if piece.kind is Kind.BREAK and ends_section(piece):
                self.findings.sections.append(_sides(step, lambda p: child(p, "pPr", "sectPr")))
            elif is_spelt(piece) and piece.kind is not Kind.CLOSING:
                self._merge_inside(step, passage)

    def _numbers(self, passage: Sequence[Step]) -> tuple[int | None, int | None]:
        if self.host:
            return self.host
        old = next((step.old.paragraph for step in passage if step.old and step.old.text), None)
        new = next((step.new.paragraph for step in passage if step.new and step.new.text), None)
        return (
            None if old is None else self.old.numbers.get(old),
            None if new is None else self.adoption.new.numbers.get(new),
        )

    def _merge_inside(self, step: Step, passage: Sequence[Step]) -> None:
        kind, tag = step.piece.kind, step.piece.element.tag
        old, new = _sides(step, lambda element: element)
        if tag == w("tbl"):
            merge_tables(self, old, new)
        elif tag in CONTROLS:
            self._check_settings(old, new)
            if kind is Kind.BLOCK:
                self.merge(*_sides(step, _content))
        elif tag in NOTE_CALLS:
            host = self._numbers(passage)
            with self.notes.called(old, new) as (part, notes):
                if notes != (None, None):
                    replace(self, part=part, place=Place.NOTE, host=host).merge(*notes)
        elif kind in (Kind.IN_RUN, Kind.LOOSE):
            self._merge_text_boxes(old, new, passage)

    def _merge_text_boxes(
        self, old: Element | None, new: Element | None, passage: Sequence[Step]
    ) -> None:
        boxes = (() if side is None else list(text_boxes(side)) for side in (old, new))
        for pair in zip_longest(*boxes):
            merger = replace(self, place=Place.TEXT_BOX, host=self._numbers(passage))
            box = pair[pair[0] is None]
            if next(box.iterancestors(f"{{{COMPATIBILITY}}}Fallback"), None) is not None:
                # Word saves each box twice, the second time for older readers.
                merger = replace(merger, findings=Findings())
            merger.merge(*pair)

    def _check_settings(self, old: Element | None, new: Element | None) -> None:
        settings = [child(side, "sdtPr") for side in (old, new)]
        prints = {
            fingerprint(each, without=_CONTROL_NOISE) for each in settings if each is not None
        }
        if len(prints) > 1 and new is not None:
            self.report("redline.untracked.control", new)


def _sides(step: Step, find: Callable[[Element], Element | None]) -> Pair:
    old, new = step[:2]
    return find(old.element) if old else None, find(new.element) if new else None


def _content(control: Element) -> Element:
    content = child(control, "sdtContent")
    return control if content is None else content
