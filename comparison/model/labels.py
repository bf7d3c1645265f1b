"""Labels as printed (`Section A-902`, `5)`, `(iii)`, `.01`), and the sequences they form."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache


class Form(StrEnum):
    KEYWORD = "keyword"
    """A word and a number: `Section A-902`, `PART I`, `§ 39.11`."""
    NUMBER = "number"
    """A number without brackets: `409`, `1.`, `2.6.10.1`."""
    ITEM = "item"
    """`(a)`, `iii)`, `(2.1)`, `B.`, `1°`."""
    POLICY = "policy"
    """`.01`"""
    VARIABLE = "variable"
    """The letter that a line under a formula defines."""
    BULLET = "bullet"


class Style(StrEnum):
    """What a list counts in. Each value is the list's first label."""

    NUMBER = "1"
    POLICY = ".01"
    LETTER = "a"
    ROMAN = "i"
    DOUBLE_LETTER = "aa"
    CAPITAL = "A"
    CAPITAL_ROMAN = "I"
    DOUBLE_CAPITAL = "AA"


@dataclass(frozen=True, slots=True)
class Position:
    """A place in a list: `(b.1)` is the letter 2, with the insertion `.1`."""

    style: Style
    ordinal: int
    insertion: str = ""

    @property
    def is_first(self) -> bool:
        return self.ordinal == 1 and not self.insertion

    def follows(self, before: "Position") -> bool:
        """Whether this can come right after `before`, with nothing missing in between."""
        if self.style is not before.style:
            return False
        if self.ordinal != before.ordinal:
            return self.ordinal == before.ordinal + 1 and not self.insertion
        # Statutes order insertions as decimals (.11 before .2), rulebooks as numbers (.9, .10).
        mine, theirs = self.insertion, before.insertion
        return mine > theirs or len(mine) > len(theirs) > 0

    def __str__(self) -> str:
        return _spell(self.style, self.ordinal) + self.insertion


@dataclass(frozen=True, slots=True)
class Label:
    printed: str
    form: Form
    value: str
    """What is left without the keyword and the punctuation: `A-902`, `iii`, `.01`."""
    keyword: str = ""
    """In English, whatever the language of the label: `Rule`, `Part`, `Section`."""
    shape: str = ""
    """The punctuation around the value: `()`, `)` or `.`."""
    positions: tuple[Position, ...] = ()
    """Every way to read the value, likeliest first: `(i)` is a numeral or the ninth letter."""
    through: "Label | None" = None
    """The end of a range, such as `(2) to (6)`."""
    joiner: str = ""

    @property
    def cited(self) -> str:
        """What the label adds to its parent's citation when it numbers an item."""
        if self.form is Form.POLICY:
            return self.value
        if self.form is Form.VARIABLE:
            return f"[{self.value}]"
        return f"({self.value})" + (f" {self.joiner} {self.through.cited}" if self.through else "")

    @property
    def number(self) -> str:
        """The label's citation when it numbers a section."""
        return self.value + (f" {self.joiner} {self.through.value}" if self.through else "")

    def at(self, position: Position) -> str:
        """The label for another place in the list, with this one's punctuation."""
        head, _, tail = self.printed.rpartition(self.value)
        return f"{head}{position}{tail}"


_KEYWORDS = {
    spelling: keyword
    for keyword, spellings in {
        "Title": "title titre",
        "Part": "part partie",
        "Subpart": "subpart sous-partie",
        "Chapter": "chapter chapitre",
        "Division": "division",
        "Subdivision": "subdivision sous-section",
        "Schedule": "schedule annex annexe appendix appendice exhibit",
        "Rule": "rule règle regle regulation procedure",
        "Article": "article art.",
        "Section": "section sec. clause number §",
    }.items()
    for spelling in spellings.split()
}
_KEYWORD = "|".join(
    re.escape(printed)
    for spelling in sorted(_KEYWORDS, key=len, reverse=True)
    for printed in (spelling.capitalize(), spelling.upper())
)
_NUMBER = r"\d{1,5}[A-Z]{0,2}(?:\.\d{1,4}[A-Z]{0,2}){0,7}"
_DESIGNATION = (
    r"(?:[A-Z]{1,5}[-‑–.]?)?\d{1,6}[A-Za-z]{0,2}(?:[-‑–.]\d{1,6}[A-Za-z]{0,2}){0,7}"
    r"|(?:[IVXL]{1,7}|[A-Z])(?:\.\d{1,3})?"
)
_VALUE = r"(?:\d{1,3}[A-Za-z]?|[ivxl]{1,8}|[IVXL]{1,8}|[a-z]{1,3}|[A-Z]{1,3})(?:\.\d{1,3}){0,2}"
_LABEL = re.compile(
    # A star calls a note on when the clause comes into force.
    rf"\*?\((?P<bracketed>{_VALUE})\)"
    rf"|(?P<closed>{_VALUE})(?P<closer>[)°])"
    rf"|\*?(?P<number>{_NUMBER})\.?"
    rf"|(?P<policy>\.\d\d)"
    rf"|(?P<keyword>{_KEYWORD})(?:(?<=§)|[^\S\n]){{1,3}}(?P<designation>{_DESIGNATION})"
    r"(?:\.|\s?:)?(?!\w)"
    r"|(?P<dotted>[ivxl]{1,8}|[IVXL]{1,8}|[A-Za-z])\."
    r"|(?P<bullet>[•◦▪‣·●○■*–—-])"
)
_JOINER = re.compile(r"\s(to|and|à|et)\s")
_COUNTED = re.compile(r"(\d+|[a-z]+|[A-Z]+)(.*)")
_TENS = ("", "x", "xx", "xxx", "xl", "l", "lx", "lxx", "lxxx")
_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = {
    tens + units: 10 * t + u for t, tens in enumerate(_TENS) for u, units in enumerate(_UNITS)
}
_FIRST_IN_FRENCH = ("1er", "1re")
_HYPHENS = str.maketrans("‑–", "--")


