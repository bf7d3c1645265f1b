"""The system's Chromium, driven by Playwright. `conftest.py` offers the fixtures to every test."""

import os

import pytest


@pytest.fixture(scope="module")
def browser(program):
    from playwright.sync_api import sync_playwright

    # Chromium refuses to start its sandbox as root, and only then goes without.
    as_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(
            executable_path=program("chromium"), args=["--no-sandbox"] if as_root else []
        )
        yield launched
        launched.close()


class Tab:
    """A page, with what it asked for and what went wrong on it."""

    def __init__(self, context):
        self.page = context.new_page()
        self.page.set_default_timeout(20_000)
        self.requests, self.errors = [], []
        self.page.on("request", lambda request: self.requests.append(request.url))
        self.page.on("pageerror", lambda error: self.errors.append(str(error)))
        self.page.on("console", self._note)

    def _note(self, message):
        """Whatever a content security policy blocks is reported here."""
        if message.type == "error":
            self.errors.append(message.text)


@pytest.fixture
def new_tab(browser):
    """Opens a tab in a profile of its own. Options are those of Playwright's `new_context`."""
    contexts = []

    def opened(**options):
        contexts.append(browser.new_context(**options))
        return Tab(contexts[-1])

    yield opened
    for context in contexts:
        context.close()
