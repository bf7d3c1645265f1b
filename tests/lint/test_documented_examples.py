"""Each check's example in docs/lint.md gives the finding printed there, and no other."""

import re
from pathlib import Path

import pytest

from comparison.lint import checks
from comparison.lint.run import CHECKS
from tests.support.toy_house import spaced, write_base, write_version

PAGE = (Path(__file__).parents[2] / "docs" / "lint.md").read_text(encoding="utf-8")
EXAMPLES = dict(re.findall(r"^### (\S+)\n.*?```text\n(.*?)```", PAGE, re.MULTILINE | re.DOTALL))


def test_every_file_is_a_check_that_runs_and_is_documented():
    files = {path.stem.replace("_", "-") for path in Path(checks.__file__).parent.glob("[a-z]*.py")}
    assert files == set(CHECKS) == set(EXAMPLES)


@pytest.mark.parametrize("check", EXAMPLES)
def test_the_example_gives_its_finding_which_can_be_dismissed(rulebench, check):
    parts = dict(re.findall(r"^(\w+)\n((?:  .*\n)+)", EXAMPLES[check], re.MULTILINE))
    expected = parts.pop("Finding").strip()
    if "Draft" in parts:
        write_base(rulebench.root, en=parts["Base"])
        write_version(rulebench.root, "new", en=parts["Draft"])
        sources = ["toy@new"]
    else:
        sources = [f"{language}.txt" for language in parts]
        for name, lines in zip(sources, parts.values(), strict=True):
            typeset = spaced(lines).replace("« ", "«\u00a0").replace(" »", "\u00a0»")
            (rulebench.root / name).write_text(typeset, encoding="utf-8")

    (found,) = rulebench.json("lint", *sources, status=int(" error: " in expected))["findings"]
    assert found["rule"] == check
    assert f"{found['citation']} {found['severity']}: {found['message']}" == expected

    rulebench("dismiss", *sources, "--rule", check, "--clause", found["citation"], "--reason", "Vu")
    after = rulebench.json("lint", *sources, "--lang", "fr")
    assert after["findings"] == []
    (dismissed,) = after["dismissed"]
    assert dismissed["reason"] == "Vu"
    assert dismissed["message"] != found["message"]
    assert "{" not in dismissed["message"]
