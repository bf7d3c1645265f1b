"""The differences between two versions, each with a witness, to accept or to close."""

import hashlib

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.messages import Message
from comparison.model.event import event_row
from comparison.outcomes.describing import Describer
from comparison.outcomes.proof.findings import Finding, Gap, Verification
from comparison.outcomes.proof.reporting import tabulated
from comparison.outcomes.telling import tell_event
from comparison.web import forms
from comparison.web.rendering import attempt, bench, catalog, done, library, page
from comparison.workflows.drafting.editing import Conflict
from comparison.workflows.verify import accept, verify

pages = Blueprint("verify", __name__)


@pages.route("/verify", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    left, right, found, say = forms.field("left"), forms.field("right"), None, catalog()
    with attempt():
        if left and right:
            found = bench().remember(
                ("verify", left, right), lambda: verify(library(), left, right)
            )
            if request.method == "POST":
                return _accept(found)
    latest = forms.latest_with_logic() or [""]
    return page(
        "verify",
        versions=library().versions(),
        left=found.left.key if found else left or latest[0],
        right=found.right.key if found else right or latest[-1],
        found=found,
        describe=Describer(say),
        tabulated=lambda when: tabulated(when, say),
        tell=tell_event,
        cells=event_row,
        seen=_seen,
    )


def _seen(item: Finding | Gap) -> str:
    """No one accepts a difference that they have not read, or overwrites a colleague's reason."""
    return hashlib.sha256(repr((item.fingerprint, item.accepted)).encode()).hexdigest()[:16]


def _accept(found: Verification) -> ResponseReturnValue:
    name = forms.field("id")
    items: list[Finding | Gap] = [*found.differences, *found.gaps]
    if any(each.id == name and _seen(each) != forms.field("seen") for each in items):
        raise Conflict("web.verify.changed")
    accept(library(), found.left, found.right, name, forms.field("reason"), forms.field("by"))
    sides = {"left": found.left.key, "right": found.right.key}
    return done(Message("web.verify.accepted"), (), ".show", _anchor=name, **sides)
