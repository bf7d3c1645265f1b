"""Puts the report of an import into words."""

from collections.abc import Iterator
from itertools import groupby

from comparison.messages import Catalog, Message
from comparison.model.citations import cited
from comparison.workflows.importing.report import Imported, Report

_MOST_NAMED = 12


def tell_import(report: Report, say: Catalog) -> Iterator[str]:
    yield from map(say.say, report.notes)
    in_order = sorted(report.imported, key=lambda e: (e.version, e.language, e.action.kept))
    for _, group in groupby(
        in_order, lambda e: (e.version, e.language, e.source, e.origin, e.action)
    ):
        sections = list(group)
        yield _summary(sections, say)
        for finding in (finding for section in sections for finding in section.findings):
            citation = cited(finding.citation)
            line = say(f"importing.finding.{finding.kind}", citation=citation, what=finding.message)
            yield f"  {line}"
    yield from map(say.say, report.not_taken)
    rule_files = (path for path in report.written if path.suffix == ".md")
    yield from (say("common.wrote", path=path) for path in rule_files)


def _summary(sections: list[Imported], say: Catalog) -> str:
    first = sections[0]
    named: object = tuple(cited(section.citation) for section in sections)
    if len(sections) > _MOST_NAMED:
        ends = {"first": cited(first.citation), "last": cited(sections[-1].citation)}
        named = Message("importing.range", **ends)
    return say(
        f"importing.action.{first.action}",
        version=first.version,
        language=Message(f"common.language.{first.language}"),
        sections=named,
        clauses=Message("importing.clauses", count=sum(each.clauses for each in sections)),
        origin=Message(f"importing.origin.{first.origin}"),
        path=first.source,
    )
