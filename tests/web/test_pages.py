"""Every page works as a plain form, with no script, and says what to do when it cannot."""

import json
import re
from concurrent.futures import ThreadPoolExecutor

import docx
import pytest

from comparison.messages.catalog import packaged_entries
from comparison.model.language import LANGUAGES
from tests.support.workbench import serving

OURS = (
    b"Section 1 Fees\n\n(1) A member shall pay the fee.\n\n(2) Records are kept for seven years.\n"
)
THEIRS = b"Section 1 Fees\n\n(1) A member shall pay the fee.\n\n(2) Nothing may be shredded.\n"
PAGES = [
    *("/", "/compare", "/event", "/sheet", "/verify", "/drafts", "/filings", "/import"),
    "/event?kind=merger&amount=30&price=25",
    "/sheet?events=sample",
    "/verify?left=cdcc@2018&right=cdcc@2020",
    "/propose?version=cdcc@2020&against=occ&difference=spin-offs",
    "/drafts/cdcc@harmonized/clause?id=small-dividend",
    "/filings/2020-145",
]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("path", PAGES)
def test_a_page_is_whole_and_its_fields_are_labelled(workbench, path, language):
    answer = workbench.get(f"{path}{'&' if '?' in path else '?'}lang={language}")
    assert (answer.status, answer.html.get("lang")) == (200, f"{language}-CA")
    assert len(answer.html.xpath("//h1")) == 1
    assert not re.search(r"\{\w+\}|Message\(", answer.text("//h1|//p|//td|//li|//label/span"))
    fields = "(//input[@type!='hidden' or not(@type)]|//select|//textarea)"
    assert answer.html.xpath(f"{fields}[not(ancestor::label or @id=//label/@for)]/@name") == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_advice_rewords_real_messages_and_names_no_command(language):
    def check(advice, original):
        if isinstance(advice, str):
            known = set(re.findall(r"\{\w+\}", str(original)))
            assert set(re.findall(r"\{\w+\}", advice)) <= known, advice
            assert not re.search("--|rulebench", advice)
        else:
            for key, each in advice.items():
                check(each, original[key])

    for area, advice in packaged_entries("advice", language).items():
        check(advice, packaged_entries(area, language))


def test_a_bad_figure_is_named_by_its_label_and_stays_in_the_form(workbench):
    answer = workbench.get("/event", kind="split", ratio="three", price="40")
    assert answer.status == 400
    assert answer.error.startswith("Ratio: expected shares received to shares held")
    assert answer.html.xpath("//input[@aria-invalid]/@value") == ["three"]


def test_every_witness_opens_on_outcomes_that_differ(workbench):
    listed = workbench.get("/verify", left="cdcc@2020", right="occ")
    links = listed.html.xpath("//article[contains(@class, 'difference')]//a[1]/@href")
    assert len(links) > 10
    for link in links:
        opened = workbench.get(link)
        again = workbench.get("/event", **opened.form("//form") | {"under": ["cdcc", "occ"]})
        assert opened.text("//p[@class='told']") == again.text("//p[@class='told']")
        assert opened.text("//p[@class='told']").startswith("Outcomes differ")


def test_a_file_that_cannot_be_read_brings_back_the_form(workbench):
    answer = workbench.post(
        "/compare", files=[("file0", "torn.docx", b"PK\3\4")], source1="occ@2020"
    )
    assert answer.status == 400
    assert "torn.docx" in answer.error
    assert answer.form()["source1"] == "occ@2020"


def test_a_pairing_is_made_broken_and_forgotten(workbench):
    files = [("file0", "pair-a.txt", OURS), ("file1", "pair-b.txt", THEIRS)]
    table = workbench.post("/compare", files=files)
    row = "//tr[contains(., 'seven years')]"
    before = table.text(row)

    def correct(**fields):
        address = workbench.get(table.path).html.xpath(f"{row}//a/@href")[0]
        opened = workbench.get(address)
        (last,) = opened.html.xpath("//option[contains(., 'shredded')]/@value")
        return workbench.post(address, opened.form(), counterpart=last, **fields).text(row)

    assert "shredded" in correct(do="pair")
    assert "shredded" not in correct(do="unpair")
    assert correct(do="forget") == before


def test_a_long_list_of_sections_is_not_taken_for_a_file(workbench):
    sections = ",".join(["A-901"] * 60)
    table = workbench.get("/compare/table", source=[f"cdcc@2020:{sections}", "cdcc@2018:A-901"])
    assert table.text("//h1") == "CDCC 2020 and CDCC 2018"


def test_an_added_file_can_be_removed(workbench):
    workbench.post("/compare", files=[("file0", "gone.txt", OURS)])
    assert "gone.txt" in workbench.get("/compare").text("//select")
    assert "gone.txt" not in workbench.post("/compare", do="remove", name="uploads/gone.txt").text(
        "//select"
    )
    assert not (workbench.root / "uploads/gone.txt").exists()


