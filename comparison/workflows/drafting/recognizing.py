"""Decides which clause each paragraph of a returned file is, with or without its bookmark.

No one clue is trusted. A bookmark stays behind when its paragraph is deleted and slides onto
words typed before it; a label changes on renumbering; and the clauses for options and for futures
are nearly twins. So each clue has a weight, and the best supported pairs are taken first.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

from comparison.changes.likeness import candidates, features_of, likeness, words_of
from comparison.changes.pairing import pair_lines
from comparison.model.revision import Line
from comparison.model.text import PrintedParagraph
from comparison.workflows.drafting.reading import evened

# Each is added to the likeness of the words, which runs from 0 to 1.
_SAME_WORDS = 1.0
_SAME_OPENING = 0.3
_CUT_OR_CONTINUED = 0.7
_CLUE = 0.36
_IN_PLACE = 0.35
_SAME_LABEL = 0.15
_ENOUGH = 0.5
_ENOUGH_TO_RESTORE = 1.0
_OPENING_WORDS = 5
_MOST_TWINS = 12


def recognize(
    known: Sequence[PrintedParagraph],
    spare: Sequence[PrintedParagraph],
    paragraphs: Sequence[PrintedParagraph],
    clues: Sequence[Collection[str]],
) -> dict[int, PrintedParagraph]:
    """What each of `paragraphs` was, by its place. `spare` clauses may have been put back."""
    pairing = pair_lines(*([Line(evened(p.text)) for p in side] for side in (known, paragraphs)))
    uses = Counter(clue for found in clues for clue in found)
    clues = [{clue for clue in found if uses[clue] == 1} for found in clues]
    pool = [*known, *spare]
    found: dict[int, int] = {}
    for i, j in pairing.kept:
        ids = {clause.id for clause in known[i].clauses}
        is_disputed = not ids.intersection(clues[j]) and (clues[j] or uses.keys() & ids)
        if evened(known[i].text) == evened(paragraphs[j].text) and not is_disputed:
            found[j] = i
    taken = {clause.id for i in found.values() for clause in pool[i].clauses}
    olds = {i: each for i, each in enumerate(pool) if each.clauses[-1].id not in taken}
    news = {j: each for j, each in enumerate(paragraphs) if j not in found}
    for score, i, j in sorted(_scored(olds, news, clues, set(pairing.kept)), key=_best_first):
        ids = {clause.id for clause in pool[i].clauses}
        is_enough = score >= (_ENOUGH if i < len(known) else _ENOUGH_TO_RESTORE)
        if is_enough and j not in found and not ids & taken:
            found[j] = i
            taken |= ids
    return {j: pool[i] for j, i in found.items()}


def _best_first(scored: tuple[float, int, int]) -> tuple[float, int, int]:
    return -scored[0], *scored[1:]


def _scored(
    olds: Mapping[int, PrintedParagraph],
    news: Mapping[int, PrintedParagraph],
    clues: Sequence[Collection[str]],
    in_place: set[tuple[int, int]],
) -> Iterator[tuple[float, int, int]]:
    before, after = ({n: features_of(p.text) for n, p in side.items()} for side in (olds, news))
    by_id, by_words, by_start = defaultdict(list), defaultdict(list), defaultdict(list)
    for i, old in olds.items():
        by_id[old.clauses[-1].id].append(i)
        by_words[_words(old)].append(i)
        by_start[_label(old), _opening(old)].append(i)
    pairs = {*candidates(before, after), *((i, j) for i, j in in_place if i in olds and j in news)}
    for j, new in news.items():
        pairs.update((i, j) for clue in clues[j] for i in by_id[clue])
        pairs.update((i, j) for i in by_words[_words(new)][:_MOST_TWINS])
        pairs.update((i, j) for i in by_start[_label(new), _opening(new)][:_MOST_TWINS])
    for i, j in pairs:
        old, new = olds[i], news[j]
        has_clue, is_placed = old.clauses[-1].id in clues[j], (i, j) in in_place
        score = _CLUE * has_clue + _IN_PLACE * is_placed
        if _label(old) == _label(new) and (_label(old) or score):
            score += _SAME_LABEL
        if _words(old) and _words(new):
            score += likeness(before[i], after[j]) + _SAME_WORDS * (_words(old) == _words(new))
            score += _SAME_OPENING * (_opening(old) == _opening(new))
            score += _CUT_OR_CONTINUED * _is_cut_or_continued(old, new)
        elif not (_words(old) or _words(new)):
            # A label alone, such as the `5)` above a list: those that are left pair off in order.
            score += _ENOUGH
        yield score, i, j


def _words(paragraph: PrintedParagraph) -> str:
    return evened(paragraph.clauses[-1].text)


def _label(paragraph: PrintedParagraph) -> str:
    return " ".join(clause.label for clause in paragraph.clauses)


def _opening(paragraph: PrintedParagraph) -> tuple[str, ...]:
    return tuple(words_of(paragraph.clauses[-1].text[:200])[:_OPENING_WORDS])


def _is_cut_or_continued(old: PrintedParagraph, new: PrintedParagraph) -> bool:
    """The first part of a split clause keeps the id, as does the first of two that are joined."""
    shorter, longer = sorted((_words(old), _words(new)), key=len)
    is_start = shorter != longer and longer.startswith(shorter.rstrip(" .,;:"))
    return is_start and _label(old) == _label(new)
