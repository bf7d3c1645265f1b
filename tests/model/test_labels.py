import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.model.labels import Form, Position, Style, leading_label, parse_label, successor


@pytest.mark.parametrize(
    ("printed", "form", "value"),
    [
        ("Section A-902", Form.KEYWORD, "A-902"),
        ("RÈGLE A‑9", Form.KEYWORD, "A-9"),
        ("Article 1er", Form.KEYWORD, "1"),
        ("2.6.10.1", Form.NUMBER, "2.6.10.1"),
        ("iii)", Form.ITEM, "iii"),
        ("(b.1)", Form.ITEM, "b.1"),
        ("1°", Form.ITEM, "1"),
        (".10", Form.POLICY, ".10"),
    ],
)
def test_a_label_has_a_form_and_a_value(printed, form, value):
    label = parse_label(printed)
    assert (label.form, label.value) == (form, value)


@pytest.mark.parametrize("printed", ["(see)", "Section", "$5", "(a", ""])
def test_other_words_are_not_labels(printed):
    assert parse_label(printed) is None


def test_i_is_a_numeral_and_the_ninth_letter():
    assert parse_label("(i)").positions == (Position(Style.ROMAN, 1), Position(Style.LETTER, 9))


@pytest.mark.parametrize(
    ("printed", "style", "following"),
    [
        ("(2.1)", None, "(2.2)"),
        ("Section A-909", None, "Section A-910"),
        ("Article 1er", None, "Article 2"),
        (".09", None, ".10"),
        ("(i)", Style.LETTER, "(j)"),
        ("(i)", Style.ROMAN, "(ii)"),
        ("z)", None, "aa)"),
        ("•", None, None),
    ],
)
def test_successor(printed, style, following):
    assert successor(parse_label(printed), style) == following


@given(st.sampled_from([s for s in Style if s is not Style.POLICY]), st.integers(1, 26))
def test_every_position_is_read_as_it_is_spelled(style, ordinal):
    position = Position(style, ordinal)
    assert position in parse_label(f"({position})").positions


@given(st.text("aiI19().°§- \u00a0[]to", max_size=12))
def test_a_leading_label_is_the_start_of_the_words(words):
    label = leading_label(words)
    assert label is None or (words.startswith(label.printed) and parse_label(label.printed))
