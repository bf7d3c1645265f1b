"""Drives LibreOffice's own compare and accept-all, through macros in a profile of our own."""

import subprocess
from pathlib import Path

_MACROS = """<?xml version="1.0" encoding="UTF-8"?>
<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Module1"
 script:language="StarBasic">
Function Setting(key, content)
  Dim made As New com.sun.star.beans.PropertyValue
  made.Name = key
  made.Value = content
  Setting = made
End Function

Sub Work(source, action, other, target, kind)
  On Error GoTo Failed
  opened = StarDesktop.loadComponentFromURL(source, "_blank", 0, Array(Setting("Hidden", True)))
  createUnoService("com.sun.star.frame.DispatchHelper").executeDispatch( _
    opened.CurrentController.Frame, action, "", 0, Array(Setting("URL", other)))
  opened.storeToURL(target, Array(Setting("FilterName", kind), Setting("FilterOptions", "UTF8")))
  opened.close(True)
  Failed:
End Sub

Sub Compare(older, newer, target)
  Work(newer, ".uno:CompareDocuments", older, target, "MS Word 2007 XML")
End Sub

Sub AcceptAll(source, target)
  Work(source, ".uno:AcceptAllTrackedChanges", "", target, "Text (encoded)")
End Sub
</script:module>
"""


class LibreOffice:
    def __init__(self, program, folder: Path):
        self._command = [program, f"-env:UserInstallation={folder.as_uri()}", "--headless"]
        self._run([*self._command, "--terminate_after_init"])
        (folder / "user/basic/Standard/Module1.xba").write_text(_MACROS, encoding="utf-8")

    def compare_command(self, old: Path, new: Path, target: Path):
        return [*self._command, _call("Compare", old, new, target)]

    def accepted(self, paths):
        """The text of each file once LibreOffice has accepted all of its changes."""
        calls = [_call("AcceptAll", path, path.with_suffix(".txt")) for path in paths]
        self._run([*self._command, *calls])
        return [path.with_suffix(".txt").read_text(encoding="utf-8-sig") for path in paths]

    def _run(self, command):
        subprocess.run(command, check=True, capture_output=True, timeout=600)


def _call(macro, *paths):
    arguments = ",".join(f'"{path.resolve().as_uri()}"' for path in paths)
    return f"macro:///Standard.Module1.{macro}({arguments})"
