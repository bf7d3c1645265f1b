"""Finds the marks that change what words apply to, in two passages that have the same words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from itertools import pairwise

from comparison.alignment.phrasebook import RELATIVES, Topic
from comparison.alignment.stems import content_stems
from comparison.alignment.units import Role, Unit
from comparison.model.language import Language
from comparison.model.tokens import normalize

_NEAR = 4
"""How many words apart two items of one list may stand."""
_PROVISOS = {
    (Topic.CONDITION, name)
    for name in ("if", "unless", "except", "subject to", "until", "to the extent that")
}


class Pause(IntEnum):
    NONE = 0
    COMMA = 1
    SEMICOLON = 2
    STOP = 3


_PAUSES = {
    **dict.fromkeys(",()[]—", Pause.COMMA),
    **dict.fromkeys(";:", Pause.SEMICOLON),
    ".": Pause.STOP,
}


@dataclass(frozen=True)
class Gap:
    """The marks, labels and articles between two words that count."""

    before: Unit
    between: Sequence[Unit]
    after: Unit

    @property
    def units(self) -> list[Unit]:
        return [self.before, *self.between, self.after]

    @property
    def pause(self) -> Pause:
        return max((_PAUSES.get(u.words, Pause.NONE) for u in self.between), default=Pause.NONE)

    def has(self, *roles: Role) -> bool:
        return any(unit.role in roles for unit in self.between)

    def prints(self, *words: str) -> bool:
        return any(unit.words in words for unit in self.between)


def shifted(
    left: Sequence[Unit], right: Sequence[Unit], language: Language
) -> Iterator[tuple[Gap, Gap]]:
    """Each place where the two sides divide their words in ways that can be read differently."""
    ours, theirs = _gaps(left), _gaps(right)
    pairs = list(zip(ours, theirs, strict=True))
    relabelled = [(a, b) for a, b in pairs if a.has(Role.LABEL) != b.has(Role.LABEL)]
    if len({one.has(Role.LABEL) for one, _ in relabelled}) > 1:
        yield relabelled[0]
    follows_list = False
    for at, (one, other) in enumerate(pairs):
        follows_list |= one.before.topic is Topic.CONNECTIVE
        if one.pause != other.pause and not (_opens_limb(one) or _opens_limb(other)):
            weak, strong = (ours, theirs) if one.pause < other.pause else (theirs, ours)
            if _decides(weak[at], strong, at, language, follows_list=follows_list):
                yield one, other
        follows_list &= one.pause is not Pause.STOP


def _gaps(units: Sequence[Unit]) -> list[Gap]:
    places = [at for at, unit in enumerate(units) if unit.counts]
    return [
        Gap(units[at], units[at + 1 : following], units[following])
        for at, following in pairwise(places)
    ]


def _opens_limb(gap: Gap) -> bool:
    """A label or a new paragraph divides the words, whatever mark goes with it."""
    return gap.has(Role.LABEL) or gap.before.clause != gap.after.clause


def _decides(
    weak: Gap, gaps: Sequence[Gap], at: int, language: Language, *, follows_list: bool
) -> bool:
    """Whether the meaning can turn on `gaps[at]` being a longer pause than `weak`."""
    gap = gaps[at]
    if gap.pause is Pause.STOP:
        return weak.pause < Pause.SEMICOLON and not gap.after.words[0].isdigit()
    if gap.after.meaning in _PROVISOS and gap.before.topic is not Topic.CONNECTIVE:
        # It now governs the whole list before it, and not the last item alone.
        return follows_list
    if weak.pause is not Pause.NONE:
        return False
    if gap.prints("(", ")"):
        is_label = gap.prints("(") and any(g.prints(")") for g in gaps[at + 1 : at + 2])
        return not is_label
    return _opens_aside(gap, language) or _regroups_list(gaps, at, language)


def _opens_aside(gap: Gap, language: Language) -> bool:
    """`options, that are listed` are all options; `options that are listed` are some."""
    first = next(unit for unit in gap.units[1:] if unit.role is not Role.FILLER)
    return normalize(first.words).casefold() in RELATIVES[language]


def _regroups_list(gaps: Sequence[Gap], at: int, language: Language) -> bool:
    """`stock, trust units or cash` has three items, and `A and B, or C` has two."""
    gap = gaps[at]
    near = gaps[max(0, at - _NEAR) : at + _NEAR]
    joints = [each for each in near if each.after.topic is Topic.CONNECTIVE]
    if gap.after.topic is Topic.CONNECTIVE:
        return any(not each.pause and each.after.meaning != gap.after.meaning for each in joints)
    are_items = all(
        unit.role is not Role.PHRASE and content_stems(unit.words, language)
        for unit in (gap.before, gap.after)
    )
    in_list = bool(joints) or sum(each.prints(",") for each in near) > 2
    return in_list and are_items and not gap.has(Role.DEFINITE, Role.INDEFINITE)
