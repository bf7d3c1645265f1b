"""Cuts a text into the parts that are imported, kept or replaced whole."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from comparison.alignment.stems import content_stems
from comparison.model.clause import Clause, Kind
from comparison.model.labels import parse_label
from comparison.model.language import Language
from comparison.model.text import Text

_HYPHENS = str.maketrans("‑–", "--")


@dataclass(frozen=True)
class Part:
    """A section with the loose titles just above it, or the numbered headings above sections."""

    clauses: tuple[Clause, ...]

    @cached_property
    def head(self) -> Clause:
        sections = (clause for clause in self.clauses if clause.kind is Kind.SECTION)
        headings = (clause for clause in reversed(self.clauses) if _is_numbered_heading(clause))
        return next(sections, None) or next(headings, self.clauses[0])

    @property
    def is_section(self) -> bool:
        return self.head.kind is Kind.SECTION

    @property
    def number(self) -> tuple[bool, str] | None:
        """What names the part in either language. None for a text with no heading at all."""
        if not (self.is_section or _is_numbered_heading(self.head)):
            return None
        label = parse_label(self.head.label)
        return self.is_section, (label.value if label else self.head.label).translate(_HYPHENS)

    def within(self, clause: Clause) -> str:
        """A citation without the section, whose prefix depends on where the text is held."""
        return clause.citation.removeprefix(self.head.citation)


def split_parts(text: Text) -> list[Part]:
    groups: list[list[Clause]] = []
    loose: list[Clause] = []
    in_section: set[str] = set()
    for clause in text.clauses:
        if clause.kind is Kind.SECTION:
            in_section.add(clause.id)
            groups += (
                [loose, [clause]] if any(map(_is_numbered_heading, loose)) else [[*loose, clause]]
            )
            loose = []
        elif clause.parent in in_section and not loose:
            in_section.add(clause.id)
            groups[-1].append(clause)
        else:
            loose.append(clause)
    if groups and not any(map(_is_numbered_heading, loose)):
        groups[-1] += loose
    elif loose:
        groups.append(loose)
    return [Part(tuple(group)) for group in groups]


def clauses_of(parts: Iterable[Part]) -> Iterator[Clause]:
    return (clause for part in parts for clause in part.clauses)


def words_of(clauses: Iterable[Clause]) -> str:
    return " ".join(clause.text for clause in clauses)


def likeness(one: str, other: str, language: Language) -> float:
    """From 0 to 1, by the words that carry meaning. Repeating a word adds less and less."""
    left, right = _stems(one, language), _stems(other, language)
    shared = sum(math.sqrt(count * right[stem]) for stem, count in left.items())
    return shared / math.sqrt(left.total() * right.total()) if shared else 0.0


@lru_cache(maxsize=1024)
def _stems(words: str, language: Language) -> Counter[str]:
    return Counter(content_stems(words, language))


def _is_numbered_heading(clause: Clause) -> bool:
    return clause.kind is Kind.HEADING and bool(clause.label)
