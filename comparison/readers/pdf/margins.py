"""What stands above and below the body of a page: running headers, page numbers and footnotes."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from comparison.readers.pdf.page import Page, PrintedRow
from comparison.readers.prose import SUPERSCRIPTS, raised

Footnotes = dict[tuple[int, str], list[PrintedRow]]
"""The rows of each note, under its page and the superscript that calls it."""

_EDGE_ROWS = 4
_MARGIN = 0.25
"""The share of a page's height that a header or a footer may be in."""

_NUMBER = re.compile(r"[0-9]{1,9}")
_PAGE_NUMBER = re.compile(
    r"[-–—(\[ ]{0,3}(?:(?:page|p\.) ?)?(?:[0-9]{1,5}|[ivx]{1,6})"
    r"(?: ?(?:/|of|de|sur) ?[0-9]{1,5})?[-–—)\] ]{0,3}",
    re.IGNORECASE,
)
CALL = re.compile(f"[{SUPERSCRIPTS}]+")
_NOTE_MARK = re.compile(rf"[{SUPERSCRIPTS}]+|[0-9]{{1,3}}(?=\.?\s|[^\W\d])")


def body_size(pages: Sequence[Page]) -> float:
    sizes: Counter[float] = Counter()
    for page in pages:
        for row in page.rows:
            sizes[round(row.size, 1)] += len(row.text)
    return sizes.most_common(1)[0][0] if sizes else 1


def line_pitch(pages: Sequence[Page]) -> float:
    """The distance between the rows of a paragraph: the smallest that is at all common."""
    size = body_size(pages)
    steps = sorted(
        below.y - above.y
        for page in pages
        for above, below in pairwise(page.rows)
        if below.y - above.y > 0.8 * size and abs(below.size + above.size - 2 * size) < 0.1 * size
    )
    return steps[len(steps) // 8] if steps else 1.2 * size


def take_running_rows(pages: Sequence[Page]) -> list[PrintedRow]:
    """Removes the rows that come back at the same height, page after page, and returns them."""
    pitch = line_pitch(pages)
    slots: dict[tuple[int, int], list[tuple[PrintedRow, bool]]] = {}
    for page in pages:
        for row, detached in _edge_rows(page, pitch):
            keys = [(round(page.height), round(row.y) + shift) for shift in (0, -1, 1)]
            key = next((key for key in keys if key in slots), keys[0])
            slots.setdefault(key, []).append((row, detached))
    heights = Counter(round(page.height) for page in pages if page.rows)
    running = {
        row for (height, _), slot in slots.items() for row in _running(slot, heights[height])
    }
    running = _outside_the_body(running, pages)
    taken = [row for page in pages for row in page.rows if row in running]
    for page in pages:
        page.rows = [row for row in page.rows if row not in running]
    return taken


def _edge_rows(page: Page, pitch: float) -> Iterator[tuple[PrintedRow, bool]]:
    """The outermost rows, and whether clear space sets each off from the body."""
    downward = sorted(page.rows, key=lambda row: row.y)
    top, bottom = downward[: _EDGE_ROWS + 1], downward[: -_EDGE_ROWS - 2 : -1]
    found: dict[PrintedRow, bool] = {}
    for inward in (top, bottom):
        gaps = [abs(one.y - other.y) for one, other in pairwise(inward)]
        for index, row in enumerate(inward[:_EDGE_ROWS]):
            detached = max(gaps[index:], default=2 * pitch) > 1.3 * pitch
            found[row] = found.get(row, False) or detached
    yield from found.items()


def _running(slot: Sequence[tuple[PrintedRow, bool]], pages: int) -> list[PrintedRow]:
    rows = [row for row, _ in slot]
    if pages == 1:
        return [row for row, apart in slot if apart and _PAGE_NUMBER.fullmatch(row.text)]
    recurring: set[PrintedRow] = set()
    for index, (row, detached) in enumerate(slot):
        for other in rows[index + 1 : index + 7]:
            if 0 < other.page - row.page <= 2 and _recurs(row, other, detached=detached):
                recurring |= {row, other}
    on_pages = len({row.page for row in recurring})
    if len(recurring) >= 0.6 * len(rows) and on_pages >= min(0.4 * pages, 5):
        # The header of a one-page chapter does not recur, but it is in the header's place and type.
        sizes = {round(row.size, 1) for row in recurring}
        alike = {row for row, apart in slot if apart and round(row.size, 1) in sizes}
        return list(recurring | alike if on_pages > 4 else recurring)
    return [row for row, apart in slot if apart and len(rows) == 1 and _is_folio(row)]


def _is_folio(row: PrintedRow) -> bool:
    numbers = _NUMBER.findall(row.text)
    return bool(_PAGE_NUMBER.fullmatch(row.text)) and numbers[:1] == [str(row.page)]


def _recurs(row: PrintedRow, later: PrintedRow, *, detached: bool) -> bool:
    """Whether two rows are the same but for a number that keeps step with the page."""
    if _PAGE_NUMBER.fullmatch(row.text) and _PAGE_NUMBER.fullmatch(later.text) and detached:
        return True
    if _NUMBER.split(row.text) != _NUMBER.split(later.text):
        return False
    pairs = zip(_NUMBER.findall(row.text), _NUMBER.findall(later.text), strict=True)
    steps = {int(second) - int(first) for first, second in pairs}
    return steps <= {0, later.page - row.page} and (detached or any(steps) or _is_title(row))


def _is_title(row: PrintedRow) -> bool:
    return not row.text[0].islower() and row.text[-1].isalnum() and len(row.text) < 60


def _outside_the_body(rows: set[PrintedRow], pages: Sequence[Page]) -> set[PrintedRow]:
    """Words that merely repeat are at a height where other pages have their body."""
    outside = set()
    for height in {round(page.height) for page in pages}:
        alike = [page for page in pages if round(page.height) == height]
        # A title page has a layout of its own.
        later = alike[1:] or alike
        bodies = [ys for page in later if (ys := [r.y for r in page.rows if r not in rows])]
        spared = len(bodies) // 10
        top = sorted(map(min, bodies))[spared] if bodies else math.inf
        bottom = sorted(map(max, bodies))[-1 - spared] if bodies else -math.inf
        found = (row for page in alike for row in page.rows if row in rows)
        for row in found:
            down = row.y % max(height, 1) / max(height, 1)
            if (row.y < top - 1 and down < _MARGIN) or (row.y > bottom + 1 and down > 1 - _MARGIN):
                outside.add(row)
    return outside


def take_footnotes(pages: Sequence[Page]) -> Footnotes:
    """Removes the small print at the foot of each page that a superscript calls."""
    small, notes = 0.95 * body_size(pages), Footnotes()
    last: list[PrintedRow] = []
    for page in pages:
        foot = len(page.rows)
        while foot and page.rows[foot - 1].size < small:
            foot -= 1
        calls = {call for row in page.rows[:foot] for call in CALL.findall(row.text)}
        # A note that stops in the middle of a sentence goes on at the foot of the next page.
        note = last if foot and last and last[-1].text[-1] not in ".)" else []
        kept = page.rows[:foot]
        for row in page.rows[foot:]:
            mark = _NOTE_MARK.match(row.text)
            if mark and (call := raised(mark[0])) in calls:
                calls.remove(call)
                start = len(row.text) - len(row.text[mark.end() :].lstrip(". "))
                row.text, row.marks = row.text[start:], row.marks[start:]
                note = notes[page.number, call] = [row] if row.text else []
            else:
                (note or kept).append(row)
        page.rows, last = kept, note
    return notes
