"""A quick measure of how alike two passages in one language are."""

from functools import lru_cache
from itertools import pairwise
from math import sqrt

from comparison.alignment.stems import content_stems
from comparison.model.clause import Clause
from comparison.model.language import Language

Traits = frozenset[str]

TWINS = 0.6
"""From this likeness up, one clause was written by copying the other."""


@lru_cache(maxsize=1 << 14)
def stems(words: str, language: Language) -> Traits:
    """The stems of the words, without the digits that labels would bring."""
    return frozenset(stem for stem in content_stems(words, language) if not stem.isdigit())


@lru_cache(maxsize=1 << 14)
def _phrases(words: str, language: Language) -> Traits:
    return frozenset(map(" ".join, pairwise(content_stems(words, language))))


def cosine(one: Traits, other: Traits) -> float:
    return len(one & other) / sqrt(len(one) * len(other)) if one and other else 0.0


def likeness(one: Clause, other: Clause, language: Language) -> float:
    """From 0 to 1, by the pairs of adjacent words that two clauses share."""
    return cosine(_phrases(one.text, language), _phrases(other.text, language))
