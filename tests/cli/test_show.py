import pytest

RULES = "Section 5 Fees\n(a) (i) Pay [bold]now[/bold]\x1b[2J.\n"


@pytest.fixture
def rules(rulebench):
    path = rulebench.root / "règles de compensation.txt"
    path.write_text(RULES, encoding="utf-8")
    return path


def test_json_has_the_fields_of_the_contract(rulebench, rules):
    fields = ("id", "citation", "label", "depth", "text")
    assert [[c[f] for f in fields] for c in rulebench.json("show", rules)["clauses"]] == [
        ["5", "5", "Section 5", 1, "Fees"],
        ["5-a", "5(a)", "(a)", 2, ""],
        ["5-a-i", "5(a)(i)", "(i)", 3, "Pay [bold]now[/bold]\x1b[2J."],
    ]


def test_words_are_printed_as_text_beside_their_citation(rulebench, rules):
    assert rulebench("show", rules).stdout.splitlines() == [
        "5        Section 5 Fees",
        "5(a)       (a)",
        "5(a)(i)      (i) Pay [bold]now[/bold] [2J.",
    ]


def test_both_languages_of_a_section_have_the_same_ids_and_citations(rulebench):
    english, french = (
        rulebench.json("show", "cdcc@2018:A-902", "--lang", language)["clauses"]
        for language in ("en", "fr")
    )
    assert [(c["id"], c["citation"]) for c in english] == [(c["id"], c["citation"]) for c in french]
    assert english[1]["text"] != french[1]["text"]


def test_restated_wording_says_so_on_screen_and_in_an_export(rulebench):
    assert "not for filing" in rulebench("show", "occ:807").stdout.splitlines()[0]
    rulebench("show", "occ:807", "-o", "807.xml")
    assert "not for filing" in rulebench("show", "807.xml").stderr


@pytest.mark.parametrize("name", ["out.xml", "out.md", "out.txt"])
def test_an_export_reads_back(rulebench, rules, name):
    rulebench("show", rules, "-o", name)
    assert rulebench.json("show", name)["clauses"] == rulebench.json("show", rules)["clauses"]


def test_a_refused_export_changes_nothing(rulebench, rules):
    assert ".xml" in rulebench.error("show", rules, "-o", "out.odt")
    assert "being read" in rulebench.error("show", rules, "-o", rules.name)
    assert list(rulebench.root.iterdir()) == [rules]


def test_omissions_go_to_standard_error_and_into_the_json(rulebench):
    (rulebench.root / "a.html").write_text("<p>1 Pay <del>not</del> less.<img src=x>")
    assert "images not read" in rulebench("show", "a.html").stderr
    old = rulebench.json("show", "a.html", "--changes", "reject")
    assert (old["clauses"][0]["text"], len(old["skipped"])) == ("Pay not less.", 1)
