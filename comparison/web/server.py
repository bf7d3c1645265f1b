"""Runs the workbench on this computer alone."""

import gc
import logging
import os
import secrets
import socket
import tempfile
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path

from waitress.server import create_server

from comparison.library.workspace import Workspace
from comparison.messages import InputError
from comparison.model.language import Language
from comparison.web.app import LARGEST_REQUEST, create_app
from comparison.web.bench import Bench

_LOOPBACK = "127.0.0.1"
# Requests wait their turn for the workspace, and must leave threads for those that report progress.
_THREADS = 16


def serve(root: Path, port: int, language: Language | None, ready: Callable[[str], None]) -> None:
    """Takes over the process until it is interrupted. `ready` is given the address to open."""
    token = secrets.token_urlsafe(24)
    # From inside the workspace, every message names a file as the user sees it in that folder.
    with chdir(root), _listening(port) as listener:
        bench = Bench(Workspace(Path()))
        with _temporary_files_in(bench.workspace):
            gc.disable()  # Bench.turn collects instead.
            logging.getLogger("waitress.queue").setLevel(logging.ERROR)
            server = create_server(
                create_app(bench, token, language),
                sockets=[listener],
                threads=_THREADS,
                ident="rulebench",
                # Far enough above the application's limit for the refusal to be one of its pages.
                max_request_body_size=4 * LARGEST_REQUEST,
            )
            ready(f"http://{_LOOPBACK}:{listener.getsockname()[1]}/?token={token}")
            server.run()


def _listening(port: int) -> socket.socket:
    try:
        return socket.create_server((_LOOPBACK, port))
    except OSError as error:
        cause = os.strerror(error.errno or 0)
        raise InputError("web.port_taken", port=port, cause=cause) from None


@contextmanager
def _temporary_files_in(workspace: Workspace) -> Iterator[None]:
    """Large uploads and proposals pass through temporary files, which are as confidential."""
    root = workspace.root.resolve()
    try:
        scratch = tempfile.TemporaryDirectory(".scratch", ".rulebench-", root)
    except OSError as error:
        raise InputError("storage.unwritable", path=root, cause=error.strerror) from None
    with scratch as folder:
        tempfile.tempdir = folder
        yield
