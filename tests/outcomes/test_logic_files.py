"""Logic that a user writes: what it can say, how it is refused, and how it is checked."""

import pytest

from comparison.messages import Catalog, InputError
from comparison.workflows.verify import check_version, verify
from tests.support.amending import Draft
from tests.support.events import event

SAY = Catalog("en").say


@pytest.fixture
def draft(tmp_path):
    return Draft(tmp_path)


def row(when, then="none", name="decision.mine", cites="small-dividend", more=""):
    return f'[{name}]\ncites = ["{cites}"]\nwhen = "{when}"\nthen = "{then}"\n{more}'


@pytest.mark.parametrize(
    ("logic", "words"),
    [
        (row("amount_per_share < 0.125"), "holds no figure of its own"),
        (row("amount_per_share < {per_contract}"), "found “per_contract”"),
        (row("percent < {percentage}"), r"A-902\(3\) must give exactly one figure .* gives 0"),
        (row("percent < {percentage of ordinary-stock}"), "which it does not cite"),
        (row("kind is dividend"), "found “dividend”.*cash_dividend"),
        (row("kind is split and"), "the text ends"),
        (row("kind is split recurring"), "found “recurring”"),
        (row("__import__('os')"), "found “__import__”"),
        (row("method is exchange"), "found “method”"),
        (row("reading is loose"), "found “loose”"),
        (row("(" * 500 + "partial" + ")" * 500), "nested more than"),
        (row("if if partial then partial else partial then partial else partial"), "cannot come"),
        (row("partial", then="ambiguous"), "case_by_case"),
        (row("partial", cites="nowhere"), "no clause with the id “nowhere”"),
        (row("partial", more="customary = true"), "can be customary"),
        (row("partial", more='note = "unheard-of"'), "increment"),
        (row("partial", more="priority = 1"), "priority"),
        (row("partial", name="decisions.mine"), "decisions"),
        ('repealed = ["decision.never"]', "no base version has the row"),
        ('[readings.alone]\nonly.meaning = "one"', "exactly two readings"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_malformed_row_is_refused_with_its_file_and_cause(draft, logic, words):
    draft.write("logic.toml", logic)
    with pytest.raises(InputError, match=f"logic.toml.*{words}"):
        draft.rulebook()


@pytest.mark.parametrize(
    ("when", "decided"),
    [
        ("kind is other and issuer not in (fund, trust)", {"company", "index_linked"}),
        ("kind is other and not (issuer is fund or issuer is not trust)", {"trust"}),
        ("kind is split and issuer is fund or issuer is trust", {"trust"}),
        ("if issuer is fund then partial else issuer is not company", {"trust", "index_linked"}),
    ],
)
def test_conditions_mean_what_they_say(draft, when, decided):
    draft.write("logic.toml", row(when))
    book, issuers = draft.rulebook(), ("company", "fund", "trust", "index_linked")
    barred = {i for i in issuers if book.evaluate(event("other", issuer=i)).decision == "none"}
    assert barred == decided


def test_a_row_of_ones_own_gives_its_name_to_the_difference(draft):
    title = '[subjects]\nliquidations = "Liquidations"\n'
    draft.write("logic.toml", title + row("kind is other", name="decision.liquidations"))
    (found,) = verify(draft.library, draft.key, "cdcc@2020").differences
    assert (found.id, found.title["fr"]) == ("liquidations", "Liquidations")
    assert SAY(found.when) == "an event of another kind, for any contract"


def faults(draft):
    return {f.check: f for f in check_version(draft.library, draft.key).faults}


def test_rows_that_overlap_with_different_results_are_found_and_spoil_a_proof(draft):
    draft.write("logic.toml", row("product is option and kind is split and issuer is trust"))
    fault = faults(draft)["overlap"]
    assert "decision.split and decision.mine" in SAY(fault.text)
    assert (fault.witness.kind, fault.witness.issuer) == ("split", "trust")
    assert "disagree" in SAY(draft.rulebook().evaluate(fault.witness).assumptions)
    assert verify(draft.library, draft.key, "cdcc@2020").verdict == "not_proven"


@pytest.mark.parametrize(
    ("repealed", "table", "kind"),
    [
        ("decision.other-events", "decision", "interest"),
        ("method.reverse-split", "method", "split"),
    ],
)
def test_events_that_no_row_decides_are_found(draft, repealed, table, kind):
    draft.write("logic.toml", f'repealed = ["{repealed}"]')
    fault = faults(draft)["undecided"]
    assert f"table “{table}”" in SAY(fault.text)
    assert kind in SAY(fault.text)
    assert table not in draft.rulebook().evaluate(fault.witness).ruling.rows


def test_a_clause_that_no_row_cites_is_found(draft):
    draft.write("logic.toml", 'repealed = ["decision.tender-offer"]')
    assert "A-902 IP(2)(iii)" in SAY(faults(draft)["unreviewed"].text)


def test_rules_that_differ_with_no_event_to_show_it_are_not_called_the_same(draft):
    """On a split of one for one, changing the deliverable and multiplying contracts come to one."""
    other = Draft(draft.root, name="other")
    for each, method in ((draft, "more_contracts_only"), (other, "scale_deliverable")):
        when = "kind is split and shape is even"
        each.write("logic.toml", row(when, "adjust") + row(when, method, "method.mine"))
    found = verify(draft.library, draft.key, other.key)
    assert (found.verdict, [gap.id for gap in found.gaps]) == ("not_proven", ["unconfirmed:mine"])


def test_packaged_logic_has_no_error_and_reports_the_early_futures_splits(library):
    checks = {v.key: check_version(library, v) for v in library.versions()}
    assert all(each.passed for each in checks.values())
    warned = [key for key, each in checks.items() if each.faults]
    assert warned == ["cdcc@2006", "cdcc@2007", "cdcc@2008", "cdcc@2009"]
