"""Takes each house's column out of a benchmarking table, in the house's own order."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from comparison.model.labels import Form, Label, Style, leading_label
from comparison.model.message import Message
from comparison.readers import prose
from comparison.readers.notices.rows import Row
from comparison.readers.structure.entries import Line

_LABEL_TITLE = re.compile(
    r"sections?|articles?|rules?|règles?|paragraph(?:e?s?)|clauses?|r[eé]f(?:\.|[eé]rence)?|n[o°]\.?",
    re.IGNORECASE,
)
_NUMBER = r"(?:[A-Z]{1,5}-)?\d{1,6}[A-Z]{0,2}(?:[.-]\d{1,6}){0,4}"
_SECTION_IN_TITLE = re.compile(rf"(?<![\w.-]){_NUMBER}(?![\w-])")
_SECTION_IN_CELL = re.compile(
    rf"(?:(?P<keyword>[A-Z][\wè]{{3,6}})\s)?(?P<number>{_NUMBER})(?![\w)°.])\s*"
    r"|(?P<suffix>[A-Z])\s+"
)
_SHORTEST_ECHO, _LONGEST_ECHO = 4, 60


@dataclass
class _Item:
    """A clause directly under a section, with all that it contains."""

    label: Label | None
    lines: list[Line] = field(default_factory=list)


@dataclass
class _Section:
    heading: Line
    lists: list[list[_Item]] = field(default_factory=lambda: [[]])
    """The section's own items, then its Interpretations and Policies."""
    path: tuple[str, ...] = ()
    """The labels of the last row, which the next row repeats in part: `5)` and `ii)`."""

    @property
    def open_lines(self) -> list[Line]:
        return self.lists[-1][-1].lines

    @property
    def lines(self) -> list[Line]:
        items = (item for each in self.lists for item in _in_label_order(each))
        return [self.heading, *(line for item in items for line in item.lines)]


@dataclass
class Column:
    title: str
    sections: dict[str, _Section] = field(default_factory=dict)
    unread: list[Row] = field(default_factory=list)
    _current: _Section | None = None
    _policies: Line | None = None

    @property
    def lines(self) -> list[Line]:
        """The rows follow the first column's order, so the clauses of another may be shuffled."""
        numbers = sorted(self.sections, key=_in_natural_order)
        return [line for number in numbers for line in self.sections[number].lines]

    def read(self, number: int, cited: str, paragraphs: Sequence[str]) -> None:
        if not cited and len(paragraphs) == 1 and prose.is_policies_title(paragraphs[0]):
            self._policies = Line(paragraphs[0], number)
        elif cited and (place := self._place(cited)):
            self._open(number, *place, paragraphs)
        elif paragraphs and self._current:
            self._continue(number, self._current.open_lines, paragraphs)
        elif cited or paragraphs:
            self.unread.append(Row(number, " ".join((cited, *paragraphs)).strip()))

    def _place(self, cited: str) -> tuple[str, str, list[Label]] | None:
        """`A d) (i)` under the title `Section 11` is Section 11A, with labels `d)` and `(i)`."""
        titled = _SECTION_IN_TITLE.findall(self.title)
        number, keyword, start = titled[-1] if titled else "", "", 0
        if own := _SECTION_IN_CELL.match(cited):
            number = own["number"] or number + own["suffix"]
            keyword, start = own["keyword"] or "", own.end()
        labels = []
        while (label := leading_label(cited, start)) and label.form in (Form.ITEM, Form.POLICY):
            labels.append(label)
            start = len(cited) - len(cited[start + len(label.printed) :].lstrip())
        if start < len(cited) or not number:
            return None
        return number, f"{keyword or 'Section'} {number}", labels

    def _open(
        self, line: int, number: str, heading: str, labels: list[Label], paragraphs: Sequence[str]
    ) -> None:
        section = self._current = self.sections.setdefault(number, _Section(Line(heading, line)))
        if self._policies:
            section.lists += [[_Item(None, [self._policies])], []]
            self._policies, section.path = None, ()
        path = tuple(label.value for label in labels)
        shared = 0
        while shared < min(len(path), len(section.path)) and path[shared] == section.path[shared]:
            shared += 1
        section.path = path
        if not shared:
            section.lists[-1].append(_Item(labels[0] if labels else None))
        first, *others = paragraphs or ("",)
        printed = " ".join((*(label.printed for label in labels[shared:]), first)).strip()
        section.open_lines.extend(Line(words, line) for words in (printed, *others))

    def _continue(self, line: int, lines: list[Line], paragraphs: Sequence[str]) -> None:
        """A cell with no label beside it goes on from the cell above, often on the next page."""
        last, (first, *others) = lines[-1], paragraphs
        label = leading_label(last.text)
        if prose.ends_sentence(last.text) and not (label and last.text == label.printed):
            others.insert(0, first)
        else:
            echo = _echo(last.text, first)
            doubts = (Message("notices.doubt.echo", words=echo),) if echo else ()
            words = f"{last.text} {first[len(echo) :].lstrip()}".strip()
            lines[-1] = replace(last, text=words, doubts=last.doubts + doubts)
        lines += (Line(words, line) for words in others)


def find_columns(rows: Sequence[Row]) -> tuple[list[Column], list[Row | None]]:
    """The columns of every benchmarking table, and the other rows, with None in each table's place.

    Such a table has a row of titles, then a row that names a label cell and a text cell under each.
    """
    columns: dict[str, Column] = {}
    layout: dict[int, Column] = {}
    others: list[Row | None] = []
    for index, row in enumerate(rows):
        places = _label_cells(rows[index + 1]) if index + 1 < len(rows) else []
        titles = {place: " ".join(_cell(row, place) + _cell(row, place + 1)) for place in places}
        if titles and all(titles.values()):
            layout = {at: columns.setdefault(name, Column(name)) for at, name in titles.items()}
            others.append(None)
        elif not (row.cells and layout):
            layout = {}
            others.append(row)
        elif not _label_cells(row):
            for place, column in layout.items():
                column.read(row.number, " ".join(_cell(row, place)), _cell(row, place + 1))
    return [column for column in columns.values() if column.sections or column.unread], others


def _cell(row: Row, place: int) -> tuple[str, ...]:
    return row.cells[place] if place < len(row.cells) else ()


def _label_cells(row: Row) -> list[int]:
    named = (n for n, cell in enumerate(row.cells) if _LABEL_TITLE.fullmatch(" ".join(cell)))
    places = [place for place in named if _cell(row, place + 1)]
    return places if len(places) > 1 else []


def _echo(before: str, after: str) -> str:
    """The words that end one page and are printed again at the top of the next."""
    words = after.split(" ")
    for count in range(min(len(words), _LONGEST_ECHO), _SHORTEST_ECHO - 1, -1):
        if before.endswith(" " + (echo := " ".join(words[:count]))):
            return echo
    return ""


def _in_natural_order(number: str) -> list[str]:
    return [piece.zfill(6) if piece.isdigit() else piece for piece in re.split(r"(\d+)", number)]


def _in_label_order(items: list[_Item]) -> list[_Item]:
    """As printed, unless every label has its own place in one sequence."""
    readings = [{p.style: p for p in item.label.positions} if item.label else {} for item in items]
    for style in Style:
        places = [(r[style].ordinal, r[style].insertion) for r in readings if style in r]
        if len(set(places)) == len(items):
            return [items[n] for n in sorted(range(len(items)), key=places.__getitem__)]
    return items
