"""Loads a version's logic, and records that someone has checked it against the text."""

import datetime
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from comparison.library.library import Library
from comparison.library.logic import record_confirmation
from comparison.messages import InputError
from comparison.model.version import Version
from comparison.outcomes.binding import Binding
from comparison.outcomes.evaluator import Rulebook


def load_rulebook(
    library: Library, version: str | Version, readings: Collection[str] = ()
) -> Rulebook:
    """`readings` pins those of the version's ambiguities that it names."""
    held = library.version(version) if isinstance(version, str) else version
    return Rulebook(Binding(library, held).logic(readings))


def load_rulebooks(
    library: Library, versions: Iterable[str | Version], readings: Collection[str] = ()
) -> tuple[Rulebook, ...]:
    """Refuses a reading that none of the versions has, and both readings of one ambiguity."""
    rulebooks = tuple(load_rulebook(library, version, readings) for version in versions)
    ambiguities = dict.fromkeys(each for book in rulebooks for each in book.logic.ambiguities)
    known = tuple(name for ambiguity in ambiguities for name in ambiguity.answers)
    for name in readings:
        if name not in known:
            key = "logic.unknown_reading" if known else "logic.no_readings"
            raise InputError(key, reading=name, known=known)
    for ambiguity in ambiguities:
        if all(name in readings for name in ambiguity.answers):
            raise InputError("logic.both_readings", readings=ambiguity.answers)
    return rulebooks


@dataclass(frozen=True)
class Confirmation:
    clauses: tuple[str, ...] = ()
    """Citations, or the ids of clauses that are gone."""
    without_effect: tuple[str, ...] = ()
    """Those of them that no row cites, and that are now marked as having no computable effect."""
    path: Path | None = None
    """The record, unless there was nothing to confirm."""


def confirm_logic(
    library: Library,
    version: Version,
    by: str,
    clauses: Sequence[str] = (),
    at: datetime.datetime | None = None,
) -> Confirmation:
    """Records that the logic follows the named clauses, or every clause that is in doubt."""
    if not by.strip():
        raise InputError("logic.who")
    binding = Binding(library, version)
    if not binding.rows:
        raise InputError("logic.none", version=version.key)
    doubted = dict.fromkeys(key for doubt in binding.logic().doubts for key in doubt.clauses)
    held = binding.freshness.clauses
    names = {key: held[key].citation if key in held else key for key in (*held, *doubted)}
    keys = dict.fromkeys(_clause_id(name, names, version) for name in clauses) or doubted
    if not keys:
        return Confirmation()
    if lost := tuple(binding.lost_figures(keys)):
        raise InputError("logic.cannot_confirm", causes=lost)
    reviews = {key: binding.freshness.review(key) for key in keys}
    inert = [key for key in binding.unaccounted if key in keys]
    now = at or datetime.datetime.now(datetime.UTC).replace(microsecond=0)
    path = record_confirmation(library, version, reviews, inert, by.strip(), now)
    return Confirmation(tuple(names[k] for k in keys), tuple(names[k] for k in inert), path)


def _clause_id(typed: str, citations: dict[str, str], version: Version) -> str:
    wanted = typed.strip().removeprefix("#").casefold()
    for key, citation in citations.items():
        if wanted in (key.casefold(), citation.casefold()):
            return key
    raise InputError("logic.no_such_clause", clause=typed, version=version.key)
