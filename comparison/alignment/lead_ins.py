"""Finds the item that has kept its words and gone to finish another sentence."""

from collections.abc import Sequence

from comparison.model.clause import Clause
from comparison.model.text import Text
from comparison.model.tokens import normalize

Clauses = Sequence[Clause]


class LeadIns:
    def __init__(self, left: Text, right: Text, pairs: Sequence[tuple[Clauses, Clauses]]) -> None:
        self._lead_ins = lead_ins(left), lead_ins(right)
        self._rows = [
            {clause.id: row for row, pair in enumerate(pairs) for clause in pair[side]}
            for side in (0, 1)
        ]

    def exchanged(self, left: Clause, right: Clause) -> tuple[Clause, Clause] | None:
        """Their lead-ins, if each is the counterpart of some other clause."""
        ours, theirs = self._lead_ins[0].get(left.id), self._lead_ins[1].get(right.id)
        if not (ours and theirs) or normalize(ours.text) == normalize(theirs.text):
            return None
        rows = {self._rows[0].get(ours.id), self._rows[1].get(theirs.id)}
        return (ours, theirs) if len(rows - {None}) > 1 else None


def lead_ins(text: Text) -> dict[str, Clause]:
    """For each labelled item, the unfinished sentence over it: its parent, or a line before it."""
    current: dict[str | None, Clause] = {}
    found = {}
    for clause in text.clauses:
        if clause.label and clause.parent in current:
            found[clause.id] = current[clause.parent]
        if clause.text and not clause.titled and not clause.text.endswith("."):
            current[clause.id] = clause
            if not clause.label and clause.text.endswith(":"):
                current[clause.parent] = clause
    return found
