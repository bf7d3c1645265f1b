"""The files of a filing. To add one, add its line to `outputs`."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from comparison import writers
from comparison.documents.annex import annex_document
from comparison.documents.blocks import Document, Letterhead
from comparison.library.templates import Templates
from comparison.model.language import LANGUAGES
from comparison.storage.reading import read_bytes
from comparison.workflows.building.dossier import Dossier, Edition
from comparison.workflows.redline import changes_document, clean_document, redline_document


def outputs(dossier: Dossier) -> Iterator[tuple[str, Callable[[], bytes]]]:
    """Each file's name, and how to make it."""
    filing, templates = dossier.filing, Templates(dossier.library.workspace)
    paper = filing.letterhead
    letterhead = Letterhead(str(paper), read_bytes(paper)) if paper else None
    date = datetime.datetime.combine(filing.date, datetime.time(12)) if filing.date else None

    def render(compose: Callable[[Edition], Document], edition: Edition, extension: str) -> bytes:
        document = replace(
            compose(edition),
            author=filing.author or edition.say.say(filing.new.house.name),
            date=date,
            subject=edition.say.say(filing.title),
            letterhead=letterhead,
        )
        return writers.render(document, extension, templates)

    for language in LANGUAGES:
        edition = Edition(dossier, language)
        for name, extension, compose in _DOCUMENTS:
            yield f"{name}.{language}.{extension}", partial(render, compose, edition, extension)


_DOCUMENTS: tuple[tuple[str, str, Callable[[Edition], Document]], ...] = (
    ("annex", "docx", lambda e: annex_document(e.benchmarks, e.say)),
    ("annex", "xlsx", lambda e: annex_document(e.benchmarks, e.say, flat=True)),
    ("redline", "docx", lambda e: redline_document(e.comparison, e.say)),
    ("clean", "docx", lambda e: clean_document(e.comparison, e.say)),
    ("changes", "docx", lambda e: changes_document(e.comparison, e.say)),
)
