"""Breaks a finding down by what each side does."""

from collections.abc import Iterator, Sequence
from functools import cache

from comparison.messages import Message
from comparison.outcomes.differences import Aspect, Divergence
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.paths import Region
from comparison.outcomes.proof import sentences
from comparison.outcomes.proof.covers import Atlas
from comparison.outcomes.proof.findings import Case
from comparison.outcomes.rulings import Effect

Members = Sequence[tuple[int, Divergence]]
"""Leaves, by their place, each with a way in which its two rulings part."""

_Side = tuple[Effect, str | None]
"""A plain effect, and the reading that gives it if the text is ambiguous."""

_LONGEST = 5
"""Beyond this many statements, a case gives only what its events have in common."""


def cases_of(
    members: Members, atlas: Atlas, books: Sequence[Rulebook]
) -> tuple[tuple[Case, ...], list[str]]:
    """The cases, and an exact account of them from which to make a fingerprint."""

    @cache
    def told(side: int, effect: Effect, reading: str | None, aspect: Aspect) -> Message:
        result = sentences.result(effect, aspect, books[side].logic.words)
        return Message("verify.read_as", result=result, name=reading) if reading else result

    found: dict[str, tuple[Message, Message, int]] = {}
    wanted = 0
    for key, leaves in _by_effects(members).items():
        for one, other, aspect in _pairs(*key):
            left, right = told(0, *one, aspect), told(1, *other, aspect)
            words = repr((left, right))
            found[words] = left, right, leaves | (found[words][2] if words in found else 0)
        wanted |= leaves
    cases, exactly = [], []
    for words, (left, right, leaves) in found.items():
        cover = atlas.cover(leaves, wanted & ~leaves)
        cases.append(Case(_when(cover), left, right))
        exactly.append(repr((words, sorted(map(sentences.plain, cover)))))
    return tuple(cases), sorted(exactly)


def _by_effects(members: Members) -> dict[tuple[Effect, Effect, Aspect, str | None], int]:
    found: dict[tuple[Effect, Effect, Aspect, str | None], int] = {}
    for place, each in members:
        key = (each.left.effect, each.right.effect, each.aspect, next(iter(each.readings), None))
        found[key] = found.get(key, 0) | 1 << place
    return found


def _pairs(
    left: Effect, right: Effect, aspect: Aspect, shared: str | None
) -> Iterator[tuple[_Side, _Side, Aspect]]:
    """Where a text is ambiguous, each of its readings that parts from the other text."""
    if left == right or not (left.readings or right.readings):
        yield (left, shared), (right, shared), aspect
        return
    pairs = [(one, other) for one in _plain(left, shared) for other in _plain(right, shared)]
    parting = [(*pair, sentences.first_difference(pair[0][0], pair[1][0])) for pair in pairs]
    weightiest = next((each for each in Aspect if any(each is p[2] for p in parting)), aspect)
    yield from ((one, other, weightiest) for one, other, each in parting if each is weightiest)


def _plain(effect: Effect, reading: str | None) -> Iterator[_Side]:
    if not effect.readings:
        yield effect, reading
    for name, each in effect.readings:
        yield from _plain(each, reading or name)


def _when(cover: Sequence[Region]) -> Message | None:
    if sentences.length(cover) <= _LONGEST:
        condition = sentences.condition(cover)
        return Message("verify.where", condition=condition) if condition else None
    common = sentences.condition([sentences.in_common(cover)])
    return Message("verify.sometimes_where" if common else "verify.sometimes", condition=common)
