"""A version's logic: its decision tables, with the figures of its text filled in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.event import Currency
from comparison.model.language import LANGUAGES, Bilingual
from comparison.model.version import Version
from comparison.outcomes.conditions import NEVER, Condition
from comparison.outcomes.questions import KIND, PRODUCT, Question


class Table(StrEnum):
    CLASS = "class"
    DECISION = "decision"
    METHOD = "method"
    ROUNDING = "rounding"
    FRACTION = "fraction"
    EFFECTIVE_DATE = "effective_date"
    EXPIRY = "expiry"
    EXERCISE_THRESHOLD = "exercise_threshold"
    DECIDER = "decider"
    REMARK = "remark"


class Rank(StrEnum):
    """A row counts only if no row of an earlier rank applies."""

    EXCEPTION = "exception"
    RULE = "rule"
    FALLBACK = "fallback"


class DividendClass(StrEnum):
    ORDINARY = "ordinary"
    SPECIAL = "special"
    PASS_THROUGH = "pass_through"
    """Capital gains and the like, which are never ordinary however regular they are."""
    UNCLASSIFIED = "unclassified"


class Decision(StrEnum):
    NONE = "none"
    ADJUST = "adjust"
    MAY_ADJUST = "may_adjust"
    CASE_BY_CASE = "case_by_case"
    AMBIGUOUS = "ambiguous"
    NEEDS_INPUT = "needs_input"
    NOT_COVERED = "not_covered"


DISCRETIONARY = frozenset({Decision.MAY_ADJUST, Decision.CASE_BY_CASE})
UNANSWERED = frozenset({Decision.NEEDS_INPUT, Decision.NOT_COVERED})


class Method(StrEnum):
    MORE_CONTRACTS = "more_contracts"
    MORE_CONTRACTS_ONLY = "more_contracts_only"
    SCALE_UNIT = "scale_unit"
    SCALE_DELIVERABLE = "scale_deliverable"
    REDUCE_PRICE = "reduce_price"
    ADD_PROPERTY = "add_property"
    EITHER = "either"
    """The house chooses between the two before."""
    CASH_OUT = "cash_out"
    EXCHANGE = "exchange"


class Remainder(StrEnum):
    """What becomes of a fraction of a share."""

    CASH = "cash"
    DROP = "drop"
    REPRICE = "reprice"


class ExDate(StrEnum):
    PRIMARY = "primary"
    EARLIEST = "earliest"


class Window(StrEnum):
    """To when the expiry of an option that delivers only cash is brought forward."""

    SHORTLY_AFTER = "shortly_after"
    ANY_LATER_DATE = "any_later_date"
    AFTER_NEAREST_MONTH = "after_nearest_month"
    UNCHANGED = "unchanged"
    NOT_HELD = "not_held"
    """No rule on the matter is held for the version. No row gives this."""


class Amount(NamedTuple):
    value: Decimal
    currency: Currency | None = None


CLASS = Question("class", tuple(DividendClass))
METHOD = Question("method", tuple(Method))


@dataclass(frozen=True, eq=False)
class Ambiguity(Question):
    """Its name is a subject, and its answers are the two readings."""


@dataclass(frozen=True, eq=False)
class Row:
    table: Table
    id: str
    subject: str
    rank: Rank
    condition: Condition
    result: str | Amount
    clauses: tuple[Clause, ...]
    """The clause that the row puts into effect, then others that it rests on."""
    note: Bilingual = field(default_factory=dict)
    customary: bool = False
    """Whether a decision left to the house still has a usual method."""

    @property
    def name(self) -> str:
        return f"{self.table}.{self.id}"


class Reading(NamedTuple):
    name: str
    label: Bilingual
    """What prose calls it: `the literal reading`."""
    meaning: Bilingual

    def told(self, key: str) -> Message:
        return Message(key, name=self.name, label=self.label, meaning=self.meaning)


@dataclass(frozen=True)
class Wordbook:
    """The prose for the names that rows use. Subjects come most specific first."""

    subjects: Mapping[str, Bilingual]
    readings: Mapping[str, Reading]
    deciders: Mapping[str, Bilingual]

    def title(self, subject: str) -> Bilingual:
        plain = subject.replace("-", " ").replace("_", " ").capitalize()
        return self.subjects.get(subject) or dict.fromkeys(LANGUAGES, plain)


@dataclass(frozen=True)
class Doubt:
    """A reason why the logic may not say what the text says."""

    kind: str
    text: Message
    fingerprint: str = ""
    clauses: tuple[str, ...] = ()
    """The ids of the clauses to look at."""


Candidates = Mapping[Table, tuple[tuple[tuple[Row, Condition], ...], ...]]
"""For each table, the rows of each rank, with what is left of their conditions."""


@dataclass(frozen=True, eq=False)
class Logic:
    version: Version
    rows: tuple[Row, ...]
    words: Wordbook
    doubts: tuple[Doubt, ...] = ()
    pinned: Mapping[Question, int] = field(default_factory=dict)
    """The readings that the user has chosen."""
    assumptions: tuple[Message, ...] = ()
    _candidates: dict[tuple[int, int], Candidates] = field(default_factory=dict, init=False)
    _by_product: dict[int, list[tuple[Row, Condition]]] = field(default_factory=dict, init=False)

    @property
    def name(self) -> Message:
        """The version as prose names it."""
        return self.version.in_prose

    @property
    def ambiguities(self) -> tuple[Ambiguity, ...]:
        asked = (test.question for row in self.rows for test in row.condition.tests())
        return tuple(dict.fromkeys(each for each in asked if isinstance(each, Ambiguity)))

    def covers(self, product: int) -> bool:
        return any(row.table is Table.DECISION for row, _ in self._for_product(product))

    def candidates(self, kind: int, product: int) -> Candidates:
        """The few rows that can apply to one kind of event on one product."""
        if (kind, product) not in self._candidates:
            ranked: dict[Table, dict[Rank, list[tuple[Row, Condition]]]] = {}
            for row, condition in self._for_product(product):
                if (left := condition.given({KIND: kind})) is not NEVER:
                    ranked.setdefault(row.table, {}).setdefault(row.rank, []).append((row, left))
            self._candidates[kind, product] = {
                table: tuple(tuple(ranks[rank]) for rank in Rank if rank in ranks)
                for table, ranks in ranked.items()
            }
        return self._candidates[kind, product]

    def _for_product(self, product: int) -> list[tuple[Row, Condition]]:
        if product not in self._by_product:
            known = {**self.pinned, PRODUCT: product}
            left = ((row, row.condition.given(known)) for row in self.rows)
            self._by_product[product] = [pair for pair in left if pair[1] is not NEVER]
        return self._by_product[product]
