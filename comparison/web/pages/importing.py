"""Imports official wording, a notice or a new rulebook, and shows what the library holds."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.library.sources import Changes
from comparison.messages import InputError, Message
from comparison.storage.reading import read_bytes
from comparison.web import forms
from comparison.web.pages.draft import bring_back
from comparison.web.rendering import attempt, bench, catalog, done, library, page
from comparison.workflows.drafting.returning import draft_for
from comparison.workflows.holdings import list_holdings
from comparison.workflows.importing import import_files
from comparison.workflows.importing.telling import tell_import

pages = Blueprint("importing", __name__)


@pages.route("/import", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    if request.method == "POST":
        with attempt():
            return _import()
    holdings = bench().remember("holdings", lambda: list_holdings(library()))
    return page("importing", holdings=holdings, versions=library().versions())


def _import() -> ResponseReturnValue:
    paths = [forms.upload(name) for name in forms.uploaded("files")]
    if not paths:
        raise InputError("web.error.no_file")
    target = forms.field("new").strip() or forms.field("target") or None
    changes: Changes = "reject" if forms.field("reject") else "accept"
    if draft := draft_for(library(), paths, target):
        return bring_back(draft, {path.name: read_bytes(path) for path in paths}, changes)
    report = import_files(
        library(),
        paths,
        target=target,
        changes=changes,
        replace=bool(forms.field("replace")),
        progress=bench().advance,
    )
    title = Message("web.import.done" if report.written else "web.import.nothing")
    return done(title, tell_import(report, catalog()), ".show")
