"""Corrects a marked-up copy, whose strikes may be lost, against a table's copy of the same rule.

The table decides the words. The marked-up copy decides punctuation, capitals and layout, which
cells lose, and it completes a cell that is cut off.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rapidfuzz.distance import Indel

from comparison.model.clause import Clause
from comparison.model.message import Message
from comparison.readers.notices.debris import is_cut_off
from comparison.readers.prose import excerpt
from comparison.workflows.importing.parts import Part, words_of

_WORD = re.compile(r"\w+(?:[.,]\d+)*")
_STRAIGHT_QUOTES = re.compile(r'"([^"]*)"')
_ATTESTED = 3
"""A lost strike that is seen this often is a fact about the notice, and no longer a doubt."""

Habits = dict[str, str]
"""Lost strikes that recur: two words as the marked-up copy has them, and as they should be."""


@dataclass(frozen=True)
class _Variant:
    start: int
    end: int
    """The span in the marked-up clause."""
    reading: str
    """What the table has there."""


def collate(marked: Part, table: Part) -> tuple[Part, Habits]:
    """Both parts have the held ids."""
    cells = {clause.id: clause.text for clause in table.clauses if clause.text}
    if words_of(marked.clauses).count("“") * 2 > words_of(marked.clauses).count('"'):
        cells = {key: _STRAIGHT_QUOTES.sub(r"“\1”", words) for key, words in cells.items()}
    compared = [c for c in marked.clauses if c.id in cells and not c.titled]
    variants = {clause.id: list(_variants(clause.text, cells[clause.id])) for clause in compared}
    seen = Counter(_in_context(c.text, v) for c in compared for v in variants[c.id])
    in_table = " ".join(cells.values())
    habits = {
        wrong: right
        for (wrong, right), count in seen.items()
        if count >= _ATTESTED and wrong not in in_table
    }
    clauses = (
        _corrected(c, variants[c.id], habits, cells[c.id]) if c.id in variants else c
        for c in marked.clauses
    )
    return Part(tuple(clauses)), habits


def by_analogy(part: Part, habits: Habits) -> Part:
    """Applies the lost strikes found elsewhere in a notice to a section that has no second copy."""
    clauses = list(part.clauses)
    for wrong, right in habits.items():
        pattern = re.compile(rf"\b{re.escape(wrong)}\b")
        doubt = Message("importing.doubt.analogy", marked=wrong, table=right)
        for index, clause in enumerate(clauses):
            if len(pieces := pattern.split(clause.text)) > 1:
                others = (each for each in clause.doubts if not _is_about(each, wrong))
                clauses[index] = replace(clause, text=right.join(pieces), doubts=(*others, doubt))
    return Part(tuple(clauses))


def _is_about(doubt: Message, words: str) -> bool:
    return any(words in str(value) for _, value in doubt.values)


def _variants(marked: str, cell: str) -> Iterator[_Variant]:
    ours, theirs = list(_WORD.finditer(marked)), list(_WORD.finditer(cell))
    keys = ([word[0].casefold() for word in words] for words in (ours, theirs))
    blocks = Indel.opcodes(*keys).as_matching_blocks()
    here = there = our_end = their_end = 0
    for block in blocks:
        if block.size == 1 and 0 < block.a < len(ours) - 1:
            continue  # One word in common between two variants is chance, so they are one.
        our_start = ours[block.a].start() if block.size else len(marked)
        their_start = theirs[block.b].start() if block.size else len(cell)
        reading = cell[their_end:their_start]
        if block.size > 1 and reading.count("(") > reading.count(")"):
            # A bracket that opens in the table's words closes after the next word.
            our_start, their_start = ours[block.a + 1].start(), theirs[block.b + 1].start()
            reading = cell[their_end:their_start]
        clipped = not block.size and block.b == there and is_cut_off(cell)
        if (block.a, block.b) != (here, there) and not clipped:
            yield _Variant(our_end, our_start, reading)
        if block.size:
            here, there = block.a + block.size, block.b + block.size
            our_end, their_end = ours[here - 1].end(), theirs[there - 1].end()


def _in_context(marked: str, variant: _Variant) -> tuple[str, str]:
    """The variant's two readings, each with the word that follows."""
    following = _WORD.match(marked, variant.end)
    word = following[0] if following else ""
    return (marked[variant.start : variant.end] + word).strip(), (variant.reading + word).strip()


def _corrected(clause: Clause, variants: Sequence[_Variant], habits: Habits, cell: str) -> Clause:
    words = clause.text
    for variant in reversed(variants):
        words = words[: variant.start] + variant.reading + words[variant.end :]
    readings = dict.fromkeys(_in_context(clause.text, variant) for variant in variants)
    doubts = tuple(
        Message("importing.doubt.variant", marked=excerpt(wrong), table=excerpt(right))
        for wrong, right in readings
        if wrong not in habits
    )
    confirmed = len(_WORD.findall(words)) == len(_WORD.findall(cell))
    if confirmed:
        return replace(clause, text=words, doubts=doubts)
    corrected = Part((replace(clause, text=words, doubts=(*clause.doubts, *doubts)),))
    return by_analogy(corrected, habits).clauses[0]
