"""Compares versions on every event, checks one by itself, and records accepted differences."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from comparison.library.acceptances import Acceptance, read_acceptances, write_acceptances
from comparison.library.library import Library
from comparison.messages import InputError, Message
from comparison.model.language import LANGUAGES, Bilingual
from comparison.model.version import Version
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.proof.findings import Amendment, Finding, Gap, SelfCheck, Verification
from comparison.outcomes.proof.reporting import amendment_json, self_check_json, verification_json
from comparison.outcomes.proof.search import search
from comparison.outcomes.proof.selfcheck import check
from comparison.workflows.rulebooks import load_rulebooks

__all__ = [
    "accept",
    "amendment_json",
    "check_version",
    "self_check_json",
    "verification_json",
    "verify",
    "verify_amendment",
    "verify_rulebooks",
]

SECONDS = 60.0
"""How long one search may take, unless the caller says otherwise."""

_Item = TypeVar("_Item", Finding, Gap)
Named = str | Version


def verify(
    library: Library,
    left: Named,
    right: Named,
    readings: Collection[str] = (),
    seconds: float = SECONDS,
) -> Verification:
    one, other = load_rulebooks(library, (left, right), readings)
    return verify_rulebooks(library, one, other, seconds)


def verify_amendment(
    library: Library,
    old: Named,
    new: Named,
    against: Named,
    readings: Collection[str] = (),
    seconds: float = SECONDS,
) -> Amendment:
    *sides, benchmark = load_rulebooks(library, (old, new, against), readings)
    return Amendment(*(verify_rulebooks(library, side, benchmark, seconds) for side in sides))


def check_version(
    library: Library, version: Named, readings: Collection[str] = (), seconds: float = SECONDS
) -> SelfCheck:
    return check(load_rulebooks(library, [version], readings)[0].logic, seconds)


def accept(
    library: Library,
    left: Named,
    right: Named,
    ids: str | Sequence[str],
    reason: str | Bilingual,
    by: str = "",
    *,
    readings: Collection[str] = (),
    day: datetime.date | None = None,
) -> Path:
    """Accepts differences or gaps as they now stand. Returns the file that records it."""
    prose = dict.fromkeys(LANGUAGES, reason.strip()) if isinstance(reason, str) else reason
    if not any(words.strip() for words in prose.values()):
        raise InputError("verify.no_reason")
    found = verify(library, left, right, readings)
    prints = {each.id: each.fingerprint for each in found.differences}
    prints |= {gap.id: gap.fingerprint for gap in found.gaps}
    acceptances = {}
    for name in [ids] if isinstance(ids, str) else ids:
        if name not in prints:
            key = "verify.unknown_id" if prints else "verify.nothing_to_accept"
            sides = {"left": found.left.key, "right": found.right.key}
            raise InputError(key, id=name, known=tuple(prints), **sides)
        acceptances[name] = Acceptance(
            prose, prints[name], by.strip(), day or datetime.date.today()
        )
    return write_acceptances(library.workspace, found.left, found.right, acceptances)


def verify_rulebooks(
    library: Library, left: Rulebook, right: Rulebook, seconds: float = SECONDS
) -> Verification:
    acceptances = read_acceptances(library.workspace, left.version, right.version)
    found = search(left, right, seconds)
    reported = {each.id for each in found.differences} | {gap.id for gap in found.gaps}
    unused = (Message("verify.unused", id=name) for name in acceptances if name not in reported)
    return replace(
        found,
        differences=tuple(_with_standing(each, acceptances) for each in found.differences),
        gaps=tuple(_with_standing(gap, acceptances) for gap in found.gaps),
        warnings=(*found.warnings, *unused),
    )


def _with_standing(item: _Item, acceptances: Mapping[str, Acceptance]) -> _Item:
    acceptance = acceptances.get(item.id)
    if acceptance and acceptance.fingerprint == item.fingerprint:
        return replace(item, accepted=acceptance)
    return replace(item, lapsed=acceptance)
