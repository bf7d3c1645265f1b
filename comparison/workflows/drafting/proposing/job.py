"""Builds a proposal in memory, checks what its logic does to the difference, and saves it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from comparison.library.drafts import Unsaved, backups, own_path, rule_files
from comparison.library.library import Library
from comparison.library.logic import LOGIC_FILE
from comparison.library.proposals import with_proposal
from comparison.messages import InputError, Message
from comparison.model.language import Language, Wording
from comparison.model.version import Version
from comparison.outcomes.proof.findings import Amendment, Finding
from comparison.outcomes.proof.space import OutOfTime
from comparison.storage.writing import write_file, write_files
from comparison.workflows.drafting.amendments import Amended, amendments
from comparison.workflows.drafting.benchmarks import benchmark
from comparison.workflows.drafting.proposing.planning import Planner
from comparison.workflows.drafting.proposing.rows import logic_file
from comparison.workflows.drafting.proposing.sides import Counterparts, Side
from comparison.workflows.drafting.proposing.wording import Wordings
from comparison.workflows.verify import SECONDS, verify


@dataclass(frozen=True)
class Proposal:
    draft: Version
    against: Version
    difference: Finding
    amended: dict[Language, tuple[Amended, ...]]
    effect: Amendment
    """Of the proposed logic, which stays in doubt until someone confirms it against the words."""
    notes: tuple[Message, ...]
    """What the reviewer must settle."""
    files: tuple[Path, ...]
    """Those that were written or, in a dry run, would be."""


def propose(
    library: Library,
    draft: Version,
    difference: str,
    against: str | None = None,
    *,
    dry_run: bool = False,
) -> Proposal:
    """`difference` is an id that `verify` gives. Make a new `Library` afterwards."""
    other = benchmark(library, draft, against)
    if other is None:
        raise InputError("drafting.no_benchmark", draft=draft.key)
    before = verify(library, draft, other)
    finding = _named(before.differences, difference, draft, other)
    ours, theirs = Side(library, draft), Side(library, other)
    cannot = InputError("drafting.cannot_propose", id=finding.id, draft=draft.key, other=other.key)
    drafted = _draft_amendment(ours, theirs, finding)
    if drafted is None:
        raise cannot
    wordings, logic = drafted
    with TemporaryDirectory() as folder:
        write_file(Path(folder, LOGIC_FILE), logic)
        proposed = Unsaved(library, draft, wordings.amended, [Path(folder, LOGIC_FILE)])
        try:
            effect = Amendment(before, verify(proposed, draft, other))
        except InputError:
            raise cannot from None
    amended = {
        language: tuple(amendments(text, proposed.text(draft, language)))
        for language, text in ours.texts.items()
    }
    is_narrowed = finding.id in effect.changed
    if not (is_narrowed or finding in effect.closes) or not any(amended.values()):
        raise cannot
    files = {
        **rule_files(library, draft, wordings.amended),
        own_path(library, draft, LOGIC_FILE): logic,
    }
    changed = {each.clause.id for found in amended.values() for each in found}
    sources = {key: cited for key, cited in wordings.sources.items() if key in changed}
    record = with_proposal(library, draft, finding.id, finding.title, other.key, sources)
    if not dry_run:
        write_files({**backups(library, draft, files), **files, record[0]: record[1]})
    rest = [Message("drafting.narrowed", id=finding.id)] if is_narrowed else []
    notes = (*rest, *wordings.notes, *_cautions(ours, theirs))
    return Proposal(draft, other, finding, amended, effect, notes, (*files, record[0]))


def _draft_amendment(ours: Side, theirs: Side, finding: Finding) -> tuple[Wordings, str] | None:
    """The words and the logic file that should close the difference, if any can be found."""
    languages = [language for language in ours.texts if language in theirs.texts]
    if not languages:
        return None
    counterparts = {language: Counterparts(ours, theirs, language) for language in languages}
    try:
        plan = Planner(ours, theirs, counterparts[languages[0]], SECONDS).plan(finding.id)
    except OutOfTime:
        return None
    wordings = Wordings(ours, theirs, counterparts, plan)
    return wordings, logic_file(ours, theirs, plan, wordings.homes, wordings.home_of)


def _named(found: Sequence[Finding], typed: str, draft: Version, other: Version) -> Finding:
    for finding in found:
        if finding.id == typed.strip().strip("[]").lower():
            return finding
    key = "drafting.unknown_difference" if found else "drafting.no_difference"
    known = tuple(finding.id for finding in found)
    raise InputError(key, id=typed, draft=draft.key, other=other.key, known=known)


def _cautions(ours: Side, theirs: Side) -> list[Message]:
    notes = [
        Message("drafting.not_proposed_in", language=Message(f"common.language.{language}"))
        for language in ours.texts
        if language not in theirs.texts
    ]
    is_restated = any(text.wording is Wording.RESTATED for text in theirs.texts.values())
    if is_restated and any(file.wording for file in ours.version.files):
        notes.append(Message("drafting.from_restatement", other=theirs.version.key))
    return notes
