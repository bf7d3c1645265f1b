"""First pass: takes the labels off the front of each paragraph."""

import re
from collections.abc import Sequence

from comparison.model import limits
from comparison.model.clause import Kind
from comparison.model.labels import Form, Label, Position, leading_label, parse_label
from comparison.readers.prose import BLANKS, is_formula, is_where, looks_like_title
from comparison.readers.structure.entries import Entry, Line

_GAP = re.compile(f"[{BLANKS}]*")
_GAP_WITH_DASH = re.compile(f"[{BLANKS}]*(?:[–—][{BLANKS}]*|-[{BLANKS}]+)?")
_PAGE_NUMBER = re.compile(r"(?:[.…·_]\s?[.…·_]\s?[.…·_]|…|\t)\s{0,9}(?:\d{1,4}|[ivx]{1,5})$")
_MONTH = re.compile(
    r"(?:January|February|March|April|May|June|July|August|September|October|November|December)"
    r"\b(?P<year>,?\s\d{4})?"
)
_LONGEST_FORMULA = 120
_PERIOD_OPENS = re.compile(r"[1-9]\d?\s[a-z]")
_OPENERS = "([“\"«‘'"


def split_labels(lines: Sequence[Line]) -> list[Entry]:
    """One entry for each label, and one for each paragraph without any."""
    splitter = Splitter()
    entries: list[Entry] = []
    contents = _table_of_contents(lines)
    for index, line in enumerate(lines):
        indented = line.text.rstrip(BLANKS)
        words = indented.lstrip(BLANKS)
        if not words and not line.label:
            continue
        if line.footnote:
            found = [Entry(words, line.number, line.label, kind=Kind.FOOTNOTE, settled=True)]
        elif index in contents:
            found = [Entry(words, line.number, line.label, settled=True)]
        else:
            found = splitter.split(words, line.number, line.label.strip(), bool(line.heading))
        found[0].heading, found[0].level = line.heading, line.level
        found[-1].id, found[-1].doubts = line.id, line.doubts
        if not line.label:
            found[0].indent = indented[: -len(words)]
        found[-1].trail = line.text[len(indented) :]
        entries += found
        if len(entries) > limits.CLAUSES:
            break  # The caller refuses the file.
    return entries


def _table_of_contents(lines: Sequence[Line]) -> set[int]:
    """The lines that list clauses with their pages, and must not take those clauses' citations."""
    endings = ((n, line.text[-20:].rstrip()) for n, line in enumerate(lines))
    paged = [n for n, end in endings if end[-1:] in "0123456789ivx" and _PAGE_NUMBER.search(end)]
    contents: set[int] = set()
    for first, last in zip(paged, paged[2:], strict=False):
        pages = [lines[n].text.rsplit(None, 1)[-1].strip(".…·_") for n in (first, last)]
        numbers = [int(page) if page.isdecimal() and len(page) < 5 else 0 for page in pages]
        if last - first <= 5 and numbers[0] <= numbers[1]:
            contents.update(range(first, last + 1))
    # A numbered table of amounts looks the same, but its labels and titles do not come again.
    titles = {_title(lines[n]) for n in contents} - {""}
    again = contents and any(
        _title(line) in titles for n, line in enumerate(lines) if n not in contents
    )
    return contents if again else set()


def _title(line: Line) -> str:
    return "".join(filter(str.isalpha, line.text[:200])).lower()


