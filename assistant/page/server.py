"""Serving the page with our own settings, from whichever folder it is started."""

import os
import tomllib
from pathlib import Path

from calculator import Record

# Streamlit puts its script's folder on the import path, so the script has a folder to itself.
ENTRY = Path(__file__).with_name("entry")


class Mode(Record):
    only: str | None = None
    manage: bool = False


def flags(mode: Mode, host: str, port: int) -> list[str]:
    """As flags, our settings win over any Streamlit settings of this user, folder or environment."""
    sections = tomllib.loads((ENTRY / "config.toml").read_text(encoding="utf-8"))
    sections["server"] |= {"address": host, "port": port}
    # Streamlit's own greeting would look up this machine's public address.
    sections["logger"] = {"hideWelcomeMessage": True, "level": "warning"}
    found = [f"--{name}.{key}={value}" for name, section in sections.items() for key, value in section.items()]
    if mode.manage:
        # Neither a proxy nor a foreign name that resolves to loopback may reach the upload page.
        found += [f"--server.allowedHosts={name}" for name in dict.fromkeys((host, "localhost", "127.0.0.1"))]
    return found


def serve(mode: Mode, host: str, port: int) -> None:
    from streamlit.web.cli import main

    script = os.fspath(ENTRY / "script.py")
    main(["run", script, *flags(mode, host, port), "--", mode.model_dump_json()], prog_name="streamlit")
