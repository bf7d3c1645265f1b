"""Says in a few words what makes a difference one of substance."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from comparison.alignment.phrasebook import Topic
from comparison.alignment.stretches import Stretch
from comparison.alignment.units import Role, Unit
from comparison.model.message import Message

_QUOTED_CHARACTERS = 60
_QUOTED_ITEMS = 3
_PASSAGES = 2

Sides = tuple[Sequence[str], Sequence[str]]
"""The words of each clause, on the left and on the right."""


def reasons_for(found: Sequence[Stretch], texts: Sides) -> tuple[Message, ...]:
    """One reason for each topic on which the sides differ, the most telling first."""
    changed = [stretch for stretch in found if not stretch.matched]
    left, right = ([u for s in changed for u in s.sides[side] if u.counts] for side in (0, 1))
    left, right = _surplus(left, right), _surplus(right, left)
    reasons = list(on_topics(left, right, texts, changed))
    told = {id(unit) for unit in (*left, *right) if unit.topic is Topic.CONDITION}
    plain = {id(unit) for unit in (*left, *right) if unit.topic is Topic.WORDS}
    passages = [s for s in changed if _holds(s, plain) and not _holds(s, told)]
    longest = sorted(passages, key=lambda s: -len(s.left) - len(s.right))[:_PASSAGES]
    reasons += (_passage(stretch, texts) for stretch in passages if stretch in longest)
    if reasons:
        return tuple(dict.fromkeys(reasons))
    moved = next((s for s in changed if any(u.counts for u in (*s.left, *s.right))), None)
    if moved:
        side = 0 if any(unit.counts for unit in moved.left) else 1
        return (Message("alignment.reason.moved", words=_quote(moved.sides[side], texts[side])),)
    return tuple(
        _reason(Topic.SCOPE, _quote(s.left, texts[0]), _quote(s.right, texts[1]))
        for s in changed
        if changes_article(s)
    )[:1]


def changes_article(stretch: Stretch) -> bool:
    """`that date` is not `a date`."""
    ours, theirs = (
        {u.role for u in side} & {Role.DEFINITE, Role.INDEFINITE} for side in stretch.sides
    )
    return bool(ours and theirs and ours != theirs)


def on_topics(
    left: Sequence[Unit], right: Sequence[Unit], texts: Sides, within: Sequence[Stretch] = ()
) -> Iterator[Message]:
    """`left` and `right` are the units that the other side lacks."""
    left, right = _currencies(left, right), _currencies(right, left)
    for topic in Topic:
        if topic is Topic.WORDS:
            continue
        ours, theirs = ([unit for unit in side if unit.topic is topic] for side in (left, right))
        if topic is Topic.CONDITION:
            old, new = (
                _listed(_condition(unit, side, within, texts[side]) for unit in units[:1])
                for side, units in enumerate((ours, theirs))
            )
        else:
            old, new = _listed(u.words for u in ours), _listed(u.words for u in theirs)
        if old and old == new and topic is not Topic.CONDITION:
            yield _same_print(topic, ours[0], theirs[0])
        elif old or new:
            yield _reason(topic, old, new)


def _same_print(topic: Topic, ours: Unit, theirs: Unit) -> Message:
    if topic is Topic.CURRENCY:
        old, new = (Message(f"alignment.currency.{_measure(unit)}") for unit in (ours, theirs))
        change = Message("alignment.change.bare_dollar", words=ours.words, old=old, new=new)
    else:
        change = Message("alignment.change.leads_elsewhere", words=ours.words)
    return Message(f"alignment.reason.{topic}", change=change)


def _currencies(own: Sequence[Unit], others: Sequence[Unit]) -> list[Unit]:
    """An amount that the other side has in another currency is no change of figure."""
    amounts = {_amount(unit) for unit in others} - {None}
    return [replace(u, topic=Topic.CURRENCY) if _amount(u) in amounts else u for u in own]


def _measure(unit: Unit) -> object:
    return unit.meaning[1] if unit.role is Role.FIGURE and isinstance(unit.meaning, tuple) else ""


def _amount(unit: Unit) -> object:
    is_money = _measure(unit) in ("$", "CAD", "USD")
    return unit.meaning[0] if is_money and isinstance(unit.meaning, tuple) else None


def _surplus(own: Sequence[Unit], others: Sequence[Unit]) -> list[Unit]:
    spare = Counter(unit.meaning for unit in others)
    surplus = []
    for unit in own:
        spare[unit.meaning] -= 1
        if spare[unit.meaning] < 0:
            surplus.append(unit)
    return surplus


def _holds(stretch: Stretch, units: set[int]) -> bool:
    return any(id(unit) in units for unit in (*stretch.left, *stretch.right))


def _condition(unit: Unit, side: int, within: Sequence[Stretch], texts: Sequence[str]) -> str:
    """The word that opens a condition, with those that came or went with it."""
    for stretch in within:
        units = list(stretch.sides[side])
        if unit in units:
            return _quote(units[units.index(unit) :], texts)
    return unit.words


def _passage(stretch: Stretch, texts: Sides) -> Message:
    return _reason(Topic.WORDS, _quote(stretch.left, texts[0]), _quote(stretch.right, texts[1]))


def _quote(units: Sequence[Unit], texts: Sequence[str]) -> str:
    units = [unit for unit in units if unit.role not in (Role.FILLER, Role.LABEL)]
    if not units:
        return ""
    first = units[0]
    end = max(unit.end for unit in units if unit.clause == first.clause)
    words = texts[first.clause][first.start : end]
    if len(words) <= _QUOTED_CHARACTERS:
        return words
    opening = words[: _QUOTED_CHARACTERS + 1]
    return (opening.rpartition(" ")[0] or opening).rstrip(" ,;:") + "…"


def _listed(words: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(words))
    return ", ".join(distinct[:_QUOTED_ITEMS]) + ("…" if distinct[_QUOTED_ITEMS:] else "")


def _reason(topic: Topic, old: str, new: str) -> Message:
    how = "replaced" if old and new else "dropped" if old else "added"
    change = Message(f"alignment.change.{how}", old=old, new=new)
    return Message(f"alignment.reason.{topic}", change=change)
