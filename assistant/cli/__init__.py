"""The `netzfrage` command."""

import io
import sys
from collections.abc import Callable

import typer
from pydantic import ValidationError

from assistant.cli import asking, documents, evaluate, page, serve, tariffs
from assistant.settings import Settings

app = typer.Typer(
    help="Cited answers and exact quotes on German electricity grid connections.",
    no_args_is_help=True,
    add_completion=False,
    # A traceback with local variables could show a key or a customer's words.
    pretty_exceptions_enable=False,
)
_COMMANDS: tuple[Callable[..., None], ...] = (
    page.app,
    serve.serve,
    asking.ask,
    asking.batch,
    asking.prepare,
    tariffs.prices,
    documents.add,
    documents.remove,
    documents.status,
    documents.clauses,
    page.feedback,
)
for command in _COMMANDS:
    app.command()(command)
app.command("eval")(evaluate.evaluate)
app.add_typer(tariffs.tariff_app, name="tariff")


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        Settings()
    except ValidationError as error:
        fault = error.errors()[0]
        sys.exit(f"netzfrage: NETZFRAGE_{'_'.join(map(str, fault['loc'])).upper()}: {fault['msg']}")
    app(prog_name="netzfrage")
