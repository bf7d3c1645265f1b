import pytest

from comparison.messages import InputError
from comparison.workflows.building.saving import save


def held(folder):
    return {path.name: path.read_bytes() for path in folder.glob("[!.]*")}


@pytest.fixture
def folder(tmp_path):
    save(tmp_path, {"a.docx": b"a1", "b.docx": b"b1"}, force=False)
    return tmp_path


def test_untouched_files_are_replaced(folder):
    save(folder, {"a.docx": b"a2", "b.docx": b"b2"}, force=False)
    assert held(folder) == {"a.docx": b"a2", "b.docx": b"b2"}


def test_an_edited_file_stops_the_whole_build_unless_forced(folder):
    (folder / "b.docx").write_bytes(b"mine")
    with pytest.raises(InputError, match=r"b\.docx is not as the last build left it.*--force"):
        save(folder, {"a.docx": b"a2", "b.docx": b"b2"}, force=False)
    assert held(folder) == {"a.docx": b"a1", "b.docx": b"mine"}
    save(folder, {"a.docx": b"a2", "b.docx": b"b2"}, force=True)
    assert held(folder) == {"a.docx": b"a2", "b.docx": b"b2"}


def test_without_a_record_only_identical_files_are_safe(folder):
    (folder / ".built.sha256").unlink()
    with pytest.raises(InputError, match=r": a\.docx is not"):
        save(folder, {"a.docx": b"a2", "b.docx": b"b1"}, force=False)


def test_a_file_that_is_no_longer_built_goes_unless_it_was_edited(folder):
    (folder / "b.docx").write_bytes(b"mine")
    (folder / "notes.txt").write_bytes(b"notes")
    save(folder, {"c.docx": b"c"}, force=True)
    assert held(folder) == {"b.docx": b"mine", "c.docx": b"c", "notes.txt": b"notes"}


def test_a_file_open_in_word_leaves_the_previous_output_whole(folder):
    (folder / "~$b.docx").write_bytes(b"lock")
    with pytest.raises(InputError, match=r"b\.docx"):
        save(folder, {"a.docx": b"a2", "b.docx": b"b2"}, force=False)
    assert held(folder)["a.docx"] == b"a1"
