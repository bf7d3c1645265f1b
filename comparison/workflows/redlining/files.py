"""Makes the files of a redline, in the user's own Word file where there is one to write into."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from comparison import writers
from comparison.documents.blocks import Document
from comparison.documents.change_table import CitedChange, change_table
from comparison.library.library import Library
from comparison.library.sources import Source, parse_source
from comparison.library.templates import Templates
from comparison.messages import Catalog, InputError, Message
from comparison.model.language import Language, Wording
from comparison.storage.archives import ZIP_SIGNATURE
from comparison.storage.reading import read_bytes
from comparison.workflows.redlining.comparison import (
    Comparison,
    RedlineOptions,
    clean_document,
    compare_sources,
    redline_document,
)

if TYPE_CHECKING:
    from comparison.workflows.redlining.in_place import WordComparison

REDLINE_FORMATS = ("docx", "html", "pdf")


class RedlineFiles:
    """`extension` is the redline's own format. Only a .docx can be written in place."""

    def __init__(
        self,
        library: Library,
        old: str | Path,
        new: str | Path,
        extension: str = "docx",
        options: RedlineOptions | None = None,
        language: Language | None = None,
        wording: Wording | None = None,
    ) -> None:
        self._library, self._extension = library, extension
        self._options, self._language = options or RedlineOptions(), language
        sources = parse_source(library, old), parse_source(library, new)
        in_word = _is_word(sources[0]), _is_word(sources[1])
        self._comparison: Comparison | WordComparison
        self.notices: list[Message] = []
        if any(in_word) and extension == "docx":
            from comparison.workflows.redlining import in_place

            self._comparison = in_place.WordComparison(
                library, sources, in_word, self._options, language, wording
            )
        else:
            self._comparison = compare_sources(library, *sources, language, wording)
            self.notices += (each for text in self._comparison.texts for each in text.skipped)
            for source in (s for s, is_word in zip(sources, in_word, strict=True) if is_word):
                self._check_earlier_changes(source)
        self.notices += self._comparison.notices

    @property
    def changed(self) -> bool:
        return self._comparison.changed

    @property
    def changes(self) -> Sequence[CitedChange]:
        return self._comparison.changes

    def redline(self) -> bytes:
        if not isinstance(self._comparison, Comparison):
            return self._comparison.redline()
        static = self._options.static or self._extension != "docx"
        options = replace(self._options, static=static)
        document = redline_document(self._comparison, self._say, options)
        return self._render(document, self._extension)

    def clean(self, extension: str) -> bytes:
        """The text with every change accepted. In place, that is a Word file like the old one."""
        if isinstance(self._comparison, Comparison):
            return self._render(clean_document(self._comparison, self._say), extension)
        if extension != "docx":
            raise InputError("redline.clean_in_word", extension=extension)
        return self._comparison.clean()

    def table(self, extension: str) -> bytes:
        compared = self._comparison
        document = change_table(compared.changes, compared.texts, self.notices, self._say)
        return self._render(document, extension)

    @property
    def _say(self) -> Catalog:
        return self._library.workspace.catalog(self._language or self._comparison.language)

    def _render(self, document: Document, extension: str) -> bytes:
        return writers.render(document, extension, Templates(self._library.workspace))

    def _check_earlier_changes(self, source: Source) -> None:
        from comparison.word.tracking.parts import WordFile
        from comparison.workflows.redlining.in_place import earlier_changes

        assert source.path
        warnings = list(earlier_changes(WordFile(read_bytes(source.path), source.name)))
        if warnings and self._options.existing == "keep":
            raise InputError("redline.keep_needs_word", path=source.name)
        if self._options.existing is None:
            self.notices += warnings


def _is_word(source: Source) -> bool:
    return source.path is not None and read_bytes(source.path).startswith(ZIP_SIGNATURE + b"\3\4")
