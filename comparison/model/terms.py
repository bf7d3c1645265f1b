"""Finds the glossary's concepts in a string, whatever their case and number."""

import re
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from comparison.model.glossary import Concept, Glossary
from comparison.model.language import Language

WORD = re.compile(r"[^\W_]+")
SYNONYM = re.compile(r"\s(?:or|ou)\s")
"""What joins two names in one definition."""
_JOINT = re.compile(r"[\s'’ʼ\u2010\u2011-]{1,3}")

_Stems = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Term:
    """One use of a concept."""

    concept: Concept
    spelling: str
    """The glossary's entry that the words match."""
    start: int
    end: int


@lru_cache(maxsize=1 << 16)
def singular(word: str, language: Language) -> str:
    """A form that a word shares with its plural and its capitals; not always a real word."""
    word = word.casefold()
    if len(word) < 3:
        return word
    if language == "fr":
        was_al = word.endswith("aux") and not word.endswith("eaux") and len(word) > 4
        return word[:-3] + "al" if was_al else word.rstrip("sx")
    if word.endswith("ies"):
        return word[:-3] + "y"
    if word.endswith(("sses", "xes", "ches", "shes")):
        return word[:-2]
    return word if word.endswith("ss") else word.removesuffix("s")


@lru_cache(maxsize=1 << 16)
def find_terms(text: str, language: Language, glossary: Glossary) -> tuple[Term, ...]:
    """The concepts named in `text`, in order. Of two terms that start together, the longer wins."""
    entries = _entries(glossary, language)
    words = list(WORD.finditer(text)) if entries else []
    stems = tuple(singular(word[0], language) for word in words)
    terms: list[Term] = []
    free = 0
    for first, stem in enumerate(stems):
        if first < free:
            continue
        for wanted, concept, spelling in entries.get(stem, ()):
            end = first + len(wanted)
            if stems[first:end] == wanted and _run_together(text, words[first:end]):
                terms.append(Term(concept, spelling, words[first].start(), words[end - 1].end()))
                free = end
                break
    return tuple(terms)


def _run_together(text: str, words: list[re.Match[str]]) -> bool:
    pairs = pairwise(words)
    return all(_JOINT.fullmatch(text, one.end(), other.start()) for one, other in pairs)


@lru_cache(maxsize=16)
def _entries(
    glossary: Glossary, language: Language
) -> dict[str, list[tuple[_Stems, Concept, str]]]:
    """Every spelling under its first word, the longest first."""
    entries: dict[str, list[tuple[_Stems, Concept, str]]] = {}
    for concept in glossary.concepts:
        for spelling in concept.spellings(language):
            if stems := tuple(singular(word, language) for word in WORD.findall(spelling)):
                entries.setdefault(stems[0], []).append((stems, concept, spelling))
    for candidates in entries.values():
        candidates.sort(key=lambda entry: -len(entry[0]))
    return entries
