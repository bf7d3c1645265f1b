import csv
import json
from decimal import Decimal

import pytest
from openpyxl import load_workbook

BOTH = ("--under", "cdcc@2020", "--under", "occ")
SPECIAL = "id,kind,pattern,amount,price,usd_cad,ex_date\n"


@pytest.fixture
def events(rulebench):
    def save(content, name="events.csv"):
        (rulebench.root / name).write_text(content, encoding="utf-8")
        return name

    return save


def by_id(rulebench, *args):
    return {event["id"]: event for event in rulebench.json("outcomes", *args)["events"]}


def test_outcomes_are_keyed_by_each_version_as_typed(rulebench, events):
    file = events("id,kind,ratio,price,desk\na,split,2:1,50,Montréal\nb,spin_off,1:4,50,\n")
    found = by_id(rulebench, file, *BOTH)
    assert list(found["a"]["outcomes"]) == ["cdcc@2020", "occ"]
    terms = found["a"]["outcomes"]["occ"]["terms"]
    assert (terms["contracts"], terms["price"], terms["shares"]) == ("2", "25.00", "100")
    assert (found["a"]["differs"], found["a"]["columns"]) == (False, {"desk": "Montréal"})
    assert found["b"]["differs"] is True and found["b"]["differences"]


def test_a_difference_between_any_two_versions_counts(rulebench, events):
    file = events(
        SPECIAL + "a,cash_dividend,special,0.14,50,1.32,\nb,cash_dividend,special,1,50,,\n"
    )
    assert by_id(rulebench, file, *BOTH)["a"]["differs"] is False
    found = by_id(rulebench, file, *BOTH, "--under", "cdcc@2018")
    assert (found["a"]["differs"], found["b"]["differs"]) == (True, None)


def test_the_table_puts_differing_rows_first_and_warns_of_occs_text(rulebench, events):
    file = events("id,kind,ratio\nalike,split,2:1\n[bold]apart,spin_off,1:4\n")
    printed = rulebench("outcomes", file).stdout
    assert printed.index("[bold]apart") < printed.index("alike")
    assert "reorganized" in printed and "general rules" in printed
    assert "Écart" in rulebench("outcomes", "--lang", "fr", "--explain").stdout


def test_a_long_file_is_printed_a_line_for_each_outcome(rulebench, events):
    file = events("kind,ratio\n" + "split,2:1\n" * 400 + "spin_off,1:4\n")
    lines = rulebench("outcomes", file, *BOTH).stdout.splitlines()
    assert lines[0].startswith("402 · spin-off · yes")
    assert sum(line.startswith("  occ ") for line in lines) == 401


def test_rates_decide_a_threshold_and_are_named(rulebench, events, shared):
    # C$0.17 is over US$0.125 at January's 1.2992, and under it at March 20's 1.4332.
    rows = {"january": "2020-01-02", "sunday": "2020-03-22", "unheld": "2021-06-01", "undated": ""}
    content = "".join(f"{n},cash_dividend,special,0.17,50,,{day}\n" for n, day in rows.items())
    file = events(SPECIAL + content + "own,cash_dividend,special,0.17,50,1.50,2020-01-02\n")
    found = by_id(rulebench, file, *BOTH, "--rates", shared / "rates" / "valet-2020.csv")
    said = {
        name: (event["outcomes"]["occ"]["decision"], event["outcomes"]["occ"]["assumptions"][-1])
        for name, event in found.items()
    }
    for name, decision, words in [
        ("january", "may_adjust", ("1.2992", "2020-01-02")),
        ("sunday", "none", ("1.4332", "2020-03-20")),
        ("unheld", "needs_input", ("no rate for June 1, 2021",)),
        ("undated", "needs_input", ("no ex_date",)),
        ("own", "none", ("own usd_cad",)),
    ]:
        assert said[name][0] == decision and all(word in said[name][1] for word in words)


def test_events_apply_in_turn_with_exact_ratios(rulebench, events):
    file = events("id,kind,ratio,price,after\nup,split,7:1,70,\ndown,split,1:7,,up\n")
    terms = by_id(rulebench, file, "--under", "occ")["down"]["outcomes"]["occ"]["terms"]
    assert (terms["contracts"], terms["shares"], terms["exact_fraction"]) == ("7", "14", "2/7")


DANGEROUS = ["=1+1", "+1", "-1", "@SUM(A1)", "{=A1}", "https://example.org"]


def test_csv_results_keep_text_as_text_and_read_back_as_events(rulebench, events):
    rows = "".join(f"{text},split,3:2,30.50,-2,{text}\n" for text in DANGEROUS)
    file = events("id,kind,ratio,price,contracts,=note\n" + rows)
    rulebench("outcomes", file, *BOTH, "-o", "out.csv")
    with (rulebench.root / "out.csv").open(encoding="utf-8-sig", newline="") as saved:
        found = list(csv.DictReader(saved))
    assert [row["'=note"] for row in found[:4]] == [f"'{text}" for text in DANGEROUS[:4]]
    assert (found[0]["id"], found[0]["occ contracts"]) == ("'=1+1", "-2")
    assert (found[0]["ratio"], found[0]["occ shares"]) == ("3-for-2", "150")

    rulebench("outcomes", file, *BOTH, "-o", "fr.csv", "--lang", "fr")
    assert ";30,50;" in (rulebench.root / "fr.csv").read_text(encoding="utf-8")
    expected = [event["outcomes"] for event in by_id(rulebench, file, *BOTH).values()]
    for name in ("out.csv", "fr.csv"):
        assert [event["outcomes"] for event in by_id(rulebench, name, *BOTH).values()] == expected


def test_xlsx_results_keep_text_as_text_and_numbers_as_numbers(rulebench, events):
    texts = [*DANGEROUS, "<r><t>&</t></r>"]
    file = events("id,kind,ratio,price\n" + "".join(f"{text},split,2:1,25.50\n" for text in texts))
    rulebench("outcomes", file, *BOTH, "-o", "a.xlsx")
    rulebench("outcomes", file, *BOTH, "-o", "b.xlsx")
    assert (rulebench.root / "a.xlsx").read_bytes() == (rulebench.root / "b.xlsx").read_bytes()
    header, *rows = load_workbook(rulebench.root / "a.xlsx").worksheets[0].iter_rows()
    assert [(row[0].value.strip(), row[0].data_type) for row in rows] == [(t, "s") for t in texts]
    price = rows[0][[cell.value for cell in header].index("occ price")]
    assert Decimal(price.value) == Decimal("12.75")


def test_json_results_can_go_to_a_file(rulebench):
    rulebench("outcomes", "-o", "out.json")
    saved = json.loads((rulebench.root / "out.json").read_text(encoding="utf-8"))
    assert saved == rulebench.json("outcomes")
    assert len(saved["events"]) >= 40


def test_bad_input_leaves_no_output(rulebench, events):
    file = events("id,kind,ratio\na,split,2:1\nb,split,twice\n")
    assert "line 3" in rulebench.error("outcomes", file, "-o", "out.csv")
    assert "cdcc@1999" in rulebench.error("outcomes", "--under", "cdcc@1999", "-o", "out.csv")
    assert ".xlsx" in rulebench.error("outcomes", "-o", "out.txt")
    assert "being read" in rulebench.error("outcomes", file, "-o", file)
    assert [path.name for path in rulebench.root.iterdir()] == [file]
