"""Expected figures are worked out from the clauses, by pencil."""

from datetime import date
from decimal import Decimal
from fractions import Fraction

import pytest

from comparison.messages import Catalog, InputError
from comparison.outcomes.describing import Describer, terms_json
from comparison.outcomes.differences import Comparer
from comparison.workflows.rulebooks import load_rulebooks
from tests.support.events import event

SPECIAL = {"pattern": "special", "currency": "USD", "usd_cad": "1.32", "price": "50"}
ENGLISH = Describer(Catalog("en"))


def figures(outcome):
    """Contracts, price, shares, other shares, cash and multiplier."""
    terms = terms_json(outcome.terms)
    names = ("contracts", "price", "shares", "other_shares", "cash", "multiplier")
    return " ".join(terms[name] or "?" for name in names)


def assumed(outcome):
    return " ".join(ENGLISH.assumptions(outcome))


# The version, the event's kind and cells, then its `figures`. In the third, 5,000 less a third
# of $120, over 33 shares, is 150.30, and the nearest eighth is 150.25.
ADJUSTMENTS = """
cdcc@2006 split ratio=3:2 -> 1 33.375 150 0 0.00 150
cdcc@2006 split ratio=1:4 -> 1 200.00 25 0 0.00 25
cdcc@2006 split ratio=1:3 lieu_price=120 -> 1 150.25 33 0 0.00 33
cdcc@2007 split ratio=3:1 -> 1 50.00 300 0 0.00 100
cdcc@2007 split ratio=4:1 price=50.25 -> 4 12.5625 100 0 0.00 100
cdcc@2007 split ratio=2:1 product=future -> 2 50.00 100 0 0.00 100
cdcc@2020 split ratio=2:1 price=50.25 -> 2 25.13 100 0 0.00 100
cdcc@2020 split ratio=3:1 contracts=-2 -> -6 16.67 100 0 0.00 100
cdcc@2020 split ratio=4:3 -> 1 37.50 133 0 0.00 133
cdcc@2020 split ratio=1:3 -> 1 50.00 33 0 ? 100
cdcc@2020 split ratio=1:3 lieu_price=50 -> 1 50.00 33 0 16.67 100
cdcc@2020 stock_dividend ratio=1:4 -> 1 40.00 125 0 0.00 125
cdcc@2020 cash_dividend amount=50 -> 1 50.00 100 0 5000.00 100
cdcc@2020 cash_dividend amount=60 method=price -> 1 50.00 100 0 6000.00 100
cdcc@2020 cash_dividend amount=49.999 -> 1 ? 100 0 0.00 100
cdcc@2020 spin_off ratio=1:4 method=price -> 1 50.00 100 25 0.00 100
occ spin_off ratio=1:4 lieu_price=8 method=price -> 1 48.00 100 0 0.00 100
occ merger ratio=1:3 amount=20 lieu_price=90 -> 1 50.00 0 33 2030.00 100
occ share_exchange -> 1 50.00 0 100 0.00 100
occ in_kind_payment percent=3 -> 1 50.00 103 0 0.00 100
occ rights product=future ratio=1:1 -> 1 50.00 100 100 0.00 100
occ rights product=future amount=0.4 rights_expire=yes -> 1 49.60 100 0 0.00 100
occ cash_dividend amount=2 unit=10 multiplier=100 -> 1 49.80 10 0 0.00 100
occ split ratio=2:1 held_cash=150 held_shares=25 -> 2 25.00 100 12.500000 75.00 100
cdcc@2018 cash_dividend product=receipt_option amount=5.12 share_price=50 -> 1 44.90 100 0 0.00 100
cdcc@2018 stock_dividend product=receipt_option percent=5 -> 1 50.00 100 5 0.00 100
"""


@pytest.mark.parametrize("line", ADJUSTMENTS.strip().splitlines())
def test_each_method_gives_the_terms_of_its_clause(under, line):
    given, expected = line.split(" -> ")
    version, kind, *cells = given.split()
    row = SPECIAL | dict(cell.split("=") for cell in cells)
    assert figures(under(version).evaluate(event(kind, **row))) == expected


