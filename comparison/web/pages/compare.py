"""Chooses two or three texts to compare."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.library import uploads
from comparison.messages import InputError, Message
from comparison.web import forms
from comparison.web.pages.comparison import Compared
from comparison.web.rendering import attempt, bench, done, go, library, page

pages = Blueprint("compare", __name__)
_SIDES = range(3)


@pages.route("/compare", methods=["GET", "POST"])
def show() -> ResponseReturnValue:
    with attempt():
        if forms.posted("remove"):
            uploads.remove(bench().workspace, forms.field("name"))
            return done(Message("web.compare.removed", name=forms.field("name")), (), ".show")
        if request.method == "POST":
            return _compare()
    given = request.args.getlist("source") or [each.key for each in forms.latest_versions()[:2]]
    return page(
        "compare",
        sides=[_as_filled_in(side, "".join(given[side : side + 1])) for side in _SIDES],
        versions=library().versions(),
        uploads=uploads.held(bench().workspace),
    )


def _as_filled_in(side: int, given: str) -> tuple[str, str]:
    name, _, sections = given.partition(":")
    return request.form.get(f"source{side}", name), request.form.get(f"sections{side}", sections)


def _compare() -> ResponseReturnValue:
    names = [name for side in _SIDES for name in _chosen(side)]
    if not 2 <= len(names) <= len(_SIDES):
        raise InputError("web.compare.two_or_three")
    bench().look()
    # Done here, so that a text that cannot be read brings back the form and not an error page.
    Compared(names).benchmarks()
    return go("comparison.show", source=names, wording=forms.wording())


def _chosen(side: int) -> list[str]:
    """A file that was dropped takes the place of the text that was selected."""
    name, sections = forms.field(f"source{side}"), forms.field(f"sections{side}").strip()
    if dropped := forms.uploaded(f"file{side}"):
        return dropped
    if name and sections and forms.source(name).version:
        return [f"{name}:{sections}"]
    return [name] if name else []
