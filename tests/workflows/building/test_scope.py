from comparison.library.filings import read_filing
from comparison.workflows.building.scope import Scope


def test_the_french_and_english_annexes_pair_the_same_clauses(library):
    def pairs(tables):
        rows = (row for each in tables for line in each.table.lines for row in line.cells if row)
        return [([c.id for c in row.left], [c.id for c in row.right]) for row in rows]

    tables = Scope(library, read_filing(library, "2020-145")).align()
    assert pairs(tables["en"]) == pairs(tables["fr"])
    assert "dividende" in " ".join(c.text for n in tables["fr"][0].table.lines for c in n.left)
