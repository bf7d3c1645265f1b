"""Says regions of events, and what a version does with them, in plain words."""

from collections.abc import Iterable, Sequence
from functools import reduce
from itertools import count, cycle
from operator import or_
from string import ascii_lowercase

from comparison.messages import Message
from comparison.outcomes.describing import in_cents, money
from comparison.outcomes.differences import Aspect
from comparison.outcomes.paths import Region
from comparison.outcomes.proof.covers import in_reading_order
from comparison.outcomes.questions import EXACT, KIND, PRODUCT, Fact, Quantity, Question, Threshold
from comparison.outcomes.rulings import Effect
from comparison.outcomes.tables import Amount, Wordbook

_SIDES = {1: "below", 2: "at", 3: "at_most", 4: "above", 5: "not_at", 6: "at_least"}
_MONEY = (Quantity.AMOUNT_PER_SHARE, Quantity.AMOUNT_PER_CONTRACT)
_OF_AMOUNT = (*_MONEY, Quantity.AMOUNT_TO_SHARE_PRICE)


def any_of(items: Sequence[object]) -> object:
    if len(items) == 1:
        return items[0]
    return Message("common.or", first=_joined("comma", items[:-1]), last=items[-1])


def _joined(joint: str, items: Sequence[object]) -> object:
    """Halves the list, so that a long one does not nest deeply."""
    if len(items) == 1:
        return items[0]
    half = len(items) // 2
    first, last = _joined(joint, items[:half]), _joined(joint, items[half:])
    return Message(f"verify.{joint}", first=first, last=last)


def events(cover: Sequence[Region], products: int, *provisos: Message) -> Message:
    """`A cash dividend on options, where …`. `products` are all those that were searched."""
    head: Region = {
        q: reduce(or_, (each.get(q, q.every) for each in cover)) for q in (KIND, PRODUCT)
    }
    kinds = _values(KIND, head[KIND]) if head[KIND] != KIND.every else Message("verify.any_event")
    on = _values(PRODUCT, head[PRODUCT])
    if head[PRODUCT] & products == products and products.bit_count() > 1:
        on = Message("verify.any_product")
    rest = [{q: a for q, a in region.items() if head.get(q) != a} for region in cover]
    if where := condition(rest, *provisos):
        return Message("verify.events_where", kinds=kinds, products=on, condition=where)
    return Message("verify.events", kinds=kinds, products=on)


def condition(cover: Sequence[Region], *provisos: Message) -> object:
    """What all the regions have in common, then what is left of each. None if that is nothing."""
    common = in_common(cover)
    shared: tuple[object, ...] = (*_statements(common), *provisos)
    rest = [{q: a for q, a in region.items() if q not in common} for region in cover]
    if not all(rest):
        return shared or None
    families = _families(rest)
    facts, figures = families[0]
    if len(families) == 1 and all(facts) and all(figures):
        first = _limbs([*map(_statements, facts)], count(1))
        last = _limbs([*map(_statements, figures)], cycle(ascii_lowercase))
        choice: object = Message("verify.in_each_case", first=first, last=last)
    else:
        choice = _limbs([limb for family in families for limb in _family(*family)], count(1))
    return Message("verify.and_either" if shared else "verify.either", shared=shared, choice=choice)


def in_common(cover: Sequence[Region]) -> Region:
    return {q: a for q, a in cover[0].items() if all(each.get(q) == a for each in cover)}


def length(cover: Sequence[Region]) -> int:
    """About how many statements it takes to say the regions."""
    return sum(len(each) for facts, figures in _families(cover) for each in (*facts, *figures))


def _families(cover: Sequence[Region]) -> list[tuple[list[Region], list[Region]]]:
    """The regions as products: any of some sets of facts, with any of some sets of thresholds."""
    by_facts: list[tuple[Region, list[Region]]] = []
    for region in cover:
        facts = {q: a for q, a in region.items() if not isinstance(q, Threshold)}
        figures: Region = {q: a for q, a in region.items() if isinstance(q, Threshold)}
        if known := next((each for same, each in by_facts if same == facts), None):
            known.append(figures)
        else:
            by_facts.append((facts, [figures]))
    families: list[tuple[list[Region], list[Region]]] = []
    for shared, sets in by_facts:
        alike = (
            each for each, same in families if sorted(map(plain, same)) == sorted(map(plain, sets))
        )
        if kin := next(alike, None):
            kin.append(shared)
        else:
            families.append(([shared], sets))
    return families


