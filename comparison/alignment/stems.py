"""Reduces words to what they have in common: no case, no accents, no endings."""

import re
from functools import cache, lru_cache

from comparison.alignment.wordlist import WORDS
from comparison.model.language import Language
from comparison.model.tokens import unaccented

_WORD = re.compile(r"[^\W\d_]+|\d+(?:[.,\u00a0\u202f]\d+)*")
_SHORTEST_STEM = 3
_COGNATE_LETTERS = 5

# Longest first, in each group. One ending of each group is taken off, in turn.
_ENDINGS: dict[Language, tuple[tuple[str, ...], ...]] = {
    "en": (("ies", "ied", "s"), ("ation", "ment", "ing", "ion", "ed", "ly"), ("e", "y")),
    "fr": (("s", "x"), ("ement", "ation", "eront", "ent", "ant", "era", "er", "ee"), ("e",)),
}

_FUNCTION_WORDS: dict[Language, str] = {
    "en": """a an the of to in on at by for from with as into upon that which who whom whose this
        these those such it its they them their he she his her him is are be been being was were
        has have had having do does did there and or so s thereof thereto therein thereon hereof
        herein hereby hereunder said""",
    "fr": """le la les l un une des de du d a au aux en dans sur par pour avec que qu qui dont ce
        cet cette ces c celui celle ceux celles ci il elle ils elles lui leur leurs son sa ses se
        s y est sont etre ete soit soient etait ont ait avoir et ou ne n lequel laquelle lesquels
        lesquelles auquel auxquels auxquelles duquel tel telle tels telles""",
}
_SKIPPED = {language: frozenset(words.split()) for language, words in _FUNCTION_WORDS.items()}


@lru_cache(maxsize=65536)
def fold(word: str) -> str:
    """`word` in lower case and without accents."""
    return unaccented(word.casefold().replace("œ", "oe"))


@lru_cache(maxsize=65536)
def stem(word: str, language: Language) -> str:
    """What `adjusts`, `adjusted` and `adjustment` share."""
    word = fold(word)
    if word[:1].isdigit():
        return "".join(filter(str.isdigit, word)).lstrip("0") or "0"
    for endings in _ENDINGS[language]:
        for ending in endings:
            if word.endswith(ending) and len(word) - len(ending) >= _SHORTEST_STEM:
                if not word.endswith("ss"):
                    word = word[: -len(ending)]
                break
    return word


def content_stems(words: str, language: Language) -> list[str]:
    """The stems of the words that carry meaning, in order."""
    skipped = _SKIPPED[language]
    return [stem(word, language) for word in _WORD.findall(words) if fold(word) not in skipped]


@lru_cache(maxsize=65536)
def bilingual(stem_: str, language: Language) -> str:
    """What a stem may share with its translation: a listed English word, or its first letters."""
    if language == "fr":
        stem_ = _english_stems().get(stem_, stem_)
    return stem_[:_COGNATE_LETTERS] if stem_.isalpha() else stem_


@cache
def _english_stems() -> dict[str, str]:
    entries = (entry.split() for entry in WORDS.split(";"))
    return {
        stem(word, "fr"): stem(english, "en") for english, *french in entries for word in french
    }
