"""Everything that can be wrong with one edition's files."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

from calculator import Tariff
from calculator.rules import Free, Unpriced, walk
from corpus.audit import PriceAudit, stray_figures
from corpus.cases import Cases, failures
from corpus.clause_ids import merged_clauses
from corpus.data_files import DataError, Fault, fault_at, load
from corpus.documents import Clause
from corpus.edition import audit_of
from corpus.edition_files import CASES, GUIDE, NOT_A_DATE, TARIFF, folder_date, read_tariff, subfolders, unknown_prices
from corpus.guide import Guide
from corpus.library import OPERATOR, Library
from corpus.operator_names import Operator
from corpus.originals import Original
from corpus.topics import load_topics
from corpus.vat import vat_rate

T = TypeVar("T")


@dataclass(slots=True)
class Report:
    errors: list[Fault] = field(default_factory=list)
    warnings: list[Fault] = field(default_factory=list)
    checked: list[str] = field(default_factory=list)

    def read(self, path: Path, reader: Callable[[Path], T]) -> T | None:
        try:
            return reader(path)
        except DataError as error:
            self.errors += error.faults
            return None


def check_all(library: Library, paths: Sequence[Path], originals: Sequence[Original] = ()) -> dict[Path, Report]:
    """`paths` are operators' folders, editions' folders or tariffs. Without `originals`, the library's are taken."""
    reports: dict[Path, Report] = {}
    tariffs = []
    for path in paths:
        if path.is_file():
            tariffs.append(path.with_name(TARIFF) if path.name in (GUIDE, CASES) else path)
        elif not path.is_dir():
            continue
        elif folder_date(path) or (path / TARIFF).exists():
            tariffs.append(path / TARIFF)
        else:
            if (report := _check_operator(library, path)).errors:
                reports[path] = report
            tariffs += (folder / TARIFF for folder in subfolders(path) if folder_date(folder))
    return reports | {path: check_edition(path, originals or _originals(library, path)) for path in tariffs}


def _check_operator(library: Library, folder: Path) -> Report:
    report = Report()
    if (folder / OPERATOR).exists() or folder.name not in library.operators:
        report.read(folder / OPERATOR, lambda path: load(path, Operator, id=folder.name))
    report.errors += (Fault(each, NOT_A_DATE) for each in subfolders(folder) if not folder_date(each))
    return report


def _originals(library: Library, tariff_path: Path) -> Sequence[Original]:
    """The latest documents for which this tariff would give the prices."""
    operator_id, day = tariff_path.parent.parent.name, folder_date(tariff_path.parent)
    editions = library.editions(operator_id) if operator_id in library.operators else ()
    own = [each for each in editions if each.files and each.files.valid_from == day]
    return next((each.originals for each in reversed(own) if each.originals), ())


def check_edition(tariff_path: Path, originals: Sequence[Original]) -> Report:
    """A tariff, and the cases and the guide beside it, against each other and against the documents."""
    report = Report()
    guide_path, cases_path = tariff_path.with_name(GUIDE), tariff_path.with_name(CASES)
    tariff = None
    if tariff_path.exists() or not guide_path.exists():
        tariff = report.read(tariff_path, read_tariff)
        if tariff is None:
            return report
        _check_tariff(report, tariff_path, tariff, originals)
        _check_cases(report, cases_path, tariff)
    if guide_path.exists() and (guide := report.read(guide_path, lambda path: load(path, Guide))):
        report.errors += _guide_faults(guide_path, guide, tariff, merged_clauses(originals, tariff))
        report.checked.append("the guide")
    return report


def _check_tariff(report: Report, path: Path, tariff: Tariff, originals: Sequence[Original]) -> None:
    report.errors += _gross_faults(path, tariff)
    report.warnings += _unused_prices(path, tariff)
    if audit := audit_of(tariff, originals):
        report.errors += _audit_faults(path, audit)
        report.errors += _unknown_clauses(path, tariff, merged_clauses(originals, tariff))
        names = " and ".join(original.document.name for original in originals)
        report.checked.append(f"{len(tariff.prices)} prices against {names}")
    else:
        cause = "not audited: no document with prices holds from its first day; add one, or name one with --document"
        report.warnings.append(Fault(path, cause))
        report.checked.append(f"{len(tariff.prices)} prices")


