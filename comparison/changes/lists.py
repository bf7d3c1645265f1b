"""Finds a text's numbered lists, and what each counts in."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from comparison.model.clause import Clause, Kind
from comparison.model.labels import Form, Label, Position, Style, parse_label
from comparison.model.text import Text


@dataclass(frozen=True, slots=True)
class Item:
    clause: Clause
    label: Label
    position: Position

    @property
    def last(self) -> Position:
        """Where the item ends: repealed clauses may share a label, as in `(2) to (6)`."""
        positions = self.label.through.positions if self.label.through else ()
        return next((p for p in positions if p.style is self.position.style), self.position)


def numbered_lists(text: Text) -> Iterator[list[Item]]:
    """The siblings that count in one style, whatever unlabelled paragraphs come between them."""
    for parent in (None, *text.clauses):
        labelled = [
            (clause, label)
            for clause in text.children(parent)
            if clause.kind is Kind.NUMBERED
            and (label := parse_label(clause.label))
            and label.form in (Form.ITEM, Form.POLICY, Form.NUMBER)
            and label.positions
        ]
        while labelled:
            style = _likeliest_style([label for _, label in labelled])
            items = [
                Item(clause, label, position)
                for clause, label in labelled
                if (position := next((p for p in label.positions if p.style is style), None))
            ]
            yield items
            taken = {item.clause.id for item in items}
            labelled = [pair for pair in labelled if pair[0].id not in taken]


def section_lists(text: Text) -> Iterator[list[tuple[Clause, Label]]]:
    """The labelled sections of each rule."""
    for _, sections in groupby(text.sections, key=lambda section: section.rule):
        yield [(section, label) for section in sections if (label := parse_label(section.label))]


def _likeliest_style(labels: Sequence[Label]) -> Style:
    """The style that reads the most labels: `(i)` is a letter after `(h)`, and else a numeral."""
    fits = Counter(style for label in labels for style in {p.style for p in label.positions})
    positions = (position for label in labels for position in label.positions)
    return min(positions, key=lambda position: (-fits[position.style], position.ordinal)).style
