"""Prints the results of `outcomes` for reading, with the events that differ first."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache

from comparison.cli.common import console
from comparison.documents.results import notes, verdict
from comparison.messages import Catalog
from comparison.outcomes.describing import Describer
from comparison.outcomes.outcome import Outcome
from comparison.outcomes.runs import Result, Run

_ORDER = (True, None, False)
_MOST_IN_A_GRID = 300
"""Past this, laying out a grid takes longer than the run, and lines are easier to search."""


def print_results(run: Run, results: Sequence[Result], say: Catalog, *, explain: bool) -> None:
    ordered = sorted(results, key=lambda result: _ORDER.index(result.differs))
    wording = _Wording(run, say, explain)
    if len(ordered) > _MOST_IN_A_GRID:
        sys.stdout.writelines(_lines(run, ordered, wording))
    else:
        _print_grid(run, ordered, wording, say)
    counts = Counter(result.differs for result in results)
    if len(run.names) > 1:
        print(say("results.tally", differ=counts[True], same=counts[False], open=counts[None]))
    readings = (name for result in results for each in result.outcomes for name in each.readings)
    if names := list(dict.fromkeys(readings)):
        print(say("outcomes.to_choose", names=say.series(names, "or")))
    for note in notes(run):
        print(say.say(note))


class _Wording:
    def __init__(self, run: Run, say: Catalog, explain: bool) -> None:
        self._run, self._say, self._explain = run, say, explain
        self._describer = Describer(say)
        self._titles = run.file.carried.get(f"title_{say.language}")
        self._clauses: dict[tuple[str, ...], str] = {}
        self.verdict = cache(self._verdict)

    def event(self, result: Result) -> list[str]:
        title = self._titles[result.position] if self._titles else ""
        return [result.event.id, title or self._say(f"events.value.kind.{result.event.kind}")]

    def outcome(self, outcome: Outcome, currency: str) -> list[str]:
        describer = self._describer
        if outcome.clauses not in self._clauses:
            self._clauses[outcome.clauses] = ", ".join(describer.clauses(outcome))
        lines = [describer.summary(outcome, currency), self._clauses[outcome.clauses]]
        if self._explain and outcome.decider:
            lines.append(self._say("results.decided_by", who=outcome.decider.description))
        if self._explain or (self._run.rates and outcome.converted):
            lines += describer.assumptions(outcome)[0 if self._explain else -1 :]
        return [line for line in lines if line]

    def _verdict(self, differs: bool | None, differences: tuple[str, ...]) -> list[str]:
        return [self._say.say(verdict(differs)), *differences]


def _print_grid(run: Run, results: Sequence[Result], wording: _Wording, say: Catalog) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text

    def cell(lines: list[str], style: str = "") -> Text:
        return Text("\n").join([Text(lines[0], style), *(Text(line, "dim") for line in lines[1:])])

    compared = len(run.names) > 1
    headings = [say("results.event"), *([say("results.verdict")] if compared else []), *run.names]
    table = Table(box=box.HORIZONTALS, show_lines=True, pad_edge=False)
    for heading in headings:
        table.add_column(Text(heading), overflow="fold")
    for result in results:
        said = wording.verdict(result.differs, result.differences)
        table.add_row(
            cell(wording.event(result), "bold"),
            *([cell(said, "bold red" if result.differs else "")] if compared else []),
            *(cell(wording.outcome(each, result.event.currency)) for each in result.outcomes),
        )
    console().print(table)


def _lines(run: Run, results: Sequence[Result], wording: _Wording) -> Iterator[str]:
    width = max(map(len, run.names))
    for result in results:
        said = wording.verdict(result.differs, result.differences) if len(run.names) > 1 else []
        yield " · ".join(wording.event(result) + said) + "\n"
        for name, outcome in zip(run.names, result.outcomes, strict=True):
            words = " · ".join(wording.outcome(outcome, result.event.currency))
            yield f"  {name:{width}}  {words}\n"
