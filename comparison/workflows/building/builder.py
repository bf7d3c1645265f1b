"""Builds a filing into `output/`.

The analyses are imported late, so that a second process can load them while the first does.
"""

import gc
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from comparison.library.filings import Filing, default_filing, read_filing
from comparison.library.library import Library
from comparison.library.workspace import Workspace
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.progress import Progress, unwatched
from comparison.workflows.building.deadline import deadline_warnings
from comparison.workflows.building.saving import save
from comparison.writers import pdf

if TYPE_CHECKING:
    from comparison.workflows.building.dossier import Edition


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

    `parallel` makes one language in a second process, which imports the calling script again.
    """
    filing = read_filing(library, name or default_filing(library.workspace))
    warnings = list(deadline_warnings(filing))
    files: dict[str, bytes] = {}
    for done, batch in enumerate(_batches(library, filing, wording, parallel), 1):
        files |= batch.files
        warnings += batch.warnings
        progress(done, len(LANGUAGES) + 1)
    if not pdf.is_available():
        warnings.append(Message("documents.needs_pdf_extra"))
    folder = library.workspace.own(f"output/{filing.name}")
    save(folder, files, force=force)
    return Built(folder, tuple(sorted(files)), tuple(dict.fromkeys(warnings)))


def _batches(
    library: Library, filing: Filing, wording: Wording | None, parallel: bool
) -> Iterator[_Batch]:
    pool = _second_process() if parallel else None
    job = (library.workspace, filing.name, wording)
    elsewhere = pool.submit(_published_afresh, *job, "fr") if pool else None
    try:
        editions = _editions(library, filing, wording)
        yield _published(editions["en"])
        yield _for_the_reviser(editions["fr"], editions["en"])
        yield elsewhere.result() if elsewhere else _published(editions["fr"])
    finally:
        if pool:
            pool.shutdown()


def _second_process() -> ProcessPoolExecutor | None:
    """Never forked: the copy of a process that has run Typst would wait for its threads forever."""
    try:
        return ProcessPoolExecutor(1, get_context("spawn"), gc.set_threshold, gc.get_threshold())
    except (NotImplementedError, OSError):  # some containers have no semaphores
        return None


def _published_afresh(
    workspace: Workspace, name: str, wording: Wording | None, language: Language
) -> _Batch:
    library = Library(workspace)
    return _published(_editions(library, read_filing(library, name), wording)[language])


def _editions(
    library: Library, filing: Filing, wording: Wording | None
) -> "dict[Language, Edition]":
    from comparison.workflows.building.dossier import Dossier, Edition

    dossier = Dossier(library, filing, wording)
    return {language: Edition(dossier, language) for language in LANGUAGES}


def _published(edition: "Edition") -> _Batch:
    from comparison.workflows.building.outputs import Publication

    publication = Publication(edition)
    return _Batch(dict(publication.files()), publication.warnings())


def _for_the_reviser(*columns: "Edition") -> _Batch:
    from comparison.documents.bilingual import bilingual_document
    from comparison.workflows.building.outputs import REVISERS_FILE, Publication

    sides = {each.language: [side.new for side in each.comparison.redlines] for each in columns}
    document = bilingual_document(sides, {each.language: each.say for each in columns})
    return _Batch({REVISERS_FILE: Publication(columns[0]).render(document, "docx")})
