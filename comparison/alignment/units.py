"""Reads a clause as a row of meanings: figures, references, terms, stock phrases and words."""

import re
from collections.abc import Callable, Hashable, Iterator
from decimal import Decimal
from enum import Enum, auto
from functools import cache, lru_cache
from typing import NamedTuple

from comparison.alignment.phrasebook import DEFINITE, FILLERS, INDEFINITE, NARROWER, PHRASES, Topic
from comparison.model.figures import Figure, find_figures
from comparison.model.glossary import Glossary
from comparison.model.language import Language
from comparison.model.references import Mark, find_limbs
from comparison.model.terms import find_terms, singular
from comparison.model.tokens import normalize

_PIECE = re.compile(
    r"(?i:s['’ʼ]ils?\b|and/or\b|et/ou\b)|(?P<elided>(?i:[cdjlmnst]|qu|jusqu|lorsqu|puisqu))['’ʼ](?=\w)"
    r"|(?i:can(?=not\b))|[^\W_][\w\u0300-\u036f\u00ad]*+|\S"
)
_PUNCTUATION = frozenset(".,;:()[]\"'-…•") | {""}
_CONTRACTED = {"du": "de", "des": "de", "au": "à", "aux": "à", "ans": "an"}
_NOT_PLURALS = frozenset(["cours", "fonds", "damages", "goods", "means", "premises"])
_BRITISH = re.compile(r"(?<=\w{3})(?:o(?P<u>u)r(?=$|ed|abl[ey])|is(?=(?:e|ed|ing|ation)$))")
_AGREEMENT = re.compile(r"(?:(?<=é)|(?<=ieur)|(?<=[^\W\d]{2}al)|(?<=enu))e$")
_SERIES = ("i ii iii iv v vi vii viii ix x xi xii", "a b c d e f g h i j k l", "x y z")
_FOLLOWS = {
    (first, second)
    for series in (*(each.split() for each in _SERIES), [str(n) for n in range(1, 21)])
    for first, second in zip(["", *series], series, strict=False)
}


class Role(Enum):
    WORD = auto()
    PHRASE = auto()
    TERM = auto()
    FIGURE = auto()
    REFERENCE = auto()
    DEFINITE = auto()
    INDEFINITE = auto()
    LABEL = auto()
    FILLER = auto()
    """Punctuation, or a word that adds nothing."""


_SLIGHT = (Role.DEFINITE, Role.INDEFINITE, Role.LABEL, Role.FILLER)


class Amount(NamedTuple):
    """The meaning of a figure."""

    value: Decimal
    measure: str
    """A currency, `$` if none is known, `percentage` and the like, or empty for a count."""
    is_money: bool


class Unit(NamedTuple):
    meaning: Hashable
    """Equal for two units only if one can stand for the other."""
    role: Role
    topic: Topic
    words: str
    start: int
    end: int
    clause: int = 0
    """Which of the clauses of one side holds it."""

    @property
    def counts(self) -> bool:
        return self.role not in _SLIGHT


@lru_cache(maxsize=1024)  # An annex sets one clause against several others.
def read_units(
    text: str,
    language: Language,
    glossary: Glossary,
    references: tuple[Unit, ...],
    currency: str | None = None,
) -> tuple[Unit, ...]:
    """All of `text` but its spaces. `currency` is what a bare `$` means."""
    figures = (_figure(text, figure, currency) for figure in find_figures(text, language))
    fixed = sorted([*references, *figures, *_labels(text, language)], key=lambda u: u.start)
    terms = {term.start: term for term in find_terms(text, language, glossary)}

    def term_at(start: int, limit: int) -> Unit | None:
        term = terms.get(start)
        if term is None or term.end > limit:
            return None
        topic = Topic.DECIDER if term.concept.role == "decider" else Topic.WORDS
        meaning = (Role.TERM, term.concept.id, NARROWER[language] in term.spelling)
        return Unit(meaning, Role.TERM, topic, text[start : term.end], start, term.end)

    units: list[Unit] = []
    position = 0
    for unit in fixed:
        if unit.start >= position:
            units += [*_free_words(text, position, unit.start, language, term_at), unit]
            position = unit.end
    return (*units, *_free_words(text, position, len(text), language, term_at))


def _figure(text: str, figure: Figure, currency: str | None) -> Unit:
    """The words after the number, such as `per share` or `days`, are units of their own."""
    if figure.kind.is_money:
        measure = figure.currency or currency or "$"
    else:
        measure = figure.kind if figure.kind in ("percentage", "ratio", "date", "time") else ""
    words = text[figure.start : figure.end]
    return Unit(
        Amount(figure.value, measure, figure.kind.is_money),
        Role.FIGURE,
        Topic.FIGURE,
        words,
        figure.start,
        figure.end,
    )


