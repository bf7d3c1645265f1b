"""The passages of the analysis that are drafted from the changes and the proof."""

from collections.abc import Iterator, Sequence

from comparison.documents.assessment import Assessment, own_answer
from comparison.documents.blocks import Paragraph, Role, Run, plain
from comparison.documents.citing import in_brief
from comparison.documents.filing.prose import Passage
from comparison.documents.provenance import cautions, version_name
from comparison.messages import Catalog
from comparison.model.clause import Clause
from comparison.model.text import Text
from comparison.outcomes.proof.findings import Finding, Verification


def changes_passage(texts: Sequence[Text], substantive: Sequence[Clause], say: Catalog) -> Passage:
    """`texts` are those of the redline."""
    key = "assessment.substantive" if substantive else "assessment.no_substance"
    note = in_brief((clause.citation for clause in substantive), say)
    runs = _with_note(say(key, count=len(substantive)), note, say)
    doubts = (plain(say.say(caution), Role.NOTE) for caution in cautions(texts))
    return Passage((Paragraph(runs), *doubts))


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
    words = "."
    if len(finding.cases) == 1 and not finding.readings:
        (case,) = finding.cases
        names = {"one": version_name(proof.left), "other": version_name(proof.right)}
        words += " " + say("assessment.contrast", left=case.left, right=case.right, **names)
    source = in_brief((clause.citation for clause in finding.right_clauses), say) or say(
        "assessment.silent"
    )
    note = say("filing.source", version=version_name(proof.right), citations=source)
    lead = Run(title or say.say(finding.title), italic=True)
    return Paragraph((lead, *_with_note(words, note, say)), Role.BULLET)


def _with_note(sentence: str, note: str, say: Catalog) -> tuple[Run, ...]:
    """French puts a footnote's mark before the full stop, and English after it."""
    words = sentence.removesuffix(".") if say.language == "fr" else sentence
    return Run(words, footnote=(Run(f"{note}."),) if note else ()), Run(sentence[len(words) :])
