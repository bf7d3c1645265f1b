"""One filing: its particulars and its prose, the build, and the documents to download."""

import io
import zipfile
from pathlib import Path

from flask import Blueprint, abort, g, request
from flask.typing import ResponseReturnValue

from comparison.changes.words import compare_words
from comparison.library.filings import Filing, FilingKind, read_filing
from comparison.messages import Message
from comparison.messages.catalog import packaged_entries
from comparison.storage.reading import read_bytes
from comparison.web import forms
from comparison.web.rendering import attempt, bench, done, download, library, page
from comparison.workflows import particulars
from comparison.workflows.building.builder import build
from comparison.workflows.building.saving import built_files

pages = Blueprint("filing", __name__)


@pages.route("/filings/<name>", methods=["GET", "POST"])
def show(name: str) -> ResponseReturnValue:
    filing = read_filing(library(), name)
    saved = particulars.read_particulars(library(), filing)
    # Only what the user changed is saved, so that another tab's work on other fields stands.
    typed = {
        key: forms.field(key)
        for key in saved.values
        if key in request.form and forms.field(key) != forms.field(f"was_{key}")
    }
    if request.method == "POST":
        with attempt():
            if typed:
                particulars.save_particulars(library(), filing, typed, forms.field("seen"))
            if forms.posted("save"):
                return done(Message("web.filing.saved"), (), ".show", name=name)
            bench().look()
            force = bool(forms.field("force"))
            built = build(library(), name, force=force, progress=bench().advance)
            title = Message("web.filing.built", count=len(built.files))
            return done(title, built.warnings, ".show", name=name)
    saved = particulars.read_particulars(library(), filing)
    return page(
        "filing",
        filing=filing,
        saved=saved,
        typed=typed,
        kinds=list(FilingKind),
        documents=_documents(filing),
        overtaken=[
            (forms.field(f"was_{key}"), now)
            for key, now in saved.values.items()
            if key in typed and now not in (forms.field(f"was_{key}"), typed[key])
        ],
        compare=compare_words,
    )


@pages.get("/filings/<name>/files/<file>")
def document(name: str, file: str) -> ResponseReturnValue:
    path = _built(read_filing(library(), name)).get(file) or abort(404)
    return download(file, read_bytes(path))


@pages.get("/filings/<name>/package")
def package(name: str) -> ResponseReturnValue:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for file, path in (_built(read_filing(library(), name)) or abort(404)).items():
            archive.writestr(zipfile.ZipInfo(f"{name}/{file}"), read_bytes(path))
    return download(f"{name}.zip", content.getvalue())


def _documents(filing: Filing) -> list[tuple[object, list[str]]]:
    """The files of each document, under the report's titles and in its order."""
    named = packaged_entries("report", g.language)["document"]
    titles = {"index": Message("web.filing.report")}
    titles |= {name: Message(f"report.document.{name}") for name in named}
    found: dict[str, list[str]] = {name: [] for name in titles}
    for file in _built(filing):
        found.setdefault(file.partition(".")[0], []).append(file)
    return [(titles.get(name, name), files) for name, files in found.items() if files]


def _built(filing: Filing) -> dict[str, Path]:
    return built_files(bench().workspace.own(f"output/{filing.name}"))
