"""A text as the matcher sees it: clauses by position, with their stems and their tree."""

from collections.abc import Sequence
from dataclasses import dataclass

from comparison.alignment.stems import content_stems, fold
from comparison.model.clause import Clause, Kind
from comparison.model.glossary import Glossary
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

    def __len__(self) -> int:
        return len(self.clauses)


def outline_of(text: Text, glossary: Glossary) -> Outline:
    position = {clause.id: at for at, clause in enumerate(text.clauses)}
    parents = [position.get(clause.parent or "", NOBODY) for clause in text.clauses]
    ends = list(range(1, len(parents) + 1))
    for at in reversed(range(len(parents))):
        if parents[at] != NOBODY:
            ends[parents[at]] = max(ends[parents[at]], ends[at])
    return Outline(
        clauses=text.clauses,
        stems=[_stems(clause, text, glossary) for clause in text.clauses],
        parents=parents,
        ends=ends,
        frames=[is_frame(clause) for clause in text.clauses],
    )


def is_frame(clause: Clause) -> bool:
    return clause.titled or not clause.text or clause.kind in (Kind.HEADING, Kind.SUBHEADING)


def _stems(clause: Clause, text: Text, glossary: Glossary) -> list[str]:
    words = clause.text
    return content_stems(words, text.language) or fold(words).split()
