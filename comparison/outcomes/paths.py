"""Runs logic down every path that the open questions allow."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

from comparison.outcomes.conditions import Ask
from comparison.outcomes.questions import Question

Region = Mapping[Question, int]
"""The events that give one of the stated answers to each question named."""

_Result = TypeVar("_Result")


def explore(
    run: Callable[[Ask], _Result],
    start: Region,
    known: Callable[[Question], int] = lambda question: question.every,
    possible: Callable[[Region, Question], bool] = lambda region, question: True,
) -> Iterator[tuple[Region, _Result]]:
    """Cuts `start` into regions on each of which `run` gives one result. None overlaps another.

    `known` gives the answers that a question can have. `possible` says whether any event is left
    in a region once a question has been narrowed; only regions that it rules out are left out.
    """
    pending = [dict(start)]

    def ask(question: Question, answers: int) -> bool:
        remaining = region.get(question) or known(question)
        inside, outside = remaining & answers, remaining & ~answers
        if not (inside and outside):
            return bool(inside)
        other = {**region, question: inside}
        region[question] = outside
        if not possible(other, question):
            return False
        if not possible(region, question):
            region[question] = inside
            return True
        pending.append(other)
        return False

    while pending:
        region = pending.pop()
        yield region, run(ask)
