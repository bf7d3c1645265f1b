"""Compares two versions' rulings on an event, and names the cause of each difference.

The name is the most specific subject among the rows on which the two part. It depends on nothing
but the two rulings, so an event and a proof always agree on it.
"""

from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from comparison.model.language import Bilingual
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.outcome import Outcome, Terms
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import DISCRETIONARY, UNANSWERED, Remainder, Row, Table, Window


class Aspect(StrEnum):
    """The parts of an outcome, from the weightiest. Each is named after the table that sets it."""

    DECISION = "decision"
    METHOD = "method"
    ROUNDING = "rounding"
    FRACTION = "fraction"
    EFFECTIVE_DATE = "effective_date"
    EXPIRY = "expiry"
    EXERCISE_THRESHOLD = "exercise_threshold"
    DECIDER = "decider"


ARITHMETIC = frozenset({Aspect.METHOD, Aspect.ROUNDING, Aspect.FRACTION})
"""Rules for these may differ and still give the same figures for one event."""


class Divergence(NamedTuple):
    id: str
    aspect: Aspect
    left: Ruling
    right: Ruling
    readings: tuple[str, ...] = ()
    """The readings under which the two part, where both are ambiguous in the same way."""


class Contrast(NamedTuple):
    differs: bool | None
    differences: tuple[str, ...] = ()


_SAME, _UNKNOWN = Contrast(False), Contrast(None)


class Comparer:
    def __init__(self, left: Rulebook, right: Rulebook) -> None:
        self._one_house = left.version.house.key == right.version.house.key
        self._words = [each.logic.words for each in sorted((left, right), key=_by_key)]
        first, second = (list(words.subjects) for words in self._words)
        self._places = {name: place for place, name in enumerate(n for n in first if n in second)}
        self._known: dict[tuple[Ruling, Ruling], Contrast | tuple[Divergence, ...]] = {}

    def title(self, difference: str) -> Bilingual:
        first, second = self._words
        return (first if difference in first.subjects else second).title(difference)

    def compare(self, left: Outcome, right: Outcome) -> Contrast:
        known = self._known.get((left.ruling, right.ruling))
        if known is None:
            known = self._known[left.ruling, right.ruling] = self._plan(left, right)
        if isinstance(known, Contrast):
            return known
        return _contrast(each for each in known if _shows(each, left, right))

    def compare_in_turn(
        self, lefts: Sequence[Outcome], rights: Sequence[Outcome]
    ) -> list[Contrast]:
        """For events applied in turn. Terms that have parted once stay apart for that cause."""
        contrasts: list[Contrast] = []
        earlier: tuple[str, ...] = ()
        for left, right in zip(lefts, rights, strict=True):
            contrast = self.compare(left, right)
            if contrast.differs is not None and _figures(left) != _figures(right):
                contrast = Contrast(True, tuple(dict.fromkeys((*earlier, *contrast.differences))))
            earlier = tuple(dict.fromkeys((*earlier, *contrast.differences)))
            contrasts.append(contrast)
        return contrasts

    def divergences(
        self, left: Ruling, right: Ruling, readings: tuple[str, ...] = ()
    ) -> Iterator[Divergence]:
        """Every way in which two rulings part. If there is none, they give the same outcome."""
        if left.ambiguity and left.ambiguity is right.ambiguity:
            for name, *pair in zip(
                left.ambiguity.answers, left.readings, right.readings, strict=True
            ):
                yield from self.divergences(pair[0], pair[1], (*readings, name))
            return
        for aspect in self._aspects(left, right):
            yield Divergence(self.cause(aspect, left, right), aspect, left, right, readings)

    def cause(self, aspect: Aspect, left: Ruling, right: Ruling) -> str:
        if left.ambiguity or right.ambiguity:
            one, other = left.as_to_decision(), right.as_to_decision()
            if one.effect.decision is not other.effect.decision:
                left, right = one, other
        subjects = [each.ambiguity.name for each in (left, right) if each.ambiguity]
        if not subjects:
            tables = [Table(aspect)]
            if aspect is Aspect.METHOD and not (left.effect.method and right.effect.method):
                tables = [Table.DECISION]
            if Table.DECISION in tables and _class_of(left) != _class_of(right):
                tables.append(Table.CLASS)
            rows = (side.rows.get(table) for side in (left, right) for table in tables)
            subjects = [row.subject for row in rows if row]
        return min(subjects, key=self.specificity, default=aspect.replace("_", "-"))

    def specificity(self, subject: str) -> tuple[int, str]:
        """Sorts the most specific first: those of one version only, then the common list."""
        return self._places.get(subject, -1), subject

    def _plan(self, left: Outcome, right: Outcome) -> Contrast | tuple[Divergence, ...]:
        if left.decision in UNANSWERED or right.decision in UNANSWERED:
            return _UNKNOWN
        found = tuple(self.divergences(left.ruling, right.ruling))
        return found if any(each.aspect in ARITHMETIC for each in found) else _contrast(found)

    def _aspects(self, left: Ruling, right: Ruling) -> Iterator[Aspect]:
        one, other = left.effect, right.effect
        if one.decision != other.decision or one.readings or other.readings:
            yield Aspect.DECISION
        elif one.method != other.method:
            yield Aspect.METHOD
        if one.method and one.method == other.method:
            if one.increment != other.increment:
                yield Aspect.ROUNDING
            if one.remainder != other.remainder:
                yield Aspect.FRACTION
        if one.method and other.method and one.from_other_date != other.from_other_date:
            yield Aspect.EFFECTIVE_DATE
        if one.expiry and other.expiry and Window.NOT_HELD not in (one.expiry, other.expiry):
            if one.expiry != other.expiry:
                yield Aspect.EXPIRY
            if one.exercise_threshold != other.exercise_threshold:
                yield Aspect.EXERCISE_THRESHOLD
        both_choose = one.decision in DISCRETIONARY and other.decision in DISCRETIONARY
        if self._one_house and both_choose and one.decider != other.decider:
            yield Aspect.DECIDER


def _by_key(rulebook: Rulebook) -> str:
    return rulebook.version.key


def _class_of(ruling: Ruling) -> object:
    row: Row | None = ruling.rows.get(Table.CLASS)
    return row and row.result


def _contrast(divergences: Iterable[Divergence]) -> Contrast:
    ids = tuple(dict.fromkeys(each.id for each in divergences))
    return Contrast(True, ids) if ids else _SAME


def _figures(outcome: Outcome) -> object:
    return outcome.terms or [_figures(each) for each in outcome.readings.values()]


def _shows(divergence: Divergence, left: Outcome, right: Outcome) -> bool:
    """Whether a difference of rule gives different figures for this event."""
    for name in divergence.readings:
        left, right = left.readings[name], right.readings[name]
    one, other = left.terms, right.terms
    if divergence.aspect not in ARITHMETIC or one is None or other is None:
        return True
    if divergence.aspect is Aspect.METHOD:
        return _undated(one) != _undated(other)
    if divergence.aspect is Aspect.ROUNDING:
        return one.price != other.price
    repriced = Remainder.REPRICE in (left.ruling.effect.remainder, right.ruling.effect.remainder)
    return one.cash != other.cash or (repriced and one.price != other.price)


def _undated(terms: Terms) -> Terms:
    return terms._replace(effective_date=None)
