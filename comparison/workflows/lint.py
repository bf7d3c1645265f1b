"""Checks a text for drafting faults, and records why a finding is set aside."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from comparison.library.bearings import base_text, read_bearings
from comparison.library.dismissals import Dismissal, Dismissals
from comparison.library.library import Library
from comparison.library.sources import Changes, Loaded, Source, load_texts, parse_source
from comparison.lint.checks import wrong_reference
from comparison.lint.findings import Finding, Severity
from comparison.lint.precedents import Precedents
from comparison.lint.reading import Reading
from comparison.lint.run import CHECKS, check_name, lint
from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language, Wording, other_language
from comparison.model.resolver import Link
from comparison.model.text import Text
from comparison.model.version import Status, Version


@dataclass(frozen=True)
class Report:
    texts: tuple[Text, ...]
    """What was checked: one text, or its two languages."""
    findings: tuple[Finding, ...]
    dismissed: tuple[tuple[Finding, Dismissal], ...]
    notices: tuple[Message, ...] = ()
    """What was not checked, or not in the preferred wording. Show these with the result."""

    @property
    def has_errors(self) -> bool:
        return any(finding.severity is Severity.ERROR for finding in self.findings)

    def text_of(self, finding: Finding) -> Text:
        return next(text for text in self.texts if text.language == finding.languages[0])


def lint_sources(
    library: Library,
    sources: Sequence[str | Path],
    wording: Wording | None = None,
    changes: Changes = "accept",
) -> Report:
    """One file, a version in both its languages, or two sources as two languages of one text."""
    if len(sources) > len(LANGUAGES):
        raise InputError("lint.too_many", count=len(sources))
    parsed = [parse_source(library, source) for source in sources]
    files = {s: load_texts(library, [s], changes=changes).texts[0] for s in parsed if s.path}
    if len(parsed) == 1 and parsed[0].version:
        held = _languages_held(library, parsed[0].version, wording)
        sides = [(parsed[0], language) for language in held]
    else:
        sides = list(zip(parsed, _languages_of(parsed, files), strict=True))
    loaded = {side: _load(library, *side, wording) for side in sides if side[0].version}
    notices = [notice for each in loaded.values() for notice in each.notices]
    if len(sides) == 1 and loaded:
        language = Message(f"common.language.{sides[0][1]}")
        notices.append(Message("lint.alone", source=parsed[0].name, language=language))
    if all(each.wording is Wording.OFFICIAL for each in loaded.values()):
        wording = Wording.OFFICIAL
    parts = {side: each.texts[0] for side, each in loaded.items()}
    texts = [files.get(side[0]) or _whole(library, parts[side], wording) for side in sides]
    report = lint_texts(library, texts)
    report = replace(report, notices=tuple(dict.fromkeys((*notices, *report.notices))))
    narrow = [part for (source, _), part in parts.items() if source.parts]
    return _narrowed(report, narrow) if narrow else report


def lint_version(library: Library, version: Version) -> Report:
    """A version in the words of its own files, whatever official wording is held."""
    held = (library.text(version, language) for language in LANGUAGES)
    return lint_texts(library, [text for text in held if text.clauses])


def lint_texts(library: Library, texts: Sequence[Text]) -> Report:
    dismissals = {text.language: Dismissals(library, text, CHECKS) for text in texts}
    findings, dismissed = [], []
    for finding in lint([_reading(library, text) for text in texts]) if texts else ():
        saved = dismissals[finding.languages[0]]
        if dismissal := saved.find(finding.rule, finding.clause, finding.subject):
            dismissed.append((finding, dismissal))
        else:
            findings.append(finding)
    skipped = dict.fromkeys(message for text in texts for message in text.skipped)
    return Report(tuple(texts), tuple(findings), tuple(dismissed), tuple(skipped))


def wordings_of(library: Library, text: Text) -> tuple[Wording, ...]:
    """Both, for a draft of which only some sections started from official wording."""
    if text.version is None or text.wording is not Wording.RESTATED:
        return (text.wording,)
    files, language = text.version.files, text.language
    rules = {file.rule for file in files if file.wording.get(language) is Wording.OFFICIAL}
    official = library.text(text.version, language, Wording.OFFICIAL).clauses if rules else ()
    is_mixed = any(clause.rule in rules and clause.id in text.by_id for clause in official)
    return (Wording.OFFICIAL, text.wording) if is_mixed else (text.wording,)


def dismiss(
    library: Library, report: Report, rule: str, clause: str, reason: str, by: str = ""
) -> Path:
    """Sets aside what a check now finds on a clause, given by its citation or its id."""
    if not reason.strip():
        raise InputError("lint.dismiss.no_reason")
    first, *others = _chosen(report.findings, rule, clause, "lint.dismiss.not_found")
    subjects = [each.subject for each in (first, *others)]
    dismissals = Dismissals(library, report.text_of(first), CHECKS)
    return dismissals.save(rule, first.clause, subjects, reason.strip(), by.strip())


def restore(library: Library, report: Report, rule: str, clause: str) -> Path:
    """Takes back a dismissal that was made in the workspace."""
    dismissed = [finding for finding, _ in report.dismissed]
    first, *_ = _chosen(dismissed, rule, clause, "lint.dismiss.not_dismissed")
    path = Dismissals(library, report.text_of(first), CHECKS).withdraw(rule, first.clause)
    if path is None:
        raise InputError("lint.dismiss.not_ours", rule=rule, clause=clause)
    return path


def _chosen(findings: Sequence[Finding], rule: str, clause: str, error: str) -> list[Finding]:
    if rule not in CHECKS:
        raise InputError("lint.dismiss.unknown_check", rule=rule, known=CHECKS)
    chosen = [f for f in findings if f.rule == rule and clause in (f.clause.citation, f.clause.id)]
    if not chosen:
        raise InputError(error, rule=rule, clause=clause)
    return chosen


def _languages_held(library: Library, version: Version, wording: Wording | None) -> list[Language]:
    held = [each for each in LANGUAGES if library.text(version, each, wording).clauses]
    return held or [LANGUAGES[0]]  # loading it then says what is missing


def _languages_of(sources: Sequence[Source], files: Mapping[Source, Text]) -> list[Language]:
    """A file is in its own language, and a version beside it is read in the other."""
    known = [files[source].language if source in files else None for source in sources]
    if len(known) == 2 and known[0] and known[0] == known[1]:
        language = Message(f"common.language.{known[0]}")
        raise InputError("lint.one_language", files=[s.name for s in sources], language=language)
    first = known[0] or other_language(known[-1] or "fr")
    return [first, other_language(first)][: len(sources)]


def _load(library: Library, source: Source, language: Language, wording: Wording | None) -> Loaded:
    """A draft is read in its own words, whichever wording each of its sections started from."""
    loaded = load_texts(library, [source], language, wording)
    if loaded.texts[0].language != language:
        name = Message(f"common.language.{language}")
        raise InputError("lint.not_held", source=source.name, language=name)
    is_draft = source.version and source.version.status is Status.DRAFT
    return (
        replace(loaded, wording=Wording.RESTATED, notices=())
        if is_draft and not wording
        else loaded
    )


def _whole(library: Library, part: Text, wording: Wording | None) -> Text:
    """All of a version, since a section's references and terms reach outside it."""
    assert part.version
    whole = library.text(part.version, part.language, wording)
    return replace(whole, skipped=part.skipped) if wording else whole


