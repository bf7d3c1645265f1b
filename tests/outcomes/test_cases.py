"""Real adjustments as the houses published them, and what each version's words decide."""

from decimal import Decimal

from comparison.outcomes.describing import terms_json
from tests.support.events import event, rows


def wanted(row):
    return {k.removeprefix("want_"): v for k, v in row.items() if k.startswith("want_") and v}


def test_every_published_adjustment_is_reproduced(shared, under):
    cases = rows(shared / "cases" / "published.csv")
    expected, found = {}, {}
    for row in cases:
        terms = terms_json(under(row["under"]).evaluate(event(**row)).terms)
        for name, value in wanted(row).items():
            expected[row["id"], name] = Decimal(value)
            found[row["id"], name] = terms[name] and Decimal(terms[name])
    assert len(expected) > 100
    assert found == expected


def test_every_version_decides_as_its_words_do(shared, under):
    cells = [
        (row["id"], version, under(version).evaluate(event(**row)).decision, allowed.split("|"))
        for row in rows(shared / "cases" / "decisions.csv")
        for version, allowed in wanted(row).items()
    ]
    assert len(cells) > 200
    assert [cell for cell in cells if cell[2] not in cell[3]] == []


def test_every_packaged_version_has_confirmed_logic(library, under):
    notices = {version.key: under(version.key).notices for version in library.versions()}
    assert notices == dict.fromkeys(notices, ())
