"""Parts of a draft's redline against the version that it amends, for showing beside an editor."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from comparison.changes.texts import Redline
from comparison.documents.blocks import Part
from comparison.documents.redline import redline_part
from comparison.library.drafts import origin
from comparison.library.library import Library
from comparison.library.sources import Source
from comparison.model.language import Language
from comparison.model.text import PrintedParagraph
from comparison.model.version import Version
from comparison.workflows.redlining.comparison import compare_sources


def marked_changes(
    library: Library, draft: Version, language: Language
) -> list[tuple[str, str, Part]]:
    """Each passage that the draft changes, with the id and the citation of its clause.

    The id is empty for a clause that is deleted.
    """
    say, found = library.workspace.catalog(language), []
    for redline in _redlines(library, draft, language, ()):
        for passage in (each for each in redline.passages if each.changed):
            new = [redline.new_paragraphs[at].clauses[-1] for at in passage.new]
            clause = new[0] if new else redline.old_paragraphs[passage.old[0]].clauses[-1]
            part = redline_part(replace(redline, passages=(passage,)), say, tracked=False)
            found.append((clause.id if new else "", clause.citation, part))
    return found


def marked_clauses(
    library: Library, draft: Version, rule: str, ids: Collection[str], language: Language
) -> Iterator[Part]:
    """The passages of one rule that hold any of the clauses, changed or not."""

    def holds(paragraphs: Sequence[PrintedParagraph], places: range) -> bool:
        return any(clause.id in ids for at in places for clause in paragraphs[at].clauses)

    in_base = any(file.rule == rule for file in origin(library, draft).files)
    for redline in _redlines(library, draft, language, (rule,) if in_base else ()):
        old, new = redline.old_paragraphs, redline.new_paragraphs
        passages = tuple(p for p in redline.passages if holds(old, p.old) or holds(new, p.new))
        if passages and redline.new.language == language:
            say = library.workspace.catalog(language)
            yield redline_part(replace(redline, passages=passages), say, tracked=False)


def _redlines(
    library: Library, draft: Version, language: Language, rules: tuple[str, ...]
) -> tuple[Redline, ...]:
    old, new = (Source(v.key, version=v, rules=rules) for v in (origin(library, draft), draft))
    return compare_sources(library, old, new, language).redlines
