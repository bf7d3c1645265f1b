"""Follows docs/tutorial.md as a reader would, the edits in Word included."""

import re
import shlex
from contextlib import chdir
from pathlib import Path

from click.testing import CliRunner

from comparison.cli import main
from tests.support.drafts import WordCopy

TUTORIAL = Path(__file__).resolve().parents[1] / "docs" / "tutorial.md"
STEP = re.compile(
    r"^\$ (?P<command>.*)\n(?P<shown>(?:(?!\$ |```).*\n)*)"
    r"|^\| `(?P<file>.*?)` \| `(?P<opening>.*?)` "
    r"\| (?:replace `(?P<old>.*?)`)?.*? \| `(?P<new>.*?)`",
    re.MULTILINE,
)


def run(command, shown):
    result = CliRunner().invoke(main, shlex.split(command)[1:], catch_exceptions=False)
    says_no = shown.startswith(("Differs", "Not proven"))
    assert result.exit_code == says_no, result.output
    for line in shown.splitlines():
        assert line in " ".join(result.output.split()), result.output


def edit(step):
    word = WordCopy(Path(step["file"]))
    if step["old"]:
        word.track_rewording(step["opening"], step["old"], step["new"])
    else:
        word.add(step["opening"], step["new"])
    word.save()


def test_the_tutorial_leads_from_a_draft_through_word_to_a_redline(rulebench, check_docx):
    with chdir(rulebench.root):
        for step in STEP.finditer(TUTORIAL.read_text(encoding="utf-8")):
            run(step["command"], step["shown"]) if step["command"] else edit(step)
    for version, name in (("cdcc@2020", "old.txt"), ("cdcc@spring", "new.txt")):
        rulebench("show", version, "-o", name)
    check_docx(*(rulebench.root / name for name in ("redline.docx", "old.txt", "new.txt")))
    assert "US$0.25 per share" in (rulebench.root / "new.txt").read_text(encoding="utf-8")
