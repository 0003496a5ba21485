"""One real `netzfrage app`, started in an empty folder, and one Chromium."""

import os
import shutil
import socket
import subprocess
import sys
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE_SECONDS = 90


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        installed = [*map(shutil.which, ("chromium", "chromium-browser")), playwright.chromium.executable_path]
        path = next((each for each in installed if each and Path(each).exists()), None)
        if path is None:
            pytest.skip("needs Chromium: put `chromium` on the PATH, or run `playwright install chromium`")
        expect.set_options(timeout=PATIENCE_SECONDS * 1000)
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="module")
def address(browser, index_home, tmp_path_factory):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    folder = tmp_path_factory.mktemp("elsewhere")
    command = [sys.executable, "-c", "from assistant.cli import main; main()", "app", "--manage", "--port", str(port)]
    home = shutil.copytree(index_home, tmp_path_factory.mktemp("served") / "home")
    environment = os.environ | {"NETZFRAGE_HOME": str(home)}
    with subprocess.Popen(command, cwd=folder, env=environment, stdin=subprocess.DEVNULL) as server:
        try:
            wait_for(server, port)
            yield f"http://127.0.0.1:{port}"
        finally:
            server.kill()
    assert not list(folder.iterdir())


def wait_for(server, port):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while server.poll() is None and time.monotonic() < deadline:
        with socket.socket() as connection:
            if connection.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    pytest.fail("netzfrage app did not start")


@pytest.fixture
def visit(browser, address):
    """Opens the page as a new visitor. The test fails if the page asks any other host for anything."""
    contexts, foreign = [], []

    def block(route):
        foreign.append(route.request.url)
        route.abort()

    def visit(query="", width=1100):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}))
        contexts[-1].set_default_timeout(PATIENCE_SECONDS * 1000)
        contexts[-1].route(lambda url: not url.startswith(address), block)
        page = contexts[-1].new_page()
        page.goto(f"{address}/{query}")
        return page

    yield visit
    for context in contexts:
        context.close()
    assert not foreign
