"""Pairs the clauses of two texts by their words, without saying how they differ."""

from collections.abc import Sequence

from comparison.alignment.constraints import constraints_of
from comparison.alignment.gathering import Gathering
from comparison.alignment.lexicon import Example, learn, renamed
from comparison.alignment.matching import Expectation, Matching, match
from comparison.alignment.order import in_reading_order
from comparison.alignment.outline import Outline, outline_of
from comparison.alignment.rows import Pair
from comparison.alignment.vectors import Space
from comparison.model.correction import Correction
from comparison.model.glossary import Glossary
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text

# The texts are matched once for each entry, and the lexicon is learned anew in between.
_IN_ONE_LANGUAGE = [Expectation(0.5, 0.85, surroundings=0.3)] * 2
_ACROSS_LANGUAGES = [
    Expectation(0.2, 0.3, surroundings=0.8),
    Expectation(0.2, 0.35, surroundings=0.8),
    *[Expectation(0.3, 0.35, surroundings=0.8)] * 2,
]


def pair_clauses(
    left: Text,
    right: Text,
    *,
    glossary: Glossary,
    corrections: Sequence[Correction] = (),
    progress: Progress = unwatched,
) -> tuple[Pair, ...]:
    """Every clause of both texts, each in one pair, in the left text's order."""
    if not (left.clauses and right.clauses):
        alone = [Pair((c,), ()) for c in left.clauses] + [Pair((), (c,)) for c in right.clauses]
        return tuple(alone)
    across = left.language != right.language
    one, two = (outline_of(text, glossary, across_languages=across) for text in (left, right))
    outlines, stems = (one, two), (one.stems, two.stems)
    constraints = constraints_of(corrections, left, right)
    same_ids = _same_ids(left, right)
    lessons = _ACROSS_LANGUAGES if across else _IN_ONE_LANGUAGE
    for lesson, expectation in enumerate(lessons, 1):
        space = Space(*outlines, *stems)
        matching = match(*outlines, space, same_ids, constraints, expectation)
        progress(lesson, len(lessons) + 1)
        if lesson < len(lessons):
            names = learn(_examples(outlines, matching))
            stems = renamed(one.stems, names[0]), renamed(two.stems, names[1])
    pairs = Gathering(outlines, stems, space, matching, constraints).pairs()
    progress(len(lessons) + 1, len(lessons) + 1)
    return in_reading_order(pairs, left, right)


def _same_ids(left: Text, right: Text) -> list[tuple[int, int]]:
    """Within one house an id is permanent, so it is enough for a pair. Across houses it is none."""
    if not (left.version and right.version and left.version.house.key == right.version.house.key):
        return []
    position = {clause.id: at for at, clause in enumerate(right.clauses)}
    return [(at, position[c.id]) for at, c in enumerate(left.clauses) if c.id in position]


def _examples(outlines: tuple[Outline, Outline], matching: Matching) -> list[Example]:
    """The words of each pair. A clause brings those of its limbs that no other pair has taken."""
    passages: list[list[list[str]]] = []
    for outline, positions in zip(outlines, (matching.lefts, matching.rights), strict=True):
        words = {own: list(outline.stems[own]) for own in positions[matching.chosen].tolist()}
        passages.append(list(words.values()))
        for own, stems in enumerate(outline.stems):
            if own not in words and outline.limbs[own] and outline.parents[own] in words:
                words[own] = words[outline.parents[own]]
                words[own] += stems
    return list(zip(*passages, strict=True))
