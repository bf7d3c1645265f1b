"""A workspace may come from someone else, so its templates reach neither Python nor other files."""

import pytest

from comparison.library.templates import Templates
from comparison.library.workspace import Workspace
from comparison.messages import InputError, Message

_ANNEX = ("annex", "club@2030", "club@2031", "-o")


def override(root, name, content):
    path = root / "templates" / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(content, encoding="utf-8")


@pytest.mark.parametrize(
    "expression",
    [
        "path.read_text()",
        "path['read_text']()",
        "(path | attr('parent')).joinpath('secret').read_text()",
        "'{0.parent}'.format(path)",
        "([path] | map(attribute='read_text') | first)()",
        "say.__call__.__globals__",
        "say._overrides('../secret')",
        "cycler.__init__.__globals__",
    ],
)
def test_a_value_given_to_a_template_opens_no_file(tmp_path, expression):
    (tmp_path / "secret").write_text("secret")
    workspace = Workspace(tmp_path)
    warning = Message("storage.empty", path=tmp_path / "secret")
    values = {"say": workspace.catalog("en"), "warning": warning}
    sandbox, opening = Templates(workspace).sandbox, "{% set path = dict(warning.values).path %}"
    override(tmp_path, "page.md", opening + "{{ path }}")
    assert sandbox.fill("page.md", values) == str(tmp_path / "secret")
    override(tmp_path, "page.md", opening + "{{ " + expression + " }}")
    with pytest.raises(InputError, match="may not do this"):
        sandbox.fill("page.md", values)


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ('#read("{root}/inputs/fees.en.txt")', "cannot be laid out"),
        ('#read("../../../../../..{root}/inputs/fees.en.txt")', "cannot be laid out"),
        ('\n#import "@local/mine:1.0.0"', "line 2: a layout cannot import"),
    ],
)
def test_a_pdf_layout_reads_no_other_file(workspace, layout, cause):
    override(workspace.root, "pdf/document.typ", layout.format(root=workspace.root))
    assert cause in workspace.error(*_ANNEX, "annex.pdf")


def test_word_styles_declare_no_entities(workspace):
    override(workspace.root, "word/styles.xml", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
    assert "entities" in workspace.error(*_ANNEX, "annex.docx").lower()
