"""A defined term that is misspelled or varied, or another house's term for the same thing."""

from collections import Counter
from collections.abc import Iterator

from comparison.lint.findings import Finding
from comparison.lint.reading import Reading
from comparison.lint.vocabulary import Use
from comparison.model.message import Message
from comparison.model.terms import find_terms

_PREPOSITIONS = frozenset({"of", "in", "for", "to", "on", "with", "by", "and", "or"})
_AFTER_THEIR_NOUN = ("corporate", "general", "ed", "ing", "able")
_SHORTEST_ALONE = 7
_RARER = 5
"""A lone word is a slip only if the term is this many times more common."""


def find(reading: Reading) -> Iterator[Finding]:
    uses = reading.vocabulary.uses
    counts = Counter((use.term, use.words) for use in uses)
    for use in uses:
        term = use.term
        is_usual = counts[term, use.words] > counts[term, term.words]
        if use.words == term.words or (is_usual and not term.definition):
            continue
        if _is_slip(use, reading) if use.misspelled else _is_varied(use, reading):
            words = use.clause.text[slice(*use.span)]
            key = "lint.term.defined" if term.definition else "lint.term.usual"
            message = Message(key, words=words, term=term.spelling)
            yield Finding(use.clause, message, " ".join(use.words), span=use.span)
    yield from _borrowed(reading)


def _is_slip(use: Use, reading: Reading) -> bool:
    if len(use.words) > 1:
        # Alone in brackets, it is the term's translation.
        start, end = use.span
        return use.clause.text[start - 1 : start] + use.clause.text[end : end + 1] != "()"
    (word,), count = use.words, reading.vocabulary.count
    is_rare = count(word) == 1 and count(use.term.spelling) >= _RARER
    # In lower case it may be a word in its own right: « rapport » beside « apport ».
    is_name = use.clause.text[use.span[0]].isupper() and use.term.spelling[0].isupper()
    return is_rare and is_name and len(word) >= _SHORTEST_ALONE


def _is_varied(use: Use, reading: Reading) -> bool:
    """Whether a word other than the head has changed its number, as no plural would make it."""
    typed, proper = use.words, use.term.words
    if use.clause.titled:
        return False
    if reading.text.language == "en":
        ends_on_head = _PREPOSITIONS.isdisjoint(proper) and not proper[-1].endswith(
            _AFTER_THEIR_NOUN
        )
        return ends_on_head and typed[:-1] != proper[:-1]
    has_fixed_head = typed[0] == proper[0] and not proper[0].endswith(("s", "x"))
    return has_fixed_head and bool(use.term.definition)


def _borrowed(reading: Reading) -> Iterator[Finding]:
    """Wording taken from another house into a draft, and left in that house's terms."""
    text = reading.text
    if not (text.version and reading.is_draft):
        return
    house = text.version.house
    for clause in text.clauses:
        if clause.id in reading.base_ids:
            continue
        for term in find_terms(clause.text, text.language, reading.glossary):
            ours = term.concept.terms.get((house.key, text.language), ())
            if ours and term.spelling.casefold() not in map(str.casefold, ours):
                words = clause.text[term.start : term.end]
                message = Message("lint.term.borrowed", words=words, term=ours[0], house=house.name)
                yield Finding(clause, message, words.casefold(), span=(term.start, term.end))
