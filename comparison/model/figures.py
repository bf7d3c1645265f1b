"""Reads amounts, percentages, ratios, periods and dates from the words of a clause."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from functools import cache, lru_cache

from comparison.model.language import Language
from comparison.model.moments import find_moments
from comparison.model.numerals import Numeral, number_words, read_numeral
from comparison.model.references import find_limbs, find_references


class FigureKind(StrEnum):
    PER_SHARE = "per_share"
    PER_CONTRACT = "per_contract"
    MONEY = "money"
    PERCENTAGE = "percentage"
    UNIT = "unit"
    """A number of shares or units."""
    RATIO = "ratio"
    """Its value is the quotient: 1.5 for `3 for 2`."""
    DURATION = "duration"
    DATE = "date"
    """Its value reads YYYYMMDD, or MMDD for a day of every year."""
    TIME = "time"
    """Its value reads HHMM, on the 24-hour clock."""
    NUMBER = "number"

    @property
    def is_money(self) -> bool:
        return self in (FigureKind.PER_SHARE, FigureKind.PER_CONTRACT, FigureKind.MONEY)


@dataclass(frozen=True, slots=True)
class Figure:
    value: Decimal
    """Money is in dollars; `10%` is 10."""
    kind: FigureKind
    currency: str | None
    """`USD` or `CAD`; None for a bare `$`, and for what is not money."""
    start: int
    end: int
    """The span holds the number with its sign and currency, but not `per share` or `days`."""
    period: str = ""
    """What a duration counts: `day`, `business day`, `month`, `year` and so on."""


def _pattern(source: str) -> re.Pattern[str]:
    return re.compile(source, re.IGNORECASE)


_US = r"(?-i:USD?\b|U\.S\.|É\.-U\.)|United\sStates|américains?|des\sÉtats-Unis"
_CANADIAN = r"(?-i:CA[DN]?\b|C(?=\$))|Cdn\b\.?|Canadian|canadiens?"
_CURRENCY = rf"(?:(?P<USD>{_US})|(?P<CAD>{_CANADIAN}))"
_SIGN_BEFORE = _pattern(rf"(?:\b{_CURRENCY}\s?)?\$\s?$")
_CODE_BEFORE = re.compile(r"\b(?:(?P<USD>USD)|(?P<CAD>CAD))\s?$")
_SIGN_AFTER = _pattern(
    rf"[\s-]?(?:\$(?!\.?\d)|(?:(?:de|d['’]un|of\sa)\s)?(?:{_CURRENCY}[\s-])?dollars?\b"
    r"|(?P<cents>¢|cents?\b)|(?=USD\b|CAD\b))"
)
_CURRENCY_AFTER = _pattern(
    rf"\s?(\()?(?:(?:in|en)\s)?(?:dollars\s)?{_CURRENCY}(?:\sdollars)?(?(1)\))"
)
_AND_CENTS = _pattern(r"\s(?:and|et)\s")
_CENTS = _pattern(r"\scents?\b")
_PERCENT = _pattern(r"\s?%|[\s-](?:per\s?cent(?:age\spoints?)?|pour\scent|p\.\s?100)\b")
_BASIS = _pattern(
    r"(?:\s(?:or|and|ou|et)\s(?:more|less|plus|moins))?"
    r"[\s,-]{1,2}(?:(?:per|an?|(?:for|on)\s(?:each|every)|par|pour\schaque|le|la)[\s-]|l['’])"
    r"(?:(?:options?|futures?|fund|stock|trust|underlying|index|common|instalment)\s){0,2}"
    r"(?:(?P<contract>contra[c]?t)|share|unit|interest|security|receipt"
    r"|action|part|unité|titre|reçu|bien\ssous)\b"
)
_SHARES = _pattern(
    r"[\s-](?:(?:fund|trust|whole|additional|underlying|common)\s){0,2}(?:d['’]|de\s)?"
    r"(?:shares?|units?|actions?|unités?|parts?)\b"
)
_PERIODS = {
    "minute": "minutes?",
    "hour": "hours?|heures?",
    "day": "days?|jours?",
    "week": "weeks?|semaines?",
    "month": "months?|mois",
    "quarter": "quarters?|trimestres?",
    "year": "years?|ans?|années?|exercices?|anniversary|anniversaire",
}
_PERIOD = _pattern(
    r"(?:[\s-](?:or\s(?:more|fewer|less)|consecutive|calendar|clear|full|fiscal|financial|more"
    r"|preceding|additional|(?P<open>business|trading|working)|derni[eè]re?s|premi[eè]re?s"
    r"|prochaine?s|autres)){0,3}[\s-](?:"
    + "|".join(f"(?P<{name}>{words})" for name, words in _PERIODS.items())
    + r")\b(?P<ouvrable>\s(?:ouvrables?|de\sbourse|de\snégociation))?"
)
_RATIO = _pattern(r"[\s-](?:for|pour|contre)[\s-]|-to-|:(?=\d)|\s:\s(?=\d)")
_SLASH = re.compile(r"/(2|3|4|5|8|10|16|32|64|100)(?![\d/])")
_PARTS = {"half": 2, "demi": 2, "third": 3, "tiers": 3, "quarter": 4, "quart": 4}
_PARTS |= {"fifth": 5, "cinquième": 5, "eighth": 8, "huitième": 8, "tenth": 10, "dixième": 10}
# `Three quarters` is a period unless it is hyphenated or `of` something.
_PART = _pattern(rf"(?:-|\s(?!quarters?\b(?!\sof)))({'|'.join(_PARTS)})s?\b(?!\s(?:part|jour|day))")
_BRACKET = re.compile(r"\s?\((?:(?:US|CA?)?\$)?(?=[\d.])")
_BRACKET_END = re.compile(r"\s?(?:%|¢|\$(?:\s?(?:US|CA))?)?\)")
_PART_OF_A_NAME = re.compile(r"\w|/\d")
_LABEL, _MOMENT = b"\1", b"\2"


@cache
def _starts(language: Language) -> re.Pattern[str]:
    words = "|".join(sorted(number_words(language)))
    # Digits that follow a capital and a hyphen are a name, such as `A-902`.
    return re.compile(
        r"(?<![\w/])(?:(?<![A-Z][-\u2011])(?<!\d[.,])\d|(?<![.)])\.\d"
        rf"|(?<![-\u2011])(?i:{words})\b)"
    )


@lru_cache(maxsize=1 << 16)
def find_figures(text: str, language: Language) -> tuple[Figure, ...]:
    """Every figure of `text` in order, leaving out the digits of labels and references.

    `one`, `un` and ordinals in words count only before a measure (`one cent`, `third day`).
    """
    if not _starts(language).search(text):
        return ()
    labels = [(each.start, each.end) for each in find_references(text, language)]
    labels += [(limb.start, limb.end) for limb in find_limbs(text, language)]
    figures = [
        Figure(Decimal(value), FigureKind(kind), None, start, end)
        for kind, value, start, end in find_moments(text)
    ]
    taken = bytearray(len(text))
    for start, end in labels:
        taken[start:end] = _LABEL * (end - start)
    for moment in figures:
        taken[moment.start : moment.end] = _MOMENT * (moment.end - moment.start)
    position = free = 0
    while found := _starts(language).search(text, position):
        start = found.start()
        figure = None if taken[start] else _read_figure(text, start, free, language)
        # A date keeps its day: `3 for 2 February` holds no ratio.
        if figure and (date := taken.find(_MOMENT, start, figure.end)) >= 0:
            figure = _read_figure(text[:date], start, free, language)
        if figure:
            figures.append(figure)
            free = figure.end
        position = max(found.end(), free)
    return tuple(sorted(figures, key=lambda figure: figure.start))


def figure_words(text: str, figure: Figure) -> str:
    """The figure as `text` prints it, with its basis or its period: `$5 per share`, `30 days`."""
    suffix = _BASIS if figure.kind.is_money else _PERIOD if figure.period else None
    found = suffix.match(text, figure.end) if suffix else None
    return text[figure.start : found.end() if found else figure.end]


def _read_figure(text: str, start: int, free: int, language: Language) -> Figure | None:
    """Before `free` lies the previous figure, whose sign is its own: `25 $ 30 jours après`."""
    number = read_numeral(text, start, language)
    if number is None:
        return None
    number = _as_fraction(text, number) or number
    number = replace(number, end=_past_echo(text, number.end, number.value, language))
    money = _money(text, start, free, number, language)
    if figure := money or _measure(text, start, number, language):
        return figure
    is_article = number.in_words and (number.ordinal or number.value == 1)
    is_name = text[start] == "." or _PART_OF_A_NAME.match(text, number.end)
    if is_article or is_name:
        return None
    kind = FigureKind.UNIT if _SHARES.match(text, number.end) else FigureKind.NUMBER
    return Figure(number.value, kind, None, start, number.end)


def _as_fraction(text: str, number: Numeral) -> Numeral | None:
    if number.ordinal:
        return None
    if slash := _SLASH.match(text, number.end):
        parts, end = int(slash[1]), slash.end()
    elif number.in_words and (part := _PART.match(text, number.end)):
        if part[0] == " tiers" and number.value == 1:  # « un tiers » is a third party
            return None
        parts, end = _PARTS.get(part[1].casefold(), 0), part.end()
    else:
        return None
    return Numeral(number.value / parts, end) if 0 < number.value < parts else None


def _past_echo(text: str, end: int, value: Decimal, language: Language) -> int:
    """The end of the `(10%)` in `ten percent (10%)`, if it repeats the same value."""
    opening = _BRACKET.match(text, end)
    echo = read_numeral(text, opening.end(), language) if opening else None
    closing = _BRACKET_END.match(text, echo.end) if echo and echo.value == value else None
    return closing.end() if closing else end


def _currency(*matches: re.Match[str] | None) -> str | None:
    return next((code for m in matches if m for code in ("USD", "CAD") if m[code]), None)


def _money(text: str, start: int, free: int, number: Numeral, language: Language) -> Figure | None:
    window = max(free, start - 20)
    before = _SIGN_BEFORE.search(text, window, start) or _CODE_BEFORE.search(text, window, start)
    after = _SIGN_AFTER.match(text, number.end)
    if before and (after or number.in_words) and not before[0].endswith("$"):
        before = None  # the sign belongs to the amount before this one
    if number.ordinal or not (before or after):
        return None
    value, end = number.value, after.end() if after else number.end
    if after and after["cents"]:
        value /= 100
    elif after and (joint := _AND_CENTS.match(text, end)):
        cents = read_numeral(text, joint.end(), language)
        if cents and (word := _CENTS.match(text, cents.end)):
            value, end = value + cents.value / 100, word.end()
    named = _CURRENCY_AFTER.match(text, end)
    end = _past_echo(text, named.end() if named else end, value, language)
    kind = FigureKind.MONEY
    if basis := _BASIS.match(text, end):
        kind = FigureKind.PER_CONTRACT if basis["contract"] else FigureKind.PER_SHARE
    return Figure(
        value, kind, _currency(before, after, named), before.start() if before else start, end
    )


def _measure(text: str, start: int, number: Numeral, language: Language) -> Figure | None:
    if percent := _PERCENT.match(text, number.end):
        end = _past_echo(text, percent.end(), number.value, language)
        return Figure(number.value, FigureKind.PERCENTAGE, None, start, end)
    if period := _PERIOD.match(text, number.end):
        name = next(name for name in _PERIODS if period[name])
        if name == "day" and (period["open"] or period["ouvrable"]):
            name = "business day"
        # « un exercice » and « une année » are more often “a year” than “one year”.
        if text[start : period.end()].lower() not in ("un exercice", "une année"):
            return Figure(number.value, FigureKind.DURATION, None, start, number.end, name)
    joint = None if number.ordinal else _RATIO.match(text, number.end)
    held = read_numeral(text, joint.end(), language) if joint else None
    if held and held.value and not held.ordinal and held.in_words == number.in_words:
        if _PERIOD.match(text, held.end):
            return None
        return Figure(number.value / held.value, FigureKind.RATIO, None, start, held.end)
    return None