def _narrowed(report: Report, parts: Sequence[Text]) -> Report:
    roots = {clause.id for part in parts for clause in part.children(None)}
    wanted = {
        clause.id
        for text in report.texts
        for root in roots & text.by_id.keys()
        for clause in text.subtree(text.by_id[root])
    }
    return replace(
        report,
        findings=tuple(each for each in report.findings if each.clause.id in wanted),
        dismissed=tuple(each for each in report.dismissed if each[0].clause.id in wanted),
    )


def _reading(library: Library, text: Text) -> Reading:
    base = base_text(library, text)
    own = library.text(text.version, text.language) if text.version else text
    return Reading(
        text,
        library.glossary(),
        read_bearings(library, text),
        _precedents(library, text),
        frozenset(base.by_id if base else ()),
        frozenset(own.by_id.keys() - text.by_id.keys()),
    )


def _precedents(library: Library, text: Text) -> Precedents:
    """Every other version, latest first, less the references dismissed there as known faults."""
    others = [
        library.text(version, text.language)
        for version in reversed(library.versions())
        if version.status is not Status.DRAFT and version != text.version
    ]
    dismissals = {other.name: Dismissals(library, other, CHECKS) for other in others}

    def is_wrong(other: Text, clause: Clause, link: Link) -> bool:
        subject = link.clause.id if link.clause else ""
        return bool(dismissals[other.name].find(check_name(wrong_reference), clause, subject))

    return Precedents(others, is_wrong)
