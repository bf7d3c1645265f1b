"""The report on a filing. Its values are plain, since a workspace's template may print them."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from comparison.documents.blocks import Block
from comparison.documents.map_words import MapFigure
from comparison.documents.provenance import version_name, version_standing
from comparison.documents.report_annex import SideBySide
from comparison.documents.report_differences import Differences
from comparison.documents.report_redline import MarkedText
from comparison.library.filings import Filing
from comparison.messages import Catalog
from comparison.model.language import Language
from comparison.model.version import Status, Version


class Milestone(NamedTuple):
    when: str
    name: str
    status: str
    notice: str
    summary: str
    role: str
    """The version's part in the filing, if it has one."""


class Download(NamedTuple):
    title: str
    holds: str
    formats: tuple[tuple[str, str], ...]
    """Each file's name, and its format's."""


@dataclass(frozen=True)
class Report:
    language: Language
    reference: str
    title: str
    names: tuple[str, ...]
    """The old text's, the new one's and the benchmark's."""
    answer: str
    gaps: tuple[str, ...]
    cautions: tuple[str, ...]
    summary: tuple[Block, ...]
    particulars: tuple[tuple[str, str], ...]
    annex: SideBySide
    redline: MarkedText
    differences: Differences
    limits: tuple[Block, ...]
    maps: tuple[MapFigure, ...]
    timeline: tuple[Milestone, ...]
    files: tuple[Download, ...]
    standing: str
    wording: str


_ROLES = ("old", "new", "benchmark")
_DOCUMENTS = (
    *("filing", "notice", "analysis", "annex", "redline", "clean"),
    *("outcomes", "differences", "changes", "bilingual"),
)


def report_name(language: Language) -> str:
    return f"index.{language}.html"


def key_facts(filing: Filing, say: Catalog) -> Iterator[tuple[str, str]]:
    facts = {
        "kind": say(f"report.kind.{filing.kind}"),
        "date": filing.date,
        "board_approval": filing.board_approval,
        "deadline": filing.deadline,
        "effective_date": filing.effective_date,
        **dict(zip(_ROLES, map(version_standing, filing.versions), strict=False)),
    }
    return ((say(f"report.fact.{name}"), say.say(fact)) for name, fact in facts.items() if fact)


def timeline(versions: Iterable[Version], filing: Filing, say: Catalog) -> Iterator[Milestone]:
    """`versions` are the house's, in order. Other drafts are private, so they are left out."""
    roles = dict(zip(filing.versions, _ROLES, strict=False))
    shown = (each for each in versions if each.status is not Status.DRAFT or each in roles)
    for version in dict.fromkeys((*shown, *filing.versions)):
        yield Milestone(
            when=say.say(version.date or say("report.timeline.undated")),
            name=say.say(version_name(version)),
            status=say(f"common.status.{version.status}"),
            notice=version.notice and say("report.timeline.notice", number=version.notice),
            summary=say.say(version.summary),
            role=say(f"report.fact.{roles[version]}") if version in roles else "",
        )


def downloads(files: Sequence[str], say: Catalog) -> Iterator[Download]:
    """The files, which are named `<document>.<lang>.<ext>`, by document."""
    for document in _DOCUMENTS:
        formats = tuple(
            (name, say(f"report.file_type.{name.rpartition('.')[2]}"))
            for name in files
            if name.partition(".")[0] == document
        )
        if formats:
            title, holds = (say(f"report.{part}.{document}") for part in ("document", "holds"))
            yield Download(title, holds, formats)
