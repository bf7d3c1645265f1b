"""Finds the rules that a notice prints as running text, and mends their page breaks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from comparison.model.labels import Form, Label, leading_label
from comparison.readers import prose
from comparison.readers.notices.rows import Row

_RULE_KEYWORDS = ("Rule", "Article", "Section")
_MARKED_TITLE = re.compile(
    r"\b(?:(?:black|red)-?lined?|marked|track(?:ed)? changes|marques de révision"
    r"|suivi des modifications|version (?:annotée|comparée|soulignée))\b",
    re.IGNORECASE,
)
_OTHER_TITLE = re.compile(
    r"^(?:annexe?|appendi(?:x|ce)|exhibit|attachment)\b"
    r"|\b(?:clean (?:version|copy)|version (?:au )?propre|version finale)\b",
    re.IGNORECASE,
)
_ELLIPSIS = re.compile(r"[(\[]?(?:[.*] ?){3,9}[)\]]?|[(\[]?…[)\]]?|[-_]{3,99}")
_LONGEST_TITLE = 200
_LONGEST_LEAD_IN = 120


@dataclass
class Run:
    """The paragraphs of one copy."""

    marked: bool
    rows: list[Row] = field(default_factory=list)
    headings: set[tuple[bool, str]] = field(default_factory=set)


def find_runs(rows: Sequence[Row | None]) -> tuple[list[Run], list[Row]]:
    """The copies, and the paragraphs outside them. None stands for a benchmarking table.

    A copy starts at the heading of a rule or section. It ends at the title of another annex or
    version, or where a heading that it already has comes again.
    """
    runs: list[Run] = []
    outside: list[Row] = []
    current: Run | None = None
    announced_marked = False
    for row in rows:
        if row is None:
            current = None
            continue
        # Outside a copy, a heading in a table is an entry of the table of contents.
        heading = None if row.cells and current is None else _heading(row.text)
        if not (heading or row.cells) and _is_cover_title(row.text):
            current, announced_marked = None, bool(_MARKED_TITLE.search(row.text))
        elif heading:
            key = (heading.keyword == "Rule", heading.value)
            if current is None or key in current.headings:
                current = Run(marked=announced_marked)
                runs.append(current)
                announced_marked = False
            current.headings.add(key)
        if current is None or _ELLIPSIS.fullmatch(row.text):
            outside.append(row)
            continue
        current.marked = current.marked or bool(row.struck)
        if row.text:
            current.rows.append(row)
    for run in runs:
        run.rows = list(_mended(run.rows))
    return runs, outside


def _heading(words: str) -> Label | None:
    label = leading_label(words)
    if label is None or label.form is not Form.KEYWORD or label.keyword not in _RULE_KEYWORDS:
        return None
    title = words[len(label.printed) :].lstrip(" –—-")
    is_title = title[:1].isupper() and len(title) <= _LONGEST_TITLE and title[-1] not in ".,;:"
    return label if is_title or not title else None


def _is_cover_title(words: str) -> bool:
    if len(words) > _LONGEST_TITLE or not words[:1].isupper() or words.endswith((".", ",", ";")):
        return False
    named = _OTHER_TITLE.search(words) or _MARKED_TITLE.search(words)
    return bool(named) and (words.isupper() or words.count(" ") < 12)


def _mended(rows: Sequence[Row]) -> Iterator[Row]:
    pieces: list[Row] = []
    for index, row in enumerate(rows):
        after = rows[index + 1].text if index + 1 < len(rows) else ""
        in_table = bool(pieces and (pieces[-1].cells or row.cells))
        if in_table or (pieces and not _goes_on(pieces[-1].text, row.text, after)):
            yield _joined(pieces)
            pieces = []
        pieces.append(row)
    if pieces:
        yield _joined(pieces)


def _joined(pieces: Sequence[Row]) -> Row:
    return replace(
        pieces[0],
        text=" ".join(piece.text for piece in pieces),
        struck=tuple(words for piece in pieces for words in piece.struck),
        doubts=tuple(doubt for piece in pieces for doubt in piece.doubts),
    )


def _is_short_title(words: str) -> bool:
    """As against the first line of a sentence, which may well end on `the` or `de`."""
    last = words.rpartition(" ")[2]
    return prose.looks_like_title(words) and words.count(" ") < 12 and len(last) > 3


def _goes_on(before: str, words: str, after: str) -> bool:
    """Whether a page break, and not the drafter, ended the paragraph before."""
    label = leading_label(words)
    if _heading(words) or _heading(before) or prose.is_history(words) or words.isupper():
        return False
    if (label and label.form is Form.ITEM) or (label and label.form is Form.POLICY):
        return False
    own_label = leading_label(before)
    body = before[len(own_label.printed) :].strip() if own_label else before
    if prose.introduces(body) or body.rstrip("\"'”’» \u00a0").endswith((".", ";", "?", "!")):
        return False
    if prose.is_history(before) or prose.is_policies_title(before):
        return False
    if _is_short_title(body) and not words[0].islower():
        return False
    leads_in = prose.introduces(words) and len(words) <= _LONGEST_LEAD_IN
    between_items = leading_label(after) and (leads_in or " " not in words)
    return not (between_items and body.endswith(","))
