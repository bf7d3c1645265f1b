"""What prose can take from the rules by reference, so that it cannot go stale."""

from collections.abc import Sequence

from comparison.documents.annex import Benchmark
from comparison.documents.filing.prose import Phrase
from comparison.documents.provenance import version_name
from comparison.messages import Catalog, InputError
from comparison.model.citations import cited, name_clause
from comparison.model.clause import Clause
from comparison.model.figures import Figure, FigureKind, find_figures
from comparison.model.text import Text
from comparison.model.version import Version


class Quoter:
    """One version, as `old`, `new` or `benchmark` in prose. A clause is named by id or citation.

    The first of `texts` that has a clause gives it. Only the amended house's clauses count as
    mentioned, since another house may use the same ids.
    """

    def __init__(
        self, version: Version, texts: Sequence[Text], say: Catalog, *, amended: bool
    ) -> None:
        self.name = say.say(version_name(version))
        self.house = say.say(version.house.name)
        self._key = version.key
        self._texts = texts
        self._say = say
        self._amended = amended

    def __str__(self) -> str:
        return self.name

    def cite(self, *names: str) -> Phrase:
        """`A-902(3) and A-902(4)`."""
        clauses = [self._clause(name) for name in names]
        return self._phrase(self._say.series([cited(c.citation) for c in clauses]), clauses)

    def clause(self, name: str, short: bool = False) -> Phrase:
        """`subsection A-902(3)`; or, in short, `subsection (3)`."""
        clause = self._clause(name)
        named = name_clause(clause.citation, within_section=short)
        return self._phrase(self._say.say(named), [clause])

    def quote(self, name: str) -> Phrase:
        clause = self._clause(name)
        return self._phrase(clause.text, [clause])

    def figure(self, name: str, kind: str) -> Phrase:
        """The clause's one figure of a kind, such as `per_share`."""
        text, clause = self._find(name)
        if kind not in tuple(FigureKind):
            raise InputError("filing.prose.unknown_kind", kind=kind, known=", ".join(FigureKind))
        figures = [f for f in find_figures(clause.text, text.language) if f.kind == kind]
        values = {(figure.value, figure.currency) for figure in figures}
        if len(values) != 1:
            place = {"version": self._key, "citation": cited(clause.citation)}
            raise InputError("filing.prose.figures", count=len(values), kind=kind, **place)
        return self._phrase(self._printed(figures[0], clause), [clause])

    def explains(self, *names: str) -> Phrase:
        """Prints nothing: it records that the paragraph explains the change to these clauses."""
        return self._phrase("", [self._clause(name) for name in names])

    def _printed(self, figure: Figure, clause: Clause) -> str:
        if figure.kind.is_money:
            return self._say.money(figure.value, figure.currency)
        return clause.text[figure.start : figure.end]

    def _phrase(self, words: str, clauses: Sequence[Clause]) -> Phrase:
        return Phrase(words, tuple(clause.id for clause in clauses if self._amended))

    def _clause(self, name: str) -> Clause:
        return self._find(name)[1]

    def _find(self, name: str) -> tuple[Text, Clause]:
        for text in self._texts:
            if clause := text.by_id.get(name) or text.by_citation.get(name):
                return text, clause
        raise InputError("filing.prose.unknown_clause", version=self._key, clause=name)


class AmendedQuoter(Quoter):
    """The old or the new version, which can also cite what the annex sets beside its clauses."""

    def __init__(
        self, version: Version, texts: Sequence[Text], annex: Sequence[Benchmark], say: Catalog
    ) -> None:
        super().__init__(version, texts, say, amended=True)
        self._tables = [each.table for each in annex if each.table.left.version == version]

    def counterparts(self, *names: str) -> Phrase:
        """`OCC 2020, VI-11A(c) and XII-3(c)`."""
        clauses = [self._clause(name) for name in names]
        found = [
            (text.version, counterpart.citation)
            for table in self._tables
            for line in table.lines
            if {c.id for c in line.left} & {c.id for c in clauses}
            for text, row in zip(table.columns, line.cells, strict=True)
            for counterpart in (row.right if row else ())
            if text.version
        ]
        if not found:
            citations = [cited(clause.citation) for clause in clauses]
            blank = self._say("filing.prose.no_counterpart", citations=citations)
            return self._phrase(f"[[{blank}]]", clauses)
        citations = [cited(citation) for citation in dict.fromkeys(c for _, c in found)]
        words = self._say("filing.source", version=version_name(found[0][0]), citations=citations)
        return self._phrase(words, clauses)