@pytest.mark.parametrize(
    ("kind", "cells", "needs"),
    [
        ("cash_dividend", {"pattern": "special", "amount": 5}, ("usd_cad",)),
        ("cash_dividend", {"pattern": "special"}, ("amount",)),
        ("cash_dividend", {"amount": 5, "currency": "USD"}, ("pattern",)),
        ("cash_dividend", {"amount": 5, "product": "receipt_option"}, ("share_price",)),
        ("split", {}, ("ratio",)),
        ("merger", {}, ("amount", "ratio")),
    ],
)
def test_an_empty_cell_that_matters_is_named_and_never_guessed(under, kind, cells, needs):
    outcome = under("cdcc@2020").evaluate(event(kind, **cells))
    assert (outcome.decision, outcome.needs, outcome.terms) == ("needs_input", needs, None)


@pytest.mark.parametrize(
    "cells", [{"pattern": "quarterly"}, {"amount": "0.05", "currency": "USD"}], ids=str
)
def test_an_empty_cell_that_cannot_matter_is_not_asked_for(under, cells):
    outcome = under("cdcc@2020").evaluate(event("cash_dividend", **cells))
    assert (outcome.decision, outcome.converted) == ("none", False)
    assert "A-902(3)" in outcome.clauses


def test_a_threshold_is_converted_exactly(under):
    def outcome(amount):
        cells = SPECIAL | {"currency": "CAD", "amount": amount}
        return under("cdcc@2020").evaluate(event("cash_dividend", **cells))

    assert outcome("0.165").decision == "may_adjust"
    assert outcome("0.164" + "9" * 27).decision == "none"
    assert outcome("0.165").converted


def test_an_ambiguity_gives_both_readings_until_one_is_pinned(under):
    dividend = event("cash_dividend", **SPECIAL, amount="0.10", unit=150, listed_unit=100)
    readings = under("cdcc@2020").evaluate(dividend).readings
    assert figures(readings["current_unit"]) == "1 49.90 150 0 0.00 150"
    assert readings["listed_unit"].decision == "none"
    pinned = under("cdcc@2020", "listed_unit").evaluate(dividend)
    assert pinned.decision == "none"
    assert "listed-unit reading" in assumed(pinned)


@pytest.mark.parametrize(
    ("readings", "words"),
    [(["loose"], "no reading named"), (["literal", "like_options"], "Choose one")],
)
def test_a_reading_that_cannot_be_pinned_is_refused(library, readings, words):
    with pytest.raises(InputError, match=words):
        load_rulebooks(library, ["cdcc@2020", "occ"], readings)


def test_the_effective_date_is_the_earliest_or_the_primary_one(under):
    split = event("split", ratio="2:1", ex_date="2020-06-16", other_ex_date="2020-06-15")
    assert under("cdcc@2020").evaluate(split).terms.effective_date == date(2020, 6, 15)
    assert under("occ").evaluate(split).terms.effective_date == date(2020, 6, 16)


@pytest.mark.parametrize(
    ("version", "nearest_month", "expected"),
    [
        ("cdcc@2015", "no", (None, None, None)),
        ("cdcc@2018", "yes", (False, None, None)),
        ("cdcc@2018", "no", (True, "after_nearest_month", None)),
        ("cdcc@2020", "yes", (True, "any_later_date", None)),
        ("occ", "yes", (True, "shortly_after", "0.01")),
    ],
)
def test_a_cash_merger_may_bring_the_expiry_forward(under, version, nearest_month, expected):
    merger = event("merger", amount=60, nearest_month=nearest_month)
    expiry = ENGLISH.json(under(version).evaluate(merger))["expiry"]
    assert (expiry["accelerated"], expiry["to"], expiry["exercise_threshold"]) == expected


@pytest.mark.parametrize(
    ("version", "market", "words"),
    [
        ("cdcc@2007", "otc", "quorum of one from each"),
        ("cdcc@2009", "exchange", "quorum of one from each"),
        ("cdcc@2009", "otc", "three representatives of the house, with a quorum of three"),
        ("cdcc@2015", "exchange", "quorum of all three"),
        ("cdcc@2018", "otc", "does not fix"),
    ],
)
def test_an_outcome_says_who_decides(under, version, market, words):
    assert words in under(version).evaluate(event("other", market=market)).decider.description["en"]


