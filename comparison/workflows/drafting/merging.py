"""Joins the edits made in a working copy with those made in the draft since the copy left."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from comparison.changes.matching import heaviest_chain
from comparison.model.clause import Clause, Kind
from comparison.model.text import Text


@dataclass
class Merge:
    clauses: list[Clause] = field(default_factory=list)
    """Each with its rule. Where both sides changed a clause, it is the copy's."""
    moved: set[str] = field(default_factory=set)
    conflicts: list[Clause] = field(default_factory=list)
    kept: list[Clause] = field(default_factory=list)
    """Those that only the draft has changed, so that the copy is behind."""


def merge(before: Text, copy: Sequence[Clause], draft: Text) -> Merge:
    """Clause by clause. Two people's words are never woven into one sentence."""
    result = Merge()
    in_copy = {clause.id: clause for clause in copy}
    merged: dict[str, Clause] = {}
    for key in dict.fromkeys((*in_copy, *before.by_id, *draft.by_id)):
        if clause := _merged(before.by_id.get(key), in_copy.get(key), draft.by_id.get(key), result):
            merged[key] = clause
    places = {clause.id: place for place, clause in enumerate(before.clauses)}
    links = [(places[c.id], n, 1.0) for n, c in enumerate(copy) if c.id in places]
    unmoved = {copy[n].id for _, n in heaviest_chain(links)}
    result.moved = (in_copy.keys() & places.keys() & draft.by_id.keys()) - unmoved
    staying = [key for key in draft.by_id if key in merged and key not in result.moved]
    order = _with_placed(staying, [key for key in in_copy if key in merged], list(draft.by_id))
    result.clauses = _in_rules([merged[key] for key in order], draft, result.moved)
    return result


def _merged(
    before: Clause | None, copy: Clause | None, draft: Clause | None, result: Merge
) -> Clause | None:
    if _said(copy) in (_said(before), _said(draft)):
        if draft and before and _said(copy) != _said(draft):
            result.kept.append(draft)
        return draft
    if before and copy and draft:
        # Renumbering on one side and rewording on the other do not collide.
        label = copy if copy.label != before.label else draft
        words = copy if copy.text != before.text else draft
        if draft.label not in (before.label, label.label) or draft.text not in (
            before.text,
            words.text,
        ):
            result.conflicts.append(draft)
        shape = copy if copy.run_in != before.run_in else label
        return replace(shape, label=label.label, text=words.text)
    if _said(draft) != _said(before):
        result.conflicts += [clause for clause in (draft, before) if clause][:1]
    return copy


def _said(clause: Clause | None) -> tuple[str, str, bool] | None:
    return (clause.label, clause.text, clause.run_in) if clause else None


def _with_placed(staying: list[str], copy: list[str], draft: list[str]) -> list[str]:
    """Puts each new or moved clause of the copy after the one that it follows there."""
    fixed = set(staying)
    after: dict[str, list[str]] = {}
    anchor = ""
    for key in copy:
        if key in fixed:
            anchor = key
        else:
            after.setdefault(anchor, []).append(key)
    leading = after.pop("", [])
    first = next((key for key in copy if key in fixed), None)
    if first is None:
        start = next((place for place, key in enumerate(draft) if key not in fixed), len(draft))
        first = next((key for key in draft[start:] if key in fixed), None)
    order = []
    for key in staying:
        order += [*(leading if key == first else ()), key, *after.get(key, ())]
    return order if first else order + leading


def _in_rules(clauses: list[Clause], draft: Text, moved: set[str]) -> list[Clause]:
    """A new or moved clause joins the rule that it is in; a new heading, the rule that it heads."""
    rules = []
    for clause in clauses:
        held = draft.by_id.get(clause.id)
        rules.append(held.rule if held and (held.id not in moved or not held.parent) else "")
    for place in reversed(range(len(rules) - 1)):
        if not rules[place] and clauses[place].kind is Kind.HEADING:
            rules[place] = rules[place + 1]
    rule = next(filter(None, rules), draft.clauses[0].rule)
    return [
        replace(clause, rule=(rule := own or rule))
        for clause, own in zip(clauses, rules, strict=True)
    ]
