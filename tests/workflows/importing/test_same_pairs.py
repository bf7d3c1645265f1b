"""A benchmark of the restated texts must say what one of the official texts would."""

import pytest

from comparison.alignment.align import align
from comparison.alignment.rows import Status
from comparison.library.sources import load_text
from comparison.model.language import Wording


@pytest.fixture(scope="module", params=["occ@2020:VI-11,VI-11A", "occ@2020:XII-3"])
def statuses(request, new_rulebench, shared):
    """The status of each pair of ids, in official wording and then in restated wording."""
    rulebench = new_rulebench()
    rulebench("import", shared / "official/cdcc-2018.A-902.en.txt", "--as", "cdcc@2018")
    rulebench("import", *sorted((shared / "official").glob("occ.*")), "--as", "occ@2020")
    library = rulebench.library

    def in_wording(wording):
        sources = ("cdcc@2018:A-902", request.param)
        left, right = (load_text(library, source, "en", wording) for source in sources)
        return {
            (one.id, other.id): row.status
            for row in align(left, right, glossary=library.glossary()).rows
            for one in row.left
            for other in row.right
            # The official English has this lead-in inside paragraph (6).
            if one.text and other.text and not one.titled and one.id != "distribution-options"
        }

    return in_wording(Wording.OFFICIAL), in_wording(Wording.RESTATED)


def test_the_pairs_are_the_same(statuses):
    official, restated = statuses
    assert restated.keys() == official.keys()


def test_no_pair_of_substance_is_restated_as_the_same(statuses):
    official, restated = statuses
    of_substance = [pair for pair, status in official.items() if status is Status.SUBSTANCE]
    assert of_substance
    assert [pair for pair in of_substance if restated.get(pair) is Status.SAME] == []
