import pytest

MARGIN = "Each member shall deposit margin with the clearing house before trading opens."
AUDIT = "An outside auditor examines the books of the guarantee fund every year."
REVIEW = "Accounts undergo independent review annually."
FILES = ("align", "old.txt", "new.txt")


def write(path, *sentences):
    lines = ["Section 1", *(f"({n}) {words}" for n, words in enumerate(sentences, 1))]
    path.write_text("\n".join(lines), encoding="utf-8")


@pytest.fixture
def run(rulebench):
    write(rulebench.root / "old.txt", MARGIN, AUDIT)
    write(rulebench.root / "new.txt", MARGIN.replace("shall", "may"), REVIEW)
    return rulebench


def row_of(result, citation):
    return next(row for row in result["rows"] if citation in row["left"])


def test_the_table_gives_the_status_and_its_reason(run):
    assert "may or shall: “shall” → “may”" in run(*FILES).stdout
    assert "à gauche seulement" in run(*FILES, "--lang", "fr").stdout


def test_a_pair_holds_on_later_runs_in_either_order(run):
    assert row_of(run.json(*FILES), "1(2)")["status"] == "left_only"
    run(*FILES, "--pair", "1(2)", "1(2)")
    for command in (FILES, ("align", "new.txt", "old.txt")):
        row = row_of(run.json(*command), "1(2)")
        assert (row["right"], row["corrected"]) == (["1(2)"], True)


def test_a_pair_follows_a_renumbered_clause_and_reports_a_lost_one(run):
    run(*FILES, "--pair", "1(2)", "1(2)")
    write(run.root / "new.txt", REVIEW, MARGIN)
    assert row_of(run.json(*FILES), "1(2)")["right"] == ["1(1)"]
    write(run.root / "new.txt", MARGIN)
    assert "no longer has the clause 1(2)" in run(*FILES).stderr


def test_unpairing_wins_over_the_words_until_it_is_forgotten(run):
    run(*FILES, "--unpair", "1(1)", "1(1)")
    assert row_of(run.json(*FILES), "1(1)")["right"] == []
    assert row_of(run.json(*FILES, "--forget", "1(1)", "-"), "1(1)")["right"] == ["1(1)"]
    assert row_of(run.json(*FILES, "--unpair", "1(1)", "-"), "1(1)")["right"] == []


def test_a_status_lapses_when_the_words_change(run):
    run(*FILES, "--status", "1(1)", "1(1)", "wording")
    assert row_of(run.json(*FILES), "1(1)")["status"] == "wording"
    write(run.root / "new.txt", MARGIN.replace("shall", "shall not"), REVIEW)
    result = run.json(*FILES)
    assert row_of(result, "1(1)")["status"] == "substance"
    assert "have changed since this status was set" in result["notices"][0]


def test_a_remark_stays_text_and_a_new_one_replaces_it(run):
    run(*FILES, "--remark", "1(2)", "-", "First thoughts.")
    run(*FILES, "--remark", "1(2)", "-", '[bold]"Agreed"\\ {x}')
    assert row_of(run.json(*FILES), "1(2)")["remark"] == '[bold]"Agreed"\\ {x}'
    assert '[bold]"Agreed"\\ {x}' in run(*FILES).stdout


def test_a_correction_between_houses_holds_for_every_version_and_language(rulebench):
    rulebench("align", "cdcc@2018:A-902", "occ", "--pair", "A-902(6)(iii)", "VI-11A(b)")
    later = rulebench.json("align", "cdcc@2020:A-902", "occ:VI-11A", "--lang", "fr")
    assert row_of(later, "A-902(6)¶4")["right"] == ["VI-11A(b)"]


def test_a_file_written_by_hand_may_cite_clauses(rulebench):
    folder = rulebench.root / "rule_texts/pairings"
    folder.mkdir(parents=True)
    (folder / "mine.toml").write_text(
        'format = 1\nleft = "cdcc"\nright = "occ"\n[[corrections]]\naction = "pair"\n'
        'left = "A-902(7)"\nright = ["VI-11A(b)", "VI-11A(f)"]\n'
    )
    row = row_of(rulebench.json("align", "cdcc@2018:A-902", "occ"), "A-902(7)")
    assert row["right"] == ["VI-11A(b)", "VI-11A(f)"]
    (folder / "mine.toml").write_text('format = 1\nleft = "cdcc"\nright = "occ"\npairs = 1\n')
    assert "mine.toml" in rulebench.error("align", "cdcc", "occ")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("--pair", "1(9)", "1(1)"), "old.txt has no clause 1(9)"),
        (("--pair", "1(1)", "-"), "needs a clause on each side"),
        (("--remark", "1(1)", "-", " "), "remark is empty"),
    ],
)
def test_one_bad_correction_saves_none(run, options, cause):
    assert cause in run.error(*FILES, "--unpair", "1(1)", "1(1)", *options)
    assert not (run.root / "rule_texts").exists()
