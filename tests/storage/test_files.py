import errno
import os
import unicodedata
from pathlib import Path

import pytest

from comparison.messages import InputError
from comparison.model import limits
from comparison.storage.reading import read_text
from comparison.storage.settings import edit_settings, read_settings
from comparison.storage.writing import write_file, write_files

WORDS = "L’émetteur verse 0,125\u00a0$.\nDeuxième ligne\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_reads_text_however_it_was_saved(tmp_path, encoding, ending):
    path = tmp_path / "règle à lire.txt"
    path.write_bytes(WORDS.replace("\n", ending).encode(encoding))
    assert read_text(path) == WORDS


def test_composes_accents(tmp_path):
    (tmp_path / "a").write_bytes(unicodedata.normalize("NFD", WORDS).encode())
    assert read_text(tmp_path / "a") == WORDS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        (b"", "empty"),
        (b" \r\n", "empty"),
        (b"\x89PNG\0\0\0\rIHDR" + bytes(range(32, 127)), "not a text file"),
        ("é\né".encode()[:-1], "line 2: some characters are damaged"),
        (b"a" * 1001, "larger than the limit"),
    ],
)
def test_says_why_a_file_cannot_be_read(tmp_path, monkeypatch, content, cause):
    monkeypatch.setattr(limits, "FILE_BYTES", 1000)
    if content is not None:
        (tmp_path / "a").write_bytes(content)
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / "a")


@pytest.mark.parametrize(("owner", "step"), [(os, "fsync"), (Path, "replace")])
@pytest.mark.parametrize("failing_call", [1, 2, 3])
def test_a_full_disk_leaves_every_file_as_it_was(tmp_path, monkeypatch, owner, step, failing_call):
    (tmp_path / "a").write_text("old")
    real, calls = getattr(owner, step), []

    def fail_once(*args):
        calls.append(args)
        if len(calls) == failing_call:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return real(*args)

    monkeypatch.setattr(owner, step, fail_once)
    with pytest.raises(InputError, match="No space left"):
        write_files({tmp_path / name: "new" for name in ("a", "folder/b", "c")})
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("a", "old")]


@pytest.mark.parametrize("lock", ["~$nex.fr.docx", ".~lock.annex.fr.docx#"])
def test_a_document_that_is_open_is_not_replaced(tmp_path, lock):
    (tmp_path / lock).write_text("owner")
    (tmp_path / "annex.fr.docx").write_text("old")
    with pytest.raises(InputError, match="open in Word"):
        write_file(tmp_path / "annex.fr.docx", "new")
    assert (tmp_path / "annex.fr.docx").read_text() == "old"


def test_saving_through_a_link_keeps_the_link_and_the_permissions(tmp_path):
    (tmp_path / "real").write_text("old")
    (tmp_path / "real").chmod(0o600)
    (tmp_path / "link").symlink_to("real")
    write_file(tmp_path / "link", "new")
    assert (tmp_path / "real").read_text() == "new"
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("format = 1\nname = \n", "line 2: this is not valid TOML"),
        ("format = 2\n", "newer release"),
        ("nmae = 'x'\n", "“nmae”: this key is unknown"),
        ("name = 3\n", "“name”: expected text"),
        ("name = " + "[" * 5000, "nested too deeply"),
    ],
    ids=range(5),
)
def test_a_fault_in_settings_is_placed(tmp_path, content, cause):
    (tmp_path / "a.toml").write_text(content)
    with pytest.raises(InputError, match=cause):
        settings = read_settings(tmp_path / "a.toml")
        settings.allow("name")
        settings.text("name")


def test_editing_settings_keeps_the_users_comments(tmp_path):
    (tmp_path / "a.toml").write_text("# mine\nformat = 1\n")
    with edit_settings(tmp_path / "a.toml") as document:
        document["name"] = "x"
    assert (tmp_path / "a.toml").read_text() == '# mine\nformat = 1\nname = "x"\n'
