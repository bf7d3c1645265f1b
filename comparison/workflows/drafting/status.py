"""`status`: what a draft changes, what is wrong with it, and what it does to the differences."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from comparison.library.drafts import origin
from comparison.library.library import Library
from comparison.library.proposals import Proposed, awaiting_review
from comparison.messages import InputError, Message
from comparison.model.clause import Clause
from comparison.model.language import LANGUAGES, Language, Wording
from comparison.model.resolver import Reach, Resolver
from comparison.model.text import Text
from comparison.model.tokens import normalize
from comparison.model.version import Version
from comparison.outcomes.proof.findings import Amendment, Verification
from comparison.workflows.drafting.amendments import Action, Amended, amendments
from comparison.workflows.drafting.benchmarks import benchmark, has_logic
from comparison.workflows.drafting.starting import official_first
from comparison.workflows.lint import Report, lint_version
from comparison.workflows.rulebooks import load_rulebook
from comparison.workflows.verify import verify


@dataclass(frozen=True)
class ChangedClause:
    languages: Mapping[Language, Amended]
    """Those in which it changed."""
    only_in: Language | None
    """Set if the other language holds the rule and has not followed. Typography is no change."""

    @property
    def clause(self) -> Clause:
        return self._weightiest.clause

    @property
    def action(self) -> Action:
        return self._weightiest.action

    @property
    def _weightiest(self) -> Amended:
        return min(self.languages.values(), key=lambda each: list(Action).index(each.action))


@dataclass(frozen=True)
class DraftStatus:
    draft: Version
    base: Version
    changed: tuple[ChangedClause, ...]
    lint: Report
    proposed: tuple[Proposed, ...]
    """Wording from `propose` that no one has confirmed."""
    logic: tuple[Message, ...]
    """Why the logic is missing, in doubt or cannot be read. Empty if it is sound."""
    differences: Amendment | None
    """The base and the draft, each against the benchmark. None if they cannot be compared."""


def draft_status(
    library: Library, draft: Version, against: str | None = None, before: Verification | None = None
) -> DraftStatus:
    """A fault in the logic is part of the status, since that is when the user needs the rest.

    `before` is the base against the benchmark, from an earlier status, to save proving it again.
    """
    base, other = origin(library, draft), None
    changed = tuple(_changed(library, draft, base))
    logic: tuple[Message, ...] = (Message("logic.none", version=draft.key),)
    differences = None
    if against or has_logic(library, draft):
        other = benchmark(library, draft, against)
        try:
            logic = tuple(load_rulebook(library, draft).notices)
            if other:
                before = before or verify(library, base, other)
                differences = Amendment(before, verify(library, draft, other))
        except InputError as error:
            logic = (error.message,)
    lint, proposed = lint_version(library, draft), awaiting_review(library, draft)
    return DraftStatus(draft, base, changed, lint, proposed, logic, differences)


def _changed(library: Library, draft: Version, base: Version) -> list[ChangedClause]:
    found: dict[str, dict[Language, Amended]] = {}
    rules: dict[Language, set[str]] = {}
    for language in LANGUAGES:
        new = library.text(draft, language)
        old = _as_started(library, new, base)
        rules[language] = {clause.rule for clause in (*old.clauses, *new.clauses)}
        resolvers = Resolver(old), Resolver(new)
        for each in amendments(old, new):
            if _only_follows_numbers(each, *resolvers):
                each = replace(each, action=Action.RENUMBERED)
            found.setdefault(each.clause.id, {})[language] = each
    changed = []
    for languages in found.values():
        real = [language for language, each in languages.items() if not _is_typography(each)]
        rule = next(iter(languages.values())).clause.rule
        is_alone = len(real) == 1 and all(rule in held for held in rules.values())
        changed.append(ChangedClause(languages, real[0] if is_alone else None))
    order = {file.rule: place for place, file in enumerate((*base.files, *draft.files))}
    return sorted(changed, key=lambda each: (order[each.clause.rule], each.clause.line))


def _as_started(library: Library, text: Text, base: Version) -> Text:
    """The base, with each section in the wording that the draft started from."""
    assert text.version
    language, drafted = text.language, {file.rule: file for file in text.version.files}
    clauses: list[Clause] = []
    for file in base.files:
        own, copy = library.rule_text(base, file, language), drafted.get(file.rule)
        official = library.rule_text(base, file, language, Wording.OFFICIAL)
        if own and official and copy and copy.wording.get(language) is Wording.OFFICIAL:
            own = official_first(own, official, copy.restated_sections.get(language, ()))
        clauses += own.clauses if own else ()
    return text.with_clauses(clauses)


def _is_typography(amended: Amended) -> bool:
    old, new = amended.old, amended.new
    if not (old and new) or amended.action is not Action.REWORDED:
        return False
    return normalize(old.printed).replace(" ", "") == normalize(new.printed).replace(" ", "")


def _only_follows_numbers(amended: Amended, before: Resolver, after: Resolver) -> bool:
    """Whether the words differ only in references, each of which still names the same clause."""

    def blanked(clause: Clause, resolver: Resolver) -> str:
        words = clause.text
        for link in reversed(resolver.links(clause)):
            if link.clause and link.reach is Reach.CLAUSE:
                words = f"{words[: link.target.start]}#{link.clause.id}{words[link.target.end :]}"
        return words

    old, new = amended.old, amended.new
    if not (old and new) or amended.action is not Action.REWORDED:
        return False
    return blanked(old, before) == blanked(new, after)
