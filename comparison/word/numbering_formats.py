"""How Word writes a number in each of its list formats."""

_ROMAN = (
    (1000, "m"), (900, "cm"), (500, "d"), (400, "cd"), (100, "c"), (90, "xc"), (50, "l"),
    (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"),
)  # fmt: skip
_LARGEST = 32767
"""Word counts no higher, so a start above this cannot ask for an enormous label."""

_ENGLISH_UNITS = (
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
)  # fmt: skip
_ENGLISH_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_ENGLISH_ORDINALS = {
    "one": "first", "two": "second", "three": "third", "five": "fifth", "eight": "eighth",
    "nine": "ninth", "twelve": "twelfth", "ty": "tieth",
}  # fmt: skip
_FRENCH_UNITS = (
    "zéro", "un", "deux", "trois", "quatre", "cinq", "six", "sept", "huit", "neuf", "dix", "onze",
    "douze", "treize", "quatorze", "quinze", "seize", "dix-sept", "dix-huit", "dix-neuf",
)  # fmt: skip
_FRENCH_TENS = {20: "vingt", 30: "trente", 40: "quarante", 50: "cinquante", 60: "soixante"}
_FRENCH_STEMS = {"cinq": "cinqu", "neuf": "neuv", "vingts": "vingt", "cents": "cent", "e": ""}


def format_number(number: int, style: str, *, french: bool = False) -> str:
    """`number` in a `w:numFmt` such as `lowerRoman`; in figures for a format of another script."""
    if style == "none":
        return ""
    if style == "decimalZero":
        return f"{number:02}"
    if style.startswith("00"):  # A custom format is named by its first numbers: "001, 002, ...".
        return str(number).zfill(min(len(style.partition(",")[0]), 5))
    if not 0 < number <= _LARGEST:
        return str(number)
    match style:
        case "lowerLetter":
            return _repeated("abcdefghijklmnopqrstuvwxyz", number)
        case "lowerRoman":
            return _roman(number)
        case "upperLetter" | "upperRoman":
            return format_number(number, style.replace("upper", "lower")).upper()
        case "chicago":
            return _repeated("*†‡§", number)
        case "hex":
            return f"{number:X}"
        case "numberInDash":
            return f"- {number} -"
        case "decimalEnclosedParen":
            return f"({number})"
        case "decimalEnclosedFullstop":
            return f"{number}."
        case "decimalEnclosedCircle" if number <= 20:
            return chr(ord("①") + number - 1)
        case "ordinal":
            return f"{number}{_ordinal_suffix(number, french)}"
        case "cardinalText" if number < 1000:
            return (_french(number) if french else _english(number)).capitalize()
        case "ordinalText" if number < 1000:
            return (_french_ordinal(number) if french else _english_ordinal(number)).capitalize()
    return str(number)


def _repeated(signs: str, number: int) -> str:
    """After z, Word goes on with aa, bb, cc."""
    rounds, place = divmod(number - 1, len(signs))
    return signs[place] * (rounds + 1)


def _roman(number: int) -> str:
    numeral = ""
    for worth, letters in _ROMAN:
        times, number = divmod(number, worth)
        numeral += letters * times
    return numeral


def _ordinal_suffix(number: int, french: bool) -> str:
    if french:
        return "er" if number == 1 else "e"
    return "th" if 11 <= number % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")


def _english(number: int) -> str:
    if number < 20:
        return _ENGLISH_UNITS[number]
    if number < 100:
        tens, rest = divmod(number, 10)
        return _ENGLISH_TENS[tens - 2] + (f"-{_english(rest)}" if rest else "")
    hundreds, rest = divmod(number, 100)
    return f"{_english(hundreds)} hundred" + (f" {_english(rest)}" if rest else "")


def _english_ordinal(number: int) -> str:
    words = _english(number)
    ending = next((each for each in _ENGLISH_ORDINALS if words.endswith(each)), "")
    return words.removesuffix(ending) + _ENGLISH_ORDINALS.get(ending, "th")


def _french(number: int) -> str:
    if number < 20:
        return _FRENCH_UNITS[number]
    if number < 80:
        tens = min(number // 10 * 10, 60)
        rest = number - tens
        link = " et " if rest in (1, 11) else "-"
        return _FRENCH_TENS[tens] + (link + _french(rest) if rest else "")
    if number < 100:
        return "quatre-vingt" + (f"-{_french(number - 80)}" if number > 80 else "s")
    hundreds, rest = divmod(number, 100)
    head = "cent" if hundreds == 1 else f"{_french(hundreds)} cent{'' if rest else 's'}"
    return head + (f" {_french(rest)}" if rest else "")


def _french_ordinal(number: int) -> str:
    if number == 1:
        return "premier"
    words = _french(number)
    ending = next((each for each in _FRENCH_STEMS if words.endswith(each)), "")
    return words.removesuffix(ending) + _FRENCH_STEMS.get(ending, "") + "ième"
