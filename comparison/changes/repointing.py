"""Rewrites references after a renumbering, and reads each back to check where it leads."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from comparison.model.bearings import Aim, Bearings
from comparison.model.citations import held_steps, steps_of
from comparison.model.clause import Clause
from comparison.model.labels import parse_label
from comparison.model.resolver import Link, Reach, Resolver
from comparison.model.text import Text

_Edit = tuple[int, int, str]


class Obstacle(StrEnum):
    DELETED = "deleted"
    DANGLING = "dangling"
    MOVED = "moved"
    """The clause went where a change of labels cannot follow it."""
    NOT_IN_DRAFT = "not_in_draft"


@dataclass(frozen=True, slots=True)
class Repointed:
    clause: Clause
    before: str
    after: str
    """Both as citations, as far as the words give them."""


@dataclass(frozen=True, slots=True)
class Stranded:
    """A reference that is left as it was, for the drafter to settle."""

    clause: Clause
    target: str
    obstacle: Obstacle


@dataclass(frozen=True)
class Repointing:
    text: Text
    references: tuple[Repointed, ...]
    stranded: tuple[Stranded, ...]
    bearings: Bearings


@dataclass(frozen=True, slots=True)
class _Goal:
    link: Link
    clause_id: str
    """Empty if the link never led to a clause."""
    citation: str
    """That clause's, under the numbering for which the reference was written."""


def repoint(
    old: Text,
    new: Text,
    bearings: Bearings,
    fixed_rules: Collection[str],
    confirmed: Collection[tuple[str, str]],
) -> Repointing:
    """`old` and `new` have the same clauses and words, under other labels."""
    before, after = Resolver(old), Resolver(new)
    clauses, references, stranded, aims = [], [], [], {}
    for clause in new.clauses:
        goals = list(_goals(before, old.by_id[clause.id], bearings, confirmed))
        is_fixed = clause.rule in fixed_rules
        clause = clause if is_fixed or not goals else _rewritten(clause, goals, after)
        clauses.append(clause)
        pairs = list(zip(goals, after.read(clause), strict=True))
        for goal, link in pairs:
            was, now = goal.link.target.citation, link.target.citation
            if obstacle := _obstacle(goal, link, new, is_fixed):
                stranded.append(Stranded(clause, now, obstacle))
            elif was != now:
                references.append(Repointed(clause, was, now))
        # A stranded reference keeps its aim, so that lint goes on reporting it.
        aims[clause.id] = tuple(Aim(link.target.citation, goal.clause_id) for goal, link in pairs)
    kept = Bearings({clause.id: clause.citation for clause in clauses}, aims)
    return Repointing(new.with_clauses(clauses), tuple(references), tuple(stranded), kept)


def _goals(
    resolver: Resolver, clause: Clause, bearings: Bearings, confirmed: Collection[tuple[str, str]]
) -> Iterator[_Goal]:
    followed = list(bearings.follow(resolver, clause))
    for n, (link, meant) in enumerate(followed):
        if meant and (clause.id, link.target.citation) not in confirmed:
            citation = bearings.citations.get(meant, "")
            if meant not in resolver.text.by_id:
                meant = _surviving_end(followed, n, resolver.text, bearings) or meant
            yield _Goal(link, meant, citation)
        elif link.clause:
            yield _Goal(link, link.clause.id, link.clause.citation)
        else:
            yield _Goal(link, "", "")


def _surviving_end(
    followed: Sequence[tuple[Link, str]], n: int, text: Text, bearings: Bearings
) -> str | None:
    """A range whose end is deleted closes in on the nearest clause that it still covers."""
    other = n - 1 if followed[n][0].target.ends_range else n + 1
    if other == len(followed) or not followed[max(n, other)][0].target.ends_range:
        return None
    ids, end, far = list(bearings.citations), followed[n][1], followed[other][1]
    if end not in ids or far not in ids:
        return None
    depth = len(steps_of(bearings.citations[end]))
    step = 1 if other > n else -1
    inside = (ids[k] for k in range(ids.index(end), ids.index(far), step))
    level = (id_ for id_ in inside if len(steps_of(bearings.citations[id_])) == depth)
    return next((id_ for id_ in level if id_ in text.by_id and text.by_id[id_].label), None)


def _rewritten(clause: Clause, goals: Sequence[_Goal], resolver: Resolver) -> Clause:
    """Changes as few labels as will do, then gives the whole path where that did not."""
    held = resolver.text.by_id
    options = [
        [_edits(goal, clause.text, resolver.text, whole) for whole in (False, True)]
        if goal.clause_id in held
        else []
        for goal in goals
    ]
    while True:
        edits = {edit for each in options if each for edit in each[0]}
        attempt = replace(clause, text=_applied(clause.text, edits))
        links = resolver.read(attempt)
        if len(links) != len(goals):
            return clause
        missed = [
            each for each, g, k in zip(options, goals, links, strict=True) if not _meets(g, k)
        ]
        if not any(missed):
            return attempt
        for each in filter(None, missed):
            each.pop(0)


def _edits(goal: _Goal, words: str, text: Text, whole: bool) -> list[_Edit]:
    target, aimed = goal.link.target, text.by_id[goal.clause_id]
    edits = list(_section_edits(goal.link, words, text.section_of(aimed)))
    held = held_steps(target.steps, goal.citation)
    if held == 0 or not target.marks:
        return edits  # it names a section, or only limbs
    path, limbs = steps_of(aimed.citation), target.steps[held:]
    if whole:
        first, last = target.marks[0], target.marks[-1]
        joint = ")(" if words[first.start - 1 : first.start] == "(" else ")"
        return [*edits, (first.start, last.end, joint.join((*path, *limbs)))]
    steps = (*path[-held:], *limbs)
    marks = zip(reversed(target.marks), reversed(steps), strict=False)
    return edits + [(mark.start, mark.end, step) for mark, step in marks if mark.name != step]


def _section_edits(link: Link, words: str, section: Clause | None) -> Iterator[_Edit]:
    label, target = parse_label(section.label) if section else None, link.target
    if not (label and target.section) or label.value == target.section:
        return
    if section and section.citation == target.section:
        return
    printed = words[target.start : target.start + len(target.section)].replace("\u2011", "-")
    if printed == target.section:
        yield target.start, target.start + len(printed), label.value
    elif mark := link.reference.section_mark:
        yield mark.start, mark.end, label.value


def _applied(words: str, edits: Collection[_Edit]) -> str:
    pieces, position = [], 0
    for start, end, replacement in sorted(edits):
        if start >= position:
            pieces += [words[position:start], replacement]
            position = end
    return "".join(pieces) + words[position:]


def _meets(goal: _Goal, link: Link) -> bool:
    return link.clause is not None and link.clause.id == goal.clause_id


def _obstacle(goal: _Goal, link: Link, text: Text, is_fixed: bool) -> Obstacle | None:
    if not goal.clause_id:
        return Obstacle.DANGLING if goal.link.reach is Reach.NOTHING else None
    if _meets(goal, link):
        return None
    if goal.clause_id not in text.by_id:
        return Obstacle.DELETED
    return Obstacle.NOT_IN_DRAFT if is_fixed else Obstacle.MOVED
