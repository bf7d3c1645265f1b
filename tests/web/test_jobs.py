"""The four jobs in Chromium, each from the first page to a download."""

import io
import re
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect

OURS = """Section 1 Fees

(1) A member shall pay a fee of $100 for each contract cleared.

(2) The house may waive the fee for a new member.

(3) Records are kept for seven years.
"""
THEIRS = OURS.replace("$100", "$250").replace("may waive", "can waive")
SCRIPT = "<script>document.title='taken'</script><img src=x onerror=alert(1)>"


@pytest.fixture(autouse=True)
def _patience():
    expect.set_options(timeout=120_000)


def downloaded(page, act):
    with page.expect_download() as started:
        act()
    return started.value.suggested_filename, started.value.path().read_bytes()


def marked(word_file, tag):
    """The words inside each `w:ins` or `w:del`, or all the words for `w:body`."""
    xml = zipfile.ZipFile(io.BytesIO(word_file)).read("word/document.xml").decode()
    found = re.findall(rf"<w:{tag}(?: [^>]*[^/])?>(.*?)</w:{tag}>", xml, re.DOTALL)
    return [re.sub("<[^>]+>", "", each) for each in found]


def test_two_dropped_files_are_compared_corrected_and_downloaded(visit):
    page = visit()
    assert "token" not in page.url
    page.get_by_role("main").get_by_role("link", name="Compare").click()
    page.wait_for_load_state()
    files = page.evaluate_handle(
        """(files) => { const dragged = new DataTransfer();
        for (const [name, words] of files) dragged.items.add(new File([words], name));
        return dragged; }""",
        [["Règles actuelles.txt", OURS], ["theirs.txt", THEIRS + f"\n(4) {SCRIPT}\n"]],
    )
    page.dispatch_event("h1", "drop", {"dataTransfer": files})
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("h1")).to_have_text("Règles actuelles.txt and theirs.txt")
    expect(page.locator("tr", has_text="$250")).to_have_attribute("data-status", "substance")
    expect(page.locator("table")).to_contain_text(SCRIPT)

    page.get_by_role("searchbox").fill("waive")
    waiver = page.locator("tr", has_text="waive the fee")
    waiver.get_by_role("link", name="Correct").click()
    page.get_by_role("dialog").get_by_role("button", name="Terminology").click()
    expect(waiver).to_have_attribute("data-status", "terminology")
    expect(page.locator("tr", has_text="$250")).to_be_hidden()
    waiver.get_by_role("link", name="Correct").click()
    page.get_by_label("Remark, in English").fill("Agreed with the regulator.")
    page.get_by_role("button", name="Save the remark").click()
    expect(waiver).to_contain_text("Agreed with the regulator.")

    name, annex = downloaded(page, page.get_by_role("link", name="annex (Word)").click)
    assert name == "annex.en.docx"
    assert "Agreed with the regulator." in marked(annex, "body")[0]
    _, redline = downloaded(page, page.get_by_role("link", name="Redline (Word)").click)
    assert "$100" in marked(redline, "del")
    assert "$250" in marked(redline, "ins")
    assert "taken" not in page.title()


