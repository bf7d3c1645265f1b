import datetime

import pytest

from comparison.documents.blocks import Role, plain
from comparison.documents.filing.prose import Passage, Phrase, Prose, all_words
from comparison.library.templates import Templates
from comparison.library.workspace import Workspace
from comparison.messages import Catalog, InputError


@pytest.fixture
def written(tmp_path):
    def pieces(markdown, language="en", **values):
        path = tmp_path / "prose.md"
        path.write_text(markdown, encoding="utf-8")
        prose = Prose(Catalog(language))
        filled = Templates(Workspace(tmp_path)).sandbox.fill(path, values, prose.keep)
        return list(prose.pieces(filled))

    return pieces


def outline(pieces):
    return [(p.block.role.value, p.block.depth, p.block.text) for p in pieces]


def test_headings_lists_and_quotations_take_their_roles(written):
    pieces = written("## Aims\n\nTwo\nlines.\n\n- one\n  - deeper\n\n1. first\n\n> quoted")
    assert outline(pieces) == [
        ("heading", 1, "Aims"),
        ("body", 0, "Two lines."),
        ("bullet", 0, "one"),
        ("bullet", 1, "deeper"),
        ("numbered", 0, "first"),
        ("quote", 0, "quoted"),
    ]


def test_a_clause_number_at_the_start_of_a_line_is_kept(written):
    assert [p.block.text for p in written("3) Third.\n7) Seventh.")] == ["3) Third.", "7) Seventh."]


def test_a_printed_value_is_never_markup(written):
    value = "*a* [b](c) <i> ^[d] {{ e }}\n# f"
    (piece,) = written("**{{ value }}**", value=value)
    assert [(run.text, run.bold) for run in piece.block.runs] == [(value, True)]


def test_a_date_is_printed_in_the_language_of_the_prose(written):
    (piece,) = written("{{ day }}", "fr", day=datetime.date(2012, 2, 1))
    assert piece.block.text.split() == ["1er", "février", "2012"]


def test_a_footnote_keeps_its_words_and_the_clauses_that_it_mentions(written):
    first, second = written("So.^[See *also* {{ c }}.] End.\n\nNext.", c=Phrase("A-1", ("scope",)))
    assert all_words(first.block) == "So. End.\nSee also A-1."
    assert (first.clauses, second.clauses) == ({"scope"}, set())


def test_a_passage_goes_below_the_heading_before_it(written):
    passage = Passage((plain("Mine", Role.HEADING, 1), plain("Words")))
    assert outline(written("## Theirs\n\n{{ p }}", p=passage))[1:] == [
        ("heading", 2, "Mine"),
        ("body", 0, "Words"),
    ]


def test_a_table_is_a_table(written):
    (piece,) = written("| Year | Events |\n|---|---|\n| 2019 | 55 |")
    assert (len(piece.block.header), all_words(piece.block)) == (1, "Year\nEvents\n2019\n55")


def test_placeholders_are_highlighted(written):
    (piece,) = written("From [[date]] to [●], TBD [sic].")
    assert [run.text for run in piece.block.runs if run.differs] == ["[[date]]", "[●]", "TBD"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{{ missing }}", "'missing' is undefined"),
        ("{% if %}", "cannot be filled in"),
        ("{{ 1 // 0 }}", "cannot be filled in"),
        ("{{ f }}", "without its brackets"),
        ("{{ f.__globals__ }}", "may not do this"),
        ("{{ ''.__class__.__mro__ }}", "may not do this"),
        ("{{ 'a' * 10 }}", "may not do this"),
        ("{% include '../private.txt' %}", "outside the workspace"),
        ("{% include 'link.md' %}", "outside the workspace"),
    ],
)
def test_a_faulty_or_prying_template_is_refused_with_its_line(written, tmp_path, line, cause):
    (tmp_path / "private.txt").write_text("private")
    (tmp_path / "templates").mkdir()
    (tmp_path / "templates/link.md").symlink_to(tmp_path / "private.txt")
    with pytest.raises(InputError, match=rf"prose\.md, line 2: .*{cause}"):
        written(f"Fine.\n{line}\n", f=lambda: 1)
