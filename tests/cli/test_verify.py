import json
import subprocess
import sys

import pytest

from comparison.packaged import PACKAGED_ROOT
from tests.support.amending import Draft

# Each known difference between the 2020 text and OCC's: its id, and a clause on each side.
KNOWN = {
    "per-contract-threshold": ("A-902(3)", "VI-11A(c)"),
    "futures-dividends": ("A-902(4)", "XII-3(c)"),
    "regular-stock-dividends": ("A-902 IP(1)(xii)", "VI-11A IP.01"),
    "accelerated-stock-on-futures": ("A-902 IP(1)(xvi)", "XII-3 IP.01(b)"),
    "gains-threshold": ("A-902 IP(2)(ix)", "XII-3 IP.08"),
    "capital-gains": ("A-902 IP(2)(ix)", "VI-11A IP.01"),
    "one-off-stock-dividends": ("A-902 IP(1)¶2", "VI-11A IP.01"),
    "resumed-dividends": ("A-902 IP(1)(xi)", "VI-11A IP.01"),
    "recurring-specials": ("A-902 IP(1)¶3", "VI-11A(e)"),
    "spin-offs": ("A-902 IP(2)(vi)", "VI-11A(e)"),
    "index-linked-interest": ("A-902(7)", "VI-11A IP.09"),
    "dividend-adjusted-futures": ("A-902(7)", "XII-3(j)"),
    "ex-date": ("A-902(8)", "VI-11A(g)"),
    "accelerated-expiry": ("B-310¶2", "807¶2"),
    "exercise-threshold": ("B-310¶2", "807 IP.01"),
}


@pytest.fixture(scope="module")
def against_occ(new_rulebench):
    return new_rulebench().json("verify", "cdcc@2020", "occ", status=1)


def by_id(findings):
    return {finding["id"]: finding for finding in findings}


def test_every_known_difference_is_found_with_its_clauses(against_occ):
    found = by_id(against_occ["differences"])
    assert against_occ["verdict"] == "differs"
    assert found.keys() == KNOWN.keys()
    for name, (ours, theirs) in KNOWN.items():
        assert ours in found[name]["left_clauses"]
        assert theirs in found[name]["right_clauses"]
    assert found["one-off-stock-dividends"]["when"] == (
        "A stock dividend, for options, where the payment is special and the new shares are "
        "at most 10% of those outstanding."
    )


def test_the_report_says_what_it_did_not_cover(against_occ):
    gaps = ["not-held:occ@2020:receipt_option", "cut-off:occ@2020:dividend-adjusted-futures"]
    assert list(by_id(against_occ["gaps"])) == gaps
    assert "mergers" in by_id(against_occ["open_in_both"])
    assert any("since reorganized" in each for each in against_occ["caveats"])
    assert any("any exchange rate" in each for each in against_occ["domain"])


def test_outcomes_confirms_every_witness(against_occ, rulebench):
    witnesses = [finding["witness"] for finding in against_occ["differences"]]
    (rulebench.root / "events.json").write_text(json.dumps(witnesses))
    run = rulebench.json("outcomes", "events.json", "--under", "cdcc@2020", "--under", "occ")
    assert len(run["events"]) == len(witnesses)
    assert all(each["differs"] and each["id"] in each["differences"] for each in run["events"])


def test_the_findings_do_not_depend_on_the_order_of_the_versions(against_occ, rulebench):
    swapped = rulebench.json("verify", "occ", "cdcc@2020", status=1)
    for one, other in zip(against_occ["differences"], swapped["differences"], strict=True):
        assert (one["fingerprint"], one["left_clauses"]) == (
            other["fingerprint"],
            other["right_clauses"],
        )
        assert [case["left"] for case in one["cases"]] == [case["right"] for case in other["cases"]]


