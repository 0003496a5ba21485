"""The commands around the page: serving it, and exporting what its visitors rated."""

import json
from typing import Annotated

import typer

from assistant.cli.addresses import first_free, is_loopback, url
from assistant.cli.common import fail, library
from assistant.settings import Settings

USUAL_PORTS = range(8501, 8521)


def app(
    operator: Annotated[str | None, typer.Option(metavar="ID", help="Answer for this operator only.")] = None,
    manage: Annotated[bool, typer.Option("--manage", help="Add the page for uploading documents.")] = False,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="By default 8501, or the next free one.", show_default=False)
    ] = None,
) -> None:
    """Serve the page: chat, calculator and conditions."""
    from assistant.page import server

    if manage and not is_loopback(host):
        fail(f"--manage lets every visitor change the documents, so it needs a loopback address, not {host!r}")
    if operator is not None and operator not in library().operators:
        fail(f"there is no operator with the id {operator!r}; `netzfrage status` lists them")
    try:
        port = first_free(host, [port] if port else USUAL_PORTS)
    except OSError as error:
        fail(f"cannot listen on {host}{f', port {port}' if port else ''}: {error.strerror}")
    typer.echo(f"Open {url(host, port)} in your browser. Ctrl+C stops netzfrage.")
    server.serve(server.Mode(only=operator, manage=manage), host, port)


def feedback() -> None:
    """Print the page's ratings as draft evaluation cases, in JSON Lines."""
    from assistant.feedback import FeedbackStore

    store = FeedbackStore(Settings().home)
    ratings, problems = store.read()
    for rating in ratings:
        typer.echo(json.dumps(rating.draft_case(), ensure_ascii=False))
    for problem in problems:
        typer.echo(f"netzfrage: skipped {problem}", err=True)
    if not ratings and not problems:
        typer.echo(f"netzfrage: there are no ratings in {store.folder} yet", err=True)
