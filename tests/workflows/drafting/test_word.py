import random
import subprocess

import pytest

from tests.support.drafts import Draft, WordCopy

OPTIONS, FUTURES = "3) As a general rule, Options", "4) As a general rule, Futures"
NOTICE = "The Corporation shall publish each adjustment before it takes effect."


@pytest.fixture(params=["as exported", "with no bookmarks and no header"])
def word(draft, request):
    copy = draft.export()
    if request.param != "as exported":
        copy.drop_bookmarks()
        copy.drop_header()
    return copy


def added(changes):
    return [key for key, action in changes.items() if action == "added"]


def test_the_copy_is_a_valid_word_file_and_always_the_same(draft, check_docx):
    first, second = (draft.export("", name=name).path for name in ("a.docx", "b.docx"))
    check_docx(first)
    assert first.read_bytes() == second.read_bytes()


@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_untouched_copy_changes_no_byte(draft, language):
    before, copy = draft.files(), draft.export("", language)
    copy.drop_bookmarks()
    copy.drop_header()
    assert draft.take(copy) == {}
    assert draft.files() == before


def test_only_the_reworded_clause_changes(draft, word):
    expected = draft.files()
    expected["A-9.en.md"] = expected["A-9.en.md"].replace(b"US$0.125", b"US$0.25", 1)
    word.reword(OPTIONS, "US$0.125", "US$0.25")
    assert draft.take(word) == {"small-dividend": "reworded"}
    assert draft.files() == expected


def test_a_clause_that_is_wholly_rewritten_keeps_its_id(draft, word):
    word.find("7) Where").text = "7) Anything else is left to good sense."
    assert draft.take(word) == {"other-events": "reworded"}


def test_a_new_clause_takes_a_label_but_never_an_id(draft, word):
    word.add(OPTIONS, f"4) {NOTICE}")
    word.reword(FUTURES, "4)", "5)")
    changes = draft.take(word)
    [new] = added(changes)
    assert changes == {new: "added", "futures-ordinary-dividend": "renumbered"}
    assert (draft.clause(new).citation, draft.clause(new).text) == ("A-902(4)", NOTICE)


def test_deleting_one_twin_and_renumbering_the_other(draft, word):
    word.delete(OPTIONS)
    word.reword(FUTURES, "4)", "3)")
    assert draft.take(word) == {
        "small-dividend": "deleted",
        "futures-ordinary-dividend": "renumbered",
    }


def test_twins_that_change_places_and_labels_keep_their_ids(draft, word):
    rounding = draft.clause("rounding").text
    word.move("9) As", after="10) As")
    first, second = word.find("10) As"), word.find("9) As")
    first.text, second.text = first.text.replace("10)", "9)", 1), "10" + second.text[1:]
    assert set(draft.take(word)) == {"rounding", "futures-rounding"}
    assert (draft.clause("rounding").citation, draft.clause("rounding").text) == (
        "A-902(10)",
        rounding,
    )


def test_a_clause_that_is_moved_far_and_reworded_keeps_its_id(draft, word):
    word.move("7) Where", after="vi) Where a spin-off")
    word.reword("7) Where", "7) Where the preceding", "vii) Where the other")
    assert draft.take(word) == {"other-events": "reworded"}
    assert draft.clause("other-events").parent == "particular-events"


def test_the_first_part_of_a_split_clause_keeps_the_id(draft, word):
    head, stop, tail = word.find("2) The Corporation").text.partition(". ")
    word.add("2) The Corporation", tail)
    word.find("2) The Corporation").text = head + stop.strip()
    changes = draft.take(word)
    assert draft.clause("who-decides").printed == f"{head}."
    assert [draft.clause(key).text for key in added(changes)] == [tail]


def test_the_first_of_two_joined_clauses_keeps_the_id(draft, word):
    word.find("7) Where").add_run(" " + word.find("8) As").text[3:])
    word.delete("8) As")
    assert draft.take(word) == {"other-events": "reworded", "effective-date": "deleted"}


def test_a_new_section_takes_its_clauses_with_it(draft, word):
    word.add("For a distribution described", f"1) {NOTICE}")
    word.add("For a distribution described", "Section A-903 Notice")
    section, clause = (draft.clause(key) for key in added(draft.take(word)))
    assert (section.citation, clause.citation, clause.rule) == ("A-903", "A-903(1)", "A-9")


