"""A corporate event, with the contract that it affects: one row of an events file."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple


class EventKind(StrEnum):
    CASH_DIVIDEND = "cash_dividend"
    CAPITAL_GAINS = "capital_gains"
    INTEREST = "interest"
    STOCK_DIVIDEND = "stock_dividend"
    SPLIT = "split"
    SPIN_OFF = "spin_off"
    RIGHTS = "rights"
    POISON_PILL = "poison_pill"
    TENDER_OFFER = "tender_offer"
    CAPITAL_CHANGE = "capital_change"
    MERGER = "merger"
    SHARE_EXCHANGE = "share_exchange"
    REDEMPTION = "redemption"
    IN_KIND_PAYMENT = "in_kind_payment"
    OTHER = "other"


class Product(StrEnum):
    OPTION = "option"
    FUTURE = "future"
    DIVIDEND_ADJUSTED_FUTURE = "dividend_adjusted_future"
    RECEIPT_OPTION = "receipt_option"


class Issuer(StrEnum):
    COMPANY = "company"
    FUND = "fund"
    TRUST = "trust"
    INDEX_LINKED = "index_linked"


class Pattern(StrEnum):
    QUARTERLY = "quarterly"
    REGULAR = "regular"
    ACCELERATED = "accelerated"
    DEFERRED = "deferred"
    RESUMED = "resumed"
    SPECIAL = "special"


class Currency(StrEnum):
    CAD = "CAD"
    USD = "USD"


class Choice(StrEnum):
    """How to adjust for a distribution, where the house may choose."""

    PRICE = "price"
    DELIVERABLE = "deliverable"


class Market(StrEnum):
    EXCHANGE = "exchange"
    OTC = "otc"


class Event(NamedTuple):
    """None stands for an empty cell. A tuple, because files hold up to a million of these."""

    id: str
    kind: EventKind
    product: Product = Product.OPTION
    issuer: Issuer = Issuer.COMPANY
    pattern: Pattern | None = None
    amount: Decimal | None = None
    currency: Currency = Currency.CAD
    usd_cad: Decimal | None = None
    percent: Decimal | None = None
    ratio: Fraction | None = None
    price: Decimal | None = None
    share_price: Decimal | None = None
    lieu_price: Decimal | None = None
    unit: int = 100
    listed_unit: int | None = None
    """None for the same as `unit`."""
    contracts: int = 1
    method: Choice | None = None
    ex_date: date | None = None
    other_ex_date: date | None = None
    market: Market = Market.EXCHANGE
    expiry: date | None = None
    nearest_month: bool = False
    """The contract expires in the nearest listed month or, over the counter, before it."""
    recurring: bool = False
    """A special dividend that the issuer has kept paying, or says that it will."""
    look_through: bool = False
    """A fund passes on a distribution that is not ordinary, or that moved its index's divisor."""
    rights_expire: bool = False
    """The rights expire before they could be exercised on delivery."""
    triggered: bool = False
    """Poison pill rights have become exercisable, trade separately or are redeemed."""
    partial: bool = False
    """Less than the whole class is called."""
    learned_late: bool = False
    """The house did not learn of the event in time."""
    multiplier: int | None = None
    """What the price is multiplied by. None for the same as `unit`."""
    held_cash: Decimal | None = None
    """Cash that one contract already delivers."""
    held_shares: Decimal | None = None
    """Shares of a second security that one contract already delivers."""


class ColumnType(StrEnum):
    TEXT = "text"
    CHOICE = "choice"
    FLAG = "flag"
    MONEY = "money"
    """A decimal, in the event's currency."""
    NUMBER = "number"
    PERCENT = "percent"
    RATIO = "ratio"
    COUNT = "count"
    """A whole number."""
    DATE = "date"


@dataclass(frozen=True, slots=True)
class EventColumn:
    """One column of an events file, and so one field of `Event` and of a form."""

    name: str
    type: ColumnType
    choices: tuple[StrEnum, ...] = ()
    kinds: frozenset[EventKind] = frozenset(EventKind)
    """The kinds of event for which a form should ask for it."""
    positive: bool = False
    """Whether zero is refused."""
    signed: bool = False
    """Whether a negative number is accepted, as for a short position."""

    @property
    def required(self) -> bool:
        return self.name not in Event._field_defaults

    @property
    def default(self) -> object:
        return Event._field_defaults.get(self.name)


