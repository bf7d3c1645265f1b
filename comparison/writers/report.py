"""Writes the report as one page that needs no other file and asks for none."""

import base64
import hashlib

from markupsafe import Markup

from comparison.documents.report import Report, report_name
from comparison.library.templates import Templates
from comparison.messages import Catalog
from comparison.model.language import LANGUAGES
from comparison.storage.reading import read_text
from comparison.writers.html import Html
from comparison.writers.outline import LOCALES, page_line

_MARGIN = "font: 7.5pt/1.3 Arial, sans-serif; color: #535c6b; white-space: pre-wrap"


def fragment(name: str, templates: Templates, say: Catalog, **values: object) -> Markup:
    """`annex`, `redline` or `differences` alone, for another page. The value has the same name."""
    given = {"say": say, "blocks": Html(say).blocks, **values}
    return Markup(templates.sandbox.fill(f"report/{name}.html", given))


def write_report(report: Report, templates: Templates) -> bytes:
    say = templates.catalog(report.language)
    style = _asset(templates, "rulebench.css") + _asset(templates, "report.css")
    style += _page_margins(report, say)
    script = _asset(templates, "rulebench.js")
    translations = [
        {
            "file": report_name(language),
            "locale": LOCALES[language],
            "name": templates.catalog(language)("report.language"),
        }
        for language in LANGUAGES
        if language != report.language
    ]
    page = fragment(
        "report",
        templates,
        say,
        report=report,
        locale=LOCALES[report.language],
        translations=translations,
        style=Markup(style),
        script=Markup(script),
        policy=_policy(style, script),
    )
    return page.encode(errors="replace")


def _asset(templates: Templates, name: str) -> str:
    """A browser hashes it with its line ends made uniform."""
    return read_text(templates.path(f"report/{name}")).replace("\r\n", "\n").replace("\r", "\n")


def _policy(style: str, script: str) -> str:
    """Nothing is fetched, and no style or script applies but the page's own."""

    def hashed(content: str) -> str:
        return f"'sha256-{base64.b64encode(hashlib.sha256(content.encode()).digest()).decode()}'"

    sources = f"style-src {hashed(style)}; script-src {hashed(script)}; img-src data:"
    return f"default-src 'none'; {sources}; base-uri 'none'; form-action 'none'"


def _page_margins(report: Report, say: Catalog) -> str:
    """Every printed page names the filing, each version's status and the wording."""
    counters = {"{page}": "counter(page)", "{pages}": "counter(pages)"}
    boxes = {
        "top-left": _css_string(f"{report.reference}\n{report.standing}"),
        "bottom-left": _css_string(report.wording),
        "bottom-right": " ".join(counters.get(p) or _css_string(p) for p in page_line(say)),
    }
    rules = (f"  @{box} {{ content: {content}; {_MARGIN}; }}\n" for box, content in boxes.items())
    return f"@page {{\n{''.join(rules)}}}\n"


def _css_string(words: str) -> str:
    escaped = (each if each.isalnum() or each == " " else f"\\{ord(each):x} " for each in words)
    return f'"{"".join(escaped)}"'
