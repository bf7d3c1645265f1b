"""Builds a filing into `output/`."""

import gc
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from multiprocessing import get_context
from pathlib import Path

from comparison.library.filings import default_filing, read_filing
from comparison.library.library import Library
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Wording
from comparison.model.progress import Progress, unwatched
from comparison.workflows.building.deadline import deadline_warnings
from comparison.workflows.building.saving import save
from comparison.workflows.building.scope import Annexes, Scope, align_afresh
from comparison.writers import pdf

_STEPS = 2 * len(LANGUAGES) + 1


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[str, ...]
    warnings: tuple[Message, ...]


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

    `parallel` aligns the texts in a second process, which imports the calling script again.
    """
    filing = read_filing(library, name or default_filing(library.workspace))
    warnings = list(deadline_warnings(filing))
    scope = Scope(library, filing, wording)
    with _aligning(scope, parallel) as annexes:
        files = _files(scope, annexes, warnings, progress)
    if not pdf.is_available():
        warnings.append(Message("documents.needs_pdf_extra"))
    folder = library.workspace.own(f"output/{filing.name}")
    save(folder, files, force=force)
    return Built(folder, tuple(sorted(files)), tuple(dict.fromkeys(warnings)))


@contextmanager
def _aligning(scope: Scope, parallel: bool) -> Iterator[Annexes]:
    if not (parallel and (pool := _second_process())):
        yield scope.align
        return
    with pool:
        job = (scope.library.workspace, scope.filing.name, scope.wording)
        yield pool.submit(align_afresh, *job).result


def _second_process() -> ProcessPoolExecutor | None:
    """Never forked: the copy of a process that has run Typst would wait for its threads forever."""
    try:
        return ProcessPoolExecutor(1, get_context("spawn"), gc.set_threshold, gc.get_threshold())
    except (NotImplementedError, OSError):  # some containers have no semaphores
        return None


def _files(
    scope: Scope, annexes: Annexes, warnings: list[Message], progress: Progress
) -> dict[str, bytes]:
    # Imported only now, so that the second process does not wait for them.
    from comparison.workflows.building.dossier import Dossier, Edition
    from comparison.workflows.building.outputs import Publication, for_the_reviser

    dossier = Dossier(scope, annexes)
    publications = [Publication(Edition(dossier, language)) for language in LANGUAGES]
    for done, publication in enumerate(publications, 1):
        publication.analyse()
        progress(done, _STEPS)
    files = for_the_reviser(publications)
    # Typst lays out pages without holding Python's lock, so the other files are made meanwhile.
    with ThreadPoolExecutor() as threads:
        printing = [threads.submit(each.pdf, each.whole) for each in publications]
        for done, publication in enumerate(publications, len(publications) + 1):
            files.update(publication.files())
            warnings += publication.warnings()
            progress(done, _STEPS)
        for job in printing:
            files |= job.result()
    return files