def _labels(text: str, language: Language) -> Iterator[Unit]:
    """The `(i)` and `(ii)` that divide a sentence. Out of a series, a label may name something."""
    in_series: list[Mark] = []
    seen = {""}
    for limb in find_limbs(text, language):
        if any((before, limb.name.lower()) in _FOLLOWS for before in seen):
            in_series.append(limb)
            seen.add(limb.name.lower())
    for limb in in_series if len(in_series) > 1 else ():
        start = limb.start - text.endswith("(", 0, limb.start)
        yield Unit(
            limb.name, Role.LABEL, Topic.WORDS, text[start : limb.end + 1], start, limb.end + 1
        )


def _free_words(
    text: str, start: int, end: int, language: Language, term_at: Callable[[int, int], Unit | None]
) -> Iterator[Unit]:
    pieces = list(_PIECE.finditer(text, start, end))
    forms = [_form(piece[0], language) for piece in pieces]
    position = start
    for at, piece in enumerate(pieces):
        if piece.start() < position:
            continue
        unit = term_at(piece.start(), end) or _word(text, piece, forms[at], language)
        for wanted, name, topic in _phrases(language).get(forms[at], ()):
            if forms[at : at + len(wanted)] == wanted:
                last = pieces[at + len(wanted) - 1].end()
                if last > unit.end or unit.role is Role.WORD:
                    words = text[unit.start : last]
                    unit = Unit((topic, name), Role.PHRASE, topic, words, unit.start, last)
                break
        yield unit
        position = unit.end


def _word(text: str, piece: re.Match[str], form: str, language: Language) -> Unit:
    start, end = piece.span()
    words, role, topic = piece[0], Role.WORD, Topic.WORDS
    plain = "le" if piece["elided"] and form == "le" else words.casefold()
    if form in _PUNCTUATION:
        role = Role.WORD if _is_sign(text, piece) else Role.FILLER
    elif words == "A" and text[max(0, start - 3) : start].strip()[-1:] not in ".:;":
        form = "A"  # as in `Class A`
    elif plain in DEFINITE[language]:
        role = Role.DEFINITE
    elif plain in INDEFINITE[language]:
        role = Role.INDEFINITE
    elif plain in FILLERS[language]:
        role = Role.FILLER
    elif not form.isalpha() and any(map(str.isdigit, form)):
        topic = Topic.FIGURE
    return Unit(form, role, topic, words, start, end)


def _is_sign(text: str, piece: re.Match[str]) -> bool:
    """Whether a mark is arithmetic: a minus, or a point or a dash beside digits."""
    before, after = text[piece.start() - 1 : piece.start()], text[piece.end() : piece.end() + 2]
    if piece[0] == "−":
        return True
    if piece[0] in "-–":
        return not before.isalpha() and after.lstrip("$")[:1].isdigit()
    return piece[0] in ".,:" and after[:1].isdigit()


@lru_cache(maxsize=1 << 16)
def _form(word: str, language: Language) -> str:
    """What a word shares with its capitals, its plural, its feminine and its elided form."""
    form = normalize(word).casefold()
    if len(form) > 1 and form.endswith("'"):
        return form[:-1] + "e"
    if language == "fr" and form in _CONTRACTED:
        return _CONTRACTED[form]
    if len(form) <= 3 or form in _NOT_PLURALS:
        return form
    form = singular(form, language)
    if language == "fr":
        return _AGREEMENT.sub("", form)
    return _BRITISH.sub(lambda spelling: "or" if spelling["u"] else "iz", form)


@cache
def _phrases(language: Language) -> dict[str, list[tuple[list[str], str, Topic]]]:
    """Each phrase under its first word, the longest first. Its name is that of its line."""
    found: dict[str, list[tuple[list[str], str, Topic]]] = {}
    for topic, table in PHRASES.items():
        for line in re.sub(r"\n {12}", " ", table).strip().splitlines():
            name = re.split(r" [/|]", line.strip(" /"))[0]
            for phrase in re.split(r"(?<!\w)/", line)[language == "fr"].split("|"):
                if forms := [_form(piece[0], language) for piece in _PIECE.finditer(phrase)]:
                    found.setdefault(forms[0], []).append((forms, name, topic))
    for phrases in found.values():
        phrases.sort(key=lambda phrase: -len(phrase[0]))
    return found
