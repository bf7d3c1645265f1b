"""The faults that the published rules are known to have, and law that is known to be correct."""

import random
from functools import cache

import pytest

from comparison.workflows.lint import lint_sources, lint_version
from tests.support.seeded_faults import findings, is_found, possible_faults

STATUTES = ["canadian-payments-act", "cpa-bylaw9-lynx", "pcsa", "retail-payment-regs"]
BOTH_2018 = "cdcc-2018.A-902.en cdcc-2018.A-9.fr"


@pytest.fixture(scope="module")
def linted(library, shared):
    @cache
    def run(folder, names):
        return lint_sources(library, [shared / folder / f"{name}.txt" for name in names.split()])

    return run


@pytest.mark.parametrize(
    ("files", "rule", "citation", "words"),
    [
        ("cdcc-2015.A-9.fr", "wrong-reference", "A-902(10)", "A-902(5)(vi) may"),
        ("cdcc-2015.A-9.fr", "wrong-reference", "A-902(10)", "A-902(5)(v) may"),
        ("cdcc-2018.A-902.en", "wrong-reference", "A-902(10)", "A-902(5)(vi) may"),
        ("cdcc-2018.A-902.en", "wrong-reference", "A-902(10)", "A-902(5)(v) may"),
        ("cdcc-2007.A-9.en", "wrong-reference", "A-902 IP(2)(viii)", "of A-902(5)."),
        ("cdcc-2009.A-9.en", "wrong-reference", "A-902 IP(2)(viii)", "of A-902(5)."),
        ("cdcc-2018.B-1407.en", "wrong-reference", "B-1407 IP¶3", "of B-1407(4)."),
        ("cdcc-2015.B-14.fr", "wrong-reference", "B-1407 IP¶3", "of B-1407(4)."),
        ("occ.XII-3.en", "self-reference", "3(b)", "this Section 4"),
        ("cdcc-2018.A-902.en", "range-left-behind", "A-902(11)", "A-902(10)"),
        ("cdcc-2020.A-9.fr", "range-left-behind", "A-902(11)", "A-902(10)"),
        ("cdcc-2020.A-9.fr", "numbering", "A-902(6)(vii)", "vii)"),
        ("cdcc-2020.A-9.fr", "numbering", "A-902 IP(1)(xi)", "xi)"),
        ("cdcc-2015.A-9.fr", "numbering", "A-902(6)(i)#2", "i)"),
        ("cdcc-2018.A-902.en", "numbering", "A-902(6)(ii)#2", "ii)"),
        ("cdcc-2020.A-9.fr", "term-variant", "A-902(9)", "comité des ajustements"),
        ("cdcc-2020.A-9.fr", "term-variant", "A-902 IP(1)¶3", "comité de rajustement"),
        ("cdcc-2009.A-9.en", "term-variant", "A-902(9)", "“Adjustment Committee”"),
        ("cdcc-2020.A-9.fr", "other-language", "A-9", "RULE"),
        ("cdcc-2020.A-9.fr", "other-language", "A-902", "Section"),
        ("cdcc-2007.A-9.en", "conflicting-figure", "A-902 IP(1)(i)", "$0.15 per share"),
        ("cdcc-2015.A-9.fr", "conflicting-figure", "A-902 IP(1)¶2", "par contrat par action"),
        ("cdcc-2020.A-9.fr", "debris", "A-902(7)", "“s”"),
        (BOTH_2018, "bilingual-term", "A-902 IP(1)(vi)", "en espèces"),
        (BOTH_2018, "bilingual-term", "A-902(5)(vi)", "prix de levée"),
        (BOTH_2018, "bilingual-discretion", "A-902(7)", "may"),
        (BOTH_2018, "bilingual-discretion", "A-902(11)", "power"),
    ],
)
def test_a_published_fault_is_reported(linted, library, files, rule, citation, words):
    say = library.workspace.catalog("en").say
    found = linted("official", files).findings
    assert any(
        (each.rule, each.clause.citation) == (rule, citation) and words in say(each.message)
        for each in found
    )


def test_references_that_were_put_right_are_not_reported(linted):
    for files in ("cdcc-2020.A-9.fr", "occ.VI-11.en"):
        assert [f for f in linted("official", files).findings if "reference" in f.rule] == []


def test_the_shipped_versions_have_no_error_but_the_published_faults(library):
    say = library.workspace.catalog("en").say
    for version in library.versions():
        report = lint_version(library, version)
        assert not report.has_errors, (version.key, report.findings)
        if version.status != "draft":
            assert all(say(d.reason).startswith("Published fault") for _, d in report.dismissed)


def test_correct_law_raises_few_alarms(linted):
    reports = [linted("statutes/bilingual", f"{name}.en {name}.fr") for name in STATUTES]
    clauses = sum(not c.titled for report in reports for c in report.texts[0].clauses)
    found = [finding for report in reports for finding in report.findings]
    assert sum(finding.severity == "error" for finding in found) <= 0.005 * clauses
    assert len(found) <= 0.03 * clauses


def test_seeded_faults_are_found(linted, library):
    """A sample; benchmarks/lint.py seeds 200 in all four statutes."""
    texts = linted("statutes/bilingual", "cpa-bylaw9-lynx.en cpa-bylaw9-lynx.fr").texts
    before = findings(texts, library.glossary())
    faults = random.Random(0).sample(list(possible_faults(texts, 0)), 20)
    missed = [str(f) for f in faults if not is_found(f, texts, library.glossary(), before)]
    assert len(missed) <= 1, missed
