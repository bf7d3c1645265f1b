"""Brings the copies of some files onto the shelves of their versions."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path, PurePath

from comparison.library.library import Library
from comparison.library.official import Provenance, digest
from comparison.messages import Message
from comparison.model.citations import cited
from comparison.model.language import LANGUAGES, Language
from comparison.model.progress import Progress
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.readers.notices.copies import Copy, Origin
from comparison.workflows.importing.attaching import Attacher, Match
from comparison.workflows.importing.checking import check
from comparison.workflows.importing.choosing import prefer, with_part
from comparison.workflows.importing.collating import Habits, by_analogy
from comparison.workflows.importing.continuing import continued
from comparison.workflows.importing.identifying import inherited_ids, with_ids
from comparison.workflows.importing.parts import Part, clauses_of
from comparison.workflows.importing.report import Action, Finding, FindingKind, Imported, Report
from comparison.workflows.importing.settling import settled
from comparison.workflows.importing.shelf import RuleKey, Shelf, Stored
from comparison.workflows.importing.starting import adopt, settings_files


class Importer:
    def __init__(self, library: Library, *, overrule: bool, progress: Progress) -> None:
        self.report = Report()
        self._library, self._overrule, self._progress = library, overrule, progress
        self._shelves: dict[str, Shelf] = {}
        self._habits: dict[str, Habits] = {}

    def take(self, copy: Copy, version: Version) -> bool:
        """Whether any of the copy belongs to the version."""
        if version.key not in self._shelves:
            self._shelves[version.key] = Shelf(self._library, version)
        shelf, language = self._shelves[version.key], copy.text.language
        held = shelf.held(language) if shelf.is_restated else continued(shelf, copy.text)
        attacher = Attacher(held, language, self._library.glossary())
        matches = list(attacher.matches(copy.text, from_table=copy.origin is Origin.TABLE))
        rules = _rules(matches, keep_strays=copy.origin is Origin.FILE or not shelf.is_restated)
        placed = [(rule, match) for rule, match in zip(rules, matches, strict=True) if rule]
        if placed:
            self._attach(shelf, copy, attacher, placed)
        strays = [match.part for rule, match in zip(rules, matches, strict=True) if not rule]
        if strays and not shelf.is_restated:
            for new in adopt(shelf, strays, copy.text.name, language, self._progress):
                self._offer(shelf, (new.rule, language), _stored(new.part, copy, new.findings))
            return True
        if strays:
            sections = tuple(cited(part.head.citation) for part in strays)
            values = {"path": copy.text.name, "version": version.key, "sections": sections}
            self.report.not_taken.append(Message("importing.not_held", **values))
        return bool(placed)

    def files(self) -> dict[Path, bytes | str]:
        """Closes the report, and gives all that is to be saved."""
        files: dict[Path, bytes | str] = {}
        for shelf in self._shelves.values():
            for key, parts in shelf.rules.items():
                for stored in list(parts.values()):
                    self._close(shelf, key, stored)
            backups = shelf.backups()
            self.report.notes += (Message("importing.backed_up", path=path) for path in backups)
            files |= {**backups, **shelf.files(), **settings_files(shelf)}
        return files

    def _attach(
        self, shelf: Shelf, copy: Copy, attacher: Attacher, placed: Sequence[tuple[str, Match]]
    ) -> None:
        language, held = copy.text.language, attacher.held
        inherited = inherited_ids((pair for _, match in placed for pair in match.pairs), language)
        parts = list(_identified(shelf, language, [match for _, match in placed], inherited))
        for (rule, match), part in zip(placed, parts, strict=True):
            findings = list(check(match, language, held.language))
            if match.held is None:
                message = Message("importing.stray_section")
                findings.append(Finding(FindingKind.UNATTACHED, part.head.citation, message))
            elif copy.origin is Origin.MARKED and shelf.is_restated and held.language == language:
                part = settled(part, match.held, language)
            stored = _stored(part, copy, findings, gaps_in=shelf.version.key * shelf.is_restated)
            self._offer(shelf, (rule, language), stored)
        if shelf.is_restated and _is_restated(placed):
            self.report.notes.append(Message("importing.looks_restated", path=copy.text.name))
        for rule in dict.fromkeys(rule for rule, _ in placed):
            offered = [p.head.id for (r, _), p in zip(placed, parts, strict=True) if r == rule]
            if not shelf.is_restated:
                self._drop_repealed(shelf, (rule, language), offered, PurePath(copy.text.name).name)
            shelf.arrange((rule, language), offered, held)

    def _offer(self, shelf: Shelf, key: RuleKey, offered: Stored) -> None:
        present = shelf.rules.get(key, {}).get(offered.part.head.id)
        kept, refusal = prefer(present, offered, overrule=self._overrule, habits=self._habits)
        if refusal:
            self.report.imported.append(_line(shelf, key, replace(offered, action=refusal)))
        else:
            if present and present.action and present.provenance and kept is offered:
                passed_over = replace(present, action=Action.KEPT_BETTER)
                self.report.imported.append(_line(shelf, key, passed_over))
            shelf.put(key, replace(kept, action=Action.ADDED))

    def _drop_repealed(self, shelf: Shelf, key: RuleKey, offered: Iterable[str], name: str) -> None:
        """The user's own rulebook follows its file: a section that the file has lost goes too."""
        for part_id in sorted(shelf.rules[key].keys() - set(offered)):
            stored = shelf.rules[key][part_id]
            if stored.provenance and stored.provenance.source == name and not stored.action:
                section = cited(stored.part.head.citation)
                if self._overrule:
                    del shelf.rules[key][part_id]
                outcome = "importing.removed" if self._overrule else "importing.not_removed"
                self.report.notes.append(Message(outcome, section=section, path=name))

    def _close(self, shelf: Shelf, key: RuleKey, stored: Stored) -> None:
        if stored.provenance is None:
            return
        before = shelf.before(key, stored.part.head.id)
        if stored.provenance.origin is Origin.MARKED:
            part = by_analogy(stored.part, self._habits.get(stored.provenance.source, {}))
            if part != stored.part:
                stored = replace(with_part(stored, part), action=Action.ADDED)
        if stored.action is None:
            return
        if stored.provenance and stored.provenance.origin is Origin.COLLATED:
            stored = replace(stored, findings=tuple(self._checked_again(shelf, key, stored.part)))
        if before and before.provenance and _is_same(before.provenance, stored.provenance):
            stored = replace(before, action=Action.UNCHANGED, findings=stored.findings)
        elif before:
            stored = replace(stored, action=Action.REPLACED)
        shelf.put(key, stored)
        self.report.imported.append(_line(shelf, key, stored))

    def _checked_again(self, shelf: Shelf, key: RuleKey, part: Part) -> Iterator[Finding]:
        attacher = Attacher(shelf.held(key[1]), key[1], self._library.glossary())
        for match in attacher.matches(Text("", key[1], part.clauses)):
            yield from check(match, key[1], attacher.held.language)


