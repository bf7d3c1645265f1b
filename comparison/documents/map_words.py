"""The words of an outcome map: its labels, what it assumes, and what it shows."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from comparison.documents.blocks import Block, Paragraph, Picture, Role, Run, plain
from comparison.documents.maps import Band, OutcomeMap, Panel, Zone
from comparison.documents.provenance import version_name
from comparison.messages import Catalog, Message
from comparison.outcomes.describing import in_cents


class Reading(NamedTuple):
    lead: str
    words: str


class MapFigure(NamedTuple):
    title: str
    picture: Picture
    premise: str
    readings: tuple[Reading, ...]
    """One column of each panel, for a reader who cannot see it or wants its figures."""


class MapWords:
    def __init__(self, outcome_map: OutcomeMap, say: Catalog) -> None:
        self._map, self._say = outcome_map, say
        self._column = outcome_map.axis.column
        self.across = say(f"maps.axis.{self._column}")
        self.up = say("maps.axis.amount")

    def figure(self, png: bytes) -> MapFigure:
        say, event = self._say, self._map.event
        title = say(f"maps.title.{self._column}", product=Message(f"maps.product.{event.product}"))
        premise = say(
            f"maps.premise.{self._column}",
            price=self.amount(event.share_price or Decimal(0)),
            unit=event.unit,
            rate=event.usd_cad,
        )
        readings = tuple(map(self._reading, self._map.panels))
        description = " ".join((f"{title}.", *(" ".join(each) for each in readings)))
        return MapFigure(title, Picture(png, description), premise, readings)

    def panel(self, panel: Panel) -> str:
        left, right = map(version_name, panel.versions)
        moment = "alone"
        if len(self._map.panels) > 1:
            moment = "before" if panel is self._map.panels[0] else "after"
        return self._say(f"maps.panel.{moment}", left=left, right=right)

    def zone(self, zone: Zone) -> str:
        """Where the panels set two versions against another house, the houses' names serve."""
        left, right = self._map.panels[0].versions
        if left.house.key != right.house.key:
            return self._named(zone, left.house.name, right.house.name)
        lefts = [version_name(panel.versions[0]) for panel in self._map.panels]
        return self._named(zone, self._say.series(lefts, "or"), version_name(right))

    def amount(self, amount: Decimal) -> str:
        return self._say.money(in_cents(amount), self._map.event.currency)

    def tick(self, value: Decimal | int) -> str:
        return self._say.say(in_cents(value) if isinstance(value, Decimal) else value)

    def _named(self, zone: Zone, left: object, right: object) -> str:
        return self._say(f"maps.zone.{zone}", left=left, right=right)

    def _reading(self, panel: Panel) -> Reading:
        say, axis = self._say, self._map.axis
        bands = panel.columns[axis.values.index(axis.telling)]
        told = say("annex.separator").join(self._band(band) for band in bands)
        words = say(f"maps.reading.{self._column}", value=axis.telling, bands=told)
        return Reading(f"{self.panel(panel)}.", words)

    def _band(self, band: Band) -> str:
        ends = (band.low > 0, band.high < self._map.top)
        extent = {(0, 0): "all", (0, 1): "below", (1, 1): "between", (1, 0): "above"}[ends]
        low, high = self.amount(band.low), self.amount(band.high)
        return self._say(f"maps.band.{extent}", low=low, high=high, zone=self.zone(band.zone))


def map_blocks(figures: Sequence[MapFigure], say: Catalog) -> Iterator[Block]:
    """The maps as a section of the outcomes annex."""
    yield plain(say("report.maps.heading"), Role.HEADING)
    yield plain(say("report.maps.lead"))
    for figure in figures:
        yield from (plain(figure.title, Role.CAPTION), figure.picture)
        yield plain(figure.premise, Role.NOTE)
        for lead, words in figure.readings:
            yield Paragraph((Run(f"{lead} ", bold=True), Run(words)), Role.NOTE)
