"""Terms that are defined and never used."""

import re
from collections import Counter
from collections.abc import Iterator

from comparison.alignment.stems import stem
from comparison.lint.findings import Finding
from comparison.lint.reading import Reading
from comparison.model.clause import Kind
from comparison.model.message import Message
from comparison.model.terms import SYNONYM

_REPEALED = re.compile(r"\[(?:Repealed|Abrog)")


def find(reading: Reading) -> Iterator[Finding]:
    vocabulary, text = reading.vocabulary, reading.text
    uses = Counter(use.term for use in vocabulary.uses)
    unused = [
        (term, term.definition)
        for term in vocabulary.terms.values()
        if term.definition and uses[term] <= 1 and not _REPEALED.search(term.definition.text)
        # `system or LVTS` gives two names, and is never used as a whole.
        if not SYNONYM.search(term.spelling)
    ]
    if not unused:
        return
    # A verb or an adjective is used in forms that its definition does not give.
    stems: Counter[str] = Counter()
    for word, count in vocabulary.counts.items():
        stems[stem(word, text.language)] += count
    # Definitions that make up a whole rule are there for rules that may not be held.
    operative = {c.rule for c in text.clauses if c.kind is Kind.NUMBERED and '"' not in c.citation}
    sections = Counter(section.rule for section in text.sections)
    for term, definition in unused:
        if definition.rule not in operative and sections[definition.rule] < 2:
            continue
        if len(term.words) > 1 or stems[stem(term.words[0], text.language)] <= 1:
            message = Message("lint.term.unused", term=term.spelling)
            yield Finding(definition, message, term.spelling.casefold())
