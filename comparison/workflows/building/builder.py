"""Builds a filing into `output/`."""

from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from comparison.documents.bilingual import bilingual_document
from comparison.documents.provenance import distinct
from comparison.library.filings import default_filing, read_filing
from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.progress import Progress, unwatched
from comparison.workflows.building.deadline import deadline_warnings
from comparison.workflows.building.dossier import Dossier, Edition
from comparison.workflows.building.outputs import Publication
from comparison.workflows.building.saving import save
from comparison.writers import pdf

_REVISERS_COLUMNS: tuple[Language, ...] = ("fr", "en")


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[str, ...]
    warnings: tuple[Message, ...]


class _Batch(NamedTuple):
    files: dict[str, bytes]
    warnings: tuple[Message, ...] = ()


def build(
    library: Library,
    name: str | None = None,
    wording: Wording | None = None,
    *,
    force: bool = False,
    parallel: bool = False,
    progress: Progress = unwatched,
) -> Built:
    """Nothing is saved until every file is made. `force` replaces files edited since last time.

    `parallel` makes one language in a second process. That suits a command, but not a program
    that has threads or that does work when it is imported.
    """
    filing = read_filing(library, name or default_filing(library.workspace))
    warnings = list(deadline_warnings(filing))
    files: dict[str, bytes] = {}
    for done, batch in enumerate(_batches(Dossier(library, filing, wording), parallel), 1):
        files |= batch.files
        warnings += batch.warnings
        progress(done, len(LANGUAGES) + 1)
    if not pdf.is_available():
        warnings.append(Message("documents.needs_pdf_extra"))
    folder = library.workspace.own(f"output/{filing.name}")
    save(folder, files, force=force)
    return Built(folder, tuple(sorted(files)), distinct(warnings))


def _batches(dossier: Dossier, parallel: bool) -> Iterator[_Batch]:
    here, elsewhere = (Edition(dossier, language) for language in LANGUAGES)
    if not (parallel and (pool := _second_process())):
        yield from (_published(here), _for_the_reviser(here, elsewhere), _published(elsewhere))
        return
    with pool:
        job = (dossier.library.workspace, dossier.filing.name, dossier.wording, elsewhere.language)
        other = pool.submit(_published_afresh, *job)
        yield from (_published(here), _for_the_reviser(here, elsewhere))
        yield other.result()


def _second_process() -> ProcessPoolExecutor | None:
    try:
        return ProcessPoolExecutor(1)
    except (NotImplementedError, OSError):  # some containers have no semaphores
        return None


def _published_afresh(
    workspace: Workspace, name: str, wording: Wording | None, language: Language
) -> _Batch:
    library = Library(workspace)
    return _published(Edition(Dossier(library, read_filing(library, name), wording), language))


def _published(edition: Edition) -> _Batch:
    publication = Publication(edition)
    return _Batch(dict(publication.files()), publication.warnings())


def _for_the_reviser(*editions: Edition) -> _Batch:
    by_language = {edition.language: edition for edition in editions}
    columns = [by_language[language] for language in _REVISERS_COLUMNS]
    sides = {each.language: [side.new for side in each.comparison.redlines] for each in columns}
    document = bilingual_document(sides, {each.language: each.say for each in columns})
    name = f"bilingual.{'-'.join(_REVISERS_COLUMNS)}.docx"
    return _Batch({name: Publication(columns[0]).render(document, "docx")})