def plain(region: Region) -> list[tuple[str, list[str]]]:
    """The region as plain data, in a fixed order."""
    return sorted((q.name, [*map(str, q.named(answers))]) for q, answers in region.items())


def _family(facts: Sequence[Region], figures: Sequence[Region]) -> list[object]:
    if len(figures) == 1 or not all(facts):
        return [_statements({**fact, **figure}) for fact in facts for figure in figures]
    choice = _limbs([*map(_statements, figures)], cycle(ascii_lowercase))
    return [Message("verify.and_either", shared=_statements(f), choice=choice) for f in facts]


def _limbs(conditions: Sequence[object], marks: Iterable[object]) -> object:
    limbs = zip(marks, conditions, strict=False)
    return _joined("or_else", [Message("verify.limb", number=n, condition=c) for n, c in limbs])


def _statements(region: Region) -> tuple[Message, ...]:
    """What is said of the amount comes last, and in one statement."""
    ordered = in_reading_order(region)
    of_amount = [q for q in ordered if isinstance(q, Threshold) and q.quantity in _OF_AMOUNT]
    said = tuple(_statement(q, region[q]) for q in ordered if q not in of_amount)
    if not of_amount:
        return said
    return *said, Message("verify.amount", sides=tuple(_statement(q, region[q]) for q in of_amount))


def _statement(question: Question, answers: int) -> Message:
    if isinstance(question, Threshold):
        figure: object = question.value.normalize(EXACT)
        if question.quantity in _MONEY:
            figure = money(Amount(question.value, question.currency))
        side = Message(f"verify.side.{_SIDES[answers]}", figure=figure)
        return Message(f"verify.quantity.{question.quantity}", side=side)
    if isinstance(question, Fact) and question.is_flag:
        return Message(f"verify.{question.name}.{question.named(answers)[0]}")
    others = question.every & ~answers
    if others.bit_count() == 1 < answers.bit_count() and question not in (KIND, PRODUCT):
        return Message(f"verify.is_not.{question.name}", values=_values(question, others))
    return Message(f"verify.is.{question.name}", values=_values(question, answers))


def _values(question: Question, answers: int) -> object:
    area = "outcomes" if question is PRODUCT else "verify"
    return any_of([Message(f"{area}.{question.name}.{each}") for each in question.named(answers)])


def result(effect: Effect, aspect: Aspect, words: Wordbook) -> Message:
    """What a version does, as to one aspect of the outcome."""
    match aspect:
        case Aspect.DECISION:
            return Message(f"verify.decision.{effect.decision}")
        case Aspect.METHOD:
            return Message(f"verify.method.{effect.method or 'none'}")
        case Aspect.ROUNDING if effect.increment:
            step = Message("common.money.bare", amount=in_cents(effect.increment))
            return Message("verify.rounded", step=step)
        case Aspect.FRACTION:
            return Message(f"verify.remainder.{effect.remainder}")
        case Aspect.EFFECTIVE_DATE:
            return Message("verify.other_date" if effect.from_other_date else "verify.ex_date")
        case Aspect.EXPIRY:
            return Message(f"outcomes.expiry.{effect.expiry}")
        case Aspect.EXERCISE_THRESHOLD if effect.exercise_threshold:
            return Message("verify.exercise", amount=money(effect.exercise_threshold))
        case Aspect.DECIDER if effect.decider:
            return Message("verify.decided_by", who=words.deciders[effect.decider])
    return Message(f"verify.silent.{aspect}")


def first_difference(one: Effect, other: Effect) -> Aspect | None:
    """The weightiest aspect in which two plain effects part."""
    return next((each for each, a, b in zip(Aspect, one, other, strict=False) if a != b), None)
