import pytest
from hypothesis import given, settings

from comparison.readers.structure.building import Line, build_text
from tests.support import typed_rules
from tests.support.reading import cited, printed, read
from tests.support.statutes import LARGE, SMALL, rightly_cited, statute

# Each line is the citation expected, then the paragraph.
LAYOUTS = {
    "bare and stacked labels": """
        A-902 | Section A-902 Adjustments
        A-902(1) | 1)
        A-902(1)(i) | i) First.
        A-902(2) A-902(2)(i) | 2) i) Second.
        A-902(2)(ii) | ii) Third.""",
    "(i) as a letter": """
        11 | Section 11
        11(h) | (h) Eighth.
        11(i) | (i) Ninth.
        11(j) | (j) Tenth.""",
    "(i) as a numeral, then as a letter": """
        11 | Section 11
        11(h) | (h) Either
        11(h)(i) | (i) this, or
        11(h)(ii) | (ii) that.
        11(i) | (i) Ninth.""",
    "policies": """
        807 | Rule 807 Expiry
        807¶2 | Options expire.
        807 IP | Interpretations and Policies
        807 IP.01 | .01 Early.""",
    "repeated labels, and text that resumes": """
        A-1 | Section A-1 Methods
        A-1(1) | 1) For options:
        A-1(1)(i) | i) the price falls; or
        A-1(1)(ii) | ii) the unit grows;
        A-1(1)¶2 | for futures:
        A-1(1)(i)#2 | i) the price falls.""",
    "a list inside a list of the same style": """
        A-1 | Section A-1 Funds
        A-1(i) | i) Splits are adjusted.
        A-1(ii) | ii) Despite the above,
        A-1(ii)(i) | i) gains are adjusted; and
        A-1(ii)(ii) | ii) interest is not.""",
    "French statute": """
        409¶0 | Activités
        409 409(1) | 409 (1) La banque peut :
        409(1)(a) | a) prêter;
        409(1)(a.1) | a.1) emprunter.
        409(2) à (4) | (2) à (4) [Abrogés]""",
    "definitions": """
        2 | 2 The following definitions apply.
        2"Bank" | Bank means the central bank. (banque)
        2"officer" | officer, in relation to a firm, means
        2"officer"(a) | (a) its chair,
        2"officer"¶2 | but does not include a clerk.
        2"fee" | fee or charge means a sum owed.""",
    "definitions known by their translations": """
        2 | 2 The following definitions apply.
        2"owner" | owner is the person named in the register; (propriétaire)
        2"tolls, dues and rates" | tolls, dues and rates includes fines; (droits)
        2"master" | master\u2002of a vessel means
        2"master"(a) | (a) its captain,
        2"master"¶2 | but no guest is one. (capitaine)""",
    "French terms with a capital or an abbreviation": """
        2 | 2 Les définitions qui suivent s’appliquent.
        2"État du port" | État du port État où le navire fait escale. (port state)
        2"Sa Majesté" | Sa Majesté Sa Majesté du chef du Canada. (Her Majesty)
        2"zone de mouillage" | zone de mouillage ou ZM Les eaux désignées. (anchorage)""",
    "a formula inside a formula": """
        4 | 4 The dues are
        4¶2 | A × B – C per tonne
        4¶3 | where
        4[A] | A is the tonnage;
        4[B] | B is given by
        4[B]¶2 | D + E
        4[B]¶3 | where
        4[B][D] | D is the base, and
        4[B][E] | E is the surcharge; and
        4[C] | C is the rebate.""",
    "a starred number, and a section that opens on a period": """
        8 | 8 Dues are paid.
        9 | 9 30 days later, they bear interest.
        10 10(1) | *10 (1) This Act comes into force by order.
        10(2) | *(2) So does section 8.""",
    "a list that starts after a caption": """
        7.1 | § 7.1 Funds.
        7.1(a) | (a) Kinds. (1) Funds may be:
        7.1(a)(i) | (i) Capital; or
        7.1(a)(ii) | (ii) Deposits.
        7.1(a)(2) | (2) Others need approval.""",
    "the last section of an article": """
        Article I | Article I General
        1.01 | Section 1.01 [Reserved]
        Article II | Article II Margin
        2.01 | Section 2.01 Calls""",
    "a first division in Québec": """
        Division I | SECTION I
        Division I¶1 | OBJET
        1 | 1. La loi vise les dérivés.
        2 | 2. Elle lie l’État.""",
    "outline numbers": """
        Chapter I | Chapter I General Provisions
        1 | 1\tGeneral Rules
        1.1 | 1.1\tScope
        1.1.1 | 1.1.1\tA member must:
        1.1.1(a) | (a)\thold
        1.1.1(a)(aa) | (aa)\ta licence; and
        1.1.1(a)(bb) | (bb)\tcapital.
        1.1.1¶2 | Introduced 11/03/04
        1.1.1A | 1.1.1A\tIt must then:
        1.1.1A(1) | 1.\tApply.
        1.1.1A(2) | 2.\tWait.
        1.2 | 1.2\tFees""",
    "numbers that open a sentence": """
        1 | 1 The fee is due on these terms.
        1¶2 | 10 per cent is paid first.
        1¶3 | 25 December is a holiday.
        1¶4 | M. Roy signs.
        1¶5 | Section 2 applies.""",
    "table of contents": """
        ¶1 | 1 Scope ........ 2
        ¶2 | 2 Fees ........ 2
        ¶3 | 3 Default ........ 5
        1 | 1 Scope
        2 | 2 Fees""",
    "a table of amounts is no table of contents": """
        1 | 1 The fees are:
        1(a) | (a) entry\t5
        1(b) | (b) trade\t10
        1(c) | (c) exit\t20""",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_citations_follow_the_printed_labels(layout):
    rows = [line.strip().split(" | ") for line in LAYOUTS[layout].strip().split("\n")]
    text = read("\n".join(words for _, words in rows))
    found = [" ".join(c.citation for c in each.clauses) for each in text.paragraphs()]
    assert found == [citation for citation, _ in rows]


def test_a_clause_has_only_its_own_words():
    assert cited("Section 11\n(d) (i) Pay (1) now or (2) later.") == {
        "11": "",
        "11(d)": "",
        "11(d)(i)": "Pay (1) now or (2) later.",
    }


@pytest.mark.parametrize("space", ["\t", "\u00a0", "\u2003", "\u202f", "  ", " \u200b"])
def test_odd_spaces_do_not_hide_a_label(space):
    content = f"{space}Section 5{space}Fees\n{space}(a){space}Pay.{space}"
    assert cited(content) == {"5": "Fees", "5(a)": "Pay."}


@settings(max_examples=200)
@given(typed_rules.paragraphs)
def test_any_paragraphs_come_back_exactly_and_form_a_tree(paragraphs):
    text = build_text([Line(words) for words in paragraphs], name="any")
    assert printed(text) == paragraphs
    assert len(text.by_id) == len(text.by_citation) == len(text.clauses)
    order = {clause.id: index for index, clause in enumerate(text.clauses)}
    assert all(order[c.parent] < order[c.id] for c in text.clauses if c.parent)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("name", [*SMALL, LARGE])
def test_statutes_are_cited_as_their_publisher_cites_them(shared, name, language):
    content, gold = statute(shared, name, language)
    text = read(content)
    assert text.language == language
    assert rightly_cited(text, gold) >= 0.995 * len(gold)
    assert printed(text) == [line for line in content.split("\n") if line]


def test_official_wording_comes_back_exactly(shared):
    paths = sorted((shared / "official").glob("*.txt"))
    assert paths
    for path in paths:
        content = path.read_text(encoding="utf-8")
        assert printed(read(content)) == [line for line in content.split("\n") if line]
