"""Labels that skip, repeat or run on from another list."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from comparison.changes.lists import Item, numbered_lists, section_lists
from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.model.clause import Clause
from comparison.model.labels import Label, Position, Style, parse_label
from comparison.model.message import Message
from comparison.model.references import find_limbs

_COUNTED = re.compile(r"(\D*)(\d+)")
_LARGEST_SLIP = 2
"""A longer jump between sections is how rulebooks and extracts are numbered."""


def find(reading: Reading) -> Iterator[Finding]:
    for items in numbered_lists(reading.text):
        yield from _in_list(items, reading)
    for sections in section_lists(reading.text):
        yield from _among_sections(sections)
    for clause in reading.text.clauses:
        yield from _among_limbs(clause, reading)


def _in_list(items: Sequence[Item], reading: Reading) -> Iterator[Finding]:
    first = items[0]
    if not first.position.is_first:
        expected = first.label.at(Position(first.position.style, 1))
        message = Message("lint.numbering.runs_on", label=first.clause.label, expected=expected)
        # At the top of a file, or under a bare section, it may be an extract.
        certain = first.clause.parent and (first.clause.depth > 2 or reading.text.version)
        yield Finding(first.clause, message, first.label.value, error_if(certain))
    seen = {first.position}
    for before, item in pairwise(items):
        if item.position in seen:
            yield _fault("repeats", item.clause, item.label, before.clause, Severity.ERROR)
        elif not item.position.follows(before.last):
            kind = "skips" if item.position.ordinal > before.last.ordinal else "out_of_order"
            # A clause inserted as (2.1) may have been dropped from its list without a trace.
            severity = error_if(not item.position.insertion)
            yield _fault(kind, item.clause, item.label, before.clause, severity)
        seen.add(item.position)


def _among_sections(sections: Sequence[tuple[Clause, Label]]) -> Iterator[Finding]:
    for (before, earlier), (section, label) in pairwise(sections):
        last, this = _COUNTED.match((earlier.through or earlier).value), _COUNTED.match(label.value)
        if label.value == earlier.value:
            yield _fault("repeats", section, label, before, Severity.ERROR)
        elif last and this and last[1] == this[1]:
            step = int(this[2]) - int(last[2])
            if 1 < step <= 1 + _LARGEST_SLIP:
                yield _fault("skips", section, label, before, Severity.WARNING)
            elif step < 0 and section.parent == before.parent:
                yield _fault("out_of_order", section, label, before, Severity.WARNING)


def _among_limbs(clause: Clause, reading: Reading) -> Iterator[Finding]:
    """Numerals only: a sentence may well letter its limbs `(x)` and `(y)`."""
    last = 0
    for limb in find_limbs(clause.text, reading.text.language):
        label = parse_label(f"({limb.name})")
        position = label.positions[0] if label and label.positions else None
        if position and position.style is Style.ROMAN and limb.name != "x":
            if last and position.ordinal not in (1, last + 1):
                before = str(Position(Style.ROMAN, last))
                message = Message("lint.numbering.limb", label=limb.name, before=before)
                yield Finding(clause, message, f"limb {limb.name}", span=(limb.start, limb.end))
            last = position.ordinal if last or position.is_first else 0


def _fault(kind: str, clause: Clause, label: Label, before: Clause, severity: Severity) -> Finding:
    message = Message(f"lint.numbering.{kind}", label=clause.label, before=before.label)
    return Finding(clause, message, label.value, severity)
