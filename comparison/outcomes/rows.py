"""Reads the rows of a logic file against a text."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from typing import TypeVar

from comparison.library.logic import WrittenLogic
from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.figures import FigureKind
from comparison.model.language import LANGUAGES, Bilingual
from comparison.outcomes.arithmetic import CENT
from comparison.outcomes.conditions import ALWAYS, Condition
from comparison.outcomes.figures import Figures
from comparison.outcomes.grammar import GrammarError, Parser
from comparison.outcomes.questions import FACTS, Question
from comparison.outcomes.tables import (
    CLASS,
    METHOD,
    Ambiguity,
    Amount,
    Decision,
    DividendClass,
    ExDate,
    Method,
    Rank,
    Reading,
    Remainder,
    Row,
    Table,
    Window,
    Wordbook,
)
from comparison.storage.settings import Settings

_Parsed = TypeVar("_Parsed")
_RESULTS: Mapping[Table, Sequence[str]] = {
    Table.CLASS: tuple(DividendClass),
    Table.DECISION: (Decision.NONE, Decision.ADJUST, Decision.MAY_ADJUST, Decision.CASE_BY_CASE),
    Table.METHOD: tuple(Method),
    Table.FRACTION: tuple(Remainder),
    Table.EFFECTIVE_DATE: tuple(ExDate),
    Table.EXPIRY: tuple(window for window in Window if window is not Window.NOT_HELD),
}
_OF_THE_EVENT_ALONE = (Table.DECIDER, Table.REMARK)
"""A proof does not always consult these, so they may not bring in a class or a reading."""
_EARLIER_RESULTS: Mapping[Table, tuple[Question, ...]] = {
    **dict.fromkeys((Table.CLASS, *_OF_THE_EVENT_ALONE), ()),
    **dict.fromkeys((Table.DECISION, Table.METHOD), (CLASS,)),
}


@cache
def _ambiguity(subject: str, readings: tuple[str, ...]) -> Ambiguity:
    return Ambiguity(subject, readings)


def _merged(layers: Iterable[Settings]) -> dict[str, Bilingual]:
    return {name: layer.prose(name) for layer in layers for name in layer}


def _reading(name: str, settings: Settings) -> Reading:
    settings.allow("label", "meaning")
    label = settings.prose("label") or dict.fromkeys(LANGUAGES, name)
    return Reading(name, label, settings.prose("meaning"))


class RowReader:
    def __init__(
        self, written: WrittenLogic, clauses: Mapping[str, Clause], figures: Figures
    ) -> None:
        self._written, self._clauses, self._figures = written, clauses, figures
        self._notes = _merged(written.glosses["notes"])
        self._readings: dict[str, Ambiguity] = {}
        meanings: dict[str, Reading] = {}
        for layer in written.glosses["readings"]:
            for subject in layer:
                pair = layer.table(subject)
                if len(pair.values) != 2:
                    raise layer.fault(subject, Message("logic.two_readings"))
                self._readings |= dict.fromkeys(pair, _ambiguity(subject, tuple(pair)))
                meanings |= {name: _reading(name, pair.table(name)) for name in pair}
        # What a later file adds is more specific than anything that the common file foresaw.
        subjects = written.glosses["subjects"]
        titles = _merged(subjects)
        titles = {name: titles[name] for name in sorted(titles, key=subjects[0].__contains__)}
        self.words = Wordbook(titles, meanings, _merged(written.glosses["deciders"]))

    def rows(self) -> tuple[Row, ...]:
        """Those whose first clause the text has. A row lapses with the clause that it expresses."""
        rows = []
        for (table, name), settings in self._written.rows.items():
            cites = settings.texts("cites")
            if not cites:
                raise settings.fault("cites", Message("storage.required"))
            for clause in cites if (table, name) in self._written.own_rows else ():
                if clause not in self._clauses and clause not in self._written.reviews:
                    raise settings.fault("cites", Message("logic.unknown_clause", clause=clause))
            if cites[0] in self._clauses:
                rows.append(self._row(Table(table), name, settings))
        return tuple(rows)

    def _row(self, table: Table, name: str, settings: Settings) -> Row:
        extra = ("customary",) if table is Table.DECISION else ()
        settings.allow("cites", "when", "then", "rank", "subject", "note", *extra)
        held = (self._clauses.get(clause) for clause in settings.texts("cites"))
        clauses = tuple(clause for clause in held if clause)
        condition: Condition = ALWAYS
        if "when" in settings:
            condition = self._parse(settings, "when", table, clauses, Parser.condition)
        result = self._result(table, settings, clauses)
        customary = settings.flag("customary", False)
        if customary and result != Decision.CASE_BY_CASE:
            raise settings.fault("customary", Message("logic.customary"))
        note = self._notes[self._name(settings, "note", self._notes)] if "note" in settings else {}
        subject = settings.text("subject", name)
        rank = settings.choice("rank", Rank, Rank.RULE)
        return Row(table, name, subject, rank, condition, result, clauses, note, customary)

    def _result(self, table: Table, settings: Settings, clauses: Sequence[Clause]) -> str | Amount:
        if table is Table.REMARK:
            return settings.text("note")
        if table is Table.DECIDER:
            return self._name(settings, "then", self.words.deciders)
        if table in _RESULTS:
            return self._name(settings, "then", _RESULTS[table])
        if table is Table.ROUNDING and settings.text("then") == "cent":
            return Amount(CENT)
        kinds = (FigureKind.MONEY, FigureKind.PER_SHARE)
        amount = self._parse(settings, "then", table, clauses, lambda each: each.amount(kinds))
        if table is Table.ROUNDING and not amount.value:
            raise settings.fault("then", Message("logic.zero_increment"))
        return Amount(amount.value) if table is Table.ROUNDING else amount

    def _name(self, settings: Settings, key: str, choices: Iterable[str]) -> str:
        if settings.text(key) not in choices:
            cause = Message("storage.expected.choice", choices=", ".join(choices))
            raise settings.fault(key, cause)
        return settings.text(key)

    def _parse(
        self,
        settings: Settings,
        key: str,
        table: Table,
        clauses: Sequence[Clause],
        read: Callable[[Parser], _Parsed],
    ) -> _Parsed:
        def find(kind: FigureKind, named: str | None, several: bool) -> list[Amount]:
            clause = next((each for each in clauses if named in (None, each.id)), None)
            if clause is None:
                raise GrammarError(Message("logic.not_cited", clause=named))
            return self._figures.find(clause, kind, several)

        questions = (*FACTS, *_EARLIER_RESULTS.get(table, (CLASS, METHOD)))
        readings = {} if table in _OF_THE_EVENT_ALONE else self._readings
        try:
            return read(Parser(settings.text(key), find, questions, readings))
        except GrammarError as error:
            raise settings.fault(key, error.cause) from None
