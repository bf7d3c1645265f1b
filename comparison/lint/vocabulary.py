"""The terms that a text defines, and every use of them, exact or nearly so."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from comparison.alignment.stems import fold
from comparison.lint.findings import Span
from comparison.model.citations import term_of
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.terms import WORD, singular
from comparison.model.text import Text

_IN_PASSING = re.compile(r"\((?:[\w-]+[\s'’]){0,4}[“«\"]\s?([^“”«»\"()]{2,80}?)\s?[”»\"]\)")
_JOINED = re.compile(r"[^\W_]+(?:[\s'’ʼ\u2010\u2011-]{1,3}[^\W_]+)*")
_SHORTEST_MISSPELLED, _LONGEST_MISSPELLED = 5, 30
_MOST_WORDS = 12

Key = tuple[str, ...]


@dataclass(frozen=True, slots=True, eq=False)
class KnownTerm:
    spelling: str
    words: Key
    definition: Clause | None
    """None for a term that only the glossary gives."""


@dataclass(frozen=True, slots=True)
class Use:
    term: KnownTerm
    clause: Clause
    span: Span
    words: Key
    """As typed, in lower case."""
    misspelled: bool


class Vocabulary:
    def __init__(self, text: Text, glossary: Glossary) -> None:
        self._language = text.language
        self.terms: dict[Key, KnownTerm] = {}
        for spelling, definition in (*_defined(text), *_preferred(text, glossary)):
            words = tuple(WORD.findall(spelling.casefold()))
            if 0 < len(words) <= _MOST_WORDS:
                key = tuple(_root(word, text.language) for word in words)
                self.terms.setdefault(key, KnownTerm(spelling, words, definition))
        self._openings = {key[:n] for key in self.terms for n in range(1, len(key) + 1)}
        self._first_words = {key[0] for key in self.terms}
        self.counts = Counter(
            chain.from_iterable(_roots(clause.text, text.language) for clause in text.clauses)
        )
        """How often each word occurs, whatever its case, accents and number."""
        self._meant = self._near_misses({root for key in self.terms for root in key})
        self.uses = [use for clause in text.clauses for use in self._uses(clause)]

    def count(self, word: str) -> int:
        return self.counts[_root(word, self._language)]

    def _near_misses(self, roots: set[str]) -> dict[str, str]:
        """Each word of the text that is one slip of the finger from a word of a term."""
        by_slip = {slip: root for root in sorted(roots) for slip in _slips(root)}
        return {
            word: root
            for word in self.counts
            if word not in roots
            for slip in _slips(word)
            if (root := by_slip.get(slip)) and _is_slip(word, root, self._language)
        }

    def _uses(self, clause: Clause) -> Iterator[Use]:
        for words, roots, spans in _runs(clause.text, self._language):
            meant = tuple(map(self._meant.get, roots, roots))
            for start in [n for n, root in enumerate(meant) if root in self._first_words]:
                end = start + 1
                while end <= len(meant) and (key := meant[start:end]) in self._openings:
                    if term := self.terms.get(key):
                        span = (spans[start][0], spans[end - 1][1])
                        yield Use(term, clause, span, words[start:end], key != roots[start:end])
                    end += 1


def _defined(text: Text) -> Iterator[tuple[str, Clause]]:
    for clause in text.clauses:
        if clause.kind is Kind.DEFINITION:
            yield term_of(clause.citation), clause
        for found in _IN_PASSING.finditer(clause.text):
            yield found[1], clause


def _preferred(text: Text, glossary: Glossary) -> Iterator[tuple[str, None]]:
    for concept in glossary.concepts:
        for house, language in concept.terms:
            ours = text.version is None or house == text.version.house.key
            if ours and language == text.language and (term := concept.preferred(house, language)):
                yield term, None


@lru_cache(maxsize=1 << 16)
def _root(word: str, language: Language) -> str:
    return fold(singular(word, language))


@lru_cache(maxsize=1 << 10)
def _roots(words: str, language: Language) -> Key:
    return tuple(_root(word, language) for word in WORD.findall(words))


@lru_cache(maxsize=1 << 10)
def _runs(words: str, language: Language) -> list[tuple[Key, Key, list[Span]]]:
    """The words that no punctuation separates: in lower case, as roots, and as spans."""
    runs = []
    for run in _JOINED.finditer(words):
        found = list(WORD.finditer(words, *run.span()))
        typed = tuple(word[0].casefold() for word in found)
        roots = tuple(_root(word, language) for word in typed)
        runs.append((typed, roots, [word.span() for word in found]))
    return runs


@lru_cache(maxsize=1 << 14)
def _slips(word: str) -> list[str]:
    """Two words that are one letter apart have one of these in common."""
    if not (_SHORTEST_MISSPELLED - 1 <= len(word) <= _LONGEST_MISSPELLED and word.isalpha()):
        return []
    return [word, *(word[:n] + word[n + 1 :] for n in range(len(word)))]


def _is_slip(word: str, root: str, language: Language) -> bool:
    """One letter added, dropped or changed, or two swapped; but not another ending."""
    if len(root) < _SHORTEST_MISSPELLED:
        return False
    if len(word) == len(root):
        changed = [n for n in range(len(word)) if word[n] != root[n]]
        if len(changed) > 1 and (changed[-1] - changed[0] > 1 or sorted(word) != sorted(root)):
            return False
    has_other_ending = word[:-1] in (root, root[:-1]) and word[-1] in "edr"
    return not (has_other_ending or (language == "fr" and word == root[:-1]))
