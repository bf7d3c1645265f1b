import re
import zipfile

import docx
import openpyxl
import pypdfium2
import pytest
from lxml import etree

from comparison.workflows.building.builder import build

W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"
WORD = ("annex", "redline", "clean", "outcomes", "notice", "analysis", "filing")
ENGLISH = re.compile(r"\b(?:the|and|with|shall|under|per|from|which|is|are|of)\b", re.IGNORECASE)


def words(path, part=r"document"):
    """The text of the matching parts, deleted words included, one paragraph a line."""
    with zipfile.ZipFile(path) as archive:
        names = [name for name in archive.namelist() if re.fullmatch(rf"word/{part}\.xml", name)]
        roots = [etree.fromstring(archive.read(name)) for name in names]
    paragraphs = (each for root in roots for each in root.iter(f"{W}p"))
    lines = ("".join(each.itertext(f"{W}t", f"{W}delText")) for each in paragraphs)
    return "\n".join(lines).replace("\xa0", " ")


@pytest.fixture(scope="module")
def folder(built):
    return built[0]


def test_every_document_is_written_in_both_languages(built):
    folder, result = built
    kinds = [f"{name}.%s.docx" for name in WORD]
    kinds += ["annex.%s.xlsx", "differences.%s.xlsx", "filing.%s.pdf"]
    wanted = {kind % language for kind in kinds for language in ("en", "fr")}
    assert wanted | {"bilingual.fr-en.docx"} <= set(result["files"])
    assert sorted(path.name for path in folder.glob("[!.]*")) == result["files"]


def test_every_word_file_passes_the_outside_check(folder, check_docx):
    for path in folder.glob("*.docx"):
        check_docx(path)


def test_one_process_gives_the_same_bytes_as_two(folder, rulebench):
    again = build(rulebench.library)
    assert [
        f for f in again.files if (again.folder / f).read_bytes() != (folder / f).read_bytes()
    ] == []


def test_the_whole_filing_keeps_the_tracked_changes(folder, check_docx):
    alone, whole = (check_docx(folder / f"{n}.fr.docx") for n in ("redline", "filing"))
    assert whole["marked"] == alone["marked"] > 0
    stamps = docx.Document(folder / "filing.fr.docx").element.xpath(
        "//w:ins/@w:author | //w:ins/@w:date"
    )
    assert set(stamps) == {"CDCC", "2020-11-03T12:00:00Z"}


def test_the_build_finds_the_two_faults_of_the_published_analysis(built):
    warnings = [each for each in built[1]["warnings"] if "prose.en.md" in each]
    silence, claim = warnings
    assert "explained nowhere" in silence
    assert "A-902 IP(1)(xii)" in silence  # ordinary stock dividends
    assert "A-902(3)" not in silence
    assert "compatible with OCC’s rules" in claim
    assert "dividends on futures" in claim
    assert len(built[1]["warnings"]) == 2 * len(warnings)


def test_the_notice_gives_the_published_dates_and_the_addresses(folder):
    notice = words(folder / "notice.fr.docx")
    for expected in ("2020-145", "3 novembre 2020", "29 octobre 2020", "3 décembre 2020"):
        assert expected in notice
    assert "Autorité des marchés financiers" in notice


def test_the_analysis_takes_figures_from_the_rule_and_cites_occ_in_footnotes(folder):
    assert "0,125 $ US par action" in words(folder / "analysis.fr.docx")
    assert "OCC 2020, VI-11A(c)." in words(folder / "analysis.en.docx", "footnotes")
    assert docx.Document(folder / "analysis.en.docx").element.xpath(
        "//w:instrText[contains(., 'TOC ')]"
    )


def test_the_annex_benchmarks_the_current_text_and_the_proposed_one(folder):
    tables = docx.Document(folder / "annex.en.docx").tables
    assert [table.cell(0, 0).text for table in tables] == [
        f"CDCC {year} ({section})" for year in (2018, 2020) for section in ("A-902", "B-310")
    ]


def test_each_event_says_what_the_amendment_does_to_it(folder):
    sheet = openpyxl.load_workbook(folder / "differences.en.xlsx")["Events"]
    fates = {row[0].partition("\n")[0]: row[-1].partition("\n")[0] for row in sheet.values}
    assert fates["Special dividend of $0.15"] == "Difference closed"
    assert fates["Spin-off of one share for three"] == "Difference left"
    assert fates["Annual stock dividend of 3%"] == "Difference opened"
    assert fates["2-for-1 split"] == "No difference"


@pytest.mark.parametrize("name", WORD)
def test_every_page_names_its_status_and_its_wording(folder, name):
    for section in docx.Document(folder / f"{name}.en.docx").sections:
        head, foot = section.header.paragraphs[0].text, section.footer.paragraphs[0].text
        assert "(reconstruction)" in head
        assert "CDCC 2020: proposed" in head or "CDCC 2018: in force" in head
        assert "for study, not for filing" in foot


def test_no_english_is_left_in_a_french_document(folder):
    pdf = pypdfium2.PdfDocument(folder / "filing.fr.pdf")
    texts = [page.get_textpage().get_text_bounded() for page in pdf]
    texts += (words(path, r"\w+") for path in folder.glob("*.fr.docx"))
    for path in folder.glob("*.fr.xlsx"):
        texts += (str(list(sheet.values)) for sheet in openpyxl.load_workbook(path))
    assert [line for text in texts for line in text.splitlines() if ENGLISH.search(line)] == []


def test_the_reviser_gets_each_clause_beside_its_translation(folder):
    (table,) = docx.Document(folder / "bilingual.fr-en.docx").tables
    rows = [[cell.text.replace("\xa0", " ") for cell in row.cells] for row in table.rows]
    french, english = next(row for row in rows if row[0].startswith("3) "))
    assert ("0,125 $ US" in french, "US$0.125" in english) == (True, True)


@pytest.mark.usefixtures("quick_builds")
def test_imported_wording_is_used_where_it_is_held(rulebench, shared, check_docx):
    official = shared / "official"
    for prefix, version in (("cdcc-2018", "cdcc@2018"), ("cdcc-2020", "cdcc@2020"), ("occ", "occ")):
        rulebench("import", *sorted(official.glob(f"{prefix}.*")), "--as", version)
    rulebench("build")
    folder = rulebench.root / "output/2020-145"

    def lacking(path, *names):
        printed = " ".join(words(path).split())
        lines = (
            line for name in names for line in (official / name).read_text("utf-8").splitlines()
        )
        ends = (" ".join(line.split()[-8:]) for line in lines if len(line.split()) > 12)
        return [end for end in ends if end not in printed]

    english = (
        "cdcc-2018.A-902.en.txt",
        "cdcc-2018.B-310.en.txt",
        "occ.VI-11.en.txt",
        "occ.807.en.txt",
    )
    assert lacking(folder / "annex.en.docx", *english, "occ.XII-3.en.txt") == []
    assert lacking(folder / "clean.fr.docx", "cdcc-2020.A-9.fr.txt", "cdcc-2020.B-310.fr.txt") == []
    sections = docx.Document(folder / "annex.en.docx").sections
    wordings = [section.footer.paragraphs[0].text.split()[0] for section in sections]
    assert wordings == ["Official", "Official", "Restated", "Restated"]
    assert "Libellé officiel" in words(folder / "redline.fr.docx", r"footer\d+")
    check_docx(folder / "filing.fr.docx")
