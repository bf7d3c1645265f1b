"""The report, in Chromium."""

import re

import pypdfium2
import pytest
from lxml import html

from comparison.workflows.building.builder import build
from tests.support.drafts import Draft

SCRIPT = '</style></script><script>document.title = "ran"</script><img src="x.png"> {{ 7 * 7 }}'
ROWS = ".annex tbody tr:not(.title):not([hidden])"


def written(rulebench, name):
    return build(rulebench.library, name).folder / "index.en.html"


@pytest.fixture(scope="module")
def english(built):
    return built[0] / "index.en.html"


@pytest.fixture(scope="module")
def french(english):
    return english.with_name("index.fr.html")


@pytest.fixture(scope="module")
def restyled(new_rulebench):
    """A filing that renames a body, from a workspace with a stylesheet as Windows saves it."""
    rulebench = new_rulebench()
    path = rulebench.root / "templates/report/report.css"
    path.parent.mkdir(parents=True)
    path.write_bytes("\ufeff/* À nous */\r\nh1 { color: rgb(1, 2, 3); }\r\n".encode())
    return written(rulebench, "2018-057")


@pytest.fixture
def visit(new_tab):
    """Opens a report. However a test uses it, it must ask for nothing and raise no error."""
    visits = []

    def opened(path, **options):
        tab = new_tab(**options)
        tab.page.goto(path.as_uri())
        visits.append((tab, path))
        return tab.page

    yield opened
    for tab, path in visits:
        assert [url for url in tab.requests if not url.startswith("data:")] == [path.as_uri()]
        assert tab.errors == []


def spaced(words):
    return " ".join(words.split())


def rows(page):
    return [spaced(words) for words in page.locator(ROWS).all_text_contents()]


def test_the_first_screen_has_the_counts_that_verify_gives(visit, english, rulebench):
    before, after = (
        {each["id"] for each in rulebench.json("verify", side, "occ", status=1)["differences"]}
        for side in ("cdcc@2018", "cdcc@2020")
    )
    page = visit(english, viewport={"width": 1280, "height": 720})
    scores = page.locator(".score h2")
    assert list(map(spaced, scores.all_text_contents())) == [
        f"{len(before - after)} differences closed",
        f"{len(before & after)} differences left",
        f"{len(after - before)} differences opened",
    ]
    assert all(score.bounding_box()["y"] < 600 for score in scores.all())
    opening = page.locator("#answer").inner_text()
    for caution in ("since reorganized", "not for filing", "is cut off", "RECONSTRUCTION"):
        assert caution in opening


def test_the_maps_are_in_the_page_and_in_words(visit, english):
    pictures = visit(english).locator("#maps img").all()
    assert [each.evaluate("image => image.naturalWidth") for each in pictures] == [1300] * 3
    assert "between C$0.125 and C$0.1625, only CDCC adjusts" in pictures[0].get_attribute("alt")


def test_search_takes_a_phrase_as_people_type_it(visit, french):
    page = visit(french)
    everything = rows(page)
    search = page.get_by_role("searchbox")
    for typed, printed in (("  0,125 $ us", "0,125 $ US"), ("L'EMETTEUR  du", "l’émetteur du")):
        search.fill(typed)
        wanted = [words for words in everything if printed.lower() in words.lower()]
        assert rows(page) == wanted and 0 < len(wanted) < len(everything)
        assert f"{len(wanted)} sur {len(everything)}" in page.get_by_role("status").inner_text()
        assert page.evaluate("CSS.highlights.get('found').size") >= len(wanted)
        assert all(row.is_visible() for row in page.locator(ROWS).all()[:3])
    search.fill("(.*")
    assert rows(page) == []
    search.fill("")
    assert rows(page) == everything


def test_the_filters_work_by_keyboard(visit, english):
    page = visit(english)
    badged = page.locator(ROWS).filter(has=page.locator(".badge", has_text="Substance"))
    wanted = list(map(spaced, badged.all_text_contents()))
    assert 0 < len(wanted) < len(rows(page))
    for key in ("Tab", "Tab", "Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    assert page.evaluate("document.activeElement.name") == "search"
    for key in ("Enter", "Tab", "Tab", "ArrowRight"):
        page.keyboard.press(key)
    assert rows(page) == wanted
    assert page.locator("label:has(:checked) .count").inner_text() == str(len(rows(page)))


def test_folding_hides_what_differs_only_in_terms(visit, restyled):
    page = visit(restyled)
    renamed = page.locator(".annex tr", has_text="A-902(7)")
    reworded = page.locator(".annex tr", has_text="A-902(2)")
    term = reworded.locator("mark.terminology").first
    line = "mark => getComputedStyle(mark).textDecorationLine"
    assert renamed.is_visible() and term.evaluate(line) == "underline"
    page.get_by_label("Fold away terminology").check()
    assert renamed.is_hidden() and reworded.is_visible() and term.evaluate(line) == "none"


def test_a_link_shows_its_clause_even_if_it_was_filtered_out(visit, english):
    page = visit(english)
    page.get_by_role("searchbox").fill("poison pill")
    page.locator("#answer").get_by_role("link", name="small cash dividends").first.click()
    page.locator(":target").get_by_role("link", name="A-902(3)").press("Enter")
    row = page.locator(":target")
    assert "$12.50 per contract" in spaced(row.locator("td").first.inner_text())
    assert "Canadian-dollar" not in row.locator("td").first.inner_text(), "the 2018 text decides"
    assert 0 < row.bounding_box()["y"] < 300


def test_every_deciding_clause_links_to_its_own_words(english):
    page = html.fromstring(english.read_bytes())
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids)) and not page.xpath("//@style")
    links = page.xpath("//article[contains(@class, 'difference')]//a")
    assert len(links) > 50
    for link in links:
        target = page.get_element_by_id(link.get("href")[1:])
        assert link.text in "".join(target.xpath(".//*[@class='cite']//text()"))


