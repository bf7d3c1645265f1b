"""Says in a few words what makes a difference one of substance."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from comparison.alignment.phrasebook import Topic
from comparison.alignment.punctuation import Gap
from comparison.alignment.stretches import Stretch, changes_article
from comparison.alignment.units import Amount, Role, Unit
from comparison.model.message import Message

_QUOTED_CHARACTERS = 60
_QUOTED_ITEMS = 3
_PASSAGES = 3
_FEW_UNITS = 3
"""In a longer passage a `may` or a `not` is part of what came or went, and no reason by itself."""
_RANK: dict[str, int] = {topic: rank for rank, topic in enumerate(Topic)}

Sides = tuple[Sequence[str], Sequence[str]]
"""The words of each clause, on the left and on the right."""


def reasons_for(found: Sequence[Stretch], texts: Sides) -> tuple[Message, ...]:
    """The most telling first. There is none only if no difference counts."""
    changed = [each for each in found if not each.matched and _counted(*each.sides)]
    moves = _moves(changed)
    changed = [each for each in changed if id(each) not in moves]
    left, right = (_telling(changed, side) for side in (0, 1))
    told = {id(unit) for unit in (*left, *right)}
    reasons = list(on_topics(left, right))
    passages = [each for each in changed if not all(id(u) in told for u in _counted(*each.sides))]
    passages.sort(key=lambda each: (_RANK[_topic(each)], -len(each.left) - len(each.right)))
    reasons += (_passage(_topic(each), each, texts) for each in passages[:_PASSAGES])
    for move in list(moves.values())[:1]:
        reasons.append(Message("alignment.reason.moved", words=_quote(move.left, texts[0])))
    if not reasons:
        reasons += [on_scope(each, texts) for each in found if changes_article(each)][:1]
    return tuple(dict.fromkeys(sorted(reasons, key=_rank)))


def on_topics(left: Sequence[Unit], right: Sequence[Unit]) -> Iterator[Message]:
    """One reason for each topic among the units that the other side lacks."""
    left, right = _with_currencies(left, right), _with_currencies(right, left)
    for topic in sorted({unit.topic for unit in (*left, *right)}, key=_RANK.__getitem__):
        ours, theirs = ([unit for unit in side if unit.topic is topic] for side in (left, right))
        old, new = _listed(u.words for u in ours), _listed(u.words for u in theirs)
        yield _same_print(ours[0], theirs[0]) if old == new else _reason(topic, old, new)


def on_scope(stretch: Stretch, texts: Sides) -> Message:
    return _passage(Topic.SCOPE, stretch, texts)


def on_punctuation(ours: Gap, theirs: Gap, texts: Sides) -> Message:
    old, new = _quote(ours.units, texts[0]), _quote(theirs.units, texts[1])
    return _reason("punctuation", old, new)


def on_lead_in(old: str, new: str) -> Message:
    return _reason("lead_in", _shortened(old), _shortened(new))


def _rank(reason: Message) -> int:
    return _RANK.get(reason.key.rpartition(".")[2], len(_RANK))


def _counted(*sides: Sequence[Unit]) -> list[Unit]:
    return [unit for side in sides for unit in side if unit.counts]


def _moves(changed: Sequence[Stretch]) -> dict[int, Stretch]:
    """The passages that only left one place for another, by identity, each with where it was."""
    gone = {
        tuple(unit.meaning for unit in _counted(each.left)): each
        for each in changed
        if not _counted(each.right)
    }
    moves: dict[int, Stretch] = {}
    for each in changed:
        words = tuple(unit.meaning for unit in _counted(each.right))
        if not _counted(each.left) and (origin := gone.pop(words, None)):
            moves[id(each)] = moves[id(origin)] = origin
    return moves


def _telling(changed: Sequence[Stretch], side: int) -> list[Unit]:
    """The units of one side that are a reason by themselves."""
    elsewhere = Counter(unit.meaning for each in changed for unit in each.sides[1 - side])
    telling = []
    for each in changed:
        own, other = _counted(each.sides[side]), _counted(each.sides[1 - side])
        opposed = {unit.topic for unit in other}
        meanings = {unit.meaning for unit in other}
        is_short = len(own) <= _FEW_UNITS
        for unit in own:
            if unit.topic is Topic.WORDS or unit.meaning in meanings:
                continue
            if unit.topic in (Topic.CONNECTIVE, Topic.CONDITION, Topic.SCOPE):
                tells = len(own) == 1 and len(other) <= 1 and opposed <= {unit.topic}
            elif unit.topic is Topic.FIGURE:
                tells = is_short or not elsewhere[unit.meaning]
            else:
                tells = unit.topic in opposed or (is_short and len(other) <= _FEW_UNITS)
            if tells:
                telling.append(unit)
    return telling


def _topic(stretch: Stretch) -> Topic:
    openings = (unit.topic for side in stretch.sides for unit in _counted(side)[:2])
    return Topic.CONDITION if Topic.CONDITION in openings else Topic.WORDS


def _same_print(ours: Unit, theirs: Unit) -> Message:
    if isinstance(ours.meaning, Amount) and isinstance(theirs.meaning, Amount):
        old, new = ours.meaning.measure, theirs.meaning.measure
        if old != new:
            change = Message("alignment.change.bare_dollar", words=ours.words, old=old, new=new)
            return Message("alignment.reason.currency", change=change)
    if ours.role is Role.REFERENCE and ours.meaning != theirs.meaning:
        change = Message("alignment.change.leads_elsewhere", words=ours.words)
        return Message("alignment.reason.reference", change=change)
    return Message("alignment.reason.moved", words=ours.words)


def _with_currencies(own: Sequence[Unit], others: Sequence[Unit]) -> list[Unit]:
    """An amount that the other side has in another currency is no change of figure."""
    amounts = {u.meaning for u in others if isinstance(u.meaning, Amount) and u.meaning.is_money}
    values = {amount.value for amount in amounts}

    def converted(amount: object) -> bool:
        if not isinstance(amount, Amount) or amount in amounts:
            return False
        return amount.is_money and amount.value in values

    return [u._replace(topic=Topic.CURRENCY) if converted(u.meaning) else u for u in own]


def _passage(topic: Topic, stretch: Stretch, texts: Sides) -> Message:
    return _reason(topic, _quote(stretch.left, texts[0]), _quote(stretch.right, texts[1]))


def _quote(units: Sequence[Unit], texts: Sequence[str]) -> str:
    units = [unit for unit in units if unit.role not in (Role.FILLER, Role.LABEL)]
    if not units:
        return ""
    first = units[0]
    end = max(unit.end for unit in units if unit.clause == first.clause)
    return _shortened(texts[first.clause][first.start : end].lstrip(", "))


def _shortened(words: str) -> str:
    if len(words) <= _QUOTED_CHARACTERS:
        return words
    opening = words[: _QUOTED_CHARACTERS + 1]
    return (opening.rpartition(" ")[0] or opening).rstrip(" ,;:") + "…"


def _listed(words: Iterable[str]) -> str:
    distinct = list(dict.fromkeys(words))
    return ", ".join(distinct[:_QUOTED_ITEMS]) + ("…" if distinct[_QUOTED_ITEMS:] else "")


def _reason(topic: str, old: str, new: str) -> Message:
    how = "replaced" if old and new else "dropped" if old else "added"
    change = Message(f"alignment.change.{how}", old=old, new=new)
    return Message(f"alignment.reason.{topic}", change=change)
