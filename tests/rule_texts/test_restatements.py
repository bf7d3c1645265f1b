"""Holds the restated texts to each other and to the official ones."""

import re
from collections import Counter
from decimal import Decimal

import pytest

from comparison.alignment.align import align
from comparison.alignment.classify import Classifier
from comparison.alignment.rows import Status as RowStatus
from comparison.model.clause import Kind
from comparison.model.figures import FigureKind, find_figures
from comparison.model.language import LANGUAGES, Wording
from comparison.model.resolver import Reach, Resolver
from comparison.model.version import NoteKind, Status
from comparison.readers.files import read_file

CDCC = [f"cdcc@{year}" for year in (2006, 2007, 2008, 2009, 2014, 2015, 2017, 2018, 2020)]
VERSIONS = [*CDCC, "occ@2020"]

# An official file, with the rules that it prints in whole or in part.
OFFICIAL = {
    "cdcc-2007.A-9.en.txt": ["A-9"],
    "cdcc-2009.A-9.en.txt": ["A-9"],
    "cdcc-2015.A-9.fr.txt": ["A-9"],
    "cdcc-2015.B-14.fr.txt": ["B-14"],
    "cdcc-2018.A-9.fr.txt": ["A-9"],
    "cdcc-2018.A-902.en.txt": ["A-9"],
    "cdcc-2018.B-1407.en.txt": ["B-14"],
    "cdcc-2018.B-310.en.txt": ["B-3"],
    "cdcc-2018.B-310.fr.txt": ["B-3"],
    "cdcc-2018.other.en.txt": ["B-10", "B-15", "D-5", "risk-manual"],
    "cdcc-2020.A-9.fr.txt": ["A-9"],
    "cdcc-2020.B-310.fr.txt": ["B-3"],
    "occ.807.en.txt": ["807"],
    "occ.VI-11.en.txt": ["VI-11"],
    "occ.XII-3.en.txt": ["XII-3"],
}

every_version = pytest.mark.parametrize("name", VERSIONS)
either_language = pytest.mark.parametrize("language", LANGUAGES)


def restated(library, name, language):
    return library.text(library.version(name), language, Wording.RESTATED)


def figures(clause, language):
    return Counter(
        (f.value, f.kind, f.currency, f.period) for f in find_figures(clause.text, language)
    )


def targets(resolver, clause):
    return [
        (link.target.citation, link.reach, link.clause and link.clause.id)
        for link in resolver.links(clause)
    ]


def test_every_packaged_version_is_listed_here(library):
    assert [each.key for each in library.versions() if each.status != "draft"] == VERSIONS


@every_version
def test_both_languages_have_the_same_clauses(library, name):
    def outline(language):
        return [
            # A definition is cited by its term, which is translated.
            (c.id, c.parent, c.kind, c.citation.partition('"')[0], bool(c.text))
            for c in restated(library, name, language).clauses
        ]

    assert outline("en") == outline("fr")
    held = {clause.rule for clause in restated(library, name, "en").clauses}
    assert held == {file.rule for file in library.version(name).files}


@every_version
def test_both_languages_have_the_same_figures_and_references(library, name):
    english, french = (restated(library, name, language) for language in ("en", "fr"))
    in_english, in_french = Resolver(english), Resolver(french)
    for left, right in zip(english.clauses, french.clauses, strict=True):
        assert figures(left, "en") == figures(right, "fr"), left.citation
        assert targets(in_english, left) == targets(in_french, right), left.citation
        assert all(link.reach is not Reach.NOTHING for link in in_english.links(left))


@every_version
@either_language
def test_every_id_is_written_in_its_file_and_every_citation_is_unique(library, name, language):
    version, text = library.version(name), restated(library, name, language)
    paths = (library.rule_path(version, f, language, Wording.RESTATED) for f in version.files)
    written = [i for p in paths for i in re.findall(r"\{#([\w-]+)", p.read_text("utf-8"))]
    assert written == [clause.id for clause in text.clauses]
    assert len(text.by_citation) == len(text.clauses)


@every_version
def test_the_french_has_french_typography(library, name):
    for clause in restated(library, name, "fr").clauses:
        assert not re.search(r"""['"“”]|(?<!\u00a0)[:»%$]|«(?!\u00a0)|\d \d""", clause.text)


@every_version
def test_notes_and_provenance_are_bilingual_and_name_real_clauses(library, name):
    version = library.version(name)
    assert {note.clause for note in version.notes} <= set(restated(library, name, "en").by_id)
    prose = [version.summary, *(n.text for n in version.notes)]
    for each in prose + [file.provenance for file in version.files]:
        assert set(each) == set(LANGUAGES)
    assert all(file.restated_from for file in version.files)
    assert version.caveat or version.status is Status.IN_FORCE


