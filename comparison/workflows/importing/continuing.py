"""Finds the rules of a user's own rulebook that a file corrects or translates.

Two unrelated files both have a section 1, so the whole file decides, and not each section.
"""

from collections.abc import Iterator

from comparison.model.language import other_language
from comparison.model.text import Text
from comparison.workflows.importing.parts import Part, likeness, split_parts, words_of
from comparison.workflows.importing.shelf import Shelf

_CORRECTED = 0.7
_MOSTLY = 0.5


def continued(shelf: Shelf, text: Text) -> Text:
    """Those rules, in the file's language if they are held in it. Empty for a new rule."""
    ours = split_parts(text)
    for language in (text.language, other_language(text.language)):
        is_translation = language != text.language
        rules = {
            rule
            for (rule, held_in), stored in shelf.rules.items()
            if held_in == language
            and not (is_translation and (rule, text.language) in shelf.rules)
            and _is_mostly(ours, [each.part for each in stored.values()], text, is_translation)
        }
        if rules:
            clauses = tuple(clause for clause in shelf.official(language) if clause.rule in rules)
            return Text(shelf.version.key, language, clauses)
    return text.with_clauses(())


def _is_mostly(ours: list[Part], held: list[Part], text: Text, is_translation: bool) -> bool:
    """Whether most of the shorter of the two is in the other."""
    shared = sum(
        len(part.clauses)
        for part, namesake in _namesakes(ours, held)
        if (
            _numbered_alike(part, namesake)
            if is_translation
            else likeness(words_of(part.clauses), words_of(namesake.clauses), text.language)
            >= _CORRECTED
        )
    )
    sizes = (sum(len(part.clauses) for part in side) for side in (ours, held))
    return shared > _MOSTLY * min(sizes)


def _namesakes(ours: list[Part], held: list[Part]) -> Iterator[tuple[Part, Part]]:
    waiting: dict[object, list[Part]] = {}
    for part in reversed(held):
        waiting.setdefault(part.number, []).append(part)
    return ((part, waiting[part.number].pop()) for part in ours if waiting.get(part.number))


def _numbered_alike(part: Part, other: Part) -> bool:
    """Definitions are cited by their terms, which a translation changes."""
    one, two = (
        {each.within(c) for c in each.clauses if '"' not in c.citation} for each in (part, other)
    )
    return len(one & two) >= _CORRECTED * len(one | two)
