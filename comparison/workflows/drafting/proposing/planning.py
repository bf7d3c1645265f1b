"""Chooses what to take from the other version: which sentences, and the rows that go with them.

A clause of ours is replaced whole, with all of its rows, so that words and logic never part. That
is why a proposal can close a neighbouring difference too.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from comparison.outcomes.differences import Comparer
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.proof.space import Space
from comparison.outcomes.proof.walk import covered, walk
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import Rank, Row, Table
from comparison.workflows.drafting.proposing.sides import Counterparts, Sentence, Side, sentences

_Facing = tuple[list[Row], list[Row]]
"""The rows that settle one region of events: ours, and theirs."""


@dataclass(frozen=True)
class Adopted:
    row: Row
    """One of theirs."""
    home: str
    """The id of the clause that it will cite: one of ours, or one of theirs that is added."""
    only_with: Row | None = None
    """A row of theirs whose condition narrows this one's."""


@dataclass
class Plan:
    reworded: dict[str, list[Sentence]] = field(default_factory=dict)
    """By our clause's id. A clause that is left with no sentence is deleted."""
    added: dict[str, list[Sentence]] = field(default_factory=dict)
    """By their clause's id."""
    repealed: list[Row] = field(default_factory=list)
    adopted: list[Adopted] = field(default_factory=list)


