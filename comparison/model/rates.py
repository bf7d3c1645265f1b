"""Daily exchange rates."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal

_LONGEST_CLOSURE = 4
"""In days: a weekend next to two holidays."""


@dataclass(frozen=True)
class Rates:
    name: str
    usd_cad: Mapping[date, Decimal]

    def day_for(self, day: date) -> date | None:
        """That day or, if it has no rate, the last business day before it.

        A day after the last one held gets none, since its rate may simply be missing.
        """
        earlier = (day - timedelta(back) for back in range(_LONGEST_CLOSURE + 1))
        found = next((each for each in earlier if each in self.usd_cad), None)
        later = (day + timedelta(ahead) for ahead in range(_LONGEST_CLOSURE + 1))
        if found and not any(each in self.usd_cad for each in later):
            is_same_weekend = (day - found).days <= day.weekday() - 4
            return found if is_same_weekend else None
        return found
