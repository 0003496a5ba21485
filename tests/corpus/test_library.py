import shutil
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from decimal import Decimal
from pathlib import Path

import pytest

import corpus
from corpus.library import Library
from corpus.schemas import FileKind, schema
from corpus.store import Store
from corpus.vat import vat_rate

DAY, LATER = date(2026, 6, 1), date(2099, 6, 1)
EDITION = "operators/finkenried/2026-03-01"


def next_sheet(sheet):
    return sheet.replace("2026", "2099").replace("26,18 € brutto (22,00", "29,75 € brutto (25,00")


def next_tariff(home, edit=lambda text: text):
    text = (home / EDITION / "tariff.yaml").read_text().replace("2026", "2099")
    path = home / "operators/finkenried/2099-03-01/tariff.yaml"
    path.parent.mkdir()
    path.write_text(edit(text.replace('"22.00"', '"25.00"').replace("26.18", "29.75")))


def rent(edition, language="de"):
    return edition.fill(edition.guide.clauses[0].points[-1], language, edition.valid_from)


@pytest.mark.parametrize(
    ("day", "percent"),
    [
        ("2006-12-31", 16),
        ("2007-01-01", 19),
        ("2020-06-30", 19),
        ("2020-07-01", 16),
        ("2020-12-31", 16),
        ("2021-01-01", 19),
    ],
)
def test_vat_by_date(day, percent):
    assert vat_rate(date.fromisoformat(day)) == Decimal(percent) / 100


@pytest.mark.parametrize("kind", FileKind)
def test_the_checked_in_schema_follows_the_model(kind):
    path = Path(corpus.__file__).parent / "schemas" / f"{kind}.schema.json"
    assert path.read_text("utf-8") == schema(kind), f"netzfrage tariff schema {kind} > {path}"


def test_our_own_files_load_and_nothing_is_written(tmp_path):
    library = Library(tmp_path / "home")
    assert library.problems == ()
    assert all(library.edition(name, DAY).guide for name in library.operators)
    assert "NAV § 24" in {clause.id for clause in library.statutes.clauses}
    assert "Baukostenzuschuss" in {each.term.de for each in library.glossary}
    assert list(tmp_path.iterdir()) == []


def test_threads_get_the_same_edition(home):
    library = Library(home)
    with ThreadPoolExecutor(8) as pool:
        assert len(set(pool.map(lambda _: library.editions("finkenried")[0].files, range(32)))) == 1


def test_amounts_are_filled_in(home):
    edition = Library(home).edition("finkenried", DAY)
    assert "22,00 € netto (26,18 € brutto)" in rent(edition)
    assert "€22.00 net (€26.18 gross)" in rent(edition, "en")


def test_the_date_picks_tariff_and_original(home, sheet):
    next_tariff(home)
    Store(home).add(next_sheet(sheet).encode(), "new.txt")
    Store(home).add(sheet.encode(), "old.txt")
    library = Library(home)
    assert library.edition("finkenried", date(2026, 2, 28)) is None
    for day, amount in [(date(2026, 3, 1), "22,00"), (date(2099, 2, 28), "22,00"), (date(2099, 3, 1), "25,00")]:
        edition = library.edition("finkenried", day)
        assert amount in edition.price_passage("site_rent").text
        assert amount in rent(edition)


def test_a_coming_sheet_without_a_tariff_stops_its_rows_but_not_the_past(home, sheet):
    Store(home).add(sheet.encode(), "old.txt")
    Store(home).add(next_sheet(sheet).encode(), "new.txt")
    library = Library(home)
    past, before, after = (library.edition("finkenried", day) for day in (date(2026, 3, 1), date(2098, 1, 1), LATER))
    assert (past.outdated, before.outdated, after.outdated) == (set(), {"site_rent"}, {"site_rent"})
    assert "22,00" in before.original["§ 3"].text
    assert "22,00" not in after.original["§ 3"].text + rent(after)
    assert "Betrag geändert" in rent(after)
    assert len({past.fingerprint, before.fingerprint, after.fingerprint}) == 3


def test_last_years_sheet_is_not_cited_for_this_years_prices(home, sheet):
    next_tariff(home)
    Store(home).add(sheet.encode(), "old.txt")
    edition = Library(home).edition("finkenried", LATER)
    assert (edition.original, edition.outdated) == (None, set())


