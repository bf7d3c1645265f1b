"""What other versions and houses cite where they say the same thing."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby, islice
from math import sqrt

from comparison.lint.likeness import Traits, cosine, stems
from comparison.model.clause import Clause, Kind
from comparison.model.resolver import Link, Reach, Resolver
from comparison.model.text import Text

_BEFORE, _AFTER = 20, 12
"""The words around a reference that say what it is for."""
_REACH = 400
_FEWEST_STEMS = 6
_SAME_PURPOSE = 0.45
_AS_CLOSE = 0.8
"""A precedent counts if it is at least this share as close as the closest."""
_SAME_TARGET = 0.45
_PLAINLY_BETTER = 1.5
_MOST_CANDIDATES = 60
_MOST_LINKS = 200


@dataclass(frozen=True)
class Citing:
    """One reference to subdivisions of its own section."""

    text: Text
    clause: Clause
    links: tuple[Link, ...]

    @cached_property
    def purpose(self) -> Traits:
        reference, words = self.links[0].reference, self.clause.text
        before = words[max(0, reference.start - _REACH) : reference.start].rpartition(". ")[2]
        after = words[reference.end : reference.end + _REACH].partition(". ")[0]
        near = (*before.split()[-_BEFORE:], *after.split()[:_AFTER])
        return stems(" ".join(near), self.text.language)

    @property
    def targets(self) -> list[Clause]:
        return [link.clause for link in self.links if link.clause]

    @cached_property
    def gists(self) -> list[Traits]:
        """What each target says."""
        return [_gist(self.text, target) for target in self.targets]


def citings(resolver: Resolver, clause: Clause) -> Iterator[Citing]:
    """The references of `clause` within its section. Ranges have a check of their own."""
    text = resolver.text
    for _, group in groupby(resolver.links(clause), key=lambda link: link.reference.start):
        links = tuple(group)
        if all(
            link.reach is Reach.CLAUSE
            and link.clause
            and link.clause.kind is Kind.NUMBERED
            and not link.target.ends_range
            and text.section_of(link.clause) is text.section_of(clause)
            for link in links
        ):
            yield Citing(text, clause, links)


@lru_cache(maxsize=64)
def _all_citings(text: Text) -> list[Citing]:
    resolver = Resolver(text)
    return [citing for clause in text.clauses for citing in citings(resolver, clause)]


class Precedents:
    """The references of other texts in one language, but for those known to be wrong."""

    def __init__(
        self,
        texts: Iterable[Text] = (),
        is_wrong: Callable[[Text, Clause, Link], bool] = lambda text, clause, link: False,
    ) -> None:
        distinct: dict[tuple[Traits, ...], Citing] = {}
        for citing in (citing for text in texts for citing in _all_citings(text)):
            if not any(is_wrong(citing.text, citing.clause, link) for link in citing.links):
                distinct.setdefault((citing.purpose, *citing.gists), citing)
        self._citings = list(distinct.values())
        self._by_stem: dict[str, list[int]] = {}
        for n, citing in enumerate(self._citings):
            for stem in citing.purpose:
                self._by_stem.setdefault(stem, []).append(n)

    def against(self, ours: Citing, resolver: Resolver) -> tuple[Citing, Clause] | None:
        """A precedent that points elsewhere, and our clause that it points to; if none agrees."""
        objection = None
        closest = self._closest(ours)
        cited = (
            {link.clause for link in resolver.links(ours.clause)[:_MOST_LINKS]} if closest else ()
        )
        for theirs in closest:
            found = [_counterpart(gist, ours, resolver) for gist in theirs.gists]
            # Two references of one sentence are easily taken for each other.
            if any(each in cited or each in ours.targets for each in found if each):
                return None
            if found[0] and not objection:
                objection = theirs, found[0]
        return objection

    def _closest(self, ours: Citing) -> list[Citing]:
        if len(ours.purpose) < _FEWEST_STEMS:
            return []
        shared = Counter(n for stem in ours.purpose for n in self._by_stem.get(stem, ()))
        scores = {
            n: count / sqrt(len(ours.purpose) * len(self._citings[n].purpose))
            for n, count in shared.items()
        }
        best = max(scores.values(), default=0.0)
        if best < _SAME_PURPOSE:
            return []
        ranked = sorted(scores, key=lambda n: (-scores[n], n))[:_MOST_CANDIDATES]
        return [self._citings[n] for n in ranked if scores[n] >= _AS_CLOSE * best]


def _counterpart(wanted: Traits, ours: Citing, resolver: Resolver) -> Clause | None:
    """Our clause that says what is `wanted`. What we cite has the benefit of the doubt."""
    row, places = resolver.row(ours.targets[0])
    start = max(0, places[ours.targets[0].id] - _MOST_CANDIDATES // 2)
    candidates = (*ours.targets, *(c for c in row[start : start + _MOST_CANDIDATES] if c.label))
    scores = {clause: cosine(wanted, _gist(ours.text, clause)) for clause in candidates}
    best, cited = max(scores, key=scores.__getitem__), max(ours.targets, key=scores.__getitem__)
    if scores[best] < _SAME_TARGET:
        return None
    return best if scores[best] >= _PLAINLY_BETTER * scores[cited] else cited


def _gist(text: Text, clause: Clause) -> Traits:
    parts = islice(text.subtree(clause), _MOST_CANDIDATES)
    return frozenset().union(*(stems(part.text, text.language) for part in parts))