def test_another_process_gives_the_same_report(against_occ, tmp_path):
    command = [sys.executable, "-m", "comparison", "verify", "cdcc@2020", "occ", "--json"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert json.loads(done.stdout) == against_occ


@pytest.mark.parametrize("version", ["cdcc@2020", "occ"])
def test_a_version_is_the_same_as_itself(rulebench, version):
    found = rulebench.json("verify", version, version)
    assert (found["verdict"], found["differences"], found["gaps"]) == ("same", [], [])


def test_a_time_out_proves_nothing(rulebench):
    found = rulebench.json("verify", "occ", "occ", "--timeout", 0, status=1)
    assert (found["verdict"], list(by_id(found["gaps"]))) == ("not_proven", ["time-out"])


def test_a_missing_rule_proves_nothing_until_that_gap_is_accepted(rulebench):
    draft = Draft(rulebench.root)
    for path in draft.folder.glob("B-3.*"):
        path.unlink()
    sides = (draft.key, "cdcc@2020")
    assert rulebench.json("verify", *sides, status=1)["verdict"] == "not_proven"
    rulebench("accept", *sides, "not-held:cdcc@trial:expiry", "--reason", "B-310 is not amended.")
    assert rulebench.json("verify", *sides)["verdict"] == "same"


def test_an_amendment_closes_leaves_and_opens(rulebench):
    found = rulebench.json("verify", "cdcc@2018", "cdcc@2020", "--against", "occ", status=1)
    assert {"cash-threshold", "accelerated-dividends"} <= by_id(found["closes"]).keys()
    assert by_id(found["opens"]).keys() == {
        "regular-stock-dividends",
        "accelerated-stock-on-futures",
        "per-contract-threshold",
    }
    left = by_id(found["leaves"])
    assert (left["spin-offs"]["changed"], left["accelerated-expiry"]["changed"]) == (False, True)


def test_pinning_a_reading_can_close_a_difference(rulebench):
    found = rulebench.json("verify", "cdcc@2020", "occ", "--reading", "listed_unit", status=1)
    assert by_id(found["differences"]).keys() == KNOWN.keys() - {"per-contract-threshold"}


def test_an_acceptance_holds_until_its_difference_changes(rulebench):
    draft = Draft(rulebench.root)
    draft.raise_threshold()
    sides = (draft.key, "cdcc@2020")
    ids = list(by_id(rulebench.json("verify", *sides, status=1)["differences"]))
    rulebench("accept", *sides, *ids, "--reason", "Intended.", "--by", "Counsel")
    found = rulebench.json("verify", *reversed(sides))
    assert found["verdict"] == "differs"
    assert {each["acceptance"]["reason"] for each in found["differences"]} == {"Intended."}
    draft.reword("en", "small-dividend", "0.25", "0.26")
    draft.reword("fr", "small-dividend", "0,25", "0,26")
    assert "No longer accepted" in rulebench("verify", *sides, status=1).stdout


def test_a_difference_accepted_beside_another_that_changes_stays_accepted(rulebench):
    draft = Draft(rulebench.root)
    rulebench("accept", draft.key, "occ", "spin-offs", "ex-date", "--reason", "Local practice.")
    draft.raise_threshold()
    found = rulebench.json("verify", draft.key, "occ", status=1)["differences"]
    assert [each["id"] for each in found if each["accepted"]] == ["spin-offs", "ex-date"]


def test_confirm_takes_a_drafts_bare_name(rulebench):
    draft = Draft(rulebench.root)
    draft.reword("en", "spin-off", "will be", "shall be")
    assert "stale" in rulebench("verify", draft.key, status=1).stdout
    assert "A-902 IP(2)(vi)" in rulebench("confirm", "trial", "--by", "Counsel").stdout
    assert rulebench.json("verify", draft.key)["findings"] == []


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("verify cdcc@1999 occ", "cdcc@1999"),
        ("verify cdcc@2020 --against occ", "before the amendment"),
        ("accept cdcc@2020 occ spinoffs --reason Why", "spin-offs"),
        ("accept cdcc@2020 occ spin-offs --reason=", "Give a reason"),
        ("confirm cdcc@2020 A-902(99) --by Counsel", "no clause “A-902(99)”"),
    ],
)
def test_bad_input_is_refused_and_nothing_is_written(rulebench, arguments, words):
    assert words in rulebench.error(*arguments.split())
    assert list(rulebench.root.iterdir()) == []


def test_the_french_report_is_in_french(rulebench):
    arguments = ("cdcc@2018", "cdcc@2020", "--against", "occ", "--lang", "fr")
    words = " ".join(rulebench("verify", *arguments, status=1).stdout.split())
    assert "Scissions [spin-offs] Une scission, pour tout contrat." in words
    assert not {"the", "where", "and"} & set(words.split())


def test_outcomes_need_no_solver():
    code = "import sys, comparison.workflows.outcomes; sys.exit('z3' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_long_condition_is_set_out_limb_by_limb(rulebench):
    lines = rulebench("verify", "cdcc@2020", "occ", status=1).stdout.splitlines()
    assert "      (2) the contracts are futures or dividend-adjusted futures." in lines


def test_the_example_of_a_new_house_in_the_docs_works(rulebench):
    page = (PACKAGED_ROOT / "docs" / "logic.md").read_text(encoding="utf-8")
    example = page.partition("## Adding a house")[2].split("```")[1].removeprefix("toml")
    words = "Section 1\n\n(1) Splits multiply contracts.\n\n(2) Others.\n\n(3) On the ex-date.\n"
    (rulebench.root / "rules.txt").write_text(words)
    rulebench("import", "rules.txt", "--as", "eurex@2026")
    clauses = rulebench.json("show", "eurex@2026")["clauses"][-3:]
    for name, clause in zip(("splits", "other-events", "effective-date"), clauses, strict=True):
        example = example.replace(f'cites = ["{name}"]', f'cites = ["{clause["id"]}"]')
    (rulebench.root / "rule_texts/eurex/2026/logic.toml").write_text(example)
    rulebench("verify", "eurex@2026", status=1)
    rulebench("confirm", "eurex@2026", "--by", "Counsel")
    rulebench("verify", "eurex@2026")
    found = rulebench.json("verify", "eurex@2026", "occ", status=1)
    assert found["verdict"] == "differs"
    assert {"splits", "rounding"} <= by_id(found["differences"]).keys()
    assert "not-held:eurex@2026:future" in by_id(found["gaps"])


def test_a_draft_in_official_wording_shares_the_cut_and_the_caveat_of_its_base(rulebench, shared):
    rulebench("import", shared / "official/occ.XII-3.en.txt", "--as", "occ")
    rulebench("draft", "fresh", "--from", "occ")
    found = rulebench.json("verify", "occ@fresh", "occ")
    assert (found["verdict"], len(found["caveats"])) == ("same", 1)
