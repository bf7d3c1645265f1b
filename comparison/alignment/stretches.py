"""Sets two rows of units against each other, and marks the words in which they differ."""

from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby

from rapidfuzz.distance import Indel, Levenshtein

from comparison.alignment.phrasebook import Topic
from comparison.alignment.rows import Mark, Marks
from comparison.alignment.units import Role, Unit
from comparison.model.tokens import normalize, tokenize

_MOST_CELLS = 100_000_000
"""Above this, the comparison uses a method that needs less memory and reads less well."""
_SCRAP_LETTERS = 4

Match = tuple[int, int]
Units = Sequence[Unit]


@dataclass(frozen=True)
class Stretch:
    """Units that stand at the same place on both sides, and are not printed alike."""

    left: Sequence[Unit]
    right: Sequence[Unit]
    matched: bool = False
    """Whether these are two ways of printing one meaning."""

    @property
    def sides(self) -> tuple[Sequence[Unit], Sequence[Unit]]:
        return self.left, self.right

    @property
    def is_term_swap(self) -> bool:
        if not (self.matched and self.left[0].role is Role.TERM):
            return False
        return self.left[0].words.removesuffix("s") != self.right[0].words.removesuffix("s")

    @property
    def is_numbering(self) -> bool:
        roles = {unit.role for unit in (*self.left, *self.right)}
        return roles == {Role.LABEL} or (self.matched and roles == {Role.REFERENCE})


def stretches(left: Sequence[Unit], right: Sequence[Unit]) -> list[Stretch]:
    """Every difference, in reading order."""
    found: list[Stretch] = []
    i = j = 0
    for at, other in (*_without_scraps(_matches(left, right), left), (len(left), len(right))):
        if at > i or other > j:
            found += _trimmed(left[i:at], right[j:other])
        if at < len(left) and not _alike(left[at], right[other]):
            found.append(Stretch([left[at]], [right[other]], matched=True))
        i, j = at + 1, other + 1
    return found


def only_terms_differ(found: Sequence[Stretch]) -> bool:
    """Whether all is glossary terms, with the `an` or the `du` that agrees with one."""

    def agrees(stretch: Stretch, term: Stretch) -> bool:
        if not (term.is_term_swap and stretch.left and stretch.right) or changes_article(stretch):
            return False
        is_slight = stretch.matched or not any(u.counts for u in (*stretch.left, *stretch.right))
        last = stretch.left[-1]
        return is_slight and len(last.words) <= 3 and 0 <= term.left[0].start - last.end <= 1

    pairs = zip(found, [*found[1:], found[-1]], strict=True)
    return all(each.is_term_swap or agrees(each, following) for each, following in pairs)


def changes_article(stretch: Stretch) -> bool:
    """`that date` is not `a date`."""
    articles = {Role.DEFINITE, Role.INDEFINITE}
    ours, theirs = ({unit.role for unit in side} & articles for side in stretch.sides)
    return bool(ours and theirs and ours != theirs)


def drops_limb(stretch: Stretch) -> bool:
    """`Options` is not `Options and similar instruments`, though the glossary joins them."""
    if not stretch.is_term_swap:
        return False
    short, long = sorted((normalize(side[0].words) for side in stretch.sides), key=len)
    return long.startswith(tuple(f"{short} {joint} " for joint in ("and", "or", "et", "ou")))


def only_turned_round(left: Sequence[Unit], right: Sequence[Unit]) -> bool:
    """Whether `If A, B.` has become `B if A.`, or the reverse, and nothing else that counts."""
    ours, theirs = _sentences(left), _sentences(right)
    return len(ours) == len(theirs) and all(
        _meanings(one) == _meanings(other) or _turns(one, other) or _turns(other, one)
        for one, other in zip(ours, theirs, strict=True)
    )


def in_same_order(left: Units, right: Units) -> list[tuple[Units, Units]]:
    """Both sides whole if they agree word for word, or else each sentence that does."""
    if _meanings(left) == _meanings(right):
        return [(left, right)]
    pairs = zip(_sentences(left), _sentences(right), strict=False)
    return [(one, other) for one, other in pairs if _meanings(one) == _meanings(other)]


