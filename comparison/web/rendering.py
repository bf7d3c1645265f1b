"""What every page has at hand: the bench, the reader's language, and ways of answering."""

import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urlencode

from flask import g, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from comparison.documents.provenance import version_name, version_standing
from comparison.library.library import Library
from comparison.messages import Catalog, InputError, Message
from comparison.messages.catalog import Entries, packaged_entries
from comparison.model.citations import print_citation
from comparison.model.language import LANGUAGES, other_language
from comparison.web.bench import Bench, News
from comparison.workflows.drafting.editing import Conflict
from comparison.writers.html import Html
from comparison.writers.outline import LOCALES

_PROSE_FIELDS = ("words_", "prose_", "remark_", "reason")


def bench() -> Bench:
    held: Bench = g.bench
    return held


def library() -> Library:
    return bench().library


def catalog() -> Catalog:
    """The workspace's messages, with those that name a command reworded to name a page."""
    language, workspace = g.language, bench().workspace

    def overrides(area: str) -> Entries:
        advice = packaged_entries("advice", language).get(area, {})
        return {**advice, **workspace.messages(area, language)}

    if "catalog" not in g:
        g.catalog = Catalog(language, overrides)
    say: Catalog = g.catalog
    return say


def fragment(template: str, /, **values: object) -> str:
    say = catalog()
    return render_template(
        f"web/{template}.html",
        say=say,
        words=say.say,
        blocks=Html(say).blocks,
        cite=lambda citation: print_citation(citation, say.language),
        name_of=lambda version: say.say(version_name(version)),
        standing_of=lambda version: say.say(version_standing(version)),
        capital=lambda phrase: phrase[:1].upper() + phrase[1:],
        languages=LANGUAGES,
        locales=LOCALES,
        error=g.get("error"),
        **values,
    )


def page(template: str, /, **values: object) -> ResponseReturnValue:
    other = other_language(g.language)
    kept = [(k, v) for k, v in request.args.items(multi=True) if k not in ("lang", "token")]
    content = fragment(
        template,
        news=() if "failed" in g else take_news(),
        other_language=other,
        translation="?" + urlencode([*kept, ("lang", other)]),
        **values,
    )
    return content, g.get("status", 200)


def take_news() -> list[News]:
    news, bench().news = bench().news, []
    return news


def failure(message: Message, status: int) -> ResponseReturnValue:
    """A page that needs nothing from the workspace, and that gives back what was typed."""
    language = g.language
    g.catalog = Catalog(language, lambda area: packaged_entries("advice", language).get(area, {}))
    g.error, g.status, g.failed = message, status, True
    return page("failure", typed=_typed())


def _typed() -> list[str]:
    try:
        fields = request.form.items()
        return [words for name, words in fields if name.startswith(_PROSE_FIELDS) and words.strip()]
    except HTTPException:  # the form itself was the fault
        return []


@contextmanager
def attempt() -> Iterator[None]:
    """Bad input is kept for the page to show above its form, which stays as it was filled in."""
    try:
        yield
    except InputError as error:
        g.error, g.status = error.message, 409 if isinstance(error, Conflict) else 400


def done(
    title: object, lines: Iterable[object], endpoint: str, **values: Any
) -> ResponseReturnValue:
    """Goes on to a page that says what was done. Reloading that page repeats nothing."""
    bench().news.append(News(title, tuple(lines)))
    return go(endpoint, **values)


def go(endpoint: str, **values: Any) -> ResponseReturnValue:
    return redirect(url_for(endpoint, **values), 303)


def download(name: str, content: bytes) -> ResponseReturnValue:
    return send_file(io.BytesIO(content), as_attachment=True, download_name=name)
