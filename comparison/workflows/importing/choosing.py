"""Decides between two copies of one section: the one on the shelf, and one that is offered."""

from dataclasses import replace

from comparison.library.official import digest
from comparison.readers.notices.copies import Origin
from comparison.workflows.importing.collating import Habits, collate
from comparison.workflows.importing.parts import Part
from comparison.workflows.importing.report import Action, Finding, FindingKind
from comparison.workflows.importing.shelf import Stored


def prefer(
    present: Stored | None, offered: Stored, *, overrule: bool, habits: dict[str, Habits]
) -> tuple[Stored, Action | None]:
    """The copy to keep and, if that is `present` as it was, why. Adds to `habits`, by source."""
    assert offered.provenance
    if present is None or (overrule and present.action is None):
        return offered, None
    if present.provenance is None:
        is_same = digest(present.part.clauses) == offered.provenance.digest
        return (offered, None) if is_same else (present, Action.KEPT_EDITED)
    copies = {each.provenance.origin: each for each in (present, offered) if each.provenance}
    if copies.keys() == {Origin.MARKED, Origin.TABLE}:
        return _collated(copies[Origin.MARKED], copies[Origin.TABLE], habits), None
    if offered.provenance.origin.rank < present.provenance.origin.rank:
        return present, Action.KEPT_BETTER
    if _is_excerpt(offered.findings, present.part, offered.part):
        return present, Action.KEPT_BETTER
    return offered, None


def with_part(stored: Stored, part: Part) -> Stored:
    assert stored.provenance
    provenance = replace(stored.provenance, digest=digest(part.clauses))
    return replace(stored, part=part, provenance=provenance)


def _collated(marked: Stored, table: Stored, habits: dict[str, Habits]) -> Stored:
    assert marked.provenance
    part, found = collate(marked.part, table.part)
    habits.setdefault(marked.provenance.source, {}).update(found)
    provenance = replace(marked.provenance, origin=Origin.COLLATED)
    return with_part(replace(marked, provenance=provenance), part)


def _is_excerpt(findings: tuple[Finding, ...], present: Part, offered: Part) -> bool:
    """Whether the offered copy lacks clauses that the version has and the present copy gives."""
    lacks = any(finding.kind is FindingKind.MISSING for finding in findings)
    return lacks and {c.id for c in offered.clauses} < {c.id for c in present.clauses}
