"""The inside of a paragraph: runs, fields, links, controls and tracked changes."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from comparison.word.names import MATH, Element, child, local_name, switch, value, w
from comparison.word.reading.content import Note, Omitted, Span
from comparison.word.styles import Styles
from comparison.word.symbols import symbol

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "\u2011"}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_PROPERTIES = frozenset({"pPr", "sdtPr", "sdtEndPr", "smartTagPr", "customXmlPr"})
_PLAIN = (False, False, False, False)
_COUNTING_FIELD = re.compile(r"\s*(LISTNUM|AUTONUM)", re.IGNORECASE)
_CONTENTS_FIELD = re.compile(r"\s*TOC\b", re.IGNORECASE)
_SYMBOL_FIELD = re.compile(r'\s*SYMBOL\s+(\d{1,5})(?:\s+\\f\s*"([^"]*)")?', re.IGNORECASE)


@dataclass
class Gathered:
    """What has been read so far of one paragraph."""

    spans: list[Span] = field(default_factory=list)
    bookmarks: list[str] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    omitted: list[tuple[Omitted, str]] = field(default_factory=list)


@dataclass
class _Field:
    code: list[str] = field(default_factory=list)
    showing: bool = False
    contents: bool = False


@dataclass
class RunReader:
    """Reads paragraphs in turn, since a field may open in one and close in another."""

    styles: Styles
    removed: tuple[str, str]
    """The tags of the tracked changes whose content is left out."""
    note: Callable[[Element], Note | None] = lambda reference: None
    count: Callable[[str], str] = lambda code: ""
    """The label for a numbering field, whose result Word does not store."""
    _fields: list[_Field] = field(default_factory=list)
    _open_contents: int = 0
    _paragraph_style: str | None = None

    def read(self, paragraph: Element, properties: Element | None, into: Gathered) -> None:
        self._paragraph_style = self.styles.of_paragraph(properties)
        self._read_children(paragraph, into)

    def _read_children(self, parent: Element, into: Gathered) -> None:
        for element in parent:
            name = local_name(element)
            if name in ("oMath", "oMathPara"):
                words = "".join(each.text or "" for each in element.iter(f"{{{MATH}}}t"))
                into.omitted.append((Omitted.EQUATION, words))
            elif name == "r":
                self._read_run(element, self._format(child(element, "rPr")), into)
            elif name == "bookmarkStart":
                into.bookmarks.append(element.get(w("name"), ""))
            elif name == "fldSimple" and element.find(w("r")) is None:
                into.spans.append(Span(self._unstored_result(element.get(w("instr"), ""))))
            elif name in ("subDoc", "contentPart"):
                into.omitted.append((Omitted.OBJECT, ""))
            elif name == "AlternateContent":
                self._read_children(fallback(element), into)
            elif name not in _PROPERTIES and element.tag not in self.removed:
                self._read_children(element, into)

    def _read_run(self, run: Element, form: tuple[bool, ...], into: Gathered) -> None:
        for element in run:
            name = local_name(element)
            if name in ("t", "delText"):
                self._add(element.text or "", form, into)
            elif name in _CHARACTERS:
                self._add(_CHARACTERS[name], form, into)
            elif name in ("instrText", "delInstrText") and self._fields:
                self._fields[-1].code.append(element.text or "")
            elif name == "fldChar":
                self._add(self._step_field(element.get(w("fldCharType"))), form, into)
            elif name == "sym":
                font, code = element.get(w("font"), ""), element.get(w("char"), "")
                if (character := symbol(font, code)) is None:
                    into.omitted.append((Omitted.SYMBOL, f"{font} {code}"))
                self._add(character or "", form, into)
            elif name in ("footnoteReference", "endnoteReference"):
                into.notes.extend(filter(None, [self.note(element)]))
            elif name == "ruby" and (base := child(element, "rubyBase")) is not None:
                self._read_children(base, into)
            elif name == "AlternateContent":
                self._read_run(fallback(element), form, into)
            elif name in ("drawing", "pict", "object", "contentPart"):
                into.omitted.append(_describe_shape(element))

    def _add(self, text: str, form: tuple[bool, ...], into: Gathered) -> None:
        bold, struck, hidden, raised = form
        if not text or (len(self._fields) > 1 and not self._fields[-2].showing):
            return  # The result of a field inside another field's code is not displayed.
        if hidden or self._open_contents:
            into.omitted.append((Omitted.HIDDEN if hidden else Omitted.CONTENTS, text))
        else:
            # A typed footnote mark must not become one more digit of the figure before it.
            shown = text.translate(_SUPERSCRIPTS) if raised and text.isdigit() else text
            into.spans.append(Span(shown, bold, struck))

    def _format(self, properties: Element | None) -> tuple[bool, ...]:
        """Whether a run is bold, struck, hidden and raised."""
        if properties is None and not self.styles.lineage(self._paragraph_style):
            return _PLAIN
        if self.removed[0] == w("ins") and child(properties, "rPrChange") is not None:
            properties = child(properties, "rPrChange", "rPr")
        run_style = value(properties, "rStyle")

        def is_on(name: str) -> bool:
            direct = switch(properties, name)
            if direct is not None:
                return direct
            # Word toggles: a character style's bold inside a bold paragraph style is not bold.
            by_paragraph = self.styles.run_switch(self._paragraph_style, name)
            return bool(self.styles.run_switch(run_style, name)) != bool(by_paragraph)

        raised = value(properties, "vertAlign") == "superscript"
        return is_on("b"), is_on("strike") or is_on("dstrike"), is_on("vanish"), raised

    def _step_field(self, step: str | None) -> str:
        if step == "begin":
            self._fields.append(_Field())
        elif step == "separate" and self._fields and not self._fields[-1].showing:
            current = self._fields[-1]
            current.showing = True
            current.contents = bool(_CONTENTS_FIELD.match("".join(current.code)))
            self._open_contents += current.contents
        elif step == "end" and self._fields:
            closed = self._fields.pop()
            self._open_contents -= closed.contents
            if not closed.showing:
                return self._unstored_result("".join(closed.code))
        return ""

    def _unstored_result(self, code: str) -> str:
        if found := _SYMBOL_FIELD.match(code):
            return symbol(found[2] or "", f"{int(found[1]):x}") or ""
        return self.count(code) if _COUNTING_FIELD.match(code) else ""


def fallback(alternatives: Element) -> Element:
    """Of `mc:AlternateContent`, the last choice, which is the one that every reader understands."""
    return next(alternatives.iterchildren("{*}*", reversed=True), alternatives)


def plain_words(element: Element) -> str:
    """The words under an element, roughly: enough to tell the user which thing is meant."""
    pieces = (each.text or " " for each in element.iter(w("t"), w("p"), w("tab")))
    return " ".join("".join(pieces).split())


def _describe_shape(shape: Element) -> tuple[Omitted, str]:
    if words := plain_words(shape):
        return Omitted.TEXT_BOX, words
    return Omitted.OBJECT if local_name(shape) == "object" else Omitted.IMAGE, ""
