"""The worked draft that ships with the package."""

DRAFT = "cdcc@harmonized"


def test_it_closes_every_difference_with_occ_and_gives_reasons_for_the_gaps(rulebench):
    before = rulebench.json("verify", "cdcc@2020", "occ", status=1)
    after = rulebench.json("verify", DRAFT, "occ")
    assert (after["differences"], [gap["accepted"] for gap in after["gaps"]]) == ([], [True, True])
    status = rulebench.json("status", "harmonized")
    assert set(status["closes"]) == {each["id"] for each in before["differences"]}


def test_its_logic_is_sound_and_its_text_has_no_finding(rulebench):
    rulebench("verify", DRAFT)
    assert rulebench.json("lint", DRAFT)["findings"] == []


def test_only_a_misnamed_committee_is_changed_in_one_language(rulebench):
    changed = rulebench.json("status", "harmonized")["changed"]
    assert [(c["id"], c["only_in"]) for c in changed if c["only_in"]] == [("rounding", "fr")]


def test_no_sample_event_differs_from_occ(rulebench):
    events = rulebench.json("outcomes", "--under", DRAFT, "--under", "occ")["events"]
    compared = [event["differs"] for event in events if event["differs"] is not None]
    assert (len(compared) > 30, any(compared)) == (True, False)


def test_every_verdict_says_that_it_is_our_example(rulebench):
    assert "own model-written example" in rulebench("verify", DRAFT, "occ").stdout
