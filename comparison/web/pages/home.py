"""The first page: the four jobs, and the drafts under way."""

from flask import Blueprint
from flask.typing import ResponseReturnValue

from comparison.web import forms
from comparison.web.rendering import bench, fragment, page, take_news

pages = Blueprint("home", __name__)


@pages.get("/")
def show() -> ResponseReturnValue:
    folder = bench().workspace.root.resolve()
    return page("home", drafts=forms.drafts(), latest=forms.latest_versions(), folder=folder)


@pages.get("/news")
def news() -> ResponseReturnValue:
    """What there is to say of a download, which leaves the page as it is."""
    return fragment("news", news=take_news())