def test_an_event_and_a_sheet_are_tried_in_french(visit):
    page = visit(locale="fr-CA")
    page.get_by_role("main").get_by_role("link", name="Simuler").click()
    page.wait_for_load_state()
    expect(page.locator("html")).to_have_attribute("lang", "fr-CA")
    expect(page.locator("#ratio")).to_be_hidden()
    page.select_option("#kind", "split")
    expect(page.locator("#ratio")).to_be_visible()
    expect(page.locator("#amount")).to_be_hidden()

    # 15 cents on 100 shares reaches the $12.50 of 2018, but not US$0.125 at 1.32.
    page.select_option("#kind", "cash_dividend")
    page.select_option("#pattern", "special")
    page.locator("[name=under]").nth(1).select_option("cdcc@2018")
    page.fill("#amount", "0,15")
    expect(page.locator(".outcome").first).to_contain_text("Pour trancher")
    page.fill("#price", "40")
    page.fill("#usd_cad", "1,32")
    expect(page.locator(".told")).to_contain_text("Résultats différents")
    recent, earlier = page.locator(".outcome").all()
    expect(recent).to_have_class(re.compile("decides-none"))
    expect(recent.locator("blockquote", has_text="A-902 3)")).to_contain_text("0,125")
    expect(earlier).to_contain_text("39,85")
    expect(earlier).to_contain_text("Hypothèses")

    page.reload()
    page.get_by_role("link", name="Une feuille d’événements").click()
    sheet = "id;kind;pattern;amount;usd_cad;price\nSpécial;cash_dividend;special;0,15;1,32;40\n"
    file = {"name": "événements.csv", "mimeType": "text/csv", "buffer": sheet.encode("cp1252")}
    page.set_input_files("[name=events_file]", file)
    page.get_by_role("button", name="Traiter la feuille").click()
    expect(page.locator("tbody tr")).to_contain_text("Résultats différents")
    name, content = downloaded(page, page.get_by_role("link", name="Excel").click)
    _, row = openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values
    assert (name, row[0]) == ("outcomes.fr.xlsx", "Spécial")
    assert {"oui", 39.85} <= set(row)


class Keyboard:
    """Reaches everything with the Tab key, and sees that the focus shows."""

    def __init__(self, page):
        self._page, self.type, self.press = page, page.keyboard.type, page.keyboard.press

    def reach(self, control):
        control.wait_for()
        self._page.wait_for_load_state()
        control = control.element_handle()
        for _ in range(150):
            self.press("Tab")
            if control.evaluate("(control) => control === document.activeElement"):
                assert control.evaluate("(c) => getComputedStyle(c).outlineStyle") != "none"
                return
        pytest.fail("the Tab key never gets there")

    def enter(self, control):
        self.reach(control)
        self.press("Enter")


def test_differences_are_opened_accepted_and_closed_by_keyboard_alone(visit, workbench):
    page = visit()
    keys = Keyboard(page)
    keys.enter(page.get_by_role("navigation").get_by_role("link", name="Verify"))
    keys.enter(page.get_by_role("button", name="Find the differences"))
    spin_offs = page.locator("#spin-offs")
    keys.enter(page.locator(".index a[href='#spin-offs']"))
    keys.enter(spin_offs.get_by_role("link", name="Open the example"))
    expect(page.locator("#kind")).to_have_value("spin_off")
    expect(page.locator(".told")).to_contain_text("Outcomes differ")

    keys.enter(page.get_by_role("navigation").get_by_role("link", name="Verify"))
    keys.enter(page.get_by_role("button", name="Find the differences"))
    keys.enter(page.locator(".index a[href='#spin-offs']"))
    keys.enter(spin_offs.locator("summary"))
    keys.reach(spin_offs.get_by_label("Reason"))
    keys.type("Members asked for it.")
    keys.press("Tab")
    keys.type("Counsel\n")
    expect(spin_offs).to_contain_text(re.compile(r"Accepted \(Counsel, .*Members asked for it\."))
    records = (workbench.root / "rule_texts" / "accepted").iterdir()
    assert any("Members asked for it." in record.read_text() for record in records)

    keys.enter(spin_offs.get_by_role("link", name="Propose wording"))
    keys.reach(page.get_by_label("Name of the draft"))
    keys.type("by-keys\n")
    expect(page.locator(".rows", has_text="Closes")).to_contain_text("Spin-offs")
    keys.enter(page.get_by_role("button", name="Write it into the draft"))
    expect(page.locator("#logic .fates")).to_contain_text("Spin-offs")
    keys.reach(page.get_by_role("link", name="Redline (EN)"))
    _, redline = downloaded(page, lambda: keys.press("Enter"))
    assert "spin-off" in " ".join(marked(redline, "del")).lower()


