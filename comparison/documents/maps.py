"""Outcome maps: for which special cash dividends one text adjusts and the other does not.

A decision can change only where the amount crosses a threshold. So each column of a map is cut at
the thresholds, and the evaluator decides one event in each piece: no thin band is missed.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from comparison.model.event import Event, EventKind, Pattern, Product
from comparison.model.limits import DIGITS
from comparison.model.version import Version
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.questions import ABOVE, BELOW, KIND, PRODUCT, Quantity, Threshold
from comparison.outcomes.tables import UNANSWERED, Decision

Pair = Sequence[Rulebook]

# An illustration, which each map states. It is never used to decide a user's event.
_DIVIDEND = Event(
    "map",
    EventKind.CASH_DIVIDEND,
    pattern=Pattern.SPECIAL,
    usd_cad=Decimal("1.30"),
    share_price=Decimal(10),
    listed_unit=Event._field_defaults["unit"],
)
_AMOUNTS = (Quantity.AMOUNT_PER_SHARE, Quantity.AMOUNT_PER_CONTRACT, Quantity.AMOUNT_TO_SHARE_PRICE)
_ROUND_FIGURES = tuple(map(Decimal, ("1", "1.5", "2", "3", "5")))
_HEADROOM = Decimal("1.4")
_NEARBY = 2
_PLACES = 4
"""Borders are found to this many digits after the first digit of the map's top."""


class Zone(StrEnum):
    NEITHER = "neither"
    BOTH = "both"
    LEFT = "left"
    RIGHT = "right"
    UNSETTLED = "unsettled"
    UNKNOWN = "unknown"


class Axis(NamedTuple):
    column: str
    """The column of the event that varies."""
    values: tuple[Decimal | int, ...]
    """Evenly spaced."""
    telling: Decimal | int
    """The value at which the map is also put into words."""


_RATES = Axis("usd_cad", tuple(Decimal(n) / 200 for n in range(200, 321)), Decimal("1.30"))
_UNITS = Axis("unit", tuple(range(50, 301)), 200)


class Band(NamedTuple):
    low: Decimal
    high: Decimal
    zone: Zone


class Panel(NamedTuple):
    versions: tuple[Version, ...]
    columns: tuple[tuple[Band, ...], ...]
    """For each value of the axis, from the smallest dividend to the largest."""

    @property
    def zones(self) -> set[Zone]:
        return {band.zone for column in self.columns for band in column}


@dataclass(frozen=True)
class OutcomeMap:
    event: Event
    """What is held fixed."""
    axis: Axis
    top: Decimal
    panels: tuple[Panel, ...]

    @property
    def zones(self) -> tuple[Zone, ...]:
        return tuple(zone for zone in Zone if any(zone in each.zones for each in self.panels))


def outcome_maps(pairs: Sequence[Pair]) -> tuple[OutcomeMap, ...]:
    """One panel for each pair. Futures get a map only if it has something to show."""
    maps = [_map(pairs, _DIVIDEND, axis) for axis in (_RATES, _UNITS)]
    futures = _map(pairs, _DIVIDEND._replace(product=Product.FUTURE), _RATES)
    if not set(futures.zones) <= {Zone.NEITHER, Zone.BOTH, Zone.UNKNOWN}:
        maps.append(futures)
    return tuple(maps)


def _map(pairs: Sequence[Pair], event: Event, axis: Axis) -> OutcomeMap:
    thresholds = {each for pair in pairs for book in pair for each in _thresholds(book, event)}
    events = [event._replace(**{axis.column: value}) for value in axis.values]  # type: ignore[arg-type]
    top = _top(thresholds, event)
    borders = [list(_border(each, events, top)) for each in thresholds]
    cuts = [sorted({Decimal(0), top, *(b[at] for b in borders)}) for at in range(len(events))]
    panels = (
        Panel(
            tuple(book.version for book in pair),
            tuple(_bands(pair, *column) for column in zip(events, cuts, strict=True)),
        )
        for pair in pairs
    )
    return OutcomeMap(event, axis, top, tuple(panels))


def _thresholds(book: Rulebook, event: Event) -> Iterator[Threshold]:
    tables = book.logic.candidates(KIND.bits([event.kind]), PRODUCT.bits([event.product]))
    conditions = (left for ranks in tables.values() for rows in ranks for _, left in rows)
    for test in (test for condition in conditions for test in condition.tests()):
        if isinstance(test.question, Threshold) and test.question.quantity in _AMOUNTS:
            yield test.question


def _top(thresholds: set[Threshold], event: Event) -> Decimal:
    """The smallest round amount that is well above every threshold."""
    for top in (figure.scaleb(power) for power in range(-1, DIGITS) for figure in _ROUND_FIGURES):
        high = event._replace(amount=top / _HEADROOM)
        if all(each.read(high) == ABOVE for each in thresholds):
            break
    return top


def _border(threshold: Threshold, events: Sequence[Event], top: Decimal) -> Iterator[Decimal]:
    """For each event, the amount at which it meets the threshold, to the nearest step."""
    step = Decimal(1).scaleb(top.adjusted() - _PLACES)
    most = int(top / step)

    def reached(event: Event, steps: int) -> bool:
        return threshold.read(event._replace(amount=steps * step + step / 2)) != BELOW

    found = earlier = 0
    for event in events:
        # Borders are smooth, so the last two columns say where to look first.
        guess, earlier = 2 * found - earlier, found
        low, high = max(guess - _NEARBY, 0), min(guess + _NEARBY, most)
        if not (low < high and reached(event, high) and not reached(event, low)):
            low, high = 0, most
        found = bisect_right(range(most), False, low, high, key=partial(reached, event))
        yield found * step


def _bands(pair: Pair, event: Event, cuts: Sequence[Decimal]) -> tuple[Band, ...]:
    def zone(piece: tuple[Decimal, Decimal]) -> Zone:
        inside = event._replace(amount=(piece[0] + piece[1]) / 2)
        return _zone(*(book.evaluate(inside).decision for book in pair))

    joined = ((found, list(pieces)) for found, pieces in groupby(pairwise(cuts), zone))
    return tuple(Band(pieces[0][0], pieces[-1][1], found) for found, pieces in joined)


def _zone(left: Decision, right: Decision) -> Zone:
    if {left, right} & UNANSWERED:
        return Zone.UNKNOWN
    if {left, right} & {Decision.AMBIGUOUS, Decision.CASE_BY_CASE}:
        return Zone.UNSETTLED
    if left is Decision.NONE:
        return Zone.NEITHER if right is Decision.NONE else Zone.RIGHT
    return Zone.LEFT if right is Decision.NONE else Zone.BOTH
