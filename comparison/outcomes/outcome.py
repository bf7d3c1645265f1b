"""What a version decides for one event."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from comparison.messages import Message
from comparison.model.language import Bilingual
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import Amount, Decision, Window

__all__ = ["Decider", "Decision", "Expiry", "Outcome", "Terms"]


class Terms(NamedTuple):
    """The adjusted position. Shares and cash are per contract, and None is an unknown."""

    contracts: int | None
    price: Decimal | None
    shares: int | None
    other_shares: int | Fraction | None
    """Distributed, or the acquirer's."""
    fraction: int | Fraction | None
    """The part of a share that rounding removed from the deliverable."""
    cash: Decimal | None
    multiplier: int | None
    effective_date: date | None
    earlier_shares: tuple[int | Fraction | None, ...] = ()
    """Further securities, which the contract delivered before it came to deliver `other_shares`."""


class Expiry(NamedTuple):
    window: Window
    exercise_threshold: Amount | None

    @property
    def accelerated(self) -> bool | None:
        """None if the version's rule on the matter is not held."""
        return None if self.window is Window.NOT_HELD else self.window is not Window.UNCHANGED


class Decider(NamedTuple):
    name: str
    description: Bilingual
    """The body, with its members and quorum where the text gives them."""
    clauses: tuple[str, ...]


class Outcome(NamedTuple):
    decision: Decision
    terms: Terms | None
    clauses: tuple[str, ...]
    """Citations, in the order in which the clauses were applied."""
    assumptions: tuple[Message, ...]
    readings: Mapping[str, "Outcome"]
    needs: tuple[str, ...]
    """The columns that the row must fill in."""
    expiry: Expiry | None
    """None unless the contract comes to deliver only cash."""
    decider: Decider | None
    converted: bool
    """Whether a threshold was converted at the row's `usd_cad`."""
    ruling: Ruling
    label: Bilingual | None = None
    """For one of an ambiguity's readings, what prose calls it."""
