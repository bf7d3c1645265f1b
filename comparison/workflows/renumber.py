"""Fixes a draft's labels, and the references to them, in both languages at once."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from comparison.changes.renumbering import Renumbered, renumber
from comparison.library.bearings import bearings_file, read_bearings
from comparison.library.dismissals import Dismissals
from comparison.library.drafts import find_draft
from comparison.library.library import Library, version_folder
from comparison.lint.checks import stale_reference
from comparison.lint.run import CHECKS, check_name
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.labels import parse_label
from comparison.model.language import LANGUAGES, Language, other_language
from comparison.model.resolver import Resolver
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.readers.rule_text import format_rule_text
from comparison.storage.writing import write_files


@dataclass(frozen=True)
class Renumbering:
    draft: Version
    languages: Mapping[Language, Renumbered]
    files: tuple[Path, ...]
    """The rule files that changed or, in a dry run, would."""

    @property
    def problems(self) -> tuple[Message, ...]:
        """The references that only the drafter can settle."""
        messages = (
            Message(
                f"renumber.stranded.{each.obstacle}",
                clause=cited(each.clause.citation),
                target=cited(each.target),
                language=Message(f"common.language.{language}"),
                rule=each.clause.rule,
            )
            for language, renumbered in self.languages.items()
            for each in renumbered.stranded
        )
        return tuple(messages)


def renumber_draft(
    library: Library, name: str, *, flatten: bool = False, dry_run: bool = False
) -> Renumbering:
    """Saves both languages or neither. Make a new library afterwards."""
    draft = find_draft(library, name)
    texts = {each: text for each in LANGUAGES if (text := library.text(draft, each)).clauses}
    carried_over = {file.rule for file in draft.files if file.held_by != draft.name}
    languages = {
        language: renumber(
            text,
            read_bearings(library, text),
            flatten=flatten,
            fixed_rules=carried_over,
            confirmed=_confirmed(library, text),
        )
        for language, text in texts.items()
    }
    _require_same_labels(languages)
    contents: dict[Path, str] = {}
    for language, renumbered in languages.items():
        contents |= _changed_files(library, draft, texts[language], renumbered.text)
    if not dry_run:
        bearings = {language: each.bearings for language, each in languages.items()}
        write_files(contents | dict([bearings_file(library, draft, bearings)]))
    return Renumbering(draft, languages, tuple(contents))


def _confirmed(library: Library, text: Text) -> set[tuple[str, str]]:
    """A reference whose staleness was dismissed is meant as it stands."""
    dismissals, resolver = Dismissals(library, text, CHECKS), Resolver(text)
    return {
        (clause.id, link.target.citation)
        for clause in text.clauses
        for link in resolver.links(clause)
        if dismissals.find(check_name(stale_reference), clause, link.target.citation)
    }


def _require_same_labels(languages: Mapping[Language, Renumbered]) -> None:
    """Numbering each language apart would put them out of step where one lacks a clause."""
    for language, renumbered in languages.items():
        other = languages.get(other_language(language))
        for _, clause in renumbered.labels if other else ():
            twin = other.text.by_id.get(clause.id) if other else None
            ours, theirs = parse_label(clause.label), parse_label(twin.label if twin else "")
            if ours and theirs and ours.value != theirs.value:
                labels = {language: ours.printed, other_language(language): theirs.printed}
                raise InputError(
                    "renumber.out_of_step",
                    source=renumbered.text.name,
                    id=clause.id,
                    en=labels["en"],
                    fr=labels["fr"],
                )


def _changed_files(library: Library, draft: Version, old: Text, new: Text) -> dict[Path, str]:
    folder = version_folder(draft.house.key, draft.name)
    changed = (a.rule for a, b in zip(old.clauses, new.clauses, strict=True) if a != b)
    return {
        library.workspace.own(f"{folder}/{rule}.{new.language}.md"): format_rule_text(
            new.with_clauses(clause for clause in new.clauses if clause.rule == rule)
        )
        for rule in dict.fromkeys(changed)
    }
