"""A change made on disk or in another tab is never lost, and neither is the user's own."""

import pytest


@pytest.fixture
def editor(workbench, request):
    """The address of a clause in a new draft, and the draft's folder."""
    name = request.node.name[5:45].strip("_")
    return f"/drafts/cdcc@{name}/clause?id=small-dividend", workbench.draft(name)


def test_two_tabs_on_one_clause_give_a_conflict_to_resolve(workbench, editor):
    address, folder = editor
    opened = workbench.get(address).form()
    workbench.post(address, opened, do="save", words_en="Theirs.", words_fr="Le leur.")
    refused = workbench.post(address, opened, do="save", words_en="Mine.")
    assert refused.status == 409
    assert "Theirs" in refused.text("//section[contains(@class, 'conflict')]//ins")
    assert "Theirs." in (folder / "A-9.en.md").read_text()

    shown = refused.form()
    assert (shown["words_en"], shown["words_fr"]) == ("Mine.", "Le leur.")
    assert workbench.post(address, shown, do="save").status == 200
    assert "Mine." in (folder / "A-9.en.md").read_text()
    assert "Le leur." in (folder / "A-9.fr.md").read_text()


def test_a_file_changed_on_disk_keeps_both_edits(workbench, editor):
    address, folder = editor
    opened, rule = workbench.get(address).form(), folder / "A-9.en.md"
    rule.write_text(rule.read_text() + "\n{#by-hand} Typed in an editor.\n")
    refused = workbench.post(address, opened, do="save", words_en="Mine.")
    assert refused.status == 409
    assert "does not touch this clause" in refused.text()
    workbench.post(address, refused.form(), do="save")
    assert "Mine." in rule.read_text()
    assert "Typed in an editor." in rule.read_text()


def test_words_for_a_clause_that_was_deleted_are_given_back(workbench, editor):
    address, _ = editor
    opened = workbench.get(address).form()
    assert "deleted" in workbench.post(address, opened, do="delete").text("//*[@id='news']")
    refused = workbench.post(address, opened, do="save", words_en="An hour’s work.")
    assert "has no clause small-dividend" in refused.error
    assert "An hour’s work." in refused.text("//textarea")


def test_logic_is_not_confirmed_for_words_that_were_not_seen(workbench, editor):
    address, folder = editor
    opened = workbench.get(address).form()
    workbench.post(address, opened, do="save", words_fr=opened["words_fr"] + " Ajout.")
    page = address.partition("/clause")[0]
    assert workbench.post(page, do="confirm", by="Counsel", seen=opened["seen"]).status == 409
    assert not (folder / "logic.reviewed.toml").exists()


def test_a_reason_for_accepting_is_not_overwritten_unseen(workbench):
    address = "/verify?left=cdcc@2018&right=cdcc@2020"
    opened = workbench.get(address).form()
    workbench.post(address, opened, reason="First.")
    refused = workbench.post(address, opened, reason="Second.")
    assert refused.status == 409
    assert "First." in refused.text("//p[contains(@class, 'done')]")
    assert refused.form()["reason"] == "Second."


def test_a_remark_is_not_overwritten_unseen(workbench):
    table = workbench.get("/compare/table", source=["cdcc@2017:A-901", "cdcc@2018:A-901"])
    address = table.link("Correct")
    opened = workbench.get(address).form()
    workbench.post(address, opened, do="remark", remark_en="First.")
    refused = workbench.post(address, opened, do="remark", remark_en="Second.")
    assert refused.status == 409
    assert "Remark now saved: First." in refused.text()
    assert refused.form()["remark_en"] == "Second."


def test_two_tabs_on_one_filing_keep_both_edits(workbench):
    address = "/filings/2018-057"
    opened = workbench.get(address).form()
    workbench.post(address, opened, do="save", title_en="Theirs", number="77")
    refused = workbench.post(address, opened, do="save", title_en="Mine", address0_fr="Ici")
    assert refused.status == 409
    assert "Theirs" in refused.text("//div[contains(@class, 'conflict')]//ins")
    saved = workbench.post(address, refused.form(), do="save").form()
    changed = {key: saved[key] for key in opened if saved[key] != opened[key] and key[:4] != "was_"}
    assert changed.pop("seen")
    assert changed == {"title_en": "Mine", "number": "77", "address0_fr": "Ici"}
