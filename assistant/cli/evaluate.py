"""The command that scores the assistant against labelled cases."""

import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant import Assistant
from assistant.batch import converse
from assistant.cli.common import fail, print_json

if TYPE_CHECKING:
    from assistant.evaluation import Answerer, Case

OWN_CASES = Path(__file__).parents[2] / "tests" / "eval"


def evaluate(
    cases: Annotated[
        list[Path] | None,
        typer.Argument(help="JSON Lines files. In a checkout, by default tests/eval/*.jsonl.", show_default=False),
    ] = None,
    groups: Annotated[
        list[str] | None, typer.Option(metavar="NAMES", help="Only these groups, such as fee,clause.")
    ] = None,
    show: Annotated[int, typer.Option(min=0, metavar="N", help="List this many failures, wrong amounts first.")] = 0,
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, with every failure.")] = False,
    at_least: Annotated[
        float, typer.Option(min=0, max=100, metavar="PERCENT", help="Exit 1 if a smaller share is right.")
    ] = 0,
    wrong_at_most: Annotated[int, typer.Option(min=0, metavar="N", help="Exit 1 on more wrong amounts.")] = 0,
) -> None:
    """Score the answers to labelled cases, by group, with wrong amounts counted apart."""
    from assistant.evaluation import score
    from assistant.evaluation.table import render

    chosen = _in_groups(_read(cases or sorted(OWN_CASES.glob("*.jsonl"))), groups or [])
    answerer = _assistant()
    with typer.progressbar(chosen, label="Scoring", file=sys.stderr, hidden=not sys.stderr.isatty()) as progress:
        report = score(progress, answerer)

    shortfalls = []
    if not report.percent >= at_least:
        shortfalls.append(f"{report.percent:.2f} % are right, and --at-least asks for {at_least:g} %")
    if report.wrong_amounts > wrong_at_most:
        shortfalls.append(f"wrong amounts: {report.wrong_amounts}, and --wrong-at-most allows {wrong_at_most}")
    if as_json:
        by_group = {name: group.counts() for name, group in report.by_group().items()}
        failures = [failure.as_json() for failure in report.failures]
        print_json({"passed": not shortfalls, **report.counts(), "groups": by_group, "failures": failures})
    else:
        typer.echo(render(report, show))
    for shortfall in shortfalls:
        typer.echo(f"netzfrage: {shortfall}", err=True)
    if shortfalls:
        raise typer.Exit(1)


def _read(paths: list[Path]) -> "list[Case]":
    from assistant.evaluation import CasesError, read_cases

    if not paths:
        fail("name a file of cases, as in `netzfrage eval cases.jsonl`; only a checkout comes with cases of its own")
    try:
        return [case for path in paths for case in read_cases(path)]
    except CasesError as error:
        fail(str(error))


def _in_groups(cases: "list[Case]", groups: list[str]) -> "list[Case]":
    wanted = {name.strip() for names in groups for name in names.split(",")} - {""}
    known = {case.group for case in cases}
    if unknown := wanted - known:
        fail(f"no case is in the group {min(unknown)!r}; the groups are {', '.join(sorted(known))}")
    return [case for case in cases if not wanted or case.group in wanted]


def _assistant() -> "Answerer":
    return partial(converse, Assistant())
