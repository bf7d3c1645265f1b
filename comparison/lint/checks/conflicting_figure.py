"""One threshold given two values or two bases, and words at odds with their digits."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from comparison.lint.findings import Finding, Severity
from comparison.lint.likeness import TWINS, likeness
from comparison.lint.reading import Reading
from comparison.model.citations import cited
from comparison.model.clause import Clause
from comparison.model.figures import Figure, FigureKind, figure_words, find_figures
from comparison.model.message import Message

_BASIS = r"(?:per\s(?:share|contract|unit)|par\s(?:action|contrat|part|unité))"
_TWO_BASES = re.compile(rf"\s{_BASIS}\s{_BASIS}\b", re.IGNORECASE)
_BOUND = re.compile(
    r"\b(?:than|exceeds?|exceeding|least|below|above|threshold|moins|plus|exc[èé]d\w*|dépass\w*"
    r"|inférieure?s?|supérieure?s?|seuil)\b",
    re.IGNORECASE,
)
_NAMES_THRESHOLD = re.compile(r"\b(?:threshold|seuil)\b", re.IGNORECASE)
_CLASSIFIES = re.compile(r"\b(?:deemed|réputée?s?)\b[^.]{0,40}[“«\"]")
_ECHO = re.compile(r"(?<=[^\W\d])\s\((?!1\))\$?\d[\d.,\s]{0,20}[%$]?\)")
_LEAD = 80
_MOST_COMPARED = 40


@dataclass(frozen=True)
class _Threshold:
    """All that one clause gives of a threshold: it may have a figure for each basis."""

    clause: Clause
    figures: Sequence[Figure]

    @property
    def values(self) -> frozenset[tuple[Decimal, FigureKind, str | None]]:
        return frozenset((figure.value, figure.kind, figure.currency) for figure in self.figures)

    @property
    def words(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(figure_words(self.clause.text, f) for f in self.figures))


def find(reading: Reading) -> Iterator[Finding]:
    text = reading.text
    figures = {c: found for c in text.clauses if (found := find_figures(c.text, text.language))}
    for clause, found in figures.items():
        yield from _within(clause, found)
    for _, group in groupby(figures, key=text.section_of):
        clauses = list(group)
        amounts = (FigureKind.PER_SHARE, FigureKind.PER_CONTRACT)
        yield from _between([_threshold(c, figures[c], amounts) for c in clauses], reading)
        # Percentages are everywhere in law; only those that draw a named class are one threshold.
        classes = (clause for clause in clauses if _CLASSIFIES.search(clause.text))
        percentages = [_threshold(c, figures[c], (FigureKind.PERCENTAGE,)) for c in classes]
        yield from _between(percentages, reading)


def _within(clause: Clause, figures: Sequence[Figure]) -> Iterator[Finding]:
    for figure in figures:
        if figure.kind.is_money and (bases := _TWO_BASES.match(clause.text, figure.end)):
            span = (figure.start, bases.end())
            message = Message("lint.figure.two_bases", words=clause.text[slice(*span)])
            yield Finding(clause, message, f"{figure.value.normalize():f}", Severity.ERROR, span)
        # Digits that agree with the words before them are read as part of that figure.
        in_words = not any(map(str.isdigit, clause.text[figure.start : figure.end]))
        if in_words and (echo := _ECHO.match(clause.text, figure.end)):
            span = (figure.start, echo.end())
            message = Message("lint.figure.echo", words=clause.text[slice(*span)])
            yield Finding(clause, message, f"{figure.value.normalize():f}", Severity.ERROR, span)


def _threshold(
    clause: Clause, figures: Sequence[Figure], kinds: Sequence[FigureKind]
) -> _Threshold:
    bounds = [
        figure
        for figure in figures
        if figure.kind in kinds
        and _BOUND.search(clause.text, max(0, figure.start - _LEAD), figure.start)
    ]
    return _Threshold(clause, bounds)


def _between(thresholds: Sequence[_Threshold], reading: Reading) -> Iterator[Finding]:
    """The value that most clauses give is taken as meant; of equals, the first."""
    stated = [threshold for threshold in thresholds if threshold.figures]
    if len(stated) < 2:
        return
    ((usual, _),) = Counter(threshold.values for threshold in stated).most_common(1)
    agreeing = [threshold for threshold in stated if threshold.values == usual][:_MOST_COMPARED]
    for odd in stated:
        if odd.values <= usual or odd.values >= usual:
            continue
        if other := next((t for t in agreeing if _are_one(odd, t, reading)), None):
            message = Message(
                "lint.figure.conflict",
                words=odd.words,
                other=other.words,
                clause=cited(other.clause.citation),
            )
            first = odd.figures[0]
            yield Finding(
                odd.clause, message, f"{first.value.normalize():f}", span=(first.start, first.end)
            )


def _are_one(one: _Threshold, other: _Threshold, reading: Reading) -> bool:
    """Whether two clauses plainly speak of the same threshold."""
    clauses = (one.clause, other.clause)
    ours, theirs = ({link.clause for link in reading.resolver.links(c)} for c in clauses)
    return (
        one.clause in theirs
        or other.clause in ours
        or all(_CLASSIFIES.search(clause.text) for clause in clauses)
        or bool(_NAMES_THRESHOLD.search(one.clause.text))
        or likeness(*clauses, reading.text.language) >= TWINS
    )
