import io
from decimal import Decimal

import matplotlib
import pytest
from PIL import Image

from comparison.documents.maps import Zone, outcome_maps
from comparison.outcomes.outcome import Decision
from comparison.workflows.rulebooks import load_rulebooks
from comparison.writers.map_drawing import draw_map
from tests.support.drafts import Draft


def maps_of(library, *pairs):
    return outcome_maps([load_rulebooks(library, pair) for pair in pairs])


def column(outcome_map, panel, value):
    """Each zone, with the amount at which it starts."""
    bands = outcome_map.panels[panel].columns[outcome_map.axis.values.index(Decimal(value))]
    return [(band.zone, f"{band.low.normalize():f}") for band in bands]


@pytest.fixture(scope="module")
def maps(library):
    return maps_of(library, ("cdcc@2018", "occ"), ("cdcc@2020", "occ"))


def test_the_2020_text_closes_the_wedge_that_the_exchange_rate_opens(maps):
    # $12.50 over 100 shares, against US$0.125 at 1.40.
    assert column(maps[0], 0, "1.4") == [("neither", "0"), ("left", "0.125"), ("both", "0.175")]
    assert column(maps[0], 0, "1") == [("neither", "0"), ("both", "0.125")]
    assert column(maps[0], 1, "1.4") == [("neither", "0"), ("both", "0.175")]


def test_the_unit_of_trading_cuts_both_ways_and_the_2020_text_is_ambiguous_above_100(maps):
    assert column(maps[1], 0, 50) == [("neither", "0"), ("right", "0.1625"), ("both", "0.25")]
    assert column(maps[1], 0, 250) == [("neither", "0"), ("left", "0.05"), ("both", "0.1625")]
    assert column(maps[1], 1, 100) == [("neither", "0"), ("both", "0.1625")]
    assert column(maps[1], 1, 250) == [("neither", "0"), ("unsettled", "0.065"), ("both", "0.1625")]


def test_a_threshold_that_is_a_share_of_the_price_sets_the_scale(library):
    by_rate = maps_of(library, ("cdcc@2006", "cdcc@2007"))[0]
    # 10% of a share at $10. Above that, the 2006 text decides case by case.
    assert column(by_rate, 0, "1.3")[:2] == [("neither", "0"), ("right", "0.15")]
    assert column(by_rate, 0, "1.3")[2][1] == "1" and by_rate.top > 1


def test_every_band_agrees_with_the_evaluator_up_to_its_edges(library, maps):
    barred = {
        Zone.NEITHER: [True, True],
        Zone.LEFT: [False, True],
        Zone.RIGHT: [True, False],
        Zone.BOTH: [False, False],
    }
    hair = Decimal("0.00001")
    for each, panel in ((m, p) for m in maps for p in m.panels):
        books = load_rulebooks(library, [version.key for version in panel.versions])
        for value, bands in zip(each.axis.values, panel.columns, strict=True):
            for band, amount in ((b, a) for b in bands for a in (b.low + hair, b.high - hair)):
                event = each.event._replace(amount=amount, **{each.axis.column: value})
                decisions = [book.evaluate(event).decision for book in books]
                if band.zone is Zone.UNSETTLED:
                    assert Decision.AMBIGUOUS in decisions
                else:
                    assert [one is Decision.NONE for one in decisions] == barred[band.zone]


def test_the_map_follows_an_edited_figure_however_thin_the_band(rulebench):
    draft = Draft(rulebench)
    draft.edit("small-dividend", "US$0.125", "US$0.1251")
    draft.edit("small-dividend", "0,125", "0,1251", "fr")
    by_rate = maps_of(rulebench.library, (draft.key, "occ"))[0]
    assert column(by_rate, 0, "1") == [("neither", "0"), ("right", "0.125"), ("both", "0.1251")]


def test_futures_get_a_map_only_if_it_shows_something(library, maps):
    assert [each.event.product for each in maps] == ["option", "option", "future"]
    assert len(maps_of(library, ("cdcc@2008", "cdcc@2009"))) == 2


def test_a_drawing_ignores_the_users_own_settings(library, maps):
    say = library.workspace.catalog("fr")
    first = draw_map(maps[0], say).picture.png
    with matplotlib.rc_context({"font.family": "serif", "axes.facecolor": "black"}):
        assert draw_map(maps[0], say).picture.png == first
        assert matplotlib.rcParams["axes.facecolor"] == "black"


def test_the_wedge_is_drawn_before_and_not_after_and_shows_in_grey(library, maps):
    png = draw_map(maps[0], library.workspace.catalog("en")).picture.png
    grey = Image.open(io.BytesIO(png)).convert("L")
    # Around C$0.15 at a rate of 1.55, in each panel.
    before, after = (grey.crop((left, 230, left + 30, 250)).getextrema() for left in (620, 1210))
    assert before[0] < 140 and after[0] > 200
