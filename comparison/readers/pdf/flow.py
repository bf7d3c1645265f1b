"""Finds where paragraphs end, from the layout of the pages."""

import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from comparison.messages import Message
from comparison.readers import prose
from comparison.readers.pdf.margins import CALL, Footnotes, line_pitch
from comparison.readers.pdf.marks import Markup
from comparison.readers.pdf.page import PLAIN, Page, PrintedRow
from comparison.readers.plain import wrapping_width
from comparison.readers.structure.entries import Line
from comparison.readers.wrapping import Hyphens, Row, is_cut, paragraph_spans

_BREAKS_WITHOUT_SPACE = tuple("-‐–—/)\u00ad")
_AFTER_ODD_SPACES = "(—0123456789"
"""What follows an en space or a thin space, which no program prints at the end of a row."""

_NEARLY_ALWAYS = 0.97


def flow(pages: Sequence[Page], footnotes: Footnotes, markup: Markup) -> Iterator[Line]:
    printed = [row for page in pages for row in page.rows]
    layout = _Layout(pages, printed)
    hyphens = Hyphens([row.text for row in printed])
    for span in paragraph_spans(layout.rows()):
        rows = [printed[index] for index in span]
        notes = [note for row in rows for note in _take_calls(row, footnotes)]
        for mark, block in (("", rows), *notes):
            words = markup.resolve(*_joined(block, hyphens, layout.prints_end_spaces))
            doubts = (Message("readers.unreadable_characters"),) if "\ufffd" in words else ()
            if words := unicodedata.normalize("NFC", words):
                yield Line(words, block[0].page, mark, footnote=bool(mark), doubts=doubts)


def _take_calls(row: PrintedRow, footnotes: Footnotes) -> list[tuple[str, list[PrintedRow]]]:
    """Takes out of a row the superscripts that call a note, and gives those notes."""
    notes = []
    for call in reversed(list(CALL.finditer(row.text))) if footnotes else ():
        if note := footnotes.pop((row.page, call[0]), None):
            notes.append((unicodedata.normalize("NFKC", call[0]), note))
            row.text = row.text[: call.start()] + row.text[call.end() :]
            row.marks = row.marks[: call.start()] + row.marks[call.end() :]
    return notes[::-1]


def _joined(rows: Sequence[PrintedRow], hyphens: Hyphens, end_spaces: bool) -> tuple[str, str]:
    rows = [row for row in rows if row.text]
    texts, marks = [], []
    for before, row in pairwise(rows):
        dropped, between = hyphens.joint(before.text, row.text)
        if end_spaces and before.spaced_end:
            dropped, between = 0, " "
        kept = len(before.text) - dropped
        shared = before.marks[-1] if before.marks[-1] == row.marks[0] else PLAIN
        texts += [before.text[:kept], between]
        marks += [before.marks[:kept], shared * len(between)]
    last = rows[-1:]
    return "".join(texts + [r.text for r in last]), "".join(marks + [r.marks for r in last])


