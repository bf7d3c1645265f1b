"""Starts a filing's folder from a draft, with blanks for what only the drafter knows."""

import re
from pathlib import Path
from typing import Any

import tomlkit

from comparison.library.filings import filing_file, filing_names, read_filing
from comparison.library.library import Library
from comparison.library.templates import Templates
from comparison.messages import InputError
from comparison.model.language import LANGUAGES
from comparison.model.version import Status, Version
from comparison.storage.reading import read_text
from comparison.storage.settings import editable, read_settings
from comparison.storage.writing import write_files

_NAME = re.compile(r"[^\W_](?:[\w.-]{0,62}[^\W_])?")
_CARRIED_OVER = ("calendars", "author", "route", "signatory", "contact", "addresses")


def start_filing(
    library: Library, name: str, draft: str, against: str | None = None, like: str | None = None
) -> Path:
    """Gives the new folder. `like` is an earlier filing, whose route and addresses are kept."""
    workspace, templates = library.workspace, Templates(library.workspace)
    if not _NAME.fullmatch(name):
        raise InputError("filing.start.bad_name", name=name)
    folder = workspace.own(filing_file(name, ""))
    if folder.exists() or name.casefold() in map(str.casefold, filing_names(workspace)):
        raise InputError("filing.start.exists", name=name)
    new = library.version(draft)
    earlier = list(library.lineage(new))[1:]
    old = next((version for version in earlier if version.status is not Status.DRAFT), None)
    if old is None:
        raise InputError("filing.start.no_base", version=new.key)
    benchmark = library.version(against) if against else _only_other_house(library, new)
    settings = editable(templates.path("prose/new/filing.toml"))
    settings["old"], settings["new"] = old.key, new.key
    if benchmark:
        settings["benchmark"] = benchmark.key
    else:
        settings.pop("benchmark", None)
    settings.update(_carried_over(library, like) if like else {})
    files = {folder / "filing.toml": tomlkit.dumps(settings)}
    for filename in (f"prose.{language}.md" for language in LANGUAGES):
        files[folder / filename] = read_text(templates.path(f"prose/new/{filename}"))
    write_files(files)
    return folder


def _only_other_house(library: Library, version: Version) -> Version | None:
    others = [house for house in library.houses() if house.key != version.house.key]
    return library.version(others[0].key) if len(others) == 1 else None


def _carried_over(library: Library, name: str) -> dict[str, Any]:
    values = read_settings(read_filing(library, name).path).values
    return {key: values[key] for key in _CARRIED_OVER if key in values}
