"""The words of the clauses that decided an event, for quoting beside its outcomes."""

from collections.abc import Iterator, Sequence

from comparison.library.library import Library
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language, Wording, other_language
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.outcomes.outcome import Outcome


def grounds(
    library: Library, sides: Sequence[tuple[Version, Outcome]], language: Language
) -> list[Text]:
    """For each side, its deciding clauses: official if they are all held so, on every side."""
    wanted = [(version, _ids(library, version, outcome)) for version, outcome in sides]
    texts = [library.text(version, language, Wording.OFFICIAL) for version, _ in wanted]
    pairs = zip(texts, wanted, strict=True)
    if not all(text.clauses and set(ids) <= text.by_id.keys() for text, (_, ids) in pairs):
        texts = [_own_words(library, version, ids, language) for version, ids in wanted]
    return [
        text.with_clauses(dict.fromkeys(_quoted(text, ids)))
        for text, (_, ids) in zip(texts, wanted, strict=True)
    ]


def _ids(library: Library, version: Version, outcome: Outcome) -> list[str]:
    citations = [c for each in (outcome, *outcome.readings.values()) for c in each.clauses]
    texts = [library.text(version, language) for language in LANGUAGES]
    found = (
        next((text.by_citation[c].id for text in texts if c in text.by_citation), None)
        for c in citations
    )
    return list(filter(None, found))


def _own_words(library: Library, version: Version, ids: Sequence[str], language: Language) -> Text:
    texts = [library.text(version, each) for each in (language, other_language(language))]
    return max(texts, key=lambda text: len(text.by_id.keys() & ids))


def _quoted(text: Text, ids: Sequence[str]) -> Iterator[Clause]:
    for clause in (text.by_id[each] for each in ids if each in text.by_id):
        leads_on = not clause.titled and not clause.text.rstrip().endswith(".")
        yield from text.subtree(clause) if leads_on else (clause,)
