"""Puts the other version's sentences in our terms, our references and plain currencies.

Where their sentence and ours name the same thing at the same place, our words stay. So the redline
shows what differs and little else, and whoever decided before still decides.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import groupby

from comparison.changes.likeness import likeness
from comparison.messages import Message
from comparison.model.citations import cited, steps_of
from comparison.model.clause import Clause, Kind
from comparison.model.figures import find_figures
from comparison.model.labels import parse_label
from comparison.model.language import Language
from comparison.model.resolver import Link, Reach
from comparison.model.terms import Term, find_terms, singular
from comparison.model.text import Text
from comparison.model.tokens import normalize
from comparison.workflows.drafting.proposing.sides import Counterparts, Sentence, Side, sentences
from comparison.workflows.drafting.proposing.units import (
    Unit,
    as_one,
    plain_units,
    with_our_words,
)

BLANK = "[●]"
"""Where a reference has no counterpart, and the drafter must supply one."""

_ARTICLE = re.compile(
    r"\b(?:(?P<de>du |des |de la |de l['’])|(?P<a>aux? |à la |à l['’])|[Ll](?:es? |a |['’]))$"
)
_CONVERSION = re.compile(r"(?:the [\w-]+ equivalent of|l’équivalent en \w+ \w+ de)\s$")
_RULEBOOK = re.compile(r"\s(?:of the (?:By-Laws|Rules)|des (?:règlements administratifs|règles))\b")
_LOOK_BACK = 60


class Rewording:
    def __init__(
        self,
        ours: Side,
        theirs: Side,
        counterparts: Counterparts,
        amended: Text,
        home_of: Callable[[Clause], str | None],
    ) -> None:
        """`amended` is our text with the new clauses in place. `home_of` finds theirs in it."""
        self._ours, self._theirs, self._counterparts = ours, theirs, counterparts
        self._amended, self._home_of = amended, home_of
        self._language: Language = amended.language
        self._say = ours.library.workspace.catalog(self._language)
        self._glossary = ours.library.glossary()
        self.notes: list[Message] = []

    def words(self, clause_id: str, passage: Sequence[Sentence]) -> str:
        old = self._ours.texts[self._language].by_id.get(clause_id)
        home = self._amended.by_id[clause_id]
        theirs = [self._units(self._theirs, sentence, home) for sentence in passage]
        if old and old.text:
            ours = [self._units(self._ours, self._nearest(old, each)) for each in passage]
            theirs = as_one(theirs, ours) or list(map(with_our_words, theirs, ours))
        written = ("".join(unit.words for unit in units) for units in theirs)
        result = " ".join({normalize(words): words for words in written}.values())
        self._note_terms(old.text if old else "", result, home)
        return result

    def _nearest(self, old: Clause, sentence: Sentence) -> Sentence:
        features = self._counterparts.features
        wanted = features(sentence.text)
        return max(sentences(old), key=lambda each: likeness(features(each.text), wanted))

    def _units(self, side: Side, sentence: Sentence, home: Clause | None = None) -> list[Unit]:
        """With a `home`, the words are those that the sentence will have there."""
        clause, position = sentence.clause, sentence.start
        found = (
            *self._references(side, clause, home),
            *self._amounts(side, clause, home),
            *self._terms(clause, home),
        )
        units: list[Unit] = []
        for unit in sorted(found, key=lambda each: each.start):
            if position <= unit.start and unit.end <= sentence.end:
                units += [*plain_units(clause.text[position : unit.start]), unit]
                position = unit.end
        return units + plain_units(clause.text[position : sentence.end])

    def _references(self, side: Side, clause: Clause, home: Clause | None) -> Iterator[Unit]:
        links = side.resolvers[self._language].links(clause)
        for reference, group in groupby(links, key=lambda link: link.reference):
            targets = list(group)
            if all(link.reach is Reach.LIMB for link in targets):
                continue
            trailing = _RULEBOOK.match(clause.text, reference.end)
            end = trailing.end() if trailing else reference.end
            words, first = clause.text[reference.start : end], targets[0].clause
            key = first and (self._home_of(first) if home else first.id)
            if home:
                words = self._repointed(clause, targets, home, words)
            unit = Unit(reference.start, end, f"reference {key or words}", words, "reference")
            yield _with_article(unit, clause)

    def _repointed(self, clause: Clause, links: list[Link], home: Clause, printed: str) -> str:
        reference = links[0].reference
        words, position, aimed = "", reference.start, None
        for link in links:
            aimed = self._amended.by_id.get((link.clause and self._home_of(link.clause)) or "")
            words += clause.text[position : link.target.start]
            words += self._path(aimed, link) if aimed else BLANK
            position = link.target.end
        if BLANK in words:
            values = {"clause": cited(home.citation), "reference": printed, "blank": BLANK}
            self.notes.append(Message("drafting.no_counterpart", **values))
        section = aimed and self._amended.section_of(aimed)
        if not section or section is aimed or aimed is home:
            return words
        if reference.section_mark or section is not self._amended.section_of(home):
            return self._say("drafting.of_section", reference=words, section=_number(section))
        return words

    def _path(self, aimed: Clause, link: Link) -> str:
        if aimed.kind is Kind.SECTION:
            return _number(aimed)
        limb = link.target.steps[-1:] if link.reach is Reach.LIMB else ()
        opening = "(" if self._language == "en" else ""
        return "".join(f"{opening}{step})" for step in (*steps_of(aimed.citation), *limb))

    def _amounts(self, side: Side, clause: Clause, home: Clause | None) -> Iterator[Unit]:
        """A bare `$` is their currency, and would be ours once it is copied."""
        for figure in find_figures(clause.text, self._language):
            if figure.kind.is_money:
                currency = figure.currency or side.version.house.currency
                found = _CONVERSION.search(
                    clause.text, max(figure.start - _LOOK_BACK, 0), figure.start
                )
                start = found.start() if found else figure.start
                words = clause.text[start : figure.end]
                if home and not figure.currency and currency != self._ours.version.house.currency:
                    is_named = currency in ("CAD", "USD")
                    named = self._say.money(figure.value, currency if is_named else None)
                    words = named if is_named else f"{named} {currency or BLANK}"
                yield Unit(start, figure.end, f"{figure.value.normalize()} {currency}", words)

    def _terms(self, clause: Clause, home: Clause | None) -> Iterator[Unit]:
        for term in find_terms(clause.text, self._language, self._glossary):
            words = clause.text[term.start : term.end]
            is_plural = _is_plural(words, term, self._language)
            words = self._our_term(term, words, is_plural) if home else words
            if clause.text[max(term.start - 2, 0) : term.start] in ("", ". "):
                words = words[0].upper() + words[1:]
            if not term.concept.role:
                yield Unit(term.start, term.end, f"{term.concept.id} {is_plural}", words, "term")
            else:
                unit = Unit(term.start, term.end, term.concept.role, words, "decider")
                yield _with_article(unit, clause)

    def _our_term(self, term: Term, printed: str, is_plural: bool) -> str:
        """Their term if it is one of ours too, since the sentence agrees with it; else our own."""
        spellings = term.concept.terms.get((self._ours.version.house.key, self._language), ())
        same = next((each for each in spellings if _stem(each) == _stem(printed)), None)
        if not spellings or (same and self._language == "fr"):
            return printed
        chosen = same or spellings[0]
        if is_plural and not _is_plural(chosen, term, self._language):
            listed = (each for each in spellings if _stem(each) == _stem(chosen) and each != chosen)
            chosen = next(listed, f"{chosen}s")
        return chosen

    def _note_terms(self, old: str, new: str, home: Clause) -> None:
        """One house may have a product, a security or a committee that the other lacks."""
        for key, words, rest, lacking in (
            ("drafting.terms_lost", old, new, self._theirs),
            ("drafting.terms_foreign", new, old, self._ours),
        ):
            kept = {term.concept for term in find_terms(rest, self._language, self._glossary)}
            terms = {
                term.concept: term.spelling
                for term in find_terms(words, self._language, self._glossary)
                if term.concept not in kept
                and not term.concept.preferred(lacking.version.house.key, self._language)
            }
            if terms:
                named = tuple(terms.values())
                self.notes.append(Message(key, clause=cited(home.citation), terms=named))


def _with_article(unit: Unit, clause: Clause) -> Unit:
    """A French article goes with its noun, and must stay or go with it."""
    article = _ARTICLE.search(clause.text, max(unit.start - _LOOK_BACK, 0), unit.start)
    if article is None:
        return unit
    key = f"{unit.key} {article.lastgroup or article[0][0]}"
    return unit._replace(start=article.start(), key=key, words=article[0] + unit.words)


def _number(section: Clause) -> str:
    """As the section prints it, without the prefix that its citation may have."""
    label = parse_label(section.label)
    return label.value if label else section.citation


def _stem(words: str) -> list[str]:
    return [singular(word, "en") for word in words.split()]


def _is_plural(printed: str, term: Term, language: Language) -> bool:
    """Whether some word of the term is the plural of one that the glossary has."""
    known = {w.casefold() for each in term.concept.spellings(language) for w in each.split()}
    # In French only the first word tells: `contrat à terme sur actions` is singular.
    words = printed.casefold().split()[: 1 if language == "fr" else None]
    return any(word != singular(word, language) in known for word in words)
