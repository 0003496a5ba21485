"""Commands for the operators' own documents."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from assistant.cli.common import AsJson, day_option, fail, library, print_json
from assistant.settings import Settings
from corpus.documents import DocumentError, file_content, read_file, split
from corpus.library import Edition

if TYPE_CHECKING:
    from corpus.store import Added, Store


def add(
    files: Annotated[list[Path], typer.Argument(help="PDF, Word (.docx), Markdown or text.", readable=False)],
    operator: Annotated[
        str | None, typer.Option(metavar="ID", help="Whose documents they are. A new id makes a new operator.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="The full name of a new operator.")] = None,
    valid_from: Annotated[date | None, day_option("Their first day, if not the one that they name.")] = None,
) -> None:
    """Add an operator's documents, in place of their former versions."""
    from corpus.store import StoreError

    store, failed = _store(), False
    for path in files:
        try:
            added = store.add(file_content(path), path.name, operator, operator_name=name, valid_from=valid_from)
        except (DocumentError, StoreError) as error:
            typer.echo(f"netzfrage: {error}", err=True)
            failed = True
        else:
            _describe(added)
    if failed:
        raise typer.Exit(2)


def remove(
    names: Annotated[
        list[str] | None, typer.Argument(help="File names as `status` lists them, or operator ids.")
    ] = None,
    operator: Annotated[
        str | None, typer.Option(metavar="ID", help="Only this operator's; without a file name, all of them.")
    ] = None,
) -> None:
    """Remove added documents. They are never cited again."""
    from corpus.store import StoreError

    store = _store()
    try:
        for name in [Path(name).name for name in names] if names else [None]:
            entries = store.entries()
            is_operator = name not in {each.name for each in entries} and name in {each.operator for each in entries}
            for entry in store.remove(None, name) if is_operator and not operator else store.remove(name, operator):
                typer.echo(f"Removed {entry.name} of {entry.operator}.")
    except StoreError as error:
        fail(str(error))


def status(as_json: AsJson = False) -> None:
    """Show the operators with their editions and documents, and the files that cannot be used."""
    known, home = library(), Settings().home
    editions = [edition for operator in known.operators for edition in known.editions(operator)]
    if as_json:
        print_json({"home": str(home), "editions": list(map(_state, editions)), "problems": known.problems})
        return
    typer.echo(f"Home: {home}")
    for operator in known.operators.values():
        typer.echo(f"\n{operator.id}: {operator.name}")
        for edition in known.editions(operator.id):
            typer.echo(f"  {f'from {edition.valid_from}' if edition.valid_from else 'any date'}: {_summary(edition)}")
            for difference in edition.differences:
                typer.echo(f"    outdated: {difference}")
    if known.problems:
        typer.echo("\nNot in use:" + "".join(f"\n  {problem}" for problem in known.problems))


def clauses(
    file: Annotated[Path, typer.Argument(help="PDF, Word (.docx), Markdown or text.", readable=False)],
    as_json: AsJson = False,
) -> None:
    """Show how a document splits into clauses. Stores nothing."""
    try:
        found = split(read_file(file))
    except DocumentError as error:
        fail(str(error))
    if as_json:
        print_json([{"clause": each.id, "title": each.title, "text": each.text, "page": each.page} for each in found])
        return
    for clause in found:
        page = f" (page {clause.page})" if clause.page else ""
        typer.secho(f"[{clause.id}] {clause.title}".strip() + page, bold=True)
        typer.echo(f"{clause.text}\n")


def _store() -> "Store":
    from corpus.store import Store

    return Store(Settings().home)


def _describe(added: "Added") -> None:
    entry = added.entry
    since = f", in force from {entry.valid_from}" if entry.valid_from else ""
    typer.echo(f"Added {entry.name} for {entry.operator} ({added.operator.name}): {entry.clauses} clauses{since}.")
    if entry.valid_from and entry.valid_from > date.today() and added.has_tariff:
        typer.echo("  It is cited from that day on.")
    for former in added.replaced:
        typer.echo(f"  It replaces {former.name}, added on {former.added_on}.")
    if not added.has_tariff:
        typer.echo("  No tariff goes with it, so nothing is computed. `netzfrage tariff draft FILE` starts one.")
    if added.differences:
        typer.echo("  These rows of the tariff differ from it, and are no longer quoted:")
        typer.echo("\n".join(f"    {difference}" for difference in added.differences))
    if added.overtaken:
        typer.echo(f"  Figures have changed in clause {', '.join(added.overtaken)}. Check the tariff's limits there.")
    if added.unlisted:
        typer.echo("  It prints amounts that the tariff lacks:")
        typer.echo("\n".join(f"    {row.label} (clause {row.clause.id}): {row.amount}" for row in added.unlisted))


def _state(edition: Edition) -> dict[str, object]:
    return {
        "operator": edition.operator.id,
        "valid_from": edition.valid_from and edition.valid_from.isoformat(),
        "tariff": edition.tariff is not None,
        "guide": edition.guide is not None,
        "documents": [original.document.name for original in edition.originals],
        "clauses": len(edition.original or ()),
        "outdated": [difference.price_id for difference in edition.differences],
    }


def _summary(edition: Edition) -> str:
    documents = (f"{each.document.name} ({len(each.clauses)} clauses)" for each in edition.originals)
    tariff = f"{len(edition.tariff.prices)} prices" if edition.tariff else "no tariff"
    return ", ".join([tariff, "guide" if edition.guide else "no guide", " and ".join(documents) or "no document"])
