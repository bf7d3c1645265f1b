import pytest

from tests.support.reading import cited, printed, read


@pytest.mark.parametrize(
    "body",
    [
        "1. A member **pays**:\n   (a) dues; and\n   (b) fines.\n2. It [reports](to.md).",
        "1) A member\n   pays:\n\n    - (a) dues; and\n    - (b) fines.\n1) It reports.",
        "**(1)** A member pays:\n\n    (a) dues; and\n\n> (b) fines.\n\n(2) It reports.",
    ],
)
def test_typed_and_automatic_lists(body):
    assert cited(f"## Section 5 Fees {{#fees}}\n\n{body}\n", "rules.md") == {
        "5": "Fees",
        "5(1)": "A member pays:",
        "5(1)(a)": "dues; and",
        "5(1)(b)": "fines.",
        "5(2)": "It reports.",
    }


def test_a_gap_in_the_typed_numbers_is_kept():
    assert list(cited("# Rule 5\n\n1. One.\n3. Three.\n", "rules.md")) == ["5", "5(1)", "5(3)"]


def test_no_word_is_taken_for_markup():
    paragraphs = ["1 Pay <member name> A * B * C.[^1]", "[^1]: Daily."]
    assert printed(read("\n\n".join(paragraphs), "rules.md")) == paragraphs


def test_clauses_know_their_line():
    text = read("# Rule 5\n\n\n\n(a) One.\n\n- Two.\n", "rules.md")
    assert [clause.line for clause in text.clauses] == [1, 5, 7]
