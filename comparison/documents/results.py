"""The results of a run of events, as JSON objects and as the rows of a spreadsheet."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Any

from comparison.documents.provenance import caveats, version_standing
from comparison.messages import Catalog, Message
from comparison.model.event import COLUMNS
from comparison.outcomes.describing import Describer, terms_json
from comparison.outcomes.outcome import Outcome
from comparison.outcomes.runs import Result, Run

Value = str | int | Decimal | date | None

_FIGURES = ("contracts", "price", "shares", "other_shares", "fraction", "cash", "multiplier")
_PARTS = ("decision", *_FIGURES, "effective_date", "details", "decider", "clauses", "assumptions")
_NO_TERMS = (None,) * (len(_FIGURES) + 1)
_VERDICTS = {True: "results.differs.yes", False: "results.differs.no", None: "results.differs.open"}


def verdict(differs: bool | None) -> Message:
    return Message(_VERDICTS[differs])


def notes(run: Run) -> tuple[Message, ...]:
    """What must be read with any results."""
    versions = dict.fromkeys(book.version for book in run.rulebooks)
    return (*map(version_standing, versions), *caveats(versions), Message("results.general_rules"))


def result_objects(run: Run, results: Iterable[Result], say: Catalog) -> Iterator[dict[str, Any]]:
    describe, names, carried = Describer(say).json, run.names, run.file.carried_by
    for position, event, outcomes, differs, differences in results:
        yield {
            "id": event.id,
            "differs": differs,
            "differences": differences,
            "outcomes": dict(zip(names, map(describe, outcomes), strict=True)),
            "columns": carried(position),
        }


class ResultSheet:
    """Each event's facts, under headings that read back as events, and then its outcomes."""

    def __init__(self, run: Run, say: Catalog) -> None:
        self._run, self._say, self._describer = run, say, Describer(say)
        events = run.file.events
        self._facts = [
            place
            for place, column in enumerate(COLUMNS)
            if any(event[place] != column.default for event in events)
            or (run.rates and column.name == "usd_cad")
        ]
        self._verdicts = {differs: say(key) for differs, key in _VERDICTS.items()}
        self._wordings: dict[tuple[object, ...], tuple[str, str, str]] = {}

    @property
    def headings(self) -> list[str]:
        say, run = self._say, self._run
        return [
            *(COLUMNS[place].name for place in self._facts),
            *(["after"] if run.file.follows else []),
            *run.file.carried,
            say("results.column.differs"),
            say("results.column.differences"),
            *(f"{name} {say(f'results.column.{part}')}" for name in run.names for part in _PARTS),
        ]

    def rows(self, results: Iterable[Result]) -> Iterator[Sequence[Value]]:
        file = self._run.file
        for position, event, outcomes, differs, differences in results:
            row = [self._fact(event[place]) for place in self._facts]
            if file.follows:
                earlier = file.follows.get(position)
                row.append(None if earlier is None else file.events[earlier].id)
            row += [cells[position] for cells in file.carried.values()]
            row += (self._verdicts[differs], " ".join(differences))
            for outcome in outcomes:
                row += self._outcome(outcome, event.currency)
            yield row

    def _fact(self, value: Any) -> Value:
        if type(value) is Fraction:
            # With a word, since Excel would turn 3:2 into a time.
            return self._say("results.ratio", received=value.numerator, held=value.denominator)
        if type(value) is bool:
            return self._verdicts[value]
        fact: Value = value
        return fact

    def _outcome(self, outcome: Outcome, currency: str) -> list[Value]:
        describer, terms = self._describer, outcome.terms
        key = (
            outcome.decision,
            outcome.clauses,
            outcome.decider and id(outcome.decider.description),
        )
        if key not in self._wordings:
            decider = self._say.say(outcome.decider.description) if outcome.decider else ""
            clauses = ", ".join(describer.clauses(outcome))
            self._wordings[key] = describer.decision(outcome), decider, clauses
        decision, decider, clauses = self._wordings[key]
        figures: Sequence[Value] = _NO_TERMS
        if terms:
            written = terms_json(terms)
            figures = [written[n] and Decimal(written[n]) for n in _FIGURES] + [
                terms.effective_date
            ]
        details = None
        if outcome.readings or (terms and terms.earlier_shares):
            details = describer.summary(outcome, currency)
        elif outcome.expiry:
            details = describer.expiry(outcome.expiry)
        assumptions = " ".join(describer.assumptions(outcome))
        return [decision, *figures, details, decider, clauses, assumptions]
