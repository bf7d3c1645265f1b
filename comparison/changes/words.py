"""Compares two stretches of text by whole words and whole figures, for a reader's eye."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, compress
from typing import NamedTuple

from comparison.changes.matching import Match, add_match, find_matches
from comparison.changes.phrases import MARK_PRICE, choose_phrases, holds_figure
from comparison.model.revision import BREAK, Revision, Span
from comparison.model.tokens import tokenize

# Words this short, between changes this many times longer, are alike by chance.
_CHANCE_LENGTH = 24
_CHANCE_RATIO = 16
_PAUSES = {BREAK: 4, ".": 3, ";": 3, ":": 3, ")": 1, ",": 1}
_LONGEST_SLIDE = 200


class Tokens(NamedTuple):
    """The words, figures, signs and breaks of a text. Spaces are what lies between them."""

    text: str
    words: list[str]
    starts: list[int]

    @classmethod
    def of(cls, text: str) -> "Tokens":
        pieces: list[str] = []
        for line in text.split(BREAK):
            pieces += tokenize(line)
            pieces.append(BREAK)
        pieces.pop()
        kept = [piece == BREAK or not piece.isspace() for piece in pieces]
        starts = accumulate(map(len, pieces), initial=0)
        return cls(text, list(compress(pieces, kept)), list(compress(starts, kept)))

    def end(self, index: int) -> int:
        return self.starts[index] + len(self.words[index])


def compare_words(old: str, new: str) -> list[Span]:
    """The spans that turn `old` into `new`. In a replacement, the deletion comes first."""
    before, after = Tokens.of(old), Tokens.of(new)
    sides = before.words, after.words
    matches = _slide(choose_phrases(find_matches(*sides), *sides), *sides)
    kept = _join_scraps(_with_spaces(_in_characters(matches, before, after), old, new), old)
    spans: list[Span] = []
    i = j = 0
    for match in kept:
        spans += (
            Span(old[i : match.old], Revision.DELETED),
            Span(new[j : match.new], Revision.INSERTED),
            Span(old[match.old : match.old + match.size]),
        )
        i, j = match.old + match.size, match.new + match.size
    return [span for span in spans if span.text]


def _slide(matches: Sequence[Match], old: Sequence[str], new: Sequence[str]) -> list[Match]:
    """Shifts each plain insertion or deletion to where it reads best, if it can shift.

    Adding `b.` to `a. c.` can be read as adding `. b` too; a sentence is better marked whole.
    """
    slid = [Match(0, 0, 0)]
    for match in (*matches, Match(len(old), len(new), 0)):
        last = slid[-1]
        i, j = last.old + last.size, last.new + last.size
        if (i == match.old) != (j == match.new):
            words, start, end = (new, j, match.new) if i == match.old else (old, i, match.old)
            shift = _best_shift(words, start, end, last.size, match.size)
            slid[-1] = last._replace(size=last.size + shift)
            match = Match(match.old + shift, match.new + shift, match.size - shift)
            if not slid[-1].size and len(slid) > 1:
                slid.pop()
        add_match(slid, match)
    return [match for match in slid if match.size]


def _best_shift(words: Sequence[str], start: int, end: int, before: int, after: int) -> int:
    back = ahead = 0
    while back < min(before, _LONGEST_SLIDE) and words[start - back - 1] == words[end - back - 1]:
        back += 1
    while ahead < min(after, _LONGEST_SLIDE) and words[start + ahead] == words[end + ahead]:
        ahead += 1

    def merit(shift: int) -> tuple[bool, int, int]:
        meets_another_change = shift in (-before, after)
        opening = words[start + shift - 1] if start + shift else BREAK
        pauses = _PAUSES.get(opening, 0) + _PAUSES.get(words[end + shift - 1], 0)
        return meets_another_change, pauses, shift

    return max(range(-back, ahead + 1), key=merit)


def _in_characters(matches: Sequence[Match], old: Tokens, new: Tokens) -> Iterator[Match]:
    """The same matches as places in the text, cut wherever the spaces inside them differ."""
    for i, j, size in matches:
        start, end = old.starts[i], old.end(i + size - 1)
        if old.text[start:end] == new.text[new.starts[j] : new.end(j + size - 1)]:
            yield Match(start, new.starts[j], end - start)
        else:
            for step in range(size):
                yield Match(old.starts[i + step], new.starts[j + step], len(old.words[i + step]))


def _with_spaces(matches: Iterator[Match], old: str, new: str) -> list[Match]:
    """The matches grown over the spaces that both sides have. The first and last may be empty."""
    grown = [Match(0, 0, 0)]
    for a, b, size in (*matches, Match(len(old), len(new), 0)):
        last = grown[-1]
        i, j = last.old + last.size, last.new + last.size
        while i < a and j < b and old[i] == new[j] and old[i].isspace():
            i, j = i + 1, j + 1
        grown[-1] = last._replace(size=i - last.old)
        while i < a and j < b and old[a - 1] == new[b - 1] and old[a - 1].isspace():
            a, b, size = a - 1, b - 1, size + 1
        if (i, j) == (a, b):
            grown[-1] = last._replace(size=a + size - last.old)
        else:
            grown.append(Match(a, b, size))
    return grown


def _join_scraps(matches: Sequence[Match], old: str) -> list[Match]:
    """Gives up the scraps between changes, so that a rewritten phrase is marked as a phrase."""
    kept: list[Match] = []
    for match in matches:
        while len(kept) > 1 and _is_scrap(kept[-2], kept[-1], match, old):
            kept.pop()
        kept.append(match)
    return kept


def _is_scrap(before: Match, match: Match, after: Match, old: str) -> bool:
    if match.size > _CHANCE_LENGTH:
        return False
    words = old[match.old : match.old + match.size]
    if BREAK in words or holds_figure(words):
        return False
    left = (match.old - before.old - before.size, match.new - before.new - before.size)
    right = (after.old - match.old - match.size, after.new - match.new - match.size)
    marks_saved = sum(map(bool, left + right)) - 2
    if 2 * match.size <= MARK_PRICE * marks_saved:
        return True
    return marks_saved > 0 and match.size * _CHANCE_RATIO <= min(max(left), max(right))
