"""The houses' own texts and notices, from ../shared."""

import pytest

from comparison.model.language import Wording

NOT_IN_FRENCH = ("B-10", "B-14", "B-15", "D-5", "risk-manual")
YEARS = (2007, 2009, 2015, 2018, 2020)
PREFIXES = {f"cdcc@{year}": f"cdcc-{year}." for year in YEARS} | {"occ@2020": "occ."}


def official(rulebench, version, language):
    library = rulebench.library
    return library.text(library.version(version), language, Wording.OFFICIAL)


@pytest.fixture(scope="module")
def repaired(new_rulebench, shared):
    rulebench = new_rulebench()
    rulebench.reports = [
        rulebench.json("import", *sorted((shared / "official").glob(f"{prefix}*")), "--as", version)
        for version, prefix in PREFIXES.items()
    ]
    return rulebench


@pytest.fixture(scope="module")
def from_notices(new_rulebench, shared):
    rulebench = new_rulebench()
    rulebench.report = rulebench.json("import", *sorted((shared / "notices").glob("*.txt")))
    return rulebench


def test_every_clause_attaches_and_no_figure_disagrees(repaired):
    findings = [
        (section["version"], finding["kind"], finding["citation"])
        for report in repaired.reports
        for section in report["imported"]
        for finding in section["findings"]
    ]
    # The English of 2018 runs a lead-in into paragraph (6), where the French sets it apart.
    assert findings == [("cdcc@2018", "joined", "A-902(6)")]


def test_every_file_comes_back_line_for_line(repaired, shared):
    for version, prefix in PREFIXES.items():
        for path in (shared / "official").glob(f"{prefix}*"):
            text = official(repaired, version, path.suffixes[-2][1:])
            held = iter(paragraph.text for paragraph in text.paragraphs())
            lines = [line for line in path.read_text("utf-8").split("\n") if line.strip()]
            assert all(line in held for line in lines), path.name


@pytest.mark.parametrize(("version", "language"), [("cdcc@2018", "fr"), ("occ@2020", "en")])
def test_each_id_goes_to_the_clause_in_the_same_place(repaired, library, version, language):
    restated = library.text(library.version(version), language, Wording.RESTATED)
    ids = [clause.id for clause in official(repaired, version, language).clauses]
    assert ids == [c.id for c in restated.clauses if c.rule not in NOT_IN_FRENCH]


@pytest.mark.parametrize(
    ("version", "language"), [("cdcc@2020", "fr"), ("cdcc@2018", "en"), ("occ@2020", "en")]
)
def test_the_notices_alone_give_the_wording_or_a_doubt(repaired, from_notices, version, language):
    wanted, found = (official(each, version, language) for each in (repaired, from_notices))
    assert [c.citation for c in found.clauses] == [c.citation for c in wanted.clauses]
    wrong = [c for c in found.clauses if c.text != wanted.by_id[c.id].text]
    assert len(wrong) <= 0.05 * len(wanted.clauses)
    named = {
        finding["citation"]
        for section in from_notices.report["imported"]
        for finding in section["findings"]
        if finding["kind"] == "doubt" and section["version"] == version
    }
    assert all(clause.doubts and clause.citation in named for clause in wrong)


def test_fused_labels_are_read_from_the_library_and_doubted(repaired, from_notices):
    wanted, found = (official(each, "cdcc@2007", "en") for each in (repaired, from_notices))
    assert all(found.by_id[clause.id].citation == clause.citation for clause in wanted.clauses)
    assert found.by_citation["A-902(8)"].doubts
