"""The files of a filing. To add one, compose it here and list it in `Publication.files`."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from comparison import writers
from comparison.documents.annex import annex_document
from comparison.documents.bilingual import bilingual_document
from comparison.documents.blocks import Document, Letterhead, Part, Role, plain
from comparison.documents.filing.notice import reference, subject
from comparison.documents.filing.package import as_annex, under, unlisted, with_reference
from comparison.documents.map_words import map_blocks
from comparison.documents.outcomes import outcomes_document
from comparison.documents.provenance import distinct
from comparison.documents.report import report_name
from comparison.library.templates import Templates
from comparison.messages import Message
from comparison.storage.reading import read_bytes
from comparison.workflows.building.dossier import Edition
from comparison.workflows.building.narrative import Narrative
from comparison.workflows.building.reporting import compose_report
from comparison.workflows.redlining.comparison import (
    changes_document,
    clean_document,
    redline_document,
)
from comparison.writers import pdf
from comparison.writers.report import write_report

_REVISERS_FILE = "bilingual.fr-en.docx"


class Publication:
    """The documents of a filing in one language."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self._filing, self._say = edition.dossier.filing, edition.say
        self._templates = Templates(edition.dossier.library.workspace)
        self._narrative = Narrative(edition)

    def analyse(self) -> None:
        """Does ahead of time the work that needs no alignment and no map, while those are made."""
        _ = self._narrative.notice, self._narrative.analysis, self._redline, self._clean

    def files(self) -> Iterator[tuple[str, bytes]]:
        """All but the PDF."""
        edition, names = self.edition, [_REVISERS_FILE]
        for name, extension, document in self._documents():
            names.append(self._filename(name, extension))
            yield names[-1], self.render(document, extension)
        if pdf.is_available():
            names.append(self._filename("filing", "pdf"))
        summary = self._narrative.section("summary").blocks
        report = compose_report(edition, summary, names)
        yield report_name(edition.language), write_report(report, self._templates)

    def pdf(self, whole: Document) -> dict[str, bytes]:
        name = self._filename("filing", "pdf")
        return {name: self.render(whole, "pdf")} if pdf.is_available() else {}

    @cached_property
    def whole(self) -> Document:
        parts = (*unlisted([self._narrative.notice]), self._narrative.analysis, *self._annexes())
        return Document(subject(self._filing, self._say), self._say.language, parts)

    def warnings(self) -> tuple[Message, ...]:
        """What the drafter should act on. The rest is printed in the documents."""
        texts = (t for table in self.edition.benchmarks for t in table.texts)
        skipped = (m for text in (*self.edition.comparison.texts, *texts) for m in text.skipped)
        return distinct((*self._narrative.warnings(), *skipped))

    def render(self, document: Document, extension: str) -> bytes:
        """With the filing's name on every page, and its author, date and letterhead."""
        filing, say = self._filing, self._say
        stamped = replace(
            document,
            parts=with_reference(reference(filing, say), document.parts),
            author=filing.author or say.say(filing.new.house.name),
            # At noon, so that no time zone shows another day.
            date=datetime.datetime.combine(filing.date, datetime.time(12)) if filing.date else None,
            subject=subject(filing, say),
            letterhead=self._letterhead,
        )
        return writers.render(stamped, extension, self._templates)

    def _filename(self, name: str, extension: str) -> str:
        return f"{name}.{self.edition.language}.{extension}"

    def _documents(self) -> Iterator[tuple[str, str, Document]]:
        edition, say, narrative = self.edition, self._say, self._narrative
        yield "notice", "docx", self._titled("notice", narrative.notice, number=self._filing.number)
        yield (
            "analysis",
            "docx",
            self._titled("analysis", narrative.analysis, subject=self.whole.title),
        )
        yield "annex", "docx", self._annex
        yield "annex", "xlsx", annex_document(edition.benchmarks, say, flat=True)
        yield "redline", "docx", self._redline
        yield "clean", "docx", self._clean
        yield "changes", "docx", changes_document(edition.comparison, say)
        yield "outcomes", "docx", self._outcomes
        yield "differences", "xlsx", self._outcomes_document(flat=True)
        yield "filing", "docx", self.whole

    @cached_property
    def _annex(self) -> Document:
        return annex_document(self.edition.benchmarks, self._say)

    @cached_property
    def _redline(self) -> Document:
        return redline_document(self.edition.comparison, self._say)

    @cached_property
    def _clean(self) -> Document:
        return clean_document(self.edition.comparison, self._say)

    @cached_property
    def _outcomes(self) -> Document:
        return self._outcomes_document(flat=False)

    def _titled(self, name: str, part: Part, **values: object) -> Document:
        title = self._say(f"filing.title.{name}", **values).strip()
        return Document(title, self._say.language, (part,))

    def _outcomes_document(self, *, flat: bool) -> Document:
        dossier, language = self.edition.dossier, self.edition.language
        texts = [dossier.library.text(version, language) for version in self._filing.versions]
        maps = tuple(map_blocks(self.edition.maps, self._say))
        return outcomes_document(dossier.assessment, texts, self._say, figures=maps, flat=flat)

    def _annexes(self) -> Iterator[Part]:
        def side(name: str, document: Document, *notes: str) -> Sequence[Part]:
            heading = plain(self._say(f"filing.annex.{name}"), Role.HEADING)
            opening = (heading, *(plain(note, Role.NOTE) for note in notes))
            return list(under(opening, list(unlisted(document.parts, in_annex=True))))

        first, second, third = self._narrative.annex_titles
        notices = map(self._say.say, self.edition.comparison.notices)
        legend = " ".join((self._say("filing.annex.legend"), *notices))
        yield from as_annex(first, self._annex.parts)
        yield from as_annex(
            second, (*side("marked", self._redline, legend), *side("clean", self._clean))
        )
        yield from as_annex(third, self._outcomes.parts)

    @cached_property
    def _letterhead(self) -> Letterhead | None:
        path = self._filing.letterhead
        return Letterhead(str(path), read_bytes(path)) if path else None


def for_the_reviser(publications: Sequence[Publication]) -> dict[str, bytes]:
    """The clean text in two columns, French first."""
    columns = sorted(publications, key=lambda each: each.edition.language != "fr")
    editions = [each.edition for each in columns]
    sides = {each.language: [side.new for side in each.comparison.redlines] for each in editions}
    document = bilingual_document(sides, {each.language: each.say for each in editions})
    return {_REVISERS_FILE: columns[0].render(document, "docx")}
