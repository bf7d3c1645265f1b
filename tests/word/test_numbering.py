import pytest
from hypothesis import given
from hypothesis import strategies as st

from comparison.word.numbering_formats import format_number
from comparison.word.package import Package
from comparison.word.reading.paragraphs import read_content
from tests.support.word_files import definition, instance, item, level, paragraph, word_file

OUTLINE = (
    level(0, "decimal", "%1."),
    level(1, "lowerLetter", "(%2)"),
    level(2, "lowerRoman", "(%3)"),
)


def labels(body, numbering, **others):
    content = read_content(Package(word_file(body, numbering=numbering, **others), "a.docx"))
    return [each.label and each.label.text for each in content.paragraphs]


def items(*levels, list_id=1):
    return "".join(item("Words", each, list_id) for each in levels)


def test_a_level_restarts_after_any_level_above_it():
    found = labels(items(0, 1, 2, 2, 1, 2, 0, 1), definition(*OUTLINE) + instance())
    assert found == ["1.", "(a)", "(i)", "(ii)", "(b)", "(i)", "2.", "(a)"]


@pytest.mark.parametrize(("restart", "expected"), [(0, "i ii iii"), (1, "i ii i"), (2, "i i i")])
def test_a_level_can_say_which_levels_restart_it(restart, expected):
    third = level(2, "lowerRoman", "%3", extra=f'<w:lvlRestart w:val="{restart}"/>')
    found = labels(items(0, 1, 2, 1, 2, 0, 1, 2), definition(*OUTLINE[:2], third) + instance())
    assert [found[2], found[4], found[7]] == expected.split()


def test_lists_of_one_definition_count_together_until_one_overrides_the_start():
    restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>'
    numbering = definition(*OUTLINE) + instance(1) + instance(2) + instance(3, overrides=restart)
    body = items(0) + items(0, list_id=2) + items(0, 0, list_id=3)
    assert labels(body, numbering) == ["1.", "2.", "7.", "8."]


def test_a_list_can_redefine_one_level():
    override = f'<w:lvlOverride w:ilvl="1">{level(1, "upperLetter", "%1-%2")}</w:lvlOverride>'
    assert labels(items(0, 1), definition(*OUTLINE) + instance(overrides=override)) == ["1.", "1-A"]


def test_legal_style_writes_the_levels_above_in_figures():
    article = level(0, "upperRoman", "Article %1", start=4)
    section = level(1, "decimalZero", "Section %1.%2", extra="<w:isLgl/>")
    found = labels(items(0, 1), definition(article, section) + instance())
    assert found == ["Article IV", "Section 4.01"]


def test_a_level_that_is_jumped_over_counts_as_used():
    numbering = definition(OUTLINE[0], level(1, "decimal", "%1.%2")) + instance()
    assert labels(items(1, 0), numbering) == ["1.1", "2."]


def test_a_style_numbers_its_paragraphs_unless_one_turns_numbering_off():
    styles = (
        '<w:style w:styleId="Top"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
        '<w:style w:styleId="Limb"><w:basedOn w:val="Top"/></w:style>'
        '<w:style w:styleId="Mine"><w:basedOn w:val="Limb"/></w:style>'
    )
    limb = level(1, "lowerLetter", "(%2)", extra='<w:pStyle w:val="Limb"/>')
    body = "".join(
        paragraph("Words", properties=f'<w:pStyle w:val="{style}"/>{more}')
        for style, more in [
            ("Top", ""),
            ("Limb", ""),
            ("Limb", '<w:numPr><w:numId w:val="0"/></w:numPr>'),
            ("Mine", ""),
        ]
    )
    found = labels(body, definition(OUTLINE[0], limb) + instance(), styles=styles)
    assert found == ["1.", "(a)", None, "(b)"]


def test_a_list_style_leads_to_the_definition_that_it_names():
    styles = (
        '<w:style w:styleId="L"><w:pPr><w:numPr><w:numId w:val="2"/></w:numPr></w:pPr></w:style>'
    )
    numbering = (
        definition('<w:numStyleLink w:val="L"/>')
        + definition(*OUTLINE, number=2)
        + instance(1, of=1)
        + instance(2, of=2)
    )
    assert labels(items(0, 1), numbering, styles=styles) == ["1.", "(a)"]


def test_a_numbering_field_shows_the_next_level_and_counts_in_it():
    first = item("Words").replace("</w:pPr>", '</w:pPr><w:fldSimple w:instr=" LISTNUM "/>')
    data = word_file(first + items(1), numbering=definition(*OUTLINE) + instance())
    first, second = read_content(Package(data, "a.docx")).paragraphs
    assert (first.label.text, first.text, second.label.text) == ("1.", "(a)Words", "(b)")


@pytest.mark.parametrize(
    ("number", "style", "english", "french"),
    [
        (28, "lowerLetter", "bb", "bb"),
        (49, "upperRoman", "XLIX", "XLIX"),
        (7, "001, 002, 003, ...", "007", "007"),
        (1, "ordinal", "1st", "1er"),
        (112, "ordinal", "112th", "112e"),
        (71, "cardinalText", "Seventy-one", "Soixante et onze"),
        (80, "ordinalText", "Eightieth", "Quatre-vingtième"),
        (21, "ordinalText", "Twenty-first", "Vingt et unième"),
        (9, "ordinalText", "Ninth", "Neuvième"),
        (204, "ordinalText", "Two hundred fourth", "Deux cent quatrième"),
        (6, "chicago", "††", "††"),
    ],
)
def test_numbers_are_written_in_each_format(number, style, english, french):
    assert format_number(number, style) == english
    assert format_number(number, style, french=True) == french


NUMBERS = st.sampled_from([-1, 0, 1, 2, 8, 9, 10**9, "", "x", "9" * 5000])
LEVELS = st.builds(
    level,
    NUMBERS,
    st.sampled_from(["decimal", "lowerLetter", "upperRoman", "ordinalText", "bullet", "none", ""]),
    st.sampled_from(["%1.%2.%9", "%0", "%", "%1" * 500, ""]),
    NUMBERS,
    NUMBERS.map('<w:lvlRestart w:val="{}"/>'.format),
)


@given(st.lists(LEVELS, max_size=4), st.lists(st.tuples(NUMBERS, NUMBERS), min_size=1, max_size=6))
def test_no_numbering_however_odd_loses_a_paragraph(levels, places):
    body = "".join(item("Words", *place) for place in places)
    assert len(labels(body, definition(*levels) + instance())) == len(places)
