"""The differences and gaps between two versions that someone has accepted, with their reasons."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from comparison.library.workspace import Workspace
from comparison.messages import Message
from comparison.model.language import Bilingual
from comparison.model.version import Version
from comparison.storage.settings import Settings, edit_settings, read_settings


@dataclass(frozen=True)
class Acceptance:
    reason: Bilingual
    fingerprint: str
    """Of the difference as it was when it was accepted."""
    by: str = ""
    date: datetime.date | None = None


def acceptances_file(one: Version, other: Version) -> str:
    """Relative to the workspace, and the same whichever version comes first."""
    return f"rule_texts/accepted/{'--'.join(sorted((one.key, other.key)))}.toml"


def read_acceptances(workspace: Workspace, one: Version, other: Version) -> dict[str, Acceptance]:
    """By id. The workspace's own take the place of packaged ones."""
    found: dict[str, Acceptance] = {}
    for path in reversed(workspace.layers(acceptances_file(one, other))):
        settings = read_settings(path)
        settings.allow("accepted")
        accepted = settings.table("accepted")
        found |= {name: _read_acceptance(accepted.table(name)) for name in accepted}
    return found


def _read_acceptance(settings: Settings) -> Acceptance:
    settings.allow("reason", "fingerprint", "by", "date")
    reason = settings.prose("reason")
    if not any(words.strip() for words in reason.values()):
        raise settings.fault("reason", Message("storage.required"))
    fingerprint, by = settings.text("fingerprint"), settings.text("by", "")
    return Acceptance(reason, fingerprint, by, settings.date("date"))


def write_acceptances(
    workspace: Workspace, one: Version, other: Version, acceptances: Mapping[str, Acceptance]
) -> Path:
    path = workspace.own(acceptances_file(one, other))
    with edit_settings(path) as document:
        for name, each in acceptances.items():
            wordings = set(each.reason.values())
            reason = wordings.pop() if len(wordings) == 1 else dict(each.reason)
            entry = {"reason": reason, "by": each.by, "date": each.date}
            stated = {key: value for key, value in entry.items() if value}
            document.setdefault("accepted", {})[name] = stated | {"fingerprint": each.fingerprint}
    return path
