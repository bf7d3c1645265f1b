"""Finds what a lost strike or a clipped cell leaves behind. It doubts, and never repairs."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from comparison.model.clause import Clause, Kind
from comparison.model.labels import parse_label
from comparison.model.message import Message
from comparison.model.resolver import Reach, Resolver
from comparison.model.text import Text
from comparison.readers import prose

_WORD = re.compile(r"[^\W\d_]+")
_TERM = re.compile(r"(?<=[a-zà-ÿ,] )[A-ZÀ-Ý][a-zà-ÿ]{2,30} [A-ZÀ-Ý][a-zà-ÿ]{2,30}")
_HYPHENATED = re.compile(r"([^\W\d_]{1,40})-([^\W\d_]{1,40})")
_LEFTOVERS = re.compile(
    r"\b(?P<word>(?!nous|vous|that|had)[^\W\d_]{2,30}) (?P=word)\b"
    r"|\b(?:the|an) (?:the|an?) |\ban? the "
    r"|\b(?:les?|la|des|du)[ -](?:les?|la|une?|des?|du) |\bune?[ -](?:les?|la|une?) "
    r"|\b(?:and|et) \d{1,3} (?:or|ou)\b"
    r"|\w[.,;] ?[,;]\B(?<!etc\.[,;])(?<!\.\w\.[,;])"
    r"|[a-zà-ÿ]{2}[A-Z][a-zà-ÿ]{2}|\w [-–—]\w|\(\+\)|[a-zà-ÿ]{3}\d"
    r"|\b(?<![’'-])s\b(?![’'.)])"
)
_LONE_DASH = re.compile(r"(?<=[a-zà-ÿ]) - (?=[a-zà-ÿ])")
_LARGEST_STEP = 10
_CONTEXT = 25


def with_doubts(text: Text, *, marked: bool) -> Text:
    """In a marked-up copy, odd words are suspect too; in a clean one they are the drafter's."""
    finder = _Finder(text, marked)
    return text.with_clauses(
        replace(clause, doubts=(*clause.doubts, *finder.doubts(clause, after)))
        for clause, after in zip(text.clauses, (*text.clauses[1:], None), strict=True)
    )


def is_cut_off(words: str) -> bool:
    return words[-1:].isalpha() and not prose.ends_limb(words)


class _Finder:
    def __init__(self, text: Text, marked: bool) -> None:
        self._marked = marked
        self._resolver = Resolver(text)
        whole = "\n".join(clause.text for clause in text.clauses)
        self._words = Counter(word.casefold() for word in _WORD.findall(whole))
        self._compounds = Counter(found[0].casefold() for found in _HYPHENATED.finditer(whole))
        self._spellings: dict[str, set[str]] = {}
        for term in _TERM.findall(whole):
            self._spellings.setdefault(_without_inner_plural(term), set()).add(term)
        self._last_number: dict[str | None, int] = {}

    def doubts(self, clause: Clause, after: Clause | None) -> Iterator[Message]:
        words = clause.text
        if self._jumps(clause):
            yield Message("notices.doubt.label", label=clause.label)
        if clause.titled or prose.is_history(words):
            return
        goes_on = after and (after.parent == clause.id or after.text[:1].islower())
        if is_cut_off(words) and " " in words and not goes_on:
            yield Message("notices.doubt.cut_off", words=_around(words, len(words), len(words)))
        spans = [found.span() for found in _LEFTOVERS.finditer(words)]
        if self._marked:
            spans += self._fused(clause)
            yield from self._two_spellings(words)
        for start, end in spans[:3]:
            yield Message("notices.doubt.debris", words=_around(words, start, end))

    def _jumps(self, clause: Clause) -> bool:
        """A renumbered label keeps its old digits beside the new ones: 6 and 7 give `(67)`."""
        label = parse_label(clause.label)
        if clause.kind is not Kind.NUMBERED or not (label and label.value.isdecimal()):
            return False
        before = self._last_number.get(clause.parent, 0)
        jumps = self._marked and int(label.value) > before + _LARGEST_STEP
        self._last_number[clause.parent] = before + 1 if jumps else int(label.value)
        return jumps

    def _fused(self, clause: Clause) -> Iterator[tuple[int, int]]:
        """An old word run into its replacement, and a reference whose digits name no clause."""
        for found in _WORD.finditer(clause.text):
            word = found[0].casefold()
            if self._words[word] == 1 and len(word) > 6 and self._is_two_words(word):
                yield found.span()
        for found in _HYPHENATED.finditer(clause.text):
            first, second = found[1].casefold(), found[2].casefold()
            alike = len(first) > 3 and first[-4:] == second[-4:]
            once = self._compounds[found[0].casefold()] == 1
            apart = (
                min(len(first), len(second)) > 4 and self._words[first] > 2 * self._words[second]
            )
            if first == "à" or alike or (once and apart):
                yield found.span()
        yield from (found.span() for found in _LONE_DASH.finditer(clause.text))
        for link in self._resolver.links(clause):
            if link.reach is Reach.NOTHING:
                yield link.target.start, link.target.end

    def _is_two_words(self, word: str) -> bool:
        if word[-2] == "s" and word[-1] not in "est" and self._words[word[:-1]]:
            return True
        cuts = range(5, min(len(word), 40) - 4)
        return any(self._words[word[:cut]] and self._words[word[cut:]] for cut in cuts)

    def _two_spellings(self, words: str) -> Iterator[Message]:
        """A strike through a single letter is the one most often lost."""
        for term in dict.fromkeys(_TERM.findall(words)):
            shorter = _without_inner_plural(term)
            if shorter != term and shorter in self._spellings[shorter]:
                yield Message("notices.doubt.two_spellings", words=term, other=shorter)


def _without_inner_plural(term: str) -> str:
    return term.replace("s ", " ")


def _around(words: str, start: int, end: int) -> str:
    """Some whole words on either side of a span."""
    first = words.rfind(" ", 0, max(0, start - _CONTEXT)) + 1
    last = words.find(" ", end + _CONTEXT)
    return words[first : last if last > 0 else None][: 8 * _CONTEXT]
