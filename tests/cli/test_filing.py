import datetime

import docx
import pytest

from comparison.library.filings import read_filing
from comparison.messages import Catalog, InputError
from comparison.workflows.building.builder import build
from comparison.workflows.building.deadline import deadline_warnings
from comparison.workflows.building.dossier import Dossier, Edition
from comparison.workflows.building.narrative import Narrative
from comparison.workflows.building.scope import Scope

SMALL = 'old = "cdcc@2018"\nnew = "cdcc@2020"\nrules = ["B-3"]\n'


@pytest.fixture
def folder(rulebench):
    folder = rulebench.root / "rule_texts/filings/mine"
    folder.mkdir(parents=True)
    (folder / "filing.toml").write_text(SMALL)
    return folder


def narrative(rulebench, language="en"):
    library = rulebench.library
    scope = Scope(library, read_filing(library, "mine"))
    return Narrative(Edition(Dossier(scope, scope.align, lambda: scope.plan_maps()()), language))


def printed(part):
    return "\n".join(block.text for block in part.blocks if hasattr(block, "text"))


@pytest.mark.usefixtures("quick_builds")
def test_a_new_filing_builds_at_once_and_warns_of_its_blanks(rulebench):
    rulebench("filing", "2031-001", "--from", "cdcc@2020", "--like", "2020-145")
    filing = read_filing(rulebench.library, "2031-001")
    assert [version.key for version in filing.versions] == ["cdcc@2018", "cdcc@2020", "occ@2020"]
    assert (len(filing.addresses), filing.reconstruction) == (3, False)
    unfilled = [
        each for each in rulebench.json("build", "2031-001")["warnings"] if "unfilled" in each
    ]
    assert "[[date of the notice]]" in unfilled[0]
    assert "[[Résumé des modifications]]" in unfilled[1]
    assert "[[signatory]]" not in unfilled[0]


@pytest.mark.parametrize(
    ("name", "version", "cause"),
    [
        ("2020-145", "cdcc@2020", "already a filing"),
        ("../out", "cdcc@2020", "only letters, digits"),
        ("new", "occ", "amends nothing"),
        ("new", "cdcc@draft", "unknown version"),
    ],
)
def test_a_filing_that_cannot_be_started_leaves_nothing(rulebench, name, version, cause):
    assert cause in rulebench.error("filing", name, "--from", version)
    assert list(rulebench.root.iterdir()) == []


@pytest.mark.usefixtures("quick_builds")
def test_neither_a_failed_build_nor_a_later_one_loses_anything(rulebench, folder):
    (folder / "filing.toml").write_text(f'{SMALL}events = "events.csv"\n')
    (folder / "events.csv").write_text("id,kind,ratio,price\nour split,split,2:1,40\n")
    output = rulebench.root / "output/mine"
    output.mkdir(parents=True)
    (output / "notice.fr.docx").write_bytes(b"edited")
    (folder / "prose.en.md").write_text('# summary\n\n{{ new.cite("gone") }}\n')
    with pytest.raises(InputError, match=r"prose\.en\.md, line 3: cdcc@2020 has no clause"):
        build(rulebench.library, "mine", force=True)
    (folder / "prose.en.md").unlink()
    with pytest.raises(InputError, match=r"notice\.fr\.docx is not as the last build left it"):
        build(rulebench.library, "mine")
    assert [path.read_bytes() for path in output.iterdir()] == [b"edited"]
    rulebench("build", "mine", "--force")
    assert docx.Document(output / "notice.fr.docx").paragraphs[1].text == "Avis aux membres"
    events = docx.Document(output / "outcomes.en.docx").tables[-1]
    assert [row.cells[0].paragraphs[0].text for row in events.rows] == ["Event", "our split"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ('benchmark = "ice"', "benchmark: ice: unknown house"),
        ("comment_days = 0", "number of days"),
        ('date = "soon"', "date"),
        ('holidays = ["soon"]', "holidays"),
        ('calendars = ["Atlantis"]', "no calendar Atlantis"),
        ('letterhead = "gone.docx"', "no file gone.docx"),
        ('sections = ["A-902"]', "no section A-902"),
        ('titel = "x"', "titel"),
    ],
)
@pytest.mark.usefixtures("quick_builds")
def test_faulty_metadata_is_refused_by_key(rulebench, folder, line, cause):
    (folder / "filing.toml").write_text(f"{SMALL}{line}\n")
    error = rulebench.error("build", "mine")
    assert ("filing.toml" in error, cause in error) == (True, True)
    assert not (rulebench.root / "output").exists()


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        ("date = 2020-11-03", ""),
        (
            "date = 2020-11-05",
            "December 5, 2020, falls on a weekend. The next business day is December 7",
        ),
        (
            'date = 2020-11-25\ncalendars = "CA-QC"',
            "is a holiday. The next business day is December 28",
        ),
        ("date = 2020-11-03\nholidays = [2020-12-03]", "comment_days = 31"),
        ('date = 2020-11-05\nkind = "self_certification"', ""),
    ],
)
def test_a_deadline_on_a_closed_day_is_reported(rulebench, folder, lines, expected):
    (folder / "filing.toml").write_text(f"{SMALL}{lines}\n")
    said = Catalog("en").say(list(deadline_warnings(read_filing(rulebench.library, "mine"))))
    assert expected in said if expected else not said


def test_a_self_certification_gives_the_effective_date_and_asks_for_no_comments(rulebench, folder):
    lines = f'kind = "self_certification"\neffective_date = {datetime.date(2012, 2, 1)}\n'
    (folder / "filing.toml").write_text(SMALL + lines)
    notice = " ".join(printed(narrative(rulebench, "fr").notice).split())
    assert "prennent effet le 1er février 2012" in notice
    assert "commentaires" not in notice.lower()


def test_explaining_a_change_clears_its_warning(rulebench, folder):
    def keys():
        return [warning.key for warning in narrative(rulebench).warnings()]

    assert "filing.unexplained" in keys()
    (folder / "prose.en.md").write_text("# comparison\n\nSection B-310 loses its exception.\n")
    assert "filing.unexplained" not in keys()


def test_a_workspace_can_replace_a_template(rulebench, folder):
    templates = rulebench.root / "templates/prose"
    templates.mkdir(parents=True)
    (templates / "notice.fr.md").write_text(
        '{{ new.clause("reverse-split", short=true) }}, '
        '{{ old.figure("small-dividend", "per_contract") }}'
    )
    assert printed(narrative(rulebench, "fr").notice).split() == ["alinéa", "5)iii),", "12,50", "$"]


@pytest.mark.parametrize(
    ("prose", "cause"),
    [
        ("# Sumary\n\nWords.", "“# Sumary” is not a section"),
        ("Stray words.\n\n# summary", "“Stray words.” comes before the first section"),
        (
            '# summary\n{{ old.figure("small-dividend", "per_share") }}',
            "line 2: A-902.3. of cdcc@2018 has 0",
        ),
        ("# summary\n{{ new._texts }}", "line 2: a template may not do this"),
    ],
)
def test_faulty_prose_is_refused_with_its_place(rulebench, folder, prose, cause):
    (folder / "prose.en.md").write_text(prose)
    with pytest.raises(InputError, match=rf"prose\.en\.md.*{cause}"):
        list(narrative(rulebench).warnings())
