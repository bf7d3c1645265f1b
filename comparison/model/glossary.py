"""The terms by which each house, in each language, names the same things."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from comparison.model.language import Bilingual, Language


@dataclass(frozen=True, eq=False)
class Concept:
    id: str
    terms: Mapping[tuple[str, Language], tuple[str, ...]]
    """For a house and a language: the preferred term, then its variants."""
    meaning: Bilingual = field(default_factory=dict)
    role: str = ""
    """`decider` for a body that decides: putting one for another is a change of substance."""

    def preferred(self, house: str, language: Language) -> str | None:
        return next(iter(self.terms.get((house, language), ())), None)

    def spellings(self, language: Language) -> tuple[str, ...]:
        """Every house's terms in one language."""
        found = (t for (_, lang), terms in self.terms.items() if lang == language for t in terms)
        return tuple(dict.fromkeys(found))


@dataclass(frozen=True, eq=False)
class Glossary:
    concepts: tuple[Concept, ...] = ()
