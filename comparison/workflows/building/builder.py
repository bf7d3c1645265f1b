"""Builds a filing into `output/`."""

from dataclasses import dataclass
from pathlib import Path

from comparison.library.filings import default_filing, read_filing
from comparison.library.library import Library
from comparison.messages import Message
from comparison.model.language import Wording
from comparison.model.progress import Progress, unwatched
from comparison.workflows.building.dossier import Dossier
from comparison.workflows.building.outputs import outputs
from comparison.workflows.building.saving import save


@dataclass(frozen=True)
class Built:
    folder: Path
    files: tuple[str, ...]
    warnings: tuple[Message, ...] = ()


def build(
    library: Library,
    name: str | None = None,
    wording: Wording | None = None,
    *,
    force: bool = False,
    progress: Progress = unwatched,
) -> Built:
    """Nothing is saved until every file is made. `force` replaces files edited since last time."""
    filing = read_filing(library, name or default_filing(library.workspace))
    planned = dict(outputs(Dossier(library, filing, wording)))
    files = {}
    for filename, make in planned.items():
        files[filename] = make()
        progress(len(files), len(planned))
    folder = library.workspace.own(f"output/{filing.name}")
    save(folder, files, force=force)
    return Built(folder, tuple(files))