def _check_cases(report: Report, path: Path, tariff: Tariff) -> None:
    if not path.exists():
        report.warnings.append(Fault(path, "is missing, so no example was priced"))
    elif cases := report.read(path, lambda each: load(each, Cases)):
        for number, case in enumerate(cases.cases):
            failed = failures(cases.model_copy(update={"cases": (case,)}), tariff, vat_rate(tariff.valid_from))
            report.errors += (fault_at(path, ["cases", number], cause) for cause in failed)
        report.checked.append(f"{len(cases.cases)} example cases")


def _gross_faults(path: Path, tariff: Tariff) -> Iterator[Fault]:
    rate = vat_rate(tariff.valid_from)
    for name, price in tariff.prices.items():
        if price.printed_gross not in (None, price.gross(rate)) and not price.gross_misprinted:
            cause = (
                f"{price.printed_gross} does not follow from the net, which gives {price.gross(rate)}; "
                "if the sheet prints it so, add `gross_misprinted: true`"
            )
            yield fault_at(path, ["prices", name, "printed_gross"], cause)


def _unused_prices(path: Path, tariff: Tariff) -> Iterator[Fault]:
    used = {name for offer in tariff.services.values() for rule in walk(offer.rules) for name in rule.price_ids()}
    return (fault_at(path, ["prices", name], "no rule uses it") for name in tariff.prices if name not in used)


def _audit_faults(path: Path, audit: PriceAudit) -> Iterator[Fault]:
    for difference in audit.differences:
        cause = f"clause {difference.price.clause}: {difference.cause}"
        yield fault_at(path, ["prices", difference.price_id], cause)
    for row in audit.unlisted:
        cause = f'clause {row.clause.id} prints {row.amount} for "{row.label[:80]}", but the tariff has no such price'
        yield fault_at(path, ["prices"], cause)


def _unknown_clauses(path: Path, tariff: Tariff, clauses: Mapping[str, Clause]) -> Iterator[Fault]:
    cited: list[tuple[str, object, str | None]] = [
        ("prices", name, each.clause) for name, each in tariff.prices.items()
    ]
    cited += [("working_hours", name, hours.clause) for name, hours in tariff.working_hours.items()]
    cited += [("readings", number, reading.clause) for number, reading in enumerate(tariff.readings)]
    for service, offer in tariff.services.items():
        cited += [("services", service, rule.clause) for rule in walk(offer.rules) if isinstance(rule, Free | Unpriced)]
    for section, name, clause in dict.fromkeys(cited):
        if clause and not any(f"{clause}/".startswith(f"{known}/") for known in clauses):
            yield fault_at(path, [section, str(name)], _no_clause(clause))


def _guide_faults(path: Path, guide: Guide, tariff: Tariff | None, clauses: Mapping[str, Clause]) -> Iterator[Fault]:
    for number, summary in enumerate(guide.clauses):
        clause = clauses.get(summary.id)
        if clauses and clause is None:
            yield fault_at(path, ["clauses", number, "id"], _no_clause(summary.id))
        for position, point in enumerate(summary.points):
            place: list[str | int] = ["clauses", number, "points", position]
            for name in unknown_prices(point, tariff):
                yield fault_at(path, place, f"there is no price named {name!r}")
            for topic in (topic for topic in point.topics if topic not in load_topics()):
                yield fault_at(path, [*place, "topics"], f"there is no topic named {topic!r}")
            for language, text in (("de", point.de), ("en", point.en)):
                if clause and text and (strays := stray_figures(text, clause)):
                    yield fault_at(path, [*place, language], f"clause {clause.id} lacks {', '.join(strays)}")


def _no_clause(clause_id: str) -> str:
    return f"the document has no clause {clause_id!r}; `netzfrage clauses FILE` lists its clauses"
