"""Puts printed lines back together as paragraphs, for hard-wrapped text and for PDF."""

import re
from collections import Counter, deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from comparison.model.labels import Form, Label, Position, leading_label
from comparison.readers import prose

_NAMES_A_CLAUSE = re.compile(
    r"(?:\b(?:sub|sous-)?(?:sections?|paragraphs?|clauses?|rules?|items?|paragraphes?|articles?"
    r"|alinéas?|divisions?|règles?|numbers?)|[\d)]\s(?:and|or|to|through|et|ou|à))$",
    re.IGNORECASE,
)
_LISTS_CLAUSES = re.compile(r"[\d)],(?:\s(?:and|or|et|ou))?$")
_MORE_CLAUSES = re.compile(r"(?:and|or|to|et|ou|à)\s\(?\w{1,5}(?:\.\d+)?\)|of\sthe\sAct\b")
_ANNOUNCES_FORMULA = re.compile(r"(?:formul[ae]|:)$")
_AWAITS_LABEL = re.compile(r"(?<!this)(?<!that)\s(?:sub)?(?:section|paragraph|clause)$")
_QUANTITY = re.compile(r"[0-9]{1,9}\s(?!(?:to|and|à|et)\s\d)[a-z%$]")
_POINTS_ELSEWHERE = re.compile(r"(?:above|below|ci-dess[uo]u?s)(?:[.,;]|$)|here(?:of|in)\b")
_STEP = re.compile(r"\(\w{1,5}(?:\.\d+)?\)")
_ENDS_ON_STEP = re.compile(r"(?:\(\w{1,5}|\b[a-z])(?:\.\d+)?\)$")
_ABBREVIATION = re.compile(
    r"(?:\b(?:arts?|ch|ss?|c|al|par|para|no|ann|suppl?|etc|inc|ltd|corp|co|cf|vs?|mr|ms|mme|st)"
    r"|\b[^\W\d]\.[^\W\d]|\b(?-i:[a-zM]))\.$",
    re.IGNORECASE,
)
_WORD = re.compile(r"[^\W\d]+(?:-[^\W\d]+)*")
_LAST_WORD = re.compile(r"[^\W\d]+(?=-$)")
_NEVER_HYPHENATED = frozenset(("and", "or", "to", "et", "ou"))
_LOOK_AHEAD = 8


class Row(NamedTuple):
    """A printed line, without white space at its ends."""

    text: str
    full: bool
    """Whether the first word of the next row would not have fitted on this one."""
    opens: bool | None = None
    """Whether the row opens a paragraph, if the layout settles that."""


def paragraph_spans(rows: Sequence[Row]) -> Iterator[range]:
    """The rows of each paragraph. Where the layout leaves a doubt, the words settle it."""
    recent: deque[Position] = deque(maxlen=60)
    start = 0
    for index, row in enumerate(rows):
        opens = row.opens
        if opens is None:
            opens = not index or _opens(rows, range(start, index), recent)
        if opens and index:
            yield range(start, index)
            start = index
        if opens:
            recent.extend(_positions(row.text))
    if rows:
        yield range(start, len(rows))


def is_cut(before: str, row: str) -> bool:
    """Whether a sentence plainly runs from one row into the next."""
    goes_on = not _label(row) if row[:1].islower() else _QUANTITY.match(row)
    return bool(goes_on) and before[-1:].isalnum() and not _is_closed(before)


def awaits_label(words: str) -> bool:
    """Whether the words stop between `paragraph` and the label that it cites."""
    return bool(_AWAITS_LABEL.search(words[-30:]))


def _opens(rows: Sequence[Row], so_far: range, recent: Iterable[Position]) -> bool:
    index = so_far.stop
    before, row = rows[index - 1], rows[index]
    if not before.full:
        # A table's cell or an indented quotation wraps short of the margin.
        wordy = before.text.count(" ") > 2 and not prose.is_formula(before.text)
        return not (wordy and is_cut(before.text, row.text)) or prose.is_formula(row.text)
    ending = before.text[-130:]
    if index > 1 and len(ending) < 130:
        ending = f"{rows[index - 2].text[-60:]} {ending}"
    if label := _label(row.text):
        ahead = [each.text for each in rows[index : index + _LOOK_AHEAD]]
        behind = [rows[n].text for n in so_far[-_LOOK_AHEAD:]]
        if not ending.endswith(".") and _continues_inline(label, behind):
            return False
        return _label_opens(label, ending, ahead, recent)
    if prose.ends_on_note(ending):
        return row.text[0].isalnum() or row.text[0] in '“"«'
    if prose.is_formula(row.text) and not row.full and _ANNOUNCES_FORMULA.search(ending):
        return True
    if not ending.endswith((".", ";")) or _ABBREVIATION.search(ending[-8:]):
        return False
    if row.text[0].islower():
        return ending.endswith(".")
    return not row.full and prose.looks_like_title(row.text)


