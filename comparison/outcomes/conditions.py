"""The conditions of a table's rows, as trees of tests. `grammar` reads them from text."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from comparison.outcomes.questions import Question

Ask = Callable[[Question, int], bool]
"""Whether the answer to a question is among some answers."""


@dataclass(frozen=True, slots=True)
class Test:
    question: Question
    answers: int

    def holds(self, ask: Ask) -> bool:
        return ask(self.question, self.answers)

    def given(self, known: Mapping[Question, int]) -> "Condition":
        """What is left to test, once each known question has its one answer."""
        if self.question not in known:
            return self
        return ALWAYS if known[self.question] & self.answers else NEVER

    def negated(self) -> "Condition":
        return Test(self.question, self.question.every & ~self.answers)

    def tests(self) -> Iterator["Test"]:
        yield self


@dataclass(frozen=True, slots=True)
class Group:
    """All of its parts, or any of them. Parts are tested in order, and only as far as needed."""

    needs_all: bool
    parts: tuple["Condition", ...]

    def holds(self, ask: Ask) -> bool:
        for part in self.parts:
            if part.holds(ask) != self.needs_all:
                return not self.needs_all
        return self.needs_all

    def given(self, known: Mapping[Question, int]) -> "Condition":
        return group(self.needs_all, (part.given(known) for part in self.parts))

    def negated(self) -> "Condition":
        return group(not self.needs_all, (part.negated() for part in self.parts))

    def tests(self) -> Iterator[Test]:
        for part in self.parts:
            yield from part.tests()


Condition = Test | Group

ALWAYS = Group(True, ())
NEVER = Group(False, ())


def group(needs_all: bool, parts: Iterable[Condition]) -> Condition:
    neutral, decisive = (ALWAYS, NEVER) if needs_all else (NEVER, ALWAYS)
    kept = []
    for part in parts:
        if part is decisive:
            return decisive
        if part is not neutral:
            kept.append(part)
    if not kept:
        return neutral
    return kept[0] if len(kept) == 1 else Group(needs_all, tuple(kept))
