"""Where the page and the API listen."""

import socket
from collections.abc import Sequence
from contextlib import suppress
from ipaddress import ip_address


def is_loopback(host: str) -> bool:
    try:
        return ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def listen(host: str, port: int) -> socket.socket:
    """Raises OSError."""
    return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)


def first_free(host: str, ports: Sequence[int]) -> int:
    """Raises the last port's OSError if none is free."""
    for port in ports[:-1]:
        with suppress(OSError), listen(host, port):
            return port
    with listen(host, ports[-1]):
        return ports[-1]


def url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
