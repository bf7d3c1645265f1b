"""Plain text: one paragraph a line, as pasted from Word, or wrapped at a fixed width."""

import re
from collections.abc import Sequence
from itertools import pairwise

from comparison.model.labels import leading_label
from comparison.readers import prose
from comparison.readers.entries import Line

_NARROWEST, _WIDEST = 30, 135
_REFERENCE = re.compile(
    r"(?:\b(?:sub)?(?:sections?|paragraphs?|clauses?|rules?|paragraphes?|articles?|alinéas?"
    r"|règles?)|(?:\)|\d)(?:,|,? (?:and|or|to|through|et|ou|à))|\b(?:art|ch|ss?|c)\.)$",
    re.IGNORECASE,
)


def paragraphs(content: str) -> list[Line]:
    """The paragraphs of a text. Lines are joined only if the file as a whole is hard-wrapped."""
    exact = content.split("\n")
    rows = [row.rstrip() for row in exact]
    width = _wrapping_width(rows)
    if width is None:
        return [Line(row, number) for number, row in enumerate(exact, 1) if row.strip()]
    spaced = _has_blank_lines_between_paragraphs(rows)
    groups: list[tuple[int, list[str]]] = []
    for number, (before, row) in enumerate(pairwise(["", *rows]), 1):
        if not row:
            continue
        words = row.strip()
        full = len(before) + 1 + len(words.split(" ", 1)[0]) > width
        if before and continues(before.strip(), words, full=full, spaced=spaced):
            groups[-1][1].append(words)
        else:
            groups.append((number, [words]))
    return [Line(joined(parts), number) for number, parts in groups]


def continues(before: str, row: str, *, full: bool, spaced: bool = False) -> bool:
    """Whether a printed line goes on with the paragraph of the line before.

    `full` says that the line's first word would not have fitted on the line before, and `spaced`
    that this file leaves space between paragraphs, and none here.
    """
    label = leading_label(row)
    labelled = label is not None and row[len(label.printed) :][:1].strip() == ""
    if not full:
        return spaced and not labelled and row[0].islower() and not prose.ends_limb(before)
    if labelled:
        if _REFERENCE.search(before[-20:]):
            return True
        assert label is not None
        rest = row[len(label.printed) :].lstrip()
        if prose.ends_limb(before) or prose.introduces(before):
            return False
        return spaced or (not label.shape and not rest[:1].isupper() and rest[:1] != "(")
    return spaced or not (before.endswith(".") and prose.looks_like_title(row) and len(row) < 40)


def joined(rows: Sequence[str]) -> str:
    """A line that ends on the hyphen of a compound word takes no space after it."""
    return "".join(
        row if row[-1] == "-" and row[-2:-1].isalnum() else f"{row} " for row in rows
    ).strip()


def _wrapping_width(rows: Sequence[str]) -> int | None:
    """The width at which the file is wrapped, or None if each line is a paragraph."""
    lengths = sorted(len(row) for row in rows if " " in row)
    if len(lengths) < 2:
        return None
    width = lengths[-1 - len(lengths) // 200]
    if not _NARROWEST <= width <= _WIDEST:
        return None
    long = [(row, after) for row, after in pairwise(rows) if len(row) > 0.8 * width]
    cut = sum(_is_cut(row, after.lstrip()) for row, after in long)
    return width if cut and cut >= 0.4 * len(long) else None


def _is_cut(row: str, after: str) -> bool:
    """Whether a sentence runs from one line into the next."""
    return after[:1].islower() and not prose.ends_limb(row) and not leading_label(after)


def _has_blank_lines_between_paragraphs(rows: Sequence[str]) -> bool:
    ends = [after for row, after in pairwise(rows[:-1]) if row.endswith((".", ";", ":"))]
    return ends.count("") > len(ends) / 2
