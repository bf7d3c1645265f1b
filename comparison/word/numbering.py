"""Automatic numbering, as Word shows it. The file holds the rules of each list, not its labels."""

import re
from dataclasses import dataclass, field, replace

from comparison.word.names import Element, child, integer, switch, value, w
from comparison.word.numbering_formats import format_number
from comparison.word.package import Package
from comparison.word.styles import Styles

_LEVELS = range(9)
_PLACEHOLDER = re.compile(r"%([1-9])")
_LONGEST_PATTERN = 255
_GAPS = {"space": " ", "nothing": ""}


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    """As Word shows it: `(iv)`, `Section 2.01`. Any bullet is `•`."""
    gap: str
    """What follows the label: a tab, a space or nothing."""
    level: int
    """Counted from 0."""
    list_id: int
    """The paragraph's `w:numId`."""
    bullet: bool = False


@dataclass(frozen=True)
class _Level:
    start: int = 0
    format: str = "decimal"
    pattern: str = ""
    gap: str = "\t"
    restarts_under: int | None = None
    """The count restarts after any level above this many; by default, after any level above it."""
    legal: bool = False
    capitals: bool = False
    style: str | None = None
    language_tag: str = ""


@dataclass
class _List:
    levels: dict[int, _Level]
    counts: dict[int, int]
    """Shared by all lists of one abstract definition, which Word numbers as a single run."""
    restarts: dict[int, int] = field(default_factory=dict)
    """Overridden starts, each of which restarts its level when this list first uses it."""


class Numbering:
    """Counts through a document. Give `advance` each paragraph in turn; make a new one to recount.

    A paragraph that a reading leaves out, such as a deleted one, is simply not given.
    """

    def __init__(self, package: Package, styles: Styles | None = None) -> None:
        self._styles = styles or Styles(package)
        root = package.related_xml("numbering")
        self._abstracts = _by_number(root, "abstractNum", "abstractNumId")
        self._instances = _by_number(root, "num", "numId")
        self._lists: dict[int, _List | None] = {}
        self._counts: dict[Element | None, dict[int, int]] = {}

    def advance(self, properties: Element | None) -> Label | None:
        """Counts the paragraph whose `w:pPr` is given, and gives its label if it shows one."""
        place = self.place(properties)
        return self.count(*place) if place else None

    def place(self, properties: Element | None) -> tuple[int, int] | None:
        """The list and the level of a paragraph, set on it or by its style. Counts nothing."""
        style_id = self._styles.of_paragraph(properties)
        list_id = integer(
            value(properties, "numPr", "numId")
            or self._styles.inherited(style_id, "pPr", "numPr", "numId")
        )
        found = self._list(list_id) if list_id else None
        if list_id is None or found is None:
            return None
        level = integer(value(properties, "numPr", "ilvl"))
        return list_id, self._level_of_style(found, style_id) if level is None else level

    def count(self, list_id: int, level: int, start: int | None = None) -> Label | None:
        """Counts one more item at a level of a list, or sets that level to `start`."""
        found = self._list(list_id)
        if found is None or level not in found.levels:
            return None
        counts, rules = found.counts, found.levels[level]
        restart = found.restarts.pop(level, None)
        following = counts[level] + 1 if level in counts else rules.start
        counts[level] = next(n for n in (start, restart, following) if n is not None)
        for other, other_rules in found.levels.items():
            if other < level:
                # A level that was jumped over counts as used: after a lone 1.1 comes 2.
                counts.setdefault(other, other_rules.start)
            elif other > level:
                under = other_rules.restarts_under
                if under is None or level < under:
                    counts.pop(other, None)
        if rules.format == "bullet":
            return Label("•", rules.gap, level, list_id, bullet=True)
        text = self._fill(found, level).strip()
        return Label(text, rules.gap, level, list_id) if text else None

    def peek(self, list_id: int, level: int) -> Label | None:
        """The label that `count` would give. Counts nothing."""
        found = self._list(list_id)
        if found is None:
            return None
        counts, restarts = dict(found.counts), dict(found.restarts)
        label = self.count(list_id, level)
        found.counts.clear()  # In place, since lists of one definition share their counts.
        found.counts.update(counts)
        found.restarts = restarts
        return label

    def _fill(self, found: _List, level: int) -> str:
        rules = found.levels[level]
        french = (rules.language_tag or self._styles.language_tag).lower().startswith("fr")

        def number(placeholder: re.Match[str]) -> str:
            cited = int(placeholder[1]) - 1
            if cited > level or cited not in found.levels:
                return ""
            style = found.levels[cited].format
            if rules.legal and style not in ("decimalZero", "none"):
                style = "decimal"
            return format_number(found.counts[cited], style, french=french)

        text = _PLACEHOLDER.sub(number, rules.pattern)
        return text.upper() if rules.capitals else text

    def _level_of_style(self, found: _List, style_id: str | None) -> int:
        for style in self._styles.lineage(style_id):
            for level, rules in found.levels.items():
                if rules.style == style.get(w("styleId")):
                    return level
            if (stated := integer(value(style, "pPr", "numPr", "ilvl"))) is not None:
                return stated
        return 0

    def _list(self, list_id: int) -> _List | None:
        if list_id not in self._lists:
            instance = self._instances.get(list_id)
            self._lists[list_id] = None if instance is None else self._read_list(instance)
        return self._lists[list_id]

    def _read_list(self, instance: Element) -> _List:
        abstract = self._abstract(instance)
        if (linked := value(abstract, "numStyleLink")) is not None:
            target = integer(self._styles.inherited(linked, "pPr", "numPr", "numId"))
            abstract = self._abstract(self._instances.get(target))
        defined = _by_number(abstract, "lvl", "ilvl")
        levels = {n: _read_level(defined[n]) for n in _LEVELS if n in defined}
        found = _List(levels, self._counts.setdefault(abstract, {}))
        for level, override in _by_number(instance, "lvlOverride", "ilvl").items():
            if level is None or level not in _LEVELS:
                continue
            if (redefined := child(override, "lvl")) is not None:
                levels[level] = _read_level(redefined)
            start = integer(value(override, "startOverride"))
            if start is not None and level in levels:
                found.restarts[level] = start
                levels[level] = replace(levels[level], start=start)
        return found

    def _abstract(self, instance: Element | None) -> Element | None:
        return self._abstracts.get(integer(value(instance, "abstractNumId")))


def _by_number(parent: Element | None, tag: str, attribute: str) -> dict[int | None, Element]:
    elements = () if parent is None else parent.iterchildren(w(tag))
    return {integer(element.get(w(attribute))): element for element in elements}


def _read_level(level: Element) -> _Level:
    # A custom format comes first, inside mc:AlternateContent, before its plain fallback.
    declared = next(level.iter(w("numFmt")), None)
    style = None if declared is None else declared.get(w("format")) or declared.get(w("val"))
    hidden = switch(level, "rPr", "vanish")
    return _Level(
        start=integer(value(level, "start")) or 0,
        format=style or "decimal",
        pattern="" if hidden else (value(level, "lvlText") or "")[:_LONGEST_PATTERN],
        gap=_GAPS.get(value(level, "suff") or "", "\t"),
        restarts_under=integer(value(level, "lvlRestart")),
        legal=bool(switch(level, "isLgl")),
        capitals=bool(switch(level, "rPr", "caps")),
        style=value(level, "pStyle"),
        language_tag=value(level, "rPr", "lang") or "",
    )
