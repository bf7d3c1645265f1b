"""Tells from the library which version a copy is of. Where that is not clear, it does not guess."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from comparison.alignment.stems import content_stems
from comparison.library.library import Library
from comparison.model.language import Language, Wording, other_language
from comparison.model.text import Text
from comparison.model.version import House, Status, Version
from comparison.readers.notices.copies import Copy, Notice, Origin
from comparison.workflows.importing.attaching import Attacher
from comparison.workflows.importing.checking import check
from comparison.workflows.importing.parts import Part, clauses_of, split_parts, words_of
from comparison.workflows.importing.report import FindingKind

_DIGITS = re.compile(r"\d+")
_MISFITS = (FindingKind.FIGURE, FindingKind.MISSING)


def house_named(library: Library, title: str) -> House | None:
    """The house that a column's title names."""
    for house in library.houses():
        names = (house.key, *house.name.values(), *house.full_name.values())
        if any(re.search(rf"\b{re.escape(name)}\b", title, re.IGNORECASE) for name in names):
            return house
    return None


def versions_of_notice(library: Library, number: str) -> list[Version]:
    """The versions that a notice enacts or quotes, but not those rebuilt from its struck text."""
    wanted = _as_numbers(number)
    return [
        version
        for version in library.versions()
        if wanted
        and _as_numbers(version.notice) == wanted
        and version.status not in (Status.REBUILT, Status.DRAFT)
    ]


def in_notice(library: Library, copy: Copy, number: str, *, old_text: bool) -> Version | None:
    """A notice prints its own version; a table may also quote the one that it amends."""
    versions = versions_of_notice(library, number)
    bases = [base for version in versions if (base := library.base(version))]
    if copy.origin is Origin.TABLE:
        house = house_named(library, copy.title)
        candidates = [v for v in (*bases, *versions) if house and v.house.key == house.key]
    else:
        candidates = bases if old_text else versions
    ranked = _ranked(library, copy, candidates)
    return ranked[0][1] if ranked else None


def by_words(library: Library, copy: Copy, file_name: str) -> list[Version]:
    """The versions that fit best, if their figures and clauses are all the copy's.

    The file's name settles a tie, and so does a rule that later versions only carry over.
    """
    held = [version for version in library.versions() if version.status is not Status.DRAFT]
    ranked = [each for each in _ranked(library, copy, held) if not each[0][1]]
    fitting = [version for score, version in ranked if score[0] == ranked[0][0][0]]
    names = set(re.findall(r"[^\W_]+", file_name.casefold()))
    if len(named := [version for version in fitting if version.name.casefold() in names]) == 1:
        return named
    best = [version for score, version in ranked if score == ranked[0][0]]
    return [version for version in best if not _only_carries(library, version, copy)] or best


def lost_number(library: Library, notice: Notice) -> str:
    """For a notice without its masthead: that of the one version whose words a copy has."""
    running = (copy for copy in notice.copies if copy.origin is not Origin.TABLE)
    fits = (by_words(library, copy, "") for copy in running)
    versions = [found[0] for found in fits if len(found) == 1]
    numbers = {each.notice for each in versions if each.status is not Status.REBUILT}
    return numbers.pop() if len(numbers) == 1 else ""


def _as_numbers(number: str) -> list[str]:
    return [digits.lstrip("0") for digits in _DIGITS.findall(number)]


def _attacher(library: Library, version: Version, language: Language) -> Attacher:
    texts = (
        library.text(version, each, wording)
        for wording in (Wording.RESTATED, Wording.OFFICIAL)
        for each in (language, other_language(language))
    )
    held = next((text for text in texts if text.clauses), Text("", language, ()))
    return Attacher(held, language, library.glossary())


def _ranked(
    library: Library, copy: Copy, versions: Sequence[Version]
) -> list[tuple[tuple[int, int, int], Version]]:
    """Best first: most sections held, then fewest misfits, then fewest phrases that differ."""
    language, ranked = copy.text.language, []
    for version in versions:
        attacher = _attacher(library, version, language)
        matches = list(attacher.matches(copy.text, from_table=copy.origin is Origin.TABLE))
        found = [match for match in matches if match.held and match.held.is_section]
        if found:
            findings = (
                f for match in found for f in check(match, language, attacher.held.language)
            )
            misfits = sum(finding.kind in _MISFITS for finding in findings)
            ours = _phrases([match.part for match in found], language)
            theirs = _phrases([match.held for match in found if match.held], language)
            distance = (ours - theirs).total() + (theirs - ours).total()
            ranked.append(((-len(found), misfits, distance), version))
    return sorted(ranked, key=lambda each: each[0])


def _phrases(parts: Sequence[Part], language: Language) -> Counter[object]:
    stems = content_stems(words_of(clauses_of(parts)), language)
    return Counter([*stems, *pairwise(stems)])


def _only_carries(library: Library, version: Version, copy: Copy) -> bool:
    held = _attacher(library, version, copy.text.language).counterparts(split_parts(copy.text))
    rules = {part.head.rule for part in held if part}
    return all(file.held_by != version.name for file in version.files if file.rule in rules)
