"""Lists the filings, and starts one from a draft."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.library.filings import Filing, filing_names, read_filing
from comparison.messages import InputError, Message
from comparison.web import forms
from comparison.web.rendering import attempt, bench, done, library, page
from comparison.workflows.filing import start_filing

pages = Blueprint("filings", __name__)


@pages.route("/filings", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    if request.method == "POST":
        with attempt():
            name, like = forms.field("name").strip(), forms.field("like") or None
            start_filing(
                library(), name, forms.field("draft"), forms.field("against") or None, like
            )
            return done(Message("web.filings.started"), (), "filing.show", name=name)
    filings = {name: _readable(name) for name in filing_names(bench().workspace)}
    return page("filings", filings=filings, drafts=forms.drafts(), versions=library().versions())


def _readable(name: str) -> Filing | None:
    """One faulty filing must not hide the others. Its own page says what is wrong."""
    try:
        return read_filing(library(), name)
    except InputError:
        return None
