"""The user's folder, whose `rule_texts/` and `templates/` overlay the packaged ones."""

from dataclasses import dataclass
from pathlib import Path

from comparison.messages import Catalog, InputError
from comparison.messages.catalog import Entries
from comparison.model.language import Language
from comparison.packaged import PACKAGED_ROOT
from comparison.storage.settings import read_settings


@dataclass(frozen=True)
class Workspace:
    """Paths given to its methods are relative, with `/`: `rule_texts/glossary.toml`."""

    root: Path

    def own(self, relative: str) -> Path:
        """Where the user's copy of a file is, or would be written."""
        leaves_root = relative.startswith("/") or ".." in relative.split("/")
        if leaves_root or any(mark in relative for mark in "\\:\0"):
            raise InputError("library.outside_workspace", path=relative)
        return self.root / relative

    def layers(self, relative: str) -> tuple[Path, ...]:
        """Every copy that exists, the user's first."""
        own, packaged = self.own(relative), PACKAGED_ROOT / relative
        found = tuple(path for path in (own, packaged) if path.exists())
        return found[:1] if len(found) == 2 and own.samefile(packaged) else found

    def find(self, relative: str) -> Path | None:
        """The user's copy of a file if there is one, and otherwise the packaged one."""
        return next(iter(self.layers(relative)), None)

    def names(self, relative: str) -> tuple[str, ...]:
        """What a folder holds in either layer, without hidden files and editors' leftovers."""
        folders = (folder for folder in self.layers(relative) if folder.is_dir())
        found = {entry.name for folder in folders for entry in folder.iterdir()}
        return tuple(sorted(name for name in found if not name.startswith((".", "~$"))))

    def messages(self, area: str, language: Language) -> Entries:
        """The workspace's own entries for one area of the language files."""
        path = self.own(f"templates/messages/{area}.{language}.toml")
        return read_settings(path).values if path.is_file() else {}

    def catalog(self, language: Language) -> Catalog:
        return Catalog(language, lambda area: self.messages(area, language))
