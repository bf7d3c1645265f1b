"""Pins what docs/python.md promises."""

from decimal import Decimal

import pytest

import comparison
from comparison import InputError, Rulebench


@pytest.fixture
def bench(tmp_path):
    return Rulebench(tmp_path, language="fr", wording="restated")


def has(value, names):
    return all(hasattr(value, name) for name in names.split())


def test_the_api_is_two_names():
    assert comparison.__all__ == ["InputError", "Rulebench"]
    assert not hasattr(comparison, "Library")


def test_reads_aligns_and_lints(bench, tmp_path):
    assert ("occ@2020", "as_quoted") in [(v.key, v.status) for v in bench.versions() if v.date]
    clause = bench.text("cdcc@2020:A-902(3)").clauses[0]
    assert (clause.id, clause.citation, clause.label) == ("small-dividend", "A-902(3)", "3)")
    assert "0,125" in clause.text and clause.depth > 0

    rows = bench.align("cdcc@2018:A-902", "cdcc@2020:A-902").rows
    row = next(row for row in rows if clause.id in [each.id for each in row.right])
    assert (row.status, row.doubtful, row.left[0].id) == ("substance", False, clause.id)
    assert "12,50" in bench.say(row.reasons) or "0,125" in bench.say(row.reasons)

    (tmp_path / "a.txt").write_text("Section 1 Fees\n(a) See paragraph (z).\n(b) One.\n(b) Two.\n")
    report = bench.lint(tmp_path / "a.txt")
    assert report.has_errors and has(report.findings[0], "rule severity clause message")


def test_runs_events_and_proves(bench):
    run = bench.outcomes({"kind": "split", "ratio": "2:1", "price": "45"}, ["occ"], readings=())
    (result,) = run.results()
    assert has(result, "event differs differences") and run.warnings == ()
    assert has(result.outcomes[0], "decision clauses assumptions readings")
    assert result.outcomes[0].terms.price == Decimal("22.50")

    proof = bench.verify("cdcc@2020", "occ")
    assert (proof.verdict, proof.passed) == ("differs", False) and has(proof, "gaps")
    assert has(proof.differences[0], "id title when witness accepted")


def test_writes_documents(bench, tmp_path, check_docx):
    bench.annex("cdcc@2020:B-310", "occ:807", output=tmp_path / "annex.docx")
    bench.redline("cdcc@2018:B-310", "cdcc@2020:B-310", output=tmp_path / "redline.docx")
    check_docx(tmp_path / "annex.docx")
    check_docx(tmp_path / "redline.docx")


def test_bad_input_is_told_in_either_language(bench):
    with pytest.raises(InputError, match="no such file") as raised:
        bench.text("missing.txt")
    assert "fichier" in bench.say(raised.value.message)
    with pytest.raises(InputError, match="2020-145"):
        bench.build("1999-001", force=False)
