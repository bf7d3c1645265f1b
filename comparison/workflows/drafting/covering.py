"""Finds which part of a draft a file stands for, when no record of its export says.

What the file lacks inside that part has been deleted. What it lacks outside was never in it.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from comparison.model.clause import Clause, Kind
from comparison.model.text import Text
from comparison.workflows.drafting.reading import Incoming
from comparison.workflows.drafting.recognizing import recognize


def covered(incoming: Incoming, current: Text, clues: Sequence[set[str]]) -> Text:
    known = current.paragraphs()
    found = recognize(known, (), incoming.text.paragraphs(), clues).values()
    seen = {clause.id for paragraph in found for clause in paragraph.clauses}
    seen.update(clause.id for _, clause in incoming.former_ids(known))
    sections = [each for each in current.sections if _is_there(current, each, seen)]
    ids = {clause.id for section in sections for clause in current.subtree(section)}
    for clause in (each for each in current.clauses if each.id in seen and each.id not in ids):
        if clause.kind is Kind.HEADING:
            ids.add(clause.id)
        elif not (sections and current.section_of(clause)):
            # In a file of whole sections, a lone match elsewhere is only a twin of a new clause.
            ids.update(each.id for each in current.subtree(clause))
    for _, rule in groupby(current.clauses, lambda clause: clause.rule):
        ids.update(_holes(list(rule), ids))
    return current.with_clauses(clause for clause in current.clauses if clause.id in ids)


def _is_there(text: Text, section: Clause, seen: Collection[str]) -> bool:
    """Its own paragraph may be the one that was deleted."""
    inside = [clause.id in seen for clause in text.subtree(section)]
    return inside[0] or sum(inside) >= len(inside) / 2


def _holes(rule: Sequence[Clause], ids: Collection[str]) -> Iterator[str]:
    """What is missing from the middle of a rule, most of which is there."""
    places = [place for place, clause in enumerate(rule) if clause.id in ids]
    if len(places) > len(rule) / 2:
        yield from [clause.id for clause in rule[places[0] : places[-1]]]


def left_out(before: Text, current: Text) -> list[Clause]:
    """The sections that a file lacks, of the rules that it has in part."""
    rules = {clause.rule for clause in before.clauses}
    return [s for s in current.sections if s.rule in rules and s.id not in before.by_id]
