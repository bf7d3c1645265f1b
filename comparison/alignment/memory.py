"""Pairs two versions' clauses once, and gives the same pairs in the other language."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from comparison.alignment.pairs import pair_clauses
from comparison.alignment.rows import Pair
from comparison.model.correction import Correction
from comparison.model.glossary import Glossary
from comparison.model.text import Text


class Pairer:
    """A clause's id holds in both languages, so editions that share a pairer agree."""

    def __init__(self, glossary: Glossary) -> None:
        self._glossary = glossary
        self._known: dict[Hashable, Sequence[Pair]] = {}

    def pairs(
        self, left: Text, right: Text, corrections: Sequence[Correction] = ()
    ) -> Sequence[Pair]:
        key = (_identity(left), _identity(right), repr(corrections))
        if key not in self._known:
            found = pair_clauses(left, right, glossary=self._glossary, corrections=corrections)
            self._known[key] = found
        return [_in_texts(pair, left, right) for pair in self._known[key]]


def _identity(text: Text) -> Hashable:
    """Only the library's ids mean anything from one text to another."""
    if text.version is None:
        return text.clauses
    return text.version.key, text.wording, tuple(text.by_id)


def _in_texts(pair: Pair, left: Text, right: Text) -> Pair:
    other = right if pair.left else left
    return replace(
        pair,
        left=tuple(left.by_id[clause.id] for clause in pair.left),
        right=tuple(right.by_id[clause.id] for clause in pair.right),
        runner_up=pair.runner_up and other.by_id[pair.runner_up.id],
    )
