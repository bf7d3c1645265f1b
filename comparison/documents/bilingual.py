"""A text in French and in English, clause beside clause, for the reviser."""

from collections.abc import Iterator, Mapping, Sequence

from comparison.documents.blocks import (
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
from comparison.documents.provenance import cautions, standing, text_name, wording_line
from comparison.messages import Catalog
from comparison.model.clause import Clause, Kind
from comparison.model.language import Language
from comparison.model.text import Text

_Held = dict[str, tuple[Text, Clause]]


def bilingual_document(
    sides: Mapping[Language, Sequence[Text]], say: Mapping[Language, Catalog]
) -> Document:
    """Each language is a column, in the order given. Clauses are paired by id."""
    first, second = sides
    held = {each: {c.id: (text, c) for text in sides[each] for c in text.clauses} for each in sides}
    rows = (
        Row(
            tuple(_cell(held[each].get(clause_id), say[each]) for each in sides),
            shaded=(held[first].get(clause_id) or held[second][clause_id])[1].titled,
        )
        for clause_id in _in_order(held[first], held[second])
    )
    header = Row(tuple(cell(say[each]("filing.bilingual.column")) for each in sides))
    name = text_name(say[first], sides[first][0])
    title = " / ".join(say[each]("filing.bilingual.title", name=name) for each in sides)
    notes = (
        Paragraph((Run(" ".join(map(say[each].say, found)), language=each),), Role.NOTE)
        for each in sides
        if (found := cautions(sides[each]))
    )
    part = Part(
        (plain(title, Role.TITLE), *notes, Table((1, 1), (header,), tuple(rows), title)),
        " / ".join(standing(say[each], sides[each]) for each in sides),
        "\n".join(_wording(sides[each], say[each]) for each in sides),
        landscape=True,
    )
    return Document(title, first, (part,))


def _wording(texts: Sequence[Text], say: Catalog) -> str:
    return say("filing.bilingual.wording", wording=wording_line(say, texts))


def _in_order(first: _Held, second: _Held) -> Iterator[str]:
    """The first text's order, with what only the second has after the clause that it follows."""
    after: dict[str | None, list[str]] = {clause_id: [] for clause_id in (None, *first)}
    last = None
    for clause_id in second:
        if clause_id in first:
            last = clause_id
        else:
            after[last].append(clause_id)
    yield from after[None]
    for clause_id in first:
        yield from (clause_id, *after[clause_id])


def _cell(found: tuple[Text, Clause] | None, say: Catalog) -> Cell:
    if found is None:
        lacking = Run(say("filing.bilingual.lacking"), language=say.language)
        return Cell((Paragraph((lacking,), Role.NOTE),))
    text, clause = found
    depth = sum(each.kind is Kind.NUMBERED for each in text.ancestors(clause))
    return Cell((Paragraph((Run(clause.printed, language=text.language),), Role.CLAUSE, depth),))