def test_a_clause_is_redrafted_and_its_filing_built(visit, workbench):
    page = visit()
    page.get_by_role("main").get_by_role("link", name="Draft", exact=True).click()
    page.get_by_label("Name of the draft").fill("quarter")
    page.get_by_role("button", name="Start").click()
    page.get_by_role("searchbox").fill("A-902(3)")
    page.locator(".outline a:visible").first.click()
    expect(page.locator("h1")).to_have_text("Clause A-902(3)")
    page.wait_for_load_state()

    english, french = page.locator("#words_en"), page.locator("#words_fr")
    english.fill(english.input_value().replace("US$0.125", "US$0.25"))
    expect(page.locator("#checks ins")).to_have_text(["US$0.25"])
    findings = page.locator("#checks [role=status]")
    expect(findings).to_contain_text("French")
    french.fill(french.input_value().replace("0,125", "0,25"))
    expect(page.locator("#checks ins")).to_have_count(2)
    expect(findings).not_to_contain_text("French")
    expect(findings).to_contain_text("A-902(4)")  # The threshold for futures is now another.
    expect(page.locator("#effect .fates")).to_contain_text("Opens")
    english.fill(english.input_value().replace("However, for", "For"))
    expect(page.locator("#effect")).to_contain_text("is stale")
    rule = workbench.root / "rule_texts/cdcc/quarter/A-9.en.md"
    assert "US$0.25" not in rule.read_text()
    page.keyboard.press("Control+s")
    expect(page.locator("#news")).to_have_text("Saved.")
    assert "US$0.25" in rule.read_text()

    page.get_by_role("link", name="CDCC quarter").click()
    page.locator("#logic").get_by_label("Your name").fill("Counsel")
    page.get_by_role("button", name="Confirm the logic").click()
    expect(page.locator("#logic")).to_contain_text("it follows the words")
    page.get_by_role("link", name="Prepare the filing").click()
    page.get_by_label("Name of the filing").fill("2030-001")
    page.get_by_role("button", name="Start the filing").click()
    page.get_by_label("Title (EN)").fill("A higher threshold")
    page.get_by_label("Date of the notice").fill("2030-01-15")
    page.get_by_role("button", name="Save and build").click(no_wait_after=True)
    expect(page.locator("#news")).to_contain_text("The filing is built")
    name, content = downloaded(page, page.get_by_role("link", name="Download all").click)
    package = zipfile.ZipFile(io.BytesIO(content))
    assert name == "2030-001.zip"
    assert marked(package.read("2030-001/redline.en.docx"), "ins") == ["US$0.25", "For"]
    notice = marked(package.read("2030-001/notice.en.docx"), "body")[0]
    assert "A higher threshold" in notice
    assert "January 15, 2030" in notice


def test_a_script_tag_in_a_clause_stays_text(visit, workbench):
    workbench.draft("tags")
    page, words = visit(), f"</textarea>{SCRIPT} {{{{ 7 * 7 }}}}"
    page.goto(f"{workbench.origin}/drafts/cdcc@tags/clause?id=small-dividend")
    page.fill("#words_en", words)
    expect(page.locator("#checks")).to_contain_text("<script>document.title")
    page.get_by_role("button", name="Save").click()
    expect(page.locator("#news")).to_have_text("Saved.")
    expect(page.locator("#words_en")).to_have_value(words)
    for path in (
        "/drafts/cdcc@tags",
        "/compare/table?source=cdcc@2020:A-902&source=cdcc@tags:A-902",
    ):
        page.goto(workbench.origin + path)
        expect(page.get_by_role("main")).to_contain_text("<script>document.title")
        expect(page.locator("body script, body img")).to_have_count(0)


def test_slow_work_shows_its_progress(visit):
    page, held = visit(), []
    page.goto(page.url + "sheet?events=sample")
    page.route("**/progress", lambda route: route.fulfill(json={"steps": [1, 4]}))
    page.route("**/sheet/results*", held.append)
    page.get_by_role("link", name="CSV").click()
    expect(page.get_by_role("progressbar")).to_have_attribute("max", "4")
    downloaded(page, held[0].continue_)
    expect(page.get_by_role("progressbar")).to_be_hidden()
