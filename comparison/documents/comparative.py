"""The passages of the analysis that are drafted from the changes and the proof."""

import re
from collections.abc import Iterator, Sequence

from comparison.documents.assessment import Assessment, own_answer
from comparison.documents.blocks import Paragraph, Role, Run, plain
from comparison.documents.prose import Passage
from comparison.documents.provenance import cautions, version_name
from comparison.messages import Catalog
from comparison.model.citations import print_citation
from comparison.model.clause import Clause
from comparison.model.text import Text
from comparison.outcomes.proof.findings import Finding, Verification

_AFTER_SECTION = re.compile(r"[\s(]")


def changes_passage(texts: Sequence[Text], substantive: Sequence[Clause], say: Catalog) -> Passage:
    """`texts` are those of the redline."""
    key = "assessment.substantive" if substantive else "assessment.no_substance"
    runs = [Run(say(key, count=len(substantive)))]
    if substantive:
        runs.append(Run("", footnote=(Run(f"{_listed(substantive, say)}."),)))
    doubts = (plain(say.say(caution), Role.NOTE) for caution in cautions(texts))
    return Passage((Paragraph(tuple(runs)), *doubts))


def comparison_passage(assessment: Assessment, say: Catalog) -> Passage:
    own = assessment.own
    blocks = [
        plain(say("assessment.heading.effect"), Role.HEADING, 1),
        plain(say.say(own_answer(own))),
        *(_bullet(finding, own, say) for finding in own.differences),
        *(_against_benchmark(assessment, say) if assessment.amendment else ()),
    ]
    if gaps := assessment.gaps:
        blocks.append(plain(" ".join((say("assessment.incomplete"), *map(say.say, gaps)))))
    notes = (*map(say.say, assessment.cautions), say("results.general_rules"))
    return Passage((*blocks, plain(" ".join(notes), Role.NOTE)))


def _against_benchmark(assessment: Assessment, say: Catalog) -> Iterator[Paragraph]:
    other = version_name(assessment.versions[-1])
    yield plain(say("assessment.heading.against", other=other), Role.HEADING, 1)
    yield plain(f"{say.say(assessment.answer)} {say('assessment.see_annex')}")
    for fate, entries in assessment.by_fate.items():
        yield plain(say(f"assessment.group.{fate}"), Role.CAPTION)
        for entry in entries:
            title = say("assessment.numbered", title=entry.finding.title, number=entry.number)
            yield _bullet(entry.finding, entry.proof, say, title)


def _bullet(finding: Finding, proof: Verification, say: Catalog, title: str = "") -> Paragraph:
    """The two results are given where one sentence can hold them; the annex has the others."""
    words = f"{title or say.say(finding.title)}."
    if len(finding.cases) == 1 and not finding.readings:
        (case,) = finding.cases
        names = {"one": version_name(proof.left), "other": version_name(proof.right)}
        words += " " + say("assessment.contrast", left=case.left, right=case.right, **names)
    source = _listed(finding.right_clauses, say) or say("assessment.silent")
    note = say("filing.source", version=version_name(proof.right), citations=source)
    return Paragraph((Run(words, footnote=(Run(f"{note}."),)),), Role.BULLET)


def _listed(clauses: Sequence[Clause], say: Catalog) -> str:
    """`A-902(3), (4), IP(1); B-310`: each section is named once."""
    sections: dict[str, list[str]] = {}
    for clause in clauses:
        printed = print_citation(clause.citation, say.language)
        sections.setdefault(_AFTER_SECTION.split(printed)[0], []).append(printed)
    groups = []
    for section, citations in sections.items():
        # A bare `(4)` after `IP(1)` would read as an interpretation, so those go last.
        first, *others = sorted(citations, key=lambda citation: " IP" in citation)
        shortened = (each.removeprefix(section).strip() or each for each in others)
        groups.append(", ".join((first, *shortened)))
    return say("annex.separator").join(groups)
