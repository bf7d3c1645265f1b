"""Reads what a form sends. Nothing that a browser sends is ever taken as a path."""

from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from flask import abort, request

from comparison.library import uploads
from comparison.library.sources import Source, parse_source
from comparison.messages import InputError
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.version import Status, Version
from comparison.web.rendering import bench, library
from comparison.workflows.drafting.benchmarks import has_logic

_Option = TypeVar("_Option", bound=str)


def field(name: str) -> str:
    """From the form that was posted or, failing that, from the address."""
    typed = request.form.get(name, request.args.get(name, ""))
    return typed.replace("\r\n", "\n").replace("\0", "")


def both_languages(name: str) -> dict[Language, str]:
    return {language: field(f"{name}_{language}") for language in LANGUAGES}


def option(name: str, options: Sequence[_Option]) -> _Option | None:
    return next((each for each in options if each == field(name)), None)


def required(name: str, options: Sequence[_Option]) -> _Option:
    """A value that only our own links and buttons give."""
    return option(name, options) or abort(400)


def number(name: str) -> int:
    return max(0, request.values.get(name, 0, int))


def wording() -> Wording | None:
    return option("wording", (Wording.OFFICIAL, Wording.RESTATED))


def posted(action: str) -> bool:
    """Whether the form was sent by the button with that value."""
    return request.method == "POST" and request.form.get("do") == action


def files(name: str) -> dict[str, bytes]:
    """The content of each file chosen in a field, by a name that is safe to save it under."""
    chosen = (each for each in request.files.getlist(name) if each.filename)
    received: dict[str, bytes] = {}
    for each in chosen:
        safe, content = uploads.receive(each.filename or "", each.stream)
        received[next(n for n in uploads.spellings(safe) if n not in received)] = content
    return received


def uploaded(name: str) -> list[str]:
    """Saves the files of a field in the workspace, and gives what to call each."""
    workspace = bench().workspace
    return [uploads.keep(workspace, *file) for file in files(name).items()]


def upload(name: str) -> Path:
    return uploads.find(bench().workspace, name)


def source(name: str) -> Source:
    """A version, some of its sections, or a file that was uploaded."""
    if name.startswith(f"{uploads.UPLOADS}/"):
        return Source(name, path=upload(name))
    if library().holds_house(name.partition(":")[0].partition("@")[0]):
        found = parse_source(library(), name)
        if found.version:
            return found
    raise InputError("web.error.unknown_source", name=name)


def latest_versions() -> list[Version]:
    """Each house's latest version that is not a draft: what a form offers first."""
    held = (version for version in library().versions() if version.status is not Status.DRAFT)
    return list({version.house.key: version for version in held}.values())


def latest_with_logic() -> list[str]:
    return [version.key for version in latest_versions() if has_logic(library(), version)]


def drafts() -> list[Version]:
    return [version for version in library().versions() if version.status is Status.DRAFT]
