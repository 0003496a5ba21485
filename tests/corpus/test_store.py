import errno
import multiprocessing
import os
import signal
from datetime import date
from itertools import count

import pytest

from corpus.documents import DocumentError
from corpus.library import Library
from corpus.store import Store, StoreError

DAY = date(2026, 6, 1)
ANNEX = b"1. Zaehler\nEin Zaehlertausch kostet 70,00 EUR.\n\n2. Plomben\nNeue Plomben kosten 30,00 EUR.\n"
FORK = multiprocessing.get_context("fork")


def cited(home, operator="finkenried"):
    library = Library(home)
    assert library.problems == ()
    return " ".join(clause.text for clause in (library.edition(operator, DAY).original or {}).values())


def stored(home):
    return {path: path.read_bytes() for path in (home / "store").rglob("*") if path.is_file() and path.name != "lock"}


def test_a_new_operator_answers_at_once_and_has_no_prices(tmp_path, sheet):
    added = Store(tmp_path).add(sheet.encode(), r"C:\Users\x\..\blatt.txt", "finkenried")
    assert (added.entry.name, added.entry.valid_from, added.has_tariff) == ("blatt.txt", date(2026, 3, 1), False)
    assert added.operator.name == "Elektrizitätsgenossenschaft Finkenried eG"
    assert "Finkenried" in added.operator.aliases
    assert "15 Werktage" in cited(tmp_path)
    Store(tmp_path).remove("blatt.txt")
    assert "finkenried" not in Library(tmp_path).operators


def test_a_given_name_outlives_the_next_version(tmp_path, sheet):
    Store(tmp_path).add(sheet.encode(), "a.txt", "finkenried", operator_name="Finkenstrom eG")
    assert Store(tmp_path).add(sheet.encode(), "a.txt", "finkenried").operator.name == "Finkenstrom eG"


@pytest.mark.parametrize("name", ["sheet.txt", "renamed.txt"])
def test_a_changed_document_is_gone_for_good(home, sheet, name):
    Store(home).add(sheet.encode(), "sheet.txt")
    added = Store(home).add(sheet.replace("3,10", "3,90").encode(), name)
    assert [entry.name for entry in added.replaced] == ["sheet.txt"]
    assert [difference.price_id for difference in added.differences] == ["reminder"]
    assert "3,90" in cited(home)
    assert not any(b"3,10" in content for content in stored(home).values())


def test_different_documents_stand_side_by_side(tmp_path, sheet):
    for data, name in [(ANNEX, "annex.txt"), (b"1. Zutritt\nWir klingeln.\n\n2. Hunde\nBitte anleinen.", "more.txt")]:
        Store(tmp_path).add(data, name, "amsel")
    assert list(Library(tmp_path).edition("amsel", DAY).original) == ["1", "2", "more/1", "more/2"]


def test_one_name_for_two_operators(tmp_path):
    store = Store(tmp_path)
    for operator in ("amsel", "drossel"):
        store.add(ANNEX, "annex.txt", operator)
    with pytest.raises(StoreError, match="amsel and drossel"):
        store.remove("annex.txt")
    store.remove("annex.txt", "amsel")
    assert "Plomben" in cited(tmp_path, "drossel")


@pytest.mark.parametrize("operator", ["../up", "/root", "a/b", "a\\b", ".", "", "Amsel", "amsel\n", "x" * 65, "law"])
def test_an_id_cannot_leave_its_folder(tmp_path, operator):
    with pytest.raises(StoreError, match=r"\bid\b"):
        Store(tmp_path).add(ANNEX, "annex.txt", operator)
    assert list(tmp_path.iterdir()) == []


def test_refusals_store_nothing(home, sheet):
    store = Store(home)
    with pytest.raises(StoreError, match="--operator"):
        store.add(ANNEX, "annex.txt")
    with pytest.raises(StoreError, match="not of 'harz'"):
        store.add(sheet.encode(), "sheet.txt", "harz")
    with pytest.raises(DocumentError, match="empty"):
        store.add(b" ", "blank.txt", "amsel")
    assert store.entries() == ()


@pytest.mark.parametrize(("content", "cause"), [('{"format": 2}', "version 2"), ("{", "damaged"), ("[]", "damaged")])
def test_an_unknown_manifest_is_named_and_left_alone(home, sheet, content, cause):
    Store(home).add(sheet.encode(), "sheet.txt")
    (home / "store/manifest.json").write_text(content)
    before = stored(home)
    with pytest.raises(StoreError, match=cause):
        Store(home).add(ANNEX, "annex.txt", "amsel")
    assert cause in Library(home).problems[0]
    assert stored(home) == before


def test_a_damaged_text_is_not_cited(home, sheet):
    Store(home).add(sheet.encode(), "sheet.txt")
    (path,) = (home / "store/texts").iterdir()
    path.write_text(path.read_text().replace("15 Werktage", "16 Werktage"))
    library = Library(home)
    assert (library.edition("finkenried", DAY).original, "Add it again" in library.problems[0]) == (None, True)


def test_kill_at_any_step_leaves_the_old_or_the_new_state(home, sheet):
    def add_until_killed(fatal_step):
        steps = count()

        def fatal(call):
            return lambda *args: os.kill(os.getpid(), signal.SIGKILL) if next(steps) == fatal_step else call(*args)

        os.fsync, os.replace, os.unlink = map(fatal, (os.fsync, os.replace, os.unlink))
        Store(home).add(sheet.replace("3,10", "3,90").encode(), "sheet.txt")

    states = []
    for step in count():
        Store(home).add(sheet.encode(), "sheet.txt")
        assert len(stored(home)) == 2
        process = FORK.Process(target=add_until_killed, args=[step])
        process.start()
        process.join()
        states.append(("3,10" in cited(home), "3,90" in cited(home)))
        if process.exitcode != -signal.SIGKILL:
            break
    assert process.exitcode == 0
    assert set(states[:-1]) == {(True, False), (False, True)}


@pytest.mark.parametrize("failing_write", [0, 1])
def test_a_full_disk_leaves_the_old_state(home, sheet, monkeypatch, failing_write):
    Store(home).add(sheet.encode(), "sheet.txt")
    before, writes = stored(home), count()

    def fsync(descriptor):
        if next(writes) == failing_write:
            os.ftruncate(descriptor, 10)
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(StoreError, match="No space left"):
        Store(home).add(sheet.replace("3,10", "3,90").encode(), "sheet.txt")
    assert stored(home) == before


def test_processes_that_add_at_once_lose_nothing(tmp_path):
    operators = [f"netz-{number}" for number in range(12)]
    with FORK.Pool(4) as pool:
        pool.starmap(Store(tmp_path).add, [(ANNEX + name.encode(), "annex.txt", name) for name in operators], 1)
    assert all(name in cited(tmp_path, name) for name in operators)
