"""Benchmarks one text against others, in as many tables as their subjects call for."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from comparison import writers
from comparison.alignment.columns import align_columns, split_columns
from comparison.alignment.memory import Pairer
from comparison.documents.annex import Benchmark, annex_document
from comparison.documents.provenance import distinct
from comparison.library.library import Library
from comparison.library.pairings import read_corrections
from comparison.library.sources import Changes, Loaded, Source, load_texts, parse_source
from comparison.library.templates import Templates
from comparison.messages import Message
from comparison.model.clause import Kind
from comparison.model.language import Language, Wording
from comparison.model.progress import Progress, unwatched
from comparison.model.text import Text
from comparison.storage.writing import refuse_to_overwrite, write_file


def write_annex(
    library: Library,
    typed: Sequence[str | Path],
    output: Path,
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
    progress: Progress = unwatched,
) -> tuple[Message, ...]:
    """The first source against each of the others. Gives the warnings that the annex prints."""
    extension = writers.format_of(output)
    sources = [parse_source(library, each) for each in typed]
    refuse_to_overwrite([source.path for source in sources if source.path], [output])
    benchmarks = benchmark(library, sources, language, wording, changes, progress)
    say = library.workspace.catalog(language or benchmarks[0].table.left.language)
    document = annex_document(benchmarks, say, flat=extension == "xlsx")
    write_file(output, writers.render(document, extension, Templates(library.workspace)))
    return distinct(warning for each in benchmarks for warning in each.warnings)


def benchmark(
    library: Library,
    sources: Sequence[Source],
    language: Language | None = None,
    wording: Wording | None = None,
    changes: Changes = "accept",
    progress: Progress = unwatched,
    pairer: Pairer | None = None,
) -> tuple[Benchmark, ...]:
    """The tables that set the first source against the others, each in its own best wording."""
    pairer = pairer or Pairer(library.glossary())

    def load(sides: Sequence[Source]) -> Loaded:
        return load_texts(library, sides, language, wording, changes, borrow_language=True)

    whole = load(sources)
    subjects = _subjects(library, sources, whole.texts, pairer)
    if len(subjects) < 2:
        return (_benchmark(library, whole, pairer, progress),)
    first, *others = (_benchmark(library, load(sides), pairer, progress) for sides in subjects)
    left_out = (message for text in whole.texts for message in text.skipped)
    return replace(first, notices=(*first.notices, *left_out)), *others


def _benchmark(library: Library, loaded: Loaded, pairer: Pairer, progress: Progress) -> Benchmark:
    left, *rights = loaded.texts
    columns = [column for right in rights for column in split_columns(right)]
    texts = [text for _, text in columns]
    corrections = [read_corrections(library.workspace, left, text) for text in texts]
    table = align_columns(
        left,
        texts,
        glossary=library.glossary(),
        corrections=corrections,
        pairer=pairer,
        progress=progress,
    )
    return Benchmark(table, tuple(column for column, _ in columns), loaded.notices)


_RightRule = tuple[int, str]
"""A rule, with the place of its source among the sources."""


@dataclass
class _Subject:
    """Sections of the left text, and the rules that answer them."""

    sections: set[str] = field(default_factory=set)
    rules: set[_RightRule] = field(default_factory=set)


def _subjects(
    library: Library, sources: Sequence[Source], texts: Sequence[Text], pairer: Pairer
) -> list[list[Source]]:
    """The sources of each table. Left sections that nothing answers come last, on their own."""
    if any(source.path for source in sources):
        return []
    sections = _sections(texts[0], whole=not sources[0].parts)
    order = list(dict.fromkeys(sections.values()))
    if len(order) < 2:
        return []
    links = Counter(_links(library, texts, sections, pairer))
    subjects = _grouped(links)
    if not subjects:
        return []
    subjects.sort(key=lambda subject: min(map(order.index, subject.sections)))
    every_rule = {(at, c.rule) for at, text in enumerate(texts) if at for c in text.clauses}
    subjects[0].rules |= every_rule - {rule for _, rule in links}
    if unanswered := set(order) - {section for section, _ in links}:
        subjects.append(_Subject(unanswered))
    return [list(_narrowed(sources, order, subject)) for subject in subjects]


def _sections(text: Text, *, whole: bool) -> dict[str, str]:
    """For each clause's id, the part of a SOURCE that holds it: as a rule, its section.

    A rule with words outside its sections stays in one piece. If only some of that rule may have
    been asked for, the text cannot be divided at all.
    """
    clauses = {c: text.section_of(c) for c in text.clauses if c.kind is not Kind.HEADING}
    undivided = {clause.rule for clause, section in clauses.items() if section is None}
    if undivided and not whole:
        return {}
    return {
        clause.id: section.citation if section and clause.rule not in undivided else clause.rule
        for clause, section in clauses.items()
    }


def _links(
    library: Library, texts: Sequence[Text], sections: Mapping[str, str], pairer: Pairer
) -> Iterator[tuple[str, _RightRule]]:
    """A left section and a right rule, once for each pair of their provisions."""
    left = texts[0]
    for at, right in enumerate(texts[1:], 1):
        for _, column in split_columns(right):
            corrections = read_corrections(library.workspace, left, column)
            for pair in pairer.pairs(left, column, corrections):
                for clause in pair.left if pair.right else ():
                    if clause.id in sections and clause.text and not clause.titled:
                        yield sections[clause.id], (at, pair.right[0].rule)


def _grouped(links: Counter[tuple[str, _RightRule]]) -> list[_Subject]:
    """Each section goes with the rule that answers it best, and each rule with its section."""
    subjects: list[_Subject] = []
    for (section, rule), _ in links.most_common():
        with_section = next((each for each in subjects if section in each.sections), None)
        with_rule = next((each for each in subjects if rule in each.rules), None)
        if with_section and with_rule:
            continue
        subject = with_section or with_rule
        if subject is None:
            subjects.append(subject := _Subject())
        subject.sections.add(section)
        subject.rules.add(rule)
    return subjects


def _narrowed(
    sources: Sequence[Source], order: Sequence[str], subject: _Subject
) -> Iterator[Source]:
    yield replace(sources[0], parts=tuple(each for each in order if each in subject.sections))
    for at, source in enumerate(sources):
        if rules := sorted(rule for place, rule in subject.rules if place == at):
            yield replace(source, rules=tuple(rules))
