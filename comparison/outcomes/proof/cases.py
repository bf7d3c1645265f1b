"""Breaks a finding down by what each side does."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from comparison.messages import Message
from comparison.outcomes.differences import Aspect, Divergence
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.paths import Region
from comparison.outcomes.proof import sentences
from comparison.outcomes.proof.covers import Atlas
from comparison.outcomes.proof.findings import Case
from comparison.outcomes.rulings import Effect
from comparison.outcomes.tables import Amount

Members = Sequence[tuple[int, Divergence]]
"""Leaves, by their place, each with a way in which its two rulings part."""

_Side = tuple[Effect, str | None]
"""A plain effect, and the reading that gives it if the text is ambiguous."""

_LONGEST = 5
"""Beyond this many statements, a case gives only what its events have in common."""


def cases_of(
    members: Members, atlas: Atlas, books: Sequence[Rulebook]
) -> tuple[tuple[Case, ...], list[str]]:
    """The cases, and an account of them for a fingerprint: exact, and free of any wording."""
    found: dict[str, tuple[_Side, _Side, Aspect, int]] = {}
    wanted = 0
    for key, leaves in _by_effects(members).items():
        for one, other, aspect in _pairs(*key):
            name = f"{aspect} {_value(one, aspect)} {_value(other, aspect)}"
            found[name] = one, other, aspect, leaves | (found[name][3] if name in found else 0)
        wanted |= leaves
    cases, exactly = [], []
    for name, (one, other, aspect, leaves) in found.items():
        cover = atlas.cover(leaves, wanted & ~leaves)
        left, right = _told(one, aspect, books[0]), _told(other, aspect, books[1])
        cases.append(Case(_when(cover), left, right))
        exactly.append(f"{name} {sorted(map(sentences.plain, cover))}")
    return tuple(cases), sorted(exactly)


def _value(side: _Side, aspect: Aspect) -> str:
    effect, reading = side
    value = effect[tuple(Aspect).index(aspect)]
    amount = Amount(value) if isinstance(value, Decimal) else value
    shown = f"{Fraction(amount.value)}{amount.currency}" if isinstance(amount, Amount) else value
    return f"{shown}/{reading}"


def _told(side: _Side, aspect: Aspect, book: Rulebook) -> Message:
    (effect, reading), words = side, book.logic.words
    result = sentences.result(effect, aspect, words)
    if reading is None:
        return result
    return Message("verify.read_as", result=result, label=words.readings[reading].label)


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
    for one, other, each in parting:
        if each is weightiest:
            yield _bare(one, left, each, shared), _bare(other, right, each, shared), each


def _bare(side: _Side, whole: Effect, aspect: Aspect, shared: str | None) -> _Side:
    """The side without its reading, if every reading gives the same as to this aspect."""
    values = {_value((effect, None), aspect) for effect, _ in _plain(whole, shared)}
    return (side[0], shared) if len(values) == 1 else side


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
