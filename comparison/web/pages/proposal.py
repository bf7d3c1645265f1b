"""Shows the wording that would close a difference, and writes it into a draft."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.changes.words import compare_words
from comparison.library.drafts import fingerprint
from comparison.messages import Message
from comparison.model.version import Status, Version
from comparison.web import forms
from comparison.web.rendering import attempt, done, library, page
from comparison.workflows.drafting.editing import Conflict
from comparison.workflows.drafting.proposing import propose
from comparison.workflows.drafting.starting import start_draft

pages = Blueprint("proposal", __name__)


@pages.route("/propose", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    version = library().version(forms.field("version"))
    if version.status is not Status.DRAFT:
        return _choose_draft(version)
    asked = library(), version, forms.field("difference"), forms.field("against")
    seen, proposal = fingerprint(library(), version), None
    if request.method == "POST":
        with attempt():
            if forms.field("seen") != seen:
                raise Conflict("web.propose.changed")
            notes = propose(*asked).notes
            return done(Message("web.propose.written"), notes, "draft.show", key=version.key)
    with attempt():
        proposal = propose(*asked, dry_run=True)
    return page("proposal", draft=version, proposal=proposal, seen=seen, compare=compare_words)


def _choose_draft(version: Version) -> ResponseReturnValue:
    """A held version is never rewritten: the wording goes into a draft of it."""
    kept = {name: forms.field(name) for name in ("difference", "against")}
    if request.method == "POST":
        with attempt():
            started = start_draft(library(), forms.field("name"), version.key)
            title = Message("web.drafts.started", draft=started.key)
            return done(title, started.notices, ".show", version=started.key, **kept)
    drafts = [draft for draft in forms.drafts() if version in library().lineage(draft)]
    return page("proposal_draft", version=version, drafts=drafts, kept=kept)
