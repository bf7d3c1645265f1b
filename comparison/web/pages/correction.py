"""Corrects one row of a comparison: its pairing, its status or its remark."""

from dataclasses import dataclass

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.alignment.rows import Row
from comparison.documents.provenance import text_name
from comparison.library.pairings import read_corrections
from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.correction import Action, Verdict
from comparison.model.digests import digest
from comparison.model.language import Bilingual
from comparison.model.text import Text
from comparison.readers.prose import excerpt
from comparison.web import forms
from comparison.web.pages.comparison import Compared
from comparison.web.rendering import attempt, bench, catalog, done, library, page
from comparison.workflows.align import correct, forget
from comparison.workflows.drafting.editing import Conflict

pages = Blueprint("correction", __name__)


@dataclass(frozen=True)
class _Place:
    left: Text
    right: Text
    row: Row

    @property
    def ids(self) -> tuple[list[str], list[str]]:
        return [c.id for c in self.row.left], [c.id for c in self.row.right]

    @property
    def remark(self) -> Bilingual:
        saved = read_corrections(bench().workspace, self.left, self.right)
        own = (c for c in reversed(saved) if (list(c.left), list(c.right)) == self.ids)
        return next((each.remark for each in own if each.action is Action.REMARK), {})

    @property
    def fingerprint(self) -> str:
        clauses = [(c.id, c.text) for c in (*self.row.left, *self.row.right)]
        state = clauses, self.row.status, sorted(self.remark.items())
        return digest(repr(state), 16)


@pages.route("/compare/row", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    compared = Compared()
    place, say = _place(compared), catalog()
    if request.method == "POST":
        with attempt():
            if forms.field("seen") != place.fingerprint:
                raise Conflict("web.correct.changed")
            said = _save(place)
            return done(said, (), "comparison.show", _anchor=forms.field("at"), **compared.address)
    return page(
        "correction",
        compared=compared,
        place=place,
        names=[text_name(say, place.left), text_name(say, place.right)],
        verdicts=list(Verdict),
        candidates=_candidates(place.right if place.row.left else place.left),
        excerpt=excerpt,
    )


def _place(compared: Compared) -> _Place:
    """The row is named by one of its clauses, since a correction moves rows about."""
    side, clause_id = forms.required("side", ("left", "right")), forms.field("clause")
    at = forms.number("column")
    for table in (each.table for each in compared.benchmarks()):
        for column in table.columns[at : at + 1]:
            for row in filter(None, (line.cells[at] for line in table.lines)):
                clauses = row.left if side == "left" else row.right
                if any(clause.id == clause_id for clause in clauses):
                    return _Place(table.left, column, row)
    raise InputError("web.correct.gone")


def _candidates(text: Text) -> list[Clause]:
    return [clause for clause in text.clauses if clause.text]


def _save(place: _Place) -> Message:
    lefts, rights = place.ids
    texts = library(), place.left, place.right
    if forms.posted("forget"):
        return Message("web.correct.forgotten", count=forget(*texts, lefts, rights))
    if forms.posted("remark"):
        correct(*texts, Action.REMARK, lefts, rights, remark=forms.both_languages("remark"))
    elif forms.posted("unpair"):
        correct(*texts, Action.UNPAIR, lefts, rights)
    elif forms.posted("pair") or forms.posted("join"):
        if not forms.field("counterpart"):
            raise InputError("web.correct.no_counterpart")
        chosen = [*(rights if forms.posted("join") else ()), forms.field("counterpart")]
        correct(*texts, Action.PAIR, *((lefts, chosen) if lefts else (chosen, rights)))
    else:
        correct(*texts, Action.STATUS, lefts, rights, status=forms.required("do", list(Verdict)))
    return Message("web.correct.saved")