def test_the_redline_spells_both_texts_and_can_be_abridged(visit, english, library):
    for version, dropped in (("cdcc@2018", "ins"), ("cdcc@2020", "del")):
        marked = html.fromstring(english.read_bytes()).get_element_by_id("clause-small-dividend")
        words = "".join(marked.xpath(f".//text()[not(ancestor::{dropped})]"))
        assert words == library.text(library.version(version), "en").by_id["small-dividend"].printed
    page = visit(english)
    page.get_by_label("Show only the paragraphs that change").check()
    assert page.locator("#clause-small-dividend").is_visible()
    assert page.locator("#clause-scope").is_hidden()


def test_no_mark_relies_on_colour(visit, english):
    page = visit(english)
    look = "e => ['Line', 'Style'].map(p => getComputedStyle(e)[`textDecoration${p}`]).join()"
    for kinds in (("ins", "del", ".moved_from", ".moved_to"), ("mark", "mark.terminology")):
        lines = {page.locator(kind).first.evaluate(look) for kind in kinds}
        assert len(lines) == len(kinds) and not any(line.startswith("none") for line in lines)
    assert all(words.strip() for words in page.locator(".badge").all_text_contents())


@pytest.mark.parametrize("width", [390, 768, 1366])
def test_the_page_fits_the_screen(visit, french, width):
    page = visit(french, viewport={"width": width, "height": 900})
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_without_scripts_every_row_is_there(visit, english):
    page = visit(english, java_script_enabled=False)
    assert page.get_by_role("searchbox").is_hidden()
    assert page.locator(".annex tr", has_text="Canadian-dollar equivalent").first.is_visible()


def test_in_print_nothing_is_folded_and_every_page_says_what_it_is(visit, english):
    printed = pypdfium2.PdfDocument(visit(english).pdf(format="Letter"))
    pages = [spaced(page.get_textpage().get_text_range()) for page in printed]
    for number, words in enumerate(pages, 1):
        for said in ("(reconstruction)", "CDCC 2020: proposed", "not for filing"):
            assert said in words
        assert f"Page {number} of {len(pages)}" in words
    whole = " ".join(pages)
    assert "CDCC 2018 OCC 2020, Options" in whole and "Events concerned" in whole
    assert "Fold away" not in whole


def test_no_english_is_left_in_french(french):
    page = html.fromstring(french.read_bytes())
    assert page.get("lang") == "fr-CA"
    words = " ".join(page.xpath("//main//text() | //@alt | //@aria-label | //@placeholder"))
    assert re.findall(r"\b(?:the|and|with|shall|from|which|is|of|only)\b", words, re.I) == []


@pytest.mark.usefixtures("quick_builds")
def test_a_users_words_stay_words_and_other_drafts_stay_private(visit, rulebench):
    Draft(rulebench, name="secret")
    draft = Draft(rulebench)
    for language, words in (("en", "This Rule"), ("fr", "La présente")):
        draft.edit("scope", words, f"{SCRIPT} {words}", language)
    folder = rulebench.root / "rule_texts/filings/mine"
    folder.mkdir(parents=True)
    settings = f"number = '{SCRIPT}'\ntitle.en = '{SCRIPT}'\nold = 'cdcc@2020'\nnew = '{draft.key}'"
    (folder / "filing.toml").write_text(f"format = 1\n{settings}\n", encoding="utf-8")
    page = visit(written(rulebench, "mine"))
    for place in ("h1", "#annex", "#redline"):
        assert SCRIPT in page.locator(place).inner_text()
    assert page.title().startswith(SCRIPT)
    assert (page.locator("script").count(), page.locator("[src='x.png']").count()) == (1, 0)
    timeline = page.locator(".timeline strong").all_inner_texts()
    assert timeline[:2] + timeline[-2:] == ["CDCC 2006", "CDCC 2007", "CDCC 2020", "CDCC mine"]


def test_a_workspaces_stylesheet_applies(visit, restyled):
    title = visit(restyled).locator("h1")
    assert title.evaluate("h => getComputedStyle(h).color") == "rgb(1, 2, 3)"
