"""Chooses the texts of a redline, so that it marks amendments and nothing else.

A restatement set against official wording would be struck from end to end, and a rule that the
library does not hold for one version would look enacted or repealed.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from comparison.changes.texts import share_ids
from comparison.library.library import Library
from comparison.library.sources import Source, load_texts
from comparison.messages import InputError, Message
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, Wording
from comparison.model.text import Text
from comparison.model.version import Status, Version


class Sides(NamedTuple):
    old: Text
    new: Text


def load_sides(
    library: Library, old: Source, new: Source, language: Language | None, wording: Wording | None
) -> tuple[list[Sides], list[Message]]:
    """Runs of sections that share a wording, in reading order, and what to tell the user."""
    notices: list[Message] = []
    if old.version and new.version and old.version.house.key == new.version.house.key:
        old, new = _on_common_rules(library, old, new, notices)
    loaded = load_texts(library, [old, new], language, wording)
    notices += loaded.notices
    whole = Sides(*loaded.texts)
    if whole.old.language != whole.new.language:
        notices.append(Message("redline.languages", old=old.name, new=new.name))
    if not share_ids(*whole):
        return [whole], notices
    stretches = [whole] if wording else _by_wording(library, whole)
    return [_held_on_both_sides(library, sides) for sides in stretches], notices


def _on_common_rules(
    library: Library, old: Source, new: Source, notices: list[Message]
) -> tuple[Source, Source]:
    assert old.version and new.version
    held = _rules(old.version), _rules(new.version)
    drafted = _drafted_rules(library, old.version) | _drafted_rules(library, new.version)
    compared = (held[0] & held[1]) | drafted
    narrowed = []
    for source, own, other in ((old, held[0], new.version), (new, held[1], old.version)):
        asked = own.intersection(source.rules or own)
        if not asked & compared:
            raise InputError("redline.nothing_shared", old=old.name, new=new.name)
        if (left_out := asked - compared) and not source.parts:
            rules = tuple(sorted(left_out))
            notices.append(Message("redline.not_held", rules=rules, version=other.key))
        rules = source.rules if source.parts else tuple(sorted(asked & compared))
        narrowed.append(Source(source.name, None, source.version, source.parts, rules))
    return narrowed[0], narrowed[1]


def _rules(version: Version) -> set[str]:
    return {file.rule for file in version.files}


def _drafted_rules(library: Library, version: Version) -> set[str]:
    """The rules that a draft enacts or repeals."""
    base = next((v for v in library.lineage(version) if v.status is not Status.DRAFT), version)
    return _rules(version) ^ _rules(base)


def _by_wording(library: Library, whole: Sides) -> list[Sides]:
    """Puts official wording for each section that has it on every side that has the section."""
    official = [_version_text(library, text, Wording.OFFICIAL) for text in whole]
    if all(text.wording is Wording.OFFICIAL for text in whole) or not any(
        text.clauses for text in official
    ):
        return [whole]
    units = [dict(_units(text)) for text in whole]
    order = _interleaved(list(units[0]), list(units[1]))
    if [unit for unit in order if unit in units[0]] != list(units[0]):
        return [whole]

    def is_official(unit: str) -> bool:
        sides = zip(units, official, strict=True)
        return all(unit in text.by_id for own, text in sides if unit in own)

    stretches = []
    for upgraded, run in groupby(order, is_official):
        ids = list(run)
        texts = []
        for text, own, held in zip(whole, units, official, strict=True):
            clauses = [clause for unit in ids for clause in own.get(unit, ())]
            texts.append(_reworded(clauses, held) if upgraded else text.with_clauses(clauses))
        stretches.append(Sides(*texts))
    return stretches


def _version_text(library: Library, text: Text, wording: Wording | None) -> Text:
    assert text.version
    return library.text(text.version, text.language, wording)


def _units(text: Text) -> Iterator[tuple[str, list[Clause]]]:
    """Each section with the headings above it, or each top clause of a text cut below sections."""
    waiting: list[Clause] = []
    covered: set[str] = set()
    for clause in text.clauses:
        if clause.id in covered:
            continue
        if clause.kind is Kind.HEADING:
            waiting.append(clause)
            continue
        subtree = list(text.subtree(clause))
        covered.update(each.id for each in subtree)
        yield clause.id, waiting + subtree
        waiting = []
    if waiting:
        yield waiting[0].id, waiting


def _interleaved(old: Sequence[str], new: Sequence[str]) -> list[str]:
    """The new order, with each repealed unit after the one that it followed."""
    after: dict[str | None, list[str]] = {unit: [] for unit in (None, *new)}
    last = None
    for unit in old:
        if unit in after:
            last = unit
        else:
            after[last].append(unit)
    return [*after[None], *(each for unit in new for each in (unit, *after[unit]))]


def _reworded(clauses: Sequence[Clause], official: Text) -> Text:
    held = [official.by_id[clause.id] for clause in clauses if clause.id in official.by_id]
    ids = {clause.id for clause in held}
    in_sections = {each.id for section in official.sections for each in official.subtree(section)}
    for clause in held:
        under = {each.id for each in official.subtree(clause)}
        ids |= under - in_sections if clause.kind is Kind.HEADING else under
    return official.with_clauses(clause for clause in official.clauses if clause.id in ids)


def _held_on_both_sides(library: Library, sides: Sides) -> Sides:
    """Drops the headings and sections that the other version has, but not in this wording."""
    kept = []
    for text, other in (sides, sides[::-1]):
        lacking = set[str]()
        if other.wording is Wording.OFFICIAL or other.skipped:
            held = _version_text(library, other, other.wording).by_id
            lacking = _version_text(library, other, None).by_id.keys() - held.keys()
        dropped = {c.id for c in text.clauses if c.kind is Kind.HEADING and c.id in lacking}
        dropped |= {c.id for s in text.sections if s.id in lacking for c in text.subtree(s)}
        kept.append(text.with_clauses(c for c in text.clauses if c.id not in dropped))
    return Sides(*kept)
