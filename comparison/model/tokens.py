"""Cuts text into the units that a lawyer would mark: whole words and whole figures."""

import re
import unicodedata

_SPACE = r"[ \u00a0\u202f\u2009]"
_LETTERS = r"[\w\u0300-\u036f\u00ad]++(?:[.,]\d\w*+)*+"
_WHOLE = r"(?!\w|[.,]\d)"
_NUMBER = rf"(?:\d{{1,3}}(?:{_SPACE}\d{{3}}){{1,9}}(?!\d)|\d++|\.\d++)(?:[.,]\d++){{0,9}}+"
_ELISION = r"(?i:[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu)['’ʼ](?=\w)"

_TOKEN = re.compile(
    rf"""
      \s++
    | (?:USD?|U\.S\.|CA[DN]?|C)?\${_SPACE}?{_NUMBER}{_WHOLE}
    | {_NUMBER}{_SPACE}?(?:\$(?:{_SPACE}?(?:USD?|CA[DN]?){_WHOLE})?|[%¢])
    | \d{{1,3}}(?:{_SPACE}\d{{3}}){{1,9}}(?:,\d++)?{_WHOLE}
    | \d++[:/]\d++{_WHOLE}
    | (?<![.)\]])\.\d++{_WHOLE}
    | {_ELISION}
    | {_LETTERS}(?:[-\u2010\u2011]{_LETTERS}|['’ʼ]s{_WHOLE})*+
    | .
    """,
    re.VERBOSE | re.DOTALL,
)

_FOLDED = (
    dict.fromkeys("’‘ʼ′", "'")
    | dict.fromkeys("“”„«»", '"')
    | dict.fromkeys("\u2010\u2011\u2012–—−", "-")
    | dict.fromkeys("\u00ad\u200b\u2060\ufeff", "")
)
_FOLDABLE = re.compile(f"[{''.join(_FOLDED)}]")
# It opens with the space itself, which lets the search skip ahead.
_FRENCH_SPACING = re.compile(r" (?:(?<=« )|(?=[»:;?!%])|(?<=\d )(?=\$(?! ?[\d.])))")


def tokenize(text: str) -> list[str]:
    """Words, figures, runs of spaces and single marks. Joined, they give `text` back.

    `$12.50`, `0,125 $ US`, `A-902` and `sous-jacent` are one token each; `l’émetteur` is two.
    """
    return _TOKEN.findall(text)


def normalize(text: str) -> str:
    """`text` with one kind of space, apostrophe, quotation mark and hyphen. Case is kept."""
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    # Several times quicker than `str.translate`, which looks up every letter.
    folded = _FOLDABLE.sub(lambda found: _FOLDED[found[0]], _FRENCH_SPACING.sub("", spaced))
    return " ".join(folded.split())


def unaccented(text: str) -> str:
    """`text` without accents, and with ligatures and superscripts as plain letters."""
    letters = unicodedata.normalize("NFKD", text)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
