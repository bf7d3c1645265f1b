"""Aligns two texts: pairs their clauses, and says how far each pair differs."""

from collections.abc import Sequence
from dataclasses import replace

from comparison.alignment.classify import Classifier
from comparison.alignment.pairs import pair_clauses
from comparison.alignment.rows import Alignment, Pair, Row, Status
from comparison.model.correction import Correction
from comparison.model.glossary import Glossary
from comparison.model.language import Language, in_language
from comparison.model.message import Message
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text

_STEPS = 100


def align(
    left: Text,
    right: Text,
    *,
    glossary: Glossary,
    corrections: Sequence[Correction] = (),
    progress: Progress = unwatched,
) -> Alignment:
    """Every clause of both texts, each in one row, in the left text's order."""
    pairs = pair_clauses(
        left,
        right,
        glossary=glossary,
        corrections=corrections,
        progress=lambda done, total: progress(_STEPS * done // total, 2 * _STEPS),
    )
    judge = Judge(left, right, glossary, pairs, corrections)
    rows = []
    for done, pair in enumerate(pairs, 1):
        rows.append(judge.row(pair))
        progress(_STEPS + _STEPS * done // len(pairs), 2 * _STEPS)
    return Alignment(left, right, tuple(rows), judge.notices())


class Judge:
    """Gives each pair its status: from its words, unless the user has given one."""

    def __init__(
        self,
        left: Text,
        right: Text,
        glossary: Glossary,
        pairs: Sequence[Pair],
        corrections: Sequence[Correction] = (),
    ) -> None:
        sure = ((pair.left, pair.right) for pair in pairs if not pair.doubtful)
        self._classifier = Classifier(left, right, glossary, sure)
        self._left, self._language = left, left.language
        self._obstacles = [each.obstacle for each in corrections if each.obstacle]
        usable = [
            each
            for each in corrections
            if not each.obstacle
            and set(each.left) <= left.by_id.keys()
            and set(each.right) <= right.by_id.keys()
        ]
        self._verdicts = {(frozenset(c.left), frozenset(c.right)): c for c in usable if c.status}
        self._applied: set[tuple[frozenset[str], frozenset[str]]] = set()
        self._remarks: dict[tuple[int, str], list[Correction]] = {}
        for each in usable:
            if each.remark:
                anchor = (0, each.left[0]) if each.left else (1, each.right[0])
                self._remarks.setdefault(anchor, []).append(each)

    def row(self, pair: Pair) -> Row:
        row = Row(
            pair.left,
            pair.right,
            Status.LEFT_ONLY if pair.left else Status.RIGHT_ONLY,
            doubtful=pair.doubtful,
            runner_up=pair.runner_up,
            corrected=pair.corrected,
            remark=self._remark(pair, self._language),
        )
        if not (pair.left and pair.right):
            return row
        found = self._classifier.compare(pair.left, pair.right)
        row = replace(
            row,
            status=found.status,
            reasons=found.reasons,
            left_marks=found.left_marks_by_clause,
            right_marks=found.right_marks_by_clause,
        )
        return self._with_verdict(row)

    def notices(self) -> tuple[Message, ...]:
        """The corrections that no row so far has taken, and why."""
        idle = (
            Message("alignment.correction.unpaired", clause=self._left.by_id[each.left[0]].citation)
            for key, each in self._verdicts.items()
            if key not in self._applied
        )
        return (*self._obstacles, *idle)

    def _with_verdict(self, row: Row) -> Row:
        key = (frozenset(c.id for c in row.left), frozenset(c.id for c in row.right))
        verdict = self._verdicts.get(key)
        if not (verdict and verdict.status):
            return row
        self._applied.add(key)
        status = Status(verdict.status.value)
        reasons = row.reasons if status is row.status else (Message("alignment.reason.by_user"),)
        return replace(
            row, status=status, reasons=reasons, corrected=True, doubtful=False, runner_up=None
        )

    def _remark(self, pair: Pair, language: Language) -> str:
        found = [
            each
            for side, clauses in enumerate((pair.left, pair.right))
            for clause in clauses
            for each in self._remarks.get((side, clause.id), ())
        ]
        return " ".join(dict.fromkeys(in_language(each.remark, language) for each in found))