def _is_same(one: Provenance, other: Provenance | None) -> bool:
    return other is not None and (one.digest, one.origin) == (other.digest, other.origin)


def _rules(matches: Sequence[Match], *, keep_strays: bool) -> list[str]:
    """The rule for each part. In a file of rules, an unknown part stays with its neighbour."""
    rules = [match.held.head.rule if match.held else "" for match in matches]
    if not any(match.held.is_section or not match.held.number for match in matches if match.held):
        return [""] * len(matches)
    if not keep_strays:
        return rules
    for index in range(len(rules) - 2, -1, -1):
        if not (rules[index] or matches[index].part.is_section):
            rules[index] = rules[index + 1]
    rule = next(filter(None, rules))
    return [(rule := own or rule) for own in rules]


def _identified(
    shelf: Shelf, language: Language, matches: Sequence[Match], inherited: dict[str, str]
) -> Iterator[Part]:
    """A new id must differ from every held one, and from those of the parts that stay."""
    heads = {inherited.get(match.part.head.id, match.part.head.id) for match in matches}
    staying = (
        stored.part
        for key, parts in shelf.rules.items()
        for head, stored in parts.items()
        if key[1] == language and head not in heads
    )
    held = (clause for each in LANGUAGES for clause in shelf.held(each).clauses)
    taken = {clause.id for clause in (*held, *clauses_of(staying))}
    clauses = iter(with_ids(list(clauses_of(match.part for match in matches)), inherited, taken))
    for match in matches:
        prefix = match.held and match.held.head.citation.removesuffix(match.part.head.citation)
        own = [next(clauses) for _ in match.part.clauses]
        yield Part(tuple(replace(c, citation=f"{prefix or ''}{c.citation}") for c in own))


def _is_restated(placed: Sequence[tuple[str, Match]]) -> bool:
    pairs = (pair for _, match in placed for pair in match.pairs if pair.left and pair.right)
    same = [
        p.left[0].text == p.right[0].text for p in pairs if not p.left[0].titled and p.left[0].text
    ]
    return 2 * sum(same) > len(same)


def _stored(part: Part, copy: Copy, findings: Iterable[Finding], gaps_in: str = "") -> Stored:
    """`gaps_in` names the version if documents must say which of its clauses the part lacks."""
    findings, name = tuple(findings), PurePath(copy.text.name).name
    skipped = [
        Message(each.key, **{**dict(each.values), "path": name}) for each in copy.text.skipped
    ]
    gaps = tuple(cited(each.citation) for each in findings if each.kind is FindingKind.MISSING)
    if gaps and gaps_in:
        skipped.append(Message("importing.gaps", version=gaps_in, path=name, clauses=gaps))
    provenance = Provenance(name, copy.origin, digest(part.clauses), tuple(skipped))
    return Stored(part, provenance, findings=findings)


def _line(shelf: Shelf, key: RuleKey, stored: Stored) -> Imported:
    assert stored.provenance
    assert stored.action
    doubts = (
        Finding(FindingKind.DOUBT, clause.citation, doubt)
        for clause in stored.part.clauses
        for doubt in clause.doubts
    )
    return Imported(
        shelf.version.key,
        key[1],
        stored.part.head.citation,
        stored.provenance.source,
        stored.provenance.origin,
        stored.action,
        len(stored.part.clauses),
        () if stored.action.kept else (*stored.findings, *doubts),
    )
