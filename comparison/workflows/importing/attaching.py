"""Pairs a copy's sections with held ones by their numbers, and their clauses by their words."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from comparison.alignment.rows import Pair
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.text import Text
from comparison.workflows.importing.pairing import pair_within
from comparison.workflows.importing.parts import Part, likeness, split_parts, words_of

_SAME_SECTION = 0.35
"""Two sections of one number but less alike than this belong to different rulebooks."""
_SAME_WITHOUT_NUMBER = 0.6
_SENTENCE_BREAK = re.compile(r"(?<=[.:]) (?=[A-ZÀ-Ý])")


@dataclass(frozen=True)
class Match:
    part: Part
    """As imported, with its generated ids."""
    held: Part | None
    pairs: tuple[Pair, ...] = ()
    """Imported clauses are on the left."""


class Attacher:
    """Attaches text in one language to what a version holds, which may be in the other."""

    def __init__(self, held: Text, language: Language, glossary: Glossary) -> None:
        self.held, self._language, self._glossary = held, language, glossary
        self._comparable = held.language == language
        self._parts = split_parts(held)
        self._numbered: dict[object, list[Part]] = defaultdict(list)
        for part in self._parts:
            self._numbered[part.number].append(part)

    def counterparts(self, parts: Sequence[Part]) -> list[Part | None]:
        """The held part for each part, and never the same one twice."""
        used: set[str] = set()
        found = []
        for part in parts:
            namesakes = self._numbered[part.number] if part.number else self._parts
            held = self._likest(part, [each for each in namesakes if each.head.id not in used])
            found.append(held)
            used.update([held.head.id] if held else [])
        return found

    def matches(self, text: Text, *, from_table: bool = False) -> Iterator[Match]:
        parts = split_parts(text)
        for part, held in zip(parts, self.counterparts(parts), strict=True):
            if held is None:
                yield Match(part, None)
                continue
            if held.number and not part.number:
                part = _under_heading(part, held.head)
            pairs = self._pairs(part, held)
            while from_table and (divided := self._divided(part, held, pairs)):
                part, pairs = divided, self._pairs(divided, held)
            yield Match(part, held, pairs)

    def _likest(self, part: Part, candidates: list[Part]) -> Part | None:
        if not candidates or (part.number and not (self._comparable and part.is_section)):
            return next(iter(candidates), None)
        words = words_of(part.clauses)
        scores = [likeness(words, words_of(each.clauses), self._language) for each in candidates]
        needed = _SAME_SECTION if part.number else _SAME_WITHOUT_NUMBER
        same_words = words == words_of(candidates[0].clauses)
        return (
            candidates[scores.index(max(scores))] if max(scores) >= needed or same_words else None
        )

    def _pairs(self, part: Part, held: Part) -> tuple[Pair, ...]:
        return pair_within(part, held, (self._language, self.held.language), self._glossary)

    def _divided(self, part: Part, held: Part, pairs: Sequence[Pair]) -> Part | None:
        """A table's cell loses its paragraph breaks. This puts back one that the held text has."""
        alone = {c.id for pair in pairs if not pair.left for c in pair.right}
        for pair in pairs:
            if len(pair.left) != 1 or not pair.right:
                continue
            wanting = alone | {clause.id for clause in pair.right}
            run = _run_around(held, pair.right[0], wanting)
            if halves := len(run) > 1 and self._halves(pair.left[0], run):
                at = part.clauses.index(pair.left[0])
                return Part((*part.clauses[:at], *halves, *part.clauses[at + 1 :]))
        return None

    def _halves(self, cell: Clause, run: Sequence[Clause]) -> tuple[Clause, Clause] | None:
        def fit(cut: re.Match[str]) -> float:
            head, tail = cell.text[: cut.start()], cell.text[cut.end() :]
            first = likeness(head, run[0].text, self._language)
            rest = likeness(tail, words_of(run[1:]), self._language)
            return first + rest if min(first, rest) >= _SAME_SECTION else 0

        cut = max(_SENTENCE_BREAK.finditer(cell.text), key=fit, default=None)
        if cut is None or not fit(cut):
            return None
        # The new paragraph hangs where the held one does: under the cell's clause, or beside it.
        parent = cell.id if run[1].parent == run[0].id else cell.parent
        words = cell.text[cut.end() :]
        tail = Clause(f"{cell.id}-p", run[1].citation, "", cell.depth, words, parent=parent)
        return replace(cell, text=cell.text[: cut.start()]), replace(tail, line=cell.line)


def _run_around(held: Part, clause: Clause, wanting: set[str]) -> Sequence[Clause]:
    """`clause`, with the unlabelled paragraphs next to it that no other clause accounts for."""

    def follows_on(index: int) -> bool:
        both = held.clauses[index - 1 : index + 1]
        return len(both) == 2 and both[1].kind is Kind.PARAGRAPH and {c.id for c in both} <= wanting

    first = last = held.clauses.index(clause)
    while follows_on(first):
        first -= 1
    while follows_on(last + 1):
        last += 1
    return held.clauses[first : last + 1]


def _under_heading(part: Part, held: Clause) -> Part:
    """Text pasted without its heading takes the held label, and none of the restated title."""
    heading = Clause("heading", "", held.label, 1, "", held.kind, titled=True)
    return Part((heading, *(replace(c, parent=c.parent or heading.id) for c in part.clauses)))
