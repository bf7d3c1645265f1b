"""Reads the user's files, sends each copy to its version, and saves everything or nothing."""

from collections.abc import Sequence
from pathlib import Path

from comparison.library.library import Library
from comparison.library.sources import Changes
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text
from comparison.model.version import Status, Version
from comparison.readers.notices.copies import Copy, Notice, Origin
from comparison.readers.notices.files import read_notice_or_rules
from comparison.storage.writing import write_files
from comparison.workflows.importing.importer import Importer
from comparison.workflows.importing.recognizing import by_words, house_named, in_notice, lost_number
from comparison.workflows.importing.report import Report
from comparison.workflows.importing.starting import new_version


def import_files(
    library: Library,
    paths: Sequence[Path],
    *,
    target: str | None = None,
    base: str | None = None,
    changes: Changes = "accept",
    replace: bool = False,
    progress: Progress = unwatched,
) -> Report:
    """Make a new `Library` afterwards to see what was saved.

    `target` is `house@version`, held or new; without it, each file must be recognized. `base` is
    the version from which a new one takes its ids. `replace` overrules the user's edits, of which
    a copy is kept, and wording from a better source.
    """
    version = _target(library, target, base)
    importer = Importer(library, overrule=replace, progress=progress)
    if version and not version.files:
        key = "importing.started_version" if version.base else "importing.started_house"
        started = Message(key, version=version.key, base=f"{version.house.key}@{version.base}")
        importer.report.notes.append(started)
    for path in dict.fromkeys(paths):
        found = read_notice_or_rules(path, changes)
        importer.report.not_taken += found.skipped
        if isinstance(found, Notice):
            _take_notice(library, importer, found, version, old_text=changes == "reject")
        else:
            _take_rules(library, importer, found, version)
    files = importer.files()
    if clash := next((p for p in paths if p.resolve() in {f.resolve() for f in files}), None):
        raise InputError("importing.own_file", path=clash)
    write_files(files)
    importer.report.written += files
    return importer.report


def _target(library: Library, typed: str | None, base: str | None) -> Version | None:
    version = None
    if typed is not None:
        key, at, name = typed.strip().partition("@")
        held = library.holds_house(key) and [v.name for v in library.versions(library.house(key))]
        if not (held and (name in held or not at)):
            return new_version(library, typed, base)
        version = library.version(typed)
    if base:
        raise InputError("importing.base_needs_new_version")
    if version and version.status is Status.DRAFT:
        raise InputError("importing.draft", version=version.key)
    return version


def _take_rules(library: Library, importer: Importer, text: Text, version: Version | None) -> None:
    copy = Copy(text, Origin.FILE)
    if version is None:
        fitting = by_words(library, copy, Path(text.name).name)
        if len(fitting) != 1:
            key = "importing.several_versions" if fitting else "importing.unrecognized"
            raise InputError(key, path=text.name, versions=tuple(each.key for each in fitting))
        version = fitting[0]
        note = Message("importing.recognized", path=text.name, version=version.key)
        importer.report.notes.append(note)
    if not importer.take(copy, version):
        raise _nothing_attached(library, text, version)


def _take_notice(
    library: Library, importer: Importer, notice: Notice, target: Version | None, *, old_text: bool
) -> None:
    number = notice.number or ("" if target or old_text else lost_number(library, notice))
    if number and not notice.number:
        name = notice.copies[0].text.name
        importer.report.notes.append(Message("importing.lost_number", path=name, number=number))
    known = [in_notice(library, copy, number, old_text=old_text) for copy in notice.copies]
    versions = known if target is None else _wanted(library, notice.copies, known, target)
    taken = False
    for copy, version in zip(notice.copies, versions, strict=True):
        if version:
            taken = importer.take(copy, version) or taken
        else:
            sections = tuple(cited(section.citation) for section in copy.text.sections)
            origin = Message(f"importing.origin.{copy.origin}")
            key = "importing.other_version" if target else "importing.unknown_copy"
            message = Message(key, path=copy.text.name, sections=sections, origin=origin)
            importer.report.not_taken.append(message)
    if not taken:
        text = notice.copies[0].text
        if target is None:
            raise InputError("importing.unrecognized", path=text.name)
        if others := tuple(dict.fromkeys(version.key for version in known if version)):
            values = {"path": text.name, "version": target.key, "others": others}
            raise InputError("importing.notice_of_others", **values)
        raise _nothing_attached(library, text, target)


def _wanted(
    library: Library, copies: Sequence[Copy], known: Sequence[Version | None], target: Version
) -> list[Version | None]:
    """Never a copy known to be another held version's, nor a column that may be an older text."""
    is_new = not target.files

    def belongs(copy: Copy, version: Version | None) -> bool:
        if version and not is_new:
            return version.key == target.key
        if copy.origin is not Origin.TABLE:
            return version is None or version.house.key == target.house.key or not named
        return copy in named

    named = [c for c in copies if c.title and _names(library, c.title, target)]
    chosen = [belongs(copy, version) for copy, version in zip(copies, known, strict=True)]
    running = any(
        c.origin is not Origin.TABLE for c, is_in in zip(copies, chosen, strict=True) if is_in
    )
    return [
        target if is_in and not (running and copy.title and (is_new or not version)) else None
        for copy, version, is_in in zip(copies, known, chosen, strict=True)
    ]


def _names(library: Library, title: str, version: Version) -> bool:
    house = house_named(library, title)
    return house.key == version.house.key if house else version.house.key in title.casefold()


def _nothing_attached(library: Library, text: Text, version: Version) -> InputError:
    held = tuple(section.citation for section in library.text(version, text.language).sections)
    return InputError(
        "importing.nothing_attached",
        path=text.name,
        version=version.key,
        held=held,
        house=version.house.key,
    )