def _label_opens(
    label: Label, ending: str, ahead: Sequence[str], recent: Iterable[Position]
) -> bool:
    """As against a reference, an amount or a limb inside a sentence that happens to start a row."""
    rest = ahead[0][len(label.printed) :].lstrip()
    closed = _is_closed(ending) and not _ABBREVIATION.search(ending[-8:])
    first = next((position for position in label.positions if position.is_first), None)
    second = label.at(Position(first.style, 2)) if first and label.form is Form.ITEM else None
    if _NAMES_A_CLAUSE.search(ending[-20:]) or _ends_on_citation(ending, label):
        listed = second and any(_is_item_after(*pair, second) for pair in pairwise(ahead))
        return bool(listed) and not (_MORE_CLAUSES.match(rest) or awaits_label(ending))
    if label.form is Form.BULLET:
        return closed or label.printed not in "-–—*"
    if label.form is not Form.ITEM:
        if not rest:
            return closed and label.form is Form.KEYWORD
        afresh = rest[0].isupper() or rest[0] in "([–—"
        if label.form is Form.NUMBER and not closed:
            return afresh and _is_expected(label, recent) and not ending.endswith((",", "."))
        return afresh and closed
    if _LISTS_CLAUSES.search(ending[-8:]) and _MORE_CLAUSES.match(rest):
        return False
    if not closed and (label.shape == "." or _POINTS_ELSEWHERE.match(rest)):
        return False
    if _is_expected(label, recent):
        return True
    if second:
        return any(row.startswith(second) for row in ahead) or not _is_inline(second, ahead)
    return closed and (ending.endswith(".") or not rest[:1].islower() or "." in label.value)


def _is_expected(label: Label, recent: Iterable[Position]) -> bool:
    return any(position.follows(before) for before in recent for position in label.positions)


def _ends_on_citation(ending: str, label: Label) -> bool:
    """Programs break a row inside `8(1)(d)`."""
    return label.shape == "()" and bool(_ENDS_ON_STEP.search(ending[-12:]))


def _is_item_after(before: str, row: str, printed: str) -> bool:
    return row.startswith(f"{printed} ") and before.endswith((",", ";", " and", " or"))


def _continues_inline(label: Label, behind: Sequence[str]) -> bool:
    """Whether the label before this one is inside the sentence so far."""
    if label.form is not Form.ITEM or not behind:
        return False
    earlier = [label.at(Position(p.style, p.ordinal - 1)) for p in label.positions if p.ordinal > 1]
    opening = behind[0][:24].split()[:3]
    return any(each not in opening and _is_inline(each, [" ".join(behind)]) for each in earlier)


def _is_inline(printed: str, rows: Sequence[str]) -> bool:
    """Whether the label numbers a limb in the middle of a row, rather than a reference."""
    for row in rows:
        before, found, _ = row.partition(f" {printed} ")
        cited = _NAMES_A_CLAUSE.search(before[-20:]) or _LISTS_CLAUSES.search(before[-8:])
        if found and not cited:
            return True
    return False


def _is_closed(words: str) -> bool:
    return prose.ends_limb(words) or prose.introduces(words)


def _label(row: str) -> Label | None:
    label = leading_label(row)
    return label if label and not row[len(label.printed) :][:1].strip() else None


def _positions(row: str) -> Iterator[Position]:
    for _ in range(3):
        if label := _label(row):
            yield from (label.through or label).positions
            row = row[len(label.printed) :].lstrip()


class Hyphens:
    """Tells a word broken at the margin from a compound, by how the rest of the text spells it."""

    def __init__(self, rows: Sequence[str]) -> None:
        broken = [n for n in range(len(rows) - 1) if _halves(rows[n], rows[n + 1])]
        self._words = Counter(w for row in rows if broken for w in _WORD.findall(row.lower()))
        pairs = [halves for n in broken if (halves := _halves(rows[n], rows[n + 1]))]
        self._words.subtract(half for halves in pairs for half in halves)
        self._compounds = {
            pair for word in self._words if "-" in word for pair in pairwise(word.split("-"))
        }
        self._words.update({part for pair in self._compounds for part in pair})
        whole = sum(self._words[head + tail] > 0 for head, tail in pairs)
        self._breaks_words = whole > max(len(pairs) / 4, sum(p in self._compounds for p in pairs))

    def joint(self, before: str, row: str) -> tuple[int, str]:
        """How many characters to drop from the end of `before`, and what to put between the two."""
        if before.endswith("\u00ad"):
            return 1, ""
        if halves := _halves(before, row):
            if halves[1] in _NEVER_HYPHENATED and not self._is_spelled(*halves):
                return 0, " "
            return int(row[0].islower() and self._is_one_word(*halves)), ""
        attached = before[-1] in "-‐–—/" and not before[-2:-1].isspace() and len(before) > 1
        opens_on_dash = row[0] == "—" and row[1:2].isalnum()
        cites_on = _STEP.match(row) and _ENDS_ON_STEP.search(before[-12:])
        return 0, "" if attached or opens_on_dash or cites_on else " "

    def _is_spelled(self, head: str, tail: str) -> bool:
        return (head, tail) in self._compounds or self._words[head + tail] > 0

    def _is_one_word(self, head: str, tail: str) -> bool:
        if self._is_spelled(head, tail):
            return (head, tail) not in self._compounds
        return self._breaks_words and not (self._words[head] > 0 and self._words[tail] > 0)


def _halves(before: str, row: str) -> tuple[str, str] | None:
    head = before.endswith("-") and _LAST_WORD.search(before[-40:])
    tail = head and _WORD.match(row)
    return (head[0].lower(), tail[0].partition("-")[0].lower()) if head and tail else None
