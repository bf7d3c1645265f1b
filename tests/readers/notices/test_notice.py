import pytest

from comparison.messages import InputError
from comparison.readers.notices.copies import Origin
from comparison.readers.notices.notice import read_notice
from comparison.readers.notices.rows import rows_of_extraction

MASTHEAD = "## AVIS AUX MEMBRES\nN° 2031 - 07\n"
TITLES = "| Acme (Rule 5) | | Zeta (Chapter II, Section 8) | |\n|--|--|--|--|\n"
TITLES += "| Section | Text | Section | Text |\n"


def read(content):
    return read_notice(rows_of_extraction(content), "notice.txt")


def printed(copy):
    return [paragraph.text for paragraph in copy.text.paragraphs()]


def doubts(copy):
    return {
        (clause.citation, doubt.key.rpartition(".")[2])
        for clause in copy.text.clauses
        for doubt in clause.doubts
    }


def test_a_file_of_rules_is_no_notice_even_if_it_speaks_of_one():
    assert read("Section 1 Fees\nNotice to members\nFees are due.\n") is None
    assert read("Notice\n12 A member is told of any fee.\n") is None


def test_a_notice_without_rules_is_refused():
    with pytest.raises(InputError, match="no rule was found"):
        read(MASTHEAD + "Nos bureaux seront fermés lundi.\n")


def test_markup_is_removed_and_page_breaks_are_mended():
    notice = read(
        MASTHEAD + "### **Section 5 Fees**\n"
        "- 1) A fee of \\$5 is *due* on the 1^{st}, to the\n\n"
        "- Clearing House, and\n\nto no other.\n"
        "- 2) It is paid,\n\nfor options:\n\n  - i) in [cash](http://example.com).\n(...)\n"
    )
    assert notice.number == "2031-07"
    assert printed(notice.copies[0]) == [
        "Section 5 Fees",
        "1) A fee of $5 is due on the 1st, to the Clearing House, and to no other.",
        "2) It is paid,",
        "for options:",
        "i) in cash.",
    ]


def test_a_repeated_heading_starts_another_copy():
    rule = "Section 5 Fees\nFees are {}due.\n"
    copies = read(MASTHEAD + rule.format("~~not~~ ") + rule.format("")).copies
    assert [copy.origin for copy in copies] == [Origin.MARKED, Origin.CLEAN]
    assert printed(copies[0]) == printed(copies[1])


@pytest.mark.parametrize(
    ("clause", "expected"),
    [
        ("(2) Fees are set by the the Board.", ("5(2)", "debris")),
        ("(2) Fees are set under paragraph (12).", ("5(2)", "debris")),
        ("(2) Fees are set by the Board.; and paid.", ("5(2)", "debris")),
        ("(2) A yearly or monthly fee is paid yearlymonthly.", ("5(2)", "debris")),
        ("(2) Fees are set by the Board, unless", ("5(2)", "cut_off")),
        ("(32) Fees are set by the Board.", ("5(32)", "label")),
        ("(2) The new Fees Panel is the Fee Panel.", ("5(2)", "two_spellings")),
    ],
)
def test_what_lost_strikes_leave_is_doubted(clause, expected):
    (copy,) = read(f"Section 5 Fees\n(1) Fees are ~~not~~ due.\n{clause}\n").copies
    assert doubts(copy) == {("5(1)", "struck"), expected}


def test_columns_are_put_back_in_their_own_order():
    notice = read(
        TITLES + "| 1) i) | One <u>fee</u> . | A a) | Late fees apply. |\n"
        "| 1) ii) | Two fees. | b) | Fees are due at the start of |\n"
        "Page 2\n" + TITLES + "| | | | at the start of a month. |\n"
        "| 2) | <p>No more.</p> <p>Ever.</p> | a) | Fees are set. |\n"
    )
    ours, theirs = notice.copies
    assert printed(ours) == ["Section 5", "1) i) One fee.", "ii) Two fees.", "2) No more.", "Ever."]
    assert printed(theirs) == [
        "Section 8",
        "a) Fees are set.",
        "b) Fees are due at the start of a month.",
        "Section 8A",
        "a) Late fees apply.",
    ]
    assert doubts(theirs) == {("8(b)", "echo")}


def test_an_ordinary_table_stays_in_its_rule_and_the_contents_start_none():
    (copy,) = read(
        MASTHEAD + "| Section 5 Fees | Page two |\n"
        "Section 5 Fees\nThe fees are:\n"
        "| Options | \\$1 |\n| Futures | ~~\\$3~~ \\$2 |\nPay them.\n"
    ).copies
    assert printed(copy)[1:] == ["The fees are:", "Options\t$1", "Futures\t$2", "Pay them."]
    assert copy.origin is Origin.MARKED


def test_a_masthead_is_found_below_a_cover_note():
    cover = "Reçu par le service juridique.\nFaire circuler.\n" * 15
    assert read(cover + MASTHEAD + "Article 5 Frais\n1) Ils sont dus.\n").number == "2031-07"
    assert read(cover + "Avis aux membres\nArticle 5 Frais\n1) Ils sont dus.\n") is None
