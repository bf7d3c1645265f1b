"""The shipped filings other than the default one, which `cli/test_build.py` covers."""

import datetime

import docx
import pytest
from lxml import html

from comparison.library.filings import default_filing, filing_names, read_filing
from comparison.workflows.building.builder import build

# From each published notice: its date, its procedure, and its deadline or effective date.
PUBLISHED = {
    "2007-086": ("2007-07-26", "request_for_comments", "2007-08-25"),
    "2009-133": ("2009-12-09", "request_for_comments", "2010-01-08"),
    "2015-031": ("2015-03-12", "self_certification", "2015-03-13"),
    "2018-057": ("2018-05-29", "self_certification", "2018-06-04"),
}
OTHERS = (*PUBLISHED, "harmonized")


def test_every_shipped_filing_is_listed_here(library):
    assert set(filing_names(library.workspace)) == {*OTHERS, default_filing(library.workspace)}


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_reconstruction_keeps_the_particulars_of_its_notice(library, name):
    filing = read_filing(library, name)
    days = map(datetime.date.isoformat, (filing.date, filing.deadline or filing.effective_date))
    assert (next(days), filing.kind, next(days)) == PUBLISHED[name]
    assert filing.reconstruction and filing.new.notice == filing.number == name


@pytest.mark.parametrize("name", OTHERS)
def test_a_filing_builds_with_nothing_unexplained_or_unfilled(rulebench, check_docx, name):
    built = build(rulebench.library, name)
    # August 25, 2007 was a Saturday.
    expected = ["filing.deadline.closed"] if name == "2007-086" else []
    assert [warning.key for warning in built.warnings] == expected
    check_docx(built.folder / "filing.fr.docx")

    page = html.fromstring((built.folder / "index.fr.html").read_bytes())
    label = "reconstitution" if name in PUBLISHED else "exemple jamais déposé"
    assert label in page.findtext(".//title")
    links = set(page.xpath("//a/@href"))
    places = {f"#{each}" for each in page.xpath("//@id")}
    french = {each for each in built.files if ".fr" in each} - {"index.fr.html"}
    assert links - places == french | {"index.en.html"}
    maps = docx.Document(built.folder / "outcomes.fr.docx").inline_shapes
    assert len(maps) == len(page.xpath("//img")) >= 2
