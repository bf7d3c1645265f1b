"""Chooses the version that a draft is measured against."""

from comparison.library.library import Library
from comparison.library.logic import LOGIC_FILE
from comparison.messages import InputError
from comparison.model.version import Status, Version


def has_logic(library: Library, version: Version) -> bool:
    return any(library.find(each, LOGIC_FILE) for each in library.lineage(version))


def benchmark(library: Library, draft: Version, named: str | None) -> Version | None:
    """By default, the latest version of the one other house that has logic, if there is one."""
    if named:
        return library.version(named)
    latest = {
        version.house.key: version
        for version in library.versions()
        if version.status is not Status.DRAFT and version.house.key != draft.house.key
    }
    found = [version for version in latest.values() if has_logic(library, version)]
    if len(found) > 1:
        known = tuple(version.key for version in found)
        raise InputError("drafting.which_benchmark", draft=draft.key, known=known)
    return found[0] if found else None
