"""Lays their sentence over ours, so that our words stay wherever the two name the same thing."""

import re
from typing import NamedTuple

from comparison.changes.matching import find_matches
from comparison.model.tokens import normalize, tokenize

# The pronoun goes with the body that decides, whose gender may not be theirs.
_PRONOUN = re.compile(r"(\b(?:si\s|s['’])?(?:il|elle)\b)")
_WIDENED = ("term", "reference")
_DECIDING = ("conclut", "décide", "estime", "juge")


class Unit(NamedTuple):
    """A word or a mark, or a whole term, amount or reference."""

    start: int
    end: int
    key: str
    """The same for two units that mean the same."""
    words: str
    kind: str = ""


def plain_units(words: str) -> list[Unit]:
    units = []
    for place, piece in enumerate(_PRONOUN.split(words)):
        if place % 2:
            units.append(Unit(0, 0, "si il" if piece.startswith("s") else "il", piece))
        else:
            units += (Unit(0, 0, normalize(token), token) for token in tokenize(piece))
    return units


def with_our_words(theirs: list[Unit], ours: list[Unit]) -> list[Unit]:
    deciders = {unit.key: unit for unit in ours if unit.kind == "decider"}
    is_plain = len({unit.words for unit in ours if unit.kind == "decider"}) == len(deciders)
    merged = [deciders.get(unit.key, unit) if is_plain else unit for unit in theirs]
    for i, j, size in find_matches([u.key for u in ours], [u.key for u in theirs]):
        merged[j : j + size] = ours[i : i + size]
    genders = (
        (_is_feminine(was), _is_feminine(now))
        for was, now in zip(theirs, merged, strict=True)
        if was.kind == "decider"
    )
    before, after = next(genders, (False, False))
    return merged if before == after else _with_pronouns(merged, theirs, feminine=after)


def _is_feminine(decider: Unit) -> bool:
    return "la" in decider.words.lower().split()[:2]


def _with_pronouns(merged: list[Unit], theirs: list[Unit], *, feminine: bool) -> list[Unit]:
    """Those of their pronouns that are left, and that stand before a verb of deciding."""
    forms = {"il": "elle", "si il": "si elle"} if feminine else {"il": "il", "si il": "s’il"}
    for place, (unit, verb) in enumerate(zip(theirs, theirs[2:], strict=False)):
        if merged[place] is unit and unit.key in forms and verb.key in _DECIDING:
            merged[place] = unit._replace(words=forms[unit.key])
    return merged


def as_one(theirs: list[list[Unit]], ours: list[list[Unit]]) -> list[list[Unit]]:
    """They may say of options, and again of futures, what we say once of derivative instruments.

    Nothing, unless every sentence has its twin: one that is left over holds for one product only.
    """
    half, odd = divmod(len(theirs), 2)
    joined = list(filter(None, map(_joined, theirs[:half], theirs[half:], ours)))
    return joined if len(joined) == half and not odd else []


def _joined(one: list[Unit], other: list[Unit], ours: list[Unit]) -> list[Unit] | None:
    """One sentence for two that differ only in terms and references, where ours covers both."""
    if len(one) != len(other):
        return None
    apart = {n for n, pair in enumerate(zip(one, other, strict=True)) if pair[0].key != pair[1].key}
    if not all(one[n].kind == other[n].kind in _WIDENED for n in apart):
        return None
    common = {unit.key for n, unit in enumerate(one) if n not in apart}
    loosened = [u._replace(key=u.kind) if n in apart else u for n, u in enumerate(one)]
    wider = [
        u._replace(key=u.kind) if u.kind in _WIDENED and u.key not in common else u for u in ours
    ]
    merged = with_our_words(loosened, wider)
    return None if any(merged[n] is loosened[n] for n in apart) else merged
