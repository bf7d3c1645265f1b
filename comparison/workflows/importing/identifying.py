"""Gives imported clauses the ids of the held clauses that they are paired with."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from comparison.alignment.rows import Pair
from comparison.model.clause import Clause
from comparison.model.language import Language
from comparison.workflows.importing.parts import likeness


def inherited_ids(pairs: Iterable[Pair], language: Language) -> dict[str, str]:
    """From each imported id, on the left, to a held one. Of several, the most alike are matched."""
    ids = {}
    for pair in pairs:
        couples = [(ours, held) for ours in pair.left for held in pair.right]
        if len(couples) > 1:
            couples.sort(key=lambda couple: -likeness(couple[0].text, couple[1].text, language))
        if couples:
            ids[couples[0][0].id] = couples[0][1].id
    return ids


def with_ids(
    clauses: Sequence[Clause], inherited: Mapping[str, str], taken: Collection[str]
) -> tuple[Clause, ...]:
    """A clause that inherits no id keeps its generated one, made different from those `taken`."""
    ids = dict(inherited)
    used = set(inherited.values())
    for clause in clauses:
        if clause.id not in ids:
            fresh, tries = clause.id, 1
            while fresh in taken or fresh in used:
                tries += 1
                fresh = f"{clause.id}_{tries}"
            ids[clause.id] = fresh
            used.add(fresh)
    return tuple(replace(c, id=ids[c.id], parent=ids.get(c.parent or "")) for c in clauses)
