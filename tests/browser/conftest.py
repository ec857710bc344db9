"""Opens the pages that the `nqueens` on the path writes, in the Chromium on the path."""

import os
import shutil
import subprocess

import pytest
from playwright.sync_api import sync_playwright

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


@pytest.fixture(scope="session")
def browser():
    # Chromium's sandbox does not start as root.
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=shutil.which("chromium"), args=FLAGS, chromium_sandbox=not is_root
        )


@pytest.fixture
def nqueens(tmp_path):
    def run(line, status=0):
        ran = subprocess.run(
            ["nqueens", *line.split()], cwd=tmp_path, capture_output=True, text=True, check=False
        )
        assert ran.returncode == status, ran.stderr
        return ran.stdout

    return run


@pytest.fixture
def visit(browser, tmp_path):
    """Gives a file's page. The test fails if that logs an error or asks for anything else."""
    page = browser.new_page(viewport={"width": 1280, "height": 800}, offline=True)
    faults, opened = [], []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: message.type == "error" and faults.append(message.text))
    page.on("request", lambda request: request.url in opened or faults.append(request.url))

    def open_file(name):
        opened.append((tmp_path / name).as_uri())
        page.goto(opened[-1])
        return page

    yield open_file
    page.close()
    assert not faults
