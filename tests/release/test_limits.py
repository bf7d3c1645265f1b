import re
import sys

import pytest

from comparison.model import limits
from comparison.packaged import PACKAGED_ROOT
from tests.support import oversized
from tests.support.processes import files_in, run

# The target of two seconds is measured by benchmarks/scaling.py. The cap allows for a busy machine.
_CAPPED = """
import resource, runpy
resource.setrlimit(resource.RLIMIT_DATA, (300_000_000,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (4, 4))
runpy.run_module("comparison", run_name="__main__")
"""
_SECRET = "words-from-another-file"


@pytest.mark.parametrize("case", oversized.OVERSIZED, ids=lambda case: case.name)
def test_input_past_a_limit_is_refused_under_a_cap(tmp_path, case):
    words = oversized.lay_out(case, tmp_path)
    # OpenBLAS, which openpyxl loads with numpy, reserves memory for each core and never uses it.
    status, printed, message = run(
        tmp_path,
        *words,
        command=(sys.executable, "-c", _CAPPED),
        variables={"OPENBLAS_NUM_THREADS": "1"},
    )
    (tmp_path / case.name).unlink()
    assert (status, printed, files_in(tmp_path)) == (2, "", {})
    assert re.fullmatch(rf"Error: {case.name}.*{case.refusal}.*\n", message)


def test_every_limit_is_documented():
    page = (PACKAGED_ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    for name, value in vars(limits).items():
        if name.isupper():
            shown = f"{value // 1_000_000} MB" if name.endswith("BYTES") else f"{value:,}"
            assert f"| {shown} | `{name}` |" in page


def _with_entity(declaration):
    """Files that would print the entity, by the command that reads each."""
    prolog = f"<!DOCTYPE root [{declaration}]>"
    row = "".join(map(oversized.text_cell, ("split", "2:1", "&entity;")))
    return {
        "a.docx": ("show", oversized.word_file(oversized.paragraph("&entity;"), prolog)),
        "a.xlsx": ("outcomes", oversized.workbook(f"<row>{row}</row>", prolog)),
        "a.xml": ("show", (prolog + oversized.AKOMA_NTOSO.format("<p>&entity;</p>")).encode()),
    }


@pytest.mark.parametrize("name", ["a.docx", "a.xlsx", "a.xml"])
@pytest.mark.parametrize("kind", ["internal", "external", "parameter"])
def test_xml_entities_are_refused(rulebench, tmp_path, name, kind):
    (tmp_path / "secret").write_text(_SECRET)
    (tmp_path / "more.dtd").write_text(f'<!ENTITY entity "{_SECRET}">')
    declaration = {
        "internal": f'<!ENTITY entity "{_SECRET}">',
        "external": f'<!ENTITY entity SYSTEM "{tmp_path.as_uri()}/secret">',
        "parameter": f'<!ENTITY % more SYSTEM "{tmp_path.as_uri()}/more.dtd">%more;',
    }[kind]
    command, content = _with_entity(declaration)[name]
    (tmp_path / name).write_bytes(content)
    message = rulebench.error(command, name)
    assert "entities" in message.lower()
    assert _SECRET not in message


def test_a_web_page_brings_in_no_other_file(rulebench, tmp_path):
    (tmp_path / "secret").write_text(_SECRET)
    (tmp_path / "a.html").write_text(
        f'<!DOCTYPE html [<!ENTITY entity SYSTEM "{tmp_path.as_uri()}/secret">]>'
        '<html><p>Own words &entity;</p><iframe src="secret"></iframe></html>'
    )
    result = rulebench("show", "a.html")
    assert "Own words" in result.stdout
    assert _SECRET not in result.output
