"""Two or three texts side by side, and the annex and the redline to download."""

from collections.abc import Sequence

from flask import Blueprint, g, request
from flask.typing import ResponseReturnValue

from comparison import writers
from comparison.documents.annex import Benchmark, annex_document
from comparison.documents.provenance import text_name
from comparison.documents.report_annex import side_by_side
from comparison.library.templates import Templates
from comparison.messages import InputError, Message
from comparison.model.language import LANGUAGES
from comparison.web import forms
from comparison.web.bench import News
from comparison.web.rendering import bench, catalog, download, library, page
from comparison.workflows.annex import benchmark
from comparison.workflows.redlining.files import REDLINE_FORMATS, RedlineFiles
from comparison.writers import pdf

pages = Blueprint("comparison", __name__)


class Compared:
    """The texts that an address names. Versions follow a file's language, or else the reader's."""

    def __init__(self, names: Sequence[str] = ()) -> None:
        self.names = list(names or request.args.getlist("source"))
        if len(self.names) < 2:
            raise InputError("web.compare.two_or_three")
        self.sources = [forms.source(name) for name in self.names]
        self.language = None if any(each.path for each in self.sources) else g.language
        self.wording = forms.wording()

    @property
    def address(self) -> dict[str, object]:
        return {"source": self.names, "wording": self.wording}

    def benchmarks(self) -> tuple[Benchmark, ...]:
        choice = self.sources, self.language, self.wording
        return bench().remember(
            ("benchmarks", *self.names, self.language, self.wording),
            lambda: benchmark(library(), *choice, progress=bench().advance),
        )


@pages.get("/compare/table")
def show() -> ResponseReturnValue:
    compared, say = Compared(), catalog()
    benchmarks = compared.benchmarks()
    texts = (text for each in benchmarks for text in each.texts)
    return page(
        "comparison",
        compared=compared,
        names=list(dict.fromkeys(text_name(say, text) for text in texts)),
        annex=side_by_side(benchmarks, say),
        has_pdf=pdf.is_available(),
    )


@pages.get("/compare/annex")
def annex() -> ResponseReturnValue:
    extension, say = forms.required("format", writers.FORMATS), catalog()
    document = annex_document(Compared().benchmarks(), say, flat=extension == "xlsx")
    content = writers.render(document, extension, Templates(bench().workspace))
    return download(f"annex.{say.language}.{extension}", content)


@pages.get("/compare/redline")
def redline() -> ResponseReturnValue:
    """Of the first text against the second."""
    compared, extension = Compared(), forms.required("format", REDLINE_FORMATS)
    old, new = (source.path or source.name for source in compared.sources[:2])
    language = forms.option("language", LANGUAGES) or compared.language
    files = RedlineFiles(library(), old, new, extension, None, language, compared.wording)
    if files.notices:
        bench().news.append(News(Message("web.compare.redline_notices"), tuple(files.notices)))
    return download(f"redline.{language or g.language}.{extension}", files.redline())
