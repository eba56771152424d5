"""A real browser, for the tests that need one. Without it they are skipped, except in CI."""

import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
_EDGE = Path(os.environ.get("PROGRAMFILES(X86)", "/")) / "Microsoft/Edge/Application/msedge.exe"
_OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]


def browser_path():
    found = [os.environ.get("LENTUR_BROWSER"), *map(shutil.which, (*_NAMES, _EDGE))]
    return next(filter(None, found), None)


@contextmanager
def launched():
    if browser_path() is None:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("no browser: install Chromium, or name one in LENTUR_BROWSER, to test the pages")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=browser_path(), args=_OFFLINE)


@contextmanager
def served():
    """The address of `lentur serve`, run as a user runs it."""
    command = [sys.executable, "-m", "lentur", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield re.search(r"http://\S+", process.stdout.readline())[0]
        finally:
            process.terminate()
