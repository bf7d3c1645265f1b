"""The files of a filing. To add one, compose it here and list it in `Publication.files`."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from comparison import writers
from comparison.documents.annex import annex_document
from comparison.documents.blocks import Document, Letterhead, Part, Role, plain
from comparison.documents.map_words import MapFigure, map_blocks
from comparison.documents.notice import reference, subject
from comparison.documents.outcomes import outcomes_document
from comparison.documents.package import as_annex, under, unlisted, with_reference
from comparison.documents.provenance import distinct
from comparison.documents.report import report_name
from comparison.library.templates import Templates
from comparison.messages import Message
from comparison.storage.reading import read_bytes
from comparison.workflows.building.dossier import Edition
from comparison.workflows.building.narrative import Narrative
from comparison.workflows.building.reporting import compose_report, draw_maps
from comparison.workflows.redline import changes_document, clean_document, redline_document
from comparison.writers import pdf
from comparison.writers.report import write_report

REVISERS_FILE = "bilingual.fr-en.docx"


class Publication:
    """The documents of a filing in one language."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._filing, self._say = edition.dossier.filing, edition.say
        self._templates = Templates(edition.dossier.library.workspace)
        self._narrative = Narrative(edition)

    def files(self) -> Iterator[tuple[str, bytes]]:
        edition, names = self._edition, [REVISERS_FILE]
        for name, extension, document in self._documents():
            names.append(f"{name}.{edition.language}.{extension}")
            yield names[-1], self.render(document, extension)
        summary = self._narrative.section("summary").blocks
        report = compose_report(edition, summary, self._maps, names)
        yield report_name(edition.language), write_report(report, self._templates)

    def warnings(self) -> tuple[Message, ...]:
        """What the drafter should act on. The rest is printed in the documents."""
        texts = (t for table in self._edition.benchmarks for t in table.texts)
        skipped = (m for text in (*self._edition.comparison.texts, *texts) for m in text.skipped)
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

    def _documents(self) -> Iterator[tuple[str, str, Document]]:
        edition, say, narrative = self._edition, self._say, self._narrative
        about = subject(self._filing, say)
        notice = self._titled("notice", narrative.notice, number=self._filing.number)
        analysis = self._titled("analysis", narrative.analysis, subject=about)
        annex = annex_document(edition.benchmarks, say)
        redline = redline_document(edition.comparison, say)
        clean = clean_document(edition.comparison, say)
        outcomes = self._outcomes(flat=False)
        parts = (
            *unlisted(notice.parts),
            *analysis.parts,
            *self._annexes(annex, redline, clean, outcomes),
        )
        whole = Document(about, say.language, parts)
        yield "notice", "docx", notice
        yield "analysis", "docx", analysis
        yield "annex", "docx", annex
        yield "annex", "xlsx", annex_document(edition.benchmarks, say, flat=True)
        yield "redline", "docx", redline
        yield "clean", "docx", clean
        yield "changes", "docx", changes_document(edition.comparison, say)
        yield "outcomes", "docx", outcomes
        yield "differences", "xlsx", self._outcomes(flat=True)
        yield "filing", "docx", whole
        if pdf.is_available():
            yield "filing", "pdf", whole

    def _titled(self, name: str, part: Part, **values: object) -> Document:
        title = self._say(f"filing.title.{name}", **values).strip()
        return Document(title, self._say.language, (part,))

    def _outcomes(self, *, flat: bool) -> Document:
        dossier, language = self._edition.dossier, self._edition.language
        texts = [dossier.library.text(version, language) for version in self._filing.versions]
        maps = tuple(map_blocks(self._maps, self._say))
        return outcomes_document(dossier.assessment, texts, self._say, figures=maps, flat=flat)

    @cached_property
    def _maps(self) -> tuple[MapFigure, ...]:
        return draw_maps(self._edition)

    def _annexes(
        self, annex: Document, redline: Document, clean: Document, outcomes: Document
    ) -> Iterator[Part]:
        def side(name: str, document: Document, *notes: str) -> Sequence[Part]:
            heading = plain(self._say(f"filing.annex.{name}"), Role.HEADING)
            opening = (heading, *(plain(note, Role.NOTE) for note in notes))
            return list(under(opening, list(unlisted(document.parts))))

        first, second, third = self._narrative.annex_titles
        notices = map(self._say.say, self._edition.comparison.notices)
        marked = side("marked", redline, " ".join((self._say("filing.annex.legend"), *notices)))
        yield from as_annex(first, annex.parts)
        yield from as_annex(second, (*marked, *side("clean", clean)))
        yield from as_annex(third, outcomes.parts)

    @cached_property
    def _letterhead(self) -> Letterhead | None:
        path = self._filing.letterhead
        return Letterhead(str(path), read_bytes(path)) if path else None