@pytest.fixture(params=OFFICIAL)
def against_official(request, shared, library):
    return side_by_side(shared, library, request.param)


def side_by_side(shared, library, filename):
    """An official text, its restatement, their clauses paired in order, and how to cite ours."""
    official = read_file(shared / "official" / filename)
    text = restated(library, filename.split(".")[0].replace("-", "@"), official.language)
    printed = {section.citation for section in official.sections}
    prefixes = {file.rule: file.citation_prefix for file in text.version.files}

    def as_printed(clause):
        return clause.citation.removeprefix(prefixes[clause.rule])

    def is_printed(clause):
        section = text.section_of(clause)
        in_print = as_printed(section) in printed if section else official.clauses[0].depth == 0
        return in_print and clause.rule in OFFICIAL[filename]

    ours = [clause for clause in text.clauses if is_printed(clause) and has_words(clause)]
    if filename == "cdcc-2018.A-902.en.txt":  # It runs these words into paragraph (6).
        ours.remove(text.by_id["distribution-options"])
    theirs = [clause for clause in official.clauses if has_words(clause)]
    return official, text, list(zip(theirs, ours, strict=True)), as_printed


def has_words(clause):
    return bool(clause.text) and not (clause.titled or clause.kind in (Kind.HEADING, Kind.SECTION))


def is_pinned(clause):
    """The French of 2015 puts `i)` and `ii)` under `ix)`, which their labels alone cannot show."""
    return clause.parent == "capital-gains"


def test_clauses_are_cited_as_in_the_official_text(against_official):
    _, text, pairs, as_printed = against_official
    strays = {
        ours.id
        for theirs, ours in pairs
        if (theirs.label != ours.label if is_pinned(ours) else theirs.citation != as_printed(ours))
    }
    # The two official languages of 2018 lay out paragraph (6) differently.
    diverging = {"en": "distribution-futures", "fr": "property-value"}[text.language]
    assert strays <= ({diverging} if text.name == "cdcc@2018" else set())


def test_no_figure_of_the_official_text_is_lost_or_added(against_official):
    official, _, pairs, _ = against_official

    def values(clause):
        # “Three additional whole number of shares” does not read as a count of shares.
        return {
            (value, FigureKind.NUMBER if kind is FigureKind.UNIT else kind, *rest)
            for value, kind, *rest in figures(clause, official.language)
        }

    for theirs, ours in pairs:
        assert values(ours) == values(theirs), theirs.citation


def test_no_reference_of_the_official_text_is_lost_or_added(against_official):
    official, text, pairs, as_printed = against_official

    def cited(resolver, clause, cite, resolved):
        return {
            cite(link.clause) if link.clause and resolved else link.target.citation
            for link in resolver.links(clause)
            if not link.reference.external
        }

    in_official, in_restated = Resolver(official), Resolver(text)
    for theirs, ours in pairs:
        resolved = not is_pinned(ours)
        expected = cited(in_official, theirs, lambda clause: clause.citation, resolved)
        assert cited(in_restated, ours, as_printed, resolved) == expected, theirs.citation


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("cdcc-2007.A-9.en.txt", "cdcc-2009.A-9.en.txt"),
        ("cdcc-2009.A-9.en.txt", "cdcc-2018.A-902.en.txt"),
        ("cdcc-2015.A-9.fr.txt", "cdcc-2018.A-9.fr.txt"),
        ("cdcc-2018.A-9.fr.txt", "cdcc-2020.A-9.fr.txt"),
    ],
)
def test_a_clause_whose_official_words_stay_keeps_its_restated_words(shared, library, old, new):
    before, after = (
        {ours.id: (theirs.text, ours.text) for theirs, ours in pairs}
        for _, _, pairs, _ in (side_by_side(shared, library, name) for name in (old, new))
    )
    untouched = [i for i in before if i in after and before[i][0] == after[i][0]]
    assert untouched
    assert [before[i][1] for i in untouched] == [after[i][1] for i in untouched]


@pytest.mark.parametrize("filename", ["occ.VI-11.en.txt", "occ.XII-3.en.txt"])
def test_restating_hides_no_difference_of_substance_between_the_houses(shared, library, filename):
    cdcc, our_cdcc, on_left, _ = side_by_side(shared, library, "cdcc-2018.A-902.en.txt")
    occ, our_occ, on_right, _ = side_by_side(shared, library, filename)

    def restatement(clauses, pairs):
        return tuple(ours for theirs, ours in pairs if theirs in clauses)

    of_substance = [
        (restatement(row.left, on_left), restatement(row.right, on_right))
        for row in align(cdcc, occ, glossary=library.glossary()).rows
        if row.status is RowStatus.SUBSTANCE and has_words(row.left[0])
    ]
    assert of_substance
    classifier = Classifier(our_cdcc, our_occ, library.glossary(), of_substance)
    for left, right in of_substance:
        status = classifier.compare(left, right).status
        assert status not in (RowStatus.SAME, RowStatus.TERMINOLOGY), left[0].citation


