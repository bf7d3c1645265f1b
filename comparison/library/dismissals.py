"""Lint findings that someone has set aside, each with the reason."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from comparison.library.library import Library, version_folder
from comparison.library.workspace import Workspace
from comparison.messages import Message
from comparison.model.clause import Clause
from comparison.model.language import Bilingual
from comparison.model.text import Text
from comparison.model.version import Status, Version
from comparison.storage.settings import Settings, edit_settings, read_settings

_NAME = "dismissals.toml"
_KEYS = ("file", "rule", "clause", "subject")


@dataclass(frozen=True)
class Dismissal:
    rule: str
    clause: str
    """An id in the library. A file has no permanent ids, so there it is a citation."""
    subject: str
    """Empty for every finding of the check on the clause."""
    reason: Bilingual = field(default_factory=dict)
    by: str = ""
    file: str = ""


class Dismissals:
    """Those that apply to one text. `checks` are the names that an entry may give."""

    def __init__(self, library: Library, text: Text, checks: Iterable[str]) -> None:
        self._workspace, self._text, self._checks = library.workspace, text, tuple(checks)
        self._file = "" if text.version else _file_name(library.workspace, text)
        self._found: dict[tuple[str, str, str, str], Dismissal] = {}
        for relative, rules in _places(library, text.version):
            for path in reversed(library.workspace.layers(relative)):
                for each in self._read(path):
                    for rule in rules if each.file == self._file else ():
                        self._found.setdefault((rule, each.rule, each.clause, each.subject), each)

    def find(self, check: str, clause: Clause, subject: str) -> Dismissal | None:
        key = (clause.rule, check, self._name(clause))
        return self._found.get((*key, subject)) or self._found.get((*key, ""))

    def save(self, check: str, clause: Clause, subjects: list[str], reason: str, by: str) -> Path:
        """Adds an entry for each subject to the workspace's file."""
        import tomlkit

        path = self._own_path()
        with edit_settings(path) as document:
            if not document.get("dismissals"):
                document["dismissals"] = tomlkit.aot()
            entries = document["dismissals"]
            assert isinstance(entries, list)
            for subject in subjects:
                values = dict(
                    zip(_KEYS, (self._file, check, self._name(clause), subject), strict=True)
                )
                entries.append(
                    {k: v for k, v in (values | {"reason": reason, "by": by}).items() if v}
                )
        return path

    def withdraw(self, check: str, clause: Clause) -> Path | None:
        """Removes the workspace's entries for a check on a clause. None if it has none."""
        path = self._own_path()
        wanted = (self._file, check, self._name(clause))
        saved = self._read(path) if path.exists() else []
        places = [
            n for n, each in enumerate(saved) if (each.file, each.rule, each.clause) == wanted
        ]
        if not places:
            return None
        with edit_settings(path) as document:
            entries = document["dismissals"]
            assert isinstance(entries, list)
            for place in reversed(places):
                del entries[place]
        return path

    def _own_path(self) -> Path:
        return self._workspace.own(_relative(self._text.version))

    def _name(self, clause: Clause) -> str:
        return clause.id if self._text.version else clause.citation

    def _read(self, path: Path) -> list[Dismissal]:
        settings = read_settings(path)
        settings.allow("dismissals")
        return [self._entry(entry) for entry in settings.tables("dismissals")]

    def _entry(self, entry: Settings) -> Dismissal:
        entry.allow(*_KEYS, "reason", "by")
        if entry.text("rule") not in self._checks:
            choices = ", ".join(self._checks)
            raise entry.fault("rule", Message("storage.expected.choice", choices=choices))
        reason = entry.prose("reason")
        if not any(words.strip() for words in reason.values()):
            raise entry.fault("reason", Message("storage.required"))
        return Dismissal(
            entry.text("rule"),
            entry.text("clause"),
            entry.text("subject", ""),
            reason,
            entry.text("by", ""),
            entry.text("file", "" if self._text.version else None),
        )


def _relative(version: Version | None) -> str:
    folder = version_folder(version.house.key, version.name) if version else "rule_texts"
    return f"{folder}/{_NAME}"


def _places(library: Library, version: Version | None) -> Iterator[tuple[str, set[str]]]:
    """Each file to read, nearest first, with the rules that it speaks for.

    A draft and a rule that is carried over keep the dismissals of their base. A version that
    enacts a rule anew does not: what was wrong before may be right under its numbering.
    """
    if version is None:
        yield _relative(None), {""}
        return
    rules = {file.rule for file in version.files}
    for each in library.lineage(version):
        if not rules:
            return
        yield _relative(each), rules
        if each.status is not Status.DRAFT:
            rules = rules & {file.rule for file in each.files if file.held_by != each.name}


def _file_name(workspace: Workspace, text: Text) -> str:
    path, root = Path(text.name).resolve(), workspace.root.resolve()
    return (path.relative_to(root) if path.is_relative_to(root) else path).as_posix()
