import docx
import openpyxl
import pytest

OURS = """Section 1 Dividends
(1) No adjustment is made for a cash dividend of less than $12.50 per contract.
(2) The committee may round the exercise price to the nearest cent.
(3) Every notice is posted on the website before the market opens.
"""
THEIRS = """Section 7 Dividends
(a) The committee may round the exercise price to the nearest cent.
(b) No adjustment is made for a cash dividend of less than $15.00 per contract.
(c) Fees for late delivery accrue daily at two percent.
"""


def rows(table):
    return [[cell.text for cell in row.cells] for row in table.rows]


def row_of(table, citation):
    return next(row for row in table.rows if row.cells[0].text == citation)


def highlighted(cell):
    runs = (run for paragraph in cell.paragraphs for run in paragraph.runs)
    return [run.text for run in runs if run.font.highlight_color and run.underline]


@pytest.fixture
def files(rulebench):
    (rulebench.root / "ours.txt").write_text(OURS)
    (rulebench.root / "theirs.txt").write_text(THEIRS)
    return "ours.txt", "theirs.txt"


def test_differing_words_are_marked_and_the_reason_is_given(rulebench, files, check_docx):
    rulebench("annex", *files, "-o", "annex.docx")
    check_docx(rulebench.root / "annex.docx")
    (table,) = docx.Document(rulebench.root / "annex.docx").tables
    _, ours, citation, theirs = row_of(table, "1(1)").cells
    assert (highlighted(ours), citation.text, highlighted(theirs)) == (
        ["$12.50"],
        "7(b)",
        ["$15.00"],
    )
    assert theirs.paragraphs[1].text.startswith("Substance: ")
    same = row_of(table, "1(2)").cells[3]
    assert (highlighted(same), same.paragraphs[1].text.strip()) == ([], "Same.")
    assert row_of(table, "1(3)").cells[3].text.strip() == "No counterpart."
    assert ["", "No counterpart.", "7(c)", THEIRS.splitlines()[-1][4:]] in rows(table)


def test_a_workbook_has_a_column_to_filter_by_finding(rulebench, files):
    rulebench("annex", *files, "-o", "annex.xlsx")
    sheet = openpyxl.load_workbook(rulebench.root / "annex.xlsx").active
    found = {row[0]: row[4] for row in sheet.values}
    assert [found[each] for each in ("ours.txt: Section", "1(1)", "1(2)", "1(3)")] == [
        "theirs.txt: Finding",
        "Substance",
        "Same",
        "No counterpart",
    ]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (("ours.txt", "theirs.txt", "-o", "annex.rtf"), "annex.rtf: this kind of file"),
        (("ours.txt", "gone.txt", "-o", "annex.docx"), "gone.txt"),
        (("ours.docx", "theirs.txt", "-o", "ours.docx"), "ours.docx"),
    ],
)
def test_bad_input_writes_nothing(rulebench, files, arguments, cause):
    assert cause in rulebench.error("annex", *arguments)
    assert sorted(path.name for path in rulebench.root.iterdir()) == list(files)


@pytest.fixture(scope="module")
def against_occ(new_rulebench):
    rulebench = new_rulebench()
    rulebench("annex", "cdcc@2020:A-9,B-3", "occ", "-o", "annex.docx")
    return docx.Document(rulebench.root / "annex.docx")


def test_each_subject_has_a_table_with_the_columns_that_answer_it(against_occ):
    assert [rows(table)[0][::2] for table in against_occ.tables] == [
        ["CDCC 2020 (A-902)", "OCC 2020, Options (VI-11, VI-11A)", "OCC 2020, Futures (XII-3)"],
        ["CDCC 2020 (B-310)", "OCC 2020, Options (807)"],
        ["CDCC 2020 (A-901)"],
    ]
    assert row_of(against_occ.tables[0], "A-902(3)").cells[2].text == "VI-11A(c)"


def test_no_clause_is_left_out(against_occ, library):
    printed = "\n".join(cell for table in against_occ.tables for row in rows(table) for cell in row)
    for name, rules in (("cdcc@2020", {"A-9", "B-3"}), ("occ", {"VI-11", "XII-3", "807"})):
        clauses = library.text(library.version(name), "en").clauses
        wanted = [c for c in clauses if c.rule in rules and c.kind != "heading"]
        assert wanted and [c.citation for c in wanted if c.text not in printed] == []


def test_every_page_names_the_status_and_the_wording(against_occ):
    for section in against_occ.sections:
        assert "CDCC 2020: proposed" in section.header.paragraphs[0].text
        assert "for study, not for filing" in section.footer.paragraphs[0].text
    assert "OCC has since reorganized" in " ".join(each.text for each in against_occ.paragraphs)


def test_a_french_annex_forced_to_official_keeps_occ_in_english_and_says_so(rulebench, shared):
    official = shared / "official"
    rulebench("import", official / "cdcc-2020.B-310.fr.txt", "--as", "cdcc@2020")
    rulebench("import", official / "occ.807.en.txt", "--as", "occ")
    options = ("--lang", "fr", "--wording", "official", "-o", "annexe.docx")
    rulebench("annex", "cdcc@2020:B-310", "occ:807", *options)
    document = docx.Document(rulebench.root / "annexe.docx")
    assert "en anglais" in " ".join(each.text for each in document.paragraphs)
    assert "Libellé officiel" in document.sections[0].footer.paragraphs[0].text
    assert document.element.xpath("//w:tc[4]//w:lang[@w:val='en-CA']")


def test_a_whole_version_still_gets_a_table_for_each_subject(rulebench, library):
    rulebench("annex", "cdcc@2020", "occ", "-o", "annex.xlsx")
    *sheets, _ = openpyxl.load_workbook(rulebench.root / "annex.xlsx")
    first, second, *_ = ([row[0] for row in sheet.values] for sheet in sheets)
    assert ("A-902(3)" in first, "B-310" in first, "B-310" in second) == (True, False, True)
    printed = "\n".join(str(row[1]) for sheet in sheets for row in sheet.values)
    clauses = library.text(library.version("cdcc@2020"), "en").clauses
    assert [c.citation for c in clauses if c.kind != "heading" and c.text not in printed] == []
