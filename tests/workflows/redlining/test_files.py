"""Redlines of the library's versions."""

import pytest

from comparison.model.language import Wording
from comparison.workflows.redlining.comparison import (
    RedlineOptions,
    compare_sources,
    redline_document,
)
from comparison.workflows.redlining.files import RedlineFiles
from tests.support.redlines import ADDED, Docx, assert_sound


def lines_of(texts):
    return [paragraph.text for text in texts for paragraph in text.paragraphs()]


@pytest.mark.parametrize("language", ["en", "fr"])
def test_accepting_gives_the_clean_copy_and_rejecting_the_old_version(library, language):
    files = RedlineFiles(library, "cdcc@2018", "cdcc@2020", language=language)
    redline = Docx(files.redline())
    assert_sound(redline)
    old, new = (library.text(library.version(f"cdcc@{year}"), language) for year in (2018, 2020))
    assert redline.lines(ADDED) == lines_of([old])
    assert redline.lines() == Docx(files.clean("docx")).lines() == lines_of([new])
    assert redline.find("//w:docDefaults//w:lang/@w:val", "styles") == [f"{language}-CA"]


def test_each_page_says_that_restated_wording_is_not_for_filing(library):
    comparison = compare_sources(library, "cdcc@2018:B-310", "cdcc@2020:B-310")
    (part,) = redline_document(comparison, library.workspace.catalog("en")).parts
    assert "in force" in part.header and "proposed" in part.header
    assert "not for filing" in part.footer


def test_a_rule_held_for_one_version_only_is_named_and_not_marked(library):
    comparison = compare_sources(library, "cdcc@2015", "cdcc@2018")
    assert {clause.rule for text in comparison.texts for clause in text.clauses} == {"A-9", "B-14"}
    say = library.workspace.catalog("en")
    assert any("B-3" in say.say(n) for n in comparison.notices if n.key == "redline.not_held")


def test_callers_can_comment_on_a_clause_by_its_id(library, tmp_path):
    options = RedlineOptions(comments={"small-dividend": "For review."})
    clean = RedlineFiles(library, "cdcc@2018:A-902", "cdcc@2018:A-902").clean("docx")
    (tmp_path / "own.docx").write_bytes(clean)
    for old in ("cdcc@2018:A-902", tmp_path / "own.docx"):
        redline = Docx(RedlineFiles(library, old, "cdcc@2020:A-902", options=options).redline())
        assert redline.find("//w:comment//w:t/text()", "comments") == ["For review."]
        (commented,) = redline.find("//w:p[w:commentRangeStart]")
        assert "".join(commented.itertext()).startswith("3)")


def test_each_section_is_in_official_wording_where_both_sides_have_it(rulebench, shared):
    for year in (2018, 2020):
        rulebench("import", shared / f"official/cdcc-{year}.B-310.fr.txt", "--as", f"cdcc@{year}")
    rulebench("import", shared / "official/cdcc-2018.A-9.fr.txt", "--as", "cdcc@2018")
    comparison = compare_sources(rulebench.library, "cdcc@2018", "cdcc@2020", "fr")
    for redline in comparison.redlines:
        official = "B-310" in redline.new.by_citation
        assert {redline.old.wording, redline.new.wording} == {
            Wording.OFFICIAL if official else Wording.RESTATED
        }
        assert not official or len(redline.new.sections) == 1
    document = redline_document(comparison, rulebench.library.workspace.catalog("fr"))
    assert len({part.footer for part in document.parts}) == 2
    (official,) = (each.new for each in comparison.redlines if each.new.wording is Wording.OFFICIAL)
    source = (shared / "official/cdcc-2020.B-310.fr.txt").read_text(encoding="utf-8")
    assert " ".join(lines_of([official])).split() == source.split()
