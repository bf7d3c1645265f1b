"""Reads one number, in digits or in words, as each language writes it."""

import re
from dataclasses import dataclass
from decimal import Decimal

from comparison.model.language import Language
from comparison.model.limits import DIGITS


def _counted(words: str, first: int, step: int = 1) -> dict[str, int]:
    return {word: first + step * n for n, word in enumerate(words.split())}


_CARDINALS: dict[Language, dict[str, int]] = {
    "en": _counted("zero one two three four five six seven eight nine ten eleven twelve", 0)
    | _counted("thirteen fourteen fifteen sixteen seventeen eighteen nineteen", 13)
    | _counted("twenty thirty forty fifty sixty seventy eighty ninety hundred", 20, 10)
    | {"thousand": 10**3, "million": 10**6, "billion": 10**9},
    "fr": _counted("zéro un deux trois quatre cinq six sept huit neuf dix onze douze", 0)
    | _counted("treize quatorze quinze seize", 13)
    | _counted("vingt trente quarante cinquante soixante", 20, 10)
    | {"une": 1, "vingts": 20, "cent": 100, "cents": 100, "mille": 10**3}
    | {"million": 10**6, "millions": 10**6, "milliard": 10**9, "milliards": 10**9},
}
_ORDINALS: dict[Language, dict[str, int]] = {
    "en": _counted("first second third fourth fifth sixth seventh eighth ninth tenth", 1)
    | _counted("eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth", 11)
    | _counted("eighteenth nineteenth", 18)
    | _counted("twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth", 20, 10)
    | _counted("ninetieth hundredth", 90, 10),
    "fr": {word.removesuffix("e") + "ième": value for word, value in _CARDINALS["fr"].items()}
    | {"premier": 1, "première": 1, "second": 2, "seconde": 2, "cinquième": 5, "neuvième": 9},
}

_GAP = r"[ \u00a0\u202f\u2009]"
_DIGITS = re.compile(
    rf"(?:\d{{1,3}}(?:{_GAP}\d{{3}}){{1,9}}(?!\d)|\d++|(?=\.\d))(?:[.,]\d++)*+"
    r"(?P<ordinal>(?:st|nd|rd|th|er|re|e|ème|ᵉʳ?)\b)?"
)
_ENGLISH_THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?")
_WORD = re.compile(r"[^\W\d_]++")
_JOINT = re.compile(r"[-\u2011\s](?:(?P<and>and|et)[-\u2011\s])?")
_SCALE = re.compile(r"\s(million|billion|milliard)s?\b")
_HUNDREDTHS = re.compile(r"cents?\b(?=\s?(?:$|[.,;:)]|par\b|près\b|US\b|CA\b|l['’]))")


@dataclass(frozen=True, slots=True)
class Numeral:
    value: Decimal
    end: int
    in_words: bool = False
    ordinal: bool = False


def number_words(language: Language) -> frozenset[str]:
    """The words with which a number can start."""
    return frozenset(_CARDINALS[language]) | frozenset(_ORDINALS[language])


def read_numeral(text: str, start: int, language: Language) -> Numeral | None:
    """The number that begins at `start`, if one does."""
    digits = _DIGITS.match(text, start)
    if not digits:
        return _read_words(text, start, language)
    value = _value_of(digits[0].removesuffix(digits["ordinal"] or ""), language)
    if value is None:
        return None
    if scale := _SCALE.match(text, digits.end()):
        power = 6 if scale[1] == "million" else 9
        return Numeral(value * 10**power, scale.end())
    return Numeral(value, digits.end(), ordinal=bool(digits["ordinal"]))


def _value_of(digits: str, language: Language) -> Decimal | None:
    plain = "".join(digits.split())
    # A figure typed the other language's way is still read, where it can mean only one thing.
    if _ENGLISH_THOUSANDS.fullmatch(plain) and (
        language == "en" or plain.count(",") + plain.count(".") > 1
    ):
        plain = plain.replace(",", "")
    plain = plain.replace(",", ".")
    if plain.count(".") > 1 or len(plain.replace(".", "")) > DIGITS:
        return None
    return Decimal(plain)


def _read_words(text: str, start: int, language: Language) -> Numeral | None:
    found = None
    total = group = 0
    position, scale, after_and = start, 10**12, False
    while word := _WORD.match(text, position):
        name = word[0].lower()
        ordinal = name in _ORDINALS[language]
        value = (_ORDINALS if ordinal else _CARDINALS)[language].get(name)
        if value is None or (found and _HUNDREDTHS.match(text, position)):
            break
        if name == "cents" and not found:  # the coin: only « deux cents » makes it a number
            break
        if after_and and not _takes_and(total, group, value, language):
            break
        if 1000 <= value < scale:
            total, group, scale = total + (group or 1) * value, 0, value
        elif (grown := _grow(group, value, language)) is not None:
            group = grown
        else:
            break
        found = Numeral(Decimal(total + group), word.end(), in_words=True, ordinal=ordinal)
        joint = _JOINT.match(text, word.end())
        if ordinal or not joint or not found.value:
            break
        position, after_and = joint.end(), bool(joint["and"])
    return found


def _takes_and(total: int, group: int, value: int, language: Language) -> bool:
    """`one hundred and five` and `vingt et un` are one number; `two and three` are two."""
    if language == "fr":
        return group % 100 >= 20 and value in (1, 11)
    return total + group >= 100 and group % 100 == 0 and value < 100


def _grow(group: int, value: int, language: Language) -> int | None:
    """A number below a thousand with one more word, or None if the word starts another."""
    rest = group % 100
    if value >= 1000:
        return None
    if value == 100:
        return (group or 1) * 100 if group < (100 if language == "en" else 20) else None
    if language == "fr" and (rest, value) == (4, 20):
        return group + 76
    room = 100 if rest == 0 else 20 if language == "fr" and rest in (60, 80) else 10
    return group + value if rest % 10 == 0 and value < room else None
