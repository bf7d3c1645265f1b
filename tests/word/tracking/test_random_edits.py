"""Whatever is done to a Word file, its redline accepts and rejects exactly."""

import datetime
from random import Random

import pytest

from tests.support.libreoffice import LibreOffice
from tests.support.redlines import Docx, assert_exact, assert_sound
from tests.support.tracking import track
from tests.support.word_edits import edited, generated_body
from tests.support.word_files import word_file

SEEDS = range(3)


@pytest.fixture(scope="module")
def files(shared):
    return {path.stem: path.read_bytes() for path in sorted((shared / "word").glob("*.docx"))}


@pytest.fixture
def faults(judge_docx, tmp_path):
    def find(*contents):
        paths = [tmp_path / f"{number}.docx" for number in range(len(contents))]
        for path, content in zip(paths, contents, strict=True):
            path.write_bytes(content)
        return judge_docx(*paths)["faults"]

    return find


def test_edits_to_real_files_are_exact_and_touch_no_other_part(files, faults):
    for name, old in files.items():
        for seed in SEEDS:
            new, changed = edited(old, Random(f"{name}{seed}"), edits=8)
            redline, _ = track(old, new)
            assert faults(redline, old, new) == [], (name, seed)
            before, after = Docx(old).parts, assert_exact(redline, old, new).parts
            assert after.keys() == before.keys()
            rewritten = {part for part in before if before[part] != after[part]}
            had_changes = {part for part in rewritten if b" w:author=" in before[part]}
            # A note's words are marked where its call is deleted or moved.
            notes = {part for part in rewritten if b"noteReference " in before["word/document.xml"]}
            notes &= {"word/footnotes.xml", "word/endnotes.xml"}
            assert rewritten <= changed | had_changes | notes, (name, seed)


def test_keeping_earlier_changes_rejects_to_the_first_text_and_accepts_to_the_last(files):
    marked = {name: old for name, old in files.items() if Docx(old).find("//w:ins | //w:del")}
    assert len(marked) >= 5
    for name, old in marked.items():
        for seed in SEEDS:
            new, _ = edited(old, Random(f"{name}{seed}"), edits=6)
            redline = Docx(track(old, new, keep=True)[0])
            assert_sound(redline)
            assert redline.rejected() == Docx(old).rejected(), (name, seed)
            assert redline.accepted() == Docx(new).accepted(), (name, seed)


def test_a_file_against_itself_has_no_change(files):
    for name, content in files.items():
        redline, tracker = track(content, content, keep=True)
        assert (tracker.edits, tracker.untracked) == ([], []), name
        assert Docx(redline).parts == Docx(content).parts, name


def test_unrelated_files_are_exact(files, faults):
    contents = list(files.values())
    for old, new in zip(contents, contents[1:] + contents[:1], strict=True):
        redline, _ = track(old, new)
        assert faults(redline, old, new) == []
        assert_sound(Docx(redline))


def test_edits_to_generated_documents_are_exact(faults):
    for seed in range(120):
        random = Random(seed)
        old = word_file(generated_body(random))
        new = edited(old, random, edits=6)[0] if seed % 4 else word_file(generated_body(random))
        redline, _ = track(old, new)
        assert faults(redline, old, new) == [], seed
        assert_exact(redline, old, new)


def test_libreoffice_opens_each_sample_and_accepts_to_the_new_text(files, program, tmp_path):
    paths = []
    for name, content in files.items():
        # LibreOffice misreads some of the files' own tracked changes, so these are accepted first.
        old, _ = track(content, content)
        new, _ = edited(old, Random(name), edits=6)
        redline, _ = track(old, new, date=datetime.datetime(2020, 11, 3))
        for kind, content in (("redline", redline), ("new", new)):
            paths.append(tmp_path / f"{name}-{kind}.docx")
            paths[-1].write_bytes(content)
    texts = LibreOffice(program("soffice"), tmp_path / "profile").accepted(paths)
    for name, accepted, new in zip(files, texts[::2], texts[1::2], strict=True):
        assert accepted == new, name
