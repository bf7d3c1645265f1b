"""English words left in the French, and French words left in the English."""

import re
from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.reading import Reading
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language, other_language
from comparison.model.message import Message
from comparison.model.terms import find_terms

_FOREIGN: dict[Language, re.Pattern[str]] = {
    "fr": re.compile(
        r"\b(?:the|and|of|shall|may|must|with|which|that|this|from|under|any|such|per\s(?:share"
        r"|contract)|(?i:rules?|subsections?|(?:sub)?paragraphs?)|Section(?=\s[A-Z]-\d))\b"
    ),
    "en": re.compile(
        r"\b(?:et(?!\s(?:al|seq|cetera))|ou|les|une|dans|avec|sont|doit|peut|aux|selon"
        r"|par\s(?:action|contrat)|(?i:règles?|alinéas?|paragraphes?))\b"
    ),
}
_FOREIGN_LABEL: dict[Language, re.Pattern[str]] = {
    "fr": re.compile(r"(?:rule|part|schedule|chapter|subdivision)\b", re.IGNORECASE),
    "en": re.compile(r"(?:règle|partie|annexe|chapitre|titre)\b", re.IGNORECASE),
}
_ASIDE = re.compile(r"“[^“”]{0,300}”|«[^«»]{0,300}»|\"[^\"]{0,300}\"|\([^()]{0,300}\)")
"""Quotations and brackets, where the other language belongs."""
_IN_A_NAME = re.compile(r"[A-ZÉ][\w.’'-]*,?\s(?:[a-zé’']+\s){0,2}$")


def find(reading: Reading) -> Iterator[Finding]:
    language = reading.text.language
    for clause in reading.text.clauses:
        if _has_foreign_label(clause, language):
            yield _finding(clause, clause.label.split()[0], language, None)
        words = _ASIDE.sub(lambda aside: " " * len(aside[0]), clause.text)
        spans = [m.span() for m in _FOREIGN[language].finditer(words) if not _is_name(words, m)]
        if reading.text.version:
            terms = find_terms(words, other_language(language), reading.glossary)
            spans += [(term.start, term.end) for term in terms if " " in term.spelling]
        if spans:
            span = min(spans)
            yield _finding(clause, words[slice(*span)], language, span)


def _has_foreign_label(clause: Clause, language: Language) -> bool:
    # A French « section » is a group of articles, never one article.
    is_section = clause.kind is Kind.SECTION and clause.label.casefold().startswith("section")
    return bool(_FOREIGN_LABEL[language].match(clause.label)) or (language == "fr" and is_section)


def _is_name(words: str, found: re.Match[str]) -> bool:
    """`Bank of England` is at home in any language."""
    before = _IN_A_NAME.search(words, max(0, found.start() - 40), found.start())
    following = words[found.end() : found.end() + 30].split()[:2]
    return bool(before) and found[0].islower() and any(word.istitle() for word in following)


def _finding(
    clause: Clause, words: str, language: Language, span: tuple[int, int] | None
) -> Finding:
    message = Message(f"lint.other_language.{language}", words=words)
    return Finding(clause, message, words.casefold(), span=span)
