"""The table of events in the outcomes annex: each one's outcome under every version."""

from collections.abc import Iterator, Sequence

from comparison.documents.assessment import Assessment, Fate
from comparison.documents.blocks import Block, Cell, Paragraph, Role, Row, Run, Table, cell, plain
from comparison.documents.citing import in_brief
from comparison.documents.provenance import version_name
from comparison.messages import Catalog
from comparison.outcomes.describing import Describer
from comparison.outcomes.outcome import Outcome
from comparison.outcomes.proof.reporting import sentence
from comparison.outcomes.runs import Result
from comparison.outcomes.telling import tell_event, usual_facts

_UNKNOWN, _ALIKE = "unknown", "alike"
_ORDER = (*Fate, _UNKNOWN, _ALIKE)


def event_blocks(assessment: Assessment, say: Catalog) -> Iterator[Block]:
    """The events that differ come first."""
    events = _Events(assessment, say)
    results = zip(*(run.results() for run in assessment.runs), strict=True)
    ranked = sorted(results, key=lambda each: _ORDER.index(_fate(each)))
    names = [say.say(version_name(version)) for version in assessment.versions]
    labels = (say("assessment.label.event"), *names, say("assessment.label.fate"))
    widths = (26, *[63 // len(names)] * len(names), 11)
    yield plain(say("assessment.heading.events"), Role.HEADING)
    yield plain(say("assessment.events_legend"), Role.NOTE)
    if events.usual:
        yield plain(say("assessment.usual_facts", facts=events.usual), Role.NOTE)
    rows = tuple(map(events.row, ranked))
    yield Table(widths, (Row(tuple(map(cell, labels))),), rows, say("assessment.label.events"))
    if events.assumptions:
        yield plain(say("assessment.heading.assumptions"), Role.HEADING)
        for words, number in events.assumptions.items():
            yield plain(f"[{number}] {words}", Role.NOTE)


def _fate(results: Sequence[Result]) -> str:
    """`results` are the old text's and the new one's against the benchmark, or one of both."""
    match [result.differs for result in results]:
        case [True]:
            return Fate.CHANGES
        case [True, False]:
            return Fate.CLOSES
        case [False, True]:
            return Fate.OPENS
        case [True, True]:
            return Fate.LEAVES
        case [False] | [False, False]:
            return _ALIKE
    return _UNKNOWN


class _Events:
    def __init__(self, assessment: Assessment, say: Catalog) -> None:
        self._say, self._describer = say, Describer(say)
        self._titles = assessment.runs[0].file.carried.get(f"title_{say.language}")
        self._numbers = {entry.finding.id: entry.number for entry in assessment.entries}
        self.usual = usual_facts(assessment.runs[0].file.events)
        self.assumptions: dict[str, int] = {}

    def row(self, results: Sequence[Result]) -> Row:
        last, fate = results[-1], _fate(results)
        title = (self._titles[last.position] if self._titles else "") or last.event.id
        facts = sentence(tell_event(last.event, self.usual), self._say)
        event = Cell((Paragraph((Run(title, bold=True),)), plain(facts, Role.NOTE)))
        currency, theirs = last.event.currency, last.outcomes[1]
        outcomes = (
            *(
                self._cell(each.outcomes[0], currency, theirs if each.differs else None)
                for each in results
            ),
            self._cell(theirs, currency),
        )
        return Row((event, *outcomes, self._verdict(fate, results)))

    def _cell(self, outcome: Outcome, currency: str, unlike: Outcome | None = None) -> Cell:
        """What sets the outcome apart from `unlike` is marked: its decision, or else its terms."""
        describer = self._describer
        decision = describer.decision(outcome)
        detail = describer.summary(outcome, currency).removeprefix(decision)
        readings = (outcome, *outcome.readings.values())
        assumed = (words for each in readings for words in describer.assumptions(each))
        numbers = {self.assumptions.setdefault(w, len(self.assumptions) + 1) for w in assumed}
        note = in_brief(outcome.clauses, self._say) + "".join(f" [{n}]" for n in sorted(numbers))
        in_terms = bool(unlike and detail and unlike.decision is outcome.decision)
        lead = Run(decision, bold=True, differs=bool(unlike) and not in_terms)
        joint, space, rest = detail.partition(" ")
        words = Paragraph((lead, Run(joint + space), Run(rest, differs=in_terms)))
        return Cell((words, plain(note.strip(), Role.NOTE)) if note else (words,))

    def _verdict(self, fate: str, results: Sequence[Result]) -> Cell:
        words = plain(self._say(f"assessment.event.{fate}"))
        ids = results[-1].differences or results[0].differences
        numbers = sorted(self._numbers[each] for each in ids if each in self._numbers)
        if not numbers:
            return Cell((words,))
        see = self._say("assessment.see", count=len(numbers), numbers=numbers)
        return Cell((words, plain(see, Role.NOTE)))
