"""Keeps out every other user, site and program, since drafts are confidential."""

import secrets

from flask import Response, request

from comparison.messages import Catalog
from comparison.model.language import LANGUAGES

_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # Under "no-referrer", browsers would send our own forms with a null Origin.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


class Guards:
    def __init__(self, token: str) -> None:
        self._token = token

    def admit(self) -> Response | None:
        """A refusal, or None for a request that may go on."""
        if request.headers.get("Host", "").lower() not in _hosts():
            return _refusal("host")
        if self._is_from_another_site():
            return _refusal("origin")
        if not self._is_token(request.args.get("token", request.cookies.get(_cookie()))):
            return _refusal("token")
        return None

    def seal(self, response: Response) -> Response:
        response.headers.update(_HEADERS)
        if response.status_code != 403 and self._is_token(request.args.get("token")):
            response.set_cookie(_cookie(), self._token, httponly=True, samesite="Strict")
        return response

    def _is_from_another_site(self) -> bool:
        if "Origin" in request.headers:
            return request.headers["Origin"] not in [f"http://{host}" for host in _hosts()]
        # Another port of this computer is the "same site", and its pages would bear our cookie.
        is_foreign = request.headers.get("Sec-Fetch-Site") in ("cross-site", "same-site")
        return is_foreign and not self._is_token(request.args.get("token"))

    def _is_token(self, given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), self._token.encode())


def _hosts() -> list[str]:
    port = request.environ["SERVER_PORT"]
    return [f"{name}:{port}" for name in _NAMES] + list(_NAMES if port == "80" else ())


def _cookie() -> str:
    """Browsers share cookies between ports, and two workbenches may be open at once."""
    return f"rulebench-{request.environ['SERVER_PORT']}"


def _refusal(cause: str) -> Response:
    words = "\n\n".join(Catalog(language)(f"web.refused.{cause}") for language in LANGUAGES)
    return Response(words + "\n", 403, mimetype="text/plain")
