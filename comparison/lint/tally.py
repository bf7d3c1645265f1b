"""Cancels what two languages both say in a passage, and returns what is left."""

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from comparison.lint.bilingual import Bilingual, Passage
from comparison.lint.findings import Finding, Severity, Span
from comparison.lint.reading import Reading
from comparison.model.clause import Clause
from comparison.model.language import Language, other_language
from comparison.model.message import Message

Value = TypeVar("Value")


@dataclass(frozen=True, slots=True, eq=False)
class Mention(Generic[Value]):
    """One figure, reference or term, where it stands."""

    value: Value
    key: Hashable
    """Equal for two mentions that say the same."""
    name: str
    """The same in both languages, for a finding's subject."""
    language: Language
    clause: Clause
    span: Span

    @property
    def words(self) -> str:
        return self.clause.text[slice(*self.span)]


Sides = tuple[list[Mention[Value]], list[Mention[Value]]]


def mentions(
    both: Bilingual, passage: Passage, read: Callable[[Reading, Clause], Iterable[Mention[Value]]]
) -> Sides[Value]:
    return (
        [mention for clause in passage.first for mention in read(both.first, clause)],
        [mention for clause in passage.second for mention in read(both.second, clause)],
    )


def match(
    sides: Sides[Value], key: Callable[[Mention[Value]], Hashable]
) -> tuple[list[tuple[Mention[Value], Mention[Value]]], Sides[Value]]:
    """The pairs that have one key, taken in order, and the mentions that are left."""
    waiting: dict[Hashable, deque[Mention[Value]]] = {}
    for mention in sides[1]:
        waiting.setdefault(key(mention), deque()).append(mention)
    pairs = [(one, queue.popleft()) for one in sides[0] if (queue := waiting.get(key(one)))]
    taken = {mention for pair in pairs for mention in pair}
    first, second = ([m for m in side if m not in taken] for side in sides)
    return pairs, (first, second)


def place(both: Bilingual, mention: Mention[Value]) -> str:
    """An id that a clause shares with its counterpart."""
    is_second = mention.language == both.second.text.language
    other = both.counterpart(both.second, mention.clause) if is_second else None
    return (other or mention.clause).id


def cancel(both: Bilingual, sides: Sides[Value]) -> Sides[Value]:
    """Clause by clause first, so that what is left over is where the fault is."""
    _, left = match(sides, lambda mention: (place(both, mention), mention.key))
    return left if both.is_restated else match(left, lambda mention: mention.key)[1]


def exchanged(
    both: Bilingual, sides: Sides[Value]
) -> Sequence[tuple[Mention[Value], Mention[Value]]]:
    """Pairs that differ in their clauses although the passage holds the same in each language."""
    _, left = match(sides, lambda mention: (place(both, mention), mention.key))
    if any(cancel(both, left)):
        return []
    pairs, rest = match(left, lambda mention: place(both, mention))
    return [] if any(rest) else pairs


def differing(key: str, one: Mention[Value], other: Mention[Value], severity: Severity) -> Finding:
    """A finding whose message has the blanks `en` and `fr`."""
    english, french = sorted((one, other), key=lambda mention: mention.language)
    message = Message(key, en=english.words, fr=french.words)
    subject, languages = f"{english.name} / {french.name}", (one.language, other.language)
    return Finding(one.clause, message, subject, severity, one.span, languages)


def one_sided(key: str, mention: Mention[Value], severity: Severity) -> Finding:
    """A finding whose message has an entry for each language, with the blank `words`."""
    message = Message(f"{key}.{mention.language}", words=mention.words)
    languages = (mention.language, other_language(mention.language))
    return Finding(mention.clause, message, mention.name, severity, mention.span, languages)
