"""What the library holds of each version."""

from dataclasses import dataclass

from comparison.library.library import Library
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.version import Version


@dataclass(frozen=True)
class Held:
    """The sections of a version that are held in one wording and language."""

    wording: Wording
    language: Language
    sections: tuple[str, ...]
    complete: bool


@dataclass(frozen=True)
class Holding:
    version: Version
    held: tuple[Held, ...]

    @property
    def languages(self) -> tuple[Language, ...]:
        return tuple(each for each in LANGUAGES if any(h.language == each for h in self.held))

    @property
    def wordings(self) -> tuple[Wording, ...]:
        return tuple(dict.fromkeys(held.wording for held in self.held))


def list_holdings(library: Library) -> tuple[Holding, ...]:
    return tuple(_holding(library, version) for version in library.versions())


def _holding(library: Library, version: Version) -> Holding:
    held = []
    for wording in (Wording.RESTATED, Wording.OFFICIAL):
        for language in LANGUAGES:
            text = library.text(version, language, wording)
            if text.clauses:
                complete = all(s.id in text.by_id for s in library.text(version, language).sections)
                sections = tuple(section.citation for section in text.sections)
                held.append(Held(wording, language, sections, complete))
    return Holding(version, tuple(held))