def test_a_long_sheet_comes_in_pages_with_the_rate_of_the_day(workbench):
    events = b"kind,pattern,amount,price,ex_date\n"
    events += b"cash_dividend,special,0.15,40,2020-06-01\n" * 130
    rates = b"date,FXUSDCAD\n2020-06-01,1.1000\n"
    files = [("events_file", "long.csv", events), ("rates_file", "rates.csv", rates)]
    first = workbench.post("/sheet", files=files)
    second = workbench.get(first.link("Next"))
    assert [len(each.html.xpath("//tbody/tr")) for each in (first, second)] == [100, 30]
    assert "39.85" in second.text("//tbody/tr[1]")  # 15 cents is above US$0.125 at 1.10.


def test_a_new_rulebook_is_drafted_and_a_finding_set_aside(workbench):
    rules = b"Section 1 Fees\n\n(1) A member shall pay under subsection (7).\n\n(2) It is due.\n"
    workbench.post("/import", files=[("files", "toy.txt", rules)], new="toy@1")
    page, findings = "/drafts/toy@next", "//ul[contains(@class, 'findings')]"
    started = workbench.post("/drafts", name="next", base="toy@1")
    assert "(7)" in started.text(findings)
    finding = started.form(f"{findings}//form")
    assert "(7)" not in workbench.post(page, finding, do="dismiss", reason="Known.").text(findings)
    assert "(7)" in workbench.post(page, finding, do="restore").text(findings)
    assert "toy@1" not in workbench.get("/event").html.xpath("//option[@selected]/@value")


def test_official_wording_is_imported_and_then_quoted(tmp_path, shared):
    source = shared / "official" / "cdcc-2020.A-9.fr.txt"
    with serving(tmp_path) as own:
        event = {"kind": "split", "ratio": "2:1", "price": "40", "under": "cdcc@2020", "lang": "fr"}
        assert "reformul" in own.get("/event", **event).text()
        files = [("files", source.name, source.read_bytes())]
        told = own.post("/import", files=files, target="cdcc@2020").text("//*[@id='news']")
        assert told.startswith("Imported.")
        tried = own.get("/event", **event)
    assert "reformul" not in tried.text()
    assert tried.text("(//blockquote/p)[1]") in " ".join(source.read_text().split())


def test_a_clause_is_added_checked_and_renumbered_without_a_script(workbench):
    folder, page = workbench.draft("plain"), "/drafts/cdcc@plain"
    address = workbench.get(f"{page}/clause?id=small-dividend").link("Add a clause")
    typed = workbench.get(address).form() | {"label_en": "4)", "words_en": "Notice is given."}
    checked = workbench.post(address, typed, do="check")
    assert "Notice is given." in checked.text("//ins")
    assert "unreviewed words" in checked.text("//*[@id='effect']")
    assert "French" in checked.text("//*[@id='checks']//ul[@role='status']")
    assert "Notice is given." not in (folder / "A-9.en.md").read_text()

    workbench.post(address, checked.form(), do="save", label_fr="4)", words_fr="Avis est donné.")
    renumbered = workbench.post(page, do="renumber")
    assert "up to date" in renumbered.text("//*[@id='news']")
    moved = workbench.get(f"{page}/clause?id=futures-ordinary-dividend")
    assert moved.text("//h1") == "Clause A-902(5)"


def test_a_working_copy_comes_back_from_word(workbench):
    folder, page = workbench.draft("word"), "/drafts/cdcc@word"
    path = workbench.root / "copy.docx"
    path.write_bytes(workbench.get(f"{page}/copy", language="en").content)
    edited = edit_in_word(path)
    workbench.post("/import", files=[("files", "copy.docx", edited)])
    assert "US$0.30" in (folder / "A-9.en.md").read_text()


def edit_in_word(path):
    document = docx.Document(path)
    runs = (run for paragraph in document.paragraphs for run in paragraph.runs)
    run = next(run for run in runs if "US$0.125" in run.text)
    run.text = run.text.replace("US$0.125", "US$0.30")
    document.save(path)
    return path.read_bytes()


def test_requests_take_turns_and_progress_is_told_meanwhile(workbench):
    pairs = [("cdcc@2020", "cdcc@2020"), ("occ", "occ"), ("cdcc@2017", "cdcc@2020")] * 2
    with ThreadPoolExecutor(len(pairs)) as pool:
        asked = [pool.submit(workbench.get, "/verify", left=a, right=b) for a, b in pairs]
        steps = None
        while steps is None and not all(each.done() for each in asked):
            steps = json.loads(workbench.get("/progress").content)["steps"]
    verdicts = [each.result().text("(//h2)[1]").partition(":")[0] for each in asked]
    assert verdicts == ["Same", "Same", "Differs"] * 2
    assert steps is not None
    assert json.loads(workbench.get("/progress").content) == {"steps": None}
