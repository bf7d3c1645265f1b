"""Seeded events, on and around every threshold, through the plain evaluator."""

import random
from collections import defaultdict
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cache
from itertools import combinations

import pytest

from comparison.messages import Catalog
from comparison.model.event import CASH_KINDS, COLUMNS, ColumnType, Event, EventKind, event_row
from comparison.outcomes.differences import ARITHMETIC, Comparer
from comparison.outcomes.evaluator import Rulebook
from comparison.outcomes.proof.reporting import verification_json
from comparison.outcomes.proof.search import search
from comparison.outcomes.questions import KIND, PRODUCT
from tests.support.events import event as event_from

YEARS = (2006, 2007, 2008, 2009, 2014, 2015, 2017, 2018, 2020)
VERSIONS = [*(f"cdcc@{year}" for year in YEARS), "occ@2020"]
AMOUNTS = "0 0.01 0.0125 0.0165 0.05 0.09 0.1 0.124 0.125 0.13 0.15 0.165 0.2 0.25 0.5 5 5.01 60"
RATIOS = "1 2 3 4 5 3/2 4/3 7/6 1/2 1/3 1/7 1/200 71/200"
MISCITED = ("scale_unit", "cash")
"""Read as printed, the futures rule of 2014 to 2018 delivers a fraction free of charge."""
KINDS = [*EventKind, *[EventKind.CASH_DIVIDEND] * 8, *[EventKind.CAPITAL_GAINS] * 3]
KINDS += [EventKind.STOCK_DIVIDEND, EventKind.SPLIT] * 3


def seeded_event(pick, *, blanks):
    def number(choices):
        return Decimal(pick.choice(choices.split()))

    cells = {c.name: pick.choice(c.choices) for c in COLUMNS if c.choices}
    cells |= {c.name: pick.random() < 0.2 for c in COLUMNS if c.type is ColumnType.FLAG}
    cells |= {
        "kind": pick.choice(KINDS),
        "amount": number(AMOUNTS),
        "usd_cad": number("0.8 1 1.2 1.32"),
        "percent": number("2.5 5 10 10.01 50 100 200 300"),
        "ratio": Fraction(pick.choice(RATIOS.split())),
        "price": number("0.5 5 47.35 50 50.25"),
        "share_price": number("1 1.25 50"),
        "lieu_price": number("10 40.01"),
        "unit": pick.choice((100, 100, 100, 50, 101, 150, 1000)),
        "listed_unit": pick.choice((None, None, 100, 200)),
        "contracts": pick.choice((1, 3, -2)),
        "method": pick.choice((None, cells["method"])),
        "ex_date": date(2020, 6, 16),
        "other_ex_date": pick.choice((None, None, date(2020, 6, 15), date(2020, 6, 17))),
    }
    if cells["kind"] in ("merger", "redemption") and pick.random() < 0.5:
        cells |= {"ratio": None, "amount": Decimal(60)}
    optional = [name for name in cells if Event._field_defaults.get(name, 0) is None]
    return Event("seeded", **cells | dict.fromkeys(pick.sample(optional, blanks)))


@pytest.fixture(scope="module")
def events():
    pick = random.Random(2020)
    return [seeded_event(pick, blanks=0) for _ in range(2500)]


@pytest.fixture(scope="module")
def ragged_events():
    pick = random.Random(145)
    return [seeded_event(pick, blanks=3) for _ in range(500)]


@pytest.fixture(scope="module")
def outcomes(under, events, ragged_events):
    return {v: [under(v).evaluate(each) for each in events + ragged_events] for v in VERSIONS}


def visibly_differ(left, right, one_house):
    """The contract's definition, from nothing but what a user sees of two outcomes."""
    if left.decision != right.decision or left.terms != right.terms:
        return True
    if left.readings:
        pairs = zip(left.readings.values(), right.readings.values(), strict=True)
        same_names = left.readings.keys() == right.readings.keys()
        return not same_names or any(visibly_differ(*pair, one_house) for pair in pairs)
    expiries = [each.expiry for each in (left, right) if each.expiry]
    if all(each.accelerated is not None for each in expiries) and left.expiry != right.expiry:
        return True
    is_open = left.decision in ("may_adjust", "case_by_case")
    return one_house and is_open and left.decider.name != right.decider.name


@pytest.fixture(scope="module")
def holders(events):
    """For each event's place, the findings whose regions hold it: read without the tables."""
    by_sort = defaultdict(list)
    for place, event in enumerate(events):
        by_sort[event.kind, event.product].append(place)

    @cache
    def answer(question, place):
        return question.read(events[place])

    def find(verification):
        found = defaultdict(list)
        for finding in verification.differences:
            for region in finding.regions:
                places = by_sort[*KIND.named(region[KIND]), *PRODUCT.named(region[PRODUCT])]
                for question, answers in list(region.items())[2:]:
                    places = [place for place in places if answer(question, place) & answers]
                for place in places:
                    found[place].append(finding)
        return found

    return find


