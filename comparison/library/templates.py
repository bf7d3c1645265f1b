"""The files of `templates/`, each from the workspace if it has its own copy."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from comparison.library.workspace import Workspace
from comparison.messages import Catalog, InputError
from comparison.model.language import Language
from comparison.packaged import PACKAGED_ROOT
from comparison.storage.reading import read_bytes, read_text

if TYPE_CHECKING:
    from comparison.library.sandbox import Sandbox

_LETTERHEADS = ("word/reference.docx", "word/reference.dotx")


class Templates:
    """Names are relative to `templates/`, with `/`: `prose/notice.fr.md`."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace

    def catalog(self, language: Language) -> Catalog:
        return self._workspace.catalog(language)

    def find(self, name: str) -> Path | None:
        """A template's file. A link that leads out of `templates/` is refused."""
        path = self._workspace.find(f"templates/{name}")
        if path and not path.is_relative_to(PACKAGED_ROOT / "templates"):
            folder = self._workspace.own("templates").resolve()
            if not path.resolve().is_relative_to(folder):
                raise InputError("library.outside_workspace", path=path)
        return path

    def path(self, name: str) -> Path:
        if path := self.find(name):
            return path
        raise InputError("storage.missing", path=f"templates/{name}")

    def word_styles(self) -> str:
        path = self.path("word/styles.xml")
        styles = read_text(path)
        if not path.is_relative_to(PACKAGED_ROOT):
            _check_well_formed(styles, path)
        return styles

    def letterhead(self) -> tuple[bytes, str] | None:
        """The content and the name of the Word file that lends every document its look."""
        path = next(filter(None, map(self.find, _LETTERHEADS)), None)
        return (read_bytes(path), str(path)) if path else None

    @cached_property
    def sandbox(self) -> "Sandbox":
        # Jinja2 takes longer to import than a redline takes to write.
        from comparison.library.sandbox import Sandbox

        return Sandbox(self.path)


def _check_well_formed(xml: str, path: Path) -> None:
    """Word would refuse the whole document, and not say why."""
    from xml.parsers import expat

    def refuse_entities(*_: object) -> None:
        raise InputError("readers.xml_entities", path=path)

    parser = expat.ParserCreate()
    parser.StartDoctypeDeclHandler = refuse_entities
    try:
        parser.Parse(xml, True)
    except expat.ExpatError as error:
        raise InputError("documents.styles_unreadable", path=path, line=error.lineno) from None