def leading_label(words: str, start: int = 0) -> Label | None:
    """The label that `words` seem to have at `start`. Only their context can confirm it."""
    found = _LABEL.match(words, start)
    if not found:
        return None
    joiner = _JOINER.match(words, found.end())
    last = joiner and _LABEL.match(words, joiner.end())
    # Only repealed clauses share a label; otherwise `(2) and (3) apply` is a sentence.
    if last and words[last.end() : last.end() + 2].strip() == "[":
        return parse_label(words[start : last.end()])
    return parse_label(found[0])


@lru_cache(maxsize=16384)
def parse_label(printed: str) -> Label | None:
    """The meaning of a whole label, or None if it is not one that we know."""
    if found := _LABEL.fullmatch(printed):
        return _single(found)
    if len(printed) == 1 and "A" <= printed <= "Z":
        return Label(printed, Form.VARIABLE, printed)
    parts = _JOINER.split(printed)
    if len(parts) == 3 and (first := parse_label(parts[0])) and (last := parse_label(parts[2])):
        return Label(
            printed, first.form, first.value, first.keyword, first.shape, first.positions,
            through=last, joiner=parts[1],
        )  # fmt: skip
    return None


def successor(label: Label, style: Style | None = None) -> str | None:
    """The label that comes next: `(2.1)` gives `(2.2)`, and `Section A-902` gives `Section A-903`.

    `style` says whether `(i)` is a letter or a numeral. A bullet has no successor.
    """
    label = label.through or label
    if digits := re.search(r"\d+$", label.value):
        head, _, tail = label.printed.rpartition(digits[0])
        tail = tail[2:] if digits[0] + tail[:2] in _FIRST_IN_FRENCH else tail
        return f"{head}{int(digits[0]) + 1:0{len(digits[0])}}{tail}"
    position = next((p for p in label.positions if style in (None, p.style)), None)
    return label.at(Position(position.style, position.ordinal + 1)) if position else None


def _single(found: re.Match[str]) -> Label | None:
    printed = found[0]
    if value := found["designation"]:
        keyword = _KEYWORDS[found["keyword"].lower()]
        plain = "1" if value in _FIRST_IN_FRENCH else value.translate(_HYPHENS)
        return Label(printed, Form.KEYWORD, plain, keyword, positions=tuple(_positions(plain)))
    if value := found["number"]:
        shape = printed[found.end("number") - found.start() :]
        return Label(printed, Form.NUMBER, value, "", shape, tuple(_positions(value)))
    if found["policy"]:
        position = Position(Style.POLICY, int(printed[1:]))
        return Label(printed, Form.POLICY, printed, positions=(position,))
    if found["bullet"]:
        return Label(printed, Form.BULLET, printed)
    value = found["bracketed"] or found["closed"] or found["dotted"]
    shape = "()" if found["bracketed"] else found["closer"] or "."
    positions = tuple(_positions(value))
    return Label(printed, Form.ITEM, value, "", shape, positions) if positions else None


def _positions(value: str) -> Iterator[Position]:
    counted = _COUNTED.fullmatch(value)
    if not counted or counted[2].startswith("-"):
        return
    count, insertion = counted.groups()
    if count.isdigit():
        yield Position(Style.NUMBER, int(count), insertion)
        return
    letter, roman, double = (
        (Style.LETTER, Style.ROMAN, Style.DOUBLE_LETTER)
        if count.islower()
        else (Style.CAPITAL, Style.CAPITAL_ROMAN, Style.DOUBLE_CAPITAL)
    )
    lower = count.lower()
    rank = ord(lower[0]) - ord("a") + 1
    if lower in _ROMAN:
        yield Position(roman, _ROMAN[lower], insertion)
    if len(set(lower)) == 1:
        yield Position(letter, rank + 26 * (len(lower) - 1), insertion)
        if len(lower) == 2:
            yield Position(double, rank, insertion)
    if len(count) == 2 and count[1] in "abcd":
        yield Position(letter, rank, count[1] + insertion)


def _spell(style: Style, ordinal: int) -> str:
    rounds, rank = divmod(ordinal - 1, 26)
    match style:
        case Style.NUMBER:
            return str(ordinal)
        case Style.POLICY:
            return f".{ordinal:02}"
        case Style.ROMAN | Style.CAPITAL_ROMAN:
            tens, units = divmod(ordinal % 100, 10)
            spelled = "c" * (ordinal // 100) + (*_TENS, "xc")[tens] + _UNITS[units]
        case _:
            spelled = chr(ord("a") + rank) * (rounds + len(style.value))
    return spelled.upper() if style.value.isupper() else spelled
