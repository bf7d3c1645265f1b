"""Cross-references that lead to different clauses in the two languages."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from comparison.lint.bilingual import Bilingual
from comparison.lint.findings import Finding, Severity, error_if
from comparison.lint.reading import Reading
from comparison.lint.tally import (
    Mention,
    Sides,
    cancel,
    differing,
    exchanged,
    match,
    mentions,
    one_sided,
    place,
)
from comparison.model.citations import held_steps, steps_of
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language
from comparison.model.resolver import Link, Reach
from comparison.model.text import Text

_Path = tuple[str, ...]
_LONGEST_SPELLED_OUT = 30


@dataclass(frozen=True, slots=True)
class _Cited:
    paths: frozenset[_Path]
    """One clause, or all those of a range."""
    may_be_implied: bool
    """Whether it names what is so near that the other language may have only « ce » or « visé »."""
    is_name: bool
    """Whether it only names the section or the rule in which it stands."""


class _Order:
    def __init__(self, text: Text) -> None:
        self._text = text
        self._places = {clause.id: n for n, clause in enumerate(text.clauses)}
        self._previous = {after.id: before for before, after in pairwise(text.sections)}

    def is_near(self, cited: Clause, citing: Clause) -> bool:
        """Earlier in the same section, in the section just before, or in the clause's own list."""
        there, home = self._text.section_of(cited), self._text.section_of(citing)
        if there is not home:
            return bool(there and home and there is self._previous.get(home.id))
        return self._places[cited.id] <= self._places[citing.id] or cited.parent == citing.id


def find(both: Bilingual) -> Iterator[Finding]:
    orders = {reading.text.language: _Order(reading.text) for reading, _ in both.sides}
    for passage in both.passages:
        sides = mentions(both, passage, partial(_read, both, orders))
        if any(sides):
            for one, other in exchanged(both, sides):
                yield differing("lint.bilingual.reference", one, other, Severity.WARNING)
            yield from _compare(both, sides)


def _compare(both: Bilingual, sides: Sides[_Cited]) -> Iterator[Finding]:
    left = cancel(both, sides)
    has_range = any(len(mention.value.paths) > 1 for side in left for mention in side)
    left = _unaccounted(left)
    if not any(left):
        return
    said = [_Cover(side) for side in reversed(sides)]
    is_even = len(left[0]) == len(left[1])
    in_clause, rest = match(left, partial(place, both))
    in_passage, rest = match(rest, lambda mention: None)
    for one, other in in_clause + in_passage:
        if is_even or not (said[0].holds(one) and said[1].holds(other)):
            yield differing("lint.bilingual.reference", one, other, error_if(is_even))
    for side, cover in zip(rest, said, strict=True):
        for mention in side:
            is_liberty = cover.holds(mention) or (mention.value.may_be_implied and not has_range)
            if both.is_restated or not is_liberty:
                yield one_sided("lint.bilingual.cites", mention, error_if(both.is_restated))


def _unaccounted(left: Sides[_Cited]) -> Sides[_Cited]:
    """A range may be spelled out, and a clause cited whole where the other cites a part."""
    first, second = (
        [mention for mention in side if not (cover.holds(mention) or mention.value.is_name)]
        for side, cover in zip(left, map(_Cover, reversed(left)), strict=True)
    )
    are_two_ranges = all(len(side) == 1 and len(side[0].value.paths) > 1 for side in left)
    return left if are_two_ranges and (first or second) else (first, second)


class _Cover:
    """The clauses that some references name."""

    def __init__(self, side: Sequence[Mention[_Cited]]) -> None:
        self._paths = {path for mention in side for path in mention.value.paths}
        self._holders = {path[:n] for path in self._paths for n in range(1, len(path))}

    def holds(self, mention: Mention[_Cited]) -> bool:
        return all(
            path in self._holders or any(path[: n + 1] in self._paths for n in range(len(path)))
            for path in mention.value.paths
        )


def _read(
    both: Bilingual, orders: Mapping[Language, _Order], reading: Reading, clause: Clause
) -> Iterator[Mention[_Cited]]:
    links, text = reading.resolver.links(clause), reading.text
    home, order = text.section_of(clause) if links else None, orders[text.language]
    for n, link in enumerate(links):
        if n + 1 < len(links) and links[n + 1].target.ends_range:
            continue
        first = links[n - 1] if link.target.ends_range else link
        ends = (_path(both, reading, clause, first), _path(both, reading, clause, link))
        inside: Sequence[Clause] = ()
        if first is not link and first.clause and link.clause and link.reach is Reach.CLAUSE:
            inside = reading.resolver.between(first.clause, link.clause, _LONGEST_SPELLED_OUT)
        paths = frozenset((*ends, *(_path_of(both, reading, each) for each in inside)))
        is_near = link.clause is not None and order.is_near(link.clause, clause)
        is_own = link.clause is home or (link.reference.own_section and link.clause is None)
        is_name = is_own and not link.target.steps and first is link
        # The parts and schedules of an Act are often named in other ways.
        is_name = is_name or link.target.section.isalpha()
        name = "–".join(dict.fromkeys((first.target.citation, link.target.citation)))
        span = (first.target.start, link.target.end)
        yield Mention(_Cited(paths, is_near, is_name), ends, name, text.language, clause, span)


def _path(both: Bilingual, reading: Reading, clause: Clause, link: Link) -> _Path:
    """Where a link leads, in a form that does not depend on how it is worded."""
    target = link.target
    if link.reference.in_definition:
        return ("definition", *target.steps)
    if link.clause is None:
        home = None if link.reference.external else reading.text.section_of(clause)
        return (target.section or (home.citation if home else ""), *target.steps)
    path = _path_of(both, reading, link.clause)
    if link.reach is Reach.LIMB:
        path += target.steps[held_steps(target.steps, link.clause.citation) :]
    return path


def _path_of(both: Bilingual, reading: Reading, clause: Clause) -> _Path:
    """By the first language's labels, so that a clause is itself however the other numbers it."""
    if reading is both.second and (other := both.counterpart(reading, clause)):
        reading, clause = both.first, other
    section = clause if clause.kind is Kind.SECTION else reading.text.section_of(clause)
    policy = ("IP",) if " IP" in clause.citation else ()
    return (section.citation if section else "", *policy, *steps_of(clause.citation))
