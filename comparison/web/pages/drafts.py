"""Lists the drafts, and starts one."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.messages import Message
from comparison.web import forms
from comparison.web.rendering import attempt, done, library, page
from comparison.workflows.drafting.starting import start_draft

pages = Blueprint("drafts", __name__)


@pages.route("/drafts", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    if request.method == "POST":
        with attempt():
            started = start_draft(library(), forms.field("name"), forms.field("base"))
            title = Message("web.drafts.started", draft=started.key)
            return done(title, started.notices, "draft.show", key=started.key)
    base = forms.field("base") or forms.latest_versions()[0].key
    return page("drafts", drafts=forms.drafts(), versions=library().versions(), base=base)