def amended(library, old, new, language):
    """The ids of the clauses whose words differ, in the rules that both versions hold."""
    before, after = (restated(library, f"cdcc@{name}", language) for name in (old, new))
    rules = {c.rule for c in before.clauses} & {c.rule for c in after.clauses}

    def words(text):
        # The committee's English name loses its plural throughout in 2018.
        return {
            (c.id, c.text.replace("Adjustments Committee", "Adjustment Committee"))
            for c in text.clauses
            if c.rule in rules
        }

    return {identifier for identifier, _ in words(before) ^ words(after)}


GOVERNANCE = "who-decides committee-composition board-referral"
CAPITAL_GAINS_LIMBS = "capital-gains-realized capital-gains-conjunction capital-gains-index"


@either_language
@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (
            2007,
            2008,
            "small-dividend ordinary-cash ordinary-stock special-cash special-stock"
            " adjustments-history",
        ),
        (2008, 2009, "committee-composition adjustments-history"),
        (2015, 2017, f"futures-ordinary-dividend capital-gains {CAPITAL_GAINS_LIMBS}"),
        (2017, 2018, f"{GOVERNANCE} receipt-{GOVERNANCE.replace(' ', ' receipt-')}"),
    ],
)
def test_words_change_only_where_the_notices_change_them(library, old, new, expected, language):
    assert amended(library, old, new, language) == set(expected.split())


def test_the_2015_correction_of_french_terms_leaves_the_english_alone(library):
    in_both = {
        *("scope", "who-decides", "committee-composition"),
        *("receipt-who-decides", "receipt-review-holders", "receipt-review-price"),
    }
    assert amended(library, 2014, 2015, "en") == in_both
    assert amended(library, 2014, 2015, "fr") - in_both == {
        *("adjustable-events", "receipt-adjustable-events", "rounding", "futures-rounding"),
        *("whole-split", "fractional-split", "futures-whole-split", "futures-fractional-split"),
    }


@either_language
@pytest.mark.parametrize("name", CDCC)
def test_a_version_holds_the_rules_of_its_base(library, name, language):
    version = library.version(name)
    base = library.base(version)
    rules = {clause.rule for clause in restated(library, name, language).clauses}
    # No notice after 2007 prints the definitions, and amendments not held come before 2014.
    assert {file.rule for file in (base.files if base else ())} - rules <= {"A-1"}


@either_language
@pytest.mark.parametrize(
    ("name", "clause", "value", "kind"),
    [
        ("cdcc@2006", "ordinary-cash", "10", FigureKind.PERCENTAGE),
        ("cdcc@2006", "rounding-step", "0.125", FigureKind.MONEY),
        ("cdcc@2008", "small-dividend", "0.15", FigureKind.PER_SHARE),
        ("cdcc@2014", "small-dividend", "12.50", FigureKind.PER_CONTRACT),
        ("cdcc@2014", "receipt-ordinary-cash", "10", FigureKind.PERCENTAGE),
        ("cdcc@2014", "receipt-rounding-step", "0.05", FigureKind.MONEY),
        ("cdcc@2017", "futures-ordinary-dividend", "12.50", FigureKind.PER_CONTRACT),
    ],
)
def test_the_figures_of_rebuilt_versions_are_readable(library, name, clause, value, kind, language):
    [figure] = find_figures(restated(library, name, language).by_id[clause].text, language)
    assert (figure.value, figure.kind) == (Decimal(value), kind)


@pytest.mark.parametrize(
    ("name", "clause", "wrongly_cited"),
    [
        ("cdcc@2007", "capital-gains", "other-events"),
        ("cdcc@2008", "capital-gains", "other-events"),
        ("cdcc@2009", "capital-gains", "other-events"),
        *((name, "futures-rounding", "futures-whole-split") for name in CDCC[4:8]),
        *((name, "receipt-dividend-method", "receipt-effective-date") for name in CDCC[4:]),
    ],
)
def test_a_published_wrong_reference_is_kept_and_noted(library, name, clause, wrongly_cited):
    text = restated(library, name, "en")
    assert wrongly_cited in {target for *_, target in targets(Resolver(text), text.by_id[clause])}
    assert (clause, NoteKind.FAULT) in {(n.clause, n.kind) for n in text.version.notes}
