"""Runs the in-place redline on the bytes of Word files."""

from comparison.changes.passages import compare_lines
from comparison.word.tracking.accepting import accept_all
from comparison.word.tracking.parts import WordFile
from comparison.word.tracking.retyping import retype
from comparison.word.tracking.tracker import Tracker


def track(old, new, *, keep=False, date=None):
    """The redline, and the tracker that made it. `new` may be a list of lines."""
    is_text = isinstance(new, list)
    files = WordFile(old, "old.docx"), WordFile(old if is_text else new, "new.docx")
    for file in () if keep else files:
        accept_all(file)
    if is_text:
        retype(files[1], new, compare_lines)
    tracker = Tracker(*files, compare_lines, "Drafter", date)
    return tracker.save(), tracker
