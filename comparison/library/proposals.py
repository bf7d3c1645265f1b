"""The wording that `propose` has put in a draft, for as long as no one has confirmed it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from comparison.library.drafts import own_path
from comparison.library.library import Library
from comparison.library.logic import REVIEW_FILE
from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.model.language import Bilingual
from comparison.model.version import Version
from comparison.storage.settings import editable, read_settings

_NAME = "proposals.toml"


@dataclass(frozen=True)
class Proposed:
    clause: str
    title: Bilingual
    """Of the difference that it would close."""
    against: str
    sources: tuple[str, ...]
    """The citations of the other version's clauses. None, if the proposal is to delete."""

    @property
    def comment(self) -> Message:
        key = "drafting.comment.taken" if self.sources else "drafting.comment.deleted"
        sources = tuple(map(cited, self.sources))
        return Message(key, title=self.title, against=self.against, sources=sources)


def awaiting_review(library: Library, version: Version) -> tuple[Proposed, ...]:
    path = library.find(version, _NAME)
    if path is None:
        return ()
    settings = read_settings(path)
    settings.allow("proposals")
    confirmed = list(_confirmations(library, version))
    found = []
    for proposal in settings.tables("proposals"):
        proposal.allow("difference", "title", "against", "confirmations_before", "clauses")
        since = set().union(*confirmed[proposal.integer("confirmations_before", 0) :])
        clauses, title = proposal.table("clauses"), proposal.prose("title")
        found += [
            Proposed(clause, title, proposal.text("against"), clauses.texts(clause))
            for clause in clauses
            if clause not in since
        ]
    return tuple(found)


def review_comments(library: Library, version: Version, say: Catalog) -> dict[str, str]:
    """For a redline, by clause id."""
    comments: dict[str, list[str]] = {}
    for proposed in awaiting_review(library, version):
        comments.setdefault(proposed.clause, []).append(say.say(proposed.comment))
    return {clause: "\n".join(lines) for clause, lines in comments.items()}


def with_proposal(
    library: Library,
    draft: Version,
    difference: str,
    title: Bilingual,
    against: str,
    clauses: Mapping[str, Sequence[str]],
) -> tuple[Path, str]:
    """The record, to be saved together with the wording."""
    import tomlkit

    record = editable(library.find(draft, _NAME))
    proposal = {
        "difference": difference,
        "against": against,
        "confirmations_before": len(list(_confirmations(library, draft))),
        "title": dict(title),
        "clauses": {clause: list(sources) for clause, sources in clauses.items()},
    }
    record.setdefault("proposals", tomlkit.aot()).append(proposal)
    return own_path(library, draft, _NAME), tomlkit.dumps(record)


def _confirmations(library: Library, version: Version) -> Iterator[set[str]]:
    """The clause ids of each, oldest first."""
    path = library.find(version, REVIEW_FILE)
    for confirmation in read_settings(path).tables("confirmations") if path else ():
        rules = confirmation.table("words")
        yield {clause for rule in rules for clause in rules.table(rule)}
