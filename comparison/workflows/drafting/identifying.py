"""Turns the paragraphs of a returned file into clauses with the draft's ids."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from comparison.library.library import Library
from comparison.messages import InputError
from comparison.model.clause import Clause, Kind
from comparison.model.language import Wording, other_language
from comparison.model.text import PrintedParagraph, Text
from comparison.model.version import Version
from comparison.workflows.drafting.covering import covered
from comparison.workflows.drafting.nesting import new_id, used_ids
from comparison.workflows.drafting.reading import Incoming, evened
from comparison.workflows.drafting.recognizing import recognize

_LEAST_RECOGNIZED = 0.25
"""A file with less of the draft in it than this is taken for the wrong file."""


@dataclass(frozen=True)
class Identified:
    before: Text
    """What the file is an edited copy of."""
    clauses: tuple[Clause, ...]


def identify(
    library: Library, draft: Version, incoming: Incoming, current: Text, record: Text | None
) -> Identified:
    """With no `record` of its export, the file stands for the sections that it has."""
    paragraphs = incoming.text.paragraphs()
    earlier = list(_earlier(library, draft, current))
    clues = incoming.clues([*(record or current).paragraphs(), *_spare(record or current, earlier)])
    before = record or covered(incoming, current, clues)
    # Without a record, a clause outside the file's sections is no candidate, however alike.
    spare = _spare(before, [current, *earlier]) if record else _spare(current, earlier)
    found = recognize(before.paragraphs(), spare, paragraphs, clues)
    if len(found) < max(1, _LEAST_RECOGNIZED * min(len(paragraphs), len(before.paragraphs()))):
        raise InputError("drafting.not_a_copy", path=incoming.name, draft=draft.key)
    has_notes = any(c.kind is Kind.HEADING and not c.label for c in current.clauses)
    clauses = [
        clause
        for place, paragraph in enumerate(paragraphs)
        for clause in _clauses(paragraph, found.get(place), has_notes)
    ]
    if all(clause.id for clause in clauses):
        return Identified(before, tuple(clauses))
    other = library.text(draft, other_language(current.language))
    used = used_ids(library, draft) | before.by_id.keys()
    return Identified(before, _named(clauses, current, other, used))


def _earlier(library: Library, draft: Version, current: Text) -> Iterator[Text]:
    """Rejecting a change in a redline brings back a clause of the version that is amended."""
    if base := library.base(draft):
        yield from (library.text(base, current.language, each) for each in (None, Wording.OFFICIAL))


def _spare(text: Text, others: Iterable[Text]) -> list[PrintedParagraph]:
    paragraphs = (paragraph for other in others for paragraph in other.paragraphs())
    return [p for p in paragraphs if not any(clause.id in text.by_id for clause in p.clauses)]


def _clauses(new: PrintedParagraph, old: PrintedParagraph | None, has_notes: bool) -> list[Clause]:
    """A new clause has no id yet."""
    words = new.text.strip()
    if old:
        *stacked, last = old.clauses
        if words == " ".join(old.text.strip().splitlines()):
            return list(old.clauses)
        labels = old.text.removesuffix(last.text + last.trail).lstrip()
        if (
            last.label
            and last.text
            and words.startswith(labels)
            and len(new.clauses) <= len(old.clauses)
        ):
            return [*stacked, replace(last, text=words.removeprefix(labels).lstrip(" \t"))]
    olds: list[Clause | None] = [None] * len(new.clauses)
    olds += old.clauses if old else ()
    clauses = []
    for read, was in zip(new.clauses, olds[-len(new.clauses) :], strict=True):
        gap = read.gap if read.gap.strip() else was.gap if was and not was.gap.strip() else " "
        clause = replace(read, id="", gap=gap, indent="", trail="")
        if was and bool(was.label) == bool(read.label):
            clause = replace(clause, kind=was.kind, titled=was.titled)
        elif read.kind is Kind.HEADING and not (read.label or has_notes):
            # A short paragraph, such as the end of a split clause, can look like a title.
            clause = replace(clause, kind=Kind.PARAGRAPH, titled=False)
        clauses.append(replace(clause, id=was.id, rule=was.rule) if was else clause)
    return clauses


def _named(clauses: list[Clause], current: Text, other: Text, used: set[str]) -> tuple[Clause, ...]:
    """A clause that is added at the same place in both languages is one clause, with one id."""
    present = {clause.id for clause in clauses}
    waiting = _runs(other.clauses, {c.id for c in other.clauses if c.id in present})
    ours = _runs(clauses, present.intersection(other.by_id))
    twins: dict[int, str] = {}
    for anchor, run in ours.items():
        lone = [c for c in waiting.get(anchor, ()) if c.id not in current.by_id]
        added = [clause for clause in run if not clause.id]
        twins |= {id(clause): twin.id for clause, twin in _twins(added, lone)}
    return tuple(
        clause
        if clause.id
        else replace(clause, id=twins.get(id(clause)) or new_id(clause.text, used))
        for clause in clauses
    )


def _runs(clauses: Iterable[Clause], shared: set[str]) -> Mapping[str, list[Clause]]:
    """The clauses that are not in both languages, by the id of the last one before them that is."""
    runs: dict[str, list[Clause]] = {}
    anchor = ""
    for clause in clauses:
        if clause.id in shared:
            anchor = clause.id
        else:
            runs.setdefault(anchor, []).append(clause)
    return runs


def _twins(added: list[Clause], lone: list[Clause]) -> Iterator[tuple[Clause, Clause]]:
    def number(clause: Clause) -> str:
        return evened(clause.label).rpartition(" ")[2].strip("().")

    if [bool(clause.label) for clause in added] == [bool(clause.label) for clause in lone]:
        yield from zip(added, lone, strict=True)
        return
    rest = list(lone)
    for clause in added:
        place = next((n for n, twin in enumerate(rest) if number(twin) == number(clause)), None)
        if place is not None:
            yield clause, rest[place]
            del rest[: place + 1]
