import pytest
from hypothesis import given, settings

from comparison.readers.rule_text import format_rule_text, parse_rule_text
from comparison.readers.structure.building import Line, build_text
from tests.support import typed_rules
from tests.support.reading import portable, read, refusal
from tests.support.statutes import statute

RULE = """\
# Rule A-9 {#rule} Adjustments

## Section A-902 {#terms} Terms

1) {#splits} i) {#whole} A split is
adjusted.
ii) {#reverse} So is a reverse split.

### {#policies} Interpretations and Policies

.01 Added without an id.
"""


def parse(content, **options):
    return parse_rule_text(content, name="A-9.en.md", language="en", **options)


def test_ids_labels_and_wrapped_lines():
    assert [(c.id, c.citation, c.text) for c in parse(RULE).clauses] == [
        ("rule", "A-9", "Adjustments"),
        ("terms", "A-902", "Terms"),
        ("splits", "A-902(1)", ""),
        ("whole", "A-902(1)(i)", "A split is adjusted."),
        ("reverse", "A-902(1)(ii)", "So is a reverse split."),
        ("policies", "A-902 IP", "Interpretations and Policies"),
        ("a-902-ip.01", "A-902 IP.01", "Added without an id."),
    ]


def test_a_prefix_goes_before_each_section():
    text = parse("## Section 11A {#s}\n\n(c) {#c} Words.", citation_prefix="VI-")
    assert text.by_id["c"].citation == "VI-11A(c)"


def test_under_overrules_the_labels():
    text = parse(RULE.replace("{#reverse}", "{#reverse under=terms}"))
    assert text.by_id["reverse"].citation == "A-902(ii)"


@pytest.mark.parametrize(
    ("typed", "fault"),
    [
        ("2) {#whole} Again.", "repeated_id"),
        ("2) {#no spaces} Words.", "malformed_id"),
        ("2) {#open Words.", "malformed_id"),
        ("2) Words {#late} more.", "misplaced_id"),
        ("2) {#x under=nothing} Words.", "unknown_parent"),
        ("2) {#x colour=red} Words.", "bad_attribute"),
    ],
)
def test_a_fault_is_reported_at_its_line(typed, fault):
    message = refusal(f"{RULE}\n{typed}\n", "A-9.en.md")
    assert (message.key, dict(message.values)["line"]) == (f"readers.{fault}", 13)


@settings(max_examples=150)
@given(typed_rules.paragraphs)
def test_any_text_is_read_back_as_it_was_written(paragraphs):
    text = build_text([Line(words) for words in paragraphs], name="any")
    assert portable(parse(format_rule_text(text))) == portable(text)


def test_a_statute_is_read_back_as_it_was_written(shared):
    text = read(statute(shared, "pcsa", "fr")[0])
    assert portable(read(format_rule_text(text), "pcsa.md")) == portable(text)
