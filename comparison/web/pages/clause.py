"""Edits one clause of a draft in both languages, with its redline, its faults and its effect."""

from flask import Blueprint, request
from flask.typing import ResponseReturnValue

from comparison.changes.words import compare_words
from comparison.library.drafts import find_draft
from comparison.library.library import Library
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Language
from comparison.model.version import Version
from comparison.web import forms
from comparison.web.pages.draft import against, outline, saved_status
from comparison.web.rendering import attempt, bench, done, fragment, library, page
from comparison.workflows.drafting import editing
from comparison.workflows.drafting.marking import marked_clauses
from comparison.workflows.drafting.status import DraftStatus, draft_status
from comparison.workflows.lint import lint_version

pages = Blueprint("clause", __name__)

_Values = dict[str, dict[Language, str]]
"""The `label` and the `words` of a clause, in each language."""


class _Editor:
    """The form holds what the user typed, and what the clause said when they began."""

    def __init__(self, key: str) -> None:
        self.draft = find_draft(library(), key)
        self.opened = editing.read_clause(bench().for_reading(), self.draft, forms.field("id"))
        self.adds = bool(forms.field("add"))
        clauses = {} if self.adds else self.opened.clauses
        self.saved: _Values = {
            "label": {each: clauses[each].label if each in clauses else "" for each in LANGUAGES},
            "words": {each: clauses[each].text if each in clauses else "" for each in LANGUAGES},
        }
        self.was: _Values = {
            part: {each: _sent(f"was_{part}_{each}", saved) for each, saved in values.items()}
            for part, values in self.saved.items()
        }

    def changed(self, part: str) -> dict[Language, str]:
        """Only these are saved, so that another tab's work on the other language stands."""
        typed = {each: _sent(f"{part}_{each}", was) for each, was in self.was[part].items()}
        return {each: words for each, words in typed.items() if words != self.was[part][each]}

    @property
    def shown(self) -> _Values:
        return {part: saved | self.changed(part) for part, saved in self.saved.items()}

    @property
    def edits(self) -> list[editing.Edit]:
        words, labels = self.changed("words"), self.changed("label")
        if not (words or labels):
            return []
        if self.adds:
            return [editing.Add(self.opened.id, words, labels, bool(forms.field("inside")))]
        return [editing.Reword(self.opened.id, words, labels)]

    def preview(self) -> Library:
        held = bench().for_reading()
        return editing.preview(held, self.draft, self.edits) if self.edits else held


def _sent(name: str, default: str) -> str:
    return forms.field(name) if name in request.form else default


@pages.route("/drafts/<key>/clause", methods=["GET", "POST"])
def show(key: str) -> ResponseReturnValue:
    editor, seen = _Editor(key), forms.field("seen")
    if forms.posted("save") or forms.posted("delete"):
        with attempt():
            return _save(editor, seen)
    has_moved_on = request.method == "POST" and seen != editor.opened.fingerprint
    checks = _checks(editor)
    return page(
        "clause",
        editor=editor,
        has_moved_on=has_moved_on,
        compare=compare_words,
        checks=checks,
        status=_status(editor) if checks and forms.posted("check") else None,
        **outline(editor.draft),
    )


@pages.post("/drafts/<key>/clause/checks")
def checks(key: str) -> ResponseReturnValue:
    editor = _Editor(key)
    return fragment("clause_checks", checks=_checks(editor), draft=editor.draft)


@pages.post("/drafts/<key>/clause/effect")
def effect(key: str) -> ResponseReturnValue:
    editor = _Editor(key)
    return fragment("effect", status=_status(editor), draft=editor.draft)


def _save(editor: _Editor, seen: str) -> ResponseReturnValue:
    address = {"key": editor.draft.key, "against": against()}
    if forms.posted("delete"):
        editing.save(library(), editor.draft, [editing.Delete(editor.opened.id)], seen)
        return done(Message("web.clause.deleted"), (), "draft.show", **address)
    if not editor.edits:
        return done(Message("web.clause.unchanged"), (), ".show", id=editor.opened.id, **address)
    saved = editing.save(library(), editor.draft, editor.edits, seen)
    return done(Message("web.clause.saved"), (), ".show", id=saved.ids[0], **address)


def _checks(editor: _Editor) -> dict[str, object] | None:
    with attempt():
        edited, draft = editor.preview(), editor.draft
        ids = _ids(edited, draft) - _ids(library(), draft) if editor.adds else {editor.opened.id}
        findings = lint_version(edited, draft).findings
        return {
            "marked": {
                each: list(marked_clauses(edited, draft, editor.opened.rule, ids, each))
                for each in LANGUAGES
            },
            "here": [finding for finding in findings if finding.clause.id in ids],
            "elsewhere": [finding for finding in findings if finding.clause.id not in ids],
        }
    return None


def _status(editor: _Editor) -> DraftStatus | None:
    with attempt():
        saved = saved_status(editor.draft)
        if not editor.edits:
            return saved
        before = saved.differences.before if saved.differences else None
        return draft_status(editor.preview(), editor.draft, against(), before)
    return None


def _ids(held: Library, draft: Version) -> set[str]:
    return {clause_id for language in LANGUAGES for clause_id in held.text(draft, language).by_id}
