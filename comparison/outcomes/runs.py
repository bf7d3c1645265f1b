"""Runs a file of events under several versions, and compares the outcomes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from functools import cache, cached_property
from itertools import combinations
from typing import NamedTuple

from comparison.messages import Message
from comparison.model.event import Event
from comparison.model.event_file import EventFile
from comparison.model.progress import Progress, unwatched
from comparison.model.rates import Rates
from comparison.outcomes.differences import Comparer, Contrast
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.outcome import Outcome
from comparison.outcomes.tables import UNANSWERED

_EVENTS_PER_REPORT = 2_000


class Result(NamedTuple):
    position: int
    """The event's index in its file."""
    event: Event
    """With the exchange rate that was looked up for it, if one was."""
    outcomes: Sequence[Outcome]
    """One for each version."""
    differs: bool | None
    differences: tuple[str, ...]


@dataclass(frozen=True)
class Run:
    file: EventFile
    names: tuple[str, ...]
    """Each version, as the user typed it."""
    rulebooks: tuple[Rulebook, ...]
    rates: Rates | None = None

    @property
    def warnings(self) -> tuple[Message, ...]:
        return (*self.file.warnings, *(note for book in self.rulebooks for note in book.notices))

    def results(self, progress: Progress = unwatched) -> Iterator[Result]:
        """In the file's order. They are not kept, since a file may have a million rows."""
        events, chained = self._events, self._chained()
        evaluators = [book.evaluate for book in self.rulebooks]
        pairs, rate_note = self._pairs, cache(self._rate_note)
        for position, event in enumerate(events):
            if position % _EVENTS_PER_REPORT == 0:
                progress(position, len(events))
            if position in chained:
                outcomes, contrasts = chained[position]
            else:
                outcomes = [evaluate(event) for evaluate in evaluators]
                contrasts = [each.compare(outcomes[a], outcomes[b]) for a, b, each in pairs]
            if self.rates:
                note = rate_note(event.ex_date, self.file.events[position].usd_cad is not None)
                outcomes = [_with_rate_note(outcome, note) for outcome in outcomes]
            contrast = contrasts[0] if len(contrasts) == 1 else _overall(contrasts, outcomes)
            yield Result(position, event, outcomes, *contrast)

    @cached_property
    def _pairs(self) -> list[tuple[int, int, Comparer]]:
        pairs = combinations(enumerate(self.rulebooks), 2)
        return [(a, b, Comparer(left, right)) for (a, left), (b, right) in pairs]

    @cached_property
    def _events(self) -> Sequence[Event]:
        if not (rates := self.rates):
            return self.file.events
        days = {event.ex_date for event in self.file.events}
        by_day = {day: rates.usd_cad[used] for day in days if day and (used := rates.day_for(day))}
        return [
            event._replace(usd_cad=by_day[event.ex_date])
            if event.usd_cad is None and event.ex_date in by_day
            else event
            for event in self.file.events
        ]

    def _rate_note(self, ex_date: date | None, is_in_row: bool) -> Message:
        assert self.rates
        if is_in_row:
            return Message("results.rate.own", path=self.rates.name)
        if ex_date is None:
            return Message("results.rate.no_date", path=self.rates.name)
        if (day := self.rates.day_for(ex_date)) is None:
            return Message("results.rate.not_held", path=self.rates.name, day=ex_date)
        rate = self.rates.usd_cad[day]
        key = "results.rate.of_the_day" if day == ex_date else "results.rate.of_a_day_before"
        return Message(key, rate=rate, day=day.isoformat())

    def _chained(self) -> dict[int, tuple[list[Outcome], list[Contrast]]]:
        """The outcomes of events that are applied in turn, which depend on those before."""
        found = {}
        follows = self.file.follows
        for last in follows.keys() - follows.values():
            chain = [last]
            while chain[-1] in follows:
                chain.append(follows[chain[-1]])
            chain.reverse()
            events = [self._events[position] for position in chain]
            sides = [book.evaluate_in_turn(events) for book in self.rulebooks]
            contrasts = [each.compare_in_turn(sides[a], sides[b]) for a, b, each in self._pairs]
            for step, position in enumerate(chain):
                found[position] = [side[step] for side in sides], [c[step] for c in contrasts]
        return found


def _with_rate_note(outcome: Outcome, note: Message) -> Outcome:
    if outcome.converted or "usd_cad" in outcome.needs:
        return outcome._replace(assumptions=(*outcome.assumptions, note))
    return outcome


def _overall(contrasts: Iterable[Contrast], outcomes: Iterable[Outcome]) -> Contrast:
    """A difference between any two versions is one, whatever is unknown of a third."""
    differing = [contrast for contrast in contrasts if contrast.differs]
    if differing:
        return Contrast(True, tuple(dict.fromkeys(n for c in differing for n in c.differences)))
    return Contrast(None if any(outcome.decision in UNANSWERED for outcome in outcomes) else False)
