"""Third pass: finds the entry that contains each entry."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from comparison.model import limits
from comparison.model.clause import Kind
from comparison.model.labels import Form, Label, Position
from comparison.readers import prose
from comparison.readers.sizes import too_deep
from comparison.readers.structure.entries import Entry

_LOOK_AHEAD = 60
_LONGEST_CAPTION = 200

# What it costs to believe each thing of a label. The cheapest reading wins.
_IN_SEQUENCE = 0.0
_RESTARTS = 1.0
_SKIPS = 1.5
_OTHER_PUNCTUATION = 1.2
_STARTS_MIDWAY = 3.0
_GOES_BACK = 3.0
_OTHER_LEVEL = 0.5
_PER_MISSING_LABEL = 0.1


@dataclass(slots=True)
class _Open:
    """An entry that can still take children, and the last item that it took."""

    entry: Entry | None
    item: Entry | None = None
    position: Position | None = None
    defines: bool = False


class _Reading(NamedTuple):
    cost: float
    under: int
    """An index into the open entries."""
    position: Position


def nest(entries: Sequence[Entry], name: str) -> None:
    """Sets `parent`."""
    tree = _Tree([entry for entry in entries if entry.kind is not Kind.FOOTNOTE])
    tree.grow(name)
    caller = None
    for entry in entries:
        if entry.kind is Kind.FOOTNOTE:
            entry.parent = caller
        else:
            caller = entry


class _Tree:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._open = [_Open(None)]

    def grow(self, name: str) -> None:
        titles: list[Entry] = []
        for index, entry in enumerate(self._entries):
            if self._is_loose_title(index):
                self._close_for_heading(entry)
                titles.append(entry)
                continue
            under, position = self._place(index, after_title=bool(titles))
            del self._open[under + 1 :]
            holder = self._open[under]
            entry.parent = holder.entry
            # A title stands beside the clause that it announces.
            while titles:
                titles.pop().parent = holder.entry
            if position:
                holder.item, holder.position = entry, position
            if entry.kind is Kind.DEFINITION:
                holder.defines = True
            if entry.kind is not Kind.PARAGRAPH and (
                entry.printed or entry.kind is not Kind.HEADING
            ):
                self._open.append(_Open(entry))
            if len(self._open) > limits.NESTING_DEPTH + 1:
                raise too_deep(name, entry.line)

    def _is_loose_title(self, index: int) -> bool:
        entry = self._entries[index]
        if entry.printed or entry.kind not in (Kind.HEADING, Kind.SUBHEADING):
            return False
        if entry.kind is Kind.SUBHEADING:
            return not prose.is_policies_title(entry.text)
        before = self._entries[index - 1]
        return not (index and before.titled and before.printed and not before.text)

    def _close_for_heading(self, title: Entry) -> None:
        if title.heading is None:
            return
        for depth, each in enumerate(self._open):
            if each.entry and each.entry.heading and each.entry.heading >= title.heading:
                del self._open[depth:]
                break
        self._open[-1].item = self._open[-1].position = None

    def _place(self, index: int, after_title: bool) -> tuple[int, Position | None]:
        entry = self._entries[index]
        label, top = entry.label, len(self._open) - 1
        match entry.kind:
            case Kind.NUMBERED if label and label.positions:
                reading = self._read_item(index, label)
                return reading.under, reading.position
            case Kind.NUMBERED if entry.form is Form.VARIABLE:
                return self._place_variable(index), None
            case Kind.NUMBERED:
                return self._place_uncounted(entry), None
            case Kind.SECTION:
                return self._place_section(entry), None
            case Kind.HEADING:
                return (self._place_heading(entry) if entry.printed else top), None
            case Kind.SUBHEADING:
                return self._innermost(Kind.SECTION, Kind.HEADING), None
            case Kind.DEFINITION:
                return next((n for n in range(top, -1, -1) if self._open[n].defines), top), None
        if after_title or prose.is_history(entry.text):
            return self._innermost(Kind.SECTION, Kind.SUBHEADING, Kind.HEADING), None
        return (top - 1 if self._resumes_parent(index) else top), None

    def _outward(self) -> Iterator[tuple[int, Entry]]:
        for depth in range(len(self._open) - 1, 0, -1):
            if entry := self._open[depth].entry:
                yield depth, entry

    def _innermost(self, *kinds: Kind) -> int:
        return next((depth for depth, entry in self._outward() if entry.kind in kinds), 0)

    def _place_heading(self, heading: Entry) -> int:
        """Beside the open heading with the same keyword, else under the innermost heading."""
        keyword = heading.label.keyword if heading.label else ""
        if keyword == "Schedule":
            return 0
        for depth, entry in self._outward():
            if entry.kind is Kind.HEADING and keyword == (
                entry.label.keyword if entry.label else ""
            ):
                return depth - 1
        return self._innermost(Kind.HEADING)

    def _place_section(self, section: Entry) -> int:
        """An outline's `2.6` is under its title `2`; a statute's `2.6` comes after section 2."""
        number = section.label.value if section.label else ""
        for depth, entry in self._outward():
            if entry.kind is Kind.HEADING:
                return depth
            if entry.kind is Kind.SECTION and entry.label:
                stem = entry.label.value
                if number.startswith(f"{stem}.") and (entry.titled or "." in stem):
                    return depth
        return 0

    def _place_variable(self, index: int) -> int:
        """Beside its own formula's letters, which `C` is not of the `D` and `E` that define `B`."""
        letter, top = self._entries[index].printed, len(self._open) - 1
        opened = [(n, each) for n, each in self._outward() if each.form is Form.VARIABLE]
        if not opened or prose.is_where(self._entries[index - 1].text):
            return top
        return next((n for n, each in opened if each.printed < letter), opened[-1][0]) - 1

    def _place_uncounted(self, item: Entry) -> int:
        """A number in words goes beside the last of its like."""
        for depth, entry in self._outward():
            if entry.kind is Kind.NUMBERED and (entry.form, entry.level) == (item.form, item.level):
                return depth - 1
        return len(self._open) - 1

    def _resumes_parent(self, index: int) -> bool:
        """Whether a paragraph right after an item leaves it, as it does unless it goes on."""
        paragraph, item = self._entries[index], self._open[-1].entry
        if item is None or item.kind not in (Kind.NUMBERED, Kind.DEFINITION):
            return False
        if item is not self._entries[index - 1] or item.titled or prose.introduces(item.text):
            return False
        if prose.is_formula(paragraph.text) or paragraph.form is Form.BULLET:
            return False
        if item.text[0].islower() and paragraph.text[:1].islower():
            return True
        if item.text[0].isupper() and not prose.ends_limb(item.text):
            return False
        position = self._open[-2].position if item.kind is Kind.NUMBERED else None
        after = next(self._labels_after(index), None)
        return not (position and after and any(p.follows(position) for p in after.positions))

    def _labels_after(self, index: int) -> Iterator[Label]:
        """The labels of the next items of this section."""
        for later in range(index + 1, min(index + _LOOK_AHEAD, len(self._entries))):
            entry = self._entries[later]
            if entry.kind in (Kind.SECTION, Kind.SUBHEADING, Kind.DEFINITION):
                return
            if entry.kind is Kind.NUMBERED and entry.label:
                yield entry.label

    def _read_item(self, index: int, label: Label) -> _Reading:
        readings = [r for position in label.positions for r in self._readings(index, position)]
        best = min(readings)
        tied = [reading for reading in readings if reading.cost == best.cost]
        if len(tied) > 1:
            best = self._break_tie(index, tied)
        if label.through:
            last = (p for p in label.through.positions if p.style is best.position.style)
            return best._replace(position=next(last, best.position))
        return best

    def _readings(self, index: int, position: Position) -> Iterator[_Reading]:
        entry, top = self._entries[index], len(self._open) - 1
        midway = _STARTS_MIDWAY + _PER_MISSING_LABEL * position.ordinal
        if entry.run_in:
            yield _Reading(_IN_SEQUENCE if position.is_first else midway, top, position)
            return
        if entry.form is Form.POLICY:
            yield _Reading(_IN_SEQUENCE, self._innermost(Kind.SECTION, Kind.SUBHEADING), position)
            return
        already_open = shielded = False
        for depth in range(top, -1, -1):
            holder = self._open[depth]
            if holder.item and holder.position and holder.position.style is position.style:
                alike = _shape(holder.item) == _shape(entry)
                already_open = already_open or (alike and not shielded)
                cost = _cost_after(holder.position, position) + _OTHER_PUNCTUATION * (not alike)
                if (
                    None not in (entry.level, holder.item.level)
                    and entry.level != holder.item.level
                ):
                    cost += _OTHER_LEVEL
                yield _Reading(cost, depth, position)
            elif holder.entry and _runs_into_list(holder.entry, entry, position):
                yield _Reading(_RESTARTS, depth, position)
            if holder.entry is None or holder.entry.kind in (Kind.SECTION, Kind.SUBHEADING):
                break
            # The list of a definition or of a variable owes nothing to the lists around it.
            own_list = holder.entry.kind is Kind.DEFINITION or holder.entry.form is Form.VARIABLE
            shielded = shielded or own_list
        if not position.is_first:
            yield _Reading(midway + _GOES_BACK * already_open, top, position)
        elif not already_open or self._is_announced(index) or self._finishes_item(index):
            yield _Reading(_IN_SEQUENCE, top, position)

    def _finishes_item(self, index: int) -> bool:
        """No list starts again right after an item of its own that stops at a comma."""
        before = self._entries[index - 1]
        return before is self._open[-1].entry and before.text.endswith(",")

    def _is_announced(self, index: int) -> bool:
        """Whether the item before says, by its words or its indent, that a list comes under it."""
        entry, before = self._entries[index], self._entries[index - 1]
        if entry.level is not None and before.level is not None and entry.level > before.level:
            return True
        return before is self._open[-1].entry and prose.introduces(before.text)

    def _break_tie(self, index: int, tied: list[_Reading]) -> _Reading:
        """After `(h)`, `(i)` is a numeral if `(ii)` comes next, and a letter if `(j)` does."""
        styles = {reading.position.style for reading in tied}
        outer = {each.position.style for each in self._open if each.position}
        for label in self._labels_after(index):
            if any(position.style in styles for position in label.positions):
                borne_out = [r for r in tied if any(p.follows(r.position) for p in label.positions)]
                tied = borne_out or tied
                break
            if any(position.style in outer for position in label.positions):
                break
        announced = self._is_announced(index)
        return max(tied, key=lambda r: (r.position.is_first == announced, r.under))


def _runs_into_list(holder: Entry, entry: Entry, position: Position) -> bool:
    """Whether this is the `(2)` of `(b) Funds. (1) They include`, as United States rules print."""
    if position.ordinal != 2 or entry.label is None:
        return False
    first = entry.label.at(Position(position.style, 1))
    return any(f"{mark}{first} " in holder.text[:_LONGEST_CAPTION] for mark in (". ", "—"))


def _shape(entry: Entry) -> str:
    return entry.label.shape if entry.label else ""


def _cost_after(before: Position, position: Position) -> float:
    if position.follows(before):
        return _IN_SEQUENCE
    if position.is_first:
        return _RESTARTS
    distance = position.ordinal - before.ordinal
    return (_SKIPS if distance > 0 else _GOES_BACK) + _PER_MISSING_LABEL * abs(distance)
