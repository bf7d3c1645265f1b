"""Checks one version's logic by itself."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from comparison.messages import Message
from comparison.model.citations import cited
from comparison.model.event import Event
from comparison.outcomes.arithmetic import KEEPS_VALUE
from comparison.outcomes.proof import sentences
from comparison.outcomes.proof.covers import Atlas
from comparison.outcomes.proof.findings import Fault, SelfCheck
from comparison.outcomes.proof.space import OutOfTime, Space
from comparison.outcomes.proof.walk import Leaf, covered, walk
from comparison.outcomes.proof.witnesses import events_in, strangeness
from comparison.outcomes.questions import KIND, PRODUCT
from comparison.outcomes.rulings import Ruling
from comparison.outcomes.tables import Decision, Logic, Row, Table


class Flaw(NamedTuple):
    rows: str
    text: Message
    leaves: list[int]


def check(logic: Logic, seconds: float) -> SelfCheck:
    faults = [Fault(doubt.kind, True, doubt.text) for doubt in logic.doubts]
    space, products, key = Space(seconds), covered(logic), logic.version.key
    try:
        leaves = list(walk([logic], products, space, brief=False))
    except OutOfTime:
        faults.append(Fault("time-out", True, Message("verify.gap.time_out")))
        return SelfCheck(logic.version, tuple(faults))
    atlas = Atlas([leaf.region for leaf in leaves])
    checks = (
        ("overlap", True, conflicts(leaves, 0, key)),
        ("undecided", True, _holes(leaves)),
        ("value", False, value_losses(leaves, 0, logic.name)),
    )
    for name, is_error, flaws in checks:
        for flaw in flaws:
            wanted = sum(1 << place for place in set(flaw.leaves))
            cover = atlas.cover(wanted, atlas.everything & ~wanted, (KIND, PRODUCT))
            text = Message("verify.fault", text=flaw.text, when=sentences.events(cover, products))
            faults.append(Fault(name, is_error, text, _witness(flaw, leaves, space, name)))
    return SelfCheck(logic.version, tuple(faults))


def conflicts(leaves: Sequence[Leaf], side: int, version: str) -> list[Flaw]:
    found: dict[tuple[Row, Row], list[int]] = {}
    for place, ruling in _rulings(leaves, side):
        for pair in ruling.conflicts:
            found.setdefault(pair, []).append(place)
    return [
        Flaw(
            f"{one.name}+{other.id}",
            Message("verify.overlap", version=version, first=one.name, second=other.name),
            places,
        )
        for (one, other), places in found.items()
    ]


def value_losses(leaves: Sequence[Leaf], side: int, version: Message) -> list[Flaw]:
    """The rows whose method changes what a position is worth."""
    found: dict[Row, list[int]] = {}
    for place, ruling in _rulings(leaves, side):
        if ruling.effect.method and ruling.effect.method not in KEEPS_VALUE:
            found.setdefault(ruling.rows[Table.METHOD], []).append(place)
    return [
        Flaw(row.name, Message("verify.value", version=version, clause=_cited(row)), places)
        for row, places in found.items()
    ]


def _cited(row: Row) -> object:
    return cited(row.clauses[0].citation)


def _holes(leaves: Sequence[Leaf]) -> list[Flaw]:
    found: dict[Table, list[int]] = {}
    for place, ruling in _rulings(leaves, 0):
        needed = [Table.DECISION]
        if ruling.effect.decision in (Decision.ADJUST, Decision.MAY_ADJUST):
            needed.append(Table.METHOD)
        if ruling.effect.method:
            needed.append(Table.EFFECTIVE_DATE)
        for table in needed:
            if table not in ruling.rows:
                found.setdefault(table, []).append(place)
    return [Flaw("", Message("verify.hole", table=table), each) for table, each in found.items()]


def _rulings(leaves: Sequence[Leaf], side: int) -> Iterator[tuple[int, Ruling]]:
    for place, leaf in enumerate(leaves):
        yield from ((place, ruling) for ruling in leaf.rulings[side].plain())


def _witness(flaw: Flaw, leaves: Sequence[Leaf], space: Space, name: str) -> Event | None:
    regions = sorted((leaves[place].region for place in flaw.leaves), key=strangeness)
    return next((event for region in regions for event in events_in(region, space, name)), None)
