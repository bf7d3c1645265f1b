import pytest

from comparison.library.sources import load_text
from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.packaged import PACKAGED_ROOT


def save(root, relative, content):
    path = root / "rule_texts" / relative
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(content, encoding="utf-8")


def test_a_house_alone_is_its_latest_version_and_never_a_draft(library):
    assert library.version("CDCC").key == "cdcc@2020"
    assert library.version("occ").key == "occ@2020"


def test_a_source_can_be_one_section(library):
    text = load_text(library, "occ:VI-11A")
    assert [section.citation for section in text.sections] == ["VI-11A"]


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("cdcc@1999", "cdcc@2020"),
        ("eurex@2026", "cdcc and occ"),
        ("cdcc@2020:Z-1", "A-902"),
        ("missing.txt", "no such file"),
    ],
)
def test_an_unknown_source_is_refused_with_what_is_held(library, source, cause):
    with pytest.raises(InputError, match=cause):
        load_text(library, source)


def test_the_workspaces_copy_of_a_file_wins(rulebench):
    shipped = (PACKAGED_ROOT / "rule_texts/cdcc/2020/A-9.en.md").read_text(encoding="utf-8")
    save(rulebench.root, "cdcc/2020/A-9.en.md", shipped.replace("US$0.125", "US$0.20"))
    assert "US$0.20" in load_text(rulebench.library, "cdcc@2020").by_citation["A-902(3)"].text


@pytest.mark.parametrize(("base", "cause"), [("mine", "base"), ("1900", "1900")])
def test_a_bad_base_is_refused(rulebench, base, cause):
    save(rulebench.root, "cdcc/mine/version.toml", f'status = "draft"\nbase = "{base}"\n')
    message = rulebench.error("show", "cdcc@mine")
    assert "version.toml" in message and cause in message


@pytest.mark.parametrize("path", ["../x", "/etc/x", "a/../../x", "a\\b", "C:x"])
def test_no_path_leaves_the_workspace(tmp_path, path):
    with pytest.raises(InputError):
        Workspace(tmp_path).own(path)


def test_a_version_can_have_a_title_in_each_language(library):
    say = library.workspace.catalog("fr").say
    assert say(library.version("cdcc@harmonized").in_prose).split() == ["CDCC", "harmonisé"]
    assert say(library.version("cdcc@2020").in_prose).split() == ["CDCC", "2020"]
