import pytest

from comparison.model.language import Wording
from tests.support.drafts import Draft
from tests.support.rulebooks_to_import import FEES, LATE, install_house


def clauses(rulebench, source, *options):
    return rulebench.json("show", source, *options)["clauses"]


@pytest.mark.parametrize("base", ["cdcc@2020", "occ", "cdcc@harmonized"])
def test_a_new_draft_says_what_its_base_says(rulebench, base):
    draft = Draft(rulebench, base)
    for language in ("en", "fr"):
        options = ("--lang", language)
        assert clauses(rulebench, draft.key, *options) == clauses(rulebench, base, *options)


def test_a_draft_is_never_the_latest_version(draft):
    assert draft.run.library.version("cdcc").name == "2020"


@pytest.mark.parametrize("name", ["mine", "MINE", "cdcc@mine", "2018", "harmonized"])
def test_nothing_is_overwritten(draft, name):
    draft.edit("scope", "governs", "covers")
    before = draft.files()
    assert "already exists" in draft.run.error("draft", name, "--from", "cdcc@2020")
    assert draft.files() == before


def test_a_stray_file_in_the_folder_is_not_overwritten_either(rulebench):
    path = rulebench.root / "rule_texts" / "cdcc" / "mine" / "A-9.fr.md"
    path.parent.mkdir(parents=True)
    path.write_text("Mes notes")
    assert "A-9.fr.md already exists" in rulebench.error("draft", "mine", "--from", "cdcc")
    assert [each.read_text() for each in path.parent.iterdir()] == ["Mes notes"]


@pytest.mark.parametrize("name", ["../up", "a/b", "a b", "a:b", ".hidden", "con", "", "occ@x"])
def test_a_name_that_cannot_be_used_is_refused(rulebench, name):
    assert "draft" in rulebench.error("draft", name, "--from", "cdcc@2020")
    assert list(rulebench.root.iterdir()) == []


def test_each_section_starts_from_official_wording_where_it_is_held(rulebench):
    install_house(rulebench.root)
    (rulebench.root / "fees.txt").write_text(FEES)
    rulebench("import", "fees.txt", "--as", "acme@2031")
    draft = Draft(rulebench, "acme@2031")
    assert draft.clause("option-fee").text.startswith("Each member shall pay")
    assert draft.clause("interest").text.startswith("Interest runs")
    library = rulebench.library
    official = library.text(library.version(draft.key), "en", Wording.OFFICIAL)
    assert [section.id for section in official.sections] == ["fees"]

    (rulebench.root / "late.txt").write_text(LATE)
    rulebench("import", "late.txt", "--as", "acme@2031")
    assert rulebench.json("status", "mine")["changed"] == []
    rulebench("draft", "study", "--from", "acme@2031", "--wording", "restated")
    assert "A member pays" in rulebench("show", "acme@study").stdout


def test_official_wording_cannot_be_forced_where_none_is_held(rulebench):
    error = rulebench.error("draft", "mine", "--from", "cdcc@2020", "--wording", "official")
    assert "not held in official wording" in error


def test_an_imported_house_without_logic_can_be_drafted(rulebench):
    (rulebench.root / "fees.txt").write_text(FEES + LATE)
    rulebench("import", "fees.txt", "--as", "acme@2031")
    draft = Draft(rulebench, "acme@2031")
    word = draft.export("")
    word.reword("(b)", "$0.40", "$0.45")
    assert list(draft.take(word).values()) == ["reworded"]
    status = rulebench.json("status", "mine")
    assert [(each["citation"], each["only_in"]) for each in status["changed"]] == [("401(b)", None)]
    assert (status["closes"], len(status["logic"])) == (None, 1)
    assert "no difference was found" in rulebench.error("propose", "mine", "x", "--against", "occ")


def test_a_name_that_two_houses_use_needs_its_house(draft):
    Draft(draft.run, "occ")
    assert "cdcc@mine and occ@mine" in draft.run.error("status", "mine")
    assert "is not a draft" in draft.run.error("status", "cdcc@2020")