class Splitter:
    """Tells labels from words that look like them, by what the paragraphs before were numbered."""

    def __init__(self) -> None:
        self._number: Label | None = None
        self._dotted: set[Position] = set()
        self._previous = ""
        self._variables: set[str] = set()

    def split(self, words: str, line: int, given: str = "", heading: bool = False) -> list[Entry]:
        entries = [Entry("", line, given, parse_label(given))] if given else []
        start = 0
        while len(entries) <= limits.NESTING_DEPTH and (label := leading_label(words, start)):
            end = start + len(label.printed)
            dashed = label.form in (Form.KEYWORD, Form.NUMBER)
            gap = (_GAP_WITH_DASH if dashed else _GAP).match(words, end)
            assert gap is not None
            if gap.end() == len(words) > end:
                break
            if entries:
                if not _stacks(entries[-1], label, gap[0], words[gap.end() : gap.end() + 12]):
                    break
            elif not self._opens(label, gap[0], words[gap.end() :], heading):
                break
            spacing = gap[0] if gap.end() < len(words) else " "
            entries.append(Entry("", line, label.printed, label, spacing, bool(entries)))
            start = gap.end()
        if entries:
            entries[-1].text = words[start:]
            self._remember(entries[0].label)
        else:
            entries = [self._unlabelled(words, line)]
        self._previous = words
        return entries

    def _opens(self, label: Label, gap: str, rest: str, heading: bool) -> bool:
        if label.form is Form.BULLET:
            return bool(gap and rest)
        if rest and not gap and not _may_touch(label, rest):
            return False
        if label.form is Form.KEYWORD:
            return not rest or _starts_afresh(rest)
        if label.form is Form.NUMBER:
            return self._is_section_number(label, rest, heading)
        if label.shape == ".":
            # An initial, as in `M. Tremblay`, is in no sequence.
            return any(
                position.is_first or Position(position.style, position.ordinal - 1) in self._dotted
                for position in label.positions
            )
        return True

    def _is_section_number(self, label: Label, rest: str, heading: bool) -> bool:
        """As against a sentence that opens on an amount, a date, a year or a street number."""
        here = label.positions[0]
        step = here.ordinal - self._number.positions[0].ordinal if self._number else None
        if not rest:
            return bool(label.shape or heading or (here.insertion and step in (0, 1)))
        if label.shape:
            return here.ordinal < 1000 or step == 1
        if step == 1 and _PERIOD_OPENS.match(rest):
            return True
        if not _starts_afresh(rest):
            return bool(here.insertion) and self._extends_outline(label) and rest[0].isalpha()
        month = _MONTH.match(rest)
        if here.ordinal == 0 or (month and (month["year"] or step not in (0, 1, 2))):
            return False
        if step in (0, 1, 2) or here.insertion or here.is_first or rest[0] in "([":
            return True
        # An address ends on a name; `12 No member shall` goes on in a list.
        is_address = looks_like_title(rest) and not rest.rpartition(" ")[2].islower()
        return here.ordinal < 1900 and (heading or not is_address or bool(step))

    def _extends_outline(self, label: Label) -> bool:
        stem = label.value.rpartition(".")[0]
        return self._number is not None and f"{self._number.value}.".startswith(f"{stem}.")

    def _remember(self, label: Label | None) -> None:
        if label is None:
            return
        if label.form is Form.NUMBER:
            self._number = label
            self._variables.clear()
        elif label.shape == ".":
            self._dotted.update(label.positions)

    def _unlabelled(self, words: str, line: int) -> Entry:
        """A paragraph, unless it says what a letter of the formula above stands for."""
        if is_where(words):
            # A formula may hold words, and a variable may be defined by a formula of its own.
            letters = "[A-Z]" if is_formula(self._previous) else r"\b[A-Z]\b"
            self._variables.update(re.findall(letters, self._previous[-_LONGEST_FORMULA:]))
        elif words[0] in self._variables and words[1:2].isspace():
            self._variables.remove(words[0])
            rest = words[1:].lstrip()
            return Entry(rest, line, words[0], parse_label(words[0]), words[1 : -len(rest)])
        return Entry(words, line)


def _starts_afresh(rest: str) -> bool:
    return rest[0].isupper() or rest[0] in _OPENERS


def _may_touch(label: Label, rest: str) -> bool:
    """`(a)(1) The` and `(a)The` have labels; `409(1) applies` and `A.M. means` have none."""
    if label.shape == "()" and rest[0].isupper():
        return True
    stacked = leading_label(rest)
    if stacked is None or stacked.shape != "()" or label.form is Form.KEYWORD:
        return False
    return label.shape == "()" or rest[len(stacked.printed) :].lstrip()[:1].isupper()


def _stacks(outer: Entry, label: Label, gap: str, rest: str) -> bool:
    """Whether `label`, right after another one, opens a clause under it."""
    if label.form is not Form.ITEM or label.shape == "." or outer.form is Form.BULLET:
        return False
    return bool(gap) or not rest or _may_touch(label, rest)