def test_tracked_changes_are_accepted_or_rejected(draft, word):
    word.track_rewording(OPTIONS, "US$0.125", "US$0.25")
    word.track_whole(word.add("11) Despite", f"12) {NOTICE}"), "ins")
    word.track_whole(word.find("7) Where"), "del")
    assert draft.take(word, "--changes", "reject") == {}
    changes = draft.take(word)
    [new] = added(changes)
    assert changes == {"small-dividend": "reworded", "other-events": "deleted", new: "added"}
    assert "US$0.25 per share" in draft.clause("small-dividend").text


def test_a_bookmark_that_slides_onto_new_words_misleads_nothing(draft):
    word = draft.export()
    old = word.find("7) Where")
    word.add("7) Where", old.text.replace("7)", "8)", 1))
    old.runs[0].text = f"7) {NOTICE}"
    changes = draft.take(word)
    assert changes == {added(changes)[0]: "added", "other-events": "renumbered"}


def test_a_pasted_bookmark_gives_no_id_twice(draft):
    word = draft.export()
    pasted = word.duplicate(OPTIONS)
    pasted.runs[0].text = pasted.runs[0].text.replace("3)", "3.1)").replace("Options", "Swaps")
    assert list(draft.take(word).values()) == ["added"]


def test_a_clause_added_in_both_languages_has_one_id(draft):
    english, french = draft.export(), draft.export(language="fr", name="copie.docx")
    english.add("11) ", f"12) {NOTICE}")
    french.add("11) ", "12) La Société publie chaque rajustement avant sa prise d’effet.")
    assert added(draft.take(english)) == added(draft.take(french)) != []


def test_edits_made_in_the_draft_since_the_export_are_kept(draft):
    word = draft.export()
    draft.edit("other-events", "may make", "shall make")
    draft.edit("small-dividend", "3)", "3.1)")
    word.reword(OPTIONS, "US$0.125", "US$0.25")
    word.save()
    said = draft.run("import", "copy.docx").stdout
    assert "since the export, and kept: A-902(7)." in said
    assert "shall make" in draft.clause("other-events").text
    assert draft.clause("small-dividend").label == "3.1)"
    assert "US$0.25" in draft.clause("small-dividend").text


@pytest.mark.parametrize("deleted", [False, True])
def test_a_clause_changed_on_both_sides_is_refused_until_the_user_chooses(draft, deleted):
    word = draft.export()
    draft.edit("small-dividend", "US$0.125", "US$0.50")
    before = draft.files()
    word.delete(OPTIONS) if deleted else word.reword(OPTIONS, "US$0.125", "US$0.25")
    word.save()
    assert "have changed A-902(3) since" in draft.run.error("import", "copy.docx")
    assert draft.files() == before
    report = draft.run.json("import", "copy.docx", "--replace")
    assert b"US$0.50" not in draft.files()["A-9.en.md"]
    assert [(draft.run.root / each).read_bytes() for each in report["backups"]] == [
        before["A-9.en.md"]
    ]


def test_two_readers_of_one_export_both_have_their_say(draft):
    first = draft.export()
    second = WordCopy(first.path)
    first.reword(OPTIONS, "US$0.125", "US$0.25")
    second.reword("7) Where", "may make", "shall make")
    second.save("second.docx")
    assert draft.take(first) == {"small-dividend": "reworded"}
    assert draft.take(second) == {"other-events": "reworded"}


def test_one_file_can_be_edited_and_imported_again_and_again(draft):
    before, word = draft.files(), draft.export()
    word.add("11) ", f"12) {NOTICE}")
    [new] = draft.take(word)
    assert draft.take(word) == {}
    word.reword("12) ", "each", "every")
    assert draft.take(word) == {new: "reworded"}
    word.delete("12) ")
    word.save()
    assert "undoes an earlier import" in draft.run("import", "copy.docx").stdout
    assert draft.files() == before


def test_a_redline_comes_back_too_and_a_rejected_deletion_has_its_old_id(draft):
    before, word = draft.files(), draft.export()
    word.delete("7) Where")
    draft.take(word)
    draft.run("redline", "cdcc@2020", draft.key, "-o", "redline.docx")
    redline = WordCopy(draft.run.root / "redline.docx")
    assert draft.take(redline) == {}
    assert draft.take(redline, "--changes", "reject") == {"other-events": "added"}
    assert draft.files() == before


