"""Aligns two sources, and records what the user says of the result."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from comparison.alignment.align import align
from comparison.alignment.rows import Alignment
from comparison.library.library import Library
from comparison.library.pairings import forget_corrections, read_corrections, save_correction
from comparison.library.sources import Changes, Loaded, load_texts, parse_source
from comparison.messages import InputError, Message
from comparison.model.correction import Action, Correction, Verdict
from comparison.model.language import Bilingual, Language, Wording
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text


@dataclass(frozen=True)
class Aligned:
    alignment: Alignment
    wording: Wording
    notices: tuple[Message, ...]
    """What to show with the rows: on the wording, on skipped text, on idle corrections."""


def load_pair(
    library: Library,
    left: str | Path,
    right: str | Path,
    *,
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
) -> Loaded:
    sources = [parse_source(library, typed) for typed in (left, right)]
    return load_texts(library, sources, language, wording, changes, borrow_language=True)


def align_sources(
    library: Library,
    left: str | Path,
    right: str | Path,
    *,
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
    progress: Progress = unwatched,
) -> Aligned:
    """The rows of two SOURCEs, with the workspace's corrections applied."""
    loaded = load_pair(library, left, right, language=language, wording=wording, changes=changes)
    return align_loaded(library, loaded, progress)


def align_loaded(library: Library, loaded: Loaded, progress: Progress = unwatched) -> Aligned:
    left, right = loaded.texts
    alignment = align(
        left,
        right,
        glossary=library.glossary(),
        corrections=read_corrections(library.workspace, left, right),
        progress=progress,
    )
    caveats = (
        Message("alignment.caveat", caveat=version.caveat)
        for version in dict.fromkeys((left.version, right.version))
        if version and version.caveat
    )
    doubts = (
        Message("alignment.doubt", source=text.name, clause=clause.citation, doubt=doubt)
        for text in loaded.texts
        for clause in text.clauses
        for doubt in clause.doubts
    )
    notices = (*loaded.notices, *left.skipped, *right.skipped, *doubts, *caveats)
    return Aligned(alignment, loaded.wording, (*notices, *alignment.notices))


def correct(
    library: Library,
    left: Text,
    right: Text,
    action: Action,
    lefts: Sequence[str],
    rights: Sequence[str],
    *,
    status: Verdict | None = None,
    remark: Bilingual | None = None,
) -> Path:
    """Saves one correction, and gives its file. Clauses are named by citation or by id."""
    correction = correction_of(left, right, action, lefts, rights, status=status, remark=remark)
    return save_correction(library.workspace, left, right, correction)


def correction_of(
    left: Text,
    right: Text,
    action: Action,
    lefts: Sequence[str],
    rights: Sequence[str],
    *,
    status: Verdict | None = None,
    remark: Bilingual | None = None,
) -> Correction:
    """A correction that has been checked against the texts, and not yet saved."""
    ours, theirs = clause_ids(left, lefts), clause_ids(right, rights)
    if action in (Action.PAIR, Action.STATUS) and not (ours and theirs):
        raise InputError("alignment.needs_both")
    if not (ours or theirs):
        raise InputError("alignment.needs_clause")
    said = {language: words.strip() for language, words in (remark or {}).items() if words.strip()}
    if action is Action.REMARK and not said:
        raise InputError("alignment.needs_remark")
    if action is Action.STATUS and status is None:
        raise InputError("alignment.needs_status", known=tuple(Verdict))
    return Correction(action, ours, theirs, status if action is Action.STATUS else None, said)


def forget(
    library: Library, left: Text, right: Text, lefts: Sequence[str], rights: Sequence[str]
) -> int:
    """Removes the corrections that name any of these clauses, and counts them."""
    ids = clause_ids(left, lefts), clause_ids(right, rights)
    return forget_corrections(library.workspace, left, right, *ids)


def clause_ids(text: Text, names: Sequence[str]) -> tuple[str, ...]:
    ids = []
    for name in names:
        clause = text.by_citation.get(name) or text.by_id.get(name)
        if clause is None:
            near = tuple(get_close_matches(name, text.by_citation))
            key = "alignment.unknown_clause_near" if near else "alignment.unknown_clause"
            raise InputError(key, source=text.name, clause=name, near=near)
        ids.append(clause.id)
    return tuple(dict.fromkeys(ids))