_K = EventKind
CASH_KINDS = frozenset({_K.CASH_DIVIDEND, _K.CAPITAL_GAINS, _K.INTEREST})
_DIVIDENDS = frozenset({_K.CASH_DIVIDEND, _K.CAPITAL_GAINS, _K.STOCK_DIVIDEND})
_CASH_OUTS = frozenset({_K.MERGER, _K.REDEMPTION})
_PROPERTY = frozenset({_K.SPIN_OFF, _K.RIGHTS})
_IN_SHARES = frozenset({_K.STOCK_DIVIDEND, _K.IN_KIND_PAYMENT})
_WITH_RATIO = _PROPERTY | _IN_SHARES | {_K.SPLIT, _K.MERGER, _K.SHARE_EXCHANGE}

COLUMNS: tuple[EventColumn, ...] = (
    EventColumn("id", ColumnType.TEXT),
    EventColumn("kind", ColumnType.CHOICE, tuple(EventKind)),
    EventColumn("product", ColumnType.CHOICE, tuple(Product)),
    EventColumn("issuer", ColumnType.CHOICE, tuple(Issuer)),
    EventColumn("pattern", ColumnType.CHOICE, tuple(Pattern), _DIVIDENDS),
    EventColumn("amount", ColumnType.MONEY, kinds=CASH_KINDS | _CASH_OUTS | _PROPERTY),
    EventColumn("currency", ColumnType.CHOICE, tuple(Currency)),
    EventColumn("usd_cad", ColumnType.NUMBER, kinds=CASH_KINDS, positive=True),
    EventColumn("percent", ColumnType.PERCENT, kinds=_IN_SHARES, positive=True),
    EventColumn("ratio", ColumnType.RATIO, kinds=_WITH_RATIO, positive=True),
    EventColumn("price", ColumnType.MONEY, positive=True),
    EventColumn("share_price", ColumnType.MONEY, kinds=CASH_KINDS, positive=True),
    EventColumn("lieu_price", ColumnType.MONEY, kinds=_WITH_RATIO),
    EventColumn("unit", ColumnType.COUNT, positive=True),
    EventColumn("listed_unit", ColumnType.COUNT, kinds=CASH_KINDS, positive=True),
    EventColumn("contracts", ColumnType.COUNT, signed=True),
    EventColumn("method", ColumnType.CHOICE, tuple(Choice), CASH_KINDS | _PROPERTY),
    EventColumn("ex_date", ColumnType.DATE),
    EventColumn("other_ex_date", ColumnType.DATE),
    EventColumn("market", ColumnType.CHOICE, tuple(Market)),
    EventColumn("expiry", ColumnType.DATE),
    EventColumn("nearest_month", ColumnType.FLAG, kinds=_CASH_OUTS),
    EventColumn("recurring", ColumnType.FLAG, kinds=_DIVIDENDS & CASH_KINDS),
    EventColumn("look_through", ColumnType.FLAG, kinds=frozenset({_K.CASH_DIVIDEND})),
    EventColumn("rights_expire", ColumnType.FLAG, kinds=frozenset({_K.RIGHTS})),
    EventColumn("triggered", ColumnType.FLAG, kinds=frozenset({_K.POISON_PILL})),
    EventColumn("partial", ColumnType.FLAG, kinds=frozenset({_K.REDEMPTION})),
    EventColumn("learned_late", ColumnType.FLAG),
    EventColumn("multiplier", ColumnType.COUNT, positive=True),
    EventColumn("held_cash", ColumnType.MONEY),
    EventColumn("held_shares", ColumnType.NUMBER),
)
"""In the order of `Event`'s fields."""

_ALWAYS_WRITTEN = frozenset({"product", "currency", "unit"})


def event_row(event: Event) -> Mapping[str, str]:
    """The cells of an events file that give `event`. Most defaults are left out."""
    return {
        column.name: _cell(value)
        for column, value in zip(COLUMNS, event, strict=True)
        if value != column.default or column.name in _ALWAYS_WRITTEN
    }


def _cell(value: object) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case Fraction():
            return f"{value.numerator}:{value.denominator}"
        case Decimal():
            return f"{value:f}"
    return str(value)
