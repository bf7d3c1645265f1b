"""The events of one file, with whatever else its rows hold."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from comparison.model.event import Event
from comparison.model.message import Message


@dataclass(frozen=True)
class EventFile:
    name: str
    events: Sequence[Event]
    carried: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The user's other columns, by heading: one cell for each event."""
    follows: Mapping[int, int] = field(default_factory=dict)
    """For an event that applies to an adjusted contract, the index of the event before it."""
    warnings: tuple[Message, ...] = ()

    def carried_by(self, index: int) -> dict[str, str]:
        return {heading: cells[index] for heading, cells in self.carried.items()}
