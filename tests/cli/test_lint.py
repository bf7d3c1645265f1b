import pytest

from tests.support.toy_house import copy_as_draft, edit, write_base, write_version


@pytest.fixture
def draft(rulebench):
    return copy_as_draft(rulebench, "cdcc@2020", "new")


def summary(report):
    return [(each["rule"], each["severity"], each["citation"]) for each in report["findings"]]


def test_a_new_draft_is_clean_since_it_keeps_its_bases_dismissals(rulebench, draft):
    assert rulebench.json("lint", "cdcc@new")["findings"] == []
    printed = rulebench("lint", "cdcc@new", "--dismissed").stdout
    assert "A-902(6)(vii)  dismissed  numbering  [en, fr]" in printed
    assert "Reason: Published fault" in printed


def test_a_figure_changed_in_one_language_is_an_error_naming_both(rulebench, draft):
    edit(draft / "A-9.fr.md", "0,125", "0,25")
    errors = [
        f
        for f in rulebench.json("lint", "cdcc@new", status=1)["findings"]
        if f["severity"] == "error"
    ]
    assert [(f["rule"], f["citation"]) for f in errors] == [("bilingual-figure", "A-902(3)")]
    assert "US$0.125" in errors[0]["message"]
    assert "0,25" in errors[0]["message"]


def test_a_section_gives_only_its_own_findings(rulebench, draft):
    edit(draft / "A-9.fr.md", "0,125", "0,25")
    rulebench("lint", "cdcc@new:A-902", status=1)
    assert rulebench.json("lint", "cdcc@new:A-901")["findings"] == []


def test_a_new_clause_beside_a_range_and_in_another_houses_terms(rulebench, draft):
    added = "11) {#new} Each cleared contract is final.\n\n12) {#exceptions}"
    edit(draft / "A-9.en.md", "11) {#exceptions}", added)
    edit(draft / "A-9.en.md", "(3) to (9)", "(3) to (10)")
    assert set(summary(rulebench.json("lint", "cdcc@new", status=1))) == {
        ("bilingual-clause", "error", "A-902(11)"),
        ("term-variant", "warning", "A-902(11)"),
        ("bilingual-clause", "error", "A-902(12)"),
        ("bilingual-reference", "error", "A-902(12)"),
        ("range-left-behind", "warning", "A-902(12)"),
    }


def test_official_wording_is_checked_where_both_languages_have_it(rulebench, shared):
    files = [shared / "official" / f"cdcc-2018.{name}.txt" for name in ("A-902.en", "A-9.fr")]
    rulebench("import", *files, "--as", "cdcc@2018")
    divergence = ("bilingual-term", "error", "A-902(5)(vi)")
    assert divergence in summary(rulebench.json("lint", "cdcc@2018:A-902", status=1))
    assert rulebench.json("lint", "cdcc@2018")["findings"] == []
    forced = rulebench.json("lint", "cdcc@2018", "--wording", "official", status=1)
    assert ("bilingual-clause", "error", "A-901") not in summary(forced)
    assert any("A-901" in notice for notice in forced["notices"])


def test_a_dismissal_does_not_cover_another_fault_and_can_be_undone(rulebench):
    write_base(rulebench.root, en="## Section C-1 {#s} Fees\n(1) {#a} See paragraph (7).")
    which = ("toy", "--rule", "dangling-reference", "--clause", "a")
    rulebench("dismiss", *which, "--reason", 'To come, "soon"', "--by", "Legal")
    assert 'Reason (Legal): To come, "soon"' in rulebench("lint", "toy", "--dismissed").stdout
    rulebench("dismiss", *which, "--undo")
    rulebench("lint", "toy", status=1)
    rulebench("dismiss", *which, "--reason", "To come")
    edit(rulebench.root / "rule_texts/toy/base/C.en.md", "(7)", "(8)")
    rulebench("lint", "toy", status=1)


def test_a_version_that_enacts_a_rule_anew_does_not_inherit_dismissals(rulebench):
    lines = "## Section C-1 {#s} Fees\n(1) {#a} See paragraph (7)."
    write_base(rulebench.root, en=lines)
    rulebench("dismiss", "toy", "--rule", "dangling-reference", "--clause", "a", "--reason", "Old")
    write_version(rulebench.root, "next", "proposed", en=lines)
    assert "English only" in rulebench("lint", "toy@next", status=1).stderr


def test_a_file_is_checked_against_the_other_language_of_a_version(rulebench):
    write_base(rulebench.root, en="## Section C-1 {#s} Fees\n(1) {#a} Pay in 5 days.")
    (rulebench.root / "fr.txt").write_text("Article C-1 Frais\n\n1) Payer dans les six jours.")
    report = rulebench.json("lint", "fr.txt", "toy", status=1)
    assert summary(report) == [("bilingual-figure", "error", "C-1(1)")]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("lint a.txt a.txt", "both in English"),
        ("lint a.txt a.txt a.txt", "3 sources"),
        ("lint absent.txt", "absent.txt"),
        ("lint cdcc@2020:Z-1", "Z-1"),
        ("lint cdcc@2020 --wording official", "official"),
        ("dismiss a.txt --rule debris --clause 1", "only with a reason"),
        ("dismiss a.txt --rule typo --clause 1 --reason x", "no check named typo"),
        ("dismiss a.txt --rule debris --clause 1 --reason x", "no open finding"),
        ("dismiss occ --rule self-reference --clause XII-3(b) --undo", "packaged"),
    ],
)
def test_bad_input_is_refused_with_its_cause(rulebench, arguments, cause):
    (rulebench.root / "a.txt").write_text("1 The fee is due.")
    assert cause in rulebench.error(*arguments.split())
    assert not (rulebench.root / "rule_texts").exists()


@pytest.mark.parametrize("entry", ['rule = "typo"\nreason = "x"', 'rule = "debris"\nreason = " "'])
def test_a_dismissal_needs_a_known_check_and_a_reason(rulebench, entry):
    folder = write_base(rulebench.root, en="## Section C-1 {#s} Fees")
    (folder / "dismissals.toml").write_text(f'[[dismissals]]\nclause = "s"\n{entry}\n')
    assert "dismissals[1]" in rulebench.error("lint", "toy")


def test_the_summary_names_both_wordings_of_a_draft_that_mixes_them(rulebench, shared):
    rulebench("import", shared / "official/occ.807.en.txt", "--as", "occ")
    rulebench("draft", "mixed", "--from", "occ")
    assert "(official wording and restated wording)" in rulebench("lint", "occ@mixed").stdout
    assert "(restated wording)" in rulebench("lint", "occ").stdout