def _sentences(units: Sequence[Unit]) -> list[list[Unit]]:
    runs = groupby(units, key=lambda unit: unit.role is Role.FILLER and unit.words in ".;:")
    return [list(run) for is_stop, run in runs if not is_stop]


def _meanings(units: Sequence[Unit]) -> list[Hashable]:
    return [unit.meaning for unit in units if unit.counts]


def _turns(one: Sequence[Unit], other: Sequence[Unit]) -> bool:
    comma = next((at for at, unit in enumerate(one) if unit.words == ","), 0)
    opening, rest = one[:comma], one[comma + 1 :]
    # After a second condition or a second limb, the opening would govern that one alone.
    is_simple = not any(unit.topic is Topic.CONDITION or unit.words == "," for unit in rest)
    verbs = sum(unit.topic is Topic.MODAL for unit in rest)
    is_moved = _meanings([*rest, *opening]) == _meanings(other)
    return comma > 0 and is_simple and verbs < 2 and is_moved


def _matches(left: Sequence[Unit], right: Sequence[Unit]) -> list[Match]:
    codes: dict[Hashable, int] = {}
    places = [[at for at, unit in enumerate(side) if unit.counts] for side in (left, right)]
    ours, theirs = (
        [codes.setdefault(side[at].meaning, len(codes)) for at in counted]
        for side, counted in zip((left, right), places, strict=True)
    )
    compare = Indel.opcodes if len(ours) * len(theirs) <= _MOST_CELLS else Levenshtein.opcodes
    return [
        (places[0][block.a + n], places[1][block.b + n])
        for block in compare(ours, theirs).as_matching_blocks()
        for n in range(block.size)
    ]


def _without_scraps(matches: list[Match], left: Sequence[Unit]) -> Iterator[Match]:
    """A lone `of` or `to` in the middle of two different passages is alike by chance."""
    for before, match, after in zip([None, *matches], matches, [*matches[1:], None], strict=False):
        unit = left[match[0]]
        is_small = unit.topic is Topic.WORDS and len(unit.words) <= _SCRAP_LETTERS
        if not (is_small and before and after and _apart(before, match) and _apart(match, after)):
            yield match


def _apart(first: Match, second: Match) -> bool:
    return max(second[0] - first[0], second[1] - first[1]) > 3


def _alike(one: Unit, other: Unit) -> bool:
    return one.words == other.words or normalize(one.words) == normalize(other.words)


def _trimmed(left: Sequence[Unit], right: Sequence[Unit]) -> Iterator[Stretch]:
    """Without the articles and punctuation that open or close both sides."""

    def common(one: Unit, other: Unit) -> bool:
        return _alike(one, other) and not (one.counts or other.counts)

    shorter, head, tail = min(len(left), len(right)), 0, 0
    while head < shorter and common(left[head], right[head]):
        head += 1
    while head + tail < shorter and common(left[-1 - tail], right[-1 - tail]):
        tail += 1
    stretch = Stretch(left[head : len(left) - tail], right[head : len(right) - tail])
    if stretch.left or stretch.right:
        yield stretch


def marks_of(found: Sequence[Stretch], side: int, texts: Sequence[str]) -> Marks:
    """For each clause of one side, its differing words, widened to whole words and figures."""
    marks: list[list[Mark]] = [[] for _ in texts]
    for stretch in found:
        terminology = stretch.is_term_swap or stretch.is_numbering
        for unit in stretch.sides[side]:
            marks[unit.clause].append(Mark(unit.start, unit.end, terminology))
    return tuple(_joined(own, text) for own, text in zip(marks, texts, strict=True))


def _joined(marks: Sequence[Mark], text: str) -> tuple[Mark, ...]:
    if not marks:
        return ()
    cuts = [0, *accumulate(map(len, tokenize(text)))]
    joined: list[Mark] = []
    for mark in marks:
        start, end = cuts[bisect_right(cuts, mark.start) - 1], cuts[bisect_left(cuts, mark.end)]
        terminology = mark.terminology
        if joined and not text[joined[-1].end : start].strip():
            last = joined[-1]
            if last.terminology == terminology or start < last.end:
                start, terminology = joined.pop().start, terminology and last.terminology
        joined.append(Mark(start, end, terminology))
    return tuple(joined)
