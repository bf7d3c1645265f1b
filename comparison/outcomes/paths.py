"""Runs logic down every path that the open questions allow."""

from collections.abc import Callable, Iterator, Mapping
from typing import Generic, NamedTuple, TypeVar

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


class _Fork(NamedTuple):
    question: Question
    answers: int
    branches: dict[bool, "_Fork | int"]
    """For each reply, the next test or else the place of the result."""


class Remembered(Generic[_Result]):
    """Makes the same tests as `run`, but runs it only once for each series of replies.

    `run` must depend on nothing but the replies, and a test made twice must get the same reply.
    """

    def __init__(self, run: Callable[[Ask], _Result]) -> None:
        self._run = run
        self._root: dict[bool, _Fork | int] = {}
        self._results: list[_Result] = []

    def __call__(self, ask: Ask) -> _Result:
        step = self._root.get(True)
        while isinstance(step, _Fork):
            step = step.branches.get(ask(step.question, step.answers))
        return self._learn(ask) if step is None else self._results[step]

    def _learn(self, ask: Ask) -> _Result:
        replies: dict[tuple[Question, int], bool] = {}
        result = self._run(lambda *test: replies.setdefault(test, ask(*test)))
        branches, last = self._root, True
        for test, reply in replies.items():
            fork = branches.setdefault(last, _Fork(*test, {}))
            assert isinstance(fork, _Fork), "the same replies lead to the same test"
            branches, last = fork.branches, reply
        branches[last] = len(self._results)
        self._results.append(result)
        return result
