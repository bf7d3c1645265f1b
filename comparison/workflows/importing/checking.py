"""Holds imported wording against the held text: what is unpaired, and which figures disagree."""

import re
from collections.abc import Iterator, Sequence

from comparison.alignment.rows import Pair
from comparison.model.citations import cited
from comparison.model.clause import Clause, Kind
from comparison.model.figures import Figure, FigureKind, find_figures
from comparison.model.language import Language
from comparison.model.message import Message
from comparison.readers import prose
from comparison.workflows.importing.attaching import Match
from comparison.workflows.importing.report import Finding, FindingKind

_A = re.compile(r"[Uu]ne?\s(?:jour|semaine|mois|an|année)\b")
_COUNTED = re.compile(r"(?:\s\w{1,30}){1,2}")


def check(match: Match, language: Language, held_language: Language) -> Iterator[Finding]:
    for pair in match.pairs:
        if not pair.right:
            yield from (_unattached(match, clause) for clause in pair.left)
        elif not pair.left:
            yield from (_missing(clause) for clause in pair.right if _has_words(clause))
        else:
            citation = pair.right[0].citation
            if disagreement := compare_figures(pair, language, held_language):
                yield Finding(FindingKind.FIGURE, citation, disagreement)
            if len(pair.left) > 1:
                yield Finding(FindingKind.DIVIDED, citation, Message("importing.divided"))
            if len(pair.right) > 1:
                others = tuple(cited(clause.citation) for clause in pair.right[1:])
                message = Message("importing.joined", others=others)
                yield Finding(FindingKind.JOINED, citation, message)


def compare_figures(pair: Pair, language: Language, held_language: Language) -> Message | None:
    ours, held = _figures(pair.left, language), _figures(pair.right, held_language)
    if language != held_language:
        # « Un jour » is as often “a day” or “overnight” as “one day”.
        ours, held = _without_articles(ours, held), _without_articles(held, ours)
    if ours.keys() == held.keys():
        return None
    return Message("importing.figures", official=_listed(ours, held), held=_listed(held, ours))


def _figures(clauses: Sequence[Clause], language: Language) -> dict[object, str]:
    """Each distinct figure, with its printed form and the words that say what it is for."""
    return {
        _identity(figure): _printed(figure, clause.text)
        for clause in clauses
        if not prose.is_history(clause.text)
        for figure in find_figures(clause.text, language)
    }


def _without_articles(figures: dict[object, str], others: dict[object, str]) -> dict[object, str]:
    return {key: words for key, words in figures.items() if key in others or not _A.match(words)}


def _printed(figure: Figure, words: str) -> str:
    """With what follows where that gives it its meaning: `$0.15 per share`, `10 days`."""
    counted = _COUNTED.match(words, figure.end)
    is_bare = figure.kind in (FigureKind.DATE, FigureKind.TIME, FigureKind.PERCENTAGE)
    return words[figure.start : counted.end() if counted and not is_bare else figure.end]


def _identity(figure: Figure) -> object:
    """Whether a count is of shares depends on the order of the words around it."""
    kind = FigureKind.NUMBER if figure.kind is FigureKind.UNIT else figure.kind
    return figure.value, kind, figure.currency, figure.period


def _listed(figures: dict[object, str], others: dict[object, str]) -> object:
    own = (printed for figure, printed in figures.items() if figure not in others)
    quoted = tuple(Message("notices.quoted", words=printed) for printed in own)
    return quoted or Message("importing.no_such_figure")


def _has_words(clause: Clause) -> bool:
    return bool(clause.text) and clause.kind is not Kind.HEADING


def _unattached(match: Match, clause: Clause) -> Finding:
    assert match.held
    in_section = clause.citation.startswith(match.part.head.citation)
    citation = (
        match.held.head.citation + match.part.within(clause) if in_section else clause.citation
    )
    message = Message("importing.unattached", line=clause.line, words=prose.excerpt(clause.printed))
    return Finding(FindingKind.UNATTACHED, citation, message)


def _missing(clause: Clause) -> Finding:
    return Finding(FindingKind.MISSING, clause.citation, Message("importing.missing"))
