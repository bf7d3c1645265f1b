"""Puts a text's labels in order, and makes every reference follow the clause that it meant."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from comparison.changes.lists import Item, numbered_lists, section_lists
from comparison.changes.repointing import Repointed, Stranded, repoint
from comparison.model.bearings import Bearings
from comparison.model.clause import Clause, Kind
from comparison.model.labels import Label, Position, parse_label, successor
from comparison.model.text import Text

_REPEAT = re.compile(r"#\d+")


@dataclass(frozen=True)
class Renumbered:
    text: Text
    labels: tuple[tuple[Clause, Clause], ...]
    """Each clause whose label changed, before and after."""
    references: tuple[Repointed, ...]
    stranded: tuple[Stranded, ...]
    bearings: Bearings
    """To keep for the next time."""


def renumber(
    text: Text,
    bearings: Bearings,
    *,
    flatten: bool = False,
    fixed_rules: Collection[str] = (),
    confirmed: Collection[tuple[str, str]] = (),
) -> Renumbered:
    """`flatten` gives an inserted `(2.1)` a whole number too. `fixed_rules` may not be edited.

    `confirmed` holds a clause id and a printed target for each reference that is to be read as
    it stands, whatever it meant before.
    """
    labels = {
        clause.id: label
        for clause, label in _proper_labels(text, flatten)
        if label != clause.label and clause.rule not in fixed_rules
    }
    relabelled = _relabelled(text, labels)
    done = repoint(_as_cited(text, bearings), relabelled, bearings, fixed_rules, confirmed)
    changed = tuple((c, done.text.by_id[c.id]) for c in text.clauses if c.id in labels)
    return Renumbered(done.text, changed, done.references, done.stranded, done.bearings)


def _proper_labels(text: Text, flatten: bool) -> Iterator[tuple[Clause, str]]:
    for items in numbered_lists(text):
        yield from _in_order(items, flatten)
    for sections in section_lists(text):
        yield from _without_repeats(sections)


def _without_repeats(sections: list[tuple[Clause, Label]]) -> Iterator[tuple[Clause, str]]:
    """Rules that are not held cite sections by number, so a gap between two is left alone."""
    taken: set[str] = set()
    last = None
    for section, label in sections:
        following = parse_label(successor(last) or "") if last and label.value in taken else None
        last = following or label
        taken.add(last.value)
        yield section, section.label.replace(label.value, last.value)


def _in_order(items: list[Item], flatten: bool) -> Iterator[tuple[Clause, str]]:
    style = items[0].position.style
    last = Position(style, 0)
    for item in items:
        if item.label.through:  # repealed clauses keep the numbers that they had
            last = item.last
            continue
        if item.position.insertion and last.ordinal and not flatten:
            last = _inserted(item.position, last)
        else:
            last = Position(style, last.ordinal + 1)
        yield item.clause, item.label.at(last)


def _inserted(position: Position, before: Position) -> Position:
    """An insertion stays one, and hangs on whichever number now precedes it."""
    kept = replace(position, ordinal=before.ordinal)
    digits = re.search(r"\d+$", before.insertion)
    if kept.follows(before) or not digits:
        return kept
    return replace(kept, insertion=f"{before.insertion[: digits.start()]}{int(digits[0]) + 1}")


def _relabelled(text: Text, labels: Mapping[str, str]) -> Text:
    """The text with those labels, and the citations that follow from them."""
    citations: dict[str, str] = {}
    uses: dict[str, int] = {}
    for clause in text.clauses:
        parent = text.by_id.get(clause.parent or "")
        above = parent.citation if parent and clause.citation.startswith(parent.citation) else ""
        own = _REPEAT.sub("", clause.citation[len(above) :])
        old, new = parse_label(clause.label), parse_label(labels.get(clause.id, ""))
        if old and new and clause.kind is Kind.SECTION:
            own = own.removesuffix(old.number) + new.number
        elif new:
            own = new.cited
        citation = (citations[parent.id] if parent and above else "") + own
        uses[citation] = count = uses.get(citation, 0) + 1
        citations[clause.id] = citation if count == 1 else f"{citation}#{count}"
    return text.with_clauses(
        replace(clause, label=labels.get(clause.id, clause.label), citation=citations[clause.id])
        for clause in text.clauses
    )


def _as_cited(text: Text, bearings: Bearings) -> Text:
    """Where a new clause repeats a label, a reference to that label means the older clause."""
    namesakes: dict[str, list[Clause]] = {}
    for clause in text.clauses:
        namesakes.setdefault(_REPEAT.sub("", clause.citation), []).append(clause)
    citations = {}
    for plain, clauses in namesakes.items():
        older_first = sorted(clauses, key=lambda clause: clause.id not in bearings.citations)
        for n, clause in enumerate(older_first, 1):
            citations[clause.id] = plain if n == 1 else f"{plain}#{n}"
    return text.with_clauses(replace(c, citation=citations[c.id]) for c in text.clauses)
