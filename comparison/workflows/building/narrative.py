"""The notice and the analysis: the drafter's prose, reviewed and set into the templates."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import Path

from comparison.documents.blocks import Paragraph, Part, Role
from comparison.documents.filing.comparative import changes_passage, comparison_passage
from comparison.documents.filing.notice import particulars
from comparison.documents.filing.prose import BLANK, Passage, Piece, Prose, all_words, with_blanks
from comparison.documents.filing.quoting import AmendedQuoter, Quoter
from comparison.documents.filing.review import Claim, Reviewer, quoted
from comparison.documents.provenance import standing, version_name, wording_line
from comparison.library.filings import prose_path
from comparison.library.templates import Templates
from comparison.messages import InputError, Message
from comparison.model.citations import cited
from comparison.model.text import Text
from comparison.model.version import Version
from comparison.workflows.building.dossier import Edition

_SECTIONS = (
    *("purpose", "summary", "amendments", "context", "comparison"),
    *("market", "systems", "trading", "public_interest", "process"),
)
_IN_THE_NOTICE = "purpose"
_OPTIONAL = "process"
_WORDS_QUOTED = 60


class Narrative:
    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._say = edition.say
        self._filing = edition.dossier.filing
        self._library = edition.dossier.library
        self._sandbox = Templates(self._library.workspace).sandbox
        self._path = prose_path(self._library.workspace, self._filing, edition.language)
        self._filename = f"prose.{edition.language}.md"

    @cached_property
    def notice(self) -> Part:
        return self._part("notice")

    @cached_property
    def analysis(self) -> Part:
        return self._part("analysis")

    @cached_property
    def annex_titles(self) -> tuple[str, ...]:
        names = [version_name(version) for version in self._filing.versions]
        annexes = ("benchmark", "amendments", "outcomes")
        return tuple(self._say(f"filing.annex.{annex}", names=names) for annex in annexes)

    def warnings(self) -> Iterator[Message]:
        path = self._path or self._filing.path.with_name(self._filename)
        told = (p for name, part in self._written.items() if name != _IN_THE_NOTICE for p in part)
        covered = self._reviewer.covered(told)
        silent = [cited(c.citation) for c in self._edition.substantive if c.id not in covered]
        if silent:
            yield Message("filing.unexplained", path=path, count=len(silent), citations=silent)
        for sentence, differences in self._reviewed[1]:
            values = {"house": self._other_house, "titles": quoted(differences)}
            yield Message("filing.claims.warning", path=path, sentence=sentence, **values)
        words = map(all_words, (*self.notice.blocks, *self.analysis.blocks))
        if blanks := tuple(dict.fromkeys(blank for each in words for blank in BLANK.findall(each))):
            language = Message(f"common.language.{self._edition.language}")
            place = {"path": path.parent, "language": language}
            yield Message("filing.unfilled", count=len(blanks), blanks=blanks, **place)

    def _part(self, name: str) -> Part:
        edition, say = self._edition, self._say
        drafted = {
            "changes": changes_passage(edition.comparison.texts, edition.substantive, say),
            "comparison": comparison_passage(edition.dossier.assessment, say),
        }
        values = {
            **self._values,
            "prose": {section: self.section(section) for section in _SECTIONS},
            "drafted": drafted,
            "annexes": self.annex_titles,
        }
        pieces = self._pieces(f"prose/{name}.{edition.language}.md", values)
        texts = [text for version in self._filing.versions for text in self._in_use(version)]
        footer = say("filing.quoted_wording", wording=wording_line(say, texts))
        return Part(tuple(piece.block for piece in pieces), standing(say, texts), footer)

    def section(self, name: str) -> Passage:
        pieces = self._reviewed[0].get(name, ())
        if pieces or name == _OPTIONAL:
            return Passage(tuple(piece.block for piece in pieces))
        blank = self._say("filing.blank.section", name=name, file=self._filename)
        return Passage((Paragraph(with_blanks(f"[[{blank}]]")),))

    def _pieces(self, template: str | Path, values: Mapping[str, object]) -> list[Piece]:
        prose = Prose(self._say)
        return list(prose.pieces(self._sandbox.fill(template, values, prose.keep)))

    @cached_property
    def _written(self) -> dict[str, list[Piece]]:
        """The drafter's prose, by section."""
        sections: dict[str, list[Piece]] = {}
        current = None
        for piece in self._pieces(self._path, self._values) if self._path else ():
            block, words = piece.block, all_words(piece.block)
            if isinstance(block, Paragraph) and (block.role, block.depth) == (Role.HEADING, 0):
                name = "_".join(words.lower().replace("-", " ").split())
                if name not in _SECTIONS:
                    place = {"path": self._path, "name": words, "known": _SECTIONS}
                    raise InputError("filing.prose.unknown_section", **place)
                current = sections.setdefault(name, [])
            elif current is None:
                start = words[:_WORDS_QUOTED]
                raise InputError("filing.prose.no_section", path=self._path, words=start)
            else:
                current.append(piece)
        return sections

    @cached_property
    def _reviewed(self) -> tuple[dict[str, list[Piece]], list[Claim]]:
        differing = self._edition.dossier.assessment.remaining_by_clause
        sections, claims = {}, []
        for name, pieces in self._written.items():
            sections[name], found = self._reviewer.challenge(pieces, self._other_house, differing)
            claims += found
        return sections, claims

    @cached_property
    def _reviewer(self) -> Reviewer:
        return Reviewer(self._edition.comparison.texts, self._say)

    @property
    def _other_house(self) -> str:
        return self._say.say(self._filing.versions[-1].house.name)

    @cached_property
    def _values(self) -> dict[str, object]:
        filing, say, annex = self._filing, self._say, self._edition.benchmarks
        values = particulars(filing, say)
        for name, version in (("old", filing.old), ("new", filing.new)):
            values[name] = AmendedQuoter(version, self._quotable(version), annex, say)
        if other := filing.benchmark:
            values["benchmark"] = Quoter(other, self._quotable(other), say, amended=False)
        return values

    def _in_use(self, version: Version) -> Sequence[Text]:
        """A version's texts as the redline has them or, for the benchmark, as the annex does."""
        redlined = [text for text in self._edition.comparison.texts if text.version == version]
        tables = self._edition.benchmarks
        return redlined or [t for table in tables for t in table.texts if t.version == version]

    def _quotable(self, version: Version) -> Sequence[Text]:
        """The texts in use, and then the rest of the version if it is held in their wording."""
        texts = self._in_use(version)
        wordings = dict.fromkeys(text.wording for text in texts)
        return *texts, *(self._library.text(version, self._edition.language, w) for w in wordings)
