"""Prints paragraphs to PDF with independent programs, as users' files are made."""

import json
import subprocess

_TYPST = """
#set page(header: [Clearing rules #h(1fr) Consolidation], numbering: "1 / 1")
#set text(lang: sys.inputs.language, size: 10pt, hyphenate: true)
#set par(justify: true)
#for words in json(bytes(sys.inputs.paragraphs)) { par(words) }
"""


def typst_pdf(paragraphs, language="en"):
    """Justified and hyphenated, with a running header and page numbers."""
    import typst

    inputs = {"paragraphs": json.dumps(list(paragraphs)), "language": language}
    return typst.compile(_TYPST.encode(), sys_inputs=inputs, ignore_system_fonts=True)


def libreoffice_pdfs(soffice, paths, folder):
    """Converts each file to a PDF of the same stem in `folder`."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "pdf", "--outdir", folder, *paths]
    subprocess.run(command, check=True, capture_output=True)
    return [folder / f"{path.stem}.pdf" for path in paths]


def typeset(source):
    """A PDF from Typst markup."""
    import typst

    return typst.compile(source.encode(), ignore_system_fonts=True)


def raw_pdf(content, *, page=b"", stream=b"", trailer=b""):
    """One page that draws `content` in 10-point Courier (/F), whose letters are 6 points wide."""
    return b"""%%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R %b
/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>>>>>>> endobj
4 0 obj <</Length %d %b>> stream
%b
endstream endobj
trailer <</Root 1 0 R %b>>
%%%%EOF
""" % (page, len(content), stream, content, trailer)