@pytest.mark.parametrize(("left", "right"), list(combinations(VERSIONS, 2)))
def test_an_event_differs_if_and_only_if_it_lies_in_a_reported_region(
    under, events, outcomes, holders, left, right
):
    found = search(under(left), under(right), 60)
    assert all(gap.id.startswith(("not-held", "cut-off")) for gap in found.gaps)
    assert 1 <= len(found.differences) <= 22
    comparer, held = Comparer(under(left), under(right)), holders(found)
    reported, one_house = {finding.id for finding in found.differences}, left[:3] == right[:3]
    for place, pair in enumerate(zip(outcomes[left], outcomes[right], strict=True)):
        contrast = comparer.compare(*pair)
        if {each.decision for each in pair} & {"needs_input", "not_covered"}:
            assert contrast == (None, ())
            continue
        differs = visibly_differ(*pair, one_house)
        assert contrast.differs == bool(contrast.differences) == differs
        assert set(contrast.differences) <= reported
        if place < len(events):
            holding = held[place]
            # Two methods or roundings may give the same figures; nothing else is let off.
            certain = {each.id for each in holding if not ARITHMETIC.intersection(each.aspects)}
            assert certain <= set(contrast.differences) <= {each.id for each in holding}
    for finding in found.differences:
        witness = event_from(**event_row(finding.witness))
        pair = under(left).evaluate(witness), under(right).evaluate(witness)
        assert visibly_differ(*pair, one_house)
        assert finding.id in comparer.compare(*pair).differences
        assert finding.left_clauses
        assert finding.right_clauses
    assert "{" not in "".join(words(verification_json(found, Catalog("fr"))))


def words(value):
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from words(each)
    elif isinstance(value, str):
        yield value


def test_every_packaged_version_is_among_those_paired(library):
    assert [v.key for v in library.versions() if v.status != "draft"] == VERSIONS


def test_an_outcome_does_not_depend_on_the_events_before_it(under, events, ragged_events, outcomes):
    backwards = Rulebook(under("cdcc@2020").logic)
    again = [backwards.evaluate(each) for each in reversed(events + ragged_events)][::-1]

    def seen(outcome):
        return outcome._replace(ruling=None, readings=list(map(seen, outcome.readings.values())))

    assert list(map(seen, again)) == list(map(seen, outcomes["cdcc@2020"]))


def worth_before_and_after(event, terms):
    """A long position's intrinsic value, at prices that the event itself leaves fair.

    A share after the event, and any other security, is worth `lieu_price`.
    """
    share, ratio, amount = Fraction(event.lieu_price), event.ratio, Fraction(event.amount)
    if event.kind in CASH_KINDS:
        before = share + amount
    elif event.kind in ("stock_dividend", "in_kind_payment"):
        before = share * (1 + Fraction(event.percent) / 100)
    elif event.kind == "split":
        before = share * ratio
    elif event.kind in ("spin_off", "rights"):
        before = share + share * ratio
    else:
        before = amount + share * (ratio or 0)
    delivered = (terms.shares + terms.other_shares) * share + Fraction(terms.cash)
    return (
        event.contracts * event.unit * (before - Fraction(event.price)),
        terms.contracts * (delivered - terms.multiplier * Fraction(terms.price)),
    )


@pytest.mark.parametrize("version", VERSIONS)
def test_each_method_keeps_the_value_of_a_position_up_to_rounding(under, events, version):
    methods, failing = set(), set()
    for event in events:
        if event.kind in ("spin_off", "rights", "stock_dividend"):
            received = Fraction(event.percent) / 100 if "stock" in event.kind else event.ratio
            value = event.lieu_price * received.numerator / received.denominator
            event = event._replace(amount=value)
        outcome = under(version).evaluate(event)
        for each in outcome.readings.values() or [outcome]:
            if each.terms and each.terms.price:
                effect, terms = each.ruling.effect, each.terms
                before, after = worth_before_and_after(event, terms)
                slack = terms.multiplier * Fraction(effect.increment or "1e-9") / 2 + Fraction(
                    1, 200
                )
                if effect.remainder == "drop" or (effect.method, effect.remainder) == MISCITED:
                    slack += terms.fraction * Fraction(event.lieu_price + terms.price + 1)
                methods.add(effect.method)
                if abs(before - after) > abs(terms.contracts) * slack:
                    failing.add(effect.method)
    is_early = version < "cdcc@2014"
    assert len(methods) >= 7
    assert failing == ({"more_contracts_only"} if is_early else set())
    assert bool(search(under(version), under(version), 60).warnings) == is_early
