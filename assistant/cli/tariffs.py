"""Commands for prices, and for writing and checking tariffs."""

from datetime import date
from pathlib import Path
from typing import Annotated

import typer

from assistant.cli.common import AsJson, On, day_option, fail, library, print_json
from assistant.price_list import PriceRow, price_list
from assistant.settings import Settings
from corpus.documents import DocumentError, read_file
from corpus.edition_files import TARIFF
from corpus.operator_names import id_fault
from corpus.originals import Original, in_force_from
from corpus.schemas import FileKind
from corpus.schemas import schema as schema_of

tariff_app = typer.Typer(help="Write and check an operator's tariff.", no_args_is_help=True)


def prices(
    operator: Annotated[str | None, typer.Option(metavar="ID", help="Only this operator's.")] = None,
    on: On = None,
    as_json: AsJson = False,
) -> None:
    """List every price in force."""
    known, day = library(), on or date.today()
    if operator is not None and operator not in known.operators:
        fail(f"There is no operator {operator!r}. `netzfrage status` lists them.")
    rows: list[dict[str, object]] = []
    for operator_id in [operator] if operator else known.operators:
        edition = known.edition(operator_id, day)
        if edition is None or edition.tariff is None:
            typer.echo(f"netzfrage: {operator_id} has no tariff for {day}.", err=True)
        elif as_json:
            rows += (row.model_dump(mode="json") for row in price_list(edition))
        else:
            typer.secho(f"{edition.operator.name}, from {edition.tariff.valid_from}", bold=True)
            typer.echo(f"{'clause':<15}{'net':>10}{'gross':>10}  (EUR; the gross as printed)")
            typer.echo("\n".join(map(_line, price_list(edition))) + "\n")
    if as_json:
        print_json(rows)


@tariff_app.command()
def draft(
    file: Annotated[Path, typer.Argument(help="The operator's document.", readable=False)],
    operator: Annotated[
        str | None, typer.Option(metavar="ID", help="Save it in this operator's folder instead of printing it.")
    ] = None,
    valid_from: Annotated[date | None, day_option("Its first day, if not the one that FILE names.")] = None,
) -> None:
    """Write a tariff skeleton with every amount in a document. A draft never prices anything."""
    from corpus.atomic import write_atomically
    from corpus.drafting import draft as draft_of

    original = _original(file, valid_from)
    if not original.amounts:
        fail(f"{file.name} prints no amounts.")
    if operator is None:
        typer.echo(draft_of(original), nl=False)
        return
    if fault := id_fault(operator):
        fail(f"{fault}.")
    if original.valid_from is None:
        fail(f"{file.name} does not say from when it holds. Give the day with --valid-from.")
    path = Settings().home / "operators" / operator / original.valid_from.isoformat() / TARIFF
    try:
        if path.exists():
            fail(f"{path} exists already. Move it away, or leave out --operator to print the draft.")
        write_atomically(path, draft_of(original))
    except OSError as error:
        fail(f"{path} cannot be written: {error.strerror}.")
    typer.echo(f"Wrote {path}. Its first lines say how to finish it.")


@tariff_app.command()
def check(
    target: Annotated[
        str | None, typer.Argument(help="An operator's id, its folder or a tariff file; all operators by default.")
    ] = None,
    document: Annotated[
        list[Path] | None, typer.Option(help="Audit against this file instead of the added ones.", readable=False)
    ] = None,
) -> None:
    """Validate a tariff, audit it against its document and price its example cases. Exits with 1 on an error."""
    from corpus.checking import check_all

    known = library()
    if target is None:
        paths = [folder for folders in known.folders.values() for folder in folders]
    else:
        paths = [*known.folders.get(target, ())] or [Path(target).absolute()]
    try:
        reports = check_all(known, paths, [_original(path) for path in document or ()])
    except OSError as error:
        fail(f"{error.filename} cannot be read: {error.strerror}.")
    if not reports:
        fail(f"There is no tariff for {target!r}. `netzfrage tariff draft FILE --operator ID` starts one.")
    for path, report in reports.items():
        for kind, faults in (("error", report.errors), ("warning", report.warnings)):
            for fault in faults:
                typer.echo(f"{kind}: {fault}")
        verdict = f"{len(report.errors)} error{'s' * (len(report.errors) > 1)}" if report.errors else "OK"
        typer.echo(f"{path}: {verdict}" + (f" (checked {', '.join(report.checked)})" if report.checked else ""))
    if any(report.errors for report in reports.values()):
        raise typer.Exit(1)


@tariff_app.command()
def schema(kind: Annotated[FileKind, typer.Argument()] = FileKind.TARIFF) -> None:
    """Print the JSON Schema of one of an operator's files, for an editor."""
    typer.echo(schema_of(kind), nl=False)


def _line(row: PriceRow) -> str:
    net = "at cost" if row.net is None else row.net
    gross = row.printed_gross if row.printed_gross is not None else "" if row.taxable else "no VAT"
    if row.outdated:
        net, gross = "outdated", ""
    return f"{row.clause:<15}{net:>10}{gross:>10}  {row.label}" + (f" (per {row.unit})" if row.unit else "")


def _original(path: Path, valid_from: date | None = None) -> Original:
    try:
        document = read_file(path)
    except DocumentError as error:
        fail(str(error))
    return Original(document, valid_from or in_force_from(document))
