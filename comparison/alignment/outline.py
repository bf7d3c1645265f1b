"""A text as the matcher sees it: clauses by position, with their stems and their tree."""

from collections.abc import Sequence
from dataclasses import dataclass

from comparison.alignment.stems import bilingual, content_stems, fold
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.resolver import Resolver
from comparison.model.terms import find_terms
from comparison.model.text import Text

NOBODY = -1
"""The position of a parent or a partner that does not exist."""


@dataclass(frozen=True)
class Outline:
    clauses: Sequence[Clause]
    stems: Sequence[Sequence[str]]
    parents: Sequence[int]
    ends: Sequence[int]
    """For each clause, the position that follows all that it contains."""
    frames: Sequence[bool]
    """Whether each clause only names or numbers what it contains, as a title or a bare `5)`."""
    limbs: Sequence[bool]
    """Whether each clause goes on with a sentence that its parent began."""
    cited: Sequence[Sequence[int]]
    """For each clause, the positions of those that it refers to."""

    def __len__(self) -> int:
        return len(self.clauses)


def outline_of(text: Text, glossary: Glossary, *, across_languages: bool) -> Outline:
    position = {clause.id: at for at, clause in enumerate(text.clauses)}
    parents = [position.get(clause.parent or "", NOBODY) for clause in text.clauses]
    ends = list(range(1, len(parents) + 1))
    for at in reversed(range(len(parents))):
        if parents[at] != NOBODY:
            ends[parents[at]] = max(ends[parents[at]], ends[at])
    resolver = Resolver(text)
    return Outline(
        clauses=text.clauses,
        stems=[
            _stems(clause, text.language, glossary, across_languages) for clause in text.clauses
        ],
        parents=parents,
        ends=ends,
        frames=[is_frame(clause) for clause in text.clauses],
        limbs=[
            parent != NOBODY and _is_limb(clause, text.clauses[parent])
            for clause, parent in zip(text.clauses, parents, strict=True)
        ],
        cited=[
            [position[link.clause.id] for link in resolver.links(clause) if link.clause]
            for clause in text.clauses
        ],
    )


def is_frame(clause: Clause) -> bool:
    return clause.titled or not clause.text or clause.kind in (Kind.HEADING, Kind.SUBHEADING)


def _is_limb(clause: Clause, parent: Clause) -> bool:
    return clause.text[:1].islower() and clause.kind is not Kind.DEFINITION and not is_frame(parent)


def _stems(clause: Clause, language: Language, glossary: Glossary, across: bool) -> list[str]:
    """A glossary term stands as its concept, which each house and each language has."""
    stems: list[str] = []
    position = 0
    for term in find_terms(clause.text, language, glossary):
        stems += content_stems(clause.text[position : term.start], language)
        stems.append(f"#{term.concept.id}")
        position = term.end
    stems += content_stems(clause.text[position:], language)
    stems = stems or fold(clause.text).split()
    return [bilingual(stem, language) for stem in stems] if across else stems
