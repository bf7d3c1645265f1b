"""A web page, as the paragraphs that a browser shows."""

import re
import unicodedata
from collections import Counter
from dataclasses import replace

from lxml import etree
from lxml.etree import _Element as Element

from comparison.messages import InputError, Message
from comparison.model.labels import leading_label, parse_label
from comparison.readers import plain, prose
from comparison.readers.holes import HOLE, changes_notice, close_holes
from comparison.readers.html_lists import ListStyles
from comparison.readers.sizes import check_before_parsing
from comparison.readers.structure.entries import Line
from comparison.readers.wrapping import Row, paragraph_spans
from comparison.readers.xml import check_depth, collapsed

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_BLOCKS = frozenset(
    "address article aside blockquote body caption center dd details div dl dt "  # noqa: SIM905
    "fieldset figcaption figure footer form header hr li main ol p pre section summary table "
    "td th tr ul".split()
).union(_HEADINGS)
_SILENT = frozenset(("head", "title", "script", "style", "template", "noscript"))
_OMITTED = {"nav": "navigation", "select": "navigation", "img": "image", "svg": "image"} | (
    dict.fromkeys(("iframe", "object", "embed", "video", "audio", "canvas"), "embedded")
)
_HIDDEN = re.compile(r"display\s{0,9}:\s{0,9}none|visibility\s{0,9}:\s{0,9}hidden")
_CLAUSE_START = re.compile(r"<(?:p|li|tr|div|h[1-6])\b[^<>]{0,200}>\s{0,9}(?:<td>)?[^<\s]")
# The parser drops whatever follows these, and a browser does not.
_END_TAGS = re.compile(r"</(?:body|html)\s{0,9}>", re.IGNORECASE)
_XML_DECLARATION = re.compile(r"\s{0,9}<\?xml[^>]{0,200}>", re.IGNORECASE)


def read_html_lines(content: str, *, name: str, reject: bool) -> tuple[list[Line], list[Message]]:
    """The paragraphs, and whatever was not taken in."""
    check_before_parsing(content, name, _CLAUSE_START, "<")
    parser = etree.HTMLParser(no_network=True, huge_tree=True, remove_comments=True)
    if declared := _XML_DECLARATION.match(content):
        content = content[declared.end() :]
    root = etree.fromstring(_END_TAGS.sub("", content) or " ", parser)
    if root is None:
        raise InputError("readers.no_text", path=name)
    check_depth(root, name)
    page = _Page(root, reject)
    page.visit(root)
    page.flush()
    skipped = [
        Message(f"readers.html_{kind}", path=name, count=count)
        for kind, count in page.omitted.items()
    ]
    if page.holes:
        skipped.append(changes_notice(name, page.holes, reject=reject))
    return page.lines, skipped


class _Page:
    def __init__(self, root: Element, reject: bool) -> None:
        self.lines: list[Line] = []
        self.omitted: Counter[str] = Counter()
        self.holes = 0
        style_sheet = "".join(style.text or "" for style in root.iter("style"))
        if "counter(" in style_sheet or "counters(" in style_sheet:
            self.omitted["counters"] = 1
        self._list_styles = ListStyles(style_sheet)
        self._labels: dict[Element, str] = {}
        self._reject = reject
        self._inserted = ("ins", "u") if root.xpath("//s|//strike") else ("ins",)
        self._rows: list[list[str]] = [[]]
        self._next = Line("")
        """What is known of the paragraph to come."""

    def visit(self, element: Element) -> None:
        tag = element.tag
        if not isinstance(tag, str) or tag in _SILENT:
            return
        if kind := _omission(element):
            self.omitted[kind] += 1
        elif self._is_of_other_version(element):
            self._rows[-1].append(HOLE)
        elif tag == "br":
            self._rows.append([])
        elif tag == "sup":
            pieces, start = self._rows[-1], len(self._rows[-1])
            self._inside(element)
            pieces[start:] = map(prose.raised, pieces[start:])
        elif tag in _BLOCKS:
            self._block(element)
        else:
            self._inside(element)

    def _is_of_other_version(self, element: Element) -> bool:
        if self._reject:
            return element.tag in self._inserted
        return element.tag in ("del", "s", "strike") or "line-through" in element.get("style", "")

    def _inside(self, element: Element) -> None:
        self._rows[-1].append(element.text or "")
        for child in element:
            self.visit(child)
            self._rows[-1].append(child.tail or "")

    def _block(self, element: Element) -> None:
        tag = element.tag
        self.flush()
        number = element.get("data-line", "")
        line = int(number) if number.isdecimal() and len(number) < 9 else element.sourceline or 0
        self._next = replace(self._next, number=line, heading=_HEADINGS.get(str(tag)))
        if tag in ("ol", "ul"):
            self._labels.update(self._list_styles.labels(element))
        elif label := self._labels.pop(element, ""):
            self._open_item(label, sum(1 for _ in element.iterancestors("li")))
        if tag == "pre":
            printed = plain.paragraphs("".join(map(str, element.itertext())))
            self.lines += (replace(each, number=line + each.number - 1) for each in printed)
            return
        self._inside(element)
        self.flush()
        if tag in ("tr", "dl", "li"):
            self._print_waiting_label()
        elif tag in ("td", "dt"):
            self._hold_label_cell(element)

    def _open_item(self, label: str, level: int) -> None:
        self._print_waiting_label()
        self._next = replace(self._next, label=label, level=level)

    def _print_waiting_label(self) -> None:
        if self._next.label not in ("", "•"):
            self.lines.append(self._next)
        self._next = Line("", self._next.number)

    def _hold_label_cell(self, cell: Element) -> None:
        """Rules are often laid out in a table, with each label in the cell before its words."""
        words = collapsed("".join(map(str, cell.itertext())))
        last = self.lines[-1] if self.lines else None
        if last and not last.label and last.text == words and parse_label(words):
            self._next = replace(self.lines.pop(), text="", label=words)

    def flush(self) -> None:
        rows = []
        for pieces in filter(any, self._rows):
            words, holes = close_holes("".join(pieces))
            self.holes += holes
            if words.strip(prose.BLANKS):
                rows.append(Row(unicodedata.normalize("NFC", collapsed(words)), full=False))
        self._rows = [[]]
        for span in paragraph_spans(rows):
            line = replace(self._next, text=" ".join(rows[index].text for index in span))
            # Sites set numbered clauses in bulleted lists, and hide the bullets.
            hidden = line.label == "•" and leading_label(line.text)
            self.lines.append(replace(line, label="") if hidden else line)
            self._next = Line("", line.number)


def _omission(element: Element) -> str | None:
    if element.get("hidden") is not None or _HIDDEN.search(element.get("style", "")):
        return "hidden"
    return _OMITTED.get(str(element.tag))
