"""Runs events under versions, and exports the results."""

from collections.abc import Collection, Iterator, Sequence

from comparison.documents.results import ResultSheet, notes, result_objects
from comparison.library.library import Library
from comparison.messages import Catalog, InputError
from comparison.model.event_file import EventFile
from comparison.model.progress import Progress, unwatched
from comparison.model.rates import Rates
from comparison.outcomes.runs import Run
from comparison.readers.events.files import read_events
from comparison.workflows.rulebooks import load_rulebook, load_rulebooks
from comparison.writers.results import as_csv, as_xlsx, json_lines

EXPORT_FORMATS = ("csv", "xlsx", "json")
_SAMPLE = "rule_texts/events/sample.csv"


def sample_events(library: Library) -> EventFile:
    """The workspace's sample or the shipped one. It carries `title_en` and `title_fr`."""
    return read_events(library.workspace.find(_SAMPLE) or library.workspace.own(_SAMPLE))


def run_events(
    library: Library,
    events: EventFile,
    versions: Sequence[str] = (),
    *,
    readings: Collection[str] = (),
    rates: Rates | None = None,
) -> Run:
    """With no `versions`, each house's latest that has logic."""
    names = tuple(dict.fromkeys(versions)) or _latest_with_logic(library)
    return Run(events, names, load_rulebooks(library, names, readings), rates)


def _latest_with_logic(library: Library) -> tuple[str, ...]:
    latest = (library.version(house.key) for house in library.houses())
    names = tuple(version.key for version in latest if load_rulebook(library, version).logic.rows)
    if not names:
        raise InputError("results.no_logic")
    return names


def results_json(run: Run, say: Catalog, progress: Progress = unwatched) -> Iterator[str]:
    """The JSON document, in pieces."""
    return json_lines(result_objects(run, run.results(progress), say), _notes(run, say))


def export_results(run: Run, extension: str, say: Catalog, progress: Progress = unwatched) -> bytes:
    """The content of a file in one of the `EXPORT_FORMATS`."""
    if extension == "json":
        return b"".join(piece.encode() for piece in results_json(run, say, progress))
    sheet = ResultSheet(run, say)
    rows = sheet.rows(run.results(progress))
    if extension == "csv":
        return as_csv(sheet.headings, rows, say)
    return as_xlsx(sheet.headings, rows, _notes(run, say), say)


def _notes(run: Run, say: Catalog) -> list[str]:
    return [say.say(note) for note in (*notes(run), *run.warnings)]
