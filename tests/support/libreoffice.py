"""Drives LibreOffice's own compare and accept-all, through macros in a profile of our own."""

import shutil
import subprocess
from pathlib import Path

from lxml import etree

_MACROS = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">
Function MakeSetting(key, content)
  Dim made As New com.sun.star.beans.PropertyValue
  made.Name = key
  made.Value = content
  MakeSetting = made
End Function

Sub Work(source, action, other, target, kind)
  On Error GoTo Failed
  opened = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array(MakeSetting("Hidden", True)))
  createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch( _
    opened.CurrentController.Frame, action, "", 0, Array(MakeSetting("URL", other)))
  opened.storeToURL(target, Array(MakeSetting("FilterName", kind)))
  opened.close(True)
  Failed:
End Sub

Sub CompareFiles(older, newer, target)
  Work(newer, ".uno:CompareDocuments", older, target, "MS Word 2007 XML")
End Sub

Sub AcceptAll(source, target)
  Work(source, ".uno:AcceptAllTrackedChanges", "", target, "OpenDocument Text Flat XML")
End Sub
</script:module>
"""


class LibreOffice:
    def __init__(self, program, folder: Path):
        self._command = [program, f"-env:UserInstallation={folder.as_uri()}", "--headless"]
        self._run([*self._command, "--terminate_after_init"])
        (folder / "user/basic/Standard/Module1.xba").write_text(_MACROS, encoding="utf-8")
        self._settings = folder / "user/registrymodifications.xcu"
        shutil.copy(self._settings, f"{self._settings}.first")

    def compare_command(self, old: Path, new: Path, target: Path):
        """A comparison leaves a dialog open in the settings, which would crash the next run."""
        script = 'cp "$1.first" "$1" && shift && rm -f "$0" && "$@" && test -s "$0"'
        call = _call("CompareFiles", old, new, target)
        return ["sh", "-c", script, target, self._settings, *self._command, call]

    def accepted(self, paths):
        """The paragraphs of each file, notes and headers too, once its changes are accepted."""
        calls = [_call("AcceptAll", path, path.with_suffix(".fodt")) for path in paths]
        self._run([*self._command, *calls])
        return [_paragraphs(path.with_suffix(".fodt")) for path in paths]

    def _run(self, command):
        subprocess.run(command, check=True, capture_output=True, timeout=600)


def _paragraphs(path):
    root = etree.parse(path, etree.XMLParser(huge_tree=True))
    assert root.find(".//{*}changed-region") is None
    etree.strip_elements(root, "{*}binary-data", "{*}annotation", with_tail=False)
    words = ("".join(each.xpath("string()").split()) for each in root.iter("{*}p", "{*}h"))
    return list(filter(None, words))


def _call(macro, *paths):
    arguments = ",".join(f'"{path.resolve().as_uri()}"' for path in paths)
    return f"macro:///Standard.Module1.{macro}({arguments})"
