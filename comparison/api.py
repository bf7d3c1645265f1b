"""The commands that a program is likely to want, as methods."""

from collections.abc import Collection, Mapping, Sequence
from os import PathLike
from pathlib import Path

from comparison.alignment.rows import Alignment
from comparison.library.library import Library
from comparison.library.sources import load_text
from comparison.library.workspace import Workspace
from comparison.messages import InputError, Message
from comparison.model.language import Language, Wording
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.outcomes.proof.findings import Verification
from comparison.outcomes.runs import Run
from comparison.readers.events.files import parse_event, read_events
from comparison.readers.rates import read_rates
from comparison.storage.journal import working_in
from comparison.storage.writing import refuse_to_overwrite, write_file
from comparison.workflows import align, annex, lint, outcomes, verify
from comparison.workflows.building.builder import Built, build
from comparison.workflows.redlining.files import REDLINE_FORMATS, RedlineFiles
from comparison.writers import format_of

__all__ = ["InputError", "Rulebench"]

Source = str | Path
"""What a command takes as a SOURCE. A `Path` is always a file."""


class Rulebench:
    """A workspace, read afresh at each call. `language` and `wording` are the commands' options."""

    def __init__(
        self,
        workspace: str | PathLike[str] = ".",
        *,
        language: Language | None = None,
        wording: str | None = None,
    ) -> None:
        self._workspace = Workspace(Path(workspace))
        self._language = language
        self._wording = Wording(wording) if wording else None

    @property
    def _library(self) -> Library:
        return Library(self._workspace)

    def say(self, message: object) -> str:
        """A message, reason or title from any result, in words."""
        return self._workspace.catalog(self._language or "en").say(message)

    def versions(self) -> tuple[Version, ...]:
        return self._library.versions()

    def text(self, source: Source) -> Text:
        return load_text(self._library, source, self._language, self._wording)

    def align(self, left: Source, right: Source) -> Alignment:
        return align.align_sources(
            self._library, left, right, language=self._language, wording=self._wording
        ).alignment

    def lint(self, *sources: Source) -> lint.Report:
        return lint.lint_sources(self._library, sources, self._wording)

    def outcomes(
        self,
        events: str | PathLike[str] | Mapping[str, str],
        under: Sequence[str] = (),
        *,
        readings: Collection[str] = (),
        rates: str | PathLike[str] | None = None,
    ) -> Run:
        """`events` is a file, or the cells of one row, such as a witness."""
        if isinstance(events, Mapping):
            file = parse_event(events, "event")
        else:
            file = read_events(Path(events))
        daily = read_rates(Path(rates)) if rates else None
        return outcomes.run_events(self._library, file, under, readings=readings, rates=daily)

    def verify(self, left: str, right: str, *, readings: Collection[str] = ()) -> Verification:
        return verify.verify(self._library, left, right, readings)

    def annex(self, *sources: Source, output: str | PathLike[str]) -> tuple[Message, ...]:
        """Writes the first source against each of the others, and gives the warnings."""
        with working_in(self._workspace.root):
            return annex.write_annex(
                self._library, sources, Path(output), self._language, self._wording
            )

    def redline(
        self, old: Source, new: Source, *, output: str | PathLike[str]
    ) -> tuple[Message, ...]:
        """Writes the tracked changes, and gives the warnings."""
        path = Path(output)
        extension = format_of(path, REDLINE_FORMATS)
        refuse_to_overwrite([Path(old), Path(new)], [path])
        files = RedlineFiles(
            self._library, old, new, extension, language=self._language, wording=self._wording
        )
        with working_in(self._workspace.root):
            write_file(path, files.redline())
        return tuple(files.notices)

    def build(self, filing: str | None = None, *, force: bool = False) -> Built:
        with working_in(self._workspace.root):
            return build(self._library, filing, self._wording, force=force)
