"""One language names a thing of the glossary where the other names its rival: cash, or stock."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from comparison.lint.bilingual import Bilingual
from comparison.lint.findings import Finding, error_if
from comparison.lint.reading import Reading
from comparison.lint.tally import Mention, differing
from comparison.model.clause import Clause
from comparison.model.glossary import Concept
from comparison.model.terms import WORD, find_terms


def find(both: Bilingual) -> Iterator[Finding]:
    for one, other in both.pairs():
        ours = _read(both.first, one)
        theirs = _read(both.second, other) if ours else []
        counts = Counter(m.value for m in ours), Counter(m.value for m in theirs)
        surplus = counts[0] - counts[1], counts[1] - counts[0]
        # The last use, since those before it are the likelier to have been matched.
        last = {m.value: m for m in ours}, {m.value: m for m in theirs}
        for mine, rival in ((a, b) for a in surplus[0] for b in surplus[1] if _are_rivals(a, b)):
            absent = (mine not in counts[1]) + (rival not in counts[0])
            is_even = surplus[0][mine] == surplus[1][rival]
            # Outside the library, a « société » or a « conseil » is seldom the one that decides.
            if (absent or (is_even and both.is_restated)) and (both.in_library or not mine.role):
                severity = error_if(absent and is_even and not mine.role)
                yield differing("lint.bilingual.term", last[0][mine], last[1][rival], severity)


def _read(reading: Reading, clause: Clause) -> list[Mention[Concept]]:
    language = reading.text.language
    return [
        Mention(
            term.concept, term.concept, term.concept.id, language, clause, (term.start, term.end)
        )
        for term in find_terms(clause.text, language, reading.glossary)
    ]


@lru_cache(maxsize=4096)
def _are_rivals(one: Concept, other: Concept) -> bool:
    """Two that decide, two kinds of one thing (two prices), or two named by exclusion."""
    return bool(one.role and one.role == other.role) or bool(
        _heads(one) & _heads(other) or _excludes(one, other) or _excludes(other, one)
    )


def _heads(concept: Concept) -> set[str]:
    """The last word of each English term of several words: the `price` of `exercise price`."""
    preferred = (concept.preferred(house, "en") or "" for house, _ in concept.terms)
    return {words[-1] for term in preferred if len(words := WORD.findall(term.casefold())) > 1}


def _excludes(one: Concept, other: Concept) -> bool:
    """Whether `one` is known as `… other than` the other."""
    excluded = [term.casefold().partition(" other than ")[2] for term in one.spellings("en")]
    return any(term.casefold() in excluded for term in other.spellings("en"))
