"""The wheel, installed outside the checkout. It borrows this environment's dependencies, which keeps it quick."""

import ast
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import sysconfig
import tomllib
import venv
import zipfile
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.browser.conftest import PATIENCE_SECONDS, browser, wait_for  # noqa: F401

ROOT = Path(__file__).parents[1]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
PACKAGES = ("assistant", "calculator", "corpus", "index")
HOUSE = "Hausanschluss in Herrenberg, 12 m auf dem Grundstück, 3x63 A"  # (2575 + 12 x 46 + 585) x 1.19 = 4417.28
# LangChain imports it for us, by the provider's name.
LOADED_BY_NAME = {"langchain-openai"}


def names(requirements):
    return {canonicalize_name(Requirement(each).name) for each in requirements}


def files(folder):
    paths = (path for package in PACKAGES for path in (folder / package).rglob("*"))
    return {path for path in paths if path.is_file() and "__pycache__" not in path.parts and path.name[0] != "."}


def imported_modules():
    for path in (each for each in files(ROOT) if each.suffix == ".py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.split(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.split(".")[0]


def test_the_dependencies_are_what_the_source_imports():
    owners = packages_distributions()
    modules = set(imported_modules()) - set(PACKAGES) - sys.stdlib_module_names
    imported = names(owners.get(module, [module])[0] for module in modules)
    extras = PROJECT["optional-dependencies"]
    optional = names(each for extra in extras.keys() - {"dev"} for each in extras[extra])
    assert (imported - optional) | LOADED_BY_NAME == names(PROJECT["dependencies"])


def test_the_lock_file_pins_every_dependency():
    _, *lines = (ROOT / "requirements.lock").read_text(encoding="utf-8").splitlines()
    assert [line for line in lines if not re.fullmatch(r"[a-z0-9-]+==[\w.]+", line)] == []
    pins = dict(line.split("==") for line in lines)
    for wanted in map(Requirement, PROJECT["dependencies"] + PROJECT["optional-dependencies"]["dev"]):
        assert pins[canonicalize_name(wanted.name)] in wanted.specifier


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def installed(wheel, index_home, tmp_path_factory):
    """How to start the installed command. Afterwards neither the package nor the current folder has changed."""
    folder, elsewhere = tmp_path_factory.mktemp("installed"), tmp_path_factory.mktemp("elsewhere")
    venv.create(folder, symlinks=True)
    python, site = folder / "bin" / "python", next(folder.glob("lib/*/site-packages"))
    subprocess.run([sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", wheel], check=True)
    # A plain path: the .pth files there, one of which leads to the checkout, are not followed.
    (site / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    home = shutil.copytree(index_home, folder / "home")
    options = {"cwd": elsewhere, "env": os.environ | {"NETZFRAGE_HOME": str(home), "PYTHONPATH": ""}}
    subprocess.run([python, "-c", f"import sys; assert {str(ROOT)!r} not in sys.path"], check=True, **options)
    before = {path: path.stat().st_mtime_ns for path in files(site)}
    yield lambda *arguments: subprocess.Popen(
        [folder / "bin" / "netzfrage", *arguments], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, **options
    )
    assert {path: path.stat().st_mtime_ns for path in files(site)} == before
    assert not list(elsewhere.iterdir())


@pytest.mark.system
def test_it_holds_every_file_of_the_packages_and_nothing_else(wheel):
    with zipfile.ZipFile(wheel) as archive:
        packed = {name for name in archive.namelist() if ".dist-info/" not in name}
    assert packed == {path.relative_to(ROOT).as_posix() for path in files(ROOT)}


@pytest.mark.system
def test_ask_quotes_and_cites(installed):
    def ask(question):
        return json.loads(installed("ask", "--json", question).communicate()[0])

    assert ask(HOUSE)["quotes"][0]["gross"] == "4417.28"
    rule = ask("Wie früh muss ich in Bühl Baustrom anmelden?")
    assert (rule["citations"][0]["clause"], rule["notices"]) == ("1.11", [])


@pytest.mark.system
def test_the_page_quotes(installed, browser):  # noqa: F811
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with installed("app", "--port", str(port)) as server, browser.new_page() as page:
        try:
            wait_for(server, port)
            page.set_default_timeout(PATIENCE_SECONDS * 1000)
            page.goto(f"http://127.0.0.1:{port}")
            page.get_by_placeholder("Ihre Frage").fill(HOUSE)
            page.keyboard.press("Enter")
            assert page.locator(".nf-figure").inner_text() == "4.417,28 €"
        finally:
            server.kill()