class _Layout:
    """Learns which signs this file gives of a paragraph's end, from the ends that are plain."""

    def __init__(self, pages: Sequence[Page], printed: Sequence[PrintedRow]) -> None:
        self._printed = printed
        self._pitch = line_pitch(pages)
        self._margins = _right_margins(pages)
        pairs = list(pairwise(printed))
        cuts = [(a, b) for a, b in pairs if is_cut(a.text, b.text)]
        self._characters: int | None = None
        """The width of a text that was wrapped by counting characters, and printed as it was."""
        if len(cuts) > 5 and not _usual([self._room(a, b) < 0 for a, b in cuts], 0.9):
            self._characters = wrapping_width([row.text for row in printed])
            if not _usual([self._room(a, b) < 0 for a, b in cuts], 0.9):
                self._characters = None
        wraps = [(a, b) for a, b in cuts if self._room(a, b) < 0]
        ends = [
            (a, b)
            for a, b in pairs
            if self._room(a, b) > 2 * a.size and prose.ends_limb(a.text) and _is_below(a, b)
        ]
        steps = sorted((b.y - a.y) / b.size for a, b in wraps if _is_below(a, b))
        self._leading = steps[len(steps) // 2] if steps else None
        self._justified = _usual([self._margins[a] - a.right < 1.5 for a, _ in wraps], 0.8, 5)
        self._spaced = bool(steps) and _usual([self._has_gap(a, b) for a, b in ends])
        self.prints_end_spaces = _usual([a.spaced_end for a, _ in wraps if self._fits_space(a)])
        self._ends_bare = self.prints_end_spaces and _usual([not a.spaced_end for a, _ in ends])

    def rows(self) -> list[Row]:
        printed = self._printed
        full = [self._is_full(row, after) for row, after in pairwise(printed)] + [False]
        return [
            Row(row.text, full[n], self._opens(printed[n - 1], row, full[n - 1]) if n else True)
            for n, row in enumerate(printed)
        ]

    def _room(self, row: PrintedRow, after: PrintedRow) -> float:
        """What would be left of the row, had it taken the next word too."""
        if self._characters:
            needed = len(row.text) + 1 + len(after.text.split(" ", 1)[0])
            return (self._characters - needed) * row.size / 2
        space = (
            0.25 * row.size if " " not in row.text else 0.7 * (row.right - row.left) / len(row.text)
        )
        return self._margins[row] - row.right - after.first_word - 1.45 * space

    def _fits_space(self, row: PrintedRow) -> bool:
        return self._margins[row] - row.right > 0.7 * row.size

    def _is_full(self, row: PrintedRow, after: PrintedRow) -> bool:
        if self._justified:
            return self._margins[row] - row.right < 0.4 * row.size
        return self._room(row, after) < 0

    def _has_gap(self, before: PrintedRow, row: PrintedRow) -> bool:
        usual = self._leading * row.size if self._leading else max(self._pitch, 1.25 * row.size)
        return row.y - before.y > usual + 0.15 * row.size

    def _opens(self, before: PrintedRow, row: PrintedRow, full: bool) -> bool | None:
        if abs(before.size - row.size) > 0.12 * row.size and not is_cut(before.text, row.text):
            return True
        below = _is_below(before, row)
        if below and self._has_gap(before, row) and not (full and is_cut(before.text, row.text)):
            return True
        if below and self._spaced and full:
            return self._has_gap(before, row)
        if self._ends_bare and before.spaced_end:
            return False if full or is_cut(before.text, row.text) else None
        unsure = before.text.endswith(_BREAKS_WITHOUT_SPACE) or row.text[0] in _AFTER_ODD_SPACES
        if self._ends_bare and self._fits_space(before) and not (full and unsure):
            return None if is_cut(before.text, row.text) and full else True
        if below and self._spaced and before.right - before.left > 20 * row.size:
            return None if prose.ends_limb(before.text) else False
        return None


def _is_below(before: PrintedRow, row: PrintedRow) -> bool:
    return before.page == row.page and row.y > before.y + 0.5 * row.size


def _usual(findings: Sequence[bool], share: float = _NEARLY_ALWAYS, at_least: int = 2) -> bool:
    return len(findings) >= at_least and sum(findings) >= share * len(findings)


def _right_margins(pages: Sequence[Page]) -> dict[PrintedRow, float]:
    """Where each row had to wrap: its column's edge, or the edge that pages of its size share."""
    rights: dict[tuple[int, int], list[float]] = {}
    for page in pages:
        rights.setdefault(_format(page), []).extend(row.right for row in page.rows)
    edges = {key: _edge(found) for key, found in rights.items() if found}
    for (width, side), edge in edges.items():
        # Facing pages have margins of their own only if both sides are well filled.
        if len(rights[width, side]) < 150:
            edges[width, side] = max(edge, edges.get((width, 1 - side), edge))
    margins: dict[PrintedRow, float] = {}
    for page in pages:
        downward = sorted(page.rows, key=lambda row: row.y)
        if sum(one.is_beside(other) for one, other in pairwise(downward)) < 3:
            margins |= {row: edges[_format(page)] for row in page.rows}
            continue
        for column in _columns(page.rows):
            margins |= dict.fromkeys(column, _edge([row.right for row in column]))
    return margins


def _format(page: Page) -> tuple[int, int]:
    return round(page.width), page.number % 2


def _edge(rights: Sequence[float]) -> float:
    """Punctuation may hang past a justified margin, and an address may overrun any."""
    common, count = Counter(round(right) for right in rights).most_common(1)[0]
    furthest = sorted(rights)[-1 - len(rights) // 200]
    return common if count > len(rights) / 5 and furthest - common < 6 else furthest


def _columns(rows: Sequence[PrintedRow]) -> list[list[PrintedRow]]:
    columns = [[rows[0]]]
    for before, row in pairwise(rows):
        if _is_below(before, row):
            columns[-1].append(row)
        else:
            columns.append([row])
    return columns
