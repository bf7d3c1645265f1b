"""Reads and saves what only the drafter knows of a filing, as the fields of a form."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tomlkit

from comparison.library.filings import Filing, FilingKind, filing_file, prose_path, read_filing
from comparison.library.library import Library
from comparison.messages import InputError, Message
from comparison.model.digests import digest
from comparison.model.language import LANGUAGES, Bilingual
from comparison.storage.journal import exclusively
from comparison.storage.reading import read_text
from comparison.storage.settings import editable
from comparison.storage.writing import write_files
from comparison.workflows.drafting.editing import Conflict

_WORDS = ("number", "kind")
_DATES = ("date", "board_approval", "effective_date")
_PROSE = ("title", "route", "signatory", "contact")
_ADDRESS = "address"
_LAST_YEAR = 2999


@dataclass(frozen=True)
class Particulars:
    values: Mapping[str, str]
    """By field: `number`, `date`, `title_fr`, `address0_en`, `prose_en` and so on."""
    addresses: int
    """How many the fields allow for: one more than the filing has."""
    fingerprint: str


def read_particulars(library: Library, filing: Filing) -> Particulars:
    filing = read_filing(library, filing.name)
    values = {name: str(getattr(filing, name) or "") for name in (*_WORDS, *_DATES)}
    prose: dict[str, Bilingual] = {name: getattr(filing, name) for name in _PROSE}
    addresses = [*(each.lines for each in filing.addresses if any(each.lines.values())), {}]
    prose |= {f"{_ADDRESS}{number}": lines for number, lines in enumerate(addresses)}
    paths = {each: prose_path(library.workspace, filing, each) for each in LANGUAGES}
    prose["prose"] = {each: read_text(path) for each, path in paths.items() if path}
    values |= {f"{name}_{each}": prose[name].get(each, "") for name in prose for each in LANGUAGES}
    state = repr((read_text(filing.path), prose["prose"]))
    return Particulars(values, len(addresses), digest(state, 16))


@exclusively()
def save_particulars(
    library: Library, filing: Filing, changed: Mapping[str, str], fingerprint: str
) -> None:
    """All of the fields or none. A packaged filing is amended in the workspace."""
    saved = read_particulars(library, filing)
    if saved.fingerprint != fingerprint:
        raise Conflict("web.filing.changed")
    values, settings = {**saved.values, **changed}, editable(filing.path)
    files: dict[Path, str] = {}
    for field in changed:
        name, _, language = field.rpartition("_")
        if field in _DATES:
            _set_date(settings, field, values[field].strip())
        elif field in _WORDS:
            settings[field] = _checked(field, values[field].strip())
        elif name in _PROSE:
            settings[name] = _in_both(values, name)
        elif name == "prose":
            if not values[field].strip():
                raise InputError("storage.empty", path=f"prose.{language}.md")
            files[_own(library, filing, f"prose.{language}.md")] = values[field]
    if any(field.startswith(_ADDRESS) for field in changed):
        settings["addresses"] = _addresses(filing, values, saved.addresses)
    write_files({**files, _own(library, filing, filing.path.name): tomlkit.dumps(settings)})


def _own(library: Library, filing: Filing, filename: str) -> Path:
    return library.workspace.own(filing_file(filing.name, filename))


def _checked(field: str, typed: str) -> str:
    if field == "kind" and typed not in tuple(FilingKind):
        raise InputError("web.filing.bad_value", label=Message("report.fact.kind"), value=typed)
    return typed


def _set_date(settings: tomlkit.TOMLDocument, field: str, typed: str) -> None:
    try:
        day = datetime.date.fromisoformat(typed) if typed else None
        if day and day.year > _LAST_YEAR:
            raise ValueError(typed)
    except ValueError:
        label = Message(f"report.fact.{field}")
        raise InputError("web.filing.bad_value", label=label, value=typed) from None
    if day:
        settings[field] = day
    else:
        settings.pop(field, None)


def _in_both(values: Mapping[str, str], name: str) -> Any:
    table = tomlkit.inline_table()
    table.update({language: values[f"{name}_{language}"].strip() for language in LANGUAGES})
    return table


def _addresses(filing: Filing, values: Mapping[str, str], count: int) -> list[dict[str, object]]:
    copies = [*(each.copy for each in filing.addresses if any(each.lines.values())), False]
    blocks = ((_in_both(values, f"{_ADDRESS}{number}"), copies[number]) for number in range(count))
    return [{"copy": copy, "lines": lines} for lines, copy in blocks if any(lines.values())]
