"""Cuts the whole space of events into regions on which each version gives one ruling."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from comparison.outcomes.conditions import Ask
from comparison.outcomes.paths import Region, Remembered, explore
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
    for product in each_answer(products):
        for kind in each_answer(KIND.every):
            start: dict[Question, int] = {KIND: kind, PRODUCT: product}
            if kind & KIND.bits(PAID_IN_SHARES):
                start[SHAPE] = WHOLE | FRACTIONAL
            # One version rules alike on most of the leaves that the other tells apart.
            judges = [
                Remembered(partial(rule, each, kind, product, brief=brief)) for each in logics
            ]
            paths = explore(partial(_rulings, judges), start, possible=space.possible)
            yield from (Leaf(region, found) for region, found in paths)


def _rulings(judges: Sequence[Remembered[Ruling]], ask: Ask) -> tuple[Ruling, ...]:
    return tuple(judge(ask) for judge in judges)
