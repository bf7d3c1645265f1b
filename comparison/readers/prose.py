"""What the look of a paragraph says about its role, in English and in French."""

import re
from collections.abc import Iterable
from itertools import islice

from comparison.model.language import Language

BLANKS = (
    " \t\n\v\f\r\x1c\x1d\x1e\x1f\x85\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007"
    "\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000\u200b\u200e\u200f\u2060\ufeff"
)
"""White space, and the invisible characters that pasting leaves behind."""

SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"

_RAISED = str.maketrans("0123456789", SUPERSCRIPTS)
_CLOSERS = "\"'”’» \u00a0\u202f"
_LONGEST_TITLE = 160
_POLICIES = re.compile(
    r"[.…\s]{0,8}interpr[eé]tations?\s+(?:and|&|et)\s+(?:polic(?:y|ies)|politiques?)[\s:.]{0,3}",
    re.IGNORECASE,
)
_HISTORY = re.compile(
    r"\[?(?:New|Amended|Adopted|Introduced|Deleted|Nouveau|Modifiée?|Adoptée?)\s?:?\s(?:\w+\s)?\d"
)
_FORMULA = re.compile(r"(?=.*[A-Z])(?=.*[-+−–×÷/=<>≤≥*])(?:\W|\d|\b(?:[A-Z]|x|or|ou)\b){3,80}")
_WHERE = re.compile(r"(?:where|où)\s?[:,]?", re.IGNORECASE)
_CLOSING_NOTE = re.compile(r"(?:[.;]\s\([^()]{1,120}\)|\d\])$")
_CONJUNCTION = re.compile(r"[;,]\s(?:and|or|et|ou|and/or)$")
_ENGLISH = frozenset("the of and to in is that by for shall with any be this may must not".split())  # noqa: SIM905
_FRENCH = frozenset("le la les de des du et à au aux est que qui une dans par pour ou sur".split())  # noqa: SIM905


def detect_language(paragraphs: Iterable[str]) -> Language:
    """The language whose commonest words are the more frequent; English if neither is."""
    words = (word for paragraph in paragraphs for word in paragraph[:2000].lower().split())
    lead = sum((word in _FRENCH) - (word in _ENGLISH) for word in islice(words, 5000))
    return "fr" if lead > 0 else "en"


def looks_like_title(words: str, longest: int = _LONGEST_TITLE) -> bool:
    """Short, with no small letter at the start and no punctuation at the end."""
    if not 0 < len(words) <= longest or not words[0].isalnum() or words[0].islower():
        return False
    if words.endswith("etc."):
        return True
    if words.endswith(")") and words.rpartition("(")[0].rstrip().endswith((".", ";")):
        return False
    return not words.rstrip(_CLOSERS).endswith((".", ",", ";", ":", "]", "!", "—", " and", " or"))


def ends_sentence(words: str) -> bool:
    """A closing bracket counts: `[Repealed]`, or a definition's term in the other language."""
    return words.rstrip(_CLOSERS).endswith((".", "?", "!", "]", ")", "…"))


def ends_limb(words: str) -> bool:
    """Whether the words close a sentence or one item of an enumeration."""
    return ends_sentence(words) or words.endswith(";") or bool(_CONJUNCTION.search(words[-9:]))


def ends_on_note(words: str) -> bool:
    """Whether a paragraph closes on its term in the other language, or on its repeal."""
    return bool(_CLOSING_NOTE.search(words[-130:]))


def introduces(words: str) -> bool:
    """Whether the words plainly announce what comes under them."""
    return not words or words.endswith((":", "—"))


def is_policies_title(words: str) -> bool:
    return len(words) < 60 and bool(_POLICIES.fullmatch(words))


def is_history(words: str) -> bool:
    """`Amended 7/88, 1/89`, which closes a section."""
    return bool(_HISTORY.match(words))


def is_formula(words: str) -> bool:
    return len(words) <= 80 and bool(_FORMULA.fullmatch(words))


def is_where(words: str) -> bool:
    """The line between a formula and the meanings of its letters."""
    return len(words) < 9 and bool(_WHERE.fullmatch(words))


def raised(words: str) -> str:
    """Superscript digits, so that a note's call never joins the figure before it."""
    return words.translate(_RAISED)


def excerpt(words: str, length: int = 60) -> str:
    return words if len(words) <= length else words[:length].rsplit(" ", 1)[0] + "…"