class Planner:
    def __init__(self, ours: Side, theirs: Side, counterparts: Counterparts, seconds: float):
        self._ours, self._theirs, self._counterparts = ours, theirs, counterparts
        logics = ours.logic, theirs.logic
        products = covered(logics[0]) & covered(logics[1])
        leaves = walk(logics, products, Space(seconds), brief=True)
        self._rulings = [(leaf.rulings[0], leaf.rulings[1]) for leaf in leaves]
        self._all = [(_rows(left), _rows(right)) for left, right in self._rulings]
        self._comparer = Comparer(*map(Rulebook, logics))
        self._plan = Plan()

    def plan(self, difference: str) -> Plan:
        parting = [
            facing
            for rulings, facing in zip(self._rulings, self._all, strict=True)
            if any(each.id == difference for each in self._comparer.divergences(*rulings))
        ]
        ours, theirs = (
            list(dict.fromkeys(row for facing in parting for row in facing[side]))
            for side in (0, 1)
        )
        at_fault, needed = _about(ours, difference), _about(theirs, difference)
        if not at_fault:
            # Our clause on the subject may stop short of these events.
            near = _about(self._ours.logic.rows, difference)
            at_fault = [row for row in near if set(self._facing([row])).intersection(needed)]
        if any(row.table is Table.CLASS for row in at_fault):
            # Where the class is the cause, the decision only follows from it.
            at_fault, needed = (
                [r for r in s if r.table is Table.CLASS] for s in (at_fault, needed)
            )
        in_play = {row.clauses[0].id for row in theirs}
        for clause_id in dict.fromkeys(row.clauses[0].id for row in at_fault):
            self._settle(clause_id, at_fault, needed, in_play)
        for row in needed:
            self._bring(row, parting)
        self._give_effect(parting)
        return self._plan

    def _settle(
        self, clause_id: str, at_fault: list[Row], needed: list[Row], in_play: set[str]
    ) -> None:
        rows = self._ours.rows_of[clause_id]
        passage = list(self._counterparts.answering(clause_id))
        is_all_at_fault = all(row in at_fault for row in rows)
        if any(is_all_at_fault or sentence.clause.id in in_play for sentence in passage):
            self._replace(clause_id, passage)
        elif is_all_at_fault:
            facing = [row for row in self._facing(rows) if row in needed and not self._is_met(row)]
            self._replace(clause_id, [each for row in facing for each in self._sentences_of(row)])
        else:
            # The row only said that the text is silent, which an added clause will end.
            self._plan.repealed += [row for row in rows if row in at_fault]

    def _is_met(self, row: Row) -> bool:
        """Whether another clause of ours is on the row's subject, and answers the row's clause."""
        return any(
            (each.table, each.subject) == (row.table, row.subject)
            for owner in self._owners(row)
            for each in self._ours.rows_of.get(owner, ())
        )

    def _owners(self, row: Row) -> set[str]:
        clause = self._counterparts.their_text.by_id[row.clauses[0].id]
        return set[str]().union(*self._counterparts.owners(clause))

    def _replace(self, clause_id: str, passage: Sequence[Sentence]) -> None:
        rows, sources = self._ours.rows_of.get(clause_id, []), {s.clause.id for s in passage}
        self._plan.reworded[clause_id] = list(dict.fromkeys(passage))
        self._plan.repealed += rows
        facing = self._facing(rows)
        for row in self._theirs.logic.rows:
            if row.clauses[0].id in sources and (row in facing or self._home(row) == clause_id):
                self._adopt(row, clause_id)

    def _home(self, row: Row) -> str | None:
        """Of our clauses that answer the row's, the one with the most similar row."""
        owners, tests = self._owners(row), set(row.condition.tests())
        shared = (
            (len(tests.intersection(each.condition.tests())), each.clauses[0].id)
            for each in self._ours.logic.rows
            if each.clauses[0].id in owners and each.table is row.table
            if each.result == row.result or each.subject == row.subject
        )
        return max(shared, default=(0, None))[1]

    def _bring(self, row: Row, parting: Sequence[_Facing]) -> None:
        """A row of theirs that no clause of ours was found to stand against."""
        if any(each.row is row for each in self._plan.adopted):
            return
        clause = self._counterparts.their_text.by_id[row.clauses[0].id]
        owners = self._owners(row)
        rivals = (
            rival.clauses[0].id
            for ours, theirs in parting
            for rival in ours
            if row in theirs and rival.table is row.table and rival.rank is not Rank.FALLBACK
        )
        if home := next((key for key in rivals if key in owners), None) or self._home(row):
            if home not in self._plan.reworded:
                self._replace(home, list(self._counterparts.answering(home)))
            self._adopt(row, home)
        else:
            self._plan.added[clause.id] = [each for each in sentences(clause) if each.is_rule]
            for each in self._theirs.rows_of[clause.id]:
                self._adopt(each, clause.id)

    def _give_effect(self, parting: Sequence[_Facing]) -> None:
        """A class that is new to us needs the row that says what is done with it."""
        added = {a.row: a for a in self._plan.adopted if a.row.clauses[0].id in self._plan.added}
        wanted: dict[tuple[Row, Row], None] = {}
        for ours, theirs in parting:
            is_silent = all(r.rank is Rank.FALLBACK for r in ours if r.table is Table.DECISION)
            classes = [row for row in theirs if row.table is Table.CLASS and row in added]
            decisions = [row for row in theirs if row.table is Table.DECISION]
            if is_silent:
                wanted |= {(each, row): None for each in classes for row in decisions}
        self._plan.adopted += [
            Adopted(row, added[each].home, each) for each, row in wanted if row not in added
        ]

    def _adopt(self, row: Row, home: str) -> None:
        if not any(each.row is row for each in self._plan.adopted):
            self._plan.adopted.append(Adopted(row, home))

    def _facing(self, rows: Sequence[Row]) -> list[Row]:
        """Their rows that settle the same table as one of ours, for some event."""
        found: set[Row] = set()
        for ours, theirs in self._all:
            tables = {row.table for row in ours if row in rows}
            found.update(row for row in theirs if row.table in tables)
        return [row for row in self._theirs.logic.rows if row in found]

    def _sentences_of(self, row: Row) -> Iterator[Sentence]:
        """Where a long clause gives this row's result: in a sentence that answers a clause of
        ours which faces that result. Failing that, the whole clause."""
        clause = self._counterparts.their_text.by_id[row.clauses[0].id]
        whole = sentences(clause)
        alike = [
            sentence
            for sentence, owners in zip(whole, self._counterparts.owners(clause), strict=True)
            for owner in owners
            if (rows := [r for r in self._ours.rows_of.get(owner, ()) if r.table is row.table])
            and {r.result for r in self._facing(rows) if r.clauses[0].id == clause.id}
            == {row.result}
        ]
        yield from (sentence for sentence in alike or whole if sentence.is_rule)


def _rows(ruling: Ruling) -> list[Row]:
    return [row for reading in ruling.plain() for row in reading.rows.values()]


def _about(rows: Sequence[Row], difference: str) -> list[Row]:
    """Those that have the difference as their subject, or that turn on its two readings."""
    return [
        row
        for row in rows
        if difference in (row.subject, *(test.question.name for test in row.condition.tests()))
    ]
