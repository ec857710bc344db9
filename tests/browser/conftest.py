"""Opens the playground, and the pages that the `nqueens` on the path writes, in Chromium."""

import os
import shutil
import subprocess

import pytest
from playwright.sync_api import expect, sync_playwright
from viewer import PLAYGROUND

# These only bound the wait on a busy machine.
expect.set_options(timeout=60_000)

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
    # On Ubuntu, only Google's build of Chromium is allowed a sandbox.
    program = shutil.which("google-chrome") or shutil.which("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(
            executable_path=program, args=FLAGS, chromium_sandbox=not is_root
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
def open_page(browser):
    """Gives a page, offline. The test fails if that logs an error or asks for another file."""
    pages, faults = [], []

    def open_address(address, **options):
        def check(request):
            if not request.url.startswith((address.split("#")[0], "blob:")):
                faults.append(request.url)

        options = {"viewport": {"width": 1280, "height": 800}, **options}
        page = browser.new_page(offline=True, **options)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", check)
        pages.append(page)
        page.goto(address)
        return page

    yield open_address
    for page in pages:
        page.close()
    assert not faults


@pytest.fixture
def visit(open_page, tmp_path):
    return lambda name: open_page((tmp_path / name).as_uri())


@pytest.fixture
def playground(open_page, tmp_path):
    """Opens a copy of the playground that has no other file beside it."""
    copy = shutil.copy(PLAYGROUND, tmp_path / "playground.html")

    def open_with(state="", **options):
        page = open_page(f"{copy.as_uri()}#{state}", **options)
        page.wait_for_selector("#starting", state="detached")
        return page

    return open_with
