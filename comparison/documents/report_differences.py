"""Differences as a page shows them: each with its witness, and its clauses as links."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from comparison.documents.assessment import Entry, Fate
from comparison.documents.blocks import Paragraph, Run
from comparison.documents.outcomes import example_of, fate_of, remarks_on, when_of
from comparison.documents.provenance import version_name, wording_line
from comparison.documents.report_annex import Spot
from comparison.messages import Catalog
from comparison.model.citations import print_citation
from comparison.model.clause import Clause
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.outcomes.proof.reporting import sentence, tabulated

Limbs = Sequence[tuple[int, str]]
"""A condition, limb by limb, each with its depth."""


class Link(NamedTuple):
    citation: str
    anchor: str


class Card(NamedTuple):
    id: str
    anchor: str
    number: int
    title: str
    fate: str
    qualified: str
    """Whether it was altered or accepted, in a word or two."""
    names: tuple[str, ...]
    witness: tuple[str, ...]
    """The event, then each side's outcome."""
    cases: tuple[tuple[Limbs, str, str], ...]
    clauses: tuple[tuple[Link, ...], ...]
    when: Limbs
    remarks: tuple[str, ...]


class Group(NamedTuple):
    fate: str
    heading: str
    cards: tuple[Card, ...]


class Quoted(NamedTuple):
    anchor: str
    citation: str
    words: tuple[Paragraph, ...]


class Differences(NamedTuple):
    groups: tuple[Group, ...]
    quoted: tuple[Quoted, ...]
    """The deciding clauses that the annex does not show, so that every link leads to words."""
    quoted_wording: str


def set_out(
    entries: Sequence[Entry],
    fates: Sequence[Fate],
    texts: Sequence[Text],
    anchors: Mapping[Spot, str],
    say: Catalog,
) -> Differences:
    """A group for each of the `fates`, even an empty one. `texts` are the versions' whole texts."""
    links = _Links(texts, anchors, say)
    groups = tuple(
        Group(
            fate,
            say(f"assessment.group.{fate}"),
            tuple(_card(entry, links, say) for entry in entries if entry.fate is fate),
        )
        for fate in fates
    )
    return Differences(groups, tuple(links.quoted.values()), wording_line(say, texts))


def _card(entry: Entry, links: "_Links", say: Catalog) -> Card:
    finding, proof = entry.finding, entry.proof
    sides = ((proof.left, finding.left_clauses), (proof.right, finding.right_clauses))
    qualities = {"altered": entry.altered, "accepted": finding.accepted}
    return Card(
        id=finding.id,
        anchor=f"difference-{entry.number}",
        number=entry.number,
        title=say.say(finding.title),
        fate=fate_of(entry, say),
        qualified=", ".join(say(f"report.answer.{name}") for name, so in qualities.items() if so),
        names=tuple(say.say(version_name(version)) for version, _ in sides),
        witness=tuple(example_of(finding, say)),
        cases=tuple(
            (tabulated(when_of(case), say), sentence(case.left, say), sentence(case.right, say))
            for case in finding.cases
        ),
        clauses=tuple(
            tuple(links.to(clause, version, proof.left) for clause in clauses)
            for version, clauses in sides
        ),
        when=tabulated(finding.when, say),
        remarks=tuple(remarks_on(entry, say)),
    )


class _Links:
    def __init__(self, texts: Sequence[Text], anchors: Mapping[Spot, str], say: Catalog) -> None:
        self._texts = {text.version: text for text in texts}
        self._anchors, self._say = anchors, say
        self.quoted: dict[tuple[Version, str], Quoted] = {}

    def to(self, clause: Clause, version: Version, beside: Version) -> Link:
        citation = print_citation(clause.citation, self._say.language)
        anchor = self._anchors.get(Spot(beside.key, version.key, clause.id))
        return Link(citation, anchor or self._quote(clause, version, citation))

    def _quote(self, clause: Clause, version: Version, citation: str) -> str:
        text = self._texts.get(version)
        if text is None or clause.id not in text.by_id:
            return ""
        if (version, clause.id) not in self.quoted:
            name = self._say("filing.source", version=version_name(version), citations=citation)
            clauses = text.subtree(text.by_id[clause.id])
            words = tuple(Paragraph((Run(each.printed),)) for each in clauses)
            self.quoted[version, clause.id] = Quoted(f"cited-{len(self.quoted) + 1}", name, words)
        return self.quoted[version, clause.id].anchor
