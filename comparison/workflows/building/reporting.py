"""The report on a filing, from the same analyses as its other documents."""

from collections.abc import Iterable, Sequence

from comparison.documents.assessment import Fate
from comparison.documents.blocks import Block, Paragraph
from comparison.documents.filing.notice import reference, subject
from comparison.documents.outcomes import limits_of
from comparison.documents.provenance import standing, version_name, wording_line
from comparison.documents.report import Report, downloads, key_facts, timeline
from comparison.documents.report_annex import side_by_side
from comparison.documents.report_differences import set_out
from comparison.documents.report_redline import demoted, marked_text
from comparison.workflows.building.dossier import Edition
from comparison.workflows.redlining.comparison import RedlineOptions, redline_document


def compose_report(edition: Edition, summary: Sequence[Block], files: Sequence[str]) -> Report:
    """`summary` is the drafter's own, and `files` are the names of those to link to."""
    dossier, say, comparison = edition.dossier, edition.say, edition.comparison
    library, filing, assessment = dossier.library, dossier.filing, dossier.assessment
    annex = side_by_side(edition.benchmarks, say, filing.new)
    redline = redline_document(comparison, say, RedlineOptions(explain=True))
    whole = [library.text(version, edition.language) for version in filing.versions]
    shown = [*comparison.texts, *(text for table in edition.benchmarks for text in table.texts)]
    fates = (Fate.CLOSES, Fate.LEAVES, Fate.OPENS) if filing.benchmark else (Fate.CHANGES,)
    return Report(
        language=edition.language,
        reference=reference(filing, say),
        title=subject(filing, say),
        names=tuple(say.say(version_name(version)) for version in filing.versions),
        answer=say.say(assessment.answer),
        gaps=tuple(map(say.say, assessment.gaps)),
        cautions=(*map(say.say, assessment.cautions), say("results.general_rules")),
        summary=_in_page(summary),
        particulars=tuple(key_facts(filing, say)),
        annex=annex,
        redline=marked_text(redline, comparison.notices, say),
        differences=set_out(assessment.entries, fates, whole, annex.anchors, say),
        limits=_in_page(limits_of(assessment, say)),
        maps=edition.maps,
        timeline=tuple(timeline(library.versions(filing.new.house), filing, say)),
        files=tuple(downloads(files, say)),
        standing=standing(say, shown),
        wording=wording_line(say, shown),
    )


def _in_page(blocks: Iterable[Block]) -> tuple[Block, ...]:
    return tuple(demoted(each) if isinstance(each, Paragraph) else each for each in blocks)
