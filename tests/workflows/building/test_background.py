import os
import sys
import time
from functools import partial

import pytest

from comparison.messages import InputError
from comparison.storage.reading import read_text
from comparison.workflows.building.background import in_background


def test_the_job_is_done_by_another_process():
    with in_background(os.getpid) as result:
        assert result() != os.getpid()


def test_a_module_in_the_working_folder_is_not_imported(tmp_path, monkeypatch):
    (tmp_path / "pickle.py").write_text("raise SystemExit(1)")
    monkeypatch.setattr(sys, "path", [each for each in sys.path if each])
    monkeypatch.chdir(tmp_path)
    with in_background(os.getpid) as result:
        assert result() != os.getpid()


def test_what_the_job_prints_does_not_spoil_its_result():
    with in_background(partial(eval, "print('noise') or __import__('os').getpid()")) as result:
        assert result() != os.getpid()


def test_the_jobs_own_error_is_raised(tmp_path):
    job = partial(read_text, tmp_path / "absent.md")
    with in_background(job) as result, pytest.raises(InputError, match="absent"):
        result()


def test_the_job_is_done_here_if_no_process_can_start(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    with in_background(os.getpid) as result:
        assert result() == os.getpid()


def test_leaving_early_ends_the_process():
    """Otherwise this would wait for a day."""
    with pytest.raises(KeyboardInterrupt), in_background(partial(time.sleep, 86_400)):
        raise KeyboardInterrupt