def test_a_changed_deadline_drops_its_guide_text(home, sheet):
    added = Store(home).add(sheet.replace("15 Werktage", "20 Werktage").encode(), "sheet.txt")
    (clause,) = Library(home).edition("finkenried", DAY).guide.clauses
    assert (added.overtaken, ["Werktage" in point.de for point in clause.points]) == (("§ 3",), [False])


def test_an_added_document_wins_over_the_folder(home, folder, sheet):
    (folder / "sheet.txt").write_text(sheet.replace("3,10", "2,50"))
    assert Library(home, folder).edition("finkenried", DAY).outdated == {"reminder"}
    Store(home).add(sheet.encode(), "corrected.txt")
    edition = Library(home, folder).edition("finkenried", DAY)
    assert (edition.outdated, len(edition.originals)) == (set(), 1)


@pytest.mark.parametrize("name", ["a.txt", "z.txt"])
def test_two_versions_in_the_folder_both_count_against_a_price(home, folder, sheet, name):
    (folder / name).write_text(sheet.replace("3,10", "2,50"))
    (folder / "m.txt").write_text(sheet)
    assert Library(home, folder).edition("finkenried", DAY).outdated == {"reminder"}


def test_a_new_edition_of_one_of_ours(tmp_path):
    ours = Library(tmp_path).folders["harz"][0] / "2021-01-01" / "tariff.yaml"
    path = tmp_path / "operators/harz/2099-01-01/tariff.yaml"
    path.parent.mkdir(parents=True)
    path.write_text(ours.read_text().replace("valid_from: 2021", "valid_from: 2099").replace('"4.00"', '"5.00"'))
    library = Library(tmp_path)
    assert [library.edition("harz", day).tariff.prices["reminder"].net for day in (DAY, LATER)] == [4, 5]
    assert library.problems == ()


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda text: text.replace("format: 1", "format: 2"), "tariff.yaml:1: format: version 2 is unknown"),
        (lambda text: f"draft: true\n{text}", "a draft prices nothing"),
        (lambda text: text.replace("2099-03-01", "2099-04-01"), "differs from the name of its folder"),
        (lambda text: text.replace("2099-03-01", "2099-02-31"), "day is out of range"),
        (lambda text: text + "  - [", "not valid YAML"),
        (lambda text: text + "loop: &loop [*loop]", "more than 200,000 values"),
        (lambda text: "", "expected `format: 1`"),
    ],
)
def test_an_unusable_tariff_prices_nothing_and_breaks_nothing(home, edit, cause):
    next_tariff(home, edit)
    library = Library(home)
    (problem,) = library.problems
    assert cause in problem
    assert library.edition("finkenried", LATER).tariff is None
    assert library.edition("finkenried", DAY).tariff.prices["site_rent"].net == 22


def test_misplaced_files_are_named(home):
    shutil.copytree(home / "operators/finkenried", home / "operators/Two Words")
    (home / "operators/finkenried/next-year").mkdir()
    (home / "operators/nameless").mkdir()
    (home / "operators/harz").mkdir()
    (home / "operators/harz/operator.yaml").write_bytes("format: 1\nname: Hürz".encode("cp1252"))
    library = Library(home)
    causes = ["is no operator id", "after its first day", "save it as UTF-8", "nameless/operator.yaml"]
    assert [cause in problem for cause, problem in zip(causes, library.problems, strict=True)] == [True] * 4
    assert (len(library.operators), library.operators["harz"].short_name) == (6, "Harz Energie")


@pytest.mark.parametrize(
    "change",
    [
        lambda home, folder, sheet: Store(home).add(sheet.encode(), "sheet.txt"),
        lambda home, folder, sheet: (folder / "sheet.txt").write_text(sheet + "Nachtrag"),
        lambda home, folder, sheet: (folder / "sheet.txt").unlink(),
        lambda home, folder, sheet: (home / EDITION / "tariff.yaml").write_text("format: 1"),
        lambda home, folder, sheet: next_tariff(home),
    ],
)
def test_a_running_library_notices_a_change(home, folder, sheet, change):
    (folder / "sheet.txt").write_text(sheet)
    library = Library(home, folder)
    assert library.edition("finkenried", DAY).tariff
    assert library.is_current()
    change(home, folder, sheet)
    assert not library.is_current()
