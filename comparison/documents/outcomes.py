"""The outcomes annex: the differences that an amendment closes, leaves and opens, and events."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from comparison.documents.assessment import Assessment, Entry
from comparison.documents.blocks import (
    Block,
    Cell,
    Document,
    Paragraph,
    Part,
    Role,
    Row,
    Run,
    Table,
    cell,
    plain,
)
from comparison.documents.citing import in_brief
from comparison.documents.outcome_events import event_blocks
from comparison.documents.provenance import distinct, standing, version_name, wording_line
from comparison.messages import Catalog, Message
from comparison.model.clause import Clause
from comparison.model.text import Text
from comparison.outcomes.describing import Describer
from comparison.outcomes.proof.findings import Case, Finding
from comparison.outcomes.proof.reporting import sentence, tabulated
from comparison.outcomes.telling import tell_event


def outcomes_document(
    assessment: Assessment,
    texts: Sequence[Text],
    say: Catalog,
    *,
    figures: Sequence[Block] = (),
    flat: bool = False,
) -> Document:
    """`texts` are those that the logic follows. `figures` go after the summary.

    `flat` puts all the differences in one table, for a sheet with filters.
    """
    names = [version_name(version) for version in assessment.versions]
    title = say("assessment.title", names=names)
    blocks: list[Block] = [plain(title, Role.TITLE), *_opening(assessment, say)]
    if flat:
        blocks.append(_flat_table(assessment, say))
    else:
        blocks += (*_summary(assessment, say), *figures, *_details(assessment, say))
    blocks += limits_of(assessment, say)
    header = standing(say, texts)
    footer = say("assessment.footer", wording=wording_line(say, texts))
    events = Part(tuple(event_blocks(assessment, say)), header, footer, landscape=True)
    return Document(title, say.language, (Part(tuple(blocks), header, footer), events))


def _opening(assessment: Assessment, say: Catalog) -> Iterator[Paragraph]:
    yield Paragraph((Run(say.say(assessment.answer), bold=True),))
    if gaps := assessment.gaps:
        yield plain(say("assessment.incomplete"))
        yield from (plain(say.say(gap), Role.BULLET) for gap in gaps)
    notes = (*map(say.say, assessment.cautions), say("results.general_rules"))
    yield plain(" ".join(notes), Role.NOTE)


def _summary(assessment: Assessment, say: Catalog) -> Iterator[Table]:
    header = _header(say, "number", "difference", "fate")
    rows = tuple(
        _row(str(entry.number), say.say(entry.finding.title), fate_of(entry, say))
        for entry in assessment.entries
    )
    if rows:
        yield Table((6, 66, 28), (header,), rows, say("assessment.label.differences"))


def _details(assessment: Assessment, say: Catalog) -> Iterator[Block]:
    for fate, entries in assessment.by_fate.items():
        yield plain(say(f"assessment.group.{fate}"), Role.HEADING)
        yield from (_detail_table(entry, say) for entry in entries)


def _detail_table(entry: Entry, say: Catalog) -> Table:
    """The example comes first, since it is quicker to grasp than the exact conditions."""
    finding, proof = entry.finding, entry.proof
    title = f"{entry.number}. {say.say(finding.title)}"
    names = (say.say(version_name(version)) for version in (proof.left, proof.right))
    label = Paragraph((Run(say("assessment.label.when"), bold=True),))
    rows = [
        _row(*example_of(finding, say)),
        Row((Cell((label, *_limbs(finding.when, say)), span=3),)),
        *(_case_row(case, say) for case in finding.cases),
        _row(say("verify.clauses"), *_clauses(finding, say)),
    ]
    if notes := tuple(plain(note, Role.NOTE) for note in remarks_on(entry, say)):
        rows.append(Row((Cell(notes, span=3),)))
    return Table((48, 26, 26), (_row(title, *names),), tuple(rows), title)


def _case_row(case: Case, say: Catalog) -> Row:
    results = _results(case.left, case.right, say=say)
    return Row((Cell(_limbs(when_of(case), say)), *map(cell, results)))


def when_of(case: Case) -> Message:
    return case.when or Message("assessment.label.in_general")


def _limbs(when: Message, say: Catalog) -> tuple[Paragraph, ...]:
    lines = tabulated(when, say)
    return tuple(Paragraph((Run(words),), Role.CLAUSE, depth) for depth, words in lines)


def _flat_table(assessment: Assessment, say: Catalog) -> Table:
    labels = ("number", "difference", "fate", "when", "case")
    sides = ("version", "result", "clauses", "example_result")
    header = _header(
        say, *labels, "example", *sides, *(f"other.{side}" for side in sides), "remarks"
    )
    rows = []
    for entry in assessment.entries:
        finding, versions = entry.finding, (entry.proof.left, entry.proof.right)
        example, *examples = example_of(finding, say)
        lead = (str(entry.number), say.say(finding.title), fate_of(entry, say))
        for case in finding.cases:
            names = [say.say(version_name(version)) for version in versions]
            results = _results(case.left, case.right, say=say)
            both = zip(names, results, _clauses(finding, say), examples, strict=True)
            conditions = (Cell(_limbs(each, say)) for each in (finding.when, when_of(case)))
            remarks = " ".join(remarks_on(entry, say))
            rest = (example, *(words for side in both for words in side), remarks)
            rows.append(Row((*map(cell, lead), *conditions, *map(cell, rest))))
    widths = (1, 8, 3, 14, 8, 10, *(3, 6, 5, 6) * 2, 8)
    return Table(widths, (header,), tuple(rows), say("assessment.label.differences"))


def limits_of(assessment: Assessment, say: Catalog) -> Iterator[Paragraph]:
    last = assessment.proofs[-1]
    if last.open_in_both:
        yield plain(say("assessment.heading.open"), Role.HEADING)
        names = [version_name(version) for version in (last.left, last.right)]
        yield plain(say("assessment.open", names=names))
        for finding in last.open_in_both:
            opening, *limbs = _limbs(finding.when, say)
            yield plain(opening.text, Role.BULLET)
            yield from (replace(limb, depth=limb.depth + 1) for limb in limbs)
    yield plain(say("verify.heading.domain"), Role.HEADING)
    yield from (plain(say.say(each), Role.BULLET) for each in distinct(last.domain))


def fate_of(entry: Entry, say: Catalog) -> str:
    fate = say("assessment.fate.altered" if entry.altered else f"assessment.fate.{entry.fate}")
    return say("assessment.fate.accepted", fate=fate) if entry.finding.accepted else fate


def remarks_on(entry: Entry, say: Catalog) -> Iterator[str]:
    finding = entry.finding
    yield from map(say.say, finding.readings)
    if entry.altered:
        yield say("verify.changed")
    if acceptance := finding.accepted or finding.lapsed:
        signed = ", ".join(say.say(each) for each in (acceptance.by, acceptance.date) if each)
        key = "verify.accepted" if finding.accepted else "verify.lapsed"
        yield say(key, reason=acceptance.reason, signed=signed and f" ({signed})")


def _results(*results: object, say: Catalog) -> list[str]:
    return [sentence(result, say) for result in results]


def _clauses(finding: Finding, say: Catalog) -> list[str]:
    def printed(clauses: Iterable[Clause]) -> str:
        citations = in_brief((each.citation for each in clauses), say)
        return citations or sentence(say("assessment.silent"), say)

    return [printed(finding.left_clauses), printed(finding.right_clauses)]


def example_of(finding: Finding, say: Catalog) -> list[str]:
    outcomes = (finding.left_outcome, finding.right_outcome)
    summaries = (Describer(say).summary(each, finding.witness.currency) for each in outcomes)
    return [
        say("verify.example", event=tell_event(finding.witness)),
        *_results(*summaries, say=say),
    ]


def _header(say: Catalog, *labels: str) -> Row:
    return _row(*(say(f"assessment.label.{label}") for label in labels))


def _row(*cells: str) -> Row:
    return Row(tuple(map(cell, cells)))
