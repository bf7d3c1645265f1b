"""Cuts the whole space of events into regions on which each version gives one ruling."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from comparison.outcomes.conditions import Ask
from comparison.outcomes.paths import Region, explore
from comparison.outcomes.proof.space import Space
from comparison.outcomes.questions import (
    FRACTIONAL,
    KIND,
    PAID_IN_SHARES,
    PRODUCT,
    SHAPE,
    WHOLE,
    Question,
)
from comparison.outcomes.rulings import Ruling, rule
from comparison.outcomes.tables import Logic


class Leaf(NamedTuple):
    region: Region
    rulings: tuple[Ruling, ...]
    """One for each version."""


def each_answer(answers: int) -> list[int]:
    return [1 << place for place in range(answers.bit_length()) if answers >> place & 1]


def covered(logic: Logic) -> int:
    """The products for which the version has rules."""
    return sum(product for product in each_answer(PRODUCT.every) if logic.covers(product))


def walk(logics: Sequence[Logic], products: int, space: Space, *, brief: bool) -> Iterator[Leaf]:
    """Every event on these products lies in exactly one leaf."""

    def rulings(kind: int, product: int, ask: Ask) -> tuple[Ruling, ...]:
        return tuple(rule(logic, kind, product, ask, brief=brief) for logic in logics)

    for product in each_answer(products):
        for kind in each_answer(KIND.every):
            start: dict[Question, int] = {KIND: kind, PRODUCT: product}
            if kind & KIND.bits(PAID_IN_SHARES):
                start[SHAPE] = WHOLE | FRACTIONAL
            paths = explore(partial(rulings, kind, product), start, possible=space.possible)
            yield from (Leaf(region, found) for region, found in paths)
