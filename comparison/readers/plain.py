"""Plain text: one paragraph a line, as pasted from Word, or wrapped at a fixed width."""

import re
from collections.abc import Sequence
from itertools import islice, pairwise

from comparison.model import limits
from comparison.readers import prose
from comparison.readers.sizes import check_count, check_length, check_run_on_lines
from comparison.readers.structure.entries import Line
from comparison.readers.wrapping import Hyphens, Row, awaits_label, is_cut, paragraph_spans

_NARROWEST, _WIDEST = 30, 135
_SAMPLE = 5000
_SENTENCE_END = re.compile(r"[.;:?!](?!\w)")
_FIRST_HALF = re.compile(r"[^\W\d]{2,}-(?=[^\W\d]{2})")


def paragraphs(content: str, name: str = "") -> list[Line]:
    """The paragraphs of a text. Lines are joined only if the file as a whole is hard-wrapped."""
    exact = content.split("\n")
    lines = [line.rstrip() for line in exact]
    width = wrapping_width(lines)
    if width is None:
        check_count(sum(map(bool, lines)), name)
        return [Line(exact[number], number + 1) for number, line in enumerate(lines) if line]
    check_run_on_lines(content, name)
    # One enormous paragraph is refused from the opening lines, without joining all the rest.
    opening = 3 * limits.CLAUSE_CHARACTERS // (2 * width)
    if len(lines) > 2 * opening:
        for paragraph in _unwrapped(lines[:opening], width):
            check_length(paragraph.text, name, paragraph.number)
    return _unwrapped(lines, width)


def _unwrapped(lines: Sequence[str], width: int) -> list[Line]:
    numbers = [number for number, line in enumerate(lines) if line]
    rows = _rows(lines, numbers, width)
    hyphens = Hyphens([row.text for row in rows])
    return [
        Line(_joined([rows[n].text for n in span], hyphens), numbers[span[0]] + 1)
        for span in paragraph_spans(rows)
    ]


def _rows(lines: Sequence[str], numbers: Sequence[int], width: int) -> list[Row]:
    spaced = _has_blank_lines_between_paragraphs(lines, width)
    at_hyphens = any(line.endswith("-") for line in lines)
    rows = []
    for number, after in pairwise([*numbers, None]):
        assert number is not None
        following = "" if after is None else lines[after].lstrip()
        half = at_hyphens and _FIRST_HALF.match(following)
        word = half[0] if half else following.split(" ", 1)[0]
        full = len(lines[number]) + 1 + len(word) > width
        after_blank = not (number and lines[number - 1])
        tabled = _is_table_row(lines[number]) or _is_table_row(lines[number - 1])
        opens = True if after_blank or tabled else False if spaced else None
        rows.append(Row(lines[number].strip(), full, opens))
    return rows


def _is_table_row(line: str) -> bool:
    """Markdown keeps a row on one line, however the prose around it is wrapped."""
    return line.endswith("|") and line.lstrip().startswith("|")


def _joined(rows: Sequence[str], hyphens: Hyphens) -> str:
    pieces = []
    for before, row in pairwise(rows):
        dropped, between = hyphens.joint(before, row)
        pieces += [before[: len(before) - dropped], between]
    return "".join(pieces) + rows[-1]


def wrapping_width(lines: Sequence[str]) -> int | None:
    """The width at which the file is wrapped, or None if each line is a paragraph."""
    lines = [line for line in lines if not _is_table_row(line)]
    lengths = sorted(len(line) for line in lines if " " in line)
    # Lines among which no sentence ever ends are a list, however even their length.
    if len(lengths) < 2 or not any(map(_SENTENCE_END.search, lines)):
        return None
    width = lengths[-1 - len(lengths) // 200]
    if not _NARROWEST <= width <= _WIDEST:
        return None
    pairs = ((line, after) for line, after in pairwise(lines) if len(line) > 0.8 * width)
    long = list(islice(pairs, _SAMPLE))
    cut = sum(is_cut(line, after.lstrip()) or awaits_label(line) for line, after in long if after)
    # A paragraph may well end on a comma or a label, so one of these proves nothing.
    likely = sum(
        line[-1] in ",-)" and not prose.ends_on_note(line) and is_cut(line[:-1], after.lstrip())
        for line, after in long
    )
    return width if (cut or likely > 1) and cut + likely >= 0.3 * len(long) else None


def _has_blank_lines_between_paragraphs(lines: Sequence[str], width: int) -> bool:
    """Whether nearly every line that plainly ends a paragraph or an item has a blank line next."""
    ends = [
        after
        for line, after in pairwise(lines[:-1])
        if len(line) < 0.7 * width and (prose.ends_limb(line) or line.endswith(":"))
    ]
    return bool(ends) and ends.count("") >= 0.98 * len(ends)
