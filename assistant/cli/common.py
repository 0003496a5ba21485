"""What the commands share."""

import json
from typing import NoReturn

import typer

from assistant.settings import Settings
from corpus.library import Library


def fail(message: str) -> NoReturn:
    typer.echo(f"netzfrage: {message}", err=True)
    raise typer.Exit(2)


def print_json(value: object) -> None:
    typer.echo(json.dumps(value, ensure_ascii=False, indent=2))


def library() -> Library:
    settings = Settings()
    return Library.load(settings.home, settings.documents)
