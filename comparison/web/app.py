"""Puts the pages together behind the guards."""

from collections.abc import Callable
from functools import wraps
from importlib import import_module
from typing import Any

import jinja2
from flask import Flask, Response, abort, current_app, g, request
from flask.templating import Environment
from flask.typing import ResponseReturnValue
from jinja2.sandbox import SandboxedEnvironment
from werkzeug.exceptions import HTTPException

from comparison.messages import InputError, Message
from comparison.model import limits
from comparison.model.language import LANGUAGES, Language
from comparison.packaged import PACKAGED_ROOT
from comparison.web.bench import Bench
from comparison.web.forms import posted
from comparison.web.guards import Guards
from comparison.web.rendering import failure

_MOST_FILES_AT_ONCE = 4
LARGEST_REQUEST = _MOST_FILES_AT_ONCE * limits.FILE_BYTES

_PAGES = (
    *("home", "compare", "comparison", "correction", "importing", "event", "sheet", "verify"),
    *("proposal", "drafts", "draft", "clause", "filings", "filing"),
)
_ASSETS = {
    "rulebench.css": ("report", "text/css"),
    "rulebench.js": ("report", "text/javascript"),
    "workbench.css": ("web", "text/css"),
    "workbench.js": ("web", "text/javascript"),
    "icon.svg": ("web", "image/svg+xml"),
}
_LANGUAGE_COOKIE = "rulebench-language"
_A_YEAR = 365 * 24 * 3600
_View = Callable[..., Any]


def create_app(bench: Bench, token: str, language: Language | None = None) -> Flask:
    """With no `language`, the browser's is used until the user chooses one."""
    app = Flask(__name__, static_folder=None, template_folder=PACKAGED_ROOT / "templates")
    app.jinja_environment = _Environment
    app.jinja_options = {
        "undefined": jinja2.StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    app.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=limits.FILE_BYTES)
    guards = Guards(token)
    app.before_request(guards.admit)
    app.after_request(guards.seal)
    app.after_request(_remember_language)

    @app.before_request
    def open_bench() -> None:
        g.bench, g.language = bench, _language(language)

    for name in _PAGES:
        app.register_blueprint(import_module(f"comparison.web.pages.{name}").pages)
    app.view_functions.update({name: _in_turn(view) for name, view in app.view_functions.items()})
    app.add_url_rule("/assets/<name>", "asset", _asset)
    app.add_url_rule("/progress", "progress", lambda: {"steps": bench.progress})
    app.register_error_handler(HTTPException, _explained)
    return app


class _Environment(Environment, SandboxedEnvironment):
    """As sandboxed as the report, whose templates it shares."""


def _in_turn(view: _View) -> _View:
    @wraps(view)
    def run(**values: str) -> Any:
        # A build is long, and need not keep commands waiting.
        with g.bench.turn(saves=request.method == "POST" and not posted("build")):
            try:
                g.bench.look()
                return view(**values)
            except InputError as error:
                return failure(error.message, 400)
            except HTTPException as error:
                return _explained(error)
            except Exception:  # the user still gets back what they typed
                current_app.logger.exception("%s %s", request.method, request.path)
                return failure(Message("web.error.internal"), 500)

    return run


def _explained(error: HTTPException) -> ResponseReturnValue:
    if error.code == 413:
        each, together = limits.FILE_BYTES // 1_000_000, LARGEST_REQUEST // 1_000_000
        return failure(Message("web.error.too_large", each=each, together=together), 413)
    return failure(Message("web.error.no_page"), error.code or 400)


def _asset(name: str) -> Response:
    folder, kind = _ASSETS.get(name) or abort(404)
    return Response((PACKAGED_ROOT / "templates" / folder / name).read_bytes(), mimetype=kind)


def _language(default: Language | None) -> Language:
    wishes = (
        request.args.get("lang"),
        request.cookies.get(_LANGUAGE_COOKIE),
        default,
        request.accept_languages.best_match(LANGUAGES),
    )
    return next((each for wish in wishes for each in LANGUAGES if each == wish), LANGUAGES[0])


def _remember_language(response: Response) -> Response:
    if "language" in g and request.args.get("lang") == g.language:
        response.set_cookie(_LANGUAGE_COOKIE, g.language, _A_YEAR, httponly=True, samesite="Strict")
    return response
