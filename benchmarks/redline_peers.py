"""The commands with which Docxodus and LibreOffice compare two Word files."""

import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import docx

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))

from tests.support.libreoffice import LibreOffice

Peer = Callable[[Path, Path, Path], list[object]]
"""The command that writes the redline of an old file and a new one to a third."""

_ENGINE = "from python_redlines import DocxodusEngine as E; print(E().extracted_binaries_path)"


def as_word(text: str, path: Path) -> Path:
    """A Word file with one paragraph for each line."""
    document = docx.Document()
    last = document.add_paragraph()
    *lines, last.text = (line for line in text.split("\n") if line.strip())
    for line in lines:
        last.insert_paragraph_before(line)
    document.save(str(path))
    return path


def libreoffice(folder: Path) -> Peer | None:
    """With its profile already made, as on a machine where it is in daily use."""
    program = shutil.which("soffice")
    return LibreOffice(program, folder / "profile").compare_command if program else None


def docxodus() -> Peer | None:
    """Its own program, without the Python wrapper. `PEERS_PYTHON` has python-redlines installed."""
    python = os.environ.get("PEERS_PYTHON", sys.executable)
    found = subprocess.run([python, "-c", _ENGINE], capture_output=True, text=True, check=False)
    if found.returncode:
        return None
    return lambda old, new, target: [found.stdout.strip(), "peer", old, new, target]
