"""One clause through the versions of its house."""

from dataclasses import dataclass
from enum import StrEnum

from comparison.library.library import Library
from comparison.library.sources import Source, load_texts
from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.language import Language, Wording
from comparison.model.tokens import normalize
from comparison.model.version import Note, Status, Version


class Step(StrEnum):
    """What a version did to the clause."""

    ABSENT = "absent"
    NOT_HELD = "not_held"
    FIRST_HELD = "first_held"
    ADDED = "added"
    UNCHANGED = "unchanged"
    RENUMBERED = "renumbered"
    AMENDED = "amended"
    REPEALED = "repealed"


@dataclass(frozen=True)
class Stage:
    version: Version
    step: Step
    clauses: tuple[Clause, ...] = ()
    """The clause and all that it contains."""
    notes: tuple[Note, ...] = ()


@dataclass(frozen=True)
class History:
    clause_id: str
    wording: Wording
    stages: tuple[Stage, ...]
    notices: tuple[Message, ...]


def trace_clause(
    library: Library, cited: str, language: Language = "en", wording: Wording | None = None
) -> History:
    """Follows the clause by its id. `cited` is a citation or an id, after an optional `VERSION:`.

    Without a version, the citation is read in the latest version that has it.
    """
    found_in, clause = _locate(library, cited, language)
    versions = [
        version
        for version in library.versions(found_in.house)
        if version.status is not Status.DRAFT or version == found_in
    ]
    sources = {
        version: Source(version.key, version=version, parts=(own.citation,))
        for version in versions
        if (own := library.text(version, language).by_id.get(clause.id))
    }
    if wording:
        sources = {
            version: source
            for version, source in sources.items()
            if clause.id in library.text(version, language, wording).by_id
        } or sources
    loaded = load_texts(library, list(sources.values()), language, wording)
    words = {version: text.clauses for version, text in zip(sources, loaded.texts, strict=True)}
    stages: list[Stage] = []
    for version in versions:
        clauses = words.get(version, ())
        is_held = bool(clauses) or _lacks_clause(library, version, clause, language)
        ids = {each.id for each in clauses}
        notes = tuple(note for note in version.notes if note.clause in ids)
        stages.append(Stage(version, _step(stages, clauses, is_held), clauses, notes))
    return History(clause.id, loaded.wording, tuple(stages), loaded.notices)


def _locate(library: Library, cited: str, language: Language) -> tuple[Version, Clause]:
    name, _, citation = cited.rpartition(":")
    if "@" in name:
        candidates = [library.version(name)]
    else:
        newest_first = library.versions(library.house(name) if name else None)[::-1]
        candidates = sorted(newest_first, key=lambda version: version.status is Status.DRAFT)
    for version in candidates:
        for clause in library.text(version, language).clauses:
            if _bare(citation) in (_bare(clause.citation), clause.id):
                return version, clause
    raise InputError("holdings.unknown_clause", citation=cited)


def _bare(citation: str) -> str:
    """The same for `A-902(5)(iii)` and for its French style, `A-902 5)iii)`."""
    return " ".join(citation.replace("(", " ").replace(")", " ").casefold().split())


def _lacks_clause(library: Library, version: Version, clause: Clause, language: Language) -> bool:
    """Whether the version is known to lack the clause: its rule is held, and has no such clause."""
    text = library.text(version, language)
    return clause.id not in text.by_id and any(each.rule == clause.rule for each in text.clauses)


def _step(earlier: list[Stage], clauses: tuple[Clause, ...], is_held: bool) -> Step:
    if not is_held:
        return Step.NOT_HELD
    previous = next((s.clauses for s in reversed(earlier) if s.step is not Step.NOT_HELD), None)
    if not clauses:
        return Step.REPEALED if previous else Step.ABSENT
    if not previous:
        return Step.FIRST_HELD if previous is None else Step.ADDED
    if [normalize(c.text) for c in previous] != [normalize(c.text) for c in clauses]:
        return Step.AMENDED
    same_numbers = [c.citation for c in previous] == [c.citation for c in clauses]
    return Step.UNCHANGED if same_numbers else Step.RENUMBERED