def test_who_decides_is_compared_only_within_one_house(under):
    def contrast(left, right):
        books = under(left), under(right)
        return Comparer(*books).compare(*(book.evaluate(event("other")) for book in books))

    assert contrast("cdcc@2017", "cdcc@2018") == (True, ("who-decides",))
    assert contrast("cdcc@2017", "occ") == (False, ())


def test_practice_and_late_knowledge_are_stated(under):
    late = event("merger", ratio="1:2", learned_late="yes")
    assert "customary practice" in assumed(under("cdcc@2020").evaluate(late))
    assert "not liable" in assumed(under("cdcc@2020").evaluate(late))
    assert "who bears the loss" in assumed(under("cdcc@2018").evaluate(late))


def test_a_product_whose_rule_is_not_held_is_not_covered(under):
    books = under("cdcc@2018"), under("occ")
    outcomes = [book.evaluate(event("tender_offer", product="receipt_option")) for book in books]
    assert [outcome.decision for outcome in outcomes] == ["none", "not_covered"]
    assert Comparer(*books).compare(*outcomes).differs is None


def test_seven_for_one_then_one_for_seven_leaves_exact_sevenths(under):
    splits = [event("split", ratio="7:1", price=70), event("split", ratio="1:7")]
    terms = under("cdcc@2020").evaluate_in_turn(splits)[-1].terms
    assert terms[:5] == (7, Decimal(10), 14, 0, Fraction(2, 7))
    assert terms_json(terms)["fraction"] == "0.285714"


def test_a_deliverable_carries_its_cash_and_securities_through(under):
    outcomes = under("occ").evaluate_in_turn(
        [
            event("cash_dividend", **SPECIAL, amount=3, method="deliverable"),
            event("spin_off", ratio="1:4"),
            event("cash_dividend", pattern="quarterly"),
            event("split", ratio="3:1"),
            event("spin_off", ratio="1:10"),
            event("merger", amount=20),
        ]
    )
    assert figures(outcomes[3]) == "3 16.67 100 8.333333 100.00 100"
    assert figures(outcomes[5]) == "3 16.67 0 10 2100.00 100"
    assert outcomes[5].terms.earlier_shares == (Fraction(25, 3),)


def test_the_unit_at_listing_survives_a_split(under):
    events = [event("split", ratio="3:2"), event("cash_dividend", **SPECIAL, amount="0.10")]
    assert under("occ").evaluate_in_turn(events)[1].decision == "none"
    assert under("cdcc@2020").evaluate_in_turn(events)[1].decision == "ambiguous"


def test_nothing_is_built_on_an_unsettled_event(under):
    events = [event("split", id="first"), event("split", ratio="2:1")]
    last = under("occ").evaluate_in_turn(events)[-1]
    assert (last.decision, last.terms) == ("needs_input", None)
    assert "“first”" in assumed(last)


def test_terms_that_have_parted_stay_apart_for_the_same_cause(under):
    books = under("cdcc@2007"), under("cdcc@2020")
    events = [event("split", ratio="3:1", price=60), event("merger", ratio="1:2")]
    contrasts = Comparer(*books).compare_in_turn(*(b.evaluate_in_turn(events) for b in books))
    assert all(each.differs and "splits" in each.differences for each in contrasts)


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", "Adjust: 1 contract at C$50.00, delivering 33 shares and cash for 1/3 of a share"),
        ("fr", "Rajustement : 1 contrat à 50,00 $ CA, portant sur 33 actions et la valeur en"),
    ],
)
def test_an_outcome_reads_as_a_phrase(under, language, expected):
    outcome = under("cdcc@2020").evaluate(event("split", ratio="1:3", price=50))
    assert (
        Describer(Catalog(language))
        .summary(outcome, "CAD")
        .replace("\u00a0", " ")
        .startswith(expected)
    )
