"""One draft: what it changes, its faults, its logic and its effect on the differences."""

from collections.abc import Iterator, Mapping

from flask import Blueprint, g, request
from flask.typing import ResponseReturnValue

from comparison.library.drafts import find_draft, fingerprint
from comparison.library.sources import Changes
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.language import LANGUAGES, other_language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.readers.prose import excerpt
from comparison.web import forms
from comparison.web.rendering import attempt, bench, done, download, library, page
from comparison.workflows.drafting.copies import export_draft
from comparison.workflows.drafting.editing import Conflict
from comparison.workflows.drafting.marking import marked_changes
from comparison.workflows.drafting.returning import Returned, take_back
from comparison.workflows.drafting.status import DraftStatus, draft_status
from comparison.workflows.lint import dismiss, lint_version, restore
from comparison.workflows.renumber import renumber_draft
from comparison.workflows.rulebooks import confirm_logic

pages = Blueprint("draft", __name__)


@pages.route("/drafts/<key>", methods=["GET", "POST"])
def show(key: str) -> ResponseReturnValue:
    draft, status = find_draft(library(), key), None
    if request.method == "POST":
        with attempt():
            if forms.posted("import"):
                return bring_back(draft, forms.files("files"), "accept")
            title, *lines = _ACTIONS[forms.required("do", list(_ACTIONS))](draft)
            return done(title, lines, ".show", key=draft.key, against=against())
    with attempt():
        status = saved_status(draft)
    return page(
        "draft",
        status=status,
        marked=status and marked_changes(library(), draft, g.language),
        seen=fingerprint(library(), draft),
        versions=library().versions(),
        **outline(draft),
    )


@pages.get("/drafts/<key>/copy")
def copy(key: str) -> ResponseReturnValue:
    draft, language = find_draft(library(), key), forms.required("language", LANGUAGES)
    content = export_draft(library(), draft.key, language).content
    return download(f"{draft.name}.{language}.docx", content)


def against() -> str | None:
    return forms.field("against") or None


def saved_status(draft: Version) -> DraftStatus:
    key = ("status", draft.key, against())
    return bench().remember(key, lambda: draft_status(library(), draft, against()))


def outline(draft: Version) -> dict[str, object]:
    """What the list of clauses beside a draft's pages needs."""
    own, other = (library().text(draft, each) for each in (g.language, other_language(g.language)))
    text: Text = own if own.clauses else other
    return {"draft": draft, "text": text, "excerpt": excerpt, "against": against()}


def bring_back(draft: Version, files: Mapping[str, bytes], changes: Changes) -> ResponseReturnValue:
    if not files:
        raise InputError("web.error.no_file")
    replace = bool(forms.field("replace"))
    returned = take_back(library(), files, draft, changes=changes, replace=replace)
    title = Message("web.import.done" if returned.written else "web.import.nothing")
    return done(title, _taken(returned), "draft.show", key=draft.key)


def _taken(returned: Returned) -> Iterator[Message]:
    for taken in returned.taken:
        key = "drafting.taken" if taken.amended else "drafting.nothing_taken"
        language = Message(f"common.language.{taken.language}")
        yield Message(key, path=taken.name, draft=returned.draft.key, language=language)
        yield from (*taken.notes, *taken.not_taken)


def _confirm(draft: Version) -> list[Message]:
    if forms.field("seen") != fingerprint(library(), draft):
        raise Conflict("web.draft.changed")
    confirmed = confirm_logic(library(), draft, forms.field("by"))
    clauses, inert = (tuple(map(cited, c)) for c in (confirmed.clauses, confirmed.without_effect))
    if not clauses:
        return [Message("logic.nothing_to_confirm", version=draft.key)]
    told = [Message("logic.confirmed", version=draft.key, clauses=clauses, count=len(clauses))]
    return [*told, Message("logic.without_effect", clauses=inert)] if inert else told


def _renumber(draft: Version) -> list[Message]:
    renumbered = renumber_draft(library(), draft.key)
    key = "web.draft.renumbered" if renumbered.files else "renumber.nothing"
    return [Message(key, draft=draft.key), *renumbered.problems]


def _dismiss(draft: Version) -> list[Message]:
    finding = lint_version(library(), draft), forms.field("rule"), forms.field("clause")
    dismiss(library(), *finding, forms.field("reason"), forms.field("by"))
    return [Message("web.draft.dismissed")]


def _restore(draft: Version) -> list[Message]:
    restore(library(), lint_version(library(), draft), forms.field("rule"), forms.field("clause"))
    return [Message("web.draft.restored")]


_ACTIONS = {"confirm": _confirm, "renumber": _renumber, "dismiss": _dismiss, "restore": _restore}
