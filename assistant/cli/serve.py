"""The command that serves the HTTP API."""

import logging
import os
import re
from typing import Annotated

import typer

from assistant import Assistant
from assistant.cli.addresses import is_loopback, listen, url
from assistant.cli.common import fail

_TOKEN = re.compile(r"[!-~]{16,}")


def serve(
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 takes a free one.")] = 8080,
    public: Annotated[bool, typer.Option("--public", help="Answer other machines without a token.")] = False,
) -> None:
    """Serve the HTTP API. If NETZFRAGE_TOKEN is set, clients must send it."""
    token = os.environ.get("NETZFRAGE_TOKEN")
    if token and not _TOKEN.fullmatch(token):
        fail("NETZFRAGE_TOKEN needs at least 16 ASCII characters and no spaces; `openssl rand -hex 24` makes one")
    if not (token or public or is_loopback(host)):
        fail(f"other machines can reach {host!r}: set NETZFRAGE_TOKEN, or pass --public to answer everyone")
    try:
        listener = listen(host, port)
    except OSError as error:
        fail(f"cannot listen on {host}, port {port}: {error.strerror}")

    import uvicorn

    from assistant.api.application import create_app

    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    logging.getLogger("assistant.api").setLevel(logging.INFO)
    # No access log: an address can hold what someone typed.
    config = uvicorn.Config(create_app(Assistant(), token), access_log=False, log_config=None, ws="none")
    typer.echo(f"The API is described at {url(host, listener.getsockname()[1])}/docs. Ctrl+C stops it.")
    uvicorn.Server(config).run([listener])
