"""`ask`, `batch` and `prepare`."""

import sys
from typing import Annotated

import typer

from assistant import Assistant, InputError
from assistant.batch import answer_lines
from assistant.cli.common import On, fail, print_json


def ask(
    question: Annotated[str, typer.Argument(help="In German or English.")],
    operator: Annotated[str | None, typer.Option(metavar="ID", help="Unless the question names another.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="The whole answer as JSON.")] = False,
    on: On = None,
) -> None:
    """Answer one question."""
    try:
        answer = Assistant().ask(question, operator=operator, on=on).answer
    except InputError as error:
        fail(str(error))
    if as_json:
        print_json(answer.model_dump(mode="json"))
    else:
        typer.echo(answer.text)
        for notice in answer.notices:
            typer.echo(notice, err=True)


def batch(on: On = None) -> None:
    """Answer conversations: JSON Lines in, JSON Lines out, one line for one line."""
    for line in answer_lines(sys.stdin.buffer, Assistant(), on):
        typer.echo(line)


def prepare() -> None:
    """Download the embedding model and build the index now, rather than at the first question."""
    assistant = Assistant()
    for problem in assistant.library.problems:
        typer.echo(f"Warning: {problem}", err=True)
    assistant.warm_up(lambda step: typer.echo(step, err=True))
    if assistant.rules.is_degraded:
        typer.echo(
            "The embedding model or Chroma is unavailable. Until it is back, rules are found by words alone.", err=True
        )
