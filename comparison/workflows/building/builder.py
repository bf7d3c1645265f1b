"""Builds a filing into `output/`."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path

from comparison.library.filings import default_filing, read_filing
from comparison.library.library import Library
from comparison.messages import Message
from comparison.model.language import LANGUAGES, Wording
from comparison.model.progress import Progress, unwatched
from comparison.workflows.building.background import in_background
from comparison.workflows.building.saving import save
from comparison.workflows.building.scope import Annexes, Maps, Scope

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

    `parallel` leaves the alignment and the maps to two other processes.
    """
    filing = read_filing(library, name or default_filing(library.workspace))
    scope = Scope(library, filing, wording)
    started = in_background if parallel else nullcontext
    with started(scope.align) as annexes, started(scope.plan_maps()) as maps:
        files, warnings = _publish(scope, annexes, maps, progress)
    folder = library.workspace.own(f"output/{filing.name}")
    save(folder, files, force=force)
    return Built(folder, tuple(sorted(files)), tuple(dict.fromkeys(warnings)))


def _publish(
    scope: Scope, annexes: Annexes, maps: Maps, progress: Progress
) -> tuple[dict[str, bytes], list[Message]]:
    # Imported only now, so that the other processes do not wait for them.
    from comparison.workflows.building.deadline import deadline_warnings
    from comparison.workflows.building.dossier import Dossier, Edition
    from comparison.workflows.building.outputs import Publication, for_the_reviser
    from comparison.writers import pdf

    warnings = list(deadline_warnings(scope.filing))
    dossier = Dossier(scope, annexes, maps)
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
    if not pdf.is_available():
        warnings.append(Message("documents.needs_pdf_extra"))
    return files, warnings
