"""Finds long runs of words that were deleted in one place and inserted, unchanged, in another."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from comparison.changes.matching import Match
from comparison.changes.words import Tokens

# Shorter stock phrases come and go all over a legal text without having been moved.
_SHORTEST = 57
_SEED_WORDS = 6
_MOST_PLACES = 12


def carried_over(deleted: str, inserted: str) -> Iterator[Match]:
    """Places in the two texts, longest first, that do not overlap. None spans a NUL."""
    old, new = Tokens.of(deleted), Tokens.of(inserted)
    found = []
    for i, j, size in _runs(old.words, new.words):
        start, end = old.starts[i], old.end(i + size - 1)
        if end - start >= _SHORTEST and inserted.startswith(deleted[start:end], new.starts[j]):
            found.append(_with_spaces(Match(start, new.starts[j], end - start), deleted, inserted))
    # Words that arrive in several places are a formula, and went to none of them in particular.
    words = {(i, size): deleted[i : i + size].strip(" ,;.") for i, _, size in found}
    arrivals = defaultdict(set)
    for i, j, size in found:
        arrivals[words[i, size]].add(j)
    found = [match for match in found if len(arrivals[words[match.old, match.size]]) == 1]
    old_taken, new_taken = bytearray(len(deleted)), bytearray(len(inserted))
    for i, j, size in sorted(found, key=lambda match: -match.size):
        if old_taken.find(1, i, i + size) < 0 and new_taken.find(1, j, j + size) < 0:
            old_taken[i : i + size] = new_taken[j : j + size] = b"\1" * size
            yield Match(i, j, size)


def _with_spaces(match: Match, old: str, new: str) -> Match:
    i, j, size = match
    before = old[i - 1 : i] == new[j - 1 : j] == " "
    after = old[i + size : i + size + 1] == new[j + size : j + size + 1] == " "
    return Match(i - before, j - before, size + before + after)


def _runs(old: Sequence[str], new: Sequence[str]) -> Iterator[Match]:
    places = defaultdict(list)
    for j, seed in enumerate(_seeds(new)):
        places[seed].append(j)
    open_runs: dict[int, int] = {}
    for i, seed in enumerate((*_seeds(old), ("\0",))):
        if not open_runs and seed not in places:
            continue
        found = () if "\0" in seed else places.get(seed, ())
        going_on = {j - i: open_runs.pop(j - i, i) for j in found[:_MOST_PLACES]}
        for offset, start in open_runs.items():
            yield Match(start, start + offset, i - start + _SEED_WORDS - 1)
        open_runs = going_on


def _seeds(words: Sequence[str]) -> Iterator[tuple[str, ...]]:
    return zip(*(words[start:] for start in range(_SEED_WORDS)), strict=False)
