import pytest


def steps(rulebench, clause):
    versions = rulebench.json("history", clause)["versions"]
    return {stage["version"]: stage for stage in versions}


def test_list_gives_each_version_with_its_status(rulebench):
    held = {version["id"]: version for version in rulebench.json("list")["versions"]}
    assert {key: version["status"] for key, version in held.items()}.items() >= {
        "cdcc@2006": "rebuilt",
        "cdcc@2007": "proposed",
        "cdcc@2008": "rebuilt",
        "cdcc@2009": "proposed",
        "cdcc@2014": "rebuilt",
        "cdcc@2015": "in_force",
        "cdcc@2017": "rebuilt",
        "cdcc@2018": "in_force",
        "cdcc@2020": "proposed",
        "occ@2020": "as_quoted",
    }.items()
    assert all(version["languages"] == ["en", "fr"] for version in held.values())
    assert all(version["wordings"] == ["restated"] for version in held.values())
    assert "en vigueur" in rulebench("list", "--lang", "fr").stdout


def test_history_follows_the_threshold_through_time(rulebench):
    stages = steps(rulebench, "A-902(3)")
    assert "$0.15" in stages["cdcc@2007"]["text"] or "$15.00" in stages["cdcc@2007"]["text"]
    assert "$12.50" in stages["cdcc@2018"]["text"]
    assert stages["cdcc@2018"]["change"] == "unchanged"
    assert "US$0.125" in stages["cdcc@2020"]["text"]
    assert stages["cdcc@2020"]["change"] == "amended"
    assert "0,125\u00a0$\u00a0US" in rulebench("history", "A-902 3)", "--lang", "fr").stdout


def test_history_does_not_call_a_clause_new_where_its_rule_was_not_held(rulebench):
    stages = steps(rulebench, "B-310")
    assert stages["cdcc@2007"]["change"] == "not_held"
    assert stages["cdcc@2018"]["change"] == "first_held"


def test_history_refuses_an_unknown_clause(rulebench):
    assert "A-902(99)" in rulebench.error("history", "A-902(99)")


@pytest.mark.parametrize(
    ("day", "version"),
    [("2015-03-13", "2015"), ("2018-06-04", "2018"), ("2019-06-30", "2018")],
)
def test_a_day_picks_the_version_in_force(library, day, version):
    assert library.version(f"cdcc@{day}").name == version


@pytest.mark.parametrize("day", ["1999-01-01", "2012-02-01", "2021-06-30"])
def test_a_day_with_no_known_version_is_refused(rulebench, day):
    assert day in rulebench.error("show", f"cdcc@{day}")
