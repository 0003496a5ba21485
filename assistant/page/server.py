"""Serving the page with our own settings, from whichever folder it is started."""

import os
import socket
import tomllib
from ipaddress import ip_address
from pathlib import Path

from calculator import Record

# Streamlit puts its script's folder on the import path, so the script has a folder to itself.
ENTRY = Path(__file__).with_name("entry")
USUAL_PORTS = range(8501, 8521)


class Mode(Record):
    only: str | None = None
    manage: bool = False


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def free_port(host: str, wanted: int | None) -> int:
    """The wanted port, or else the first usual one that is free. Raises OSError."""
    *earlier, last = [wanted] if wanted else USUAL_PORTS
    for port in earlier:
        try:
            return _try_port(host, port)
        except OSError:
            continue
    return _try_port(host, last)


def url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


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


def _try_port(host: str, port: int) -> int:
    with socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET):
        return port
