"""What the commands share."""

import json
from datetime import date, datetime
from typing import Annotated, Any, NoReturn

import typer

from assistant.settings import Settings
from corpus.library import Library


def day_option(meaning: str) -> Any:
    return typer.Option(parser=_day, metavar="DATE", help=meaning)


def _day(typed: str) -> date:
    try:
        return datetime.strptime(typed, "%d.%m.%Y" if "." in typed else "%Y-%m-%d").date()
    except ValueError:
        raise typer.BadParameter(f"{typed!r} is no day; write it as 2027-01-31 or 31.01.2027") from None


On = Annotated[date | None, day_option("The day that picks the edition and the VAT rate; today by default.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


def fail(message: str) -> NoReturn:
    typer.echo(f"netzfrage: {message}", err=True)
    raise typer.Exit(2)


def print_json(value: object) -> None:
    typer.echo(json.dumps(value, ensure_ascii=False, indent=2))


def library() -> Library:
    settings = Settings()
    return Library(settings.home, settings.documents)