def test_a_plain_file_of_one_section_leaves_the_others_alone(draft):
    text = draft.text()
    lines = [clause.printed for clause in text.subtree(text.by_id["application"])]
    (draft.run.root / "a.txt").write_text("\n".join(lines).replace("governs", "covers"), "utf-8")
    report = draft.run.json("import", "a.txt", "--as", "mine")
    assert [each["id"] for each in report["imported"][0]["changes"]] == ["scope"]
    assert report["imported"][0]["notes"] == ["Not in the file, and left as it was: A-902."]


def test_a_section_cut_from_the_middle_is_deleted_even_with_no_trace_of_the_export(draft):
    word, text = draft.export("B-14"), draft.text()
    word.drop_bookmarks()
    word.drop_header()
    section = list(text.subtree(text.by_citation["B-1405"]))
    start = [p.text for p in word.document.paragraphs].index(section[0].printed)
    for paragraph in word.document.paragraphs[start : start + len(section)]:
        paragraph._p.getparent().remove(paragraph._p)
    assert draft.take(word) == {clause.id: "deleted" for clause in section}


def test_the_users_own_line_breaks_stay(draft):
    draft.edit("other-events", "for an event, ", "for an event,\n    ")
    word = draft.export()
    word.reword(OPTIONS, "US$0.125", "US$0.25")
    draft.take(word)
    assert b"for an event,\n    the" in draft.files()["A-9.en.md"]


def test_words_that_look_like_markup_stay_words(draft):
    word, words = draft.export(), r"See {#scope} and C:\new, # or <b>."
    word.add("11) ", words)
    assert [draft.clause(key).text for key in draft.take(word)] == [words]


def test_a_comment_is_reported_and_its_file_is_not_overwritten(draft):
    word = draft.export()
    word.document.add_comment(word.find(OPTIONS).runs, text="Ask the regulator.")
    word.save()
    assert "Ask the regulator." in draft.run("import", "copy.docx").stdout
    assert "has not taken in" in draft.run.error("export", "mine", "-o", "copy.docx")


def test_a_copy_is_overwritten_only_once_its_edits_are_in(draft):
    word = draft.export()
    word.reword(OPTIONS, "US$0.125", "US$0.25")
    word.save()
    assert "Import it first" in draft.run.error("export", "mine", "-o", "copy.docx")
    draft.run("import", "copy.docx")
    assert "US$0.25" in draft.export().find(OPTIONS).text


def test_the_wrong_file_is_refused(draft):
    before = draft.files()
    (draft.run.root / "fees.txt").write_text("1) Fees are due monthly.\n2) Interest runs daily.")
    assert "not a copy of cdcc@mine" in draft.run.error("import", "fees.txt", "--as", draft.key)
    assert draft.files() == before


@pytest.mark.parametrize("seed", range(2))
def test_every_word_and_id_survives_many_edits_at_once(draft, word, seed):
    chance = random.Random(seed)
    clauses = [c for c in draft.text().clauses if c.rule == "A-9"]
    ids = {p._p: c.id for p, c in zip(word.document.paragraphs, clauses, strict=True)}
    body = [p for p in word.document.paragraphs if len(p.text) > 200]
    chance.shuffle(body)
    for paragraph in body[:12]:
        words = paragraph.text.split(" ")
        for _ in range(3):
            words[chance.randrange(1, len(words))] = chance.choice(["never", "member", "daily"])
        paragraph.runs[0].text = " ".join(words)
    for paragraph in body[10:14]:
        chance.choice(body[20:])._p.addnext(paragraph._p)
    for paragraph in body[14:17]:
        paragraph._p.getparent().remove(paragraph._p)
    draft.take(word)
    found = [(c.id, c.printed) for c in draft.text().clauses if c.rule == "A-9"]
    assert found == [(ids[p._p], p.text) for p in word.document.paragraphs]


def test_official_wording_survives_a_save_by_libreoffice(official, program, tmp_path):
    draft = Draft(official, "cdcc@2018")
    before = draft.files()
    copies = [draft.export("", each, f"{each}.docx").path for each in ("en", "fr")]
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", "docx:MS Word 2007 XML"]
    subprocess.run([*command, "--outdir", tmp_path / "saved", *copies], check=True, timeout=300)
    report = official.json("import", "saved/en.docx", "saved/fr.docx")
    assert [each["changes"] for each in report["imported"]] == [[], []]
    assert draft.files() == before
