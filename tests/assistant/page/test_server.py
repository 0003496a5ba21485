import socket
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from assistant.cli import page
from assistant.cli.addresses import first_free
from assistant.page import server


def refusal(*arguments):
    cli = typer.Typer()
    cli.command()(page.app)
    result = CliRunner().invoke(cli, arguments)
    assert result.exit_code == 2
    return result.stderr


@pytest.fixture(autouse=True)
def never_serve(monkeypatch):
    monkeypatch.setattr(server, "serve", lambda *_: pytest.fail("the page was served"))


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "localhost.example"])
def test_manage_is_refused_off_loopback(host, monkeypatch):
    monkeypatch.setattr("assistant.cli.page.first_free", lambda *_: pytest.fail("a socket was opened"))
    assert "loopback" in refusal("--manage", "--host", host)


def test_an_unknown_operator_is_refused():
    assert "'nirgendwo'" in refusal("--operator", "nirgendwo")


def test_a_busy_port_is_refused_if_asked_for_and_passed_over_otherwise():
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        assert f"port {port}" in refusal("--port", str(port))
        with socket.create_server(("127.0.0.1", 0)) as probe:
            free = probe.getsockname()[1]
        assert first_free("127.0.0.1", [port, free]) == free


def test_the_flags_keep_streamlit_quiet_and_local():
    assert set(server.flags(server.Mode(manage=True), "127.0.0.1", 8600)) >= {
        "--server.address=127.0.0.1",
        "--server.allowedHosts=localhost",
        "--server.fileWatcherType=none",
        "--server.showEmailPrompt=False",
        "--browser.gatherUsageStats=False",
    }


def test_streamlit_run_has_the_same_settings():
    checkout = Path(__file__).parents[3]
    assert (checkout / ".streamlit/config.toml").read_text() == (server.ENTRY / "config.toml").read_text()
